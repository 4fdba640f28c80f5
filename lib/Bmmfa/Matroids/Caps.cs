using Bmmfa.Model;

namespace Bmmfa.Matroids;

/// <summary>A partition matroid: a cap for each agent and category, and forbidden pairs. A missing list limits nothing.</summary>
internal sealed class Caps : Matroid
{
    private readonly HashSet<Pair> _forbidden;

    public Caps(int[]? categories, int[]? categoryCaps, int[]? agentCaps, Pair[] forbidden)
    {
        foreach (int cap in (int[])[.. categoryCaps ?? [], .. agentCaps ?? []])
            Require.That(cap >= 0, $"A cap cannot be negative, but one is {cap}.");
        CategoryCount = categoryCaps?.Length ?? 1;
        Require.That(CategoryCount > 0, $"There must be a cap for at least one category.");
        foreach (var (e, category) in (categories ?? []).Index())
            Require.That((uint)category < (uint)CategoryCount,
                $"Item {e} is in category {category}, but caps are given for categories 0 to {CategoryCount - 1}.");
        (Categories, CategoryCaps, AgentCaps, Forbidden) = (categories, categoryCaps, agentCaps, forbidden);
        _forbidden = [.. forbidden];
    }

    public int[]? Categories { get; }

    public int[]? CategoryCaps { get; }

    public int[]? AgentCaps { get; }

    public Pair[] Forbidden { get; }

    public int CategoryCount { get; }

    public int Category(int item) => Categories?[item] ?? 0;

    public int Cap(int agent, int category) => AgentCaps?[agent] ?? CategoryCaps?[category] ?? int.MaxValue;

    public bool Allows(int agent, int item) => Cap(agent, Category(item)) > 0 && !Forbids(agent, item);

    public bool Forbids(int agent, int item) => Forbidden.Length > 0 && _forbidden.Contains(new Pair(agent, item));

    public override bool IsIndependent(IReadOnlyList<Pair> pairs)
    {
        int agents = 0;
        for (int k = 0; k < pairs.Count; k++) agents = Math.Max(agents, pairs[k].Agent + 1);
        using var loads = new Scratch(agents * CategoryCount);
        for (int k = 0; k < pairs.Count; k++)
        {
            var (i, e) = pairs[k];
            if (!Allows(i, e) || ++loads.Span[(i * CategoryCount) + Category(e)] > Cap(i, Category(e))) return false;
        }
        return true;
    }

    public override Matroid Without(IEnumerable<Pair> pairs) => new Caps(Categories, CategoryCaps, AgentCaps, [.. Forbidden.Union(pairs)]);

    internal override void RequireFits(int agents, int items)
    {
        Require.That(Categories is null || Categories.Length == items,
            $"The constraint gives categories for {Categories?.Length} items, but there are {items}.");
        Require.That(AgentCaps is null || AgentCaps.Length == agents,
            $"The constraint gives caps for {AgentCaps?.Length} agents, but there are {agents}.");
        foreach (var (i, e) in Forbidden)
            Require.That((uint)i < (uint)agents && (uint)e < (uint)items,
                $"The forbidden pair (agent {i}, item {e}) is outside the {agents}×{items} instance.");
    }
}
