using System.Numerics;
using System.Runtime.CompilerServices;

namespace Bmmfa;

/// <summary>
/// How a batch lies in memory: in columns, W to a vector. With several runs a vector is one item in W runs; with one run it is W items.
/// A column's entry for agent i is at slot (vector·n + i)·W + lane. The memory is zeroed and pinned, and lives as long as this object.
/// </summary>
internal sealed unsafe class Lanes
{
    /// <summary>Arrays are padded to a multiple of this many vectors.</summary>
    public const int Unroll = 4;

    // Beyond this many pairs, W runs side by side no longer fit in the cache.
    private const int MostPairsSideBySide = 4096;

    // Each array has cache lines of its own, so that threads never share one.
    private const int Line = 128;

    private readonly List<byte[]> _blocks = [];

    public Lanes(Batch batch)
    {
        (Agents, Items, Runs) = (batch.Problem.Agents, batch.Problem.Items, batch.Instances.Count > 1 ? W : 1);
        (Columns, Vectors) = (Items * Runs, ((Items * Runs) + W - 1) / W);
        Laws = [.. Enumerable.Range(0, Runs).Select(run => batch.Instances[Math.Min(run, batch.Instances.Count - 1)].Law)];
        Index = PerSlot<double>();
        Owners = PerColumn<long>();
        Slots = PerColumn<long>();
        Accounts = PerColumn<long>();
        Bits = PerColumn<ulong>();
        Credit = PerAgent();
    }

    public static int W => Vector<double>.Count;

    public int Agents { get; }

    public int Items { get; }

    public int Runs { get; }

    public int Columns { get; }

    public int Vectors { get; }

    /// <summary>By run. Spare lanes repeat the last instance, and are ignored.</summary>
    public ValueLaw[] Laws { get; }

    /// <summary>By slot: the pair's index.</summary>
    public double* Index { get; }

    /// <summary>By column: this round's owner.</summary>
    public long* Owners { get; }

    /// <summary>By column: the owner's slot.</summary>
    public long* Slots { get; }

    /// <summary>By column: the place of the owner's <see cref="Credit"/>, counted in doubles.</summary>
    public long* Accounts { get; }

    /// <summary>By column: the random bits of the owner's value.</summary>
    public ulong* Bits { get; }

    /// <summary>By agent: what the weights balance.</summary>
    public Vector<double>* Credit { get; }

    /// <summary>How many runs of this shape a batch should hold.</summary>
    public static int RunsPerBatch(Problem problem) => problem.Agents * problem.Items <= MostPairsSideBySide ? W : 1;

    public int Column(int run, int item) => (item * Runs) + run;

    public int Slot(int run, int agent, int item) => (((Column(run, item) / W * Agents) + agent) * W) + (Column(run, item) % W);

    public Vector<double>* PerAgent() => Take<Vector<double>>(Agents);

    public T* PerColumn<T>() where T : unmanaged => Take<T>((Vectors + Unroll - 1) / Unroll * Unroll * W);

    public T* PerSlot<T>() where T : unmanaged => Take<T>((Vectors + Unroll - 1) / Unroll * Unroll * W * Agents);

    private T* Take<T>(int count) where T : unmanaged
    {
        byte[] block = GC.AllocateArray<byte>((count * sizeof(T)) + (2 * Line), pinned: true);
        _blocks.Add(block);
        return (T*)(((nint)Unsafe.AsPointer(ref block[0]) + Line - 1) & -Line);
    }
}
