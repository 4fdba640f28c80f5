namespace Bmmfa.Tests;

public class SeasonTests : Sandbox
{
    private static readonly string[] Founders = ["Orla", "Pim", "Quill"];
    private static readonly string[] Things = ["canoe", "loom", "kiln", "easel"];

    [Fact]
    public void RandomEvents_LoseNothing_HandOutAllThatIsAvailableAndNoMore_AndResumeExactly()
    {
        var kinds = new List<string>();
        for (int seed = 0; seed < 120; seed++)
        {
            var season = new RandomSeason(seed, PathOf("state.json"));
            for (int step = 0; step < 70; step++)
            {
                if (season.Step() is { } kind) kinds.Add(kind);
                season.AssertMatchesRecord(season.Unbroken);
                season.AssertMatchesRecord(season.Resumed);
                Assert.Equal(season.Unbroken.Awaited, season.Resumed.Awaited);
                AssertSameExplanations(season.Unbroken, season.Resumed);
            }
        }
        Assert.Equal(11, kinds.CountBy(kind => kind).Count(kind => kind.Value >= 30));
    }

    [Theory]
    [InlineData(LivePolicy.Recommended, null), InlineData(LivePolicy.Recommended, 8)]
    [InlineData(LivePolicy.Paper, null)]
    public void LateAndCorrectedRatings_CountAsIfTheyHadBeenRightAndPrompt(LivePolicy policy, int? memory)
    {
        var random = new Random(3);
        Allocator Start() => new(["Ann", "Bo", "Cy"], Things, new() { Policy = policy, Horizon = 40, Memory = memory });
        var late = Start();
        for (int t = 0; t < 20; t++)
            foreach (var (agent, item) in late.BeginRound())
                if (random.Next(2) == 0) late.Report(agent, item, 0);
        foreach (var (round, agent, item, rating) in late.Log().Reverse())
        {
            if (rating is null) late.Report(round, agent, item, random.NextDouble());
            else late.Correct(round, late.Agents[random.Next(3)], item, random.NextDouble());
        }

        var prompt = Start();
        prompt.AddPastRounds(late.Log());
        Assert.Equal(prompt.BeginRound(), late.BeginRound());
        AssertSameExplanations(prompt, late);
    }

    [Fact]
    public void Explain_AfterLaterNews_StillShowsWhatDecided()
    {
        var allocator = Club();
        var first = allocator.BeginRound()[0];
        allocator.BeginRound();
        var before = allocator.Explain("canoe");
        allocator.Report(1, first.Agent, first.Item, 5);
        allocator.AddAgent("Rook");
        allocator.Correct(2, "Rook", "canoe", null);
        allocator.Save(PathOf("state.json"));

        var after = Allocator.Load(PathOf("state.json")).Explain("canoe");
        Assert.Equal(before.Claims, after.Claims);
        Assert.Equal(before.Reason + " A correction says that Rook really had it.", after.Reason);
    }

    [Fact]
    public void Newcomer_GetsAnEvenShare_WhereAnEmptyHandedMemberTakesEverything()
    {
        var joined = AfterLongLog(Founders, LivePolicy.Recommended);
        joined.AddAgent("Rook");
        Assert.InRange(Play(joined, 40)["Rook"], 36, 44);

        var listed = AfterLongLog([.. Founders, "Rook"], LivePolicy.Recommended);
        Assert.InRange(Play(listed, 40)["Rook"], 150, 160);
    }

    [Fact]
    public void Newcomer_UnderAlgorithm1_StartsLevel_AndIsThenChargedWideUcbs()
    {
        var allocator = AfterLongLog(Founders, LivePolicy.Paper);
        allocator.AddAgent("Rook");
        allocator.BeginRound();
        var claims = allocator.Explain("canoe").Claims;
        var newcomer = claims.Single(claim => claim.Agent == "Rook");
        var others = claims.Except([newcomer]).ToList();
        Assert.Equal(others.Select(claim => claim.Weight).Order().ElementAt(1), newcomer.Weight);
        Assert.True(newcomer.Index > 5 * others.Max(claim => claim.Index));
        Assert.InRange(Play(allocator, 40)["Rook"], 1, 40);
    }

    [Theory]
    [InlineData(false), InlineData(true)]
    public void Absence_NeitherEarnsNorCostsAClaim(bool leaves)
    {
        var allocator = Club();
        Play(allocator, 15);
        if (leaves) allocator.RemoveAgent("Pim");
        Assert.DoesNotContain("Pim", Play(allocator, 30, away: leaves ? [] : ["Pim"]).Keys);
        if (leaves) allocator.AddAgent("Pim");
        Assert.InRange(Play(allocator, 15)["Pim"], 17, 23);
    }

    [Fact]
    public void KeptItem_CountsForItsHolder_AndAgainstTheCap()
    {
        var free = Club();
        string holder = free.BeginRound()[0].Agent;
        Assert.InRange(Play(free, 30, kept: ["canoe"])[holder], 36, 44);
        Assert.Equal($"{holder} kept it from the round before.", free.Explain("canoe").Reason);

        var capped = Club(Matroid.ItemsPerAgent(1));
        var held = capped.BeginRound()[0];
        Assert.Equal([held], capped.BeginRound(kept: [held.Item]).Where(given => given.Agent == held.Agent));
        string other = Things.First(item => item != held.Item);
        capped.Correct(2, held.Agent, other, null);
        Assert.Contains("the constraint forbids", Refusal(() => capped.BeginRound(kept: [held.Item, other])));
    }

