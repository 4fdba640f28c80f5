using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Bmmfa.Cli.Book;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Tests;

public class BookTests : CourseSandbox
{
    private const string Dot = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==";
    private const string Exercise = "Prove it.\n\n<details><summary>Solution</summary>\n\nBy induction.\n\n```csharp\nCheck(\"solved\", true);\n```\n\n</details>\n\nAnother.";

    [Fact]
    public async Task Pictures_PastedOrRelative_ReachTheBook_AndAMissingOneFails()
    {
        var pasted = new Dictionary<string, object> { ["my dot.png"] = new Dictionary<string, string> { ["image/png"] = Dot } };
        Course("a", Prose("![a](attachment:my%20dot.png) ![b](<../a b.png>) <img src=\"../a%20b.png\" width=\"9\">", pasted));
        File.WriteAllBytes(PathOf("a b.png"), Convert.FromBase64String(Dot));
        (await ToolRun.In(Folder, "notebooks")).Exits(0);
        var sources = Main("a").QuerySelectorAll("img").Select(image => image.GetAttribute("src"));
        Assert.Equal(Enumerable.Repeat($"data:image/png;base64,{Dot}", 3), sources);

        File.Delete(PathOf("a b.png"));
        Assert.Contains("a.ipynb, cell 2: there is no picture '../a b.png'", (await ToolRun.In(Folder, "notebooks")).Exits(1).Error);
    }

    [Fact]
    public async Task Mentions_LinkToStatements_AndFiguresAreNumberedWithTheirFiles()
    {
        Course("03-a", Prose("## Twice\n\n> **Lemma 3.** One.\n\n> **Lemma 4 (start).** Two."), Prose("## Twice"));
        Course(
            "07-b",
            Prose("By Lemmas 3 and 4, not Lemma 34, `Lemma 3` or Theorem 9 <b>&lt;i&gt; Lemma 4</b>."),
            """new Figure("demo", "Title.", Axis.Linear("x"), Axis.Linear("y")).Line("a", [(1, 2), (2, 3)])""");
        (await ToolRun.In(Folder, "notebooks")).Exits(0);

        var page = Main("07-b");
        (string, string?)[] expected = [("Lemmas 3", "03-a.html#state-lemma-3"), ("4", "03-a.html#state-lemma-4"), ("Lemma 4", "03-a.html#state-lemma-4")];
        Assert.Equal(expected, page.QuerySelectorAll("a.result").Select(link => (link.TextContent, link.GetAttribute("href"))));
        Assert.Equal("By Lemmas 3 and 4, not Lemma 34, Lemma 3 or Theorem 9 <i> Lemma 4.", page.QuerySelector(".prose p")!.TextContent);
        Assert.Equal(["twice", "state-lemma-3", "state-lemma-4", "twice-2"], Main("03-a").QuerySelectorAll("[id]").Select(part => part.Id));
        Assert.Equal("Figure 7.1", page.QuerySelector("figcaption .number")!.TextContent);
        Assert.Equal(["PDF", "SVG", "PNG", "CSV", "TSV", "JSON"], page.QuerySelectorAll(".downloads a").Select(link => link.TextContent));
    }

    [Fact]
    public void Contents_GroupTheChapters_AndMarkOptionalSections()
    {
        Course("1-a", Prose("# A\n\n## Needed\n\n## On $x$ (optional)\n\n### Exercise 1 (hard) (optional)"));
        Course("2-b", Prose("# B (optional)"));
        Course("3-c", Prose("# C"));
        Course("4-reference", Prose("# R"));
        Course("5-lab", Prose("# L"));
        WriteBook();

        var page = new HtmlParser().ParseDocument(BookPage("1-a"));
        string[] contents = ["The core", "A", "C", "The lab", "L", "Optional chapters", "B", "Reference", "R"];
        Assert.Equal(contents, Texts(page, "#sidebar li :is(.part, ol:not(.sections) ol:not(.sections) > li > a)"));
        Assert.Equal(contents, Texts(Main("index"), "h3, .contents a"));
        Assert.Equal([@"On \(x\) optional"], Texts(page, ".sections a:has(.optional)"));
        Assert.Equal(["Exercise 1 (hard) optional"], Texts(page, "h3:has(.optional)"));
        Assert.Equal("3-c.html", page.QuerySelector(".turn a")!.GetAttribute("href"));
    }

    [Fact]
    public void Cells_ThatPlotOrMark_AreFolded_AndAdviceForEditorsIsLeftOut()
    {
        object[] outputs = [new { output_type = "stream", text = "drawn" }];
        Course(
            "a",
            Prose("Read on.\n\n<div class=\"editor-only\">\n\nPick a *kernel*.\n\n</div>\n\nThe end."),
            new { cell_type = "code", metadata = new { tags = (string[])["hide-input"] }, source = "Plot()", outputs },
            "Exercise(\"Exercise 1\", () => \"a hint\");");
        WriteBook();

        Assert.Equal(["Read on.", "The end."], Texts(Main("a"), ".prose p"));
        Assert.Equal(["#!import setup.dib"], Texts(Main("a"), "details[open] pre"));
        Assert.Equal(2, Main("a").QuerySelectorAll("details:not([open]) pre").Length);
        Assert.Equal(["drawn"], Texts(Main("a"), "main > .output"));
        Assert.DoesNotContain("a hint", File.ReadAllText(PathOf("artifacts", "book", "assets", "search-index.js")));
    }

