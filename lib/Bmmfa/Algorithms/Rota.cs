using MathNet.Numerics;

namespace Bmmfa.Algorithms;

/// <summary>
/// Deals the items round the agents like cards, and each round carries on where the last one stopped. So nobody waits
/// more than ⌈n/m⌉ − 1 rounds, and in any n rounds everyone has every item once.
/// </summary>
internal sealed class Rota(Problem problem) : ILearner
{
    /// <summary>Under a constraint a dealt pair is kept unless it is three meetings ahead of another.</summary>
    private const double DealtBonus = 2.5;

    private readonly int _n = problem.Agents, _m = problem.Items;

    // After this many rounds the deal is back at agent 0, and would repeat itself if the pack were not cut.
    private readonly int _roundsPerCut =
        problem.Agents / (int)Euclid.GreatestCommonDivisor(problem.Agents, problem.Items);

    private readonly AllocationSolver? _solver = problem.Constraint is null ? null : new(problem);
    private readonly int[,] _meetings = new int[problem.Agents, problem.Items];
    private readonly int[] _turns = new int[problem.Agents];
    private readonly double[,] _scores = new double[problem.Agents, problem.Items];

    public void Allocate(int round, int[] owners)
    {
        int t = round % _n;
        int agent = t * _m % _n;
        int item = t / _roundsPerCut;
        for (int dealt = 0; dealt < _m; dealt++)
        {
            owners[item] = agent;
            if (++item == _m) item = 0;
            if (++agent == _n) agent = 0;
        }
        if (_solver is not null) Fit(_solver, round, owners);
    }

    public void Observe(int[] owners, double[] values) { }

    /// <summary>
    /// Where the constraint does not allow the deal, those who have fallen behind in turns come first, and then the
    /// pairs that have met least. The deal itself leaves nobody more than one turn behind.
    /// </summary>
    private void Fit(AllocationSolver solver, int round, int[] owners)
    {
        int mostTurns = _turns.Max();
        double aboveAnyMeetings = round + 2 + DealtBonus;
        for (int i = 0; i < _n; i++)
        {
            double priority = Math.Max(0, mostTurns - _turns[i] - 1) * aboveAnyMeetings;
            for (int e = 0; e < _m; e++)
                _scores[i, e] = priority + round + 1 - _meetings[i, e] + (owners[e] == i ? DealtBonus : 0);
        }
        solver.Maximise(_scores, owners);
        for (int e = 0; e < _m; e++)
        {
            if (owners[e] == Problem.Nobody) continue;
            _meetings[owners[e], e]++;
            _turns[owners[e]]++;
        }
    }
}
