namespace Bmmfa;

/// <summary>An item and the agent who gets it.</summary>
/// <param name="Agent">The agent's name.</param>
/// <param name="Item">The item's name.</param>
public sealed record Assignment(string Agent, string Item);

/// <summary>One line of a log of past rounds.</summary>
/// <param name="Round">Any number that orders the rounds.</param>
/// <param name="Agent">Who got the item.</param>
/// <param name="Item">The item's name.</param>
/// <param name="Rating">On the allocator's scale, or null if it never arrived.</param>
public sealed record LogEntry(long Round, string Agent, string Item, double? Rating);

/// <summary>One agent's claim on an item when a round was decided.</summary>
/// <param name="Agent">The agent's name.</param>
/// <param name="Weight">How much the agent counted: at most 1, and less if ahead or if just given other items.</param>
/// <param name="Index">The optimistic estimate of the item's value to the agent, where the scale is 0 to 1.</param>
public sealed record Claim(string Agent, double Weight, double Index)
{
    /// <summary>Weight × index: what the allocation maximises the sum of.</summary>
    public double Score => Weight * Index;

    /// <summary>Whether the agent had vetoed the item, so that their score decided nothing.</summary>
    public bool IsVetoed { get; init; }
}

/// <summary>Why an item went where it did.</summary>
/// <param name="Item">The item's name.</param>
/// <param name="Owner">Who got it, or null if nobody did.</param>
/// <param name="Reason">The rule that decided, in a sentence.</param>
/// <param name="Claims">
/// The claim of each agent present, highest score first and vetoed ones last. None if it was not on offer.
/// </param>
public sealed record Explanation(string Item, string? Owner, string Reason, IReadOnlyList<Claim> Claims);
