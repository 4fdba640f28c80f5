using Bmmfa.Benchmarks;

switch (args)
{
    case ["speed", .. var peers]: Speed.Report(peers); return 0;
    case ["cases"]: Cases.Report(); return 0;
    case ["widths"]: Widths.Report(); return 0;
    case ["this-width"]: Widths.TimeThisWidth(); return 0;
    case ["cell", var path]: InACell.WriteNotebook(path); return 0;
    case ["scaling"]: Scaling.Report(); return 0;
    case ["long"]: Details.VeryLongRuns(); return 0;
    case ["short"]: ShortSchemes.Report(); return 0;
    case ["quality"]: Quality.Report(); return 0;
    case ["quality", var file, var scale, _, ..]: Quality.Report(file, scale, args[3..]); return 0;
    case ["worst", .. var policies]: WorstCase.Report(policies); return 0;
    case ["debt"]: WithoutDebt.Report(); return 0;
    case ["details"]: Details.Report(); return 0;
    case ["late"]: LateRatings.Report(); return 0;
    case ["season", _, ..]: Season.Report(args[1..]); return 0;
    case ["mark", var lesson, var count, _, ..]: ClassMarking.Report(lesson, int.Parse(count, null), args[3..]); return 0;
    default:
        Console.Error.WriteLine("""
            speed [COMMAND...]           time per round, beside programs such as those in tests/baselines
            cases                        time per round of other policies, values and constraints; a million short runs
            widths                       time per round with 128-bit vectors, as on Arm, and with 256
            cell FILE                    writes a notebook that times a policy written in a cell
            scaling                      time and memory as T and nm grow, the optima and the reader
            long                         shortfalls in runs of up to 100,000,000 rounds
            short                        shortfalls and waits against the rota's, over 52 rounds of 1-to-5 ratings
            quality                      the race of the rivals, as shipped and tuned, from T = 26 to 10,000
            quality FILE LOW:HIGH T...   the same on a table of your own, at these horizons
            worst [POLICY...]            searches for each policy's worst instance, from T = 100 to 1,000,000
            debt                         head start with and without its debt, on its worst instances
            details                      what the proof's settings cost, how often to solve the LP, and bad runs
            late                         twelve-round seasons whose ratings come at once, late or never, against a rota
            season COMMAND...            each live command on 200×200 after 500 rounds; COMMAND starts the tool
            mark LESSON K COMMAND...     marks K students on one notebook; COMMAND starts the tool, by a full path
            """);
        return 2;
}
