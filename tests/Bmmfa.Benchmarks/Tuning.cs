using Bmmfa.Algorithms;

namespace Bmmfa.Benchmarks;

/// <summary>
/// Tunes every learner alike, on 16 runs: a grid is widened until its best setting lies inside it, or at a limit
/// beyond which the setting means nothing new. Those runs have another seed than the reported ones, and so other
/// instances and values, lest the choice fit the noise.
/// </summary>
internal static class Tuning
{
    private static readonly Simulation Trials = new() { Replications = 16, Seed = 2 };

    /// <summary>The best setting of each learner, under the learner's name with "tuned" before it.</summary>
    public static IEnumerable<(LearningPolicy Policy, string Setting)> Best(Scenario scenario)
    {
        // A short run wants a larger ε and a smaller C_rad, so those grids move with √T.
        double root = Math.Sqrt(scenario.Horizon);
        Ladder radius = new(0.002 * root, 2.5, 4, Least: 1e-4, Most: 100);
        Ladder rate = new(3 / root, 3.2, 3, Least: 1e-4, Most: 30);
        Ladder step = new(0.4, 2.5, 3, Least: 0.01, Most: 100);
        Ladder spread = new(0.1, 2, 4, Least: 0.01, Most: 2);
        Ladder share = new(1 / 16.0, 4, 4, Least: 1e-5, Most: 1e3);
        Ladder none = new(1, 2, 1, Least: 1, Most: 1);
        return
        [
            Tune("Algorithm 1", scenario, radius, rate, (cRad, fall) =>
                Policies.Paper(new() { CRad = cRad, Epsilon = 1 - Math.Exp(-fall) })),
            Tune("ucb-lp", scenario, radius, none, (cRad, _) => Baselines.UcbLp(cRad)),
            Tune("ucb-lp with totals", scenario, radius, none, (cRad, _) => UcbLpWithTotals.Policy(cRad)),
            Tune("thompson", scenario, spread, step, Policies.Thompson),
            Tune("recommended", scenario, share, step, Recommended),
        ];
    }

    /// <summary>The recommended policy with its share and its step multiplied. A share of 0 leaves no optimism.</summary>
    public static LearningPolicy Recommended(double share, double step) =>
        new("recommended", (problem, random) => new Recommended(problem, knowsHorizon: true, random, share, step));

    private static (LearningPolicy Policy, string Setting) Tune(
        string name, Scenario scenario, Ladder widths, Ladder steps, Func<double, double, LearningPolicy> policy)
    {
        var losses = new Dictionary<(double Width, double Step), double>();
        while (true)
        {
            var grid = from width in widths.Rungs from step in steps.Rungs select (Width: width, Step: step);
            var fresh = grid.Except(losses.Keys).ToList();
            if (fresh.Count == 0) break;
            var race = Trials.Race(scenario, [.. fresh.Select(one => policy(one.Width, one.Step).Named($"{one}"))]);
            foreach (var (setting, result) in fresh.Zip(race)) losses[setting] = result.Shortfall.Mean;
            var leader = losses.MinBy(one => one.Value).Key;
            widths = widths.Past(leader.Width);
            steps = steps.Past(leader.Step);
        }
        var best = losses.MinBy(one => one.Value).Key;
        return (policy(best.Width, best.Step).Named($"tuned {name}"), $"{best.Width:G2}/{best.Step:G2}");
    }

    /// <summary>The values Start·Ratioᵏ for k from Low to End − 1, which may be widened from Least to Most.</summary>
    private sealed record Ladder(double Start, double Ratio, int End, double Least, double Most, int Low = 0)
    {
        public IEnumerable<double> Rungs => Enumerable.Range(Low, End - Low).Select(Rung);

        /// <summary>The ladder with one more rung, if the best value is at an end that is not a limit.</summary>
        public Ladder Past(double best)
        {
            if (best == Rung(Low) && Rung(Low - 1) >= Least) return this with { Low = Low - 1 };
            return best == Rung(End - 1) && Rung(End) <= Most ? this with { End = End + 1 } : this;
        }

        private double Rung(int k) => Start * Math.Pow(Ratio, k);
    }
}
