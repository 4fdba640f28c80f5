namespace Bmmfa.Tests;

/// <summary>What <c>bmmfa notebooks</c> does with work that crashes, and what the tool does with a bug.</summary>
public class AccidentTests : ClassSandbox
{
    [Theory]
    [InlineData("mark-exit", 1, "ulla: FAILED.* 0 of 1 exercises", "exit code 0", "vito: FAILED.* 0 of 1 exercises")]
    [InlineData("mark-recursion", 1, "ulla.ipynb, cell 4 .*stack overflow", "vito: ok.* 1 of 1 exercises")]
    [InlineData("mark-deleted-cell", 0, "trust each notebook's own marking cells.*'bmmfa mark'")]
    [InlineData("mark-stops-early", 1, "ulla: FAILED.* 1 of 2 exercises right, 1 not marked", "CS0103")]
    [InlineData("class-same-figure", 1, "ulla: ok.* 1 of 1 exercises", "vito: .* 1 of 1 exercises", "'ramp' is taken")]
    [InlineData("class-broken-file", 2, "vito.ipynb is not a valid notebook", "ulla: ok.* 1 of 1 exercises")]
    public async Task ReportedCase_GetsATrueCount(string folder, int exitCode, params string[] lines)
    {
        Course("other");
        foreach (string path in Directory.GetFiles(Path.GetDirectoryName(Case(folder, "any"))!, "hw*"))
        {
            File.Copy(path, PathOf("notebooks", Path.GetFileName(path)));
        }
        string error = (await ToolRun.In(Folder, "notebooks", "hw")).Exits(exitCode).Error;
        Assert.All(lines, line => Assert.Matches(line, error));
    }

    [Fact]
    public async Task LostKernel_IsBroughtBack_ForTheNextExercise()
    {
        Course(
            "hw", "int two = 2; Check(\"once\", true);",
            "int F1() { var all = new List<byte[]>(); while (true) all.Add(new byte[100_000_000]); }", Marking(1, "F1() == 2"),
            "int F2() { while (true) { } }", Code(Marking(2, "F2() == 2"), "timeout=2"),
            "int F3() => two;", "// The third.\n" + Marking(3, "F3() == 2"),
            "nonsense", "int F4() => 2;", Marking(4, "F4() == 2"));
        var start = ToolRun.StartInfo(Folder, "notebooks");
        start.Environment["DOTNET_GCHeapHardLimit"] = "40000000";
        string error = (await ToolRun.Of(start)).Exits(1).Error;
        Assert.Contains("1 checks passed, 0 figures, 1 of 4 exercises right, 3 not marked", error);
        Assert.Matches("cell 4 .*out of memory(.|\n)*cell 6 .*time limit", error);
    }

    [Fact]
    public void Bug_LeavesATrace_AndBadInputAPlainMessage()
    {
        static (int, bool) Outcome(Action action)
        {
            using var told = new StringWriter();
            int code = Cli.Tool.Report(Assert.ThrowsAny<Exception>(action), new Cli.Terminal(TextWriter.Null, told));
            return (code, told.ToString().Contains(nameof(AccidentTests)));
        }

        Assert.Equal((70, true), Outcome(() => new Dictionary<int, int> { { 1, 1 }, { 1, 2 } }.Clear()));
        Assert.Equal((70, true), Outcome(() => new List<int>().RemoveAt(0)));
        Assert.Equal((2, false), Outcome(() => Families.Uniform(0, 1, new Random(1))));
        Assert.Equal((2, false), Outcome(() => File.ReadAllText("")));
    }

    [Fact]
    public async Task Effort_AddsNoRunsBeyondTheLimit()
    {
        Course("a", "Check(\"limited\", Runs(4000).Replications == Limits.Replications && Runs(3).Replications == 3000);");
        Assert.Contains("1 checks passed", (await ToolRun.In(Folder, "notebooks", "--effort", "1000")).Exits(0).Error);
    }
}
