using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Bmmfa.Experiments;

/// <summary>The rows of one sheet of an Excel workbook.</summary>
internal static class Workbook
{
    private const long MostUnpackedBytes = 1L << 30;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsOne(byte[] bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<Row> Rows(string path, byte[] bytes, string? sheet)
    {
        var sheets = new List<(string Name, List<Row> Rows)>();
        var names = new List<string>();
        try
        {
            RefuseHuge(bytes);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            do
            {
                names.Add(Row.Quote(reader.Name));
                bool wanted = sheet is null ? reader.VisibleState is "visible" or null : string.Equals(reader.Name, sheet, StringComparison.OrdinalIgnoreCase);
                if (wanted && Read(path, reader) is { Count: > 0 } rows) sheets.Add((reader.Name, rows));
            }
            while (reader.NextResult());
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new InvalidDataException($"{path}: it cannot be read as a workbook ({error.Message.TrimEnd('.')}). Save it again as .xlsx or CSV, without a password.", error);
        }
        if (sheets.Count == 1 || (sheets.Count == 0 && sheet is null)) return sheets.Count == 0 ? [] : sheets[0].Rows;
        string problem = sheet is null ? "several sheets hold data" : $"no sheet {Row.Quote(sheet)} holds data";
        throw new InvalidDataException($"{path}: {problem}. Choose one of {string.Join(", ", names)} with --sheet NAME (Sheet in ReadOptions).");
    }

    private static void RefuseHuge(byte[] bytes)
    {
        if (bytes[0] != 0x50) return;
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => entry.Length) > MostUnpackedBytes) throw new InvalidDataException("it unpacks to over the limit of 1 GB");
    }

    private static List<Row> Read(string path, IExcelDataReader reader)
    {
        var rows = new List<Row>();
        for (int number = 1; reader.Read(); number++)
        {
            var row = new Row(path, number, [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))]);
            if (row.Width > 0) rows.Add(row);
        }
        return rows;
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        double number when reader.GetNumberFormatString(column)?.EndsWith('%') == true && Math.Abs(number) < 1e20 => ((decimal)number * 100).ToString(CultureInfo.InvariantCulture) + "%",
        var value => Cells.Clean(Convert.ToString(value, CultureInfo.InvariantCulture)),
    };
}
