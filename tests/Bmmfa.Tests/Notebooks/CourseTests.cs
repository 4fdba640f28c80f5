using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Tests;

public partial class CourseTests : CourseSandbox
{
    public static TheoryData<string> Names => [.. Files];

    /// <summary>The lessons, which are all the notebooks but the reference and the lab.</summary>
    public static TheoryData<string> Lessons => [.. Files.Where(name => !name.Contains("reference") && !name.Contains("lab"))];

    internal static IEnumerable<string> Files =>
        Directory.GetFiles(Repository.PathOf("notebooks"), "??-*.ipynb").Select(path => Path.GetFileName(path)).Order();

    [Theory, MemberData(nameof(Names))]
    public void StoredOutputs_AreWhole_WithEveryStubNotDone(string name)
    {
        var stored = Notebook.Read(Repository.PathOf("notebooks", name));
        string text = File.ReadAllText(stored.FilePath);
        Assert.InRange(new FileInfo(stored.FilePath).Length, 1, 2_000_000);
        Assert.DoesNotMatch(MachineOrFailure(), text);
        Assert.Equal(stored.Cells.Count(cell => cell.MarksExercise), Regex.Count(text, "data-exercise=..NotDone"));
    }

    [Theory, MemberData(nameof(Lessons))]
    public void Lesson_EndsWithARecapNotesAndExercises(string name)
    {
        var cells = Notebook.Read(Repository.PathOf("notebooks", name)).Cells;
        var lines = cells.Where(cell => cell.IsMarkdown).SelectMany(cell => cell.Source.Split('\n'));
        Assert.Equal(["## Recap", "## Notes", "## Exercises"], lines.Where(line => line.StartsWith("## ", StringComparison.Ordinal)).TakeLast(3));
        Assert.Contains(cells, cell => cell.MarksExercise);
    }

    [Fact]
    public void Setup_PinsTheVersionsThatTheLibrariesAreBuiltWith()
    {
        var versions = XElement.Load(Repository.PathOf("Directory.Packages.props")).Descendants("PackageVersion").ToDictionary(entry => (string)entry.Attribute("Include")!, entry => (string)entry.Attribute("Version")!);
        var needed = ((string[])["Bmmfa", "Bmmfa.Experiments", "Bmmfa.Notebooks"]).SelectMany(project => XElement.Load(Repository.PathOf("lib", project, project + ".csproj")).Descendants("PackageReference"))
            .Where(reference => reference.Attribute("PrivateAssets") is null).Select(reference => (string)reference.Attribute("Include")!);
        string[] forReaders = ["Plotly.NET.CSharp", "Plotly.NET.Interactive"];
        Assert.Equal(needed.Concat(forReaders).Select(package => $"#r \"nuget: {package}, {versions[package]}\"").Order(),
            File.ReadLines(Repository.PathOf("notebooks", "setup.dib")).Where(line => line.StartsWith("#r \"nuget", StringComparison.Ordinal)).Order());
    }

    [Fact]
    public async Task LibraryPage_ExamplesRun()
    {
        string[] examples = [.. CodeBlock().Matches(File.ReadAllText(Repository.PathOf("docs", "library.md"))).Select(block => block.Groups[1].Value)];
        Assert.True(examples.Length >= 6);
        Write("", "setup.dib");
        File.Copy(Repository.PathOf("notebooks", "example-synthetic-ratings.csv"), PathOf("ratings.csv"));
        Write(JsonSerializer.Serialize(new { cells = examples.Select(source => new { cell_type = "code", source }) }), "manual.ipynb");
        (await ToolRun.In(Folder, "notebooks")).Exits(0);
        Assert.True(File.Exists(PathOf("figures", "my-regret.pdf")));
    }

    [Fact]
    public async Task FiguresPage_ExamplesRun()
    {
        var examples = CodeBlock().Matches(File.ReadAllText(Repository.PathOf("docs", "figures.md")));
        Course("manual", [.. examples.Select(block => block.Groups[1].Value), "both", "slider", "replay", "Check(\"chain\", chain.Holds);"]);
        Assert.Contains("ok, 1 checks passed, 3 figures", (await ToolRun.In(Folder, "notebooks")).Exits(0).Error);
    }

    [GeneratedRegex("""data-check=..failed|"output_type": "error"|"execution_count": null|Loading extensions|[" (]/(home|root|tmp|Users|work)/|[A-Z]:\\\\Users""")]
    private static partial Regex MachineOrFailure();

    [GeneratedRegex("```csharp\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
