using System.IO.Compression;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Cells;

/// <summary>One sheet of a workbook: its rows, and which of its rows and columns are hidden, counted from 1.</summary>
internal sealed record Worksheet(string Name, bool IsVisible)
{
    public List<Row> Rows { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    public List<(int First, int Last)> HiddenColumns { get; } = [];

    public bool IsWanted(string? name) =>
        name is null ? IsVisible : Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public void Add(int number, string[] cells)
    {
        var row = new Row(number, cells) { Length = int.MaxValue };
        if (row.Width > 0) Rows.Add(row);
    }

    /// <summary>Notes a merged range, if its row is high enough to hold headings. Columns count from 0.</summary>
    public void Merge(int number, int first, int last)
    {
        int k = Rows.FindIndex(0, Math.Min(Rows.Count, CellGrid.SampleRows), row => row.Number == number);
        if (k >= 0) Rows[k] = Rows[k] with { Merges = [.. Rows[k].Merges, (first, last)] };
    }
}

/// <summary>Chooses the sheet of an Excel workbook that holds the table.</summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 1L << 30;

    public static bool IsOne(byte[] bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static CellGrid Open(byte[] bytes, string? wanted)
    {
        var sheets = Sheets(bytes, wanted);
        var filled = sheets.FindAll(sheet => sheet.Rows.Count > 0);
        if (filled is [var only]) return new CellGrid(only.Rows, [.. HiddenIn(only).Select(Warning)]);
        if (filled.Count == 0 && wanted is null) return new CellGrid([], []);

        string problem = wanted is null ? "several sheets hold data" : $"no sheet {Phrases.Quote(wanted)} holds data";
        string names = string.Join(", ", sheets.Select(sheet => Phrases.Quote(sheet.Name)));
        throw new Refusal(RefusalKind.File, $"{problem}. Choose one of {names} with --sheet NAME.");
    }

    private static bool IsZip(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    /// <summary>All the sheets. Only those that are wanted have their rows.</summary>
    private static List<Worksheet> Sheets(byte[] bytes, string? wanted)
    {
        try
        {
            if (!IsZip(bytes)) return BinaryWorkbook.Sheets(bytes, wanted);
            using var archive = new ZipArchive(new MemoryStream(bytes));
            if (archive.Entries.Sum(entry => entry.Length) > MostUnpackedBytes)
                throw new InvalidDataException("it unpacks to over the limit of 1 GB");
            if (archive.GetEntry("content.xml") is not null)
                throw new InvalidDataException("it is an OpenDocument file");
            return new XmlWorkbook(archive).Sheets(wanted) ?? BinaryWorkbook.Sheets(bytes, wanted);
        }
        catch (Exception error) when (error is not (OutOfMemoryException or OperationCanceledException))
        {
            throw new Refusal(RefusalKind.File, $"it cannot be read as a workbook ({error.Message.TrimEnd('.')}). "
                + "Save it again as .xlsx or CSV, without a password.", cause: error);
        }
    }

    private static TableWarning Warning(string text) => new(WarningKind.HiddenCells, text);

    private static IEnumerable<string> HiddenIn(Worksheet sheet)
    {
        var rows = sheet.Rows.Select(row => row.Number).Where(sheet.HiddenRows.Contains).ToList();
        if (rows.Count > 0)
            yield return $"hidden rows were read like the others: {Phrases.Few(rows.Select(row => $"row {row}"))}.";

        var columns = Enumerable.Range(1, sheet.Rows.Max(row => row.Width))
            .Where(column => sheet.HiddenColumns.Exists(range => range.First <= column && column <= range.Last))
            .Where(column => sheet.Rows.Exists(row => row[column - 1].Length > 0))
            .Select(column => $"column {column}")
            .ToList();
        if (columns.Count > 0)
            yield return $"hidden columns were treated like the others: {Phrases.Few(columns)}.";
    }
}
