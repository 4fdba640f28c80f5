using Bmmfa.Algorithms;
using Bmmfa.Numerics;

namespace Bmmfa.Tests;

/// <summary>Pairs near the top of the scale must not shut out better ones that have not been tried.</summary>
public class BlindSpotTests
{
    [Theory, InlineData("coins"), InlineData("constant"), InlineData("stars")]
    public void NearTheTop_TheShortfallIsFarBelowTheRate(string kind)
    {
        const int Agents = 6, Items = 12, Horizon = 100_000;
        var scenario = new Scenario(NearTheTop(kind, Agents, Items, others: 0.98), Horizon);
        var race = new Simulation { Replications = 4 }.Race(scenario, Policies.Recommended, Policies.Anytime);
        Assert.All(race, result => Assert.InRange(result.Shortfall.Mean, 0, 0.1 * Items * Math.Sqrt(Horizon / Agents)));
    }

    [Theory, InlineData(0.0), InlineData(0.5)]
    public void InASeason_EveryBestPairIsFound_EvenIfRatingsGoMissing(double missing)
    {
        const int Horizon = 3000;
        var instance = NearTheTop("constant", 4, 4, others: 0.96);
        List<string> agents = [.. instance.AgentNames], items = [.. instance.ItemNames];
        var season = new Allocator(agents, items, new() { Horizon = Horizon });
        var random = new Random(1);
        int bestInSecondHalf = 0;
        for (int round = 0; round < Horizon; round++)
            foreach (var given in season.BeginRound())
            {
                double value = instance.Mean(agents.IndexOf(given.Agent), items.IndexOf(given.Item));
                if (random.NextDouble() >= missing) season.Report(given.Agent, given.Item, value);
                if (round >= Horizon / 2 && value == 1) bestInSecondHalf++;
            }
        Assert.InRange(bestInSecondHalf / (4 * Horizon / 2.0), 0.9, 1);
    }

    [Fact]
    public void AnUntriedPairsIndex_NearsOneFasterThanTheRateFalls()
    {
        for (double share = 1000; share < 1e9; share *= 3)
            Assert.InRange(1 - default(Evidence).Index(share), 0, 0.3 / Math.Sqrt(share));
    }

    [Fact]
    public void TheIndexOfCoins_NearTheTop_StaysWithinTheKlBound()
    {
        static double Kl(double p, double q) => (p * Math.Log(p / q)) + ((1 - p) * Math.Log((1 - p) / (1 - q)));
        var evidence = default(Evidence);
        for (int count = 0; count < 200; count++)
        {
            double log = Math.Log(10_000.0 / (count + 2)), zSquared = log * (log + 4) / 8;
            Assert.InRange((count + 2) * Kl(evidence.Estimate, evidence.Index(10_000)), zSquared / 4, zSquared / 2);
            evidence.Add(count % 20 == 19 ? 0 : 1);
        }
    }

    /// <summary>One matching is worth 1. Stars are nearly all five, and otherwise four.</summary>
    private static Instance NearTheTop(string kind, int n, int m, double others)
    {
        double[,] means = Matrix.Of(n, m, (i, e) => e % n == n - 1 - i ? 1 : others);
        IEnumerable<(double, double)> Stars(int i, int e) => [(0.75, 1 - means[i, e]), (1, means[i, e] - 0.75)];
        return kind switch
        {
            "coins" => Instance.Bernoulli(means),
            "constant" => Instance.Constant(means),
            _ => Instance.Empirical(Matrix.Of(n, m, Stars)),
        };
    }
}
