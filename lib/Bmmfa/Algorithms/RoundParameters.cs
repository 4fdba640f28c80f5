using System.Numerics;

namespace Bmmfa.Algorithms;

/// <summary>The parts of <see cref="Recommended"/> that depend on the clock alone.</summary>
/// <param name="Agents">The number of agents, n.</param>
/// <param name="Items">The number of items, m.</param>
/// <param name="Horizon">T, or null if it is unknown. From round T on, the pace is that of an unknown horizon.</param>
/// <param name="Rounds">t: how many rounds have been played.</param>
internal readonly record struct RoundParameters(int Agents, int Items, int? Horizon, int Rounds)
{
    /// <summary>Multiplies <see cref="Step"/>, for tuning.</summary>
    public double StepFactor { get; init; } = 1;

    /// <summary>
    /// How many values of a pair are worth gathering: an agent's even share of the rounds to come. It is raised among
    /// few agents, where one pair given up by mistake is a large part of the whole.
    /// A new share changes every index, so it moves in steps of an eighth to a quarter, and stops at 2, which the
    /// imagined values of <see cref="Evidence"/> fill.
    /// </summary>
    public double Share => Math.Max(2, LeadingBits(RoundsToCome) * (1 + (16 / ((double)Agents * Agents))) / Agents);

    /// <summary>
    /// η times (ΣU + n), so that η is <see cref="Urgency"/> over P̂, the average utility of an agent in a round so far.
    /// </summary>
    public double Step => StepFactor * Urgency * Agents * (Rounds + (2 * RoundsPerTurn));

    /// <summary>
    /// The part of the way that an anchor moves toward its ln weight in this round. It is small until every agent has
    /// had a few turns, lest the anchors store who merely happened to be waiting.
    /// </summary>
    public double Drift => 4 / (Rounds + 30.0 + (4 * RoundsPerTurn));

    /// <summary>The pace of the following round.</summary>
    public RoundParameters Next => this with { Rounds = Rounds + 1 };

    private bool KnowsTheEnd => Rounds < Horizon;

    private double RoundsPerTurn => (double)Agents / Items;

    private long RoundsToCome => KnowsTheEnd ? Horizon.GetValueOrDefault() - Rounds : 2 * (Rounds + (2L * Agents));

    /// <summary>
    /// How far ln weight falls for a lead of one round's utility. A lead must be gone by the end, so this rises as
    /// the end nears. With no end in sight, leads are kept smaller throughout.
    /// </summary>
    private double Urgency => KnowsTheEnd
        ? EarlyUrgency + (0.15 / Math.Sqrt(Rounds + 1.0)) + (1.0 / RoundsToCome)
        : EarlyUrgency + (0.3 / Math.Sqrt(Rounds + 1.0));

    /// <summary>Keeps the waits short while the estimates are rough.</summary>
    private double EarlyUrgency => 4 / (Rounds + 20.0);

    /// <summary>The number rounded down to three significant bits.</summary>
    private static long LeadingBits(long number)
    {
        int dropped = Math.Max(0, BitOperations.Log2((ulong)number) - 2);
        return number >> dropped << dropped;
    }
}
