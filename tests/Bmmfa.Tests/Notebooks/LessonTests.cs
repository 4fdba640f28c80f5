using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Bmmfa.Cli.Book;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Tests;

/// <summary>Runs each notebook with the claims and the answers that tests/data holds for it.</summary>
public partial class LessonTests : CourseSandbox
{
    private const string Optional = " (optional)";

    public static TheoryData<string> WithExercises => [.. CourseTests.Files.Where(name => !name.Contains("reference"))];

    public static TheoryData<string> PartlyOptional => [.. CourseTests.Files.Where(name =>
    {
        var cells = Stored(name).Cells;
        return !IsOptional(Headings(cells[0]).First()) && cells.SelectMany(Headings).Any(IsOptional);
    })];

    [Theory, MemberData(nameof(WithExercises))]
    public async Task Lesson_PassesItsChecksAndClaims_AndMarksEachAnswerRightly(string name)
    {
        var stored = Stored(name);
        var trials = Trials(stored).ToList();
        string[] extra = [Data("claims", name, ".csx"), .. trials.Select(trial => trial.Code)];
        WriteCopy(name, [.. stored.Cells.Select(cell => cell.Json.DeepClone()), .. extra.Select(CodeCell)]);

        // The solutions run last, so each exercise ends up right, and the only problems are the wrong answers.
        var run = (await ToolRun.In(Folder, "notebooks", name, "--solutions")).Exits(1);
        var problems = run.Error.Split('\n').Where(line => line.StartsWith("  ", StringComparison.Ordinal));
        Assert.All(problems, problem => Assert.Contains(" is not right yet. ", problem));
        int exercises = stored.Cells.Count(cell => cell.MarksExercise);
        int figures = new Chapter(stored, 0, Folder).Figures.Count;
        Assert.Contains($" {figures} figures, {exercises} of {exercises} exercises right", run.Error);

        var executed = Notebook.Read(PathOf("artifacts", "notebooks", name)).Cells.TakeLast(trials.Count);
        var marked = trials.Zip(executed, (trial, cell) => (Trial: trial, Verdict: Verdict(cell))).ToList();
        Assert.All(marked, one => Assert.Contains(one.Trial.IsRight ? " is right." : " is not right yet.", one.Verdict));
        Assert.All(marked.GroupBy(one => one.Trial.Exercise), answers =>
        {
            Assert.InRange(answers.Count(one => one.Trial.IsRight), 2, int.MaxValue);
            Assert.InRange(answers.Where(one => !one.Trial.IsRight).DistinctBy(one => one.Verdict).Count(), 2, int.MaxValue);
        });
    }

    [Theory, MemberData(nameof(PartlyOptional))]
    public async Task TheCore_RunsWithoutTheOptionalSections(string name)
    {
        var cells = Stored(name).Cells;
        var core = Core(cells).ToList();
        Assert.InRange(core.Count, 1, cells.Count - 1);
        WriteCopy(name, [.. core.Select(cell => cell.Json.DeepClone())]);
        (await ToolRun.In(Folder, "notebooks", name, "--solutions")).Exits(0);
    }

    private static Notebook Stored(string name) => Notebook.Read(Repository.PathOf("notebooks", name));

    private static JsonNode CodeCell(string source) => JsonSerializer.SerializeToNode(Code(source))!;

    private static string Data(string folder, string notebook, string extension)
    {
        string path = Repository.PathOf("tests", "data", folder, notebook[..2] + extension);
        return File.Exists(path) ? File.ReadAllText(path) : "";
    }

    /// <summary>Each exercise's answers with its marking. Its solution comes last, for later exercises to build on.</summary>
    private static IEnumerable<(string Exercise, bool IsRight, string Code)> Trials(Notebook notebook)
    {
        foreach (var (marking, solution) in notebook.Cells.Zip(notebook.Cells.Skip(1)).Where(two => two.First.MarksExercise))
        {
            string exercise = ExerciseName().Match(marking.Source).Groups[1].Value;
            IEnumerable<string> Answers(string folder) => Answer().Matches(Data(folder, notebook.Name, ".txt"))
                .Where(answer => answer.Groups["name"].Value == exercise).Select(answer => answer.Value);
            foreach (string wrong in Answers("wrong-answers")) yield return (exercise, false, $"{wrong}\n{marking.Source}");
            foreach (string right in Answers("right-answers").Append(solution.Solutions.First()))
                yield return (exercise, true, $"{right}\n{marking.Source}");
        }
    }

    private static string Verdict(NotebookCell cell) =>
        Notebook.Join(cell.Outputs.Last()["data"]?["text/plain"]);

    private static IEnumerable<Match> Headings(NotebookCell cell) => cell.IsMarkdown ? Heading().Matches(cell.Source) : [];

    private static bool IsOptional(Match heading) => heading.Value.EndsWith(Optional, StringComparison.Ordinal);

    /// <summary>An optional section ends at the next heading that is not beneath it.</summary>
    private static IEnumerable<NotebookCell> Core(IEnumerable<NotebookCell> cells)
    {
        int optionalLevel = 0;
        foreach (var cell in cells)
        {
            foreach (var heading in Headings(cell))
            {
                int level = heading.Groups[1].Length;
                if (optionalLevel == 0 || level <= optionalLevel) optionalLevel = IsOptional(heading) ? level : 0;
            }
            if (optionalLevel == 0) yield return cell;
        }
    }

    private void WriteCopy(string name, JsonArray cells)
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf("notebooks"))) File.Copy(file, PathOf(Path.GetFileName(file)));
        var copy = Stored(name);
        copy.Json["cells"] = cells;
        File.WriteAllText(PathOf(name), copy.Json.ToJsonString());
    }

    [GeneratedRegex(@"^(#+) .*$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex("Exercise\\(\"([^\"]+)\"")]
    private static partial Regex ExerciseName();

    [GeneratedRegex(@"^// (?<name>Exercise \d+):.*?(?=^// Exercise |\z)", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Answer();
}
