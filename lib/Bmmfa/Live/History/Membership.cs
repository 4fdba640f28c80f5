using Bmmfa.Matroids;
using Bmmfa.Model;

namespace Bmmfa.Live.History;

/// <summary>
/// The agents, the items and the constraint over them, as they change. A refused change changes nothing.
/// </summary>
internal sealed class Membership
{
    public Membership(IEnumerable<string> agents, IEnumerable<string> items, AllocatorOptions options)
    {
        Agents = new Roster(agents, "agent");
        Items = new Roster(items, "item");
        Founding = new Problem(Agents.Count, Items.Count, options.Horizon ?? Limits.Horizon, options.Constraint);
        Problem = Founding;
        Vetoes = new VetoList(FoundingVetoes, areFounding: true);
    }

    public Roster Agents { get; }

    public Roster Items { get; }

    /// <summary>The problem as it was at the start.</summary>
    public Problem Founding { get; }

    /// <summary>The problem over all who ever joined.</summary>
    public Problem Problem { get; private set; }

    /// <summary>The vetoes that hold now. The problem's constraint forbids their pairs.</summary>
    public VetoList Vetoes { get; private set; }

    private Pair[] FoundingVetoes => (Founding.Constraint as Caps)?.Forbidden ?? [];

    public void AddVeto(int agent, int item)
    {
        Require.That(!IsVetoed(agent, item), $"{Agents[agent]} has already vetoed {Items[item]}.");
        SetVetoes([.. Vetoes.Pairs, new Pair(agent, item)]);
    }

    public void LiftVeto(int agent, int item)
    {
        Require.That(IsVetoed(agent, item), $"{Agents[agent]} has no veto on {Items[item]} to lift.");
        SetVetoes([.. Vetoes.Pairs.Except([new Pair(agent, item)])]);
    }

    public void AddAgent(string name, int? cap)
    {
        bool isNew = !Agents.Knows(name);
        var constraint = Problem.Constraint;
        if (isNew && constraint is Caps { AgentCaps: { } agentCaps } caps)
        {
            Require.That(cap is not null, $"Each agent has a cap of their own: give one for {name}.");
            constraint = new Caps(caps.Categories, caps.CategoryCaps, [.. agentCaps, cap.Value], caps.Forbidden);
        }
        else
        {
            Require.That(cap is null, $"{name} can take no cap: it is for a new agent where each has their own.");
        }
        var problem = isNew ? Grown(Agents.Count + 1, Items.Count, constraint, name) : Problem;
        Agents.Add(name);
        Problem = problem;
    }

    public void AddItem(string name, int? category)
    {
        bool isNew = !Items.Knows(name);
        var constraint = Problem.Constraint;
        if (isNew && constraint is Caps { Categories: { } categories } caps)
        {
            Require.That(category is not null, $"Each item is in a category: give one for {name}.");
            constraint = new Caps([.. categories, category.Value], caps.CategoryCaps, caps.AgentCaps, caps.Forbidden);
        }
        else
        {
            Require.That(category is null, $"{name} can take no category: it is for a new item where each has one.");
        }
        var problem = isNew ? Grown(Agents.Count, Items.Count + 1, constraint, name) : Problem;
        Items.Add(name);
        Problem = problem;
    }

    private bool IsVetoed(int agent, int item)
    {
        Require.Index(agent, Agents.Count, "agent");
        Require.Index(item, Items.Count, "item");
        return Vetoes.Has(agent, item);
    }

    private void SetVetoes(Pair[] pairs)
    {
        // Caps grow as members join. Any other constraint stays the founding one, apart from the vetoes.
        var constraint = (Founding.Constraint, Problem.Constraint) switch
        {
            (Caps, Caps caps) => new Caps(caps.Categories, caps.CategoryCaps, caps.AgentCaps, pairs),
            _ when pairs.Length == 0 => Founding.Constraint,
            _ => Founding.Constraint?.Without(pairs) ?? Matroid.Forbidding(pairs),
        };
        Problem = new Problem(Agents.Count, Items.Count, Problem.Horizon, constraint);
        Vetoes = new VetoList(pairs, areFounding: pairs.ToHashSet().SetEquals(FoundingVetoes));
    }

    private Problem Grown(int agents, int items, Matroid? constraint, string name)
    {
        try
        {
            return new Problem(agents, items, Problem.Horizon, constraint);
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"{name} cannot be added. {error.Message}", error);
        }
    }
}
