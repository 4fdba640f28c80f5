using System.Numerics;
using System.Runtime.CompilerServices;

namespace Bmmfa;

/// <summary>Each pair's count of values, their sum and the sum of their squares.</summary>
internal abstract unsafe class Ledger(Lanes lanes)
{
    /// <summary>By column, for the pair just allocated.</summary>
    public Vector<double>* Counts { get; } = (Vector<double>*)lanes.PerColumn<double>();

    public Vector<double>* Sums { get; } = (Vector<double>*)lanes.PerColumn<double>();

    public virtual Vector<double>* Squares => Sums;

    protected Lanes Lanes => lanes;

    public static Ledger For(Lanes lanes) => lanes.Laws.All(law => law is BernoulliLaw) ? new BernoulliLedger(lanes) : new GeneralLedger(lanes);

    public abstract (double Count, double Sum, double Squares) Of(int slot);

    /// <summary>Draws and records each column's value. Its owner is credited with that value, or else with the index that won it.</summary>
    public abstract void Record(int round, bool creditValues);
}

/// <summary>Values of 0 and 1 are counted in integers, which a processor stores faster than doubles.</summary>
internal sealed unsafe class BernoulliLedger : Ledger
{
    private const long OneValue = 1L << 32, TwoTo52 = 1L << 52;

    private readonly Cell* _cells;

    public BernoulliLedger(Lanes lanes) : base(lanes)
    {
        _cells = lanes.PerSlot<Cell>();
        for (int run = 0; run < lanes.Runs; run++)
            foreach (var (pair, mean) in lanes.Laws[run].Means.Index())
                _cells[lanes.Slot(run, pair / lanes.Items, pair % lanes.Items)].Threshold = (ulong)Math.Ceiling(mean * TwoTo52);
    }

    public override (double Count, double Sum, double Squares) Of(int slot) => (_cells[slot].Tally >> 32, (uint)_cells[slot].Tally, (uint)_cells[slot].Tally);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Record(int round, bool creditValues)
    {
        var cells = _cells;
        long* slots = Lanes.Slots, accounts = Lanes.Accounts;
        ulong* bits = Lanes.Bits, tallies = (ulong*)Counts;
        double* credit = (double*)Lanes.Credit, index = Lanes.Index;
        for (nint c = 0, columns = Lanes.Columns; c < columns; c++)
        {
            long slot = slots[c];
            var cell = cells + slot;
            ulong value = ((bits[c] >> 12) - cell->Threshold) >> 63, tally = cell->Tally + OneValue + value;
            cell->Tally = tallies[c] = tally;
            credit[accounts[c]] += creditValues ? (int)value : index[slot];
        }

        // A whole number placed in the low bits of 2⁵² is that much more than 2⁵².
        Vector<double>* counts = Counts, sums = Sums;
        var offset = new Vector<double>(TwoTo52);
        for (nint v = 0, vectors = Lanes.Vectors; v < vectors; v++)
        {
            var tally = Vector.AsVectorUInt64(counts[v]);
            counts[v] = (Vector.AsVectorDouble(tally >> 32) | offset) - offset;
            sums[v] = (Vector.AsVectorDouble(tally & new Vector<ulong>(OneValue - 1)) | offset) - offset;
        }
    }

    /// <summary>The tally holds the count in its high half and the sum in its low half. A value is 1 when 52 random bits are below the threshold.</summary>
    private struct Cell
    {
        public ulong Tally, Threshold;
    }
}

internal sealed unsafe class GeneralLedger(Lanes lanes) : Ledger(lanes)
{
    private readonly (double Count, double Sum, double Squares)* _cells = lanes.PerSlot<(double, double, double)>();

    public override Vector<double>* Squares { get; } = (Vector<double>*)lanes.PerColumn<double>();

    public override (double Count, double Sum, double Squares) Of(int slot) => _cells[slot];

    public override void Record(int round, bool creditValues)
    {
        var lanes = Lanes;
        double* counts = (double*)Counts, sums = (double*)Sums, squares = (double*)Squares, credit = (double*)lanes.Credit;
        for (int e = 0, c = 0; e < lanes.Items; e++)
            for (int run = 0; run < lanes.Runs; run++, c++)
            {
                double value = lanes.Laws[run].Draw(lanes.Bits[c], round, ((int)lanes.Owners[c] * lanes.Items) + e);
                var cell = _cells + lanes.Slots[c];
                (counts[c], sums[c], squares[c]) = (cell->Count += 1, cell->Sum += value, cell->Squares += value * value);
                credit[lanes.Accounts[c]] += creditValues ? value : lanes.Index[lanes.Slots[c]];
            }
    }
}
