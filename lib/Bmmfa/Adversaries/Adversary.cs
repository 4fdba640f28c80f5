using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>
/// The hard instance of Theorem 4. There are b blocks of n items, and α matches each block's items to the agents.
/// A matched pair has mean ½ + ε and every other pair ½. Item j of block k is numbered k·n + j.
/// </summary>
public sealed class Adversary
{
    private readonly int[] _alpha;

    /// <summary>The α-adversary in which item e suits agent <c>alpha[e]</c>, with the gap ε in (0, ¼].</summary>
    public Adversary(int agents, IEnumerable<int> alpha, double gap)
    {
        _alpha = [.. alpha];
        Require.That(agents >= 2, $"The hard instance needs at least 2 agents, but n = {agents}.");
        Require.Shape(agents, _alpha.Length);
        Require.That(gap is > 0 and <= 0.25, $"The gap must be in (0, 1/4], but it is {gap}.");
        foreach (var (k, block) in _alpha.Chunk(agents).Index())
            Require.That(block.Order().SequenceEqual(Enumerable.Range(0, agents)),
                $"Block {k} of α must name each of the {agents} agents once, but it is [{string.Join(", ", block)}].");
        (Agents, Gap) = (agents, gap);
        Instance = WithoutBlock(-1);
    }

    /// <summary>The number of agents, n.</summary>
    public int Agents { get; }

    /// <summary>The number of blocks, b = m/n.</summary>
    public int Blocks => _alpha.Length / Agents;

    /// <summary>The adversary's ε, which is not Algorithm 1's.</summary>
    public double Gap { get; }

    /// <summary>α: the agent that each item suits.</summary>
    public IReadOnlyList<int> Alpha => _alpha.AsReadOnly();

    /// <summary>The α-adversary's values.</summary>
    public Instance Instance { get; }

    /// <summary>An adversary with α drawn uniformly. Theorem 4 uses the gap <see cref="LowerBound.Gap"/>.</summary>
    public static Adversary Random(int agents, int blocks, double gap, Random random)
    {
        Require.That(blocks >= 1 && (double)agents * agents * blocks <= Limits.Pairs,
            $"There must be at least one block and at most {Limits.Pairs:N0} pairs, but n = {agents} and b = {blocks}.");
        return new Adversary(agents, Enumerable.Range(0, blocks).SelectMany(_ => Permutation.Of(agents, random)), gap);
    }

    /// <summary>The (α−k)-adversary: every mean in block k is ½.</summary>
    public Instance Without(int block)
    {
        Require.Index(block, Blocks, "block");
        return WithoutBlock(block);
    }

    /// <summary>N_{α,k}: how many of the episode's assignments in block k agreed with α.</summary>
    public long CorrectAssignments(Episode episode, int block)
    {
        Require.Index(block, Blocks, "block");
        return Enumerable.Range(block * Agents, Agents).Sum(e => (long)episode.Count(_alpha[e], e));
    }

    private Instance WithoutBlock(int block) =>
        Instance.Bernoulli(Matrix.Of(Agents, _alpha.Length, (i, e) => _alpha[e] == i && e / Agents != block ? 0.5 + Gap : 0.5));
}
