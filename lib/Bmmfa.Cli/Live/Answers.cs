using System.Text.Json.Nodes;
using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Matroids;
using static System.FormattableString;
using static Bmmfa.Cli.Terminal;

namespace Bmmfa.Cli.Live;

/// <summary>The reports of <c>bmmfa live</c>. docs/live.md lists their fields.</summary>
internal static class Answers
{
    /// <summary>How many ratings have not come, over all rounds.</summary>
    public static int Unrated(Allocator allocator) =>
        allocator.Logbook.Rounds.Sum(round => round.Taken.Count(e => round.Ratings[e] is null));

    /// <summary>Some sentences for people, and the whole status for programs.</summary>
    public static Answer Done(Allocator allocator, params string[] lines) => new(StatusJson(allocator), lines);

    public static Answer Status(Allocator allocator) =>
        new(StatusJson(allocator), StatusLines(allocator)) { Warnings = LowRaters.Warnings(allocator) };

    public static Answer Round(Allocator allocator) => new(
        new()
        {
            ["round"] = allocator.Rounds,
            ["assignments"] = Assignments(allocator),
            ["unrated"] = Unrated(allocator),
            ["lowRaters"] = Array(LowRaters.Of(allocator), name => name),
        },
        [Invariant($"Round {allocator.Rounds}"), .. AssignmentLines(allocator)])
    {
        Warnings = [.. BeyondTheHorizon(allocator), .. LowRaters.Warnings(allocator)],
    };

    public static Answer Explanation(Allocator allocator, Explanation why)
    {
        var json = new JsonObject
        {
            ["round"] = allocator.Rounds,
            ["item"] = why.Item,
            ["agent"] = why.Owner,
            ["reason"] = why.Reason,
            ["claims"] = Array(why.Claims, claim => new JsonObject
            {
                ["agent"] = claim.Agent,
                ["weight"] = claim.Weight,
                ["index"] = claim.Index,
                ["score"] = claim.Score,
                ["vetoed"] = claim.IsVetoed,
            }),
        };
        var scores = Columns(why.Claims, claim => claim.Agent,
            claim => Invariant($"weight {claim.Weight:F3} × index {claim.Index:F3} = {claim.Score:F3}")
                + (claim.IsVetoed ? " (vetoed)" : ""));
        string outcome = Invariant($"In round {allocator.Rounds}, {why.Item} went to {why.Owner ?? "nobody"}.");
        return new(json, [$"{outcome} {why.Reason}", .. scores]);
    }

    /// <summary>The season's size and settings, as a phrase.</summary>
    public static string Settings(Allocator allocator)
    {
        var options = allocator.Options;
        List<string> parts =
        [
            Counted(allocator.Agents.Count, "agent"),
            Counted(allocator.Items.Count, "item"),
            $"ratings on the scale {options.Scale}",
        ];
        if (ItemsPerAgent(allocator) is { } cap) parts.Add($"at most {Counted(cap, "item")} each a round");
        if (allocator.Vetoes.Count is > 0 and var vetoes) parts.Add(Counted(vetoes, "vetoed pair"));
        if (options.Horizon is { } horizon) parts.Add($"{Counted(horizon, "round")} planned");
        if (options.Memory is { } memory) parts.Add($"a memory of {Counted(memory, "round")}");
        return string.Join(", ", parts);
    }

    public static int? ItemsPerAgent(Allocator allocator) =>
        allocator.Options.Constraint is Caps { Categories: null, CategoryCaps: [var cap] } ? cap : null;

    private static IEnumerable<string> BeyondTheHorizon(Allocator allocator)
    {
        if (allocator.Options.Horizon is not { } planned || allocator.Rounds <= planned) yield break;
        yield return Invariant($"This is round {allocator.Rounds} of a season planned for {Counted(planned, "round")}.")
            + " It can go on for as long as you like; if it was to end, run 'bmmfa live undo'.";
    }

