using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Bmmfa.Cli.Sheets;

/// <summary>A sheet as a workbook. Its cells have types, so a name is text in every locale.</summary>
internal static partial class XlsxSheet
{
    /// <summary>The characters that a cell holds in Excel.</summary>
    public const int LongestText = 32_767;

    // In characters. The margin is for wide letters.
    private const int Narrowest = 8, Widest = 60, Margin = 4;

    public static byte[] Bytes(string[] headings, IReadOnlyList<object?[]> rows)
    {
        using var stream = new MemoryStream();
        WriteAsync(stream, headings, rows).GetAwaiter().GetResult();

        // Without the time of writing, the same table gives the same bytes.
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var entry in zip.Entries) entry.LastWriteTime = new DateTime(1980, 1, 1);
        }
        return stream.ToArray();
    }

    private static async Task WriteAsync(Stream stream, string[] headings, IReadOnlyList<object?[]> rows)
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        for (int column = 0; column < headings.Length; column++)
        {
            int longest = rows.Max(row => (row[column] as string)?.Length) ?? 0;
            layout.Column(column + 1).Width = Math.Clamp(longest + Margin, Narrowest, Widest);
        }

        var options = new SpreadCheetahOptions { DocumentProperties = null, WriteCellReferenceAttributes = true };
        await using var book = await Spreadsheet.CreateNewAsync(stream, options);
        await book.StartWorksheetAsync("rounds", layout);
        await book.AddHeaderRowAsync(headings, book.AddStyle(new Style { Font = { Bold = true } }));

        // The format keeps a name as text even when someone edits its cell.
        var text = book.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
        var number = book.AddStyle(new Style { Alignment = { Horizontal = HorizontalAlignment.Left } });
        StyledCell CellOf(object? value) => value is string name
            ? new(Escaped(name), text)
            : new(value is null ? null : (double?)Convert.ToDouble(value, CultureInfo.InvariantCulture), number);
        foreach (object?[] row in rows) await book.AddRowAsync(Array.ConvertAll(row, CellOf));
        await book.FinishAsync();
    }

    /// <summary>Writes as _xHHHH_ each character that XML would lose, and each _ that looks like that.</summary>
    private static string Escaped(string text) => NeedsEscape().Replace(text, found => $"_x{(int)found.Value[0]:X4}_");

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=[xX][0-9A-Fa-f]{4})")]
    private static partial Regex NeedsEscape();
}
