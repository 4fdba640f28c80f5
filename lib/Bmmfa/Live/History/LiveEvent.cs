using System.Text.Json.Serialization;

namespace Bmmfa.Live.History;

/// <summary>
/// Something that happened to an <see cref="Allocator"/>. Rounds count from 1, and agents and items from 0 in the
/// order in which they first joined. These records are the saved format too: see docs/saved-state.md.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "event")]
[JsonDerivedType(typeof(RoundBegun), "round")]
[JsonDerivedType(typeof(RoundLogged), "loggedRound")]
[JsonDerivedType(typeof(RoundEnded), "end")]
[JsonDerivedType(typeof(Rated), "rating")]
[JsonDerivedType(typeof(Corrected), "correction")]
[JsonDerivedType(typeof(AgentAdded), "addAgent")]
[JsonDerivedType(typeof(AgentRemoved), "removeAgent")]
[JsonDerivedType(typeof(ItemAdded), "addItem")]
[JsonDerivedType(typeof(ItemRemoved), "removeItem")]
[JsonDerivedType(typeof(VetoAdded), "addVeto")]
[JsonDerivedType(typeof(VetoLifted), "liftVeto")]
internal abstract record LiveEvent;

/// <summary>The policy decided a round. <c>FromVersion1</c> marks the last round of a version-1 file.</summary>
internal sealed record RoundBegun(
    int[] Owners,
    int[] Away,
    int[] OutOfService,
    int[] Kept,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool FromVersion1 = false) : LiveEvent;

/// <summary>A round was allocated some other way.</summary>
internal sealed record RoundLogged(int[] Owners) : LiveEvent;

/// <summary>The current round stopped waiting for its ratings.</summary>
internal sealed record RoundEnded : LiveEvent;

/// <summary>Whoever had the item in that round rated it.</summary>
internal sealed record Rated(int Round, int Item, double Rating) : LiveEvent;

/// <summary>Who really had the item in that round, and their rating, in place of what was recorded.</summary>
internal sealed record Corrected(int Round, int Item, int Agent, double? Rating) : LiveEvent;

internal sealed record AgentAdded(string Name, int? Cap) : LiveEvent;

internal sealed record AgentRemoved(string Name) : LiveEvent;

internal sealed record ItemAdded(string Name, int? Category) : LiveEvent;

internal sealed record ItemRemoved(string Name) : LiveEvent;

/// <summary>From the next round on, the agent never gets the item.</summary>
internal sealed record VetoAdded(int Agent, int Item) : LiveEvent;

/// <summary>From the next round on, the agent may get the item again.</summary>
internal sealed record VetoLifted(int Agent, int Item) : LiveEvent;
