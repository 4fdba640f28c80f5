using Bmmfa.Numerics;

namespace Bmmfa.Benchmarks;

/// <summary>
/// UCB-LP looks only ahead, yet the race judges it by what the agents really got. This form sees those totals: its LP
/// divides each agent's UCBs by what they still lack, and is solved again as the end nears, too.
/// </summary>
internal sealed class UcbLpWithTotals(Problem problem, double cRad) : ILearner
{
    private readonly int _n = problem.Agents, _m = problem.Items;
    private readonly int[,] _counts = new int[problem.Agents, problem.Items];
    private readonly double[,] _sums = new double[problem.Agents, problem.Items];
    private readonly double[,] _owed = new double[problem.Agents, problem.Items];
    private readonly double[] _utilities = new double[problem.Agents];
    private readonly AllocationSolver _solver = new(problem);
    private double[,] _shares = new double[problem.Agents, problem.Items];
    private double _nextSolve;

    public static LearningPolicy Policy(double cRad) =>
        new("ucb-lp with totals", (problem, _) => new UcbLpWithTotals(problem, cRad));

    public void Allocate(int round, int[] owners)
    {
        if (round >= _nextSolve)
        {
            Solve(round);
            _nextSolve = round + Math.Min(round / 10.0, (problem.Horizon - round) / 3.0);
        }
        for (int i = 0; i < _n; i++)
            for (int e = 0; e < _m; e++)
                _owed[i, e] += _shares[i, e];
        _solver.Maximise(_owed, owners);
    }

    public void Observe(int[] owners, double[] values)
    {
        foreach (var (e, i) in owners.Index().Where(one => one.Item != Problem.Nobody))
        {
            _owed[i, e]--;
            _counts[i, e]++;
            _sums[i, e] += values[e];
            _utilities[i] += values[e];
        }
    }

    /// <summary>The target is the average total at the end, if the pace so far is kept.</summary>
    private void Solve(int round)
    {
        double target = (_utilities.Average() + 1) * problem.Horizon / (round + 1);
        double most = Math.Max(target - _utilities.Min(), 1e-3);

        // Someone who is past the target still asks for a little, since the LP needs every row.
        double[] lacks = [.. _utilities.Select(utility => Math.Max(target - utility, most / 100))];
        double least = lacks.Min();
        var scaled = Matrix.Of(_n, _m, (i, e) => Ucb(i, e) * (least / lacks[i]));
        _shares = Optimum.Of(Instance.Constant(scaled).Under(problem.Constraint)).Shares();
    }

    private double Ucb(int agent, int item) => _counts[agent, item] == 0
        ? 1
        : Math.Min(1, Algorithm1.UpperBound(_sums[agent, item], _counts[agent, item], cRad));
}
