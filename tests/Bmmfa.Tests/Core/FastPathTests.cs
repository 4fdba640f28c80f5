using System.Globalization;
using Bmmfa.FastPaths;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Tests;

/// <summary>.ci/run repeats these with vector instructions switched off, and with other vector widths.</summary>
public class FastPathTests
{
    private static readonly Policy[] Fast =
    [
        Policies.Paper(), Policies.Paper(new() { Clip = true, Rule = EpsilonRule.Theorem3 }),
        Policies.Paper(new() { Epsilon = 0.999, CRad = 0.1 }), Policies.UtilitarianUcb,
        Policies.Recommended, Policies.Anytime, Policies.HeadStart, Policies.RoundRobin, Policies.Uniform,
        new OraclePolicy("by the means", (instance, _) => (round, owners) =>
        {
            for (int e = 0; e < owners.Length; e++)
                owners[e] = (round + (int)(100 * instance.Mean(0, e))) % instance.Agents;
        }),
    ];

    [Theory]
    [InlineData(1, 1), InlineData(2, 4), InlineData(5, 2), InlineData(3, 7), InlineData(5, 20), InlineData(9, 37)]
    public void FastPath_MakesThePlainAllocations(int n, int m)
    {
        var random = new Random((100 * n) + m);
        Func<Instance>[] kinds =
        [
            () => Families.Uniform(n, m, random),
            () => Instance.Bernoulli(Matrix.Of(n, m, (_, _) => random.Next(3) / 2.0)),
            () => Instance.Constant(Matrix.Of(n, m, (i, _) => i == 0 ? 0 : 0.5)),
            () => Instance.Beta(Families.Uniform(n, m, random).Means(), 4),
            () => Ratings(n, m, mostLevels: 5, random),
            () => Ratings(n, m, mostLevels: random.Next(2) == 0 ? 17 : 30, random),
        ];
        foreach (var policy in Fast)
            foreach (var kind in kinds)
                foreach (int runs in (int[])[1, Math.Max(2, Lanes.W - 1), Lanes.W])
                    AssertSameRuns(policy, new Batch(
                        new Problem(n, m, 100), [.. Enumerable.Range(0, runs).Select(_ => kind())], Seed: 7, First: 3));
    }

    [Fact]
    public void FastPath_StaysEqualOverALongRun()
    {
        var instance = Families.Picky(3, 5, new Random(2));
        foreach (var policy in Fast) AssertSameRuns(policy, new Batch(instance.Problem(20_000), [instance, instance], Seed: 1, First: 0));
    }

    [Fact]
    public void Results_AreTheSameOnEveryMachine()
    {
        var instance = Instance.Bernoulli(new[,] { { 0.9, 0.2, 0.5 }, { 0.6, 0.7, 0.1 } });
        var results = new Simulation { Replications = 8 }.Race(new Scenario(instance, 5000), Policies.Paper(), Policies.Recommended, Policies.Anytime);
        Assert.Equal(["38903", "39188", "39171"],
            results.Select(result => result.Samples(Quantity.Welfare).Sum().ToString(CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void Rounds_AllocateNoMemory()
    {
        var instance = Families.Uniform(4, 9, new Random(1));
        foreach (var played in (Instance[])[instance, instance.Under(Matroid.ItemsPerAgent(2))])
            foreach (var policy in Fast.OfType<LearningPolicy>())
            {
                var run = new Batch(played.Problem(10_000), [played, played], 1, 0).Start(policy);
                run.PlayTo(2000);
                long before = GC.GetAllocatedBytesForCurrentThread();
                run.PlayTo(6000);
                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 3999);
            }
    }

    [Fact]
    public void PortableMath_AgreesWithThePlatform()
    {
        for (double x = 1e-9; x < 600; x *= 1.01)
        {
            Assert.Equal(1, PortableMath.Exp(-x) / Math.Exp(-x), 2e-15);
            Assert.Equal(Math.Log(x * x), PortableMath.Log(x * x), 1e-14);
        }
    }

    [Theory]
    [InlineData(Problem.Nobody, "In round 3 the policy 'wrong' left item 1 unassigned")]
    [InlineData(2, "In round 3 the policy 'wrong' gave item 1 to agent 2")]
    public void AnOracle_ThatNamesNoAgent_IsRefused(int owner, string message)
    {
        var instance = Families.Uniform(2, 2, new Random(1));
        var oracle = new OraclePolicy("wrong", (_, _) => (round, owners) =>
        {
            owners[0] = 0;
            if (round < 3 || owner != Problem.Nobody) owners[1] = round < 3 ? 1 : owner;
        });
        var error = Assert.Throws<InvalidOperationException>(() => new Simulation().Run(instance, oracle, 10));
        Assert.StartsWith(message, error.Message);
    }

    [Fact]
    public void ManyShortRuns_AreEachTheEpisodeOfTheirNumber()
    {
        var instance = Families.Uniform(3, 5, new Random(1));
        var result = new Simulation { Replications = 2001, Threads = 2 }.Run(instance, Policies.Recommended, 10);
        var episodes = Enumerable.Range(0, 2001)
            .Select(run => Episode.Start(instance, Policies.Recommended, 10, 1, run));
        Assert.Equal(episodes.Select(episode => episode.Play(10).Welfare), result.Samples(Quantity.Welfare));
    }

    private static Instance Ratings(int n, int m, int mostLevels, Random random) =>
        Instance.Empirical(Matrix.Of(n, m, (_, _) => Enumerable.Range(0, random.Next(1, mostLevels + 1))
            .Select(_ => (Rating: random.NextDouble(), Count: (double)random.Next(1, 9))).ToList().AsEnumerable()));

    private static void AssertSameRuns(Policy policy, Batch batch)
    {
        var fast = batch.Start(policy);
        bool hasNoTwin = policy == Policies.HeadStart && batch.Instances.Count == 1;
        Assert.Equal(hasNoTwin, fast is not FastPath);
        Episode[] plain = [.. batch.Instances.Select((instance, lane) => Episode.Start(instance, policy, batch.Problem.Horizon, batch.Seed, batch.First + lane))];
        for (int t = 1; t <= batch.Problem.Horizon; t++)
        {
            fast.PlayTo(t);
            foreach (var (lane, episode) in plain.Index())
                Assert.True(episode.Play().Owners.Index().All(pair => pair.Item == fast.Owner(lane, pair.Index)), $"{policy} differs in round {t}, lane {lane}.");
        }
        foreach (var (lane, episode) in plain.Index()) Assert.Equal(new Tally(episode.Welfare, episode.SurrogateWelfare), fast.Tally(lane));
        fast.Finish();
    }
}
