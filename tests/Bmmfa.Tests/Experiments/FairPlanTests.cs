using Bmmfa.Experiments.Optima;
using Bmmfa.Numerics;

namespace Bmmfa.Tests;

/// <summary>The printed plan is the fairest of those that tie on the least total.</summary>
public class FairPlanTests
{
    [Fact]
    public void Timetable_OfASmallTable_IsTheLeximinPlan_ByBruteForce()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var (n, m) = (random.Next(2, 6), random.Next(1, 5));
            int horizon = random.Next(1, (8 / m) + 1);
            var (instance, cap) = Draw(n, m, random);

            // So generous a limit is never reached, so a busy machine cannot change the result.
            var plan = Plan.Optimal(instance, horizon, TimeSpan.FromMinutes(10));

            double[] best = BruteForce(instance, horizon, cap), totals = [.. Totals(instance, plan).Order()];
            Assert.True(best.Zip(totals).All(pair => Math.Abs(pair.First - pair.Second) < 1e-9),
                $"Seed {seed}: {string.Join(' ', totals)}, but {string.Join(' ', best)} is possible.");
            Assert.True(Math.Abs(best[0] - plan.OptMu.Lower) < 1e-9, $"Seed {seed}: OPT_μ is {plan.OptMu}.");
        }
    }

    [Fact]
    public void Optimal_UnderACap_CanTakeBackATurnThatRoundingGaveAway()
    {
        double[][] means = [[0.75, 0.25, 0.25, 0], [0, 0.25, 0.5, 0.75], [1, 0.5, 0.75, 0], [1, 0, 0.5, 0.25]];
        var instance = Instance.Constant(means).Under(Matroid.ItemsPerAgent(1).Without([new Pair(1, 0)]));
        Assert.Equal(new Bracket(0.5, 0.5), Plan.Optimal(instance, horizon: 1).OptMu);
    }

    /// <summary>With no search, this tests the trading alone.</summary>
    [Fact]
    public void Timetable_OfALargeTable_ServesAsManyAgentsAsAnyPlan()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var (n, m) = (random.Next(26, 60), random.Next(4, 12));
            int horizon = Math.Max(1, (n / m) + random.Next(-1, 2));
            var (instance, _) = Draw(n, m, random, vetoChance: 0.6);
            var totals = Totals(instance, Plan.Optimal(instance, horizon, TimeSpan.Zero));
            Assert.Equal(LargestMatching(instance, horizon), totals.Count(total => total > 0));
        }
    }

    [Fact]
    public void Timetable_OfALongPlan_IsCloseToTheLeximinShares()
    {
        const int Horizon = 500;
        var random = new Random(1);
        var means = Matrix.Of(12, 10, (i, e) => i < 3 && e >= 2 ? 0 : 0.1 + (0.9 * random.NextDouble()));
        var instance = Instance.Constant(means);
        var totals = Totals(instance, Plan.Optimal(instance, Horizon, TimeSpan.Zero));
        Assert.All(totals.Zip(Optimum.Of(instance).Totals),
            pair => Assert.Equal(Horizon * pair.Second, pair.First, 1.0));
    }

    /// <summary>Ratings with ties or any numbers, with vetoes, agents who want nothing, and perhaps a cap.</summary>
    private static (Instance Instance, int Cap) Draw(int n, int m, Random random, double vetoChance = 0.2)
    {
        bool areRatings = random.Next(3) > 0;
        bool[] wantsNothing = [.. Enumerable.Range(0, n).Select(_ => random.Next(8) == 0)];
        var means = Matrix.Of(n, m, (i, _) =>
            wantsNothing[i] ? 0 : areRatings ? random.Next(5) / 4.0 : random.NextDouble());
        var pairs = Enumerable.Range(0, n * m).Select(k => new Pair(k / m, k % m));
        Pair[] vetoes = [.. pairs.Where(_ => random.NextDouble() < vetoChance)];
        int cap = random.Next(2) == 0 ? m : random.Next(1, 3);
        return (Instance.Constant(means).Under(Matroid.ItemsPerAgent(cap).Without(vetoes)), cap);
    }

    private static double[] Totals(Instance instance, Plan plan)
    {
        var totals = new double[instance.Agents];
        foreach (var round in Timetable.Of(instance, plan))
        {
            Assert.True(instance.Constraint?.IsIndependent(round) != false);
            Assert.Distinct(round.Select(pair => pair.Item));
            foreach (var (agent, item) in round) totals[agent] += instance.Mean(agent, item);
        }
        return totals;
    }

    private static bool Wants(Instance instance, int agent, int item) =>
        instance.Mean(agent, item) > 0 && instance.Constraint!.IsIndependent([new Pair(agent, item)]);

    /// <summary>The best sorted totals over all ways to give each turn to somebody or to nobody.</summary>
    private static double[] BruteForce(Instance instance, int horizon, int cap)
    {
        int n = instance.Agents;
        double[] best = new double[n], totals = new double[n];
        var loads = new int[n];

        // An item's turns are alike, so their owners are tried in rising order only. Owner n is nobody.
        void Give(int turn, int previous)
        {
            if (turn == horizon * instance.Items)
            {
                double[] sorted = [.. totals.Order()];
                if (sorted.Zip(best, (x, y) => x - y).FirstOrDefault(lead => Math.Abs(lead) > 1e-9) > 0) best = sorted;
                return;
            }
            int item = turn / horizon;
            for (int i = turn % horizon == 0 ? 0 : previous; i < n; i++)
            {
                if (!Wants(instance, i, item) || loads[i] == cap * horizon) continue;
                (totals[i], loads[i]) = (totals[i] + instance.Mean(i, item), loads[i] + 1);
                Give(turn + 1, i);
                (totals[i], loads[i]) = (totals[i] - instance.Mean(i, item), loads[i] - 1);
            }
            Give(turn + 1, n);
        }

        Give(0, 0);
        return best;
    }

    private static long LargestMatching(Instance instance, int horizon)
    {
        using var flow = new Google.OrTools.Graph.MaxFlow();
        var (n, m) = (instance.Agents, instance.Items);
        var (source, sink) = (n + m, n + m + 1);
        for (int e = 0; e < m; e++) flow.AddArcWithCapacity(n + e, sink, horizon);
        for (int i = 0; i < n; i++)
        {
            flow.AddArcWithCapacity(source, i, 1);
            for (int e = 0; e < m; e++) flow.AddArcWithCapacity(i, n + e, Wants(instance, i, e) ? 1 : 0);
        }
        flow.Solve(source, sink);
        return flow.OptimalFlow();
    }
}
