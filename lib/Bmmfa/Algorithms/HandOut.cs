using Bmmfa.Matroids;
using Bmmfa.Numerics;

namespace Bmmfa.Algorithms;

/// <summary>
/// Gives out a round's items in order, each to the highest score, weight × index. The winner's weight then falls for
/// the rest of the round, as if the item's value had already arrived, so whoever is behind does not take everything.
/// If a constraint stood in the way, the round becomes the feasible allocation with the largest total of those scores.
/// </summary>
internal sealed class HandOut(Problem problem)
{
    private readonly int _n = problem.Agents, _m = problem.Items;
    private readonly double[] _weights = new double[problem.Agents];
    private readonly double[,] _weightsByItem = new double[problem.Items, problem.Agents];
    private readonly RemainingCapacity? _room =
        problem.Constraint is null ? null : RemainingCapacity.Under(problem.Constraint, problem.Agents);
    private AllocationSolver? _solver;
    private double[,]? _scores;
    private bool _wasHindered;

    /// <summary>By [agent, item]: the optimistic estimates. The caller fills them in.</summary>
    public double[,] Indices { get; } = new double[problem.Agents, problem.Items];

    /// <summary>By [agent, item]: what a win is expected to bring. The caller fills them in.</summary>
    public double[,] Estimates { get; } = new double[problem.Agents, problem.Items];

    /// <summary>The agent's weight when the item's turn came, in the last <see cref="Run"/>.</summary>
    public double Weight(int agent, int item) => _weightsByItem[item, agent];

    /// <summary>The score that decided the item in the last <see cref="Run"/>.</summary>
    public double Score(int agent, int item) => Weight(agent, item) * Indices[agent, item];

    /// <summary>Decides a round. The result depends on no earlier call.</summary>
    /// <param name="weights">By agent, at the start of the round.</param>
    /// <param name="eta">η: a win divides the winner's weight by 1 + η × estimate.</param>
    /// <param name="owners">Receives each item's agent, or <see cref="Problem.Nobody"/> if none may have it.</param>
    /// <param name="allowed">By [agent, item]: the pairs that may be chosen, or null for all.</param>
    /// <param name="kept">By item: an owner fixed in advance, or nobody. Together they must be feasible.</param>
    public void Run(ReadOnlySpan<double> weights, double eta, int[] owners, bool[,]? allowed = null, int[]? kept = null)
    {
        weights.CopyTo(_weights);
        _room?.Clear();
        _wasHindered = false;
        for (int e = 0; kept is not null && e < _m; e++) Give(kept[e], e, eta);
        for (int e = 0; e < _m; e++)
        {
            _weights.AsSpan().CopyTo(Matrix.Row(_weightsByItem, e));
            if (IsKept(kept, e))
            {
                owners[e] = kept![e];
                continue;
            }
            owners[e] = Winner(e, allowed);
            Give(owners[e], e, eta);
        }
        if (_wasHindered) Rearrange(owners, allowed, kept);
    }

    private static bool IsKept(int[]? kept, int item) => kept is not null && kept[item] != Problem.Nobody;

    /// <summary>The first agent with the highest score, of those who may still have the item.</summary>
    private int Winner(int item, bool[,]? allowed)
    {
        int winner = Problem.Nobody;
        double best = double.NegativeInfinity;
        for (int i = 0; i < _n; i++)
        {
            double score = _weights[i] * Indices[i, item];
            if (score <= best || allowed?[i, item] == false) continue;
            if (_room?.Fits(i, item) == false) _wasHindered = true;
            else (winner, best) = (i, score);
        }
        return winner;
    }

    private void Give(int agent, int item, double eta)
    {
        if (agent == Problem.Nobody) return;
        _room?.Take(agent, item);

        // For an agent who is full, a later item could only replace one, and must compete with it on equal terms.
        if (_room?.IsFull(agent) == true) return;
        _weights[agent] /= 1 + (eta * Estimates[agent, item]);
    }

    /// <summary>
    /// Under a constraint the first item to come is not always the best to take, so the scores are maximised.
    /// </summary>
    private void Rearrange(int[] owners, bool[,]? allowed, int[]? kept)
    {
        _solver ??= new AllocationSolver(problem);
        _scores ??= new double[_n, _m];
        double total = 0;
        for (int e = 0; e < _m; e++)
        {
            bool isOpen = !IsKept(kept, e);
            for (int i = 0; i < _n; i++)
            {
                _scores[i, e] = isOpen && allowed?[i, e] != false ? Score(i, e) : 0;
                total += _scores[i, e];
            }
        }

        // A kept pair outweighs all the others together, so every best allocation holds it.
        for (int e = 0; e < _m; e++)
            if (IsKept(kept, e)) _scores[kept![e], e] = total > 0 ? 2 * total : 1;
        _solver.Maximise(_scores, owners);
    }
}
