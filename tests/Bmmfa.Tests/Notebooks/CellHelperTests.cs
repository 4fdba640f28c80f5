using System.Text.Json;
using Bmmfa.Notebooks.Display;

namespace Bmmfa.Tests;

/// <summary>What cells call by its bare name, on the kernel's own compiler.</summary>
public class CellHelperTests : CourseSandbox
{
    private const string Stub = "int Twice(int x) => throw new NotImplementedException();";
    private const string Marking = """Exercise("Exercise 1", () => Expect(Twice(3) == 6, $"Yours gives {Twice(3) / 1.0001}."));""";

    [Fact]
    public async Task PlainStringsAndNumbers_Compile_AndInterpolatedOnesAreRounded()
    {
        Course("plain", """
            double third = 1 / 3.0;
            Say("hello {0}");
            Say(third);
            Say(new[] { 1, 2000 });
            Say($"one {third}");
            Check("a", true, "plain evidence");
            Check("b", true, 2 * third);
            Check("c", true, $"two {third}");
            Check("d", true, null);
            new Figure("f", "F", "x", "y").Line("a", [(0, 0), (1, 1)]).Note("plain note").Note($"three {third}")
            """);
        (await ToolRun.In(Folder, "notebooks")).Exits(0);
        string[] shown = [">hello {0}<", ">0.3333<", ">1, 2,000<", ">one 0.3333<", ">plain evidence<", ">0.6667<", ">two 0.3333<", "plain note; three 0.3333;"];
        Assert.All(shown, text => Assert.Contains(text, BookPage("plain")));
    }

    [Theory]
    [InlineData(true, "✓ It is flat. The slope is 0.", "passed")]
    [InlineData(false, "✗ This check FAILED: It is flat. The slope is 0.", "failed")]
    public void Check_ReadsAsItsOwnSentences_AndSaysIfItFailed(bool holds, string text, string attribute)
    {
        var claim = new CheckedClaim("It is flat.", holds, "The slope is 0.");
        Assert.Equal(text, claim.ToString());
        Assert.Contains($"data-check=\"{attribute}\"", claim.ToHtml());
    }

    [Theory]
    [InlineData(0, 0, "0"), InlineData(-2.5, 1e-14, "−2.5"), InlineData(3, 0.25, "3.00 ± 0.25")]
    public void Estimate_WithNoError_IsShownAsItsValue(double mean, double error, string shown) =>
        Assert.Equal(shown, Text.Value(new Estimate(mean, error, 10)));

    [Fact]
    public async Task Effort_MultipliesTheRunsAndAddsPoints_AndTheFigureSaysSo()
    {
        Course("effort", """
            Runs(2).Sweep("T", LogSpaced(10, 1000, Points(3)), T => new Scenario(Families.Uniform(2, 2, new Random(1)), T), Policies.Uniform)
                .Plot("f", "F", Quantity.Shortfall)
            """);
        (await ToolRun.In(Folder, "notebooks", "--effort", "16")).Exits(0);
        Assert.Contains("T = 10 to 1,000, 32 runs; 7 points a series; seed 1, effort 16", BookPage("effort"));
        var json = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(PathOf("artifacts", "figures", "f.json")));
        var series = json.GetProperty("series")[0];
        Assert.Equal((16, 7, 32), (json.Whole("effort"), series.Whole("points"), series.Whole("runs")));
    }

    [Theory]
    [InlineData(Stub, 0, "0 of 1 exercises right", "Exercise 1 is not done yet.")]
    [InlineData("int Twice(int x) => 2 * x;", 0, "1 of 1 exercises right", "Exercise 1 is right.")]
    [InlineData("int Twice(int x) => x * x;", 1, "Yours gives 8.999.", "Exercise 1 is not right yet.")]
    [InlineData("int Twice(int x) => (new int[2])[x];", 1, "It stopped with an error", "Exercise 1 is not right yet.")]
    public async Task HandedInNotebook_IsMarkedByRunningIt(string answer, int exitCode, string told, string shown)
    {
        Course("homework", answer, Marking);
        Assert.Contains(told, (await ToolRun.In(Folder, "notebooks")).Exits(exitCode).Error);
        Assert.Contains(shown, BookPage("homework"));
    }

    [Fact]
    public async Task SolutionThatLeavesTheStub_Fails()
    {
        Course("homework", Stub, Marking, Prose("<details><summary>Solution</summary>\n\n```csharp\nint Double(int x) => 2 * x;\n```\n</details>"));
        Assert.Contains("it leaves Exercise 1 undone", (await ToolRun.In(Folder, "notebooks", "--solutions")).Exits(1).Error);
    }
}
