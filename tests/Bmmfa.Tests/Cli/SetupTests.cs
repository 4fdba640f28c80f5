using System.Diagnostics;
using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;
using Bmmfa.Cli;
using Bmmfa.Cli.Setup;
using Bmmfa.Experiments.Optima;
using Bmmfa.Files;

namespace Bmmfa.Tests;

/// <summary>Each test has a home of its own. Stand-ins take the tools' place; .ci/setup installs the real ones.</summary>
public class SetupTests : Sandbox
{
    private const string Manifest = """{ "version": 1, "isRoot": true, "tools": { "mine": {} } }""";

    private string Storage => PathOf("home", ".vscode-server", "data", "User", "globalStorage", "ms-dotnettools.dotnet-interactive-vscode");

    private string InstalledTool => PathOf("home", ".dotnet", "tools", ".store", "bmmfa.cli", "1.0.0");

    private string KernelJson => PathOf("home", "jupyter", "kernels", ".net-csharp", "kernel.json");

    [Fact]
    public async Task Check_ChangesNothing_AndGivesARemedyForEachFinding()
    {
        Put(PathOf("notebooks", "setup.dib"), "");
        Put(Path.Combine(Storage, "dotnet-tools.json"), Manifest);
        string[] before = Directory.GetFileSystemEntries(Folder, "*", SearchOption.AllDirectories);
        string[] lines = (await SetupAsync("--check")).Exits(1).Out.Split('\n');

        Assert.Equal(before, Directory.GetFileSystemEntries(Folder, "*", SearchOption.AllDirectories));
        var problems = lines.Index().Where(line => line.Item.StartsWith("problem", StringComparison.Ordinal)).ToList();
        Assert.All(
            ["libraries", "Greek", "bmmfa command is not", "kernel is not", "Jupyter", "SDK 10"],
            part => Assert.Contains(problems, line => line.Item.Contains(part)));
        Assert.All(problems, problem => Assert.Contains("Remedy: without --check, this command will", lines[problem.Index + 1]));
    }

    [Fact]
    public async Task Setup_MendsEverything_KeepsWhatIsTheUsers_AndThenHasNothingToDo()
    {
        const string Stock = """{"argv":["dotnet","interactive","jupyter","{connection_file}"],"env":{"MINE":"1"}}""";
        PutTools();
        Put(PathOf("notebooks", "setup.dib"), "// mine");
        Put(PathOf("notebooks", ".bmmfa", "Bmmfa.dll"), "an older release");
        Put(Path.Combine(Storage, "dotnet-tools.json"), Manifest);
        Put(KernelJson, Stock);

        string said = (await SetupAsync()).Exits(0).Out;
        Assert.All([KernelJson, Storage, "every network interface", "another release"], part => Assert.Contains(part, said));
        Assert.Equal(Manifest, File.ReadAllText(Path.Combine(Storage, ".config", "dotnet-tools.json")));
        Assert.False(File.Exists(Path.Combine(Storage, "dotnet-tools.json")));
        var entry = JsonNode.Parse(File.ReadAllText(KernelJson))!;
        Assert.Contains("--http-local-only", entry["argv"]!.AsArray().Select(word => $"{word}"));
        Assert.Equal(("1", Stock), ($"{entry["env"]!["MINE"]}", File.ReadAllText(KernelJson + ".old")));
        Assert.Equal(File.ReadAllBytes(typeof(Instance).Assembly.Location), File.ReadAllBytes(PathOf("notebooks", ".bmmfa", "Bmmfa.dll")));
        Assert.Equal("// mine", File.ReadAllText(PathOf("notebooks", "setup.dib")));
        Assert.DoesNotContain("problem", (await SetupAsync("--check")).Exits(0).Out);
    }

    [Fact]
    public async Task Setup_BeforeTheExtensionsFirstStart_ForestallsTheFault_AndGoesOnPastAFailure()
    {
        PutTools();
        Directory.CreateDirectory(PathOf("home", ".vscode-server", "data", "User"));
        Put(PathOf("home", "jupyter"), "a file where a folder belongs");
        Assert.Contains("FAILED", (await SetupAsync()).Exits(1).Out);
        Assert.True((bool)JsonNode.Parse(File.ReadAllText(Path.Combine(Storage, ".config", "dotnet-tools.json")))!["isRoot"]!);
    }

