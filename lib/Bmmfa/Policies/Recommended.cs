namespace Bmmfa;

/// <summary>
/// The recommended policy. Like Algorithm 1 it maximises the sum of weight × index, but the index is narrower and follows
/// each pair's variance, and the weights balance realised utility. Nothing about it is proved; docs/recommended-policy.md has the evidence.
/// </summary>
internal sealed class Recommended : IScoringLearner
{
    private readonly int _n, _m;
    private readonly int[] _order;
    private readonly double[,] _count, _sum, _squares, _index, _score;
    private readonly double[] _utility, _anchor, _weight;
    private readonly AllocationSolver _solver;
    private readonly Pace _pace;

    public Recommended(Problem problem, bool knowsHorizon, Random random)
    {
        (_n, _m) = (problem.Agents, problem.Items);
        _order = Permutation.Of(_n, random);
        (_count, _sum, _squares, _index, _score) = (new double[_n, _m], new double[_n, _m], new double[_n, _m], new double[_n, _m], new double[_n, _m]);
        (_utility, _anchor, _weight) = (new double[_n], new double[_n], new double[_n]);
        _solver = new AllocationSolver(problem);
        _pace = new Pace(problem, knowsHorizon);
        Array.Fill(_weight, 1);
        IndexAllPairs();
    }

    public bool InFirstRounds => false;

    /// <summary>
    /// A MOSS-style index from N values, their sum and the sum of their squares. One imagined 0 and one imagined 1 keep the variance positive.
    /// The bonus vanishes once the pair has had its share of the rounds. The squared logarithm guards pairs with few values in a long run,
    /// where giving up on a good one too soon would cost a multiple of T.
    /// </summary>
    private static double IndexOf(double count, double sum, double squares, double share)
    {
        double inverse = 1 / (count + 2), mean = (sum + 1) * inverse, variance = ((squares + 1) * inverse) - (mean * mean);
        double log = PortableMath.Log(Math.Max(share * inverse, 1));
        return mean + Math.Sqrt(Math.Max(variance, 0) * inverse * (log + (log * log * 0.125)));
    }

    /// <summary>
    /// <see cref="IndexOf"/>, times a factor from 1 to 2 if the pair is untried.
    /// Were those indices all equal, whoever is behind would get every item in the early rounds.
    /// </summary>
    public static double NudgedIndexOf(double count, double sum, double squares, double share, int[] order, int agent, int item) =>
        IndexOf(count, sum, squares, share) * (count == 0 ? 1 + ((double)((order[agent] + item) % order.Length) / order.Length) : 1);

    public double Weight(int agent) => _weight[agent];

    public double Index(int agent, int item) => _index[agent, item];

    public void Allocate(int round, int[] owners)
    {
        for (int i = 0; i < _n; i++)
            for (int e = 0; e < _m; e++)
                _score[i, e] = _weight[i] * _index[i, e];
        _solver.Maximise(_score, owners);
    }

    public void Observe(int[] owners, double[] values)
    {
        for (int e = 0; e < _m; e++)
        {
            var (i, value) = (owners[e], values[e]);
            if (i == Problem.Nobody) continue;

            // A live rating that never arrived teaches nothing, and the agent is credited with the pair's estimate.
            _utility[i] += double.IsNaN(value) ? (_sum[i, e] + 1) / (_count[i, e] + 2) : value;
            if (!double.IsNaN(value)) _index[i, e] = IndexOf(++_count[i, e], _sum[i, e] += value, _squares[i, e] += value * value, _pace.Share);
        }
        if (_pace.EndRound()) IndexAllPairs();
        Reweigh();
    }

    private void IndexAllPairs()
    {
        for (int i = 0; i < _n; i++)
            for (int e = 0; e < _m; e++)
                _index[i, e] = NudgedIndexOf(_count[i, e], _sum[i, e], _squares[i, e], _pace.Share, _order, i, e);
    }

    /// <summary>
    /// ln weight = anchor − η·(lead over the worst-off agent). The anchor is a running average of ln weight: it takes over the lasting
    /// differences between agents, which exponential weights alone can hold only by leaving the utilities apart.
    /// </summary>
    private void Reweigh()
    {
        double least = double.PositiveInfinity, total = 0, top = double.NegativeInfinity;
        foreach (double utility in _utility) (least, total) = (Math.Min(least, utility), total + utility);
        double eta = _pace.Step / (total + _n);
        for (int i = 0; i < _n; i++) top = Math.Max(top, _weight[i] = _anchor[i] - (eta * (_utility[i] - least)));
        for (int i = 0; i < _n; i++)
        {
            double log = _weight[i] - top;
            _anchor[i] += _pace.Drift * (Math.Max(log, Pace.LeastAnchor) - _anchor[i]);
            _weight[i] = PortableMath.Exp(log);
        }
    }
}
