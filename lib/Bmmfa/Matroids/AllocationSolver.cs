using System.Numerics;
using Bmmfa.Matroids;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>
/// Line 7 of Algorithm 1: finds the feasible allocation with the largest total score.
/// Keep one per learner; it is not thread-safe.
/// </summary>
public sealed class AllocationSolver
{
    private readonly int _agents, _items;
    private readonly Action<double[,], int[]> _maximise;

    /// <summary>A solver for the problem's shape and constraint.</summary>
    public AllocationSolver(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        (_agents, _items) = (problem.Agents, problem.Items);
        _maximise = problem.Constraint switch
        {
            null => GiveEachItemToItsBestAgent,
            Caps caps => new CappedAssignment(caps, _agents, _items).Maximise,
            var matroid => new MatroidIntersection(matroid, _agents, _items).Maximise,
        };
    }

    /// <summary>
    /// Writes the best owners for finite scores [agent, item]. Without a constraint every item is assigned and ties go
    /// to the lowest agent. With one, the result is a maximum-weight common independent set of the pairs with a
    /// positive score.
    /// </summary>
    public void Maximise(double[,] scores, int[] owners)
    {
        if (scores.GetLength(0) != _agents || scores.GetLength(1) != _items || owners.Length != _items)
            throw WrongShape(scores, owners);
        RequireFinite(scores);
        _maximise(scores, owners);
    }

    private ArgumentException WrongShape(double[,] scores, int[] owners) => new(
        $"Expected {_agents}×{_items} scores and {_items} owners, " +
        $"but got {scores.GetLength(0)}×{scores.GetLength(1)} and {owners.Length}.");

    private void RequireFinite(double[,] scores)
    {
        var all = Matrix.Entries(scores);
        int pair = 0;
        while (pair <= all.Length - Vector<double>.Count && AreFinite(new Vector<double>(all[pair..])))
            pair += Vector<double>.Count;
        for (; pair < all.Length; pair++)
            if (!double.IsFinite(all[pair])) throw NotFinite(all[pair], pair / _items, pair % _items);
    }

    private static bool AreFinite(Vector<double> scores) =>
        Vector.LessThanAll(Vector.Abs(scores), new Vector<double>(double.PositiveInfinity));

    private static ArgumentException NotFinite(double score, int agent, int item) =>
        new(FormattableString.Invariant($"The score of agent {agent}, item {item} must be finite, but it is {score}."));

    private void GiveEachItemToItsBestAgent(double[,] scores, int[] owners)
    {
        var all = Matrix.Entries(scores);
        int m = owners.Length, e = 0;
        for (; e <= m - Vector<double>.Count; e += Vector<double>.Count)
        {
            var best = new Vector<double>(all[e..]);
            var leaders = Vector<long>.Zero;
            for (int i = 1; i < _agents; i++)
            {
                var score = new Vector<double>(all[((i * m) + e)..]);
                leaders = Vector.ConditionalSelect(Vector.GreaterThan(score, best), new Vector<long>(i), leaders);
                best = Vector.MaxNative(score, best);
            }
            for (int lane = 0; lane < Vector<double>.Count; lane++) owners[e + lane] = (int)leaders[lane];
        }
        for (; e < m; e++)
        {
            int leader = 0;
            for (int i = 1; i < _agents; i++)
                if (all[(i * m) + e] > all[(leader * m) + e]) leader = i;
            owners[e] = leader;
        }
    }
}
