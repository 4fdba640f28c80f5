using System.Numerics;
using System.Runtime.CompilerServices;
using Bmmfa.Algorithms;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.FastPaths;

/// <summary>
/// The vectorised twin of <see cref="HeadStart"/>, where a vector is one item in several runs. A run that is alone
/// has none, since its debts would be multiplied in another order.
/// </summary>
internal sealed unsafe class HeadStartFastPath : FastPath
{
    private readonly Problem _problem;
    private readonly Vector<double>* _utilities, _weights, _indices;

    public HeadStartFastPath(Batch batch) : base(batch)
    {
        _problem = batch.Problem;
        _utilities = Lanes.PerAgent();
        _weights = Lanes.PerAgent();
        _indices = (Vector<double>*)Lanes.PerSlot<double>();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void PlayRound(int round)
    {
        int n = Lanes.Agents, m = Lanes.Items;
        double h = HeadStart.RoundsLeft(_problem, round), c = HeadStart.Size(_problem, round);

        var balances = _weights;
        var least = new Vector<double>(double.PositiveInfinity);
        for (int i = 0; i < n; i++)
        {
            balances[i] = _utilities[i] - Appraise(i, h, c);
            least = Vector.MinNative(least, balances[i]);
        }
        for (int i = 0; i < n; i++) _weights[i] = PortableMath.Exp((least - balances[i]) / (m * c));
        HighestScores.Choose(Lanes, _weights, _indices);

        Ledger.Record(round);
        for (int e = 0; e < m; e++)
            OwnerEntries.Credit(_utilities, (long*)(Lanes.Rows + e), Ledger.Values + e, fromBlock: false, alone: false);
    }

    /// <summary>Writes the agent's indices, and returns the agent's debt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<double> Appraise(int agent, double h, double c)
    {
        int n = Lanes.Agents, m = Lanes.Items;
        Vector<double> logarithms = default, one = Vector<double>.One, size = new(c), left = new(h);
        for (int first = 0; first < m; first += HeadStart.FactorsPerLogarithm)
        {
            var product = one;
            int end = Math.Min(first + HeadStart.FactorsPerLogarithm, m);
            for (int row = (first * n) + agent; row < end * n; row += n)
            {
                Ledger.Read(row, out var counts, out var sums, out _);
                var inverse = one / (counts + size);
                _indices[row] = (sums + size) * inverse;
                product *= one + (left * inverse);
            }
            logarithms += PortableMath.Log(product);
        }
        return 2 * c * logarithms;
    }
}
