using Bmmfa.Model;
using Bmmfa.Numerics;
using MathNet.Numerics.Distributions;

namespace Bmmfa;

/// <summary>Random Bernoulli instances of well-known shapes. Scarcity is any of them with m &lt; n.</summary>
public static class Families
{
    /// <summary>Every mean is uniform on [0, 1].</summary>
    public static Instance Uniform(int agents, int items, Random random) =>
        Draw(agents, items, random, (_, _) => random.NextDouble());

    /// <summary>As <see cref="Uniform"/>, but agent 0's means are uniform on [0, 0.2].</summary>
    public static Instance Picky(int agents, int items, Random random) =>
        Draw(agents, items, random, (i, _) => random.NextDouble() * (i == 0 ? 0.2 : 1));

    /// <summary>A quarter of the means are uniform on [0, 1]; the rest are 0.02.</summary>
    public static Instance Sparse(int agents, int items, Random random) =>
        Draw(agents, items, random, (_, _) => random.NextDouble() < 0.25 ? random.NextDouble() : 0.02);

    /// <summary>Agents nearly agree: a uniform quality per item plus normal noise of deviation 0.1, kept in [0.01, 0.99].</summary>
    public static Instance Correlated(int agents, int items, Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        Require.Shape(agents, items);
        double[] quality = [.. Enumerable.Range(0, items).Select(_ => random.NextDouble())];
        return Draw(agents, items, random, (_, e) => Math.Clamp(Normal.Sample(random, quality[e], 0.1), 0.01, 0.99));
    }

    /// <summary>Every mean is uniform on [0.45, 0.55], so the best owners are hard to tell.</summary>
    public static Instance NearTies(int agents, int items, Random random) =>
        Draw(agents, items, random, (_, _) => 0.45 + (0.1 * random.NextDouble()));

    private static Instance Draw(int agents, int items, Random random, Func<int, int, double> mean)
    {
        ArgumentNullException.ThrowIfNull(random);
        Require.Shape(agents, items);
        return Instance.Bernoulli(Matrix.Of(agents, items, mean));
    }
}
