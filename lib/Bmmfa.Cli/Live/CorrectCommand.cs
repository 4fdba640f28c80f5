using System.CommandLine;
using Bmmfa.Cli.Commands;
using Bmmfa.Live.History;
using Bmmfa.Model;
using static System.FormattableString;

namespace Bmmfa.Cli.Live;

/// <summary><c>bmmfa live correct</c>.</summary>
internal sealed class CorrectCommand
{
    private readonly Option<string> _item =
        new("--item") { HelpName = "NAME", Description = "The item.", Required = true };
    private readonly Option<long?> _round =
        Options.Whole("--round", "R", "[default: the current round]", 1, int.MaxValue);
    private readonly Option<string> _agent = new("--agent") { HelpName = "NAME", Description = "Who really had it." };
    private readonly Option<bool> _nobody = new("--nobody") { Description = "Nobody took it." };
    private readonly Option<string> _rating = new("--rating") { HelpName = "X", Description = "The right rating." };
    private readonly Option<bool> _unrated = new("--unrated") { Description = "Withdraw the recorded rating." };

    public static Command Create(Terminal terminal) => new CorrectCommand().Build(terminal);

    private static string Describe(string? agent, double? rating) =>
        rating is null ? $"{agent ?? "nobody"}, unrated" : Invariant($"{agent}, rated {rating}");

    private SeasonCommand Build(Terminal terminal) => new SeasonCommand(
        terminal, "correct", "Change a rating, or record who really took an item.",
        _item, _round, _agent, _nobody, _rating, _unrated).Changes(Correct);

    private Answer Correct(ParseResult parsed, Allocator allocator)
    {
        string? newAgent = parsed.GetValue(_agent);
        string? newRating = parsed.GetValue(_rating);
        bool setsAgent = newAgent is not null || parsed.GetValue(_nobody);
        bool setsRating = newRating is not null || parsed.GetValue(_unrated);
        Require.That(setsAgent || setsRating, $"Say what is right, with --rating, --unrated, --agent or --nobody.");
        Require.That(newAgent is null || !parsed.GetValue(_nobody), $"Give --agent or --nobody, not both.");
        Require.That(newRating is null || !parsed.GetValue(_unrated), $"Give --rating or --unrated, not both.");

        string item = parsed.GetRequiredValue(_item);
        int number = (int?)parsed.GetValue(_round) ?? allocator.Rounds;
        var (oldAgent, oldRating) = Recorded(allocator.Logbook, number, item);
        string? agent = setsAgent ? newAgent : oldAgent;
        Require.That(setsRating || oldRating is null || agent == oldAgent,
            $"{oldAgent} has rated {item} {oldRating}. Add --rating for the rating of whoever had it, or --unrated.");
        double? rating = setsRating ? null : oldRating;
        if (newRating is not null) rating = Options.Number(newRating);
        Require.That(rating is not double.NaN, $"--rating must be a number such as 4 or 3.5, but it is '{newRating}'.");

        if ((agent, rating) != (oldAgent, oldRating)) allocator.Correct(number, agent, item, rating);
        var answer = Answers.Done(
            allocator,
            Invariant($"Round {number}, {item}: {Describe(agent, rating)} (was {Describe(oldAgent, oldRating)})."));
        if (agent is null || agent == oldAgent || !WasVetoed(allocator.Logbook, number, agent, item)) return answer;
        string warning = Invariant($"In round {number}, {agent} had a veto on {item}. ")
            + "The correction is recorded, and changes no veto. If it was a slip, run 'bmmfa live undo'.";
        return answer with { Warnings = [warning] };
    }

    /// <summary>Whether the pair was vetoed as the round began or, if it is the current round, is so now.</summary>
    private static bool WasVetoed(Logbook logbook, int number, string agent, string item)
    {
        var (i, e) = (logbook.Agents.Number(agent), logbook.Items.Number(item));
        return logbook.Round(number).Availability.Vetoes.Has(i, e)
            || (number == logbook.Rounds.Count && logbook.Members.Vetoes.Has(i, e));
    }

    private static (string? Agent, double? Rating) Recorded(Logbook logbook, int number, string item)
    {
        var round = logbook.Round(number);
        int e = logbook.Items.Number(item);
        return round.OwnerOf(e) == Problem.Nobody ? (null, null) : (logbook.Agents[round.Owners[e]], round.Ratings[e]);
    }
}
