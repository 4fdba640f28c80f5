using System.Diagnostics;

namespace Bmmfa.Tests;

public class RunnerTests : CourseSandbox
{
    private const string Plot = """new Figure("demo", "</script><b>$x$", Axis.Linear("x"), Axis.Log("y")).Line("</script><b>$x$", [(1, 2), (2, 3)])""";

    [Fact]
    public async Task Update_StoresOutputs_AndASecondOneChangesNoByte()
    {
        string path = Course("a", "Console.Write(\"hel\"); Console.WriteLine(\"lo\");", "Check(\"one is one\", Seed == 1);", Plot);
        (await ToolRun.In(Folder, "notebooks", "--update")).Exits(0);
        string first = File.ReadAllText(path);
        Assert.All(["hello\\n", "data-check=\\\"passed", "image/png", "\"mine\": 7"], part => Assert.Contains(part, first));
        (await ToolRun.In(Folder, "notebooks", "a", "--update", "--out", "elsewhere")).Exits(0);
        Assert.Equal(first, File.ReadAllText(path));
        Assert.Equal(6, Directory.GetFiles(PathOf("elsewhere", "figures"), "demo.*").Length);
        Assert.All(["a", "index", "gallery"], page => Assert.DoesNotContain("</script><b>", File.ReadAllText(PathOf("elsewhere", "book", page + ".html"))));
        Assert.Contains("a.ipynb, cell 3", (await ToolRun.In(Folder, "notebooks", "--seed", "2")).Exits(1).Error);
    }

    [Fact]
    public async Task Effort_ReachesTheCells_AndOverridesTheEnvironment()
    {
        Course("a", "Check(\"three\", Environment.GetEnvironmentVariable(\"BMMFA_EFFORT\") == \"3\");");
        foreach (var (inherited, options) in ((string, string[])[])[("3", []), ("2", ["--effort", "3"])])
        {
            var start = ToolRun.StartInfo(Folder, ["notebooks", .. options]);
            start.Environment["BMMFA_EFFORT"] = inherited;
            Assert.Contains("ok, 1 checks passed", (await ToolRun.Of(start)).Exits(0).Error);
        }
        Assert.Contains("whole number from 1", (await ToolRun.In(Folder, "notebooks", "--effort", "0")).Exits(2).Error);
    }

    [Fact]
    public async Task Failures_NameTheNotebookAndCell_AndLeaveItAsItWas()
    {
        string[] paths =
        [
            Course("check", "Check(\"pigs fly\", false);", "Check(\"it went on\", true);"), Course("compile", "1 + 1", "nonsense"),
            Course("format", "new Figure(\"blank\", \"\", Axis.Log(\"x\"), Axis.Log(\"y\"))"), Course("throw", "Families.Uniform(0, 1, new Random())", "Check(\"never\", false);"),
        ];
        string[] before = [.. paths.Select(File.ReadAllText)];
        string error = (await ToolRun.In(Folder, "notebooks", "--update")).Exits(1).Error;
        Assert.All(["check.ipynb, cell 2", "pigs fly", "check: FAILED, 1 checks passed", "compile.ipynb, cell 3", "CS0103", "format.ipynb, cell 2", "is empty", "throw.ipynb, cell 2", "at least one agent"],
            part => Assert.Contains(part, error));
        Assert.DoesNotContain("never", error);
        Assert.Equal(before, paths.Select(File.ReadAllText));
    }

    [Fact]
    public async Task FileThatCannotBeWritten_IsNamed_AndCostsOnlyItself()
    {
        Course("a", Plot);
        string second = Course("b", "Say(\"the second ran\");");
        string[] blocked = [Path.Combine("figures", "demo.pdf"), Path.Combine("notebooks", "a.ipynb"), Path.Combine("book", "b.html")];
        foreach (string file in blocked) Directory.CreateDirectory(PathOf("artifacts", file));

        string error = (await ToolRun.In(Folder, "notebooks", "--update")).Exits(2).Error;
        Assert.All(blocked, file => Assert.Contains($"{file} could not be written", error));
        Assert.Contains("3 files could not be written", error);
        Assert.Equal(5, Directory.GetFiles(PathOf("artifacts", "figures")).Length);
        Assert.All(["a", "gallery"], page => Assert.Contains("demo.", BookPage(page)));
        Assert.Contains("a.html", BookPage("index"));
        Assert.Contains("data-figure", BookPage("a"));
        Assert.Contains("execution_count", File.ReadAllText(second));
    }

