namespace Bmmfa;

/// <summary>Line 7 of Algorithm 1: finds the feasible allocation with the largest total score. Keep one per learner; it is not thread-safe.</summary>
public sealed class AllocationSolver
{
    private readonly int _agents, _items;
    private readonly Action<double[,], int[]> _maximise;

    /// <summary>A solver for the problem's shape and constraint.</summary>
    public AllocationSolver(Problem problem)
    {
        (_agents, _items) = (problem.Agents, problem.Items);
        _maximise = problem.Constraint switch
        {
            null => GiveEachItemToItsBestAgent,
            Caps caps => new CappedAssignment(caps, _agents, _items).Maximise,
            var matroid => new MatroidIntersection(matroid, _agents, _items).Maximise,
        };
    }

    /// <summary>
    /// Writes the best owners for finite scores [agent, item]. Without a constraint every item is assigned and ties go to the lowest agent.
    /// With one, the result is a maximum-weight common independent set of the pairs with a positive score.
    /// </summary>
    public void Maximise(double[,] scores, int[] owners)
    {
        Require.That(scores.GetLength(0) == _agents && scores.GetLength(1) == _items && owners.Length == _items,
            $"Expected {_agents}×{_items} scores and {_items} owners, but got {scores.GetLength(0)}×{scores.GetLength(1)} and {owners.Length}.");
        _maximise(scores, owners);
    }

    internal static double Finite(double[,] scores, int agent, int item)
    {
        double score = scores[agent, item];
        return double.IsFinite(score) ? score : throw NotFinite(score, agent, item);
    }

    private static ArgumentException NotFinite(double score, int agent, int item) =>
        new(FormattableString.Invariant($"The score of agent {agent}, item {item} must be finite, but it is {score}."));

    private void GiveEachItemToItsBestAgent(double[,] scores, int[] owners)
    {
        for (int e = 0; e < _items; e++)
        {
            var (owner, best) = (0, Finite(scores, 0, e));
            for (int i = 1; i < _agents; i++)
            {
                double score = Finite(scores, i, e);
                if (score > best) (owner, best) = (i, score);
            }
            owners[e] = owner;
        }
    }
}
