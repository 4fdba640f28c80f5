using Google.OrTools.LinearSolver;

namespace Bmmfa.Experiments;

/// <summary>How hard to look for a better plan than the rounded LP solution. A node limit gives the same answer on every run; a time limit may not.</summary>
internal sealed record Search(int MostPairs, TimeSpan? Time = null, int Nodes = -1)
{
    public static Search None { get; } = new(0);

    public static Search Within(TimeSpan? limit)
    {
        var time = limit ?? TimeSpan.FromSeconds(5);
        Require.That(time >= TimeSpan.Zero, $"A time limit cannot be negative, but it is {time}.");
        return time == TimeSpan.Zero ? None : new(100_000, time);
    }
}

/// <summary>The whole-number optimum of a <see cref="Market"/>, or a bracket around it.</summary>
internal static class IntegerProgram
{
    public static (double[,] Counts, Bracket Value) Solve(Market market, double[,] fractional, Search search)
    {
        var counts = Round(market, fractional);
        var value = Bracket.Of(market.Totals(counts).Min(), market.Totals(fractional).Min());
        if (value.IsExact || market.Values.Length > search.MostPairs) return (counts, value);

        using var model = new MarketModel(market, counts, integer: true);
        model.AddAll();
        if (search.Time is { } time) model.Solver.SetTimeLimit((long)Math.Ceiling(time.TotalMilliseconds));
        model.Solver.SetSolverSpecificParametersAsString(FormattableString.Invariant($"misc/catchctrlc = FALSE\nlimits/totalnodes = {search.Nodes}\nseparating/maxroundsroot = 3\nseparating/maxrounds = 0"));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        var status = OrTools.Solve(model.Solver, parameters);
        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE)) return (counts, value);

        // The solver works to a tolerance, so its answer is checked and valued afresh.
        var found = model.Amounts();
        var (stock, room) = market.Slack(found);
        if (stock.Min() < 0 || room.Cast<double>().Min() < 0) return (counts, value);
        market.HandOutRest(found);
        if (market.Totals(found).Min() > value.Lower) counts = found;
        double lower = market.Totals(counts).Min(), bound = Math.Min(value.Upper, model.StartValue + model.Solver.Objective().BestBound());
        return (counts, Bracket.Of(lower, status == Solver.ResultStatus.OPTIMAL && bound - lower < 1e-6 ? lower : bound));
    }

    /// <summary>Rounds down, and then lets whoever is worst off pick from what is left, one copy at a time.</summary>
    private static double[,] Round(Market market, double[,] fractional)
    {
        var counts = Matrix.Of(market.Agents, market.Items, (i, e) => Math.Floor(fractional[i, e]));
        var (stock, room) = market.Slack(counts);
        double[] totals = market.Totals(counts);
        int[] spare = [.. Enumerable.Range(0, market.Items).Where(e => stock[e] >= 1)];
        var pickers = new PriorityQueue<int, (double, int)>(totals.Select((total, i) => (i, (total, i))));
        while (pickers.TryDequeue(out int i, out _))
        {
            Work.ThrowIfStopped();

            // A copy that the LP gave this agent a part of comes first: it is the one that the others miss least.
            int e = spare.Where(e => stock[e] >= 1 && room[i, market.Category(e)] >= 1 && market.Allows(i, e) && market.Values[i, e] > 0)
                .OrderByDescending(e => (fractional[i, e] > counts[i, e], market.Values[i, e])).FirstOrDefault(-1);
            if (e < 0) continue;
            counts[i, e]++;
            stock[e]--;
            room[i, market.Category(e)]--;
            pickers.Enqueue(i, (totals[i] += market.Values[i, e], i));
        }
        market.HandOutRest(counts);
        return counts;
    }
}
