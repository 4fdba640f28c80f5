using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Random;

namespace Bmmfa;

/// <summary>What a stream is for. Streams of different purposes are independent.</summary>
internal enum Purpose { Values, Policy, Instance, Benchmark, Custom }

/// <summary>Counter-based randomness: SplitMix64 read at any position, so no draw depends on an earlier one.</summary>
internal static class Streams
{
    /// <summary>SplitMix64's step from one position to the next.</summary>
    public const ulong Step = 0x9E3779B97F4A7C15;

    /// <summary>A round takes 2²⁰ positions, which is more than <see cref="Limits.Pairs"/>.</summary>
    public const ulong RoundStep = Step << 20;

    private const ulong First = 0xBF58476D1CE4E5B9, Second = 0x94D049BB133111EB, One = 0x3FF0000000000000;

    public static ulong Key(long seed, int replication, Purpose purpose) =>
        Mix(Mix(Mix((ulong)seed + Step) + ((ulong)replication * Step)) + ((ulong)purpose * Step));

    public static Random Random(long seed, int replication, Purpose purpose) => new SeededRandom(Key(seed, replication, purpose));

    /// <summary>The random bits of one pair, numbered i·m + e, in one round.</summary>
    public static ulong Bits(ulong key, int round, int pair) => Mix(key + ((ulong)round * RoundStep) + ((ulong)pair * Step));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * First;
        z = (z ^ (z >> 27)) * Second;
        return z ^ (z >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> Mix(Vector<ulong> z)
    {
        z = (z ^ (z >> 30)) * First;
        z = (z ^ (z >> 27)) * Second;
        return z ^ (z >> 31);
    }

    /// <summary>The top 52 bits as a number in [0, 1).</summary>
    public static double Unit(ulong bits) => BitConverter.UInt64BitsToDouble((bits >> 12) | One) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Unit(Vector<ulong> bits) => Vector.AsVectorDouble((bits >> 12) | new Vector<ulong>(One)) - Vector<double>.One;
}

/// <summary>One SplitMix64 stream as a <see cref="Random"/>.</summary>
internal sealed class SeededRandom(ulong state) : RandomSource(threadSafe: false)
{
    protected override double DoSample() => Streams.Unit(Streams.Mix(state += Streams.Step));
}
