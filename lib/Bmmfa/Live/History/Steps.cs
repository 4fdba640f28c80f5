using Bmmfa.Model;
using static System.FormattableString;

namespace Bmmfa.Live.History;

/// <summary>Turns a table of entries into one step of a <see cref="AllocatorHistory"/>, and a step into words.</summary>
internal static class Steps
{
    /// <summary>A log's rounds, in the order of their numbers, as the rounds that follow the logbook's.</summary>
    public static LiveEvent[] OfLog(Logbook logbook, IEnumerable<LogEntry> log)
    {
        int items = logbook.Items.Count;
        var rounds = new SortedDictionary<long, (int[] Owners, double?[] Ratings)>();
        foreach (var entry in log)
        {
            if (!rounds.TryGetValue(entry.Round, out var round))
                rounds[entry.Round] = round = (RoundRecord.NoOwners(items), new double?[items]);
            try
            {
                int i = logbook.Agents.Number(entry.Agent);
                int e = logbook.Items.Number(entry.Item);
                if (entry.Rating is { } rating) logbook.RequireOnScale(i, e, rating);
                Require.That(round.Owners[e] == Problem.Nobody, $"The item {entry.Item} appears twice.");
                round.Owners[e] = i;
                round.Ratings[e] = entry.Rating;
            }
            catch (ArgumentException error)
            {
                throw new ArgumentException(Invariant($"Round {entry.Round} of the log: {error.Message}"), error);
            }
        }

        var step = new List<LiveEvent>();
        int number = logbook.Rounds.Count;
        foreach (var (owners, ratings) in rounds.Values)
        {
            step.Add(new RoundLogged(owners));
            step.AddRange(Ratings(++number, ratings));
        }
        return [.. step];
    }

    /// <summary>An event for each of a round's ratings that has arrived.</summary>
    public static IEnumerable<LiveEvent> Ratings(int round, double?[] ratings)
    {
        for (int e = 0; e < ratings.Length; e++)
            if (ratings[e] is { } rating) yield return new Rated(round, e, rating);
    }

    /// <summary>What the logbook's last step did, as a noun phrase.</summary>
    public static string Describe(Logbook logbook, LiveEvent[] step) => step[0] switch
    {
        RoundBegun => Invariant($"the start of round {logbook.Rounds.Count}"),
        RoundEnded => Invariant($"the end of round {logbook.Rounds.Count}"),
        RoundLogged => step.OfType<RoundLogged>().Count() is > 1 and int count
            ? Invariant($"the {count} past rounds up to round {logbook.Rounds.Count}")
            : Invariant($"round {logbook.Rounds.Count} and its ratings"),
        Rated when step.Length > 1 => Invariant($"{step.Length} ratings"),
        Rated rated => Invariant($"the rating of {logbook.Items[rated.Item]} in round {rated.Round}"),
        Corrected fix => Invariant($"the correction of {logbook.Items[fix.Item]} in round {fix.Round}"),
        AgentAdded added => $"the joining of {added.Name}",
        ItemAdded added => $"the joining of {added.Name}",
        AgentRemoved removed => $"the leaving of {removed.Name}",
        ItemRemoved removed => $"the leaving of {removed.Name}",
        VetoAdded veto => $"{logbook.Agents[veto.Agent]}'s veto on {logbook.Items[veto.Item]}",
        VetoLifted veto => $"the lifting of {logbook.Agents[veto.Agent]}'s veto on {logbook.Items[veto.Item]}",
        _ => throw new System.Diagnostics.UnreachableException(),
    };
}
