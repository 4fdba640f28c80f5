namespace Bmmfa.Tests;

/// <summary>What notebook 04 states about Theorem 3, and does not check in a cell.</summary>
public class Notebook04Tests
{
    private static readonly Instance Calm = Instance.Constant(new[,] { { 0.9, 0.8, 0.4, 0.6 }, { 0.5, 0.7, 0.9, 0.3 } });
    private static readonly Instance Example = Families.Uniform(5, 10, new Random(1));

    [Fact]
    public void EqualCredits_HideUnequalUtilities_UnlessThereIsNoOptimism()
    {
        const int Horizon = 100_000;
        static double Difference(Func<int, double> total) => Math.Abs(total(0) - total(1));

        var usual = new Audit(Calm, Horizon, seed: 1).Play(Horizon);
        var noRadius = new Audit(Calm, Horizon, seed: 1, options: new() { CRad = 1e-9 }).Play(Horizon);

        double imbalance = Difference(usual.Episode.Utility);
        Assert.InRange(Difference(usual.Algorithm.U), 0, imbalance / 5);
        Assert.InRange(Difference(noRadius.Episode.Utility), 0, imbalance / 5);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Theorem3_BoundsTheLeastCredit_UnlessTheWeightsAreFrozen(bool isFrozen)
    {
        const int Horizon = 20_000;
        int n = Example.Agents, m = Example.Items;
        var proved = Algorithm1Options.Proved(Example.Problem(Horizon));
        var options = isFrozen ? proved with { Epsilon = 1e-12 } : proved;

        var run = new Audit(Example, Horizon, seed: 1, options: options).Play(Horizon);

        double missed = (Optimum.Of(Example).PStar * (Horizon - n)) - run.UcbWelfare;
        Assert.True(run.IsClean);
        Assert.Equal(isFrozen, missed > 2 * m * Math.Sqrt(Horizon * Math.Log(n) / n));
    }
}
