using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MathNet.Numerics.Random;

namespace Bmmfa.Numerics;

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

    [ThreadStatic]
    private static SeededRandom? _borrowed;

    /// <summary>AVX2 has no 64-bit multiply, and three 32-bit ones beat what the runtime puts in its place.</summary>
    private static bool MultipliesInHalves
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Avx2.IsSupported && !Avx512DQ.VL.IsSupported && Vector<ulong>.Count == 4;
    }

    public static ulong Key(long seed, int replication, Purpose purpose) =>
        Mix(Mix(Mix((ulong)seed + Step) + ((ulong)replication * Step)) + ((ulong)purpose * Step));

    public static Random Random(long seed, int replication, Purpose purpose) => new SeededRandom(Key(seed, replication, purpose));

    /// <summary>
    /// The same stream as <see cref="Random"/>, in an object that this thread's next call reuses. Making a new one
    /// draws from the system's entropy, which costs more than a short run.
    /// </summary>
    public static Random Borrow(long seed, int replication, Purpose purpose)
    {
        _borrowed ??= new SeededRandom(0);
        _borrowed.State = Key(seed, replication, purpose);
        return _borrowed;
    }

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
        z = Times(z ^ (z >> 30), new(First), new(First >> 32));
        z = Times(z ^ (z >> 27), new(Second), new(Second >> 32));
        return z ^ (z >> 31);
    }

    /// <summary>x·y for x below 2³², given also y's high half.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<ulong> SmallTimes(Vector<ulong> x, Vector<ulong> y, Vector<ulong> yHigh) =>
        MultipliesInHalves ? TimesLowHalves(x, y) + (TimesLowHalves(x, yHigh) << 32) : x * y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Times(Vector<ulong> x, Vector<ulong> y, Vector<ulong> yHigh)
    {
        if (!MultipliesInHalves) return x * y;
        var cross = TimesLowHalves(x >> 32, y) + TimesLowHalves(x, yHigh);
        return TimesLowHalves(x, y) + (cross << 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> TimesLowHalves(Vector<ulong> x, Vector<ulong> y) =>
        Avx2.Multiply(x.AsVector256().AsUInt32(), y.AsVector256().AsUInt32()).AsVector();

    /// <summary>The top 52 bits as a number in [0, 1).</summary>
    public static double Unit(ulong bits) => BitConverter.UInt64BitsToDouble((bits >> 12) | One) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Unit(Vector<ulong> bits) =>
        Vector.AsVectorDouble((bits >> 12) | new Vector<ulong>(One)) - Vector<double>.One;
}

/// <summary>One SplitMix64 stream as a <see cref="Random"/>.</summary>
internal sealed class SeededRandom(ulong state) : RandomSource(threadSafe: false)
{
    public ulong State { get; set; } = state;

    protected override double DoSample() => Streams.Unit(Streams.Mix(State += Streams.Step));
}
