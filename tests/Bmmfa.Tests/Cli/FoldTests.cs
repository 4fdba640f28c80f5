using System.Text;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Tests;

public class FoldTests : ClassSandbox
{
    private const string Fold = "<details><summary>Solution</summary>";

    [Theory]
    [InlineData("<details><summary><b>Solution</b></summary>LEAK</details>")]
    [InlineData("<DETAILS open>\n  <SUMMARY class=\"x\">\n💡 Show the _solution_\n</SUMMARY>\n\nLEAK\n\n</DETAILS >")]
    [InlineData("<details><!-- 2 --><summary>Answer</summary>LEAK</details><details><summary>Solution</summary>LEAK</details>")]
    [InlineData(Fold + "<details><summary>Why</summary>LEAK</details>LEAK</details>")]
    [InlineData(Fold + "\n\nEnd with `</details>`.\n\n```\n</details>\n```\n\nLEAK\n\n</details>")]
    [InlineData("<details><summary>Hint</summary>" + Fold + "LEAK</details></details>")]
    public void Solution_IsRemoved_AndTheTextAroundItStays(string fold)
    {
        string text = WithoutSolutions(Prose($"Before\n\n{fold}\n\nAfter <details><summary>Proof</summary>kept</details>"));
        Assert.DoesNotContain("LEAK", text);
        Assert.Matches("Before(.|\n)*After.*kept", text);
    }

    [Fact]
    public void AfterAMarkingCell_OnlyAHintStays_AndAPastedPictureGoesWithItsFold()
    {
        const string Folds = "<details><summary>Hint</summary>kept</details><details><summary>Lösung</summary>![](attachment:a)</details>";
        string text = WithoutSolutions(Marking(1, "true"), Prose(Folds, new { a = new { png = "LEAK" } }));
        Assert.DoesNotMatch("LEAK|Lösung", text);
        Assert.Contains("kept", text);
    }

    [Theory]
    [InlineData(Fold + "\n\nIt goes on in the next cell."), InlineData("### Solution 2\n\nIt is 7.")]
    [InlineData("**Solution.** It is 7."), InlineData(":::{dropdown} Solution\nIt is 7.\n:::")]
    [InlineData("<details>Solution: it is 7.</details>")]
    public void SolutionWithNoClearEnd_IsRefusedByItsPlace(string text) =>
        Assert.Contains("a.ipynb, cell 3", Assert.Throws<InvalidDataException>(
            () => WithoutSolutions(Prose("## Solution concepts\n\nWrite `" + Fold + "`."), Prose(text))).Message);

    [Fact]
    public void SolutionInACodeCell_IsRefused()
    {
        Assert.Throws<InvalidDataException>(() => WithoutSolutions($"#!markdown\n{Fold}7</details>"));
        Assert.Throws<InvalidDataException>(() => WithoutSolutions(Code("7", "solution")));
    }

    [Fact]
    public async Task Notebooks_WritesNoSolution_OrNothingAtAll()
    {
        string unclosed = Course("unclosed", Prose(Fold + "LEAK"));
        File.Copy(Case("solution-leak", "hw-sheet"), PathOf("notebooks", "hw.ipynb"));
        Assert.Contains("unclosed.ipynb, cell 2", (await ToolRun.In(Folder, "notebooks", "--no-solutions")).Exits(2).Error);
        Assert.False(Directory.Exists(PathOf("artifacts")));

        File.Delete(unclosed);
        (await ToolRun.In(Folder, "notebooks", "--no-solutions")).Exits(0);
        Assert.Contains("A small sheet", BookPage("hw"));
        var written = Directory.GetFiles(PathOf("artifacts"), "*", SearchOption.AllDirectories);
        Assert.DoesNotContain(written, file => File.ReadAllText(file).Contains("LEAK", StringComparison.Ordinal));
    }

    private string WithoutSolutions(params object[] cells)
    {
        var notebook = Notebook.Read(Course("a", cells));
        notebook.RemoveSolutions();
        return Encoding.UTF8.GetString(notebook.ToBytes());
    }
}
