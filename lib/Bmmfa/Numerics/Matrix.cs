using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Bmmfa.Numerics;

internal static class Matrix
{
    /// <summary>A matrix filled row by row.</summary>
    public static T[,] Of<T>(int rows, int columns, Func<int, int, T> entry)
    {
        var matrix = new T[rows, columns];
        for (int row = 0; row < rows; row++)
            for (int column = 0; column < columns; column++)
                matrix[row, column] = entry(row, column);
        return matrix;
    }

    /// <summary>The entries in place, row after row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Entries(double[,] matrix) => MemoryMarshal.CreateSpan(
        ref Unsafe.As<byte, double>(ref MemoryMarshal.GetArrayDataReference(matrix)), matrix.Length);

    /// <summary>One row in place. A loop over it is quicker than one that indexes the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Row(double[,] matrix, int row) =>
        Entries(matrix).Slice(row * matrix.GetLength(1), matrix.GetLength(1));

    /// <summary>The rows as arrays.</summary>
    public static T[][] Rows<T>(T[,] matrix) =>
        [.. from row in Enumerable.Range(0, matrix.GetLength(0))
            select Enumerable.Range(0, matrix.GetLength(1)).Select(column => matrix[row, column]).ToArray()];
}
