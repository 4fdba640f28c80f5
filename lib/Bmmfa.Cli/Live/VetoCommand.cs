using System.CommandLine;
using static System.FormattableString;

namespace Bmmfa.Cli.Live;

/// <summary>The command <c>bmmfa live veto</c>.</summary>
internal static class VetoCommand
{
    public static Command Create(Terminal terminal)
    {
        var agent = new Option<string>("--agent") { HelpName = "NAME", Description = "The agent.", Required = true };
        var item = new Option<string>("--item") { HelpName = "NAME", Description = "The item.", Required = true };
        var lift = new Option<bool>("--lift") { Description = "Lift the veto." };
        const string description = "Never give an agent an item, from the next round on, or lift such a veto.";
        return new SeasonCommand(terminal, "veto", description, agent, item, lift).Changes((parsed, allocator) =>
        {
            var pair = new Assignment(parsed.GetRequiredValue(agent), parsed.GetRequiredValue(item));
            string when = Invariant($"From round {allocator.Rounds + 1} on");
            if (parsed.GetValue(lift))
            {
                allocator.LiftVeto(pair.Agent, pair.Item);
                return Answers.Done(allocator, $"{when}, {pair.Agent} may get {pair.Item} again.");
            }
            allocator.Veto(pair.Agent, pair.Item);
            var answer = Answers.Done(allocator, $"{when}, {pair.Agent} never gets {pair.Item}.");
            return answer with { Warnings = Warnings(allocator, pair) };
        });
    }

    private static IEnumerable<string> Warnings(Allocator allocator, Assignment pair)
    {
        var vetoes = allocator.Vetoes.ToHashSet();
        if (allocator.Awaited.Contains(pair))
        {
            yield return Invariant($"{pair.Agent} has {pair.Item} in round {allocator.Rounds}, which stays as it is. ")
                + "If they do not take it, record that with 'correct', and --nobody or --agent.";
        }
        if (allocator.Agents.All(agent => vetoes.Contains(pair with { Agent = agent })))
            yield return $"Nobody may have {pair.Item} now.";
        if (allocator.Items.All(item => vetoes.Contains(pair with { Item = item })))
        {
            yield return $"{pair.Agent} may have nothing now, and so falls behind and is favoured later. "
                + "For a break that earns no claim, use 'leave' or 'next --away'.";
        }
    }
}
