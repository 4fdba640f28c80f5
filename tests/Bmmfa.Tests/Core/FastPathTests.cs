using System.Globalization;

namespace Bmmfa.Tests;

/// <summary>.ci/run repeats these with vector instructions switched off, and with other vector widths.</summary>
public class FastPathTests
{
    private static readonly LearningPolicy[] Fast =
    [
        Policies.Paper(), Policies.Paper(new() { Clip = true, Rule = EpsilonRule.Theorem3 }), Policies.Paper(new() { Epsilon = 0.999, CRad = 0.1 }),
        Policies.UtilitarianUcb, Policies.Recommended, Policies.Anytime,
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
        ];
        foreach (var policy in Fast)
            foreach (var kind in kinds)
                foreach (int runs in (int[])[1, Math.Max(2, Lanes.W - 1), Lanes.W])
                    AssertSameRuns(policy, new Batch(new Problem(n, m, 120), [.. Enumerable.Range(0, runs).Select(_ => kind())], Seed: 7, First: 3));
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
        Assert.Equal(["38903", "39138", "39165"], results.Select(result => result.Samples(Quantity.Welfare).Sum().ToString(CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void Rounds_AllocateNoMemory()
    {
        var instance = Families.Uniform(4, 9, new Random(1));
        foreach (var played in (Instance[])[instance, instance.Under(Matroid.ItemsPerAgent(2))])
            foreach (var policy in Fast)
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

    private static void AssertSameRuns(LearningPolicy policy, Batch batch)
    {
        var fast = Assert.IsAssignableFrom<FastPath>(batch.Start(policy));
        Episode[] plain = [.. batch.Instances.Select((instance, lane) => Episode.Start(instance, policy, batch.Problem.Horizon, batch.Seed, batch.First + lane))];
        for (int t = 1; t <= batch.Problem.Horizon; t++)
        {
            fast.PlayTo(t);
            foreach (var (lane, episode) in plain.Index())
                Assert.True(episode.Play().Owners.Index().All(pair => pair.Item == fast.Owner(lane, pair.Index)), $"{policy} differs in round {t}, lane {lane}.");
        }
        foreach (var (lane, episode) in plain.Index()) Assert.Equal(new Tally(episode.Welfare, episode.SurrogateWelfare), fast.Tally(lane));
    }
}
