using System.CommandLine;
using Bmmfa.Cli.Commands;
using Bmmfa.Cli.Sheets;
using Bmmfa.Live.History;
using Bmmfa.Model;

namespace Bmmfa.Cli.Live;

/// <summary><c>bmmfa live</c>, and those of its commands that need no file of their own.</summary>
internal static class LiveCommand
{
    public static Command Create(Terminal terminal) =>
        new("live", "Run a real season: allocate each round, and take the ratings as they come.")
        {
            StartCommand.Create(terminal),
            NextCommand.Create(terminal),
            RateCommand.Create(terminal),
            CorrectCommand.Create(terminal),
            Undo(terminal),
            Join(terminal),
            Leave(terminal),
            VetoCommand.Create(terminal),
            Status(terminal),
            Explain(terminal),
        };

    private static SeasonCommand Undo(Terminal terminal) =>
        new SeasonCommand(terminal, "undo", "Take back the last command that changed the season.")
        .Changes((_, allocator) =>
        {
            Require.That(allocator.History.Steps.Count > 0, $"There is nothing to undo.");
            string undone = allocator.Undo();
            var answer = Answers.Done(allocator, $"Took back {undone}.");
            answer.Json["undone"] = undone;
            return answer;
        });

    private static SeasonCommand Join(Terminal terminal) => ForMember(
        terminal, "join", "Add an agent or an item from the next round on, or take one back.", "joins",
        name => new AgentAdded(name, null), name => new ItemAdded(name, null));

    private static SeasonCommand Leave(Terminal terminal) => ForMember(
        terminal, "leave", "Remove an agent or an item from the next round on. The ratings stay.", "leaves",
        name => new AgentRemoved(name), name => new ItemRemoved(name));

    private static SeasonCommand ForMember(
        Terminal terminal, string name, string description, string verb,
        Func<string, LiveEvent> ofAgent, Func<string, LiveEvent> ofItem)
    {
        var agent = new Option<string>("--agent") { HelpName = "NAME", Description = $"The agent who {verb}." };
        var item = new Option<string>("--item") { HelpName = "NAME", Description = $"The item that {verb}." };
        return new SeasonCommand(terminal, name, description, agent, item).Changes((parsed, allocator) =>
        {
            string? agentName = parsed.GetValue(agent)?.Trim();
            string? itemName = parsed.GetValue(item)?.Trim();
            Require.That((agentName is null) != (itemName is null), $"Give either --agent NAME or --item NAME.");
            string member = agentName ?? itemName!;
            var roster = agentName is not null ? allocator.Logbook.Agents : allocator.Logbook.Items;
            string[] warnings = roster.Knows(member) ? [] : [.. Lookalikes(roster, member)];
            allocator.Record(agentName is not null ? ofAgent(member) : ofItem(member));
            string done = FormattableString.Invariant($"{member} {verb} from round {allocator.Rounds + 1} on.");
            return Answers.Done(allocator, done) with { Warnings = warnings };
        });
    }

    // A slip in the name of someone who comes back would make a newcomer of them, without their ratings.
    private static IEnumerable<string> Lookalikes(Roster roster, string name) =>
        from known in roster.Names
        where FilledSheet.AsRead(known).Equals(FilledSheet.AsRead(name), StringComparison.OrdinalIgnoreCase)
        select $"'{name}' is new, and is kept apart from '{known}'. If they are the same, run 'bmmfa live undo'.";

    private static SeasonCommand Status(Terminal terminal)
    {
        var sheet = Options.Out("Also write all rounds as .xlsx or .csv, blank where a rating has not come.");
        const string description = "Show the totals, the missing ratings and the current round.";
        return new SeasonCommand(terminal, "status", description, sheet).Runs((parsed, path) =>
        {
            var allocator = StateFile.Read(path);
            if (parsed.GetValue(sheet) is { } file) SheetFile.Write(file, allocator.Log());
            return Answers.Status(allocator);
        });
    }

    private static SeasonCommand Explain(Terminal terminal)
    {
        var item = new Argument<string>("ITEM") { Description = "The item's name." };
        const string description = "Show the scores that decided an item in the current round.";
        var command = new SeasonCommand(terminal, "explain", description) { item };
        return command.Runs((parsed, path) =>
        {
            var allocator = StateFile.Read(path);
            try
            {
                return Answers.Explanation(allocator, allocator.Explain(parsed.GetRequiredValue(item)));
            }
            catch (InvalidOperationException error)
            {
                throw new ArgumentException("There is nothing to explain yet: run 'bmmfa live next'.", error);
            }
        });
    }
}