    [Fact]
    public void MissingShare_LeavesOutWhatIsAwaited()
    {
        var allocator = new Allocator(["Ann"], Things);
        allocator.BeginRound();
        allocator.Report("Ann", "loom", 1);
        Assert.Equal(0, allocator.MissingShare("Ann"));
        allocator.BeginRound();
        Assert.Equal(0.75, allocator.MissingShare("Ann"));
        allocator.Report(1, "Ann", "kiln", 0);
        Assert.Equal(0.5, allocator.MissingShare("Ann"));
    }

    [Fact]
    public void WrongCalls_SayWhy()
    {
        var allocator = Club();
        Assert.Throws<InvalidOperationException>(allocator.Undo);
        Assert.Contains("nobody has it", Refusal(() => allocator.BeginRound(kept: ["loom"])));
        var (agent, item) = allocator.BeginRound()[0];
        Assert.Contains("rounds so far are 1 to 1", Refusal(() => allocator.Report(0, agent, item, 3)));
        Assert.Contains("nobody took", Refusal(() => allocator.Correct(1, null, item, 3)));
        Assert.Contains("already an agent", Refusal(() => allocator.AddAgent("Pim")));
        Assert.Contains("can take no cap", Refusal(() => allocator.AddAgent("Rook", cap: 1)));
        allocator.RemoveAgent(agent);
        Assert.Contains("has left", Refusal(() => allocator.BeginRound(kept: [item])));
        allocator.AddItem("tent");
        Assert.Contains("added after round 1", Refusal(() => allocator.Correct(1, agent, "tent", 3)));
        Assert.Contains("give one for Rook", Refusal(() => Club(Matroid.ItemsPerAgent([1, 1, 2])).AddAgent("Rook")));
        var graphic = Club(Matroid.Graphic(new (int, int)[3, 4]));
        Assert.Contains("Rook cannot be added", Refusal(() => graphic.AddAgent("Rook")));
        Assert.Contains("at least 2 rounds", Refusal(() => _ = new AllocatorOptions { Memory = 1 }));
    }

    [Fact]
    public void Memory_FollowsChangingTastes_AsItsSimulatedPolicyDoes()
    {
        double[,] early = { { 0.5, 0.1 }, { 0.1, 0.5 } };
        double[,] late = { { 0.5, 1 }, { 1, 0.5 } };
        var changing = Instance.Scripted([.. Enumerable.Range(0, 4000).Select(t => t < 1000 ? early : late)]);
        double Lost(Policy policy) => 3500 - Episode.Start(changing, policy, 4000, seed: 1).Play(4000).Welfare;

        var options = new AllocatorOptions { Horizon = 4000, Memory = 200, Seed = 1 };
        var allocator = new Allocator(changing.AgentNames, changing.ItemNames, options);
        for (int t = 0; t < 4000; t++)
            foreach (var (e, (agent, item)) in allocator.Allocate().Index())
                allocator.Report(agent, item, changing.Value(1, 0, t, agent == "agent1" ? 0 : 1, e));

        Assert.Equal(Lost(Policies.Forgetful(200)), 3500 - allocator.Agents.Min(allocator.Total), 1e-6);
        Assert.InRange(Lost(Policies.Forgetful(200)), 0, Lost(Policies.Paper()));
    }

    private static Allocator Club(Matroid? constraint = null) =>
        new(Founders, Things, new() { Scale = new(1, 5), Constraint = constraint });

    private static Allocator AfterLongLog(string[] agents, LivePolicy policy)
    {
        var allocator = new Allocator(agents, Things, new() { Scale = new(1, 5), Policy = policy, Horizon = 500 });
        allocator.AddPastRounds(
            from t in Enumerable.Range(0, 400)
            from e in Enumerable.Range(0, Things.Length)
            select new LogEntry(t, Founders[(t + e) % Founders.Length], Things[e], 4));
        return allocator;
    }

    private static string Refusal(Action call) => Assert.Throws<ArgumentException>(call).Message;

    /// <summary>Plays rounds in which every rating is 4, and counts each agent's items.</summary>
    private static Dictionary<string, int> Play(
        Allocator allocator, int rounds, string[]? away = null, string[]? kept = null)
    {
        var given = new List<Assignment>();
        for (int t = 0; t < rounds; t++)
        {
            given.AddRange(allocator.BeginRound(away, kept: kept));
            foreach (var (agent, item) in allocator.Awaited) allocator.Report(agent, item, 4);
        }
        return given.CountBy(assignment => assignment.Agent).ToDictionary();
    }

    private static void AssertSameExplanations(Allocator expected, Allocator actual)
    {
        if (expected.History.LastDecided() is null)
        {
            Assert.Throws<InvalidOperationException>(() => actual.Explain(actual.Items[0]));
            return;
        }
        foreach (string item in expected.Items)
        {
            var why = actual.Explain(item);
            Assert.Equal(expected.Explain(item).Claims, why.Claims);
            Assert.Equal(expected.Explain(item).Reason, why.Reason);
            Assert.DoesNotContain("Another release", why.Reason);
            if (actual.Options.Constraint is null) Assert.DoesNotContain("constraint", why.Reason);
        }
    }
}
