namespace Bmmfa.Tests;

public class SimulationTests
{
    private static readonly Instance Example = Families.Uniform(3, 5, new Random(1));

    [Fact]
    public void Results_DependOnTheSeedAndNotOnTheThreads()
    {
        double[] Samples(int threads, long seed) => [.. new Simulation { Replications = 7, Threads = threads, Seed = seed }
            .Sweep("m", [2, 5], m => new Scenario(random => Instance.Beta(Families.Uniform(3, m, random).Means(), 5), 200), Policies.Paper(), Policies.Recommended, Policies.Uniform)
            .SelectMany(result => Enum.GetValues<Quantity>().SelectMany(result.Samples))];
        Assert.All((int[])[2, 3, 8], threads => Assert.Equal(Samples(1, 9), Samples(threads, 9)));
        Assert.NotEqual(Samples(1, 9), Samples(1, 10));
    }

    [Fact]
    public void Quantities_FollowTheirDefinitions()
    {
        var result = new Simulation { Replications = 5, Seed = 3, Checkpoints = [50, 10, 9999] }.Run(Example, Policies.Paper(), 100);
        Episode[] runs = [.. Enumerable.Range(0, 5).Select(r => Episode.Start(Example, Policies.Paper(), 100, 3, r).Play(50))];
        Assert.Equal([10, 50, 100], result.Trajectory.Select(point => point.Round));
        Assert.Equal((50 * result.PStar) - runs.Average(run => run.Welfare), result.Trajectory[1].Shortfall.Mean, 1e-9);
        double realised = runs.Average(run => run.Play(50).Welfare), expected = runs.Average(run => run.SurrogateWelfare);
        Assert.Equal(result.ExpectedOpt.Mean - realised, result.Regret.Mean, 1e-9);
        Assert.Equal(result.OptMu.Lower - expected, result.SurrogateRegret.Mean, 1e-9);
        Assert.Equal((100 * result.PStar) - realised, result.Shortfall.Mean, 1e-9);
        Assert.Equal((100 * result.PStar) - expected, result.SurrogateShortfall.Mean, 1e-9);
    }

    [Fact]
    public void OptimalPlan_HasNoRegret()
    {
        var result = new Simulation { Replications = 400 }.Run(Example, Baselines.OptimalPlan, 500);
        Assert.Equal(0, result.SurrogateRegret.Mean, 1e-9);
        Assert.Equal(0, result.Regret.Mean, 4 * result.Regret.StandardError);
        Assert.True(result.Shortfall.Low > 1);
    }

    [Fact]
    public void ExpectedOpt_OnAScript_IsThePlanAsPlayed()
    {
        var script = Instance.Scripted([new[,] { { 1, 0 }, { 0, 0.5 } }, new[,] { { 0.25, 0 }, { 0, 1 } }]);
        Assert.Equal(new Estimate(1.25, 0, 5), new Simulation { Replications = 5 }.Run(script, Policies.RoundRobin, 2).ExpectedOpt);
    }

    [Fact]
    public void Slope_OfALinearLoss_IsOne_AndItsIntervalCoversThat()
    {
        var instance = Instance.Bernoulli(new[,] { { 0.5, 0.9 } });
        var lazy = new OraclePolicy("one item", (_, _) => (_, owners) => owners[0] = 0);
        int covered = Enumerable.Range(0, 200).Count(seed => new Simulation { Replications = 16, Seed = seed, Threads = 1 }
            .Sweep("T", [20, 60, 180], horizon => new Scenario(instance.Under(Matroid.ItemsPerAgent(2)), horizon), lazy).Slope(Quantity.Shortfall) is { Low: <= 1, High: >= 1 });
        Assert.InRange(covered, 180, 198);
    }

    [Fact]
    public void Slope_ThroughAMeanOfZero_IsNaN() =>
        Assert.Equal(double.NaN, new Simulation().Sweep("T", [10, 100], horizon => new Scenario(Instance.Constant(new[,] { { 1.0 } }), horizon), Policies.Paper()).Slope(Quantity.Regret).Mean);

    [Fact]
    public void ToDataFrame_HasARowForEachResult()
    {
        var results = new Simulation { Replications = 4 }.Tune("ε", [0.1, 0.4], new Scenario(Example, 100), epsilon => Policies.Paper(new() { Epsilon = epsilon }));
        var frame = results.ToDataFrame();
        Assert.Equal(2, frame.Rows.Count);
        Assert.Equal((0.4, results[1].SurrogateRegret.StandardError), ((double)frame["parameter"][1], (double)frame["surrogateRegretError"][1]));
        Assert.NotEqual(results[0].SurrogateRegret, results[1].SurrogateRegret);
    }

    [Fact]
    public void Progress_RisesToOne_AndCancellationStopsALongRun()
    {
        var seen = new List<double>();
        _ = new Simulation { Progress = new Listener(seen.Add) }.Run(Example, Policies.Paper(), 50_000);
        Assert.Equal(seen.Order(), seen);
        Assert.True(seen.Count > 8 && seen[^1] == 1);
        using var stop = new CancellationTokenSource();
        var endless = new Simulation { Cancellation = stop.Token, Progress = new Listener(_ => stop.Cancel()) };
        Assert.ThrowsAny<OperationCanceledException>(() => endless.Run(Example, Policies.Paper(), Limits.Horizon));
    }

    [Fact]
    public void Failure_InAPolicy_ComesOutAsItself() => Assert.Throws<FormatException>(() =>
        new Simulation().Run(Example, new LearningPolicy("broken", (_, _) => throw new FormatException()), 10));

    [Fact]
    public void Estimate_UsesStudentsT()
    {
        var estimate = Estimate.Of([1, 2, 3, 6]);
        Assert.Equal(3 + (3.182446 * Math.Sqrt(14 / 3.0 / 4)), estimate.High, 1e-5);
        Assert.Equal(("3.0 ± 1.1", "4"), (estimate.ToString(), Estimate.Of([4]).ToString()));
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
