using System.Diagnostics;

namespace Bmmfa.Benchmarks;

/// <summary>What a round on 5×20 costs in the other cases that the course runs, and what a short run costs.</summary>
internal static class Cases
{
    private const int Horizon = 10_000;

    public static void Report()
    {
        Console.WriteLine(Turns.Settings);
        Rounds();
        ShortRuns();
    }

    private static void Rounds()
    {
        var coins = Families.Uniform(5, 20, new Random(1));
        var stars = Stars.Varied(5, 20, new Random(1));
        var capped = coins.Under(Matroid.ItemsPerAgent(3));
        var plain = new LearningPolicy("plain", (problem, _) => new Algorithm1(problem));
        (string Name, Func<double> Time)[] cases =
        [
            ("Algorithm 1", Turns.Round(coins, Policies.Paper(), Horizon, runs: 16)),
            ("Algorithm 1 on 1-to-5 ratings", Turns.Round(stars, Policies.Paper(), Horizon, runs: 16)),
            ("round robin", Turns.Round(coins, Policies.RoundRobin, Horizon, runs: 16)),
            ("uniform", Turns.Round(coins, Policies.Uniform, Horizon, runs: 16)),
            ("best fixed", Turns.Round(coins, Baselines.BestFixed, Horizon, runs: 16)),
            ("optimal plan", Turns.Round(coins, Baselines.OptimalPlan, Horizon, runs: 16)),
            ("recommended", Turns.Round(coins, Policies.Recommended, Horizon, runs: 8)),
            ("recommended on 1-to-5 ratings", Turns.Round(stars, Policies.Recommended, Horizon, runs: 8)),
            ("head start", Turns.Round(coins, Policies.HeadStart, Horizon, runs: 8)),
            ("head start on the plain path", Turns.Round(coins, Policies.HeadStart, Horizon, runs: 1)),
            ("Algorithm 1 on the plain path", Turns.Round(coins, plain, Horizon, runs: 4)),
            ("Algorithm 1, cap of 3", Turns.Round(capped, Policies.Paper(), Horizon, runs: 2)),
            ("Algorithm 1, cap of 3, T = 100,000", Turns.Round(capped, Policies.Paper(), 100_000, runs: 1)),
            ("the same, with weights far apart", Turns.Round(Lopsided(), Policies.Paper(), 100_000, runs: 1)),
            ("recommended, cap of 3", Turns.Round(capped, Policies.Recommended, Horizon, runs: 2)),
            ("head start, cap of 3", Turns.Round(capped, Policies.HeadStart, Horizon, runs: 2)),
        ];
        double[] times = Turns.Best([.. cases.Select(one => one.Time)]);
        Harness.Headings("a round on 5×20", "ns", "÷ Algorithm 1");
        foreach (var (one, time) in cases.Zip(times)) Harness.Row(one.Name, $"{time:N0}", $"{time / times[0]:F1}");
    }

    /// <summary>
    /// One agent stays far behind, so the others' weights sink below the rounding errors of the scores.
    /// </summary>
    private static Instance Lopsided() => Families.Picky(5, 20, new Random(1)).Under(Matroid.ItemsPerAgent(3));

    private static void ShortRuns()
    {
        Harness.Headings("1,000,000 runs of 10 rounds on 5×20", "seconds", "processor seconds");
        foreach (var policy in (Policy[])[Policies.Paper(), Policies.Recommended])
        {
            var instance = Families.Uniform(5, 20, new Random(1));
            var before = Environment.CpuUsage.TotalTime;
            var clock = Stopwatch.StartNew();
            new Simulation { Replications = 1_000_000 }.Run(instance, policy, horizon: 10);
            var used = Environment.CpuUsage.TotalTime - before;
            Harness.Row(policy.Name, $"{clock.Elapsed.TotalSeconds:F1}", $"{used.TotalSeconds:F1}");
        }
    }
}
