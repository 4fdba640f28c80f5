using System.Diagnostics;
using Bmmfa.Model;
using Bmmfa.Numerics;
using Google.OrTools.LinearSolver;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// How hard to look for a better plan than the rounded LP solution. A node limit gives the same answer on every run; a
/// time limit may not.
/// </summary>
internal sealed record Search(int MostPairs, TimeSpan? Time = null, int Nodes = -1)
{
    public static Search None { get; } = new(0);

    public static Search Within(TimeSpan? limit)
    {
        var time = limit ?? TimeSpan.FromSeconds(5);
        Require.That(time >= TimeSpan.Zero, $"A time limit cannot be negative, but it is {time}.");
        return time == TimeSpan.Zero ? None : new(100_000, time);
    }

    public Search After(TimeSpan spent) => this with { Time = Time - spent };
}

/// <summary>The whole-number optimum of a <see cref="Market"/>, or a bracket around it.</summary>
internal static class IntegerProgram
{
    /// <summary>SCIP may not tell apart two plans whose values are closer than this.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>The second look makes the largest value about 2^13, and so the tolerances that much finer.</summary>
    private const int Doublings = 13;

    /// <summary>
    /// Five decimals, and the fractions that scales of ratings give. Both steps exceed the tolerance.
    /// </summary>
    private static readonly double[] CommonDenominators = [100_000, 151_200];

    public static (double[,] Counts, Bracket Value) Solve(Market market, double[,] fractional, Search search)
    {
        var counts = Round(market, fractional);
        double ceiling = market.Totals(fractional).Min();
        var value = Between(market, counts, ceiling);
        if (value.IsExact || market.Values.Length > search.MostPairs) return (counts, value);

        var clock = Stopwatch.StartNew();
        (counts, double gap) = Improve(market, market, counts, search, isFine: false);
        double lower = market.Totals(counts).Min();
        if (gap >= Tolerance) return (counts, Between(market, counts, Math.Min(ceiling, lower + gap)));

        ceiling = Math.Min(ceiling, lower + (2 * Tolerance));
        value = Between(market, counts, ceiling);
        return value.IsExact ? (counts, value) : LookCloser(market, counts, ceiling, search.After(clock.Elapsed));
    }

    /// <summary>If all values are whole steps, so is the optimum, and a gap of less than a step is none.</summary>
    private static Bracket Between(Market market, double[,] counts, double upper)
    {
        double lower = market.Totals(counts).Min();
        bool AreWholeSteps(double denominator) => market.Values.Cast<double>().All(value =>
            Math.Abs((value * denominator) - Math.Round(value * denominator)) <= 1e-14 * value * denominator);
        bool isClosed = upper - lower <= 3 * Tolerance && CommonDenominators.Any(AreWholeSteps);
        return Bracket.Of(lower, isClosed ? lower : upper);
    }

    /// <summary>Searches again in finer units. A value above the ceiling counts for no more than the ceiling.</summary>
    private static (double[,] Counts, Bracket Value) LookCloser(
        Market market, double[,] counts, double ceiling, Search search)
    {
        int doublings = Doublings - Math.ILogB(Math.Min(ceiling, market.Values.Cast<double>().Max()));
        var magnified = market.With(value => Math.ScaleB(Math.Min(value, ceiling), doublings));
        (counts, double gap) = Improve(market, magnified, counts, search, isFine: true);
        double upper = market.Totals(counts).Min() + Math.ScaleB(gap, -doublings);
        return (counts, Bracket.Of(market.Totals(counts).Min(), Math.Min(ceiling, upper)));
    }

    /// <summary>
    /// The better of these counts and SCIP's, and how far its bound lies above them. Both are in the units of
    /// <paramref name="posed"/>, the market as SCIP is given it.
    /// </summary>
    private static (double[,] Counts, double Gap) Improve(
        Market market, Market posed, double[,] counts, Search search, bool isFine)
    {
        // A worthless pair has no variable, so the model could never take back what it started with there.
        using var model = new MarketModel(posed, posed.WithoutWorthless(counts), integer: true);
        model.AddAll();
        if (Run(model, market, search, isFine) is not { } found) return (counts, double.PositiveInfinity);
        market.HandOutRest(found);
        if (market.Totals(found).Min() > market.Totals(counts).Min()) counts = found;
        double bound = model.StartValue + model.Solver.Objective().BestBound();
        return (counts, Math.Max(0, bound - posed.Totals(counts).Min()));
    }

    /// <summary>The best counts that SCIP finds for the model, or null if it finds none that are feasible.</summary>
    public static double[,]? Run(MarketModel model, Market market, Search search, bool isFine)
    {
        if (search.Time is { } time) model.Solver.SetTimeLimit(Math.Max(1, (long)Math.Ceiling(time.TotalMilliseconds)));
        model.Solver.SetSolverSpecificParametersAsString(string.Join('\n',
            "misc/catchctrlc = FALSE",
            FormattableString.Invariant($"limits/totalnodes = {search.Nodes}"),
            "separating/maxroundsroot = 3",
            "separating/maxrounds = 0"));
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (isFine) parameters.SetDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, 1e-9);
        var status = OrTools.Solve(model.Solver, parameters);
        if (status is not (Solver.ResultStatus.OPTIMAL or Solver.ResultStatus.FEASIBLE)) return null;

        // The solver works to a tolerance, so its answer is checked.
        var found = model.Amounts();
        var (stock, room) = market.Slack(found);
        return stock.Min() >= 0 && room.Cast<double>().Min() >= 0 ? found : null;
    }

    /// <summary>Rounds down, and then lets whoever is worst off pick from what is left, one copy at a time.</summary>
    public static double[,] Round(Market market, double[,] fractional)
    {
        var counts = Matrix.Of(market.Agents, market.Items, (i, e) => Math.Floor(fractional[i, e]));
        var (stock, room) = market.Slack(counts);
        double[] totals = market.Totals(counts);
        int[] spare = [.. Enumerable.Range(0, market.Items).Where(e => stock[e] >= 1)];
        var pickers = new PriorityQueue<int, (double, int)>(totals.Select((total, i) => (i, (total, i))));
        while (pickers.TryDequeue(out int i, out _))
        {
            StoppableWork.ThrowIfStopped();

            // A copy that the LP gave this agent a part of comes first: it is the one that the others miss least.
            int e = spare.Where(e => stock[e] >= 1 && room[i, market.Category(e)] >= 1)
                .Where(e => market.Allows(i, e) && market.Values[i, e] > 0)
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
