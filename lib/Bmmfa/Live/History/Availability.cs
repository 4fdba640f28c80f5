namespace Bmmfa.Live.History;

/// <summary>Who and what a round can use. The arrays cover all who had joined by that round.</summary>
/// <param name="Present">For each agent, whether they are a member and not away.</param>
/// <param name="InService">For each item, whether it is in the pool and not out of service.</param>
/// <param name="Keepers">For each item, who keeps it from the round before, or <see cref="Problem.Nobody"/>.</param>
/// <param name="Constraint">The constraint as the round began, which forbids the vetoed pairs.</param>
/// <param name="Vetoes">The vetoes as the round began.</param>
internal sealed record Availability(
    bool[] Present, bool[] InService, int[] Keepers, Matroid? Constraint, VetoList Vetoes)
{
    public int Agents => Present.Length;

    public int Items => InService.Length;

    public static Availability Full(Problem problem) => new(
        [.. Enumerable.Repeat(true, problem.Agents)],
        [.. Enumerable.Repeat(true, problem.Items)],
        RoundRecord.NoOwners(problem.Items),
        problem.Constraint,
        new VetoList([], areFounding: true));

    /// <summary>Whether everyone and everything is there, and nothing is kept, as in the paper's model.</summary>
    public bool IsFull =>
        !Present.Contains(false) && !InService.Contains(false) && Keepers.All(keeper => keeper == Problem.Nobody);

    public bool IsPresent(int agent) => agent < Agents && Present[agent];

    public bool IsKept(int item) => Keepers[item] != Problem.Nobody;

    /// <summary>Whether the policy may give the item to the agent, if the constraint lets it.</summary>
    public bool Offers(int agent, int item) => IsPresent(agent) && item < Items && InService[item] && !IsKept(item);

    /// <summary>Whether the item may be with the agent in this round.</summary>
    public bool Allows(int agent, int item) => Keepers[item] == agent || Offers(agent, item);
}
