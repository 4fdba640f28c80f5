using System.Text.RegularExpressions;
using Bmmfa.Files;
using Bmmfa.Model;

namespace Bmmfa.Cli.Sheets;

/// <summary>
/// Writes a table for people to open in a spreadsheet: a workbook if the name ends in .xlsx, or else CSV. A cell is a
/// name, a number or null. The same table always gives the same bytes.
/// </summary>
internal static partial class SheetFile
{
    /// <summary>The rows that a spreadsheet has below its headings.</summary>
    public const int MostRows = (1 << 20) - 1;

    /// <summary>Writes a sheet with a column for the ratings, and tells whether the file is new.</summary>
    public static bool Write(string path, IEnumerable<LogEntry> entries) => Write(
        path,
        ["round", "agent", "item", "rating"],
        [.. entries.Select(entry => new object?[] { entry.Round, entry.Agent, entry.Item, entry.Rating })]);

    /// <summary>Writes the sheet, and tells whether the file is new. It never replaces other content.</summary>
    public static bool Write(string path, string[] headings, IReadOnlyList<object?[]> rows)
    {
        Check(path);
        bool isWorkbook = path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
        Require.That(!isWorkbook || rows.Count <= MostRows,
            $"A workbook holds {MostRows:N0} rows, and {path} would have {rows.Count:N0}. Name a .csv file.");
        static bool IsTooLong(object? cell) => cell is string { Length: > XlsxSheet.LongestText };
        int tooLong = rows.ToList().FindIndex(row => row.Any(IsTooLong));
        Require.That(!isWorkbook || tooLong < 0, $"A workbook's cell holds {XlsxSheet.LongestText:N0} characters, "
            + $"and row {tooLong + 2:N0} of {path} would have more. Shorten the text, or name a .csv file.");

        byte[] bytes = isWorkbook ? XlsxSheet.Bytes(headings, rows) : CsvSheet.Bytes(headings, rows);
        if (File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes)) return false;
        if (Path.Exists(path)) throw Taken(path);
        AtomicFile.Write(path, bytes);
        return true;
    }

    /// <summary>Refuses, before any work is done, a name that promises another format or cannot be written.</summary>
    public static void Check(string path)
    {
        bool isFileName = Path.GetFileName(path).Length > 0 && !Directory.Exists(path);
        Require.That(isFileName && !OtherFormat().IsMatch(path),
            $"{path} cannot be written. Name an .xlsx or a .csv file.");
        if (File.Exists(path)) return;

        // Missing folders will be made, so the nearest that exists must take a new file.
        string folder = AtomicFile.Target(path);
        while (!Path.Exists(folder) && Path.GetDirectoryName(folder) is { } parent) folder = parent;
        try
        {
            File.Create(Path.Combine(folder, $".{Path.GetRandomFileName()}"), 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{path} cannot be written, since no file can be made in {folder}.", error);
        }
    }

    public static IOException Taken(string path) =>
        new($"{path} already exists, and may hold ratings. Nothing changed: name a new file.");

    // Any other name gets CSV, since scripts use names such as round.3 or sheet.tmp. Some here are slips for xlsx.
    [GeneratedRegex(
        @"\.(xls[mb]?|xslx?|xlxs|xlx|xltx?|f?ods|numbers|tsv|json|xml|parquet|zip|gz"
        + "|pdf|docx?|odt|rtf|pptx?|html?|md|tex|ipynb|png|jpe?g|svg)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherFormat();
}
