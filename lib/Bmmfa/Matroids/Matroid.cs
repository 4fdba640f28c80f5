using Bmmfa.Matroids;
using Bmmfa.Model;

namespace Bmmfa;

/// <summary>An agent and an item, each counted from 0.</summary>
/// <param name="Agent">The agent, i.</param>
/// <param name="Item">The item, e.</param>
public readonly record struct Pair(int Agent, int Item);

/// <summary>The matroid ℳ over agent-item pairs of Section 4.2: each round's pairs must be independent in it.</summary>
public abstract class Matroid
{
    private protected Matroid() { }

    /// <summary>Each agent gets at most <paramref name="cap"/> items a round.</summary>
    public static Matroid ItemsPerAgent(int cap) => new Caps(null, [cap], null, []);

    /// <summary>Agent i gets at most <c>caps[i]</c> items a round.</summary>
    public static Matroid ItemsPerAgent(IEnumerable<int> caps) => new Caps(null, null, [.. caps], []);

    /// <summary>
    /// Item e is in category <c>categories[e]</c>, and each agent gets at most <c>caps[c]</c> items of category c a
    /// round.
    /// </summary>
    public static Matroid ItemsPerCategory(IEnumerable<int> categories, IEnumerable<int> caps) =>
        new Caps([.. categories], [.. caps], null, []);

    /// <summary>These pairs are never allocated, and nothing else is limited.</summary>
    public static Matroid Forbidding(IEnumerable<Pair> pairs) => new Caps(null, null, null, [.. pairs]);

    /// <summary>Each pair [agent, item] stands for an edge of a graph, and a round's edges must hold no cycle.</summary>
    public static Matroid Graphic((int From, int To)[,] edges)
    {
        ArgumentNullException.ThrowIfNull(edges);
        return new GraphicMatroid(edges);
    }

    /// <summary>
    /// Your own independence oracle. It must describe a matroid, be safe to call from many threads, and not keep its
    /// argument.
    /// </summary>
    public static Matroid FromOracle(Func<IReadOnlyList<Pair>, bool> isIndependent)
    {
        ArgumentNullException.ThrowIfNull(isIndependent);
        Require.That(isIndependent([]), $"The oracle is not a matroid's: it rejects the empty set.");
        return new Oracle(isIndependent, (_, _) => { });
    }

    /// <summary>Whether these distinct pairs are independent. That each item has one owner is a separate rule.</summary>
    public abstract bool IsIndependent(IReadOnlyList<Pair> pairs);

    /// <summary>This matroid with more pairs forbidden.</summary>
    public virtual Matroid Without(IEnumerable<Pair> pairs)
    {
        var forbidden = Forbidding(pairs);
        return new Oracle(set => forbidden.IsIndependent(set) && IsIndependent(set), (n, m) =>
        {
            RequireFits(n, m);
            forbidden.RequireFits(n, m);
        });
    }

    internal abstract void RequireFits(int agents, int items);

    private sealed class Oracle(Func<IReadOnlyList<Pair>, bool> isIndependent, Action<int, int> requireFits) : Matroid
    {
        public override bool IsIndependent(IReadOnlyList<Pair> pairs) => isIndependent(pairs);

        internal override void RequireFits(int agents, int items) => requireFits(agents, items);
    }
}
