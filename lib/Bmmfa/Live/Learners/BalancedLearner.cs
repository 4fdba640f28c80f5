using Bmmfa.Algorithms;
using Bmmfa.Live.History;
using Bmmfa.Numerics;

namespace Bmmfa.Live.Learners;

/// <summary>
/// The recommended policy where agents and items come and go, with an optional memory. With everyone there, prompt
/// ratings and no memory it makes the allocations of <see cref="Recommended"/>.
/// </summary>
internal sealed class BalancedLearner : LiveLearner
{
    // The seed sets the weights up to a billionth apart, and a pair's outstanding ratings cost a turn each.
    private static readonly TieBreak BySeed = new(1e-8, "settled by the seed");
    private static readonly TieBreak InTurn =
        new(100 * Outstanding.Turn, "settled by whose turn it is while ratings are outstanding");

    private readonly int _n, _m;
    private readonly int? _horizon;
    private readonly int? _memory;
    private readonly Evidence[,] _evidence;
    private readonly Outstanding _outstanding;
    private readonly double[] _anchors;
    private readonly HandOut _handOut;

    public BalancedLearner(int founders, Problem problem, int? horizon, int? memory, Random random)
        : base(founders, problem)
    {
        (_n, _m) = (problem.Agents, problem.Items);
        _horizon = horizon;
        _memory = memory;
        _evidence = new Evidence[_n, _m];
        _outstanding = new Outstanding(_n, _m);
        _anchors = [.. Balance.FirstAnchors(founders, random), .. new double[_n - founders]];
        _handOut = new HandOut(problem);
    }

    public override Decision Decide(Availability next)
    {
        var owners = new int[_m];
        Allocate(next, owners, Matrix.Of(_n, _m, next.Allows));
        return new Decision(owners, Matrix.Of(_n, _m, _handOut.Weight), (double[,])_handOut.Indices.Clone())
        {
            TieBreaks = _outstanding.Any ? [BySeed, InTurn] : [BySeed],
        };
    }

    /// <summary>Writes the next round's owners. <paramref name="allowed"/> is null if every pair is.</summary>
    public void Allocate(Availability next, int[] owners, bool[,]? allowed)
    {
        double[] credits = [.. Credits];
        double[] anchors = [.. _anchors];
        LevelNewcomers(credits, next);
        LevelNewcomers(anchors, next);
        var (weights, eta) = Weigh(next, credits, anchors);

        double share = ShareOf(next);
        for (int i = 0; i < _n; i++)
            for (int e = 0; e < _m; e++)
            {
                _handOut.Indices[i, e] = _outstanding.Index(i, e, _evidence[i, e], share, Rounds);
                _handOut.Estimates[i, e] = _evidence[i, e].Estimate;
            }
        _handOut.Run(weights, eta, owners, allowed, next.Keepers);
    }

    protected override void Observe(Availability available, int[] owners, double[] values, double[] worth)
    {
        // Weighing moves the anchors.
        LevelNewcomers(_anchors, available);
        Weigh(available, Credits, _anchors);

        if (_memory is { } memory) Fade(kept: 1 - (1.0 / memory));
        for (int e = 0; e < owners.Length; e++)
        {
            int i = owners[e];
            if (i == Problem.Nobody) continue;
            bool isRated = !double.IsNaN(values[e]);
            worth[e] = isRated ? values[e] : _evidence[i, e].Estimate;
            if (isRated) _evidence[i, e].Add(values[e]);
            _outstanding.Note(i, e, isRated, Rounds);
        }
    }

    private void Fade(double kept)
    {
        for (int i = 0; i < _n; i++)
            for (int e = 0; e < _m; e++)
            {
                _evidence[i, e].Fade(kept);
                _outstanding.Fade(i, e, kept);
            }
    }

    private RoundParameters PaceOf(Availability available) => new(
        Math.Max(available.Present.AsSpan().Count(true), 1),
        Math.Max(available.InService.AsSpan().Count(true), 1),
        _horizon,
        Rounds);

    // What a try teaches is of use only until it fades, so the index looks no further ahead than the memory.
    private double ShareOf(Availability available)
    {
        var pace = PaceOf(available);
        if (_memory is null) return pace.Share;
        return Math.Min(pace.Share, (pace with { Horizon = _memory, Rounds = 0 }).Share);
    }

    /// <summary>
    /// Weighs those who are present and moves their anchors. The others' weights are 1, and decide nothing.
    /// </summary>
    private (double[] Weights, double Eta) Weigh(Availability available, double[] credits, double[] anchors)
    {
        int[] present = [.. Enumerable.Range(0, available.Agents).Where(i => available.Present[i])];
        double[] weights = [.. Enumerable.Repeat(1.0, _n)];
        if (present.Length == 0) return (weights, 0);

        double[] theirCredits = Array.ConvertAll(present, i => credits[i]);
        double[] theirAnchors = Array.ConvertAll(present, i => anchors[i]);
        var theirWeights = new double[present.Length];
        double eta = Balance.Weigh(PaceOf(available), theirCredits, theirAnchors, theirWeights);
        for (int k = 0; k < present.Length; k++)
        {
            anchors[present[k]] = theirAnchors[k];
            weights[present[k]] = theirWeights[k];
        }
        return (weights, eta);
    }
}
