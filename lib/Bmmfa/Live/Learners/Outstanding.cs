using Bmmfa.Algorithms;
using Bmmfa.Live.History;

namespace Bmmfa.Live.Learners;

/// <summary>
/// The items that were handed out and have not been rated. Such a pair counts as being tried, or else the policy would
/// repeat one allocation until the ratings came. Where none is outstanding, an index is exactly the policy's own.
/// </summary>
internal sealed class Outstanding(int agents, int items)
{
    /// <summary>The part of an index that a turn costs: far less than a rating, but more than the seed.</summary>
    public const double Turn = 1e-6;

    /// <summary>
    /// A pair that has not been handed out for this many rounds has its full optimism again. A rating that never comes
    /// says nothing about the pair, and must not shut it out for ever.
    /// </summary>
    private const int Patience = 50;

    // By pair: all the missing ratings, those that were still awaited when it was last handed out, and that round.
    private readonly double[,] _counts = new double[agents, items], _awaited = new double[agents, items];
    private readonly int[,] _lastRounds = new int[agents, items];

    // By item: who had it last, if they have not rated it.
    private readonly int[] _silentHolders = RoundRecord.NoOwners(items);

    /// <summary>Whether any rating is outstanding.</summary>
    public bool Any { get; private set; }

    public void Note(int agent, int item, bool isRated, int round)
    {
        _awaited[agent, item] = Awaited(agent, item, round) + (isRated ? 0 : 1);
        _lastRounds[agent, item] = round;
        _silentHolders[item] = isRated ? Problem.Nobody : agent;
        if (isRated) return;
        _counts[agent, item]++;
        Any = true;
    }

    /// <summary>An outstanding rating fades as it would have, had it come.</summary>
    public void Fade(int agent, int item, double kept)
    {
        _counts[agent, item] *= kept;
        _awaited[agent, item] *= kept;
    }

    /// <summary>The pair's index, of which less is optimism the more of its ratings are outstanding.</summary>
    public double Index(int agent, int item, Evidence evidence, double share, int round)
    {
        double index = evidence.Index(share);
        if (!Any) return index;

        // The estimate rests on the ratings and on two imagined values.
        double awaited = Awaited(agent, item, round);
        double outstandingPart = awaited / (awaited + evidence.Count + 2);
        index -= outstandingPart * (index - evidence.Estimate);

        // Among equals, the item goes to whoever has had it least, and then on round the table, as in a rota.
        return index / (1 + (Turn * (_counts[agent, item] + PlaceInLine(agent, item))));
    }

    private double Awaited(int agent, int item, int round) =>
        round - _lastRounds[agent, item] > Patience ? 0 : _awaited[agent, item];

    /// <summary>From 0 for the agent after the item's silent holder, to nearly 1 for the holder.</summary>
    private double PlaceInLine(int agent, int item)
    {
        int holder = _silentHolders[item];
        return holder == Problem.Nobody ? 0 : (double)((agent - holder - 1 + agents) % agents) / agents;
    }
}
