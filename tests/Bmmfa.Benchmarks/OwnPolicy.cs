namespace Bmmfa.Benchmarks;

/// <summary>Algorithm 1 as a reader might write it in a cell.</summary>
public sealed class OwnPolicy(Problem problem) : ILearner
{
    private readonly int _n = problem.Agents, _m = problem.Items;
    private readonly double _epsilon = new Algorithm1Options().EpsilonFor(problem);
    private readonly double _cRad = new Algorithm1Options().CRadFor(problem);
    private readonly double[,] _count = new double[problem.Agents, problem.Items];
    private readonly double[,] _sum = new double[problem.Agents, problem.Items];
    private readonly double[,] _ucb = new double[problem.Agents, problem.Items];
    private readonly double[] _u = new double[problem.Agents];
    private readonly double[] _weight = new double[problem.Agents];

    public void Allocate(int round, int[] owners)
    {
        double least = _u.Min();
        for (int i = 0; i < _n; i++) _weight[i] = Math.Pow(1 - _epsilon, (_u[i] - least) / _m);
        for (int e = 0; e < _m; e++) owners[e] = round < _n ? round : BestAgent(e);
    }

    public void Observe(int[] owners, double[] values)
    {
        for (int e = 0; e < _m; e++)
        {
            int i = owners[e];
            _u[i] += _ucb[i, e];
            _count[i, e]++;
            _sum[i, e] += values[e];
            double estimate = _sum[i, e] / _count[i, e];
            _ucb[i, e] = estimate + Math.Sqrt(_cRad * estimate / _count[i, e]) + (_cRad / _count[i, e]);
        }
    }

    private int BestAgent(int item)
    {
        int best = 0;
        for (int i = 1; i < _n; i++)
            if (_weight[i] * _ucb[i, item] > _weight[best] * _ucb[best, item]) best = i;
        return best;
    }
}
