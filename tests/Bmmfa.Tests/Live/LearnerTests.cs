namespace Bmmfa.Tests;

/// <summary>What the live policies do about outstanding ratings, kept items and corrections.</summary>
public class LearnerTests
{
    [Theory]
    [InlineData(3, 3, null, null), InlineData(3, 3, 1, null), InlineData(12, 12, null, 12), InlineData(7, 7, 1, 12)]
    [InlineData(3, 6, null, null), InlineData(4, 2, null, 12), InlineData(5, 1, null, null)]
    public void WithNoRatings_EveryoneHasEachItemOnce_BeforeAnyoneHasItTwice(int n, int m, int? cap, int? horizon)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            var season = Season(n, m, new() { Horizon = horizon, Constraint = Cap(cap), Seed = seed });
            for (int cycle = 0; cycle < 3; cycle++)
            {
                var rounds = Enumerable.Range(0, n).Select(_ => season.BeginRound()).ToList();
                Assert.Equal(n * m, rounds.SelectMany(round => round).Distinct().Count());
                Assert.All(rounds, round => Assert.Equal(Math.Min(n, m), round.DistinctBy(a => a.Agent).Count()));
            }
        }
    }

    [Fact]
    public void WithNoRatings_Algorithm1_GoesOnTakingTurnsAfterItsFirstRounds()
    {
        var season = Season(3, 3, new() { Policy = LivePolicy.Paper, Horizon = 12, Constraint = Cap(1) });
        var given = Enumerable.Range(0, 12).SelectMany(_ => season.BeginRound()).CountBy(pair => pair);
        Assert.Equal(Enumerable.Repeat(4, 9), given.Select(pair => pair.Value));
    }

    [Fact]
    public void AnOutstandingRating_NarrowsTheIndex_AndFadesWithTheMemory()
    {
        static (double Tried, double Untried) Indices(int? memory, int idleRounds)
        {
            var season = Season(2, 1, new() { Horizon = 1000, Memory = memory });
            season.AddPastRounds([new(1, "agent0", "item0", null), new(2, "agent0", "item0", null)]);
            for (int t = 0; t < idleRounds; t++) season.BeginRound(outOfService: ["item0"]);
            season.BeginRound();
            return (ClaimOf(season, "agent0").Index, ClaimOf(season, "agent1").Index);
        }

        // Two outstanding ratings, beside the two imagined ones, halve the optimism.
        var (tried, untried) = Indices(memory: null, idleRounds: 40);
        Assert.Equal((0.5 + untried) / 2, tried, 1e-5);
        Assert.True(untried > 0.7);
        (tried, untried) = Indices(memory: 5, idleRounds: 40);
        Assert.Equal(untried, tried, 1e-4);

        // Ratings that are this late will not come.
        (tried, untried) = Indices(memory: null, idleRounds: 60);
        Assert.Equal(untried, tried, 1e-4);
    }

    [Fact]
    public void WithRatingsThreeRoundsLate_EveryoneFindsTheirItemInTheFirstCycle()
    {
        var season = Season(4, 4, new() { Constraint = Cap(1) });
        for (int round = 1; round <= 12; round++)
        {
            var given = season.BeginRound();
            if (round > 7) Assert.All(given, pair => Assert.Equal(pair.Agent[^1], pair.Item[^1]));
            foreach (var (late, agent, item, _) in season.Log().Where(entry => entry.Round == round - 3))
                season.Report(late, agent, item, agent[^1] == item[^1] ? 1 : 0);
        }
    }

    [Fact]
    public void AKeptItem_UnderACap_DoesNotStallAlgorithm1sFirstRounds()
    {
        var season = Season(3, 3, new() { Policy = LivePolicy.Paper, Horizon = 12, Constraint = Cap(1) });
        for (int round = 1; round <= 8; round++)
        {
            Assert.Equal(3, season.BeginRound(kept: round > 1 ? ["item0"] : []).Count);
            Assert.Equal(round <= 2, season.Explain("item1").Reason.Contains("first rounds"));
            foreach (var (agent, item) in season.Awaited) season.Report(agent, item, 0.5);
        }
    }

    [Theory]
    [InlineData("present"), InlineData("away"), InlineData("left"), InlineData("joined later")]
    public void ACorrection_CountsTowardCredit_WheneverItCountsTowardTheTotal(string standing)
    {
        double WeightAfter(double? rating)
        {
            var season = Season(standing == "joined later" ? 2 : 3, 6, new());
            if (standing == "left") season.RemoveAgent("agent2");
            foreach (var (agent, item) in season.BeginRound(away: standing == "away" ? ["agent2"] : []))
                season.Report(agent, item, agent == "agent2" ? 1 : 0.5);
            if (standing is "left" or "joined later") season.AddAgent("agent2");
            string taken = season.Log().First(entry => entry.Agent != "agent2").Item;
            season.Correct(1, rating is null ? null : "agent2", taken, rating);
            season.BeginRound();
            return ClaimOf(season, "agent2").Weight;
        }

        Assert.Equal(WeightAfter(null), WeightAfter(0));
        Assert.True(WeightAfter(0.25) < WeightAfter(0) - 0.01);
        Assert.True(WeightAfter(1) < WeightAfter(0.25) - 0.01);
    }

    [Theory]
    [InlineData(0.25, false), InlineData(1, true)]
    public void AnAbsentKeeper_IsCreditedWithWhatTheyKept_OrTheAverageIfThatIsMore(double ofKept, bool isAhead)
    {
        var season = Season(2, 2, new());
        season.AddPastRounds([new(1, "agent0", "item0", 0.5), new(1, "agent1", "item1", 0.5)]);
        season.BeginRound(away: ["agent0"], kept: ["item0"]);
        season.Report("agent0", "item0", ofKept);
        season.Report("agent1", "item1", 0.5);
        season.BeginRound();
        Assert.Equal(1, ClaimOf(season, "agent1").Weight, 1e-6);
        Assert.Equal(isAhead, ClaimOf(season, "agent0").Weight < 0.999);
    }

    [Fact]
    public void Explain_CallsATieATie()
    {
        var season = Season(3, 1, new());
        string first = season.BeginRound()[0].Agent;
        Assert.Equal("It was a tie between 3 agents, settled by the seed.", season.Explain("item0").Reason);
        string second = season.BeginRound()[0].Agent;
        Assert.StartsWith("It was a tie between 2 agents, settled by whose turn", season.Explain("item0").Reason);
        string third = season.Agents.Except([first, second]).Single();
        season.BeginRound();
        Assert.Equal($"{third} had the highest score, weight × index.", season.Explain("item0").Reason);
    }

    private static Matroid? Cap(int? cap) => cap is { } most ? Matroid.ItemsPerAgent(most) : null;

    private static Claim ClaimOf(Allocator season, string agent) =>
        season.Explain("item0").Claims.Single(claim => claim.Agent == agent);

    private static Allocator Season(int agents, int items, AllocatorOptions options) => new(
        Enumerable.Range(0, agents).Select(i => $"agent{i}"), Enumerable.Range(0, items).Select(e => $"item{e}"), options);
}
