using System.Text.Json;

namespace Bmmfa.Benchmarks;

/// <summary>
/// Times a policy that is written in a cell against the same source compiled here. Only a kernel can compile the cell,
/// so the benchmark is a notebook, which the runner, Jupyter and VS Code can all execute.
/// </summary>
public static class InACell
{
    /// <summary>Called by the notebook, with the learner that its cell defines.</summary>
    public static void Report(Func<Problem, ILearner> fromTheCell)
    {
        var instance = Families.Uniform(5, 20, new Random(1));
        Policy[] policies =
        [
            new LearningPolicy("in a cell", (problem, _) => fromTheCell(problem)),
            new LearningPolicy("the same source, compiled", (problem, _) => new OwnPolicy(problem)),
            new LearningPolicy("Algorithm 1 on the plain path", (problem, _) => new Algorithm1(problem)),
            Policies.Paper(),
        ];
        double[] times = Turns.Best([.. policies.Select(policy => Turns.Round(instance, policy, 10_000, runs: 4))]);
        Console.WriteLine(Turns.Settings);
        Harness.Headings("a round on 5×20", "ns", "÷ compiled", "÷ Algorithm 1");
        foreach (var (policy, time) in policies.Zip(times))
            Harness.Row(policy.Name, $"{time:N0}", $"{time / times[1]:F2}", $"{time / times[^1]:F1}");
    }

    /// <summary>The notebook must lie beside a course's setup.dib.</summary>
    internal static void WriteNotebook(string path)
    {
        var assembly = typeof(InACell).Assembly;

        // Beside this assembly lie its own copies of the libraries, which a kernel refuses after the course's.
        string alone = Path.Combine(Directory.CreateTempSubdirectory("bmmfa-cell-").FullName, "Bmmfa.Benchmarks.dll");
        File.Copy(assembly.Location, alone);
        using var source = new StreamReader(assembly.GetManifestResourceStream("OwnPolicy.cs")!);
        string[] cells =
        [
            "#!import setup.dib",
            $"#r \"{alone}\"",
            source.ReadToEnd().Replace("namespace Bmmfa.Benchmarks;", "", StringComparison.Ordinal).Trim(),
            "Bmmfa.Benchmarks.InACell.Report(problem => new OwnPolicy(problem));",
        ];
        using var file = new FileStream(path, FileMode.CreateNew);
        JsonSerializer.Serialize(file, new
        {
            cells = cells.Select(Cell),
            metadata = new { kernelspec = new { display_name = ".NET (C#)", language = "C#", name = ".net-csharp" } },
            nbformat = 4,
            nbformat_minor = 4,
        });
    }

    private static object Cell(string source) =>
        new
        {
            cell_type = "code",
            source,
            metadata = new { },
            outputs = Array.Empty<object>(),
            execution_count = (int?)null,
        };
}
