using Bmmfa.Matroids;
using Bmmfa.Numerics;

namespace Bmmfa.Algorithms;

/// <summary>
/// Gives each item to whoever has had least and may have it. It balances and learns no tastes, so a race against it
/// shows what learning is worth.
/// </summary>
internal sealed class PoorestFirst(Problem problem) : ILearner
{
    private readonly int _n = problem.Agents, _m = problem.Items;
    private readonly double[] _utilities = new double[problem.Agents], _expected = new double[problem.Agents];
    private readonly double[,] _scores = new double[problem.Agents, problem.Items];
    private readonly AllocationSolver _solver = new(problem);
    private readonly RemainingCapacity? _room =
        problem.Constraint is null ? null : RemainingCapacity.Under(problem.Constraint, problem.Agents);

    // All the values seen, of every pair together.
    private Evidence _seen;

    public void Allocate(int round, int[] owners)
    {
        _utilities.CopyTo(_expected, 0);
        _room?.Clear();
        for (int k = 0; k < _m; k++)
        {
            // The first item moves on each round, lest the poorest always get the same one.
            int item = (round + k) % _m;
            int agent = owners[item] = Poorest(item);
            if (agent == Problem.Nobody) continue;
            _room?.Take(agent, item);

            // Until its value is seen an item counts as an average one, lest the poorest take the whole round.
            _expected[agent] += _seen.Estimate;
        }
        if (owners.Contains(Problem.Nobody)) MakeRoom(owners);
    }

    public void Observe(int[] owners, double[] values)
    {
        for (int e = 0; e < _m; e++)
        {
            if (owners[e] == Problem.Nobody) continue;
            _utilities[owners[e]] += values[e];
            _seen.Add(values[e]);
        }
    }

    private int Poorest(int item)
    {
        int poorest = Problem.Nobody;
        for (int i = 0; i < _n; i++)
        {
            bool isPoorer = poorest == Problem.Nobody || _expected[i] < _expected[poorest];
            if (isPoorer && _room?.Fits(i, item) != false) poorest = i;
        }
        return poorest;
    }

    /// <summary>Hands out as many items as the constraint allows, and moves as few as that needs.</summary>
    private void MakeRoom(int[] owners)
    {
        // One more item outweighs keeping all the others in place.
        Matrix.Entries(_scores).Fill(_m);
        for (int e = 0; e < _m; e++)
            if (owners[e] != Problem.Nobody) _scores[owners[e], e]++;
        _solver.Maximise(_scores, owners);
    }
}
