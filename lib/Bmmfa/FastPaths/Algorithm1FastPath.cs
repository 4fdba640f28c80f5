using System.Numerics;
using System.Runtime.CompilerServices;

namespace Bmmfa;

/// <summary>The vectorised twin of <see cref="Algorithm1"/>. Credit is the paper's u.</summary>
internal sealed unsafe class Algorithm1FastPath(Batch batch, Algorithm1Options options) : FastPath(batch)
{
    private readonly double _cRad = options.CRadFor(batch.Problem), _rate = options.RateFor(batch.Problem);
    private readonly double _ceiling = options.Clip ? 1 : double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void PlayRound(int round)
    {
        // In the first rounds every index met is still 0, so u stays 0.
        if (round < Lanes.Agents) new Span<long>(Lanes.Owners, Lanes.Columns).Fill(round);
        else
        {
            Weigh();
            Choose();
        }
        Record(round, creditValues: false);
        Vector<double>* counts = Ledger.Counts, sums = Ledger.Sums, fresh = Fresh;
        Vector<double> cRad = new(_cRad), ceiling = new(_ceiling);
        for (nint v = 0, vectors = Lanes.Vectors; v < vectors; v++)
        {
            Vector<double> inverse = Vector<double>.One / counts[v], estimate = sums[v] * inverse, width = cRad * inverse;
            fresh[v] = Vector.MinNative(estimate + Vector.SquareRoot(estimate * width) + width, ceiling);
        }
        Store(fresh, Lanes.Index);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh()
    {
        Vector<double>* u = Lanes.Credit, weights = Weights;
        var least = u[0];
        for (nint i = 1; i < Lanes.Agents; i++) least = Vector.MinNative(least, u[i]);
        for (nint i = 0; i < Lanes.Agents; i++) weights[i] = PortableMath.Exp(_rate * (u[i] - least));
    }
}
