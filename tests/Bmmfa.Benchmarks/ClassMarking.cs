using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Bmmfa.Benchmarks;

/// <summary>
/// Times <c>bmmfa mark</c> on a class that has handed in one lesson. Everyone answers every exercise, since a stub that
/// is left alone costs nothing. One student in ten overflows the stack in the first, and so needs a second process.
/// </summary>
internal static class ClassMarking
{
    private const string Overflow =
        "{ int Deeper(int k) => Deeper(k + 1) + 1; throw new Exception($\"{Deeper(0)}\"); }";

    public static void Report(string lesson, int students, string[] tool)
    {
        var work = Directory.CreateTempSubdirectory("bmmfa-class-");
        for (int k = 1; k <= students; k++)
        {
            File.WriteAllText(
                Path.Combine(work.FullName, $"student-{k:00}.ipynb"), Answered(lesson, crashes: k % 10 == 0));
        }
        var start = new ProcessStartInfo(
            tool[0], [.. tool[1..], "mark", work.FullName, Path.GetFileName(lesson), "--json"])
        {
            WorkingDirectory = Path.GetDirectoryName(Path.GetFullPath(lesson)),
            RedirectStandardOutput = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var marks = JsonNode.Parse(process.StandardOutput.ReadToEnd())!["marks"]!.AsArray();
        process.WaitForExit();
        var results = marks.CountBy(mark => $"{mark!["result"]}").Select(count => $"{count.Value} {count.Key}");
        Harness.Headings("lesson", "students", "cores", "seconds", "marks");
        Harness.Row(
            Path.GetFileName(lesson), $"{students}", $"{Environment.ProcessorCount}",
                $"{clock.Elapsed.TotalSeconds:F0}",
            string.Join(", ", results));
        work.Delete(recursive: true);
    }

    /// <summary>The lesson with each stub replaced by its solution.</summary>
    private static string Answered(string lesson, bool crashes)
    {
        var notebook = JsonNode.Parse(File.ReadAllText(lesson))!;
        var cells = notebook["cells"]!.AsArray();
        string[] sources = [.. cells.Select(cell => string.Concat(cell!["source"]!.AsArray()))];
        foreach (var (k, source) in sources.Index())
        {
            if (!Regex.IsMatch(source, @"^Exercise\(", RegexOptions.Multiline)) continue;
            cells[k - 1]!["source"] = crashes
                ? Regex.Replace(sources[k - 1], @"(=> )?throw new NotImplementedException\(.*\);", _ => Overflow)
                : sources[k + 1].Split("```csharp\n")[1].Split("```")[0];
            crashes = false;
        }
        return notebook.ToJsonString();
    }
}
