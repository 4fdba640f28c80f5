namespace Bmmfa.Experiments;

/// <summary>A row of a file that is not empty: its number as an editor shows it, and its trimmed cells.</summary>
internal sealed record Row(string File, int Number, string[] Cells)
{
    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Width { get; } = Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public int Filled => Cells.Count(cell => cell.Length > 0);

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    /// <summary>A cell's text, short enough and plain enough for a message.</summary>
    public static string Quote(string text) => $"'{string.Concat(text.Take(40).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 40 ? "…" : "")}'";

    public InvalidDataException Error(int column, FormattableString problem) => new($"{File}, row {Number}, column {column + 1}: {FormattableString.Invariant(problem)}");

    /// <summary>The rows of a table that starts at this one, less this one if it is a header. Each must be as wide as the table.</summary>
    public IEnumerable<Row> Body(IEnumerable<Row> rows, bool isHeader, int width)
    {
        foreach (var row in rows.SkipWhile(row => row.Number < Number + (isHeader ? 1 : 0)))
        {
            row.RequireWidth(width, this);
            yield return row;
        }
    }

    /// <summary>Refuses a row that has fewer cells than the table, or something beyond its last column.</summary>
    private void RequireWidth(int width, Row model)
    {
        if (Cells.Length >= width && Width <= width) return;
        int cells = Width > width ? Width : Cells.Length;
        throw Error(Math.Min(cells, width), $"the row has {cells} {(cells == 1 ? "cell" : "cells")}, but row {model.Number} has {width}. Give every row the same cells, and put quotes around text or numbers that hold the separator.");
    }
}
