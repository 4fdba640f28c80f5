using Bmmfa.Numerics;

namespace Bmmfa.Algorithms;

/// <summary>
/// The head-start policy, exactly as the theorem of notebook 11 covers it. Agent i has had item e N times, with total
/// value S, and h rounds are left. A round is the feasible allocation with the largest sum of weight × index.
/// </summary>
internal sealed class HeadStart : IScoringLearner
{
    /// <summary>A debt's factor is below 10⁸ within the limits on n and T, so this many cannot overflow.</summary>
    public const int FactorsPerLogarithm = 32;

    private readonly Problem _problem;
    private readonly double[,] _counts, _sums, _scores;
    private readonly double[] _utilities, _balances, _weights;
    private readonly AllocationSolver _solver;
    private double _h, _c;

    public HeadStart(Problem problem)
    {
        _problem = problem;
        _counts = new double[problem.Agents, problem.Items];
        _sums = new double[problem.Agents, problem.Items];
        _scores = new double[problem.Agents, problem.Items];
        _utilities = new double[problem.Agents];
        _balances = new double[problem.Agents];
        _weights = new double[problem.Agents];
        _solver = new AllocationSolver(problem);
    }

    public bool InFirstRounds => false;

    /// <summary>The rounds left, h, this one included. Play beyond the horizon goes on as in the last round.</summary>
    public static double RoundsLeft(Problem problem, int round) => Math.Max(1, problem.Horizon - round);

    /// <summary>The head start, c = ½√(h/n).</summary>
    public static double Size(Problem problem, int round) => Math.Sqrt(RoundsLeft(problem, round) / problem.Agents) / 2;

    public void Allocate(int round, int[] owners)
    {
        int n = _problem.Agents, m = _problem.Items;
        _h = RoundsLeft(_problem, round);
        _c = Size(_problem, round);

        double least = double.PositiveInfinity;
        for (int i = 0; i < n; i++)
        {
            _balances[i] = _utilities[i] - Debt(i);
            least = Math.Min(least, _balances[i]);
        }
        for (int i = 0; i < n; i++)
        {
            _weights[i] = PortableMath.Exp((least - _balances[i]) / (m * _c));
            for (int e = 0; e < m; e++) _scores[i, e] = _weights[i] * Index(i, e);
        }
        _solver.Maximise(_scores, owners);
    }

    public void Observe(int[] owners, double[] values)
    {
        for (int e = 0; e < owners.Length; e++)
        {
            int i = owners[e];
            if (i == Problem.Nobody) continue;
            _counts[i, e]++;
            _sums[i, e] += values[e];
            _utilities[i] += values[e];
        }
    }

    /// <summary>The index, q = (S + c)/(N + c): the average, with a head start of c imagined ones.</summary>
    public double Index(int agent, int item) => (_sums[agent, item] + _c) * Inverse(agent, item);

    /// <summary>The weight, exp(−V/(mc)) divided by the largest, where V is the utility less the debt.</summary>
    public double Weight(int agent) => _weights[agent];

    public double WeightAt(int agent, int item) => Weight(agent);

    public double Estimate(int agent, int item) => _sums[agent, item] / _counts[agent, item];

    /// <summary>
    /// The debt: the sum over the items of 2c·ln(1 + h/(N + c)), the most that the agent's optimism may still cost.
    /// The logarithms are added by multiplying their arguments, which is much quicker.
    /// </summary>
    private double Debt(int agent)
    {
        double logarithms = 0;
        for (int first = 0; first < _problem.Items; first += FactorsPerLogarithm)
        {
            double product = 1;
            int end = Math.Min(first + FactorsPerLogarithm, _problem.Items);
            for (int e = first; e < end; e++) product *= 1 + (_h * Inverse(agent, e));
            logarithms += PortableMath.Log(product);
        }
        return 2 * _c * logarithms;
    }

    private double Inverse(int agent, int item) => 1 / (_counts[agent, item] + _c);
}
