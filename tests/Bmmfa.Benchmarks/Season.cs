using System.Diagnostics;

namespace Bmmfa.Benchmarks;

/// <summary>The time of each <c>bmmfa live</c> command, as a whole process, late in a large season.</summary>
internal static class Season
{
    private const int Size = 200;
    private const int Rounds = 500;
    private const int Repeats = 5;

    private static readonly string[][] Commands =
    [
        ["status"], ["next"], ["rate", "sheet.csv"], ["explain", "item0"], ["join", "--agent", "newcomer"], ["undo"],
    ];

    /// <param name="tool">The command that starts the tool, such as <c>bmmfa</c>.</param>
    public static void Report(string[] tool)
    {
        var folder = Directory.CreateTempSubdirectory("bmmfa-season");
        try
        {
            Harness.Headings(
                [$"{Size}×{Size} after {Rounds} rounds, s", .. Commands.Select(command => command[0]), "file, MB"]);
            Measure("no constraint", null, tool, folder.FullName);
            Measure("one item each", Matroid.ItemsPerAgent(1), tool, folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Measure(string label, Matroid? constraint, string[] tool, string folder)
    {
        var allocator = Played(constraint);
        string state = Path.Combine(folder, "season.json");
        var rows = allocator.Awaited.Select(given => $"{Rounds},{given.Agent},{given.Item},4");
        File.WriteAllLines(Path.Combine(folder, "sheet.csv"), rows.Prepend("round,agent,item,rating"));

        double MedianSeconds(string[] command)
        {
            var seconds = new double[Repeats];
            for (int k = 0; k < Repeats; k++)
            {
                allocator.Save(state);
                seconds[k] = Seconds([.. tool, "live", command[0], state, .. command[1..]], folder);
            }
            return seconds.Order().ElementAt(Repeats / 2);
        }

        string[] times = [.. Commands.Select(command => $"{MedianSeconds(command):F2}")];
        Harness.Row([label, .. times, $"{new FileInfo(state).Length / 1e6:F1}"]);
    }

    /// <summary>A season in which every round but the last has all its ratings.</summary>
    private static Allocator Played(Matroid? constraint)
    {
        static IEnumerable<string> Names(string stem) => Enumerable.Range(0, Size).Select(k => $"{stem}{k}");
        var options = new AllocatorOptions { Scale = new(1, 5), Constraint = constraint };
        var allocator = new Allocator(Names("agent"), Names("item"), options);
        var random = new Random(1);
        while (allocator.Rounds < Rounds)
        {
            foreach (var (agent, item) in allocator.Awaited) allocator.Report(agent, item, random.Next(1, 6));
            allocator.BeginRound();
        }
        return allocator;
    }

    private static double Seconds(string[] words, string folder)
    {
        var clock = Stopwatch.StartNew();
        var start = new ProcessStartInfo(words[0], words[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(start)!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0) throw new InvalidOperationException($"{string.Join(' ', words)} failed.");
        return clock.Elapsed.TotalSeconds;
    }
}
