using Bmmfa.Live.History;

namespace Bmmfa;

// The members that only read.
public sealed partial class Allocator
{
    /// <summary>The agents' names, without those who have left.</summary>
    public IReadOnlyList<string> Agents => Logbook.Agents.Members;

    /// <summary>The items' names, without those that were removed.</summary>
    public IReadOnlyList<string> Items => Logbook.Items.Members;

    /// <summary>The settings it was started with.</summary>
    public AllocatorOptions Options => History.Options;

    /// <summary>How many rounds have begun, past ones included. It is the number of the current round.</summary>
    public int Rounds => Logbook.Rounds.Count;

    /// <summary>The assignments of the current round whose rating has not been reported.</summary>
    public IReadOnlyList<Assignment> Awaited =>
        Logbook.IsOpen ? Assignments(Latest.Taken.Where(e => Latest.Ratings[e] is null)) : [];

    /// <summary>
    /// The pairs that the next round may not use: those that the options' caps or <see cref="Matroid.Forbidding"/>
    /// forbade at the start and those given to <see cref="Veto"/>, unless they were lifted.
    /// </summary>
    public IReadOnlyList<Assignment> Vetoes =>
        [.. Logbook.Members.Vetoes.Pairs.Select(p => new Assignment(Logbook.Agents[p.Agent], Logbook.Items[p.Item]))];

    /// <summary>Who has what in the current round.</summary>
    internal IReadOnlyList<Assignment> Current => Rounds > 0 ? Assignments(Latest.Taken) : [];

    private RoundRecord Latest => Logbook.Rounds[^1];

    /// <summary>Every assignment so far, as corrected. One whose rating has not come has a null rating.</summary>
    public IReadOnlyList<LogEntry> Log()
    {
        var log = new List<LogEntry>();
        foreach (var (t, round) in Logbook.Rounds.Index())
            foreach (int e in round.Taken)
                log.Add(new LogEntry(t + 1, Logbook.Agents[round.Owners[e]], Logbook.Items[e], round.Ratings[e]));
        return log;
    }

    /// <summary>How many ratings the agent has given the item, N_ie.</summary>
    public int Count(string agent, string item) => RatingsOf(agent, item).Count;

    /// <summary>The pair's average rating, v̂_ie, on the ratings' scale, or null before the first.</summary>
    public double? Estimate(string agent, string item)
    {
        var (count, sum) = RatingsOf(agent, item);
        return count > 0 ? Options.Scale.ToRating(sum / count) : null;
    }

    /// <summary>The agent's utility, U_i: the sum of their ratings, from 0 for the worst to 1 for the best.</summary>
    public double Total(string agent)
    {
        int i = Logbook.Agents.Number(agent);
        return Enumerable.Range(0, Logbook.Items.Count).Sum(e => Logbook.RatingsOf(i, e).Sum);
    }

    /// <summary>
    /// The share of the agent's items that they have not rated, apart from those <see cref="Awaited"/>.
    /// </summary>
    public double MissingShare(string agent)
    {
        int i = Logbook.Agents.Number(agent);
        int received = Logbook.Rounds.Sum(round => round.Owners.AsSpan().Count(i));
        int due = received - Awaited.Count(assignment => assignment.Agent == agent);
        int rated = Enumerable.Range(0, Logbook.Items.Count).Sum(e => Logbook.RatingsOf(i, e).Count);
        return due > 0 ? (double)(due - rated) / due : 0;
    }

    /// <summary>The scores that decided the item in the latest round, as they were then.</summary>
    public Explanation Explain(string item)
    {
        int e = Logbook.Items.Number(item);
        var decision = _planner.LastDecision()
            ?? throw new InvalidOperationException("There is nothing to explain yet: call Allocate first.");
        return decision.Explain(Logbook, e);
    }

    private (int Count, double Sum) RatingsOf(string agent, string item) =>
        Logbook.RatingsOf(Logbook.Agents.Number(agent), Logbook.Items.Number(item));

    private Assignment[] Assignments(IEnumerable<int> items) =>
        [.. items.Select(e => new Assignment(Logbook.Agents[Latest.Owners[e]], Logbook.Items[e]))];
}
