using System.Diagnostics;
using System.Text.Json;

namespace Bmmfa.Tests;

public class RunnerTests : Sandbox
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
        Assert.Equal(5, Directory.GetFiles(PathOf("elsewhere", "figures"), "demo.*").Length);
        Assert.All(["a", "index", "gallery"], page => Assert.DoesNotContain("</script><b>", File.ReadAllText(PathOf("elsewhere", "book", page + ".html"))));
        Assert.Contains("a.ipynb, cell 3", (await ToolRun.In(Folder, "notebooks", "--seed", "2")).Exits(1).Error);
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
        Assert.True(process.ExitCode is not (0 or 1 or 2));
        Assert.Equal(before, File.ReadAllText(path));
    }

    private string Course(string name, params string[] cells)
    {
        Directory.CreateDirectory(PathOf("notebooks"));
        File.Copy(Repository.PathOf("notebooks", "setup.dib"), PathOf("notebooks", "setup.dib"), overwrite: true);
        var notebook = new { cells = cells.Prepend("#!import setup.dib").Select(source => new { cell_type = "code", source }), metadata = new { mine = 7 }, nbformat = 4 };
        return Write(JsonSerializer.Serialize(notebook), Path.Combine("notebooks", name + ".ipynb"));
    }
}
