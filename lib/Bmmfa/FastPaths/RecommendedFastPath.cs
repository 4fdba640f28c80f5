using System.Numerics;
using System.Runtime.CompilerServices;

namespace Bmmfa;

/// <summary>The vectorised twin of <see cref="Recommended"/>. Credit is realised utility.</summary>
internal sealed unsafe class RecommendedFastPath : FastPath
{
    private readonly int? _horizon;
    private readonly Vector<double>* _anchors, _freshEstimates;
    private readonly double* _estimates;
    private double _share;

    public RecommendedFastPath(Batch batch, bool knowsHorizon) : base(batch)
    {
        _horizon = knowsHorizon ? batch.Problem.Horizon : null;
        _anchors = Lanes.PerAgent();
        _estimates = Lanes.PerSlot<double>();
        _freshEstimates = (Vector<double>*)Lanes.PerColumn<double>();
        for (int run = 0; run < Lanes.Runs; run++)
        {
            var random = Streams.Random(batch.Seed, batch.First + run, Purpose.Policy);
            double[] anchors = Balance.FirstAnchors(Lanes.Agents, random);

            // A run that is alone fills every lane.
            for (int i = 0; i < Lanes.Agents; i++)
                _anchors[i] = run == 0 ? new(anchors[i]) : _anchors[i].WithElement(run, anchors[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void PlayRound(int round)
    {
        var pace = new Pace(Lanes.Agents, Lanes.Items, _horizon, round);
        if (pace.Share != _share) AppraiseAllPairs(pace.Share);
        var eta = Weigh(pace);
        if (Lanes.Runs > 1) HandOutSideBySide(eta);
        else HandOutAlone(eta);
        Record(round, creditValues: true);

        Vector<double>* counts = Ledger.Counts, sums = Ledger.Sums, squares = Ledger.Squares;
        Vector<double>* indices = Fresh, estimates = _freshEstimates;
        var share = new Vector<double>(_share);
        for (nint v = 0, vectors = Lanes.Vectors; v < vectors; v++)
            indices[v] = Index(counts[v], sums[v], squares[v], share, out estimates[v]);
        Store(indices, Lanes.Index);
        Store(estimates, _estimates);
    }

    /// <summary>The twin of <see cref="Evidence.Index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Index(
        Vector<double> count, Vector<double> sum, Vector<double> squares, Vector<double> share, out Vector<double> mean)
    {
        var one = Vector<double>.One;
        var inverse = one / (count + new Vector<double>(2));
        var estimate = (sum + one) * inverse;
        var variance = Vector.MaxNative(((squares + one) * inverse) - (estimate * estimate), Vector<double>.Zero);
        var coinVariance = estimate - (estimate * estimate);
        var log = PortableMath.Log(Vector.MaxNative(share * inverse, one));
        var confidence = log * (log + new Vector<double>(4)) * 0.125;
        var reach = confidence * inverse * (variance / coinVariance);
        var half = reach * 0.5;
        mean = estimate;
        return (estimate + half + Vector.SquareRoot((reach * coinVariance) + (half * half))) / (one + reach);
    }

    private void AppraiseAllPairs(double share)
    {
        _share = share;
        Span<double> counts = stackalloc double[Lanes.W], sums = stackalloc double[Lanes.W], squares = stackalloc double[Lanes.W];
        for (int v = 0; v < Lanes.Vectors * Lanes.Agents; v++)
        {
            for (int lane = 0; lane < Lanes.W; lane++) (counts[lane], sums[lane], squares[lane]) = Ledger.Of((v * Lanes.W) + lane);
            ((Vector<double>*)Lanes.Index)[v] = Index(new(counts), new(sums), new(squares), new(share), out ((Vector<double>*)_estimates)[v]);
        }
    }

    /// <summary>The twin of <see cref="Balance.Weigh"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<double> Weigh(Pace pace)
    {
        nint n = Lanes.Agents;
        Vector<double>* utilities = Lanes.Credit, weights = Weights, anchors = _anchors;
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
        Vector<double>* weights = Weights, indices = (Vector<double>*)Lanes.Index, estimates = (Vector<double>*)_estimates;
        var owners = (Vector<long>*)Lanes.Owners;

        // The last winner's weight is lowered while the next item is scored.
        var lastWinner = new Vector<long>(Problem.Nobody);
        var lowered = Vector<double>.Zero;
        for (nint e = 0, m = Lanes.Items; e < m; e++, indices += n, estimates += n)
        {
            Vector<long> agent = default, winner = default;
            Vector<double> best = -Vector<double>.One, winnersWeight = default, winnersEstimate = default;
            for (nint i = 0; i < n; i++, agent += Vector<long>.One)
            {
                var weight = Vector.ConditionalSelect(Vector.Equals(agent, lastWinner), lowered, weights[i]);
                weights[i] = weight;
                var score = weight * indices[i];
                var leads = Vector.GreaterThan(score, best);
                best = Vector.MaxNative(score, best);
                winner = Vector.ConditionalSelect(leads, agent, winner);
                winnersWeight = Vector.ConditionalSelect(leads, weight, winnersWeight);
                winnersEstimate = Vector.ConditionalSelect(leads, estimates[i], winnersEstimate);
            }
            owners[e] = lastWinner = winner;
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
        for (nint first = 0; first < Lanes.Items; first += Lanes.W)
        {
            var indices = (Vector<double>*)(Lanes.Index + (first * n));
            double* estimates = _estimates + (first * n);
            var owners = new Span<long>(Lanes.Owners + first, (int)Math.Min(Lanes.W, Lanes.Items - first));
            var leaders = Leaders(indices);
            for (int lane = 0; lane < owners.Length; lane++)
            {
                if (owners[..lane].Contains(leaders[lane])) leaders = Leaders(indices);
                long winner = owners[lane] = leaders[lane];
                Weights[winner] /= Vector<double>.One + (eta * estimates[(winner * Lanes.W) + lane]);
            }
        }
    }

    /// <summary>For each item of a vector, the first agent with the highest score.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector<long> Leaders(Vector<double>* indices)
    {
        var weights = Weights;
        Vector<long> agent = default, leaders = default;
        var best = -Vector<double>.One;
        for (nint i = 0, n = Lanes.Agents; i < n; i++, agent += Vector<long>.One)
        {
            var score = weights[i] * indices[i];
            leaders = Vector.ConditionalSelect(Vector.GreaterThan(score, best), agent, leaders);
            best = Vector.MaxNative(score, best);
        }
        return leaders;
    }
}
