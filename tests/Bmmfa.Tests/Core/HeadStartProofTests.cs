using Bmmfa.Numerics;

namespace Bmmfa.Tests;

/// <summary>Each inequality in the proof of the head-start theorem, on instances that strain it.</summary>
public class HeadStartProofTests
{
    private const int Horizon = 600;
    private const double Rounding = 1e-9;

    private static readonly double[] Means = [0.01, 0.1, 0.3, 0.6, 0.95, 1];

    private static readonly Dictionary<string, Instance> Strains = new()
    {
        ["near ties"] = Diagonal(4, 4, 0.55, 0.5),
        ["the top of the scale"] = Diagonal(3, 6, 1, 0.97),
        ["needles"] = Diagonal(5, 5, 1, 0),
        ["rare ones"] = Diagonal(2, 3, 0.05, 0.01),
        ["one pair"] = Diagonal(1, 1, 0.5, 0.5),
        ["one item"] = Instance.Bernoulli([[0.9], [0.1], [0.5], [0.02]]),
        ["all ones"] = Instance.Constant(Matrix.Of(2, 4, (_, _) => 1.0)),
        ["an agent who wants nothing"] = Instance.Bernoulli([[0, 0, 0], [1, 0.5, 0.2]]),
        ["more items than a product holds"] = Families.Picky(2, 70, new Random(1)),
        ["Beta values"] = Instance.Beta([[0.9, 0.2], [0.6, 0.1]], concentration: 0.5),
        ["a cap and a veto"] = Diagonal(3, 5, 0.9, 0.8).Under(Matroid.ItemsPerAgent(1).Without([new(0, 0)])),
        ["a forest"] = Diagonal(3, 4, 0.6, 0.4).Under(Matroid.Graphic(Matrix.Of(3, 4, (i, e) => (i, (i + e) % 4)))),
    };

    public static TheoryData<string> Names => [.. Strains.Keys];

    [Fact]
    public void IndexIsRarelyLow_ByTheExactChanceForCoins() =>
        AssertRare((mean, c, z, count, sum) => (sum + c) / (count + c) < mean * Math.Exp(-z));

    [Fact]
    public void TotalIsRarelyHigh_ByTheExactChanceForCoins() =>
        AssertRare((mean, c, z, count, sum) => sum > Math.Exp(z) * ((count * mean) + c));

    [Fact]
    public void VillesCondition_HoldsForAnyValueOnTwoPoints()
    {
        // The condition is linear in the distribution, and so is the mean, so two points are the worst case.
        var random = new Random(1);
        double Extreme() => random.Next(3) == 0 ? random.Next(2) : random.NextDouble();
        for (int trial = 0; trial < 20_000; trial++)
        {
            var (one, other, chance) = (Extreme(), Extreme(), Math.Pow(random.NextDouble(), 3));
            double Expected(Func<double, double> of) => (chance * of(one)) + ((1 - chance) * of(other));
            double mean = Expected(value => value), z = Math.Exp(2 - (8 * random.NextDouble()));
            double theta = mean * Math.Exp(-z);
            AtMost(Expected(value => Math.Exp(z * (theta - value) / (1 - theta))), 1);
            AtMost(Expected(value => Math.Exp(z * (value - (mean * Math.Exp(z))))), 1);
        }
    }