    [Fact]
    public async Task Setup_BeforeVsCodeHasEverStarted_LeavesTheManifestWhereItWillLook()
    {
        PutTools();
        Assert.Contains("Not ready", (await SetupAsync("--check")).Exits(1).Out);
        (await SetupAsync()).Exits(0);
        string manifest = Assert.Single(Directory.GetFiles(PathOf("home"), "dotnet-tools.json", SearchOption.AllDirectories));
        Assert.EndsWith(Path.Combine("Code", "User", "globalStorage", Path.GetFileName(Storage), ".config", "dotnet-tools.json"), manifest);
    }

    [Fact]
    public async Task Check_AfterDotnetHasMoved_IsNotReady_AndSetupMendsThat()
    {
        PutTools();
        (await SetupAsync()).Exits(0);
        var entry = JsonNode.Parse(File.ReadAllText(KernelJson))!;
        entry["env"]!["DOTNET_ROOT"] = PathOf("gone");
        Put(KernelJson, entry.ToJsonString());

        Assert.Contains($"looks for .NET in '{PathOf("gone")}'", (await SetupAsync("--check")).Exits(1).Out);
        (await SetupAsync()).Exits(0);
        Assert.True(Directory.Exists($"{JsonNode.Parse(File.ReadAllText(KernelJson))!["env"]!["DOTNET_ROOT"]}"));
    }

    [Theory]
    [InlineData("Bmmfa.dll"), InlineData("lessons/00-start-here.ipynb")]
    public async Task Check_WhenTheInstalledToolDiffers_SaysSo(string file)
    {
        PutTools();
        Put(Path.Combine(InstalledTool, file), "an older build");
        Assert.Contains("bmmfa is from another build", (await SetupAsync("--check")).Exits(1).Out);
    }

    [Fact]
    public async Task Setup_SaysHowToReachBmmfa_OnlyIfThePathLacksIt()
    {
        PutTools();
        const string Note = "will not find bmmfa";
        Assert.Contains(Note, (await SetupAsync()).Exits(0).Out);
        var start = SetupStart();
        start.Environment["PATH"] += Path.PathSeparator + PathOf("home", ".dotnet", "tools");
        Assert.DoesNotContain(Note, (await ToolRun.Of(start)).Exits(0).Out);
    }

    [Fact]
    public async Task Init_HandsOutATool_ThatHoldsNoNotebook_AndSuitsAnyProcessor()
    {
        (await ToolRun.In(Folder, "init", ".", "--no-solutions")).Exits(0);
        string[] assemblies = Directory.GetFiles(PathOf("tool"), "*.dll");
        Assert.Equal(4, assemblies.Length);
        foreach (string path in assemblies)
        {
            Assert.False(File.ReadAllBytes(path).AsSpan().IndexOf("\"cell_type\""u8) >= 0, $"{path} holds a notebook.");
            using var file = new PEReader(File.OpenRead(path));
            Assert.Equal(Machine.I386, file.PEHeaders.CoffHeader.Machine);
            Assert.Equal(CorFlags.ILOnly, file.PEHeaders.CorHeader!.Flags);
        }
    }

    [Theory]
    [InlineData("win-x64", "Visual C++"), InlineData("win-arm64", "x64 .NET SDK"), InlineData("linux-musl-x64", "glibc")]
    public void Solver_OnEachPlatform_HasARemedy(string platform, string words) => Assert.Contains(words, OrTools.Remedy(platform));

    private static void Put(string path, string text) => AtomicFile.Write(path, text);

    private void PutTools()
    {
        Put(PathOf("home", ".dotnet", "tools", Path.GetFileName(KernelStep.Program)), "");
        Directory.CreateDirectory(PathOf("home", ".dotnet", "tools", ".store", "microsoft.dotnet-interactive", KernelStep.Version));
        foreach (var (path, bytes) in Resources.Assemblies().Concat(Resources.Notebooks()))
        {
            AtomicFile.Write(Path.Combine(InstalledTool, path), bytes);
        }
    }

    private Task<ToolRun> SetupAsync(params string[] options) => ToolRun.Of(SetupStart(options));

    private ProcessStartInfo SetupStart(params string[] options)
    {
        var start = ToolRun.StartInfo(Folder, ["setup", .. options]);
        foreach (string name in (string[])["HOME", "USERPROFILE", "DOTNET_CLI_HOME", "APPDATA", "LOCALAPPDATA", "XDG_CONFIG_HOME", "XDG_DATA_HOME"])
        {
            start.Environment[name] = PathOf("home");
        }
        start.Environment["JUPYTER_DATA_DIR"] = PathOf("home", "jupyter");
        foreach (string name in (string[])["VSCODE_PORTABLE", "WSL_DISTRO_NAME", "SSH_CONNECTION"]) start.Environment.Remove(name);
        return start;
    }
}
