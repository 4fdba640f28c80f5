namespace Bmmfa.Tests;

public class HeadStartTests
{
    [Fact]
    public void EachRound_UnderAnyMatroid_HasTheLargestScoreOfTheDefinition()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            var (n, m) = (random.Next(1, 4), random.Next(1, 5));
            var instance = Families.Picky(n, m, random).Under(trial % 3 == 0 ? null : Small.Matroid(n, m, random));
            var feasible = Small.Allocations(n, m, instance.Constraint).ToList();
            foreach (var (ledger, winners, _) in HeadStartLedger.Play(instance, random.Next(1, 80)))
            {
                double[,] scores = ledger.Scores();
                double best = feasible.Max(owners => Small.Total(scores, owners));
                Assert.Equal(best, winners.Sum(pair => scores[pair.Agent, pair.Item]), 1e-9);
            }
        }
    }

    [Fact]
    public void WithManyItems_TheDebtIsStillTheSumOfLogarithms()
    {
        // The product of all the factors would be about 10^430.
        var instance = Families.Picky(3, 200, new Random(1));
        foreach (var (ledger, winners, _) in HeadStartLedger.Play(instance, 1500).Take(60))
        {
            double[,] scores = ledger.Scores();
            foreach (var (owner, e) in winners)
                Assert.Equal(Enumerable.Range(0, 3).Max(i => scores[i, e]), scores[owner, e], 1e-12);
        }
    }

    [Fact]
    public void Algorithm1_LosesAboutFiveTimesAsMuch()
    {
        double[] ratios = [.. Repository.InstanceNames.Select(name =>
        {
            var scenario = new Scenario(Repository.Instance(name), 10_000);
            var race = new Simulation { Replications = 64 }.Race(scenario, Policies.Paper(), Policies.HeadStart);
            return race[0].Shortfall.Mean / race[1].Shortfall.Mean;
        })];
        Assert.All(ratios, ratio => Assert.True(ratio > 1, $"ratio {ratio}"));
        Assert.InRange(Math.Exp(ratios.Average(Math.Log)), 4, 6);
    }

    [Fact]
    public void BeyondTheHorizon_ItGoesOn()
    {
        var instance = Instance.Constant([[1, 0], [0, 1]]);
        Assert.InRange(Episode.Start(instance, Policies.HeadStart, horizon: 5, seed: 1).Play(100).Welfare, 95, 100);
    }
}
