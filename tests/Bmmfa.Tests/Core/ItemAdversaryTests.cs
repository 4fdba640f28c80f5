namespace Bmmfa.Tests;

public class ItemAdversaryTests
{
    [Fact]
    public void Random_MatchesHalfOfEachBlockToDistinctAgents()
    {
        var adversary = ItemAdversary.Random(6, 3, 0.1, new Random(1));

        Assert.Equal(18, adversary.Secrets.Count);
        foreach (int[] block in adversary.Secrets.Chunk(6))
        {
            Assert.Equal(3, block[..3].Where(agent => agent is >= 0 and < 6).Distinct().Count());
            Assert.All(block[3..], agent => Assert.Equal(Problem.Nobody, agent));
        }
        for (int i = 0; i < 6; i++)
            for (int e = 0; e < 18; e++)
                Assert.Equal(adversary.Secrets[e] == i ? 0.6 : 0.5, adversary.Instance.Mean(i, e));
    }

    [Fact]
    public void Random_LeavesASecretUniformGivenAllTheOthers()
    {
        const int Patterns = 12 * 12, Expected = 100;
        var random = new Random(1);

        var counts = Enumerable.Range(0, Patterns * Expected)
            .CountBy(_ => string.Join(' ', ItemAdversary.Random(4, 2, 0.1, random).Secrets))
            .ToList();

        Assert.Equal(Patterns, counts.Count);
        double chiSquare = counts.Sum(pattern => Math.Pow(pattern.Value - Expected, 2) / Expected);
        Assert.InRange(chiSquare, 0, Patterns + (4 * Math.Sqrt(2 * Patterns)));
    }

    [Fact]
    public void Without_ForgetsOneSecret()
    {
        var adversary = ItemAdversary.Random(4, 2, 0.1, new Random(1));
        var expected = adversary.Instance.Means();
        expected[adversary.Secrets[5], 5] = 0.5;

        Assert.Equal(expected, adversary.Without(5).Means());
        Assert.Equal(0.6, adversary.Instance.Mean(adversary.Secrets[5], 5));
    }

    [Fact]
    public void CorrectAssignments_CountsOnlyItemsWithASecret()
    {
        var adversary = ItemAdversary.Random(4, 1, 0.1, new Random(1));
        int favoured = adversary.Secrets[1];
        var hoarding = new OraclePolicy("hoarding", (_, _) => (_, owners) => Array.Fill(owners, favoured));

        var episode = Episode.Start(adversary.Instance, hoarding, 10, seed: 1).Play(10);

        Assert.Equal([0, 10, 0, 0], Enumerable.Range(0, 4).Select(e => adversary.CorrectAssignments(episode, e)));
    }

    [Fact]
    public void GapAndBound_MatchTheirFormulas()
    {
        Assert.Equal(1 / 80.0, ItemAdversary.GapFor(6, 400), 1e-15);
        Assert.Equal(120 / 115.0, ItemAdversary.Bound(4, 3, 400), 1e-12);
    }

    [Theory]
    [InlineData(4, 1, 4)]
    [InlineData(4, 6, 5)]
    [InlineData(6, 2, 7)]
    [InlineData(4, 3, 1000)]
    [InlineData(8, 2, 5000)]
    public void Optima_ReachWhatTheArgumentClaims(int agents, int blocks, int horizon)
    {
        var random = new Random(1);
        double gap = ItemAdversary.GapFor(agents, horizon);
        double claimed = blocks * (0.5 + (gap / 3));
        for (int draw = 0; draw < 10; draw++)
        {
            var instance = ItemAdversary.Random(agents, blocks, gap, random).Instance;
            Assert.True(Optimum.Of(instance).PStar >= claimed);
            Assert.True(Plan.Optimal(instance, horizon, TimeSpan.Zero).OptMu.Lower >= (horizon * claimed) - 0.5);
        }
    }

    [Fact]
    public void Bound_FollowsFromTheStepsAtEverySize()
    {
        for (int agents = 4; agents <= 1000; agents += 2)
            foreach (int horizon in (int[])[agents, agents + 1, agents + 3, 10 * agents, 1_000_000])
            {
                double gap = ItemAdversary.GapFor(agents, horizon);
                double chance = 1.0 / ((agents / 2) + 1);
                double pinsker = Math.Sqrt(LowerBound.Divergence(gap, chance * horizon) / 2);
                double loss = gap * horizon * ((1 / 3.0) - ((chance + 0.135) / 2));

                Assert.True(Math.Ceiling(2 * horizon / 3.0) * (0.5 + gap) <= horizon / 2.0);
                Assert.InRange(pinsker, 0.125, 0.135);
                Assert.True(loss >= ItemAdversary.Bound(agents, 1, horizon));
            }
    }

    [Fact]
    public void Bound_HoldsForLearners_ButNotForAPlanThatKnowsTheSecrets()
    {
        const int Agents = 8, Blocks = 2, Horizon = 2000;
        double gap = ItemAdversary.GapFor(Agents, Horizon);
        var hard = new Scenario(random => ItemAdversary.Random(Agents, Blocks, gap, random).Instance, Horizon);
        double bound = ItemAdversary.Bound(Agents, Blocks, Horizon);

        var race = new Simulation { Replications = 16 }
            .Race(hard, Baselines.OptimalPlan, Policies.Paper(), Policies.Recommended, Policies.RoundRobin);

        Assert.True(race[0].SurrogateShortfall.High < bound);
        Assert.All(race.Skip(1), learner => Assert.True(learner.SurrogateShortfall.Low > bound));
    }

    [Theory]
    [InlineData(2, 1, 0.1, "even n ≥ 4, but n = 2")]
    [InlineData(5, 1, 0.1, "even n ≥ 4, but n = 5")]
    [InlineData(4, 0, 0.1, "b = 0")]
    [InlineData(4, int.MaxValue, 0.1, "limit")]
    [InlineData(4, 1, 0.3, "it is 0.3")]
    [InlineData(4, 1, double.NaN, "it is NaN")]
    public void Random_NamesABadArgument(int agents, int blocks, double gap, string cause)
    {
        var error = Assert.Throws<ArgumentException>(() => ItemAdversary.Random(agents, blocks, gap, new Random(1)));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void GapAndBound_RefuseFewerRoundsThanAgents()
    {
        Assert.Contains("T ≥ n", Assert.Throws<ArgumentException>(() => ItemAdversary.GapFor(8, 7)).Message);
        Assert.Contains("T ≥ n", Assert.Throws<ArgumentException>(() => ItemAdversary.Bound(8, 1, 7)).Message);
    }
}
