using Bmmfa.Benchmarks;

switch (args)
{
    case ["speed", .. var peers]: Speed.Report(peers); return 0;
    case ["scaling"]: Scaling.Report(); return 0;
    case ["quality", .. var files]: Quality.Report(files); return 0;
    default:
        Console.Error.WriteLine("""
            speed [COMMAND...]           time per round, beside other programs that take AGENTS ITEMS HORIZON REPLICATIONS and print {"nsPerRound": ...}
            scaling                      time and memory as T and nm grow, the optima, the reader, and a run of 100,000,000 rounds
            quality [FILE LOW:HIGH...]   the recommended policy against Algorithm 1, on tests/data/instances or on the given tables
            """);
        return 2;
}
