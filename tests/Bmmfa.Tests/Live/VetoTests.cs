using System.Text.Json.Nodes;

namespace Bmmfa.Tests;

/// <summary>Vetoes in a season. In live-vetoes.csv Ulla has vetoed the harp, Vito the oboe and Wim the tuba.</summary>
public class VetoTests : SeasonSandbox
{
    private static readonly string[] People = ["Ann", "Bo", "Cy"], Things = ["tent", "kayak", "bike", "drill"];

    private int Version => JsonNode.Parse(File.ReadAllText(State))!["version"]!.GetValue<int>();

    [Theory]
    [InlineData("harp", "Ulla"), InlineData("oboe", "Vito"), InlineData("tuba", "Wim")]
    public async Task Explain_NamesTheVeto_AndCountsOnlyTheRestAsContenders(string item, string agent)
    {
        await Begin();
        string before = (await Live("explain", item)).Exits(0).Out;
        Assert.Contains($"{agent} had vetoed it.", before);
        Assert.DoesNotContain("3 agents", before);
        Assert.DoesNotContain("constraint", before);
        Assert.Matches($@"{agent} .*\(vetoed\)\s*$", before);

        (await Veto(agent, item, "--lift")).Exits(0);
        Assert.Equal(before, (await Live("explain", item)).Out);
    }

    [Fact]
    public async Task Correct_ToAVetoedPair_IsTakenWithAWarning()
    {
        await Begin();
        var run = (await Live("correct", "--item", "harp", "--agent", "Ulla")).Exits(0);
        Assert.Contains("In round 1, Ulla had a veto on harp.", run.Error);
        Assert.Contains(new LogEntry(1, "Ulla", "harp", null), Allocator.Load(State).Log());
        Assert.Contains("their veto forbids it", (await Live("next", "--keep", "harp")).Exits(2).Error);
        Assert.Empty((await Live("correct", "--item", "harp", "--agent", "Wim")).Exits(0).Error);

        // A new veto concerns the current round, and no earlier one.
        (await Live("next")).Exits(0);
        (await Live("correct", "--item", "harp", "--nobody")).Exits(0);
        (await Veto("Vito", "harp")).Exits(0);
        Assert.Contains("had a veto", (await Live("correct", "--item", "harp", "--agent", "Vito")).Exits(0).Error);
        Assert.Empty((await Live("correct", "--item", "harp", "--agent", "Vito", "--round", "1")).Exits(0).Error);
    }

    [Fact]
    public async Task Next_BeyondTheHorizon_SaysSo()
    {
        await Begin();
        Assert.Empty((await Live("next")).Exits(0).Error);
        Assert.Contains("round 3 of a season planned for 2 rounds", (await Live("next")).Exits(0).Error);
    }

    [Fact]
    public async Task Newcomer_NeverGetsWhatTheyVetoed_UntilItIsLifted()
    {
        await Begin();
        (await Live("join", "--agent", "Xia")).Exits(0);
        Assert.Contains("From round 2 on, Xia never gets harp.", (await Veto("Xia", "harp")).Exits(0).Out);
        Assert.Matches("Xia .*never gets harp", (await Live("status")).Out);
        Assert.Equal(4, (await Live("status", "--json")).Json.GetProperty("vetoes").GetArrayLength());
        Assert.Equal(["oboe", "tuba"], await ItemsOfXia());
        (await Veto("Xia", "harp", "--lift")).Exits(0);
        Assert.Equal(["harp", "oboe", "tuba"], await ItemsOfXia());

        async Task<IEnumerable<string>> ItemsOfXia()
        {
            for (int round = 0; round < 8; round++) (await Live("next")).Exits(0);
            var entries = Allocator.Load(State).Log().Where(entry => entry.Agent == "Xia");
            return entries.Select(entry => entry.Item).Distinct().Order();
        }
    }

