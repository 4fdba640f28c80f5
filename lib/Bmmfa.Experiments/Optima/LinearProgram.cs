using Bmmfa.Model;
using Bmmfa.Numerics;
using Google.OrTools.LinearSolver;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// The fractional optimum of a <see cref="Market"/>. A large one starts from a few likely pairs, and adds those that
/// the duals price as gainful.
/// </summary>
internal sealed class LinearProgram : IMaxMinProgram
{
    private const int MostPairsAtOnce = 2000;
    private const double Tolerance = 1e-10;

    private readonly Market _market;
    private readonly MarketModel _model;

    public LinearProgram(Market market)
    {
        _market = market;
        _model = new MarketModel(market, new double[market.Agents, market.Items], integer: false);
        if (market.Values.Length <= MostPairsAtOnce) _model.AddAll();
        else AddLikelyPairs(_model, market);
    }

    public (double Level, double[] Duals) Solve()
    {
        for (int pass = 1; ; pass++)
        {
            // Among many equal values the duals wander, and it is quicker to take every pair.
            if (pass == 8 && _market.Values.Length <= 100 * MostPairsAtOnce) _model.AddAll();
            SolveExactly(_model.Solver);
            var duals = _model.Duals();
            double level = _model.Solver.Objective().Value();
            if (AddGainfulPairs(_model, _market, duals)) continue;
            return (level, [.. duals.Agents.Select(dual => Math.Max(0, dual))]);
        }
    }

    public void RaiseOnly(IReadOnlyList<int> agents) => _model.RaiseOnly(agents);

    public double[,] Amounts()
    {
        var amounts = _model.Amounts();
        _market.HandOutRest(amounts);
        return amounts;
    }

    public void Dispose() => _model.Dispose();

    public static void SolveExactly(Solver solver)
    {
        // Without presolve, GLOP starts again from its last basis when variables are added.
        solver.SetSolverSpecificParametersAsString(
            "use_preprocessing: false primal_feasibility_tolerance: 1e-10 dual_feasibility_tolerance: 1e-10");
        var status = OrTools.Solve(solver);
        if (status != Solver.ResultStatus.OPTIMAL)
        {
            solver.SetSolverSpecificParametersAsString("use_preprocessing: true use_scaling: false");
            status = OrTools.Solve(solver);
        }
        if (status != Solver.ResultStatus.OPTIMAL) throw new InvalidOperationException($"The LP solver stopped with the status {status}.");
    }

    /// <summary>Adds each item's and each agent's most gainful missing pair, and tells whether there was any.</summary>
    private static bool AddGainfulPairs(MarketModel model, Market market, Prices duals)
    {
        var forItem = new (double Gain, int Agent, int Item)[market.Items];
        var forAgent = new (double Gain, int Agent, int Item)[market.Agents];
        for (int i = 0; i < market.Agents; i++)
            for (int e = 0; e < market.Items; e++)
            {
                double gain = model.Gain(duals, i, e);
                if (gain <= Tolerance || !model.CanAdd(i, e)) continue;
                if (gain > forItem[e].Gain) forItem[e] = (gain, i, e);
                if (gain > forAgent[i].Gain) forAgent[i] = (gain, i, e);
            }
        var found = forItem.Concat(forAgent).Where(pair => pair.Gain > 0).ToList();
        foreach (var (_, i, e) in found) model.Add(i, e);
        return found.Count > 0;
    }

    /// <summary>Guesses the duals by multiplicative weights, and adds the pairs that are best under them.</summary>
    private static void AddLikelyPairs(MarketModel model, Market market)
    {
        double[][] values = Matrix.Rows(market.AllowedValues());
        double[] weights = [.. values.Select(row => 1 / Math.Max(row.Sum(), Tolerance))], prices = new double[market.Items];
        var owners = new int[market.Items];
        for (int step = 1; step <= 200; step++)
        {
            StoppableWork.ThrowIfStopped();
            Array.Clear(prices);
            for (int i = 0; i < market.Agents; i++)
                for (int e = 0; e < market.Items; e++)
                    if (weights[i] * values[i][e] > prices[e]) (prices[e], owners[e]) = (weights[i] * values[i][e], i);
            var totals = new double[market.Agents];
            for (int e = 0; e < market.Items; e++) totals[owners[e]] += values[owners[e]][e] * market.Supply[e];
            double average = Math.Max(totals.Average(), Tolerance);
            double rate = 0.3 * Math.Pow(0.97, step);
            for (int i = 0; i < market.Agents; i++)
                weights[i] *= Math.Exp(rate * Math.Max(-1, 1 - (totals[i] / average)));
        }

        // Ties rotate, so that equal agents start with different items.
        static IEnumerable<int> Best(int count, int start, Func<int, double> score) =>
            Enumerable.Range(start, count).Select(k => k % count).OrderByDescending(score).Take(3);
        for (int e = 0; e < market.Items; e++)
            foreach (int i in Best(market.Agents, e, i => weights[i] * values[i][e])) model.Add(i, e);
        for (int i = 0; i < market.Agents; i++)
            foreach (int e in Best(market.Items, i, e => values[i][e] / Math.Max(prices[e], Tolerance)))
                model.Add(i, e);
    }
}
