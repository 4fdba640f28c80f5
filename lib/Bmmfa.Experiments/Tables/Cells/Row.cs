using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Cells;

/// <summary>A row of a file that is not empty: its number as an editor shows it, and its trimmed cells.</summary>
internal sealed record Row(int Number, string[] Cells)
{
    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>The number of cells, empty ones included. A sheet's rows have no end.</summary>
    public int Length { get; init; } = Cells.Length;

    /// <summary>Whether one of the first rows starts with a quote, as R starts its row of headings.</summary>
    public bool StartsQuoted { get; init; }

    /// <summary>The ranges of columns that a workbook shows as one cell, whose text is in the first.</summary>
    public IReadOnlyList<(int First, int Last)> Merges { get; init; } = [];

    public int Filled => Cells.Count(cell => cell.Length > 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>The column of the cell that is shown here: the first of a merged range, or else this one.</summary>
    public int ShownIn(int column) => Merges.Where(range => range.First <= column && column <= range.Last)
        .Select(range => range.First).FirstOrDefault(column);

    public Refusal Refuse(int column, string problem, RefusalKind kind = RefusalKind.Cell) =>
        new(kind, problem, $"row {Number}, column {column + 1}");
}