    [Fact]
    public void FrontPage_PutsThePapersResultsBeforeOurs_AndLinksToTheirStatements()
    {
        Course("a", Prose("> **Theorem 4.** Theirs.\n\n> **Proposition C.** Ours."));
        WriteBook();
        Assert.Equal(
            ["What the paper proves", "Theorem 4", "What we add", "Proposition C", "Contents"],
            Texts(Main("index"), "h2, a.result"));
    }

    [Fact]
    public void Question_LinksIntoItsOwnChapter_FromTheFrontPage()
    {
        var notebook = Notebook.Read(Course("a b", Prose("See [below](#notes).")));
        Assert.Contains("href=\"a%20b.html#notes\"", new Chapter(notebook, 1, Folder).Question);
    }

    [Fact]
    public void Formula_BetweenDoubleDollars_IsDisplayedEvenOnOneLine()
    {
        var cell = new NotebookCell(1, new() { ["cell_type"] = "markdown", ["source"] = "If $x$, then $$y$$" }, "csharp");
        Assert.Equal(["math", "math display"], CellHtml.Of(cell).QuerySelectorAll(".math").Select(formula => formula.ClassName));
    }

    [Fact]
    public async Task OwnChart_IsAChartOverAStill_AndItsNamesStayText()
    {
        Course(
            "a",
            """Chart.Line<int, int, string>([1, 2, 3], [4, 2, 5], Name: "</script><b>")""",
            """Chart.Pie<int, string, string>([1, 2], Labels: new[] { "a", "b" })""");
        (await ToolRun.In(Folder, "notebooks")).Exits(0);
        var charts = Main("a").QuerySelectorAll("[data-figure]");
        Assert.Equal(["IMG", "P"], charts.Select(chart => chart.FirstElementChild!.TagName));
        Assert.Contains("\"y\":[4,2,5]", charts[0].NextElementSibling!.TextContent);
        Assert.Empty(Main("a").QuerySelectorAll(".output b"));
    }

    [Fact]
    public async Task NoSolutions_LeavesThemOutOfAllThatIsHandedOut_AndTheCourseKeepsThem()
    {
        string path = Course("a", Prose(Exercise + "\n\n<details><summary>Hint</summary>Count.</details>"));
        Course("b", Prose(Exercise));
        (await ToolRun.In(Folder, "notebooks", "b")).Exits(0);
        var run = (await ToolRun.In(Folder, "notebooks", "a", "--no-solutions", "--solutions", "--update")).Exits(0);

        Assert.Contains("1 checks passed", run.Error);
        Assert.Contains("By induction", File.ReadAllText(path));
        Assert.All(["Prove it.", "Another.", "Hint"], part => Assert.Contains(part, BookPage("a")));
        var handedOut = Directory.GetFiles(PathOf("artifacts"), "*", SearchOption.AllDirectories);
        Assert.DoesNotContain(handedOut, file => File.ReadAllText(file).Contains("By induction", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Init_NoSolutions_KeepsEveryExerciseAndNoSolution()
    {
        (await ToolRun.In(Folder, "init", ".", "--no-solutions")).Exits(0);
        foreach (string original in Directory.GetFiles(Repository.PathOf("notebooks"), "??-*.ipynb"))
        {
            var copy = Notebook.Read(PathOf("notebooks", Path.GetFileName(original)));
            var kept = Notebook.Read(original).Cells.Where(cell => !cell.Source.StartsWith("<details>", StringComparison.Ordinal));
            Assert.Equal(kept.Select(cell => cell.Source.Split('\n')[0]), copy.Cells.Select(cell => cell.Source.Split('\n')[0]));
            var exercises = copy.Cells.SkipWhile(cell => !cell.Source.Contains("## Exercises", StringComparison.Ordinal));
            Assert.DoesNotContain(exercises, cell => cell.Source.Contains("details>", StringComparison.Ordinal));
            Assert.Empty(copy.Cells.SelectMany(cell => cell.Solutions));
        }
    }

    private static IEnumerable<string> Texts(IParentNode page, string selector) =>
        page.QuerySelectorAll(selector).Select(element => element.TextContent.Trim());

    /// <summary>From the notebooks as they are stored, without running them.</summary>
    private void WriteBook()
    {
        var course = new CourseFolder(PathOf("notebooks"));
        BookWriter.Write([.. course.Select([]).Select(Notebook.Read)], course.Folder, PathOf("artifacts", "book"));
    }

    private IElement Main(string page) => new HtmlParser().ParseDocument(BookPage(page)).QuerySelector("main")!;
}
