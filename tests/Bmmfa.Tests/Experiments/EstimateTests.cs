using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Bmmfa.Tests;

/// <summary>A standard error is right if it matches how much the estimate varies when the experiment is repeated.</summary>
public class EstimateTests
{
    private readonly Random _random = new(1);

    [Fact]
    public void Ratio_OfPairedRuns_HasTheErrorThatItShows() => AssertCalibrated(2, () =>
    {
        double[] shared = Draw(10);
        return Estimate.Ratio(shared.Zip(Draw(0), (x, noise) => (2 * x) + (0.2 * noise)), shared);
    });

    [Fact]
    public void Difference_OfPairedRuns_HasTheErrorThatItShows() => AssertCalibrated(3, () =>
    {
        double[] shared = Draw(10);
        return Estimate.Difference(shared.Zip(Draw(0), (x, noise) => x + 3 + (0.2 * noise)), shared);
    });

    [Fact]
    public void Minus_InOneRace_CancelsTheLuckThatBothFaced()
    {
        var instance = Instance.Bernoulli(new[,] { { 0.9, 0.2 }, { 0.3, 0.6 } });
        Policy[] policies = [Policies.Paper(), Policies.Paper().Named("twin"), Policies.Recommended];
        var race = new Simulation { Replications = 8 }.Race(new Scenario(instance, 200), policies);

        Assert.Equal(new Estimate(0, 0, 8), race[0].Minus(race[1], Quantity.Shortfall));
        Assert.True((race[0].Shortfall - race[1].Shortfall).StandardError > 0.1);
        double gap = race[0].Shortfall.Mean - race[2].Shortfall.Mean;
        Assert.Equal(gap, race[0].Minus(race[2], Quantity.Shortfall).Mean, precision: 9);
    }

    [Fact]
    public void Operators_OnIndependentEstimates_CarryTheError()
    {
        AssertCalibrated(-0.5, () => Estimate.Of(Draw(5)) / Estimate.Of(Draw(-10)));
        AssertCalibrated(-15, () => (Estimate.Of(Draw(5)) * -2) - (Estimate.Of(Draw(10)) / 2));
    }

    [Fact]
    public void Slope_OfIndependentEstimates_HasTheErrorThatItShows()
    {
        int[] xs = [16, 64, 1024];
        AssertCalibrated(0.5, () => Estimate.Slope(xs, xs.Select(x => Estimate.Of(Draw(Math.Sqrt(x))))));
    }

    [Fact]
    public void UnequalLists_AreRefused()
    {
        Assert.Contains("got 2 and 1", Assert.Throws<ArgumentException>(() => Estimate.Ratio([1, 2], [1])).Message);
        var error = Assert.Throws<ArgumentException>(() => Estimate.Difference([1], [1, 2]));
        Assert.Contains("got 1 and 2", error.Message);
        Assert.Contains("2 xs but 1 ys", Assert.Throws<ArgumentException>(() => Estimate.Slope([1, 2], [new(1, 1, 2)])).Message);
    }

    private static void AssertCalibrated(double truth, Func<Estimate> experiment)
    {
        Estimate[] repeats = [.. Enumerable.Range(0, 2000).Select(_ => experiment())];
        double spread = repeats.Select(estimate => estimate.Mean).StandardDeviation();
        Assert.Equal(truth, repeats.Average(estimate => estimate.Mean), tolerance: 0.1 * spread);
        Assert.InRange(repeats.Average(estimate => estimate.StandardError) / spread, 0.93, 1.07);
    }

    private double[] Draw(double mean) => [.. Normal.Samples(_random, mean, 1).Take(50)];
}