    [Fact]
    public async Task Veto_InAnOpenRound_LeavesIt_AndUndoRestoresTheFileOfVersion2()
    {
        await Begin();
        string before = File.ReadAllText(State);
        var awaited = Allocator.Load(State).Awaited;
        var (agent, item) = awaited[0];
        Assert.Contains($"{agent} has {item} in round 1, which stays", (await Veto(agent, item)).Exits(0).Error);
        Assert.Equal(awaited, Allocator.Load(State).Allocate());
        Assert.Equal(3, Version);
        Assert.Contains($"Took back {agent}'s veto on {item}.", (await Live("undo")).Out);
        Assert.Equal((2, before), (Version, File.ReadAllText(State)));
    }

    [Fact]
    public async Task Veto_ThatLeavesSomeoneOrSomethingOut_SaysSo()
    {
        await Begin();
        Assert.DoesNotContain("now", (await Veto("Ulla", "oboe")).Exits(0).Error);
        Assert.Contains("Ulla may have nothing now", (await Veto("Ulla", "tuba")).Exits(0).Error);
        Assert.Contains("Nobody may have oboe now.", (await Veto("Wim", "oboe")).Exits(0).Error);
        (await Live("next")).Exits(0);
        Assert.Contains("went to nobody. Everyone present had vetoed it.", (await Live("explain", "oboe")).Out);
    }

    [Theory]
    [InlineData("Ulla", "harp", false, "Ulla has already vetoed harp.")]
    [InlineData("Ulla", "oboe", true, "Ulla has no veto on oboe to lift.")]
    [InlineData("Ula", "oboe", false, "no agent 'Ula'"), InlineData("Ulla", "obo", true, "no item 'obo'")]
    public async Task Veto_ThatMakesNoSense_IsRefusedWhole(string agent, string item, bool lift, string why)
    {
        await Begin();
        string before = File.ReadAllText(State);
        Assert.Contains(why, (await Veto(agent, item, lift ? ["--lift"] : [])).Exits(2).Error);
        Assert.Equal(before, File.ReadAllText(State));
    }

    [Theory]
    [InlineData(null), InlineData(1), InlineData(2)]
    public void Veto_BeforeTheFirstRound_GivesTheSeasonThatBeganWithIt(int? cap)
    {
        var caps = cap is { } most ? Matroid.ItemsPerAgent(most) : null;
        var vetoing = new Allocator(People, Things, new() { Constraint = caps });
        vetoing.Veto("Bo", "tent");
        var constraint = caps?.Without([new(1, 0)]) ?? Matroid.Forbidding([new(1, 0)]);
        var founded = new Allocator(People, Things, new() { Constraint = constraint });
        Play(vetoing, rounds: 20);
        Play(founded, rounds: 20);
        Assert.Equal(founded.Log(), vetoing.Log());
    }

    // The learner replays the season after each change, and must see every round under the vetoes of its own time.
    [Theory]
    [InlineData(LivePolicy.Paper), InlineData(LivePolicy.Recommended)]
    public void ChangingAVeto_RewritesNoCredit(LivePolicy policy)
    {
        var constraint = Matroid.ItemsPerAgent(2).Without([new(0, 0)]);
        var season = new Allocator(People, Things, new() { Policy = policy, Horizon = 50, Constraint = constraint });
        Play(season, rounds: 12);
        IEnumerable<double> NextWeights()
        {
            season.BeginRound();
            var claims = season.Explain("tent").Claims;
            season.Undo();
            return claims.OrderBy(claim => claim.Agent).Select(claim => claim.Weight);
        }

        var weights = NextWeights();
        Assert.Equal(3, weights.Distinct().Count());
        season.LiftVeto("Ann", "tent");
        Assert.Equal(weights, NextWeights());
        foreach (string item in Things) season.Veto("Cy", item);
        Assert.Equal(weights, NextWeights());
    }

    private static void Play(Allocator season, int rounds)
    {
        var random = new Random(1);
        for (int round = 0; round < rounds; round++)
            foreach (var (agent, item) in season.BeginRound()) season.Report(agent, item, random.NextDouble());
    }

    private async Task Begin()
    {
        string table = Case("live-vetoes");
        (await Live("start", "--from", table, "--scale", "1:5", "--never", "x", "--horizon", "2")).Exits(0);
        (await Live("next")).Exits(0);
    }

    private Task<ToolRun> Veto(string agent, string item, params string[] more) =>
        Live("veto", ["--agent", agent, "--item", item, .. more]);
}
