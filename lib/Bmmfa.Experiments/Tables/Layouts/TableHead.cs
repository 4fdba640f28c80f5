using Bmmfa.Experiments.Tables.Cells;

namespace Bmmfa.Experiments.Tables.Layouts;

/// <summary>The top of a table: its rows of headings, if any, and where its body starts.</summary>
/// <param name="Rows">The rows of headings.</param>
/// <param name="Model">The row that sets the table's width: the widest of the headings, or the body's first.</param>
/// <param name="LastRow">The number of the last row above the body.</param>
/// <param name="Width">The number of columns.</param>
internal sealed record TableHead(IReadOnlyList<Row> Rows, Row Model, int LastRow, int Width)
{
    public bool HasHeadings => Rows.Count > 0;

    /// <summary>The rows of headings, and any lone merged cell above them that spans only later columns.</summary>
    public IReadOnlyList<Row> RowsWithGroups { get; init; } = [];

    /// <summary>The width with any further columns that the user named by number. A row may end before those.</summary>
    public int FullWidth { get; init; } = Width;

    public static TableHead Of(params IReadOnlyList<Row> headings)
    {
        var widest = headings.MaxBy(row => row.Width)!;
        return new([.. headings.Where(row => !IsImportIds(row))], widest, headings[^1].Number, widest.Width);
    }

    public static TableHead None(IReadOnlyList<Row> body) =>
        new([], body[0], body[0].Number - 1, Math.Min(body[0].Length, body.Max(row => row.Width)));

    /// <summary>Qualtrics ends its headings with a row of JSON.</summary>
    public static bool IsImportIds(Row row) =>
        2 * row.Cells.Count(cell => cell.StartsWith("{\"ImportId\"", StringComparison.Ordinal)) > row.Filled;

    /// <summary>The first rows below the headings.</summary>
    public List<Row> Sample(CellGrid grid) => grid.Sample.FindAll(row => row.Number > LastRow);

    /// <summary>A row of the body must be as wide as the table.</summary>
    public void RefuseRagged(Row row)
    {
        if (row.Length >= Width && row.Width <= FullWidth) return;
        if (HasHeadings && row.Width > Width && row.Width <= Model.Length)
        {
            throw row.Refuse(row.Width - 1, $"this column has no heading in row {Model.Number}. "
                + "Give it one, or leave it out with --ignore and its number.");
        }
        int cells = row.Width > Width ? row.Width : row.Length;
        throw row.Refuse(Math.Min(cells, Width),
            $"the row has {cells} {(cells == 1 ? "cell" : "cells")}, but row {Model.Number} has {Width}. "
            + "Give every row the same cells, and put quotes around text or numbers that hold the separator.");
    }
}
