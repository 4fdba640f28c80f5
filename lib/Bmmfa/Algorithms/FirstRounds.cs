using Bmmfa.Numerics;

namespace Bmmfa.Algorithms;

/// <summary>
/// Lines 1-3 of Algorithm 1: every pair is offered once. Without a constraint, round t gives all items to agent t.
/// With one, each round holds as many new pairs as it can, and pairs that are never allowed are skipped.
/// </summary>
internal sealed class FirstRounds
{
    private readonly AllocationSolver _solver;
    private readonly double[,] _unoffered;
    private int _left;

    public FirstRounds(Problem problem, AllocationSolver solver)
    {
        _solver = solver;
        bool IsEverAllowed(int i, int e) => problem.Constraint?.IsIndependent([new Pair(i, e)]) != false;
        _unoffered = Matrix.Of(problem.Agents, problem.Items, (i, e) => IsEverAllowed(i, e) ? 1.0 : 0.0);
        foreach (double pair in _unoffered) _left += (int)pair;
    }

    public bool Running => _left > 0;

    public void Allocate(int[] owners) => _solver.Maximise(_unoffered, owners);

    public void Record(int[] owners)
    {
        for (int e = 0; e < owners.Length && Running; e++)
        {
            if (owners[e] == Problem.Nobody) continue;
            _left -= (int)_unoffered[owners[e], e];
            _unoffered[owners[e], e] = 0;
        }
    }
}
