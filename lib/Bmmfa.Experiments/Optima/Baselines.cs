using System.Runtime.CompilerServices;
using Bmmfa.Experiments.Optima;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Experiments;

/// <summary>The ready-made policies that need the LP solver. <see cref="Policies"/> has the others.</summary>
public static class Baselines
{
    private static readonly ConditionalWeakTable<Instance, Once<Plan>> OneRound = [];

    /// <summary>Knows the means, and plays the rounded LP solution.</summary>
    public static OraclePolicy OptimalPlan { get; } =
        new("optimal plan", (instance, horizon) => Plan.Benchmark(instance, horizon, search: true).Player());

    /// <summary>
    /// Knows the means, and repeats the best single allocation that a search of 2,000 nodes finds. Above 1,000 pairs it
    /// only rounds the LP solution.
    /// </summary>
    public static OraclePolicy BestFixed { get; } = new("best fixed", (instance, _) =>
        OneRound.GetValue(instance, key => new(() => new Plan(key, 1, new Search(MostPairs: 1000, Nodes: 2000)))).Value.Player());

    /// <summary>
    /// Samples all pairs evenly for some rounds, by default n^⅓·T^⅔, and then plays the plan that is best for its
    /// estimates.
    /// </summary>
    public static LearningPolicy ExploreThenCommit(int? explorationRounds = null)
    {
        Require.That(explorationRounds is null or >= 1,
            $"There must be at least one round of exploration, but {explorationRounds} were asked for.");
        return new("explore then commit", (problem, _) =>
        {
            double usual = Math.Cbrt((double)problem.Agents * problem.Horizon * problem.Horizon);
            return new Committer(problem, explorationRounds ?? (int)Math.Ceiling(usual - 1e-9));
        });
    }

    /// <summary>Plays the LP's shares for the clipped UCBs, after Agrawal and Devanur (arXiv:1402.5758).</summary>
    /// <param name="cRad">C_rad in (0, 10⁶]; by default Algorithm 1's ln(mnT).</param>
    /// <param name="growth">
    /// The LP is solved again once the rounds played have grown by this fraction: 79 times in 10,000 rounds by default,
    /// and in every round if it is 0.
    /// </param>
    public static LearningPolicy UcbLp(double? cRad = null, double growth = 0.1)
    {
        var options = new Algorithm1Options { CRad = cRad };
        Require.That(growth is >= 0 and <= 1, $"The growth must be from 0 to 1, but it is {growth}.");
        return new("ucb-lp", (problem, _) => new UcbLp(problem, options.CRadFor(problem), growth));
    }

    private sealed class Committer(Problem problem, int explorationRounds) : ILearner
    {
        private readonly double[,] _counts = new double[problem.Agents, problem.Items], _sums = new double[problem.Agents, problem.Items];
        private readonly double[,] _scores = new double[problem.Agents, problem.Items];
        private readonly AllocationSolver _solver = new(problem);
        private Action<int, int[]>? _plan;

        public void Allocate(int round, int[] owners)
        {
            if (round >= explorationRounds)
            {
                (_plan ??= Commit(Math.Max(1, problem.Horizon - round)))(round, owners);
                return;
            }

            // The least sampled pair comes first. Ties rotate, so that no agent gets everything at once.
            for (int i = 0; i < problem.Agents; i++)
                for (int e = 0; e < problem.Items; e++)
                    _scores[i, e] = 1 / (1 + _counts[i, e] + ((double)((i + e) % problem.Agents) / problem.Agents));
            _solver.Maximise(_scores, owners);
        }

        public void Observe(int[] owners, double[] values)
        {
            for (int e = 0; e < owners.Length && _plan is null; e++)
            {
                if (owners[e] == Problem.Nobody) continue;
                _counts[owners[e], e]++;
                _sums[owners[e], e] += values[e];
            }
        }

        private Action<int, int[]> Commit(int rounds)
        {
            var estimates = Instance.Constant(Matrix.Of(problem.Agents, problem.Items, (i, e) => _sums[i, e] / Math.Max(1, _counts[i, e])));
            return Plan.Benchmark(estimates.Under(problem.Constraint), rounds, search: false).Player();
        }
    }
}
