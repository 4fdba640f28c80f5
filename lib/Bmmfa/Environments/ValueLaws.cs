using System.Reflection;
using Bmmfa.Model;
using Bmmfa.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Bmmfa.Environments;

/// <summary>The distributions D_ie of an instance. Pairs are numbered i·m + e.</summary>
internal abstract class ValueLaw(double[] means)
{
    public double[] Means { get; } = means;

    /// <summary>The value that these random bits stand for.</summary>
    public abstract double Draw(ulong bits, int round, int pair);

    /// <summary>A draw of the sum of <paramref name="count"/> values, in time that does not grow with the count.</summary>
    public abstract double DrawSum(Random random, int pair, int count);
}

internal sealed class BernoulliLaw(double[] means) : ValueLaw(means)
{
    public override double Draw(ulong bits, int round, int pair)
    {
        // As an integer the flip compiles without a branch, which the processor would often guess wrong.
        int flip = Streams.Unit(bits) < Means[pair] ? 1 : 0;
        return flip;
    }

    public override double DrawSum(Random random, int pair, int count) => Binomials.Sample(random, count, Means[pair]);
}

internal sealed class ConstantLaw(double[] means) : ValueLaw(means)
{
    public override double Draw(ulong bits, int round, int pair) => Means[pair];

    public override double DrawSum(Random random, int pair, int count) => count * Means[pair];
}

/// <summary>Each pair's distinct values in rising order, with the probability of a value up to each.</summary>
internal sealed class EmpiricalLaw(double[] means, double[][] values, double[][] cumulative) : ValueLaw(means)
{
    /// <summary>A quicker way to the same draws, where there are few distinct values.</summary>
    public RatingTable? Table { get; } = RatingTable.Of(values, cumulative);

    public override double Draw(ulong bits, int round, int pair)
    {
        double[] steps = cumulative[pair];
        double unit = Streams.Unit(bits);
        int low = 0;
        for (int length = steps.Length; length > 1; length -= length / 2)
            low += (length / 2) & -(steps[low + (length / 2) - 1] <= unit ? 1 : 0);
        return values[pair][low];
    }

    public override double DrawSum(Random random, int pair, int count)
    {
        double sum = 0, below = 0;
        long left = count;
        for (int k = 0; left > 0; below = cumulative[pair][k++])
        {
            long hits = Binomials.Sample(random, left, (cumulative[pair][k] - below) / (1 - below));
            sum += hits * values[pair][k];
            left -= hits;
        }
        return sum;
    }
}

internal sealed class ScriptedLaw(double[] means, double[][] rounds) : ValueLaw(means)
{
    public override double Draw(ulong bits, int round, int pair)
    {
        RequireRounds(round + 1);
        return rounds[round][pair];
    }

    public override double DrawSum(Random random, int pair, int count) =>
        throw new NotSupportedException("A script's values depend on the round, so a plan must be played on it.");

    public void RequireRounds(int count) =>
        Require.That(count <= rounds.Length, $"The script has {rounds.Length} rounds, but {count} are needed.");
}

/// <summary>Math.NET distributions, copied so that the caller's keep their own random source.</summary>
internal sealed class DistributionLaw(IUnivariateDistribution[] originals) : ValueLaw([.. originals.Select(d => d.Mean)])
{
    // Longer sums are drawn from their normal limit, which moves E[OPT] by a constant rather than by a multiple of √T.
    private const int LongestExactSum = 256;

    private static readonly MethodInfo Copy =
        typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic)!;
    private static readonly ThreadRandom Source = new();

    private readonly IUnivariateDistribution[] _copies = [.. originals.Select(Detach)];

    public override double Draw(ulong bits, int round, int pair)
    {
        ThreadRandom.State = bits;
        return _copies[pair] is IContinuousDistribution continuous ? continuous.Sample() : ((IDiscreteDistribution)_copies[pair]).Sample();
    }

    public override double DrawSum(Random random, int pair, int count)
    {
        if (count > LongestExactSum)
        {
            double deviation = Math.Sqrt(count * _copies[pair].Variance);
            return Math.Clamp(Normal.Sample(random, count * Means[pair], deviation), 0, count);
        }
        ulong key = Streams.Mix(BitConverter.DoubleToUInt64Bits(random.NextDouble()));
        return Enumerable.Range(0, count).Sum(round => Draw(Streams.Bits(key, round, pair), round, pair));
    }

    private static IUnivariateDistribution Detach(IUnivariateDistribution original)
    {
        var copy = (IUnivariateDistribution)Copy.Invoke(original, null)!;
        copy.RandomSource = Source;
        return copy;
    }

    /// <summary>A source with one state per thread, so that threads can share the distributions.</summary>
    private sealed class ThreadRandom() : RandomSource(threadSafe: false)
    {
        [field: ThreadStatic]
        public static ulong State { get; set; }

        protected override double DoSample() => Streams.Unit(Streams.Mix(State += Streams.Step));
    }
}
