using System.Numerics;
using System.Runtime.CompilerServices;

namespace Bmmfa;

/// <summary>The vectorised twin of <see cref="Recommended"/>. Credit is realised utility.</summary>
internal sealed unsafe class RecommendedKernel : Kernel
{
    private readonly Pace _pace;
    private readonly int[][] _orders;
    private readonly Vector<double>* _anchors;

    public RecommendedKernel(Batch batch, bool knowsHorizon) : base(batch)
    {
        _pace = new Pace(batch.Problem, knowsHorizon);
        _orders = [.. Enumerable.Range(0, Lanes.Runs).Select(run => Permutation.Of(Lanes.Agents, Streams.Random(batch.Seed, batch.First + run, Purpose.Policy)))];
        _anchors = Lanes.PerAgent();
        for (int i = 0; i < Lanes.Agents; i++) Weights[i] = Vector<double>.One;
        IndexAllPairs();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void PlayRound(int round)
    {
        Choose();
        Record(round, creditValues: true);
        Vector<double>* counts = Ledger.Counts, sums = Ledger.Sums, squares = Ledger.Squares, fresh = Fresh;
        Vector<double> one = Vector<double>.One, share = new(_pace.Share);
        for (nint v = 0, vectors = Lanes.Vectors; v < vectors; v++)
        {
            Vector<double> inverse = one / (counts[v] + new Vector<double>(2)), mean = (sums[v] + one) * inverse;
            var variance = Vector.MaxNative(((squares[v] + one) * inverse) - (mean * mean), Vector<double>.Zero);
            var log = PortableMath.Log(Vector.MaxNative(share * inverse, one));
            fresh[v] = mean + Vector.SquareRoot(variance * inverse * (log + (log * log * 0.125)));
        }
        StoreIndices();
        if (_pace.EndRound()) IndexAllPairs();
        Reweigh();
    }

    private void IndexAllPairs()
    {
        for (int run = 0; run < Lanes.Runs; run++)
            for (int i = 0; i < Lanes.Agents; i++)
                for (int e = 0; e < Lanes.Items; e++)
                {
                    var (count, sum, squares) = Ledger.Of(Lanes.Slot(run, i, e));
                    Lanes.Index[Lanes.Slot(run, i, e)] = Recommended.NudgedIndexOf(count, sum, squares, _pace.Share, _orders[run], i, e);
                }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reweigh()
    {
        Vector<double>* utility = Lanes.Credit, weights = Weights, anchors = _anchors;
        Vector<double> least = utility[0], total = utility[0], top = new(double.NegativeInfinity);
        for (nint i = 1; i < Lanes.Agents; i++) (least, total) = (Vector.MinNative(least, utility[i]), total + utility[i]);
        var eta = new Vector<double>(_pace.Step) / (total + new Vector<double>(Lanes.Agents));
        for (nint i = 0; i < Lanes.Agents; i++) top = Vector.MaxNative(top, weights[i] = anchors[i] - (eta * (utility[i] - least)));
        for (nint i = 0; i < Lanes.Agents; i++)
        {
            var log = weights[i] - top;
            anchors[i] += _pace.Drift * (Vector.MaxNative(log, new Vector<double>(Pace.LeastAnchor)) - anchors[i]);
            weights[i] = PortableMath.Exp(log);
        }
    }
}