    private static JsonObject StatusJson(Allocator allocator) => new()
    {
        ["round"] = allocator.Rounds,
        ["totals"] = ByAgent(allocator, allocator.Total),
        ["missing"] = ByAgent(allocator, allocator.MissingShare),
        ["unrated"] = Unrated(allocator),
        ["assignments"] = Assignments(allocator),
        ["lowRaters"] = Array(LowRaters.Of(allocator), name => name),
        ["agents"] = Array(allocator.Agents, name => name),
        ["items"] = Array(allocator.Items, name => name),
        ["scale"] = new JsonObject { ["low"] = allocator.Options.Scale.Low, ["high"] = allocator.Options.Scale.High },
        ["horizon"] = allocator.Options.Horizon,
        ["memory"] = allocator.Options.Memory,
        ["itemsPerAgent"] = ItemsPerAgent(allocator),
        ["vetoes"] = Array(allocator.Vetoes, pair => new JsonObject { ["agent"] = pair.Agent, ["item"] = pair.Item }),
    };

    private static IEnumerable<string> StatusLines(Allocator allocator)
    {
        var agents = allocator.Logbook.Agents;
        var vetoes = allocator.Vetoes.ToLookup(pair => pair.Agent, pair => pair.Item);
        string Standing(string agent) =>
            Invariant($"total {allocator.Total(agent),6:F2}, ")
            + Invariant($"{100 * allocator.MissingShare(agent),3:F0}% of ratings missing")
            + (vetoes.Contains(agent) ? $", never gets {Phrases.Few(vetoes[agent], most: 5)}" : "")
            + (agents.HasMember(agent) ? "" : " (has left)");

        yield return $"{Settings(allocator)}.";
        foreach (string line in Columns(agents.Names, agent => agent, Standing)) yield return line;
        if (allocator.Rounds == 0) yield break;
        yield return Invariant($"Round {allocator.Rounds}");
        foreach (string line in AssignmentLines(allocator)) yield return line;
        yield return $"Still to come, over all rounds: {Counted(Unrated(allocator), "rating")}.";
    }

    private static JsonArray Assignments(Allocator allocator) => Array(allocator.Current, assignment => new JsonObject
    {
        ["agent"] = assignment.Agent,
        ["item"] = assignment.Item,
        ["kept"] = IsKept(allocator, assignment),
    });

    private static IEnumerable<string> AssignmentLines(Allocator allocator)
    {
        var logbook = allocator.Logbook;
        bool[] present = logbook.Rounds[^1].Availability.Present;
        var gets = allocator.Current.ToLookup(
            assignment => assignment.Agent,
            assignment => assignment.Item + (IsKept(allocator, assignment) ? " (kept)" : ""));
        string Items(string agent)
        {
            if (gets.Contains(agent)) return string.Join(", ", gets[agent]);
            return present[logbook.Agents.Number(agent)] ? "(nothing)" : "(away)";
        }

        var listed = logbook.Agents.Names.Take(present.Length)
            .Where(name => logbook.Agents.HasMember(name) || gets.Contains(name));
        return Columns([.. listed], agent => agent, Items);
    }

    private static bool IsKept(Allocator allocator, Assignment assignment)
    {
        var logbook = allocator.Logbook;
        int keeper = logbook.Rounds[^1].Availability.Keepers[logbook.Items.Number(assignment.Item)];
        return keeper == logbook.Agents.Number(assignment.Agent);
    }

    private static IEnumerable<string> Columns<T>(IReadOnlyList<T> rows, Func<T, string> name, Func<T, string> rest)
    {
        int width = rows.Select(row => name(row).Length).DefaultIfEmpty().Max();
        return rows.Select(row => $"  {name(row).PadRight(width)}  {rest(row)}");
    }

    private static JsonArray Array<T>(IEnumerable<T> values, Func<T, JsonNode?> node) => [.. values.Select(node)];

    private static JsonObject ByAgent(Allocator allocator, Func<string, double> measure) =>
        new(allocator.Logbook.Agents.Names.Select(name => KeyValuePair.Create<string, JsonNode?>(name, measure(name))));
}
