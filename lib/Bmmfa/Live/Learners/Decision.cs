using Bmmfa.Live.History;

namespace Bmmfa.Live.Learners;

/// <summary>Scores within this part of the best count as tied with it, and the rule says what decides then.</summary>
internal sealed record TieBreak(double Width, string Rule);

/// <summary>A round's allocation, and for each [agent, item] the weight and the index that decided it.</summary>
internal sealed record Decision(int[] Owners, double[,] Weights, double[,] Indices, bool IsFirstRound = false)
{
    /// <summary>How the policy settles ties, the narrowest first.</summary>
    public IReadOnlyList<TieBreak> TieBreaks { get; init; } = [];

    /// <summary>Why the item went where it did, if this decided the logbook's latest round.</summary>
    public Explanation Explain(Logbook logbook, int item)
    {
        var round = logbook.Rounds[^1];
        var available = round.Availability;
        Claim ClaimOf(int i) =>
            new(logbook.Agents[i], Weights[i, item], Indices[i, item]) { IsVetoed = available.Vetoes.Has(i, item) };
        Claim[] claims =
        [
            .. Enumerable.Range(0, available.Agents)
                .Where(i => available.Offers(i, item))
                .Select(ClaimOf)
                .OrderBy(claim => claim.IsVetoed)
                .ThenByDescending(claim => claim.Score),
        ];

        string reason = claims.Length > 0
            ? ReasonFromClaims(logbook, item, claims)
            : ReasonWithoutScores(logbook, item);
        int owner = round.OwnerOf(item);
        if (item < available.Items && owner != round.Allocated[item])
            reason += $" A correction says that {logbook.NameOf(owner)} really had it.";
        string? name = owner == Problem.Nobody ? null : logbook.Agents[owner];
        return new Explanation(logbook.Items[item], name, reason, claims);
    }

    private static string ReasonWithoutScores(Logbook logbook, int item)
    {
        var available = logbook.Rounds[^1].Availability;
        if (item >= available.Items) return "It was added after the round began.";
        if (!available.InService[item]) return "It was out of service.";
        if (!available.IsKept(item)) return "Everyone was away.";
        return $"{logbook.Agents[available.Keepers[item]]} kept it from the round before.";
    }

    /// <summary>Whoever has vetoed the item is no contender, whatever their score.</summary>
    private string ReasonFromClaims(Logbook logbook, int item, Claim[] claims)
    {
        var contenders = Array.FindAll(claims, claim => !claim.IsVetoed);
        int vetoes = claims.Length - contenders.Length;
        if (contenders.Length == 0) return "Everyone present had vetoed it.";
        if (vetoes == 0) return ReasonFromScores(logbook, item, contenders, among: "");
        string who = vetoes == 1 ? claims[^1].Agent : $"{vetoes} agents";
        return $"{who} had vetoed it. {ReasonFromScores(logbook, item, contenders, among: " of the rest")}";
    }

    private string ReasonFromScores(Logbook logbook, int item, Claim[] claims, string among)
    {
        var allocated = logbook.Rounds[^1].Allocated;
        if (!allocated.SequenceEqual(Owners))
            return "Another release decided this round. These scores are this release's, and give another allocation.";
        if (IsFirstRound)
            return "This is one of Algorithm 1's first rounds, which offer every pair once whatever the scores.";

        var best = claims[0];
        int TiedWithin(TieBreak tie) => claims.Count(claim => claim.Score >= best.Score * (1 - tie.Width));
        var tieBreak = TieBreaks.FirstOrDefault(tie => TiedWithin(tie) > 1);
        string lead = tieBreak is null
            ? $"{best.Agent} had the highest score{among}"
            : $"It was a tie between {TiedWithin(tieBreak)} agents";
        var leaders = claims.Where(claim => claim.Score == best.Score);
        if (leaders.Any(claim => logbook.Agents.Number(claim.Agent) == allocated[item]))
            return tieBreak is null ? $"{lead}, weight × index." : $"{lead}, {tieBreak.Rule}.";
        return $"{lead}, but under the constraint the round's total score is highest "
            + $"when {logbook.NameOf(allocated[item])} gets it.";
    }
}
