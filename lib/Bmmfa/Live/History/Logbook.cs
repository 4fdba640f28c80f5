using Bmmfa.Model;

namespace Bmmfa.Live.History;

/// <summary>
/// What a history of events comes to: the members, the rounds, and each pair's ratings. It knows nothing of policies.
/// Each event is checked before it changes anything, whether it comes from a call or from a file.
/// </summary>
internal sealed class Logbook(Membership members, Scale scale)
{
    private readonly List<RoundRecord> _rounds = [];
    private readonly Dictionary<Pair, (int Count, double Sum)> _rated = [];

    public Membership Members => members;

    public Roster Agents => members.Agents;

    public Roster Items => members.Items;

    public IReadOnlyList<RoundRecord> Rounds => _rounds;

    /// <summary>Whether the last round still awaits its ratings.</summary>
    public bool IsOpen { get; private set; }

    /// <summary>How many ratings the pair has, and the sum of their values.</summary>
    public (int Count, double Sum) RatingsOf(int agent, int item) => _rated.GetValueOrDefault(new Pair(agent, item));

    public string NameOf(int owner) => owner == Problem.Nobody ? "nobody" : Agents[owner];

    /// <summary>The round with this number, counted from 1.</summary>
    public RoundRecord Round(long number)
    {
        RequireRound(number);
        return _rounds[(int)number - 1];
    }

    public void RequireRound(long number)
    {
        Require.That(_rounds.Count > 0, $"There is no round {number}: none has begun.");
        Require.That(number >= 1 && number <= _rounds.Count,
            $"There is no round {number}: the rounds so far are 1 to {_rounds.Count}.");
    }

    /// <summary>What the next round can use, if these agents are away and these items out of service or kept.</summary>
    public Availability Next(int[] away, int[] outOfService, int[] kept)
    {
        var next = new Availability(
            Agents.MembersExcept(away), Items.MembersExcept(outOfService), RoundRecord.NoOwners(Items.Count),
            members.Problem.Constraint, members.Vetoes);
        foreach (int e in kept)
        {
            Require.Index(e, Items.Count, "item");
            Require.That(next.InService[e], $"{Items[e]} cannot be both kept and out of service.");
            int holder = _rounds.Count > 0 ? _rounds[^1].OwnerOf(e) : Problem.Nobody;
            Require.That(holder != Problem.Nobody, $"{Items[e]} cannot be kept: nobody has it.");
            Require.That(Agents.HasMember(Agents[holder]), $"{Items[e]} cannot be kept: {Agents[holder]} has left.");
            next.Keepers[e] = holder;
        }
        return next;
    }

    public void RequireOnScale(int agent, int item, double rating) => Require.That(scale.Contains(rating),
        $"{Agents[agent]}'s rating of {Items[item]} must be a number on the scale {scale}, but it is {rating}.");

    public void RequireOwner(long round, int agent, int item)
    {
        int owner = Round(round).OwnerOf(item);
        Require.That(owner == agent,
            $"In round {round}, {Items[item]} went to {NameOf(owner)}, not to {Agents[agent]}.");
    }

    public void Apply(LiveEvent happened)
    {
        switch (happened)
        {
            case Rated rated: Rate(rated); break;
            case Corrected corrected: Correct(corrected); break;
            case RoundBegun begun: Begin(begun.Owners, Next(begun.Away, begun.OutOfService, begun.Kept), true); break;
            case RoundLogged logged: Begin(logged.Owners, Next([], [], []), false); break;
            case RoundEnded: IsOpen = false; break;
            case AgentAdded added: members.AddAgent(added.Name, added.Cap); break;
            case AgentRemoved removed: Agents.Remove(removed.Name); break;
            case ItemAdded added: members.AddItem(added.Name, added.Category); break;
            case ItemRemoved removed: Items.Remove(removed.Name); break;
            case VetoAdded veto: members.AddVeto(veto.Agent, veto.Item); break;
            case VetoLifted veto: members.LiftVeto(veto.Agent, veto.Item); break;
            default: throw new ArgumentException("One of its events is empty.");
        }
    }

    private void Begin(int[] owners, Availability availability, bool decided)
    {
        int number = _rounds.Count + 1;
        Require.That(owners.Length == Items.Count, $"Round {number} does not have {Items.Count} owners.");
        for (int e = 0; e < owners.Length; e++)
        {
            int i = owners[e];
            RequireAgentOrNobody(number, i, e);
            bool possible = i == Problem.Nobody ? !availability.IsKept(e) : availability.Allows(i, e);
            Require.That(possible || !decided, $"In round {number}, {Items[e]} cannot go to {NameOf(i)}.");
        }
        _rounds.Add(new RoundRecord(owners, availability));
        IsOpen = decided;
    }

    private void Rate(Rated rated)
    {
        var (number, e, rating) = rated;
        var round = Round(number);
        Require.Index(e, Items.Count, "item");
        int i = round.OwnerOf(e);
        Require.That(i != Problem.Nobody, $"In round {number}, {Items[e]} went to nobody, and so has no rating.");
        RequireOnScale(i, e, rating);
        Require.That(round.Ratings[e] is null,
            $"In round {number}, {Agents[i]} has already rated {Items[e]} {round.Ratings[e]}.");

        round.Ratings[e] = rating;
        Tally(i, e, rating);
    }

    private void Correct(Corrected corrected)
    {
        var (number, e, i, rating) = corrected;
        var round = Round(number);
        Require.Index(e, Items.Count, "item");
        Require.That(e < round.Owners.Length, $"{Items[e]} was added after round {number} began.");
        RequireAgentOrNobody(number, i, e);
        Require.That(i != Problem.Nobody || rating is null, $"An item that nobody took cannot have a rating.");
        if (rating is { } given) RequireOnScale(i, e, given);

        int before = round.Owners[e];
        round.Owners[e] = i;
        round.Ratings[e] = rating;
        Recount(before, e);
        Recount(i, e);
    }

    private void RequireAgentOrNobody(int round, int agent, int item) =>
        Require.That(agent >= Problem.Nobody && agent < Agents.Count,
            $"In round {round}, item {item} goes to agent {agent}, who does not exist.");

    private void Tally(int agent, int item, double rating)
    {
        var (count, sum) = RatingsOf(agent, item);
        _rated[new Pair(agent, item)] = (count + 1, sum + scale.ToValue(rating));
    }

    // Subtracting the old rating would leave its rounding error behind.
    private void Recount(int agent, int item)
    {
        _rated.Remove(new Pair(agent, item));
        foreach (var round in _rounds)
        {
            if (item >= round.Owners.Length || round.Owners[item] != agent) continue;
            if (round.Ratings[item] is { } rating) Tally(agent, item, rating);
        }
    }
}
