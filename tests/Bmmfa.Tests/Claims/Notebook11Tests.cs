using MathNet.Numerics.Distributions;

namespace Bmmfa.Tests;

/// <summary>What notebook 11 says without checking it in a cell.</summary>
public class Notebook11Tests
{
    private const int Agents = 16, Horizon = 800;

    [Fact]
    public void LuckInequality_HoldsForTheRota_WithinAFactorOfTwo()
    {
        var (luck, bound) = Luck(Policies.Rota());

        Assert.InRange(luck, bound / 2, bound);
    }

    [Fact]
    public void LuckInequality_FailsForAPolicyThatSeesTheValuesFirst()
    {
        var spiteful = new FullInformationPolicy("spiteful", _ => (values, owners) =>
        {
            for (int e = 0; e < owners.Length; e++) owners[e] = values[e, e] == 0 ? e : (e + 1) % Agents;
        });

        var (luck, bound) = Luck(spiteful);

        Assert.True(luck > bound);
    }

    [Fact]
    public void PropositionC_OvertakesTheorem4_AtFourteenAgents()
    {
        Assert.True(ItemAdversary.Bound(12, 1, Horizon) < LowerBound.Theorem4(1, Horizon));
        Assert.True(ItemAdversary.Bound(14, 1, Horizon) > LowerBound.Theorem4(1, Horizon));
    }

    [Fact]
    public void OneItem_PoorestFirst_LosesAtMostOne_AndTheRotaMore()
    {
        var instance = Instance.Bernoulli(new[,] { { 0.9 }, { 0.5 }, { 0.1 } });

        var race = new Simulation { Replications = 4000 }
            .Race(new Scenario(instance, Horizon), Policies.PoorestFirst, Policies.Rota());

        Assert.Equal(1 / ((1 / 0.9) + (1 / 0.5) + (1 / 0.1)), race[0].PStar, 1e-9);
        Assert.InRange(race[0].Shortfall.High, 0, 1);
        Assert.True(race[1].Shortfall.Low > 10);
    }

    [Theory, InlineData(16), InlineData(100), InlineData(2500)]
    public void TwoByTwo_LuckAndDivergence_AreWithinTheProofsConstants(int horizon)
    {
        double gap = 1 / Math.Sqrt(horizon), mean = 0.5 + gap;

        // The least of two totals exceeds k only if both do.
        double least = Enumerable.Range(0, horizon).Sum(k => Math.Pow(1 - Binomial.CDF(mean, horizon, k), 2));
        double luck = (mean * horizon) - least;

        Assert.InRange(luck / Math.Sqrt(horizon / 8.0), 0.6, 1);
        Assert.InRange(Kl(0.5 - gap, mean) / (gap * gap), 8, 8.8);
    }

    [Fact]
    public void TwoByTwo_DataProcessing_RulesOutAOneIn25Regret_ButNotAOneIn23()
    {
        static bool IsRuledOut(double regret) => Kl(regret, 0.646 - regret) > 17.6 * regret;

        Assert.True(IsRuledOut(1.0 / 25));
        Assert.False(IsRuledOut(1.0 / 23));
    }

    [Fact]
    public void TwoByTwo_Policies_HaveTheRegretInOneWorld_ThoughNotInEach()
    {
        const int Rounds = 400;
        double gap = 1 / Math.Sqrt(Rounds), bound = Math.Sqrt(Rounds) / 25;
        var neverSwaps = new OraclePolicy("never swaps", (_, _) => (_, owners) => (owners[0], owners[1]) = (0, 1));
        var simulation = new Simulation { Replications = 1000 };
        Estimate Regret(Policy policy, double mean) => simulation.Run(TwoByTwo(mean), policy, Rounds).Regret;

        foreach (var policy in (Policy[])[Policies.HeadStart, Policies.Recommended, Policies.Paper(), neverSwaps])
            Assert.True(Math.Max(Regret(policy, 0.5 - gap).Low, Regret(policy, 0.5 + gap).Low) > bound, policy.Name);
        Assert.Equal(0, Regret(neverSwaps, 0.5 - gap).Mean, 1e-9);
    }

    [Fact]
    public void Regret_DependsOnWhichOptimalPlanIsMeant()
    {
        Result Play(int owner) => new Simulation { Replications = 200 }.Run(
            TwoByTwo(0.5),
            new OraclePolicy("fixed", (_, _) => (_, owners) => (owners[0], owners[1]) = (owner, 1 - owner)),
            Horizon);

        var (steady, lucky) = (Play(0), Play(1));

        Assert.Equal(steady.SurrogateShortfall.Mean, lucky.SurrogateShortfall.Mean, 1e-9);
        Assert.True(lucky[Quantity.Welfare].High < steady[Quantity.Welfare].Mean - 1);
    }

    /// <summary>Each agent's own item is always worth ½, and the other's is a coin with this mean.</summary>
    private static Instance TwoByTwo(double mean)
    {
        (double, double)[] half = [(0.5, 1)], coin = [(1, mean), (0, 1 - mean)];
        return Instance.Empirical(new IEnumerable<(double, double)>[,] { { half, coin }, { coin, half } });
    }

    private static double Kl(double x, double y) => (x * Math.Log(x / y)) + ((1 - x) * Math.Log((1 - x) / (1 - y)));

    /// <summary>The two sides of the luck inequality: E[ALG_μ] − E[ALG], and √(2·E[ALG_μ]·ln n).</summary>
    private static (double Luck, double Bound) Luck(Policy policy)
    {
        var means = new double[Agents, Agents];
        for (int i = 0; i < Agents; i++)
            for (int e = 0; e < Agents; e++)
                means[i, e] = 0.1;

        var result = new Simulation { Replications = 64 }.Run(Instance.Bernoulli(means), policy, Horizon);
        double surrogateWelfare = (Horizon * result.PStar) - result.SurrogateShortfall.Mean;
        return (surrogateWelfare - result[Quantity.Welfare].Mean, Math.Sqrt(2 * surrogateWelfare * Math.Log(Agents)));
    }
}
