using Bmmfa.Algorithms;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>
/// Algorithm 1 of the paper, with Section 4.2's changes when the problem has a constraint. Line numbers are the paper's.
/// A round takes O(mn) without a constraint, and ties go to the lowest agent. Reading its state never changes it.
/// </summary>
public sealed class Algorithm1 : IScoringLearner
{
    private readonly int _n, _m;
    private readonly bool _clip;
    private readonly double _rate;
    private readonly int[,] _count;
    private readonly double[,] _sum, _ucb, _score;
    private readonly double[] _u;
    private readonly AllocationSolver _solver;
    private readonly FirstRounds _firstRounds;
    private double _leastU;

    /// <summary>Starts a run, with the paper's parameters unless <paramref name="options"/> says otherwise.</summary>
    public Algorithm1(Problem problem, Algorithm1Options? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new();
        (_n, _m, _clip) = (problem.Agents, problem.Items, options.Clip);
        (Epsilon, CRad, _rate) = (options.EpsilonFor(problem), options.CRadFor(problem), options.RateFor(problem));
        _count = new int[_n, _m];
        _sum = new double[_n, _m];
        _ucb = Matrix.Of(_n, _m, (_, _) => UpperBound(1, 1));
        _score = new double[_n, _m];
        _u = new double[_n];                                              // line 5
        _solver = new AllocationSolver(problem);
        _firstRounds = new FirstRounds(problem, _solver);
    }

    /// <summary>The step size of the weights, ε.</summary>
    public double Epsilon { get; }

    /// <summary>The constant of the confidence radius, C_rad.</summary>
    public double CRad { get; }

    /// <summary>Whether the next round is one of the first rounds, in which u stays 0.</summary>
    public bool InFirstRounds => _firstRounds.Running;

    /// <summary>r(v, N) = √(C_rad·v/N) + C_rad/N.</summary>
    public static double Radius(double value, int samples, double cRad) => Math.Sqrt(cRad * value / samples) + (cRad / samples);

    /// <inheritdoc/>
    public void Allocate(int round, int[] owners)
    {
        if (InFirstRounds)
        {
            _firstRounds.Allocate(owners);                                // line 2
            return;
        }
        for (int i = 0; i < _n; i++)
        {
            double weight = Weight(i);
            Span<double> scores = Matrix.Row(_score, i), ucbs = Matrix.Row(_ucb, i);
            for (int e = 0; e < scores.Length; e++) scores[e] = weight * ucbs[e];
        }
        _solver.Maximise(_score, owners);                                 // line 7
    }

    /// <inheritdoc/>
    public void Observe(int[] owners, double[] values)
    {
        for (int e = 0; e < _m; e++)
        {
            int i = owners[e];
            if (i == Problem.Nobody) continue;
            if (!InFirstRounds) _u[i] += _ucb[i, e];                      // line 9: u adds UCBs, not values
            if (double.IsNaN(values[e])) continue;                        // a live rating that never arrived
            _ucb[i, e] = UpperBound(_sum[i, e] += values[e], ++_count[i, e]); // lines 4 and 10
        }
        _firstRounds.Record(owners);
        _leastU = double.PositiveInfinity;
        foreach (double u in _u) _leastU = Math.Min(_leastU, u);
    }

    /// <summary>u_i: the sum of the UCBs of what the agent has received since the first rounds.</summary>
    public double U(int agent) => _u[agent];

    /// <summary>
    /// (1−ε)^(u_i/m) divided by the largest such weight. The printed form underflows to 0; this one picks the same
    /// allocations.
    /// </summary>
    public double Weight(int agent) => PortableMath.Exp(_rate * (_u[agent] - _leastU));

    /// <summary>N_ie: how many values of the pair have been seen.</summary>
    public int Count(int agent, int item) => _count[agent, item];

    /// <summary>v̂_ie: their average, or NaN before the first.</summary>
    public double Estimate(int agent, int item) => _sum[agent, item] / _count[agent, item];

    /// <summary>v̄_ie = v̂ + r(v̂, N). Before the first value it is what a single value of 1 would give.</summary>
    public double Ucb(int agent, int item) => _ucb[agent, item];

    double IScoringLearner.Index(int agent, int item) => Ucb(agent, item);

    double IScoringLearner.WeightAt(int agent, int item) => Weight(agent);

    /// <summary>v̂ + r(v̂, N), unclipped, from the sum and the count of a pair's values.</summary>
    internal static double UpperBound(double sum, double count, double cRad)
    {
        double inverse = 1 / count;
        double estimate = sum * inverse;
        double width = cRad * inverse;
        return estimate + Math.Sqrt(estimate * width) + width;
    }

    private double UpperBound(double sum, int count)
    {
        double ucb = UpperBound(sum, count, CRad);
        return _clip ? Math.Min(ucb, 1) : ucb;
    }
}
