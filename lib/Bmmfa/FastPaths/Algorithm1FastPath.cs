using System.Numerics;
using System.Runtime.CompilerServices;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.FastPaths;

/// <summary>The vectorised twin of <see cref="Algorithm1"/>.</summary>
internal sealed unsafe class Algorithm1FastPath : FastPath
{
    private readonly double _cRad, _rate;
    private readonly Vector<double>* _u, _weights, _ucbs, _ceilings;

    public Algorithm1FastPath(Batch batch, Algorithm1Options options) : base(batch)
    {
        _cRad = options.CRadFor(batch.Problem);
        _rate = options.RateFor(batch.Problem);
        _u = Lanes.PerAgent();
        _weights = Lanes.PerAgent();
        _ucbs = (Vector<double>*)Lanes.PerSlot<double>();

        // Columns of padding keep a ceiling of 0, so they add nothing to u.
        _ceilings = Lanes.PerVector<double>();
        new Span<double>(_ceilings, Lanes.Items * Lanes.Runs).Fill(options.Clip ? 1 : double.PositiveInfinity);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void PlayRound(int round)
    {
        // In the first rounds every UCB met is still 0, so u stays 0.
        if (round < Lanes.Agents) new Span<long>(Lanes.Rows, Lanes.Vectors * Lanes.W).Fill(Lanes.RowOf(round));
        else
        {
            Weigh();
            HighestScores.Choose(Lanes, _weights, _ucbs);                 // line 7
        }
        Ledger.Record(round);
        if (Lanes.Runs > 1)
        {
            Learn(alone: false);
            return;
        }
        Learn(alone: true);
        for (nint i = 0; i < Lanes.Agents; i++) _u[i] = new Vector<double>(*(double*)(_u + i));
    }

    /// <summary>Lines 9 and 10. Each call is compiled for its own constant argument.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Learn(bool alone)
    {
        nint n = Lanes.Agents;
        Vector<double>* inverses = Ledger.Inverses, sums = Ledger.Sums, ceilings = _ceilings, u = _u, ucbs = _ucbs;
        long* rows = (long*)Lanes.Rows;
        var cRad = new Vector<double>(_cRad);
        for (nint v = 0, vectors = Lanes.Vectors; v < vectors; v++, ucbs += n, rows += Lanes.W)
        {
            var inverse = inverses[v];
            var estimate = sums[v] * inverse;
            var width = cRad * inverse;
            var ucb = Vector.MinNative(estimate + Vector.SquareRoot(estimate * width) + width, ceilings[v]);
            OwnerEntries.Credit(u, rows, ucbs, fromBlock: true, alone);
            OwnerEntries.Write(ucbs, rows, ucb);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Weigh()
    {
        nint n = Lanes.Agents;
        Vector<double>* u = _u, weights = _weights;
        var rate = new Vector<double>(_rate);
        var least = u[0];
        for (nint i = 1; i < n; i++) least = Vector.MinNative(least, u[i]);
        for (nint i = 0; i < n; i++) weights[i] = PortableMath.Exp(rate * (u[i] - least));
    }
}
