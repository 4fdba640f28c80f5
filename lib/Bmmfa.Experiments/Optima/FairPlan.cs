using System.Diagnostics;
using Bmmfa.Numerics;
using Google.OrTools.LinearSolver;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// A best plan looks only at the worst-off agent. This looks, among the plans that are as good for them, for the
/// leximin one: the best for the second worst-off, then for the third, and so on.
/// </summary>
internal static class FairPlan
{
    /// <summary>Totals that are closer than this differ only by rounding.</summary>
    public const double SameTotal = 1e-9;

    /// <summary>The search has a stage for each agent, so it is kept to small tables and short stages.</summary>
    private const int MostPairs = 100, NodesPerStage = 200;

    /// <summary>How often each agent gets each item.</summary>
    public static double[,] Counts(Instance instance, Plan plan)
    {
        var market = Market.Of(instance, plan.Horizon).Magnified();
        double[,] Traded(double[,] start) => new TurnTrading(market, market.WithoutWorthless(start)).Trade();

        var best = Matrix.Of(market.Agents, market.Items, (i, e) => (double)plan.Count(i, e));
        var counts = Fairer(market, Traded(best), Traded(WithLeximinShares(market, Optimum.Of(instance), best)));
        if (market.Values.Length <= Math.Min(MostPairs, plan.Search.MostPairs))
            counts = Searched(market, counts, plan.Search with { Nodes = NodesPerStage });
        market.HandOutRest(counts);
        return counts;
    }

    /// <summary>Those who hold P* down keep their turns, and the others get their leximin shares, rounded.</summary>
    private static double[,] WithLeximinShares(Market market, Optimum optimum, double[,] best)
    {
        var held = optimum.Bottleneck.ToHashSet();
        var amounts = market.WithoutWorthless(
            Matrix.Of(market.Agents, market.Items, (i, e) => held.Contains(i) ? best[i, e] : 0));
        double[] stock = market.Slack(amounts).Stock;
        foreach (int i in Enumerable.Range(0, market.Agents).Except(held))
            for (int e = 0; e < market.Items; e++)
            {
                amounts[i, e] = Math.Min(stock[e], market.Rounds * optimum.Share(i, e));
                stock[e] -= amounts[i, e];
            }
        return IntegerProgram.Round(market, market.WithoutWorthless(amounts));
    }

    /// <summary>
    /// Whole turns have no duals that would say who the worst-off are. So stage k maximises the sum of the k lowest
    /// totals, whoever has them, and the later stages keep that sum.
    /// </summary>
    private static double[,] Searched(Market market, double[,] counts, Search search)
    {
        var clock = Stopwatch.StartNew();
        using var model = new MarketModel(market, counts, integer: true);
        model.AddAll();
        var (solver, gains) = (model.Solver, model.GainOfEachAgent());
        for (int k = 1; k <= market.Agents && clock.Elapsed < search.Time; k++)
        {
            // The sum of the k lowest is the most that k times a level can be, less what each falls short of it.
            var level = solver.MakeNumVar(0, double.PositiveInfinity, "");
            var shortfalls = solver.MakeNumVarArray(market.Agents, 0, double.PositiveInfinity);
            foreach (var (i, gain) in gains.Index()) solver.Add(shortfalls[i] >= level - gain);
            var lowest = (k * level) - shortfalls.Sum();
            solver.Maximize(lowest);

            var found = IntegerProgram.Run(model, market, search.After(clock.Elapsed), isFine: false);
            counts = Fairer(market, counts, found ?? counts);
            solver.Add(lowest >= market.Totals(counts).Order().Take(k).Sum(total => total - model.StartValue));
        }
        return counts;
    }

    /// <summary>The plan that is ahead where the sorted totals first differ, or else the first.</summary>
    private static double[,] Fairer(Market market, double[,] first, double[,] second)
    {
        var leads = market.Totals(second).Order().Zip(market.Totals(first).Order(), (theirs, ours) => theirs - ours);
        return leads.FirstOrDefault(lead => Math.Abs(lead) > SameTotal) > 0 ? second : first;
    }
}
