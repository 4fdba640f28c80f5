using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Bmmfa.FastPaths;

/// <summary>The vectorised twin of <see cref="AllocationSolver"/> with no constraint.</summary>
internal static unsafe class HighestScores
{
    /// <summary>
    /// Gives each column to the first agent with the largest weight × index.
    /// Four vectors at a time share each weight, with their running bests in registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Choose(Lanes lanes, Vector<double>* weights, Vector<double>* indices)
    {
        nint n = lanes.Agents;
        var first = indices;
        var nextRow = new Vector<long>(Lanes.RowOf(1));
        for (Vector<long>* rows = lanes.Rows, end = rows + lanes.Vectors; rows < end; rows += Lanes.Unroll)
        {
            Vector<double>* second = first + n, third = second + n, fourth = third + n;
            var weight = weights[0];
            Vector<double> a = weight * first[0], b = weight * second[0], c = weight * third[0], d = weight * fourth[0];
            Vector<long> rowA = default, rowB = default, rowC = default, rowD = default, row = default;
            for (nint i = 1; i < n; i++)
            {
                weight = weights[i];
                row += nextRow;
                Compete(weight * first[i], row, ref a, ref rowA);
                Compete(weight * second[i], row, ref b, ref rowB);
                Compete(weight * third[i], row, ref c, ref rowC);
                Compete(weight * fourth[i], row, ref d, ref rowD);
            }
            rows[0] = rowA;
            rows[1] = rowB;
            rows[2] = rowC;
            rows[3] = rowD;
            first = fourth + n;
        }
    }

    /// <summary>
    /// A score is never negative, so its bits compare as an integer, which more of a processor's units can do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Compete(
        Vector<double> score, Vector<long> row, ref Vector<double> best, ref Vector<long> bestRow)
    {
        Vector<long> scoreBits = Vector.AsVectorInt64(score), bestBits = Vector.AsVectorInt64(best);
        if (Avx2.IsSupported && !Avx512F.VL.IsSupported && Lanes.W == 4)
        {
            // AVX2 has no 64-bit integer maximum, and its blend needs only the sign of the difference.
            var trails = (bestBits - scoreBits).AsVector256().AsDouble();
            var blend = Avx.BlendVariable(bestRow.AsVector256().AsDouble(), row.AsVector256().AsDouble(), trails);
            bestRow = blend.AsInt64().AsVector();
            best = Vector.MaxNative(score, best);
            return;
        }
        bestRow = Vector.ConditionalSelect(Vector.GreaterThan(scoreBits, bestBits), row, bestRow);
        best = Vector.AsVectorDouble(Vector.Max(scoreBits, bestBits));
    }
}