    [Fact]
    public async Task DamagedOrUnknownNotebook_IsBadInput()
    {
        File.WriteAllText(Course("cut"), "{\"cells\": [");
        Assert.Contains("cut.ipynb is not a valid notebook", (await ToolRun.In(Folder, "notebooks")).Exits(2).Error);
        Assert.Contains("No notebook matches 'zzz'", (await ToolRun.In(Folder, "notebooks", "zzz")).Exits(2).Error);
    }

    [Fact]
    public async Task Interrupt_LeavesTheNotebookWhole()
    {
        string path = Course("slow", "File.WriteAllText(\"started\", \"\"); System.Threading.Thread.Sleep(-1);"), before = File.ReadAllText(path);
        using var process = ToolRun.Start(Folder, "notebooks", "--update");
        while (!File.Exists(PathOf("notebooks", "started")) && !process.HasExited) await Task.Delay(50);
        if (OperatingSystem.IsWindows()) process.Kill();
        else await Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).WaitForExitAsync();
        await process.WaitForExitAsync();
        if (!OperatingSystem.IsWindows()) Assert.Contains("slow.ipynb, cell 2", await process.StandardError.ReadToEndAsync());
        Assert.True(process.ExitCode is not (0 or 1 or 2));
        Assert.Equal(before, File.ReadAllText(path));
    }

    [Fact]
    public async Task TimeLimit_StopsAndNamesTheCell_AndTheNextNotebookRuns()
    {
        const string Endless = "Console.Write(\"begun\"); System.Threading.Thread.Sleep(-1);";
        Course("a-tagged", Code(Endless, "timeout=3", "raises-exception"), "Check(\"never\", false);");
        Course("b-fine", "Check(\"it ran\", true);");
        string error = (await ToolRun.In(Folder, "notebooks")).Exits(1).Error;
        Assert.Matches(@"a-tagged.ipynb, cell 2 \(Console.Write.*\): stopped at its time limit of 3 s", error);
        Assert.Contains("b-fine: ok, 1 checks passed", error);
        Assert.DoesNotContain("never", error);

        Course("c-all", Endless);
        Assert.Matches("c-all.ipynb, cell .*time limit of 1 s", (await ToolRun.In(Folder, "notebooks", "c-all", "--timeout", "1")).Exits(1).Error);
        Course("d-bad", Code("1", "timeout=soon"));
        Assert.Contains("Cell 2 has the tag 'timeout=soon'", (await ToolRun.In(Folder, "notebooks", "d-bad")).Exits(2).Error);
    }

    [Fact]
    public async Task ManyLines_AreOneOutput_AndASlowCellStoresNoProgressBar()
    {
        string path = Course("a", "for (int k = 0; k < 10_000; k++) Console.WriteLine(k); System.Threading.Thread.Sleep(2500);");
        (await ToolRun.In(Folder, "notebooks", "--update")).Exits(0);
        var output = Assert.Single(Cli.Runner.Notebook.Read(path).Cells[1].Outputs);
        Assert.Equal(Enumerable.Range(0, 10_000).Select(k => $"{k}\n"), output["text"]!.AsArray().Select(line => $"{line}"));
    }

    [Fact]
    public async Task CompilerWarning_IsReported_AndCellsAreOptimised()
    {
        Course("a", "void Unused() { int spare; }", """
            class Mine;
            var debugging = (System.Diagnostics.DebuggableAttribute)Attribute.GetCustomAttribute(
                typeof(Mine).Assembly, typeof(System.Diagnostics.DebuggableAttribute));
            Check("optimised", !debugging.IsJITOptimizerDisabled);
            """);
        string error = (await ToolRun.In(Folder, "notebooks")).Exits(0).Error;
        Assert.Contains("ok, 1 checks passed", error);
        Assert.Matches("a.ipynb, cell 2 .*, line 1: warning CS0168", error);
    }

    [Theory]
    [InlineData("init --force"), InlineData("init -f"), InlineData("notebooks --force"), InlineData("solve --force")]
    [InlineData("notebooks --out --force")]
    public async Task UnknownOption_IsNotTakenForAName(string line)
    {
        string[] words = line.Split(' ');
        Assert.Contains($"'{words[^1]}' is not an option of {words[0]}", (await ToolRun.In(Folder, words)).Exits(2).Error);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }
}
