using System.Numerics;
using System.Runtime.CompilerServices;
using Bmmfa.Algorithms;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.FastPaths;

/// <summary>The vectorised twin of <see cref="Recommended"/>.</summary>
internal sealed unsafe class RecommendedFastPath : FastPath
{
    // The 0 and the 1 that Evidence adds to every pair's values.
    private const double Imagined = 2;

    private readonly int? _horizon;
    private readonly Vector<double>* _utilities, _anchors, _weights, _indices, _estimates, _reaches, _freshEstimates;
    private double _share;

    public RecommendedFastPath(Batch batch, bool knowsHorizon) : base(batch, keepsSquares: true, Imagined)
    {
        _horizon = knowsHorizon ? batch.Problem.Horizon : null;
        _utilities = Lanes.PerAgent();
        _anchors = Lanes.PerAgent();
        _weights = Lanes.PerAgent();
        _indices = (Vector<double>*)Lanes.PerSlot<double>();
        _estimates = (Vector<double>*)Lanes.PerSlot<double>();
        _reaches = Lanes.PerVector<double>();
        _freshEstimates = Lanes.PerVector<double>();
        for (int run = 0; run < Lanes.Runs; run++)
        {
            var random = Streams.Borrow(batch.Seed, batch.First + run, Purpose.Policy);
            double[] anchors = Balance.FirstAnchors(Lanes.Agents, random);

            // A run that is alone fills every lane.
            for (int i = 0; i < Lanes.Agents; i++)
                _anchors[i] = run == 0 ? new(anchors[i]) : _anchors[i].WithElement(run, anchors[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void PlayRound(int round)
    {
        var pace = new RoundParameters(Lanes.Agents, Lanes.Items, _horizon, round);
        if (pace.Share != _share) AppraiseAllPairs(pace.Share);
        var eta = Weigh(pace);
        if (Lanes.Runs > 1) HandOutSideBySide(eta);
        else HandOutAlone(eta);
        Ledger.Record(round);
        if (Lanes.Runs > 1)
        {
            Learn(alone: false);
            return;
        }
        Learn(alone: true);
        for (nint i = 0; i < Lanes.Agents; i++) _utilities[i] = new Vector<double>(*(double*)(_utilities + i));
    }

    /// <summary>
    /// Credits the owners and appraises their pairs. Two short loops keep more vectors in flight than one long one.
    /// Each call is compiled for its own constant argument.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Learn(bool alone)
    {
        nint n = Lanes.Agents, vectors = Lanes.Vectors;
        Vector<double>* inverses = Ledger.Inverses, sums = Ledger.Sums, squares = Ledger.Squares;
        Vector<double>* reaches = _reaches, freshEstimates = _freshEstimates;
        var share = new Vector<double>(_share);
        for (nint v = 0; v < vectors; v++)
            reaches[v] = Reach(inverses[v], sums[v], squares[v], share, out freshEstimates[v]);

        Vector<double>* values = Ledger.Values, utilities = _utilities, indices = _indices, estimates = _estimates;
        long* rows = (long*)Lanes.Rows;
        for (nint v = 0; v < vectors; v++, indices += n, estimates += n, rows += Lanes.W)
        {
            var index = Index(freshEstimates[v], reaches[v]);
            OwnerEntries.Credit(utilities, rows, values + v, fromBlock: false, alone);
            OwnerEntries.Write(estimates, rows, freshEstimates[v]);
            OwnerEntries.Write(indices, rows, index);
        }
    }

    /// <summary>The twin of the first part of <see cref="Evidence.Index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Reach(
        Vector<double> inverse, Vector<double> sum, Vector<double> squares, Vector<double> share,
        out Vector<double> mean)
    {
        var one = Vector<double>.One;
        var estimate = (sum + one) * inverse;
        var variance = Vector.MaxNative(((squares + one) * inverse) - (estimate * estimate), Vector<double>.Zero);
        var coinVariance = estimate - (estimate * estimate);
        var log = PortableMath.Log(Vector.MaxNative(share * inverse, one));
        var confidence = log * (log + new Vector<double>(4)) * 0.125;
        mean = estimate;
        return confidence * inverse * (variance / coinVariance);
    }

    /// <summary>The twin of the last part of <see cref="Evidence.Index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Index(Vector<double> estimate, Vector<double> reach)
    {
        var coinVariance = estimate - (estimate * estimate);
        var half = reach * 0.5;
        var root = Vector.SquareRoot((reach * coinVariance) + (half * half));
        var wilson = (estimate + half + root) / (Vector<double>.One + reach);
        var room = Vector<double>.One - estimate;
        var nearTheTop = Vector<double>.One - (room * PortableMath.Exp(-half / room));
        return Vector.MaxNative(wilson, nearTheTop);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AppraiseAllPairs(double share)
    {
        _share = share;
        var shares = new Vector<double>(share);
        var imagined = new Vector<double>(Imagined);
        var untriedReach = Reach(Vector<double>.One / imagined, default, default, shares, out var untriedEstimate);
        Vector<double>* estimates = _estimates, indices = _indices;
        int rows = Lanes.Vectors * Lanes.Agents;

        // As in Learn, a first loop finds the reaches. It leaves them in place of the indices.
        for (int row = 0; row < rows; row++)
        {
            Ledger.Read(row, out var counts, out var sums, out var squares);
            var inverse = Vector<double>.One / (counts + imagined);
            if (counts == Vector<double>.Zero) (indices[row], estimates[row]) = (untriedReach, untriedEstimate);
            else indices[row] = Reach(inverse, sums, squares, shares, out estimates[row]);
        }
        for (int row = 0; row < rows; row++) indices[row] = Index(estimates[row], indices[row]);
    }

    /// <summary>The twin of <see cref="Balance.Weigh"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<double> Weigh(RoundParameters pace)
    {
        nint n = Lanes.Agents;
        Vector<double>* utilities = _utilities, weights = _weights, anchors = _anchors;
        Vector<double> least = utilities[0], total = utilities[0];
        for (nint i = 1; i < n; i++)
        {
            least = Vector.MinNative(least, utilities[i]);
            total += utilities[i];
        }
        var eta = new Vector<double>(pace.Step) / (total + new Vector<double>(n));

        var logs = weights;
        var top = new Vector<double>(double.NegativeInfinity);
        for (nint i = 0; i < n; i++)
        {
            logs[i] = anchors[i] - (eta * (utilities[i] - least));
            top = Vector.MaxNative(top, logs[i]);
        }

        double drift = pace.Drift;
        for (nint i = 0; i < n; i++)
        {
            var log = logs[i] - top;
            anchors[i] += drift * (Vector.MaxNative(log, new Vector<double>(Balance.LeastAnchor)) - anchors[i]);
            weights[i] = PortableMath.Exp(log);
        }
        return eta;
    }

    /// <summary>The twin of <see cref="HandOut.Run"/>, where a vector is one item in several runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandOutSideBySide(Vector<double> eta)
    {
        nint n = Lanes.Agents;
        Vector<double>* weights = _weights, indices = _indices, estimates = _estimates;
        var nextRow = new Vector<long>(Lanes.RowOf(1));

        // The last winner's weight is lowered while the next item is scored.
        var lastWinner = new Vector<long>(Problem.Nobody);
        var lowered = Vector<double>.Zero;
        var end = Lanes.Rows + Lanes.Items;
        for (var rows = Lanes.Rows; rows < end; rows++, indices += n, estimates += n)
        {
            Vector<long> row = default, winner = default;
            Vector<double> best = -Vector<double>.One, winnersWeight = default, winnersEstimate = default;
            for (nint i = 0; i < n; i++, row += nextRow)
            {
                var weight = Vector.ConditionalSelect(Vector.Equals(row, lastWinner), lowered, weights[i]);
                weights[i] = weight;
                var score = weight * indices[i];
                var leads = Vector.GreaterThan(score, best);
                best = Vector.MaxNative(score, best);
                winner = Vector.ConditionalSelect(leads, row, winner);
                winnersWeight = Vector.ConditionalSelect(leads, weight, winnersWeight);
                winnersEstimate = Vector.ConditionalSelect(leads, estimates[i], winnersEstimate);
            }
            *rows = lastWinner = winner;
            lowered = winnersWeight / (Vector<double>.One + (eta * winnersEstimate));
        }
    }

    /// <summary>
    /// The twin of <see cref="HandOut.Run"/>, where a vector is several items of one run. Weights only fall, so an
    /// item's leader stays its leader unless that agent has just won another item of the vector.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void HandOutAlone(Vector<double> eta)
    {
        nint n = Lanes.Agents;
        for (int v = 0; v < Lanes.Vectors; v++)
        {
            Vector<double>* indices = _indices + (v * n), estimates = _estimates + (v * n);
            var winners = new Vector<long>(Problem.Nobody);
            var leaders = Leaders(indices);
            for (int lane = 0, e = v * Lanes.W; lane < Lanes.W && e < Lanes.Items; lane++, e++)
            {
                if (Vector.EqualsAny(winners, new Vector<long>(leaders[lane]))) leaders = Leaders(indices);
                winners = Vector.ConditionalSelect(Vector.Equals(Vector<long>.Indices, new(lane)), leaders, winners);
                int winner = (int)leaders[lane];
                Lanes.SetOwner(run: 0, e, winner);
                _weights[winner] /= Vector<double>.One + (eta * ((double*)(estimates + winner))[lane]);
            }
        }
    }

    /// <summary>For each item of a vector, the first agent with the highest score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<long> Leaders(Vector<double>* indices)
    {
        var weights = _weights;
        Vector<long> agent = default, leaders = default, one = Vector<long>.One;
        var best = -Vector<double>.One;
        for (nint i = 0, n = Lanes.Agents; i < n; i++, agent += one)
        {
            var score = weights[i] * indices[i];
            leaders = Vector.ConditionalSelect(Vector.GreaterThan(score, best), agent, leaders);
            best = Vector.MaxNative(score, best);
        }
        return leaders;
    }
}
