namespace Bmmfa.Tests;

public class CommandTests : Sandbox
{
    private const string Table = "agent,tent,kayak,bike\nZoë,5,3,2\n</script>,4,5,1\n";

    [Fact]
    public async Task Solve_Json_HasTheFixedNames()
    {
        var json = (await ToolRun.In(Folder, "solve", Write(Table), "--scale", "1:5", "--horizon", "7", "--json")).Exits(0).Json;
        Assert.Equal(["Zoë", "</script>"], json.GetProperty("agents").EnumerateArray().Select(name => name.GetString()));
        Assert.Equal(3, json.GetProperty("items").GetArrayLength());
        Assert.Equal(31 / 28.0, json.Number("pStar"), 1e-9);
        Assert.Equal(6 / 7.0, json.GetProperty("shares")[0][0].GetDouble(), 1e-9);
        Assert.Equal((7.75, 7.75), (json.GetProperty("optMu").Number("lower"), json.GetProperty("optMu").Number("upper")));
    }

    [Fact]
    public async Task Solve_SaysWhatItRead_AndWhoHoldsPStarDown_AndWarnsOnStandardError()
    {
        string[] args = ["solve", "--scale", "1:5", CaseTests.PathOf("zero-agent.csv"), "--missing", "zero"];
        var run = (await ToolRun.In(Folder, args)).Exits(0);
        Assert.Contains("Items: canoe, loom, kiln, easel.", run.Out);
        Assert.Contains("P* is held down by Rook", run.Out);
        Assert.Contains("Pim: 1.096154 per round", run.Out);
        Assert.StartsWith("bmmfa: warning: ", run.Error);

        var json = (await ToolRun.In(Folder, [.. args, "--json"])).Exits(0).Json;
        Assert.Equal("Rook", Assert.Single(json.GetProperty("bottleneck").EnumerateArray()).GetString());
        Assert.Equal(1.096154, json.GetProperty("totals")[0].GetDouble(), 1e-6);
        Assert.Equal("matrix", json.GetProperty("layout").GetString());
        Assert.Equal(1, json.GetProperty("warnings").GetArrayLength());
    }

    [Fact]
    public async Task Simulate_Json_IsTheLibrarysResult_AtAnyThreadCount()
    {
        string[] args = ["simulate", Write(Table), "--scale", "1:5", "--policy", "paper", "--horizon", "1e3", "--replications", "6", "--seed", "-4", "--items-per-agent", "1", "--json"];
        var run = (await ToolRun.In(Folder, [.. args, "--threads", "1"])).Exits(0);
        var instance = RatingsFile.Read(PathOf("table.csv"), new() { Scale = new(1, 5) }).Under(Matroid.ItemsPerAgent(1));
        var expected = new Simulation { Replications = 6, Seed = -4 }.Run(instance, Policies.Paper(), 1000);
        foreach (var (name, estimate) in new[] { ("regret", expected.Regret), ("surrogateRegret", expected.SurrogateRegret), ("shortfall", expected.Shortfall), ("surrogateShortfall", expected.SurrogateShortfall) })
            Assert.Equal((estimate.Mean, estimate.StandardError), (run.Json.GetProperty(name).Number("mean"), run.Json.GetProperty(name).Number("standardError")));
        Assert.Equal((1, 1000, 6, -4, 1), (run.Json.Number("pStar"), run.Json.Whole("horizon"), run.Json.Whole("replications"), run.Json.Whole("seed"), run.Json.Whole("itemsPerAgent")));
        Assert.Equal(run.Out, (await ToolRun.In(Folder, [.. args, "--threads", "3"])).Out);
    }

    [Fact]
    public async Task Simulate_Report_UsesDecimalPointsInAnyLocale() =>
        Assert.Contains("P* = 1.107143", (await ToolRun.In(Folder, "simulate", Write(Table), "--scale", "1:5", "--replications", "1")).Exits(0).Out);

    [Theory]
    [InlineData("solve table.csv", "table.csv, row 2, column 2: 5 is off the scale 0:1")]
    [InlineData("solve absent.csv --json", "absent.csv: there is no such file")]
    [InlineData("solve table.csv --scale 5:5", "two different numbers")]
    [InlineData("solve table.csv --missing mean", "zero")]
    [InlineData("simulate table.csv --policy best", "paper, recommended")]
    [InlineData("simulate table.csv --horizon 2e9", "from 1 to 1,000,000,000")]
    [InlineData("simulate table.csv --replications 0", "from 1 to 1,000,000")]
    [InlineData("notebooks", "bmmfa init"), InlineData("init table.csv", "not a folder"), InlineData("dance", "dance")]
    public async Task BadInput_ExitsWith2_AndSaysWhy(string line, string words)
    {
        Write(Table);
        var run = (await ToolRun.In(Folder, line.Split(' '))).Exits(2);
        Assert.Contains(words, run.Error);
        Assert.Empty(run.Out);
    }

    [Fact]
    public async Task Init_WritesTheCourse_AndOverwritesNothing()
    {
        (await ToolRun.In(Folder, "init", "course")).Exits(0);
        Assert.Equal(
            Directory.GetFiles(Repository.PathOf("notebooks"), "*.ipynb").Length,
            Directory.GetFiles(PathOf("course", "notebooks"), "*.ipynb").Length);
        string mine = Write("my notes", Path.Combine("course", "notebooks", "00-start-here.ipynb")), library = PathOf("course", "notebooks", ".bmmfa", "Bmmfa.dll");
        File.Delete(library);
        Assert.Contains("Wrote 1 file", (await ToolRun.In(Folder, "init", "course")).Exits(0).Out);
        Assert.Equal(("my notes", true), (File.ReadAllText(mine), File.Exists(library)));
    }
}
