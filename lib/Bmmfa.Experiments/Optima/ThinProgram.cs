using Bmmfa.Numerics;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// A long, thin <see cref="Market"/> with its caps left out. The agents whom a stage holds use up all that they value,
/// so the next stage is a <see cref="ThinMarket"/> of the other agents and of what is left.
/// </summary>
internal sealed class ThinProgram(Market market) : IMaxMinProgram
{
    /// <summary>Up to this many agents and items, the whole LP takes a second or two.</summary>
    private const int LongestWhole = 5000;

    private readonly double[,] _amounts = new double[market.Agents, market.Items];
    private int[] _rising = [.. Enumerable.Range(0, market.Agents)];

    public static bool Suits(Market market) => Math.Max(market.Agents, market.Items) > LongestWhole;

    public (double Level, double[] Duals) Solve()
    {
        foreach (int i in _rising) Matrix.Row(_amounts, i).Clear();
        double[] left = [.. market.Slack(_amounts).Stock.Select(stock => Math.Max(0, stock))];
        var values = Matrix.Of(_rising.Length, market.Items, (k, e) =>
            market.Allows(_rising[k], e) ? market.Values[_rising[k], e] * left[e] : 0);
        var duals = new double[market.Agents];
        int[] unserved = [.. _rising.Where((_, k) => !Matrix.Row(values, k).ContainsAnyExcept(0))];
        foreach (int i in unserved) duals[i] = 1.0 / unserved.Length;
        if (unserved.Length > 0) return (0, duals);

        var solved = ThinMarket.Solve(values);
        foreach (var (k, i) in _rising.Index())
        {
            duals[i] = solved.Duals[k];
            for (int e = 0; e < market.Items; e++)
                if (values[k, e] > 0) _amounts[i, e] = solved.Shares[k, e] * left[e];
        }
        double[] totals = market.Totals(_amounts);
        return (_rising.Min(i => totals[i]), duals);
    }

    public void RaiseOnly(IReadOnlyList<int> agents) => _rising = [.. agents];

    public double[,] Amounts()
    {
        var amounts = (double[,])_amounts.Clone();
        market.HandOutRest(amounts);
        return amounts;
    }

    public void Dispose() { }
}