    [Theory, InlineData("near ties"), InlineData("rare ones"), InlineData("the top of the scale")]
    public void AllPairsAtOnce_HaveSmallExpectedErrors(string name)
    {
        var instance = Strains[name];
        var runs = Enumerable.Range(0, 40).Select(run => HeadStartLedger.Play(instance, Horizon, run).ToList()).ToList();
        for (int round = 0; round < Horizon; round += 37)
        {
            var ledgers = runs.ConvertAll(run => run[round].Before);
            double bound = (1 + Math.Log(instance.Agents * instance.Items)) / ledgers[0].C;
            AtMost(ledgers.Average(ledger => ledger.Pessimism), bound);
            AtMost(ledgers.Average(ledger => ledger.Luck), bound);
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void ARound_RaisesTheSoftMinimum(string name)
    {
        foreach (var (before, winners, after) in Rounds(name))
        {
            foreach (var pair in before.Pairs)
            {
                double repaid = before.Debt(pair) - after.Debt(pair);
                AtMost(winners.Contains(pair) ? before.Repayment(pair) : 0, repaid);
                AtMost(before.Repayment(pair), 2);
            }
            double[] p = before.Weights();
            double gain = winners.Sum(pair => p[pair.Agent] * (after.Sum(pair) - before.Sum(pair) + before.Repayment(pair)));
            double kept = before.C >= 2 ? 1 - (1.5 / before.C) : 0;
            AtMost(kept * gain, after.SoftMinimum - before.SoftMinimum);
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void TheDebt_PaysForOptimism(string name)
    {
        foreach (var (ledger, _, _) in Rounds(name))
        {
            double kept = (1 - (0.5 / ledger.C)) * Math.Exp(-ledger.Luck);
            foreach (var pair in ledger.Pairs) AtMost(kept * ledger.Index(pair), ledger.Mean(pair) + ledger.Repayment(pair));
        }
    }

    [Fact]
    public void WithoutTheDebt_OptimismIsUnpaid()
    {
        var ledger = Rounds("near ties").ElementAt(Horizon / 4).Before;
        double kept = (1 - (0.5 / ledger.C)) * Math.Exp(-ledger.Luck);
        Assert.Contains(ledger.Pairs, pair => kept * ledger.Index(pair) > ledger.Mean(pair));
    }

    [Theory, MemberData(nameof(Names))]
    public void TheWinners_BeatTheBestShares(string name)
    {
        double pStar = Optimum.Of(Strains[name]).PStar;
        foreach (var (ledger, winners, _) in Rounds(name))
        {
            double[] p = ledger.Weights();
            AtMost(Math.Exp(-ledger.Pessimism) * pStar, winners.Sum(pair => p[pair.Agent] * ledger.Index(pair)));

            double expectedGain = winners.Sum(pair => p[pair.Agent] * (ledger.Mean(pair) + ledger.Repayment(pair)));
            double kept = ledger.C >= 2 ? 1 - (1.5 / ledger.C) : 0;
            AtMost(pStar * (1 - (2 / ledger.C) - ledger.Pessimism - ledger.Luck), kept * expectedGain);
        }
    }

    [Theory, MemberData(nameof(Names))]
    public void TheRounds_AddUp(string name)
    {
        var (n, m) = (Strains[name].Agents, Strains[name].Items);
        var rounds = Rounds(name).ToList();
        foreach (var (one, next) in rounds.Zip(rounds.Skip(1))) AtMost(one.After.SoftMinimum, next.Before.SoftMinimum);

        double rate = m * Math.Sqrt((double)Horizon / n), root = Math.Sqrt(n * Horizon);
        double start = -rate * ((Math.Log(n) / 2) + Math.Log(1 + (2 * root)));
        double welfare = Episode.Start(Strains[name], Policies.HeadStart, Horizon, seed: 1).Play(Horizon).Welfare;
        Assert.Equal(start, rounds[0].Before.SoftMinimum, 1e-7);
        AtMost(rounds[^1].After.SoftMinimum, welfare);
        AtMost(rounds.Sum(round => 1 / round.Before.C), 4 * root);
    }

    [Fact]
    public void TheConstants_AddUpToTheTheorems()
    {
        int[] sizes = [1, 2, 3, 10, 1000, 1_000_000];
        foreach (var (n, m, horizon) in from n in sizes from m in sizes from t in sizes select ((double)n, (double)m, t))
        {
            double start = (Math.Log(n) / 2) + Math.Log(1 + (2 * Math.Sqrt(n * horizon)));
            AtMost(start + (4 * (4 + (2 * Math.Log(m * n)))), (Math.Log(horizon) / 2) + (9 * Math.Log(m * n)) + 18);
        }
    }

    private static Instance Diagonal(int n, int m, double on, double off) =>
        Instance.Bernoulli(Matrix.Of(n, m, (i, e) => e % n == n - 1 - i ? on : off));

    private static IEnumerable<HeadStartLedger.Round> Rounds(string name) => HeadStartLedger.Play(Strains[name], Horizon);

    private static void AtMost(double small, double large) => Assert.True(small <= large + Rounding, $"{small} > {large}");

    /// <summary>The event ever happens with chance at most e^(−cz), and for some coin more often than e^(−3cz).</summary>
    private static void AssertRare(Func<double, double, double, int, int, bool> happens)
    {
        var cases = from mean in Means
                    from c in (double[])[0.25, 2, 5]
                    from z in (double[])[0.15, 0.5, 1.5]
                    select (Exponent: c * z, Chance: Ever(mean, (count, sum) => happens(mean, c, z, count, sum)));
        var measured = cases.ToList();
        Assert.All(measured, one => AtMost(one.Chance, Math.Exp(-one.Exponent)));
        Assert.Contains(measured, one => one.Chance > Math.Exp(-3 * one.Exponent));
    }

    /// <summary>The exact chance that an event of the count and the sum happens within 800 flips.</summary>
    private static double Ever(double mean, Func<int, int, bool> happens)
    {
        const int Flips = 800;
        var notYet = new double[Flips + 1];
        notYet[0] = 1;
        double ever = 0;
        for (int count = 1; count <= Flips; count++)
            for (int sum = count; sum >= 0; sum--)
            {
                double chance = (notYet[sum] * (1 - mean)) + (sum > 0 ? notYet[sum - 1] * mean : 0);
                if (happens(count, sum)) (ever, chance) = (ever + chance, 0);
                notYet[sum] = chance;
            }
        return ever;
    }
}
