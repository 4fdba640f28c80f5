using System.Numerics;
using System.Runtime.CompilerServices;

namespace Bmmfa;

/// <summary>
/// The vectorised round of a weight × index policy with no constraint.
/// It does the plain learner's arithmetic in the same order, so it makes the same allocations bit for bit.
/// </summary>
internal abstract unsafe class FastPath : BatchRun
{
    private readonly ulong* _keys;
    private int _round;

    protected FastPath(Batch batch)
    {
        Lanes = new Lanes(batch);
        Ledger = Ledger.For(Lanes);
        Weights = Lanes.PerAgent();
        Fresh = (Vector<double>*)Lanes.PerColumn<double>();
        _keys = Lanes.PerColumn<ulong>();
        for (int run = 0; run < Lanes.Runs; run++)
            for (int e = 0; e < Lanes.Items; e++)
                _keys[Lanes.Column(run, e)] = Streams.Key(batch.Seed, batch.First + run, Purpose.Values) + ((ulong)e * Streams.Step);
    }

    protected Lanes Lanes { get; }

    protected Ledger Ledger { get; }

    /// <summary>By agent.</summary>
    protected Vector<double>* Weights { get; }

    /// <summary>By column: the new index of the pair just allocated.</summary>
    protected Vector<double>* Fresh { get; }

    public sealed override void PlayTo(int rounds)
    {
        for (int round = _round; round < rounds; round++) PlayRound(round);
        _round = Math.Max(_round, rounds);
    }

    public sealed override int Owner(int lane, int item)
    {
        int owner = (int)Lanes.Owners[Lanes.Column(lane, item)];
        GC.KeepAlive(this);
        return owner;
    }

    public sealed override Tally Tally(int lane)
    {
        var least = new Tally(double.PositiveInfinity, double.PositiveInfinity);
        for (int i = 0; i < Lanes.Agents; i++)
        {
            double realised = 0, expected = 0;
            for (int e = 0; e < Lanes.Items; e++)
            {
                var (count, sum, _) = Ledger.Of(Lanes.Slot(lane, i, e));
                (realised, expected) = (realised + sum, expected + (count * Lanes.Laws[lane].Means[(i * Lanes.Items) + e]));
            }
            least = new Tally(Math.Min(least.Welfare, realised), Math.Min(least.SurrogateWelfare, expected));
        }
        return least;
    }

    protected abstract void PlayRound(int round);

    /// <summary>Gives each column to the first agent with the largest weight × index. Four vectors at a time share each weight, with their running bests in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void Choose()
    {
        nint n = Lanes.Agents;
        Vector<double>* weights = Weights, index = (Vector<double>*)Lanes.Index;
        for (Vector<long>* owners = (Vector<long>*)Lanes.Owners, end = owners + Lanes.Vectors; owners < end; owners += Lanes.Unroll, index += Lanes.Unroll * n)
        {
            Vector<double>* second = index + n, third = second + n, fourth = third + n;
            var w = weights[0];
            Vector<long> a = Score(w, index[0]), b = Score(w, second[0]), c = Score(w, third[0]), d = Score(w, fourth[0]);
            Vector<long> ownerA = default, ownerB = default, ownerC = default, ownerD = default, agent = default;
            for (nint i = 1; i < n; i++)
            {
                w = weights[i];
                agent += Vector<long>.One;
                Compete(Score(w, index[i]), agent, ref a, ref ownerA);
                Compete(Score(w, second[i]), agent, ref b, ref ownerB);
                Compete(Score(w, third[i]), agent, ref c, ref ownerC);
                Compete(Score(w, fourth[i]), agent, ref d, ref ownerD);
            }
            (owners[0], owners[1], owners[2], owners[3]) = (ownerA, ownerB, ownerC, ownerD);
        }
    }

    /// <summary>Draws the chosen pairs' values and enters them in the ledger.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void Record(int round, bool creditValues)
    {
        var lanes = Lanes;
        Vector<ulong> now = new((ulong)round * Streams.RoundStep), agentStep = new((ulong)lanes.Items * Streams.Step);
        Vector<long> first = Vector<long>.Indices, stride = new(lanes.Agents * Lanes.W), run = lanes.Runs > 1 ? first : default;
        Vector<long>* owners = (Vector<long>*)lanes.Owners, slots = (Vector<long>*)lanes.Slots, accounts = (Vector<long>*)lanes.Accounts;
        Vector<ulong>* keys = (Vector<ulong>*)_keys, bits = (Vector<ulong>*)lanes.Bits;
        for (nint v = 0, vectors = lanes.Vectors; v < vectors; v++, first += stride)
        {
            Vector<long> owner = owners[v], row = owner << BitOperations.Log2((uint)Lanes.W);
            slots[v] = first + row;
            accounts[v] = run + row;
            bits[v] = Streams.Mix(keys[v] + now + (Vector.AsVectorUInt64(owner) * agentStep));
        }
        Ledger.Record(round, creditValues);
        if (lanes.Runs > 1) return;
        for (nint i = 0; i < lanes.Agents; i++) lanes.Credit[i] = new Vector<double>(*(double*)(lanes.Credit + i));
    }

    /// <summary>Writes an entry for each column to the slot of the pair just allocated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void Store(Vector<double>* byColumn, double* bySlot)
    {
        long* index = (long*)bySlot, fresh = (long*)byColumn, slots = Lanes.Slots;
        for (long* end = slots + Lanes.Columns; slots < end; slots += 2, fresh += 2)
        {
            // After an odd count of columns this writes one of the padding, which nothing reads.
            index[slots[0]] = fresh[0];
            index[slots[1]] = fresh[1];
        }
    }

    /// <summary>A score is never negative, so its bits compare as an integer, which more of a processor's units can do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> Score(Vector<double> weight, Vector<double> index) => Vector.AsVectorInt64(weight * index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Compete(Vector<long> score, Vector<long> agent, ref Vector<long> best, ref Vector<long> owner)
    {
        owner = Vector.ConditionalSelect(Vector.GreaterThan(score, best), agent, owner);
        best = Vector.Max(score, best);
    }
}
