namespace Bmmfa.Live.History;

/// <summary>The vetoes at one time. It never changes, so all the rounds of that time share it.</summary>
internal sealed class VetoList(Pair[] pairs, bool areFounding)
{
    private readonly HashSet<Pair> _set = [.. pairs];

    /// <summary>The vetoed pairs, the oldest first.</summary>
    public IReadOnlyList<Pair> Pairs => pairs;

    /// <summary>Whether they are the vetoes that the season began with.</summary>
    public bool AreFounding => areFounding;

    public bool Has(int agent, int item) => _set.Contains(new Pair(agent, item));
}
