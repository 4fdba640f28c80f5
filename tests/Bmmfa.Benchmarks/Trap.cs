using Bmmfa.Numerics;

namespace Bmmfa.Benchmarks;

/// <summary>How a pair's values spread around their mean.</summary>
internal enum Spread
{
    Coins,
    Constant,

    /// <summary>Ratings from 1 to 5 stars, on the two that are nearest to the mean.</summary>
    Stars,

    /// <summary>A favourite is usually a little worse than a constant rival, and now and then worth 1.</summary>
    RareTop,
}

/// <summary>Who is hard to please.</summary>
internal enum Picky
{
    Nobody,
    OneAtAFifth,
    HalfAtAFiftieth,
    OneWantsOnlyFavourites,
}

/// <summary>
/// A point of the space in which <see cref="WorstCase"/> searches. Every agent and every item is in a favourite pair,
/// of mean <paramref name="Top"/>, and the other pairs' mean is lower by <paramref name="Gap"/>.
/// </summary>
internal sealed record Trap(int Agents, int Items, double Top, double Gap, Spread Spread, Picky Picky)
{
    private const int MostPairs = 256;

    private static readonly int[] AgentCounts = [2, 3, 4, 8, 16], ItemCounts = [1, 2, 4, 8, 16, 32];
    private static readonly double[] Tops = [0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 1];
    private static readonly double[] Gaps = [.. Enumerable.Range(0, 23).Select(k => Math.Pow(2, -k / 2.0))];

    /// <summary>The points that differ in one respect, by one step where the respect has an order.</summary>
    public IEnumerable<Trap> Neighbours => ((Trap[])
    [
        .. Beside(Agents, AgentCounts).Select(agents => this with { Agents = agents }),
        .. Beside(Items, ItemCounts).Select(items => this with { Items = items }),
        .. Beside(Top, Tops).Select(top => this with { Top = top }),
        .. Beside(Gap, Gaps).Select(gap => this with { Gap = gap }),
        .. Enum.GetValues<Spread>().Select(spread => this with { Spread = spread }),
        .. Enum.GetValues<Picky>().Select(picky => this with { Picky = picky }),

        // A size is hardest at a gap of its own, and often with as many items as agents.
        .. from agents in Beside(Agents, AgentCounts)
           from gap in Beside(Gap, Gaps).Append(Gap)
           select this with { Agents = agents, Items = agents == 3 ? 4 : agents, Gap = gap },
    ]).Where(trap => trap.IsAllowed);

    private bool IsAllowed => Agents * Items <= MostPairs && Gap <= Top;

    public static Trap Draw(Random random)
    {
        T Any<T>(T[] choices) => choices[random.Next(choices.Length)];

        // A picky agent lowers P*, and with it what can be lost, so half of the draws have none.
        var picky = random.Next(2) == 0 ? Picky.Nobody : Any(Enum.GetValues<Picky>());
        var trap = new Trap(Any(AgentCounts), Any(ItemCounts), Any(Tops), Any(Gaps), Any(Enum.GetValues<Spread>()), picky);
        return trap.IsAllowed ? trap : Draw(random);
    }

    /// <summary>The same with a smaller gap, by steps of √2.</summary>
    public Trap Narrower(int steps) => this with { Gap = Gaps[Math.Min(Array.IndexOf(Gaps, Gap) + steps, Gaps.Length - 1)] };

    public Instance Build()
    {
        // The favourites are shuffled, since ties go to the lowest agent.
        int[] places = [.. Enumerable.Range(0, Agents)];
        new Random(Agents).Shuffle(places);
        int period = Math.Min(Agents, Items);
        bool IsFavourite(int i, int e) => places[i] % period == e % period;
        return Spread switch
        {
            Spread.Coins => Instance.Bernoulli(Matrix.Of(Agents, Items, (i, e) => Mean(i, IsFavourite(i, e)))),
            _ => Instance.Empirical(Matrix.Of(Agents, Items, (i, e) => Chances(i, IsFavourite(i, e)).AsEnumerable())),
        };
    }

    public override string ToString() => $"{Agents}×{Items}, {Spread}, {Top} and {Gap:G2} less, picky: {Picky}";

    private static IEnumerable<T> Beside<T>(T value, T[] steps) =>
        steps.Where((_, k) => Math.Abs(k - Array.IndexOf(steps, value)) == 1);

    /// <summary>Values that are <paramref name="low"/> or <paramref name="high"/>, with this mean.</summary>
    private static (double, double)[] Between(double low, double high, double mean) =>
        low >= high ? [(mean, 1)] : [(low, high - mean), (high, mean - low)];

    private (double, double)[] Chances(int agent, bool isFavourite)
    {
        double mean = Mean(agent, isFavourite);
        return Spread switch
        {
            Spread.Stars => Between(Math.Floor(4 * mean) / 4, Math.Ceiling(4 * mean) / 4, mean),
            Spread.RareTop when isFavourite => Between(Math.Max(0, mean - (2 * Gap)), 1, mean),
            _ => [(mean, 1)],
        };
    }

    private double Mean(int agent, bool isFavourite) => (isFavourite ? Top : Top - Gap) * Picky switch
    {
        Picky.OneAtAFifth when agent == 0 => 0.2,
        Picky.HalfAtAFiftieth when agent % 2 == 0 => 0.02,
        Picky.OneWantsOnlyFavourites when agent == 0 && !isFavourite => 0,
        _ => 1,
    };
}
