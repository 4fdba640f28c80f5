using Bmmfa.Model;

namespace Bmmfa;

/// <summary>Everything a learner is told in advance: n, m, T and the constraint.</summary>
public sealed class Problem
{
    /// <summary>The owner of an item that stays unassigned, which only a constraint permits.</summary>
    public const int Nobody = -1;

    /// <summary>Describes a problem with n, m, T ≥ 1.</summary>
    public Problem(int agents, int items, int horizon, Matroid? constraint = null)
    {
        Require.Shape(agents, items);
        Require.Horizon(horizon);
        constraint?.RequireFits(agents, items);
        (Agents, Items, Horizon, Constraint) = (agents, items, horizon, constraint);
    }

    /// <summary>The number of agents, n.</summary>
    public int Agents { get; }

    /// <summary>The number of items, m.</summary>
    public int Items { get; }

    /// <summary>The number of rounds, T.</summary>
    public int Horizon { get; }

    /// <summary>The matroid ℳ of Section 4.2, or null when every allocation is allowed.</summary>
    public Matroid? Constraint { get; }
}
