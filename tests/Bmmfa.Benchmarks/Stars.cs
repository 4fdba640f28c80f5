using MathNet.Numerics.Distributions;

namespace Bmmfa.Benchmarks;

/// <summary>
/// Random instances of 1-to-5 ratings. Each pair has a liking, in stars. A rating is the liking plus normal noise of
/// deviation 0.8, rounded and kept on the scale.
/// </summary>
internal static class Stars
{
    private const double Noise = 0.8;

    /// <summary>
    /// Agents nearly agree: an item's quality is uniform from 2.5 to 4.5, and a liking is about 0.3 from it.
    /// </summary>
    public static Instance Alike(int agents, int items, Random random)
    {
        double[] quality = [.. Enumerable.Range(0, items).Select(_ => ContinuousUniform.Sample(random, 2.5, 4.5))];
        return Draw(agents, items, e => Normal.Sample(random, quality[e], 0.3));
    }

    /// <summary>Every liking is uniform from 1 to 5.</summary>
    public static Instance Varied(int agents, int items, Random random) =>
        Draw(agents, items, _ => ContinuousUniform.Sample(random, 1, 5));

    private static Instance Draw(int agents, int items, Func<int, double> liking)
    {
        var ratings = new IEnumerable<(double, double)>[agents, items];
        for (int i = 0; i < agents; i++)
            for (int e = 0; e < items; e++)
                ratings[i, e] = Chances(liking(e));
        return Instance.Empirical(ratings);
    }

    private static (double Value, double Chance)[] Chances(double liking)
    {
        double UpTo(int stars) => stars == 0 ? 0 : stars == 5 ? 1 : Normal.CDF(liking, Noise, stars + 0.5);
        return [.. Enumerable.Range(1, 5).Select(stars => ((stars - 1) / 4.0, UpTo(stars) - UpTo(stars - 1)))];
    }
}
