using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Bmmfa.Experiments;

/// <summary>The rows of a file separated by tabs, semicolons or commas.</summary>
internal static class DelimitedText
{
    private const int SampleRows = 200;

    public static IEnumerable<Row> Rows(string path, byte[] bytes)
    {
        if (TextFile.GarbledLine(bytes) is { } line)
            throw new InvalidDataException(FormattableString.Invariant($"{path}, row {line}: the text is not UTF-8, UTF-16 or Windows-1252. Save the file as CSV UTF-8."));

        // Excel reads a first line such as "sep=;" as the separator.
        using var reader = TextFile.Open(bytes);
        string first = reader.ReadLine()?.Trim('"') ?? "";
        if (first.Length == 5 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)) return Rows(path, bytes, first[4..], strict: true).Where(row => row.Number > 1);
        string[] delimiters = ["\t", ";", ","];
        return Rows(path, bytes, delimiters.MaxBy(delimiter => Fit([.. Rows(path, bytes, delimiter, strict: false).Take(SampleRows)]))!, strict: true);
    }

    /// <summary>The right separator splits rows into equally many cells, some of them numbers. Ties go to the tab or semicolon, as a comma may be a decimal mark.</summary>
    private static int Fit(List<Row> rows)
    {
        var split = rows.FindAll(row => row.Cells.Length > 1);
        int withNumbers = split.Count(row => row.Cells.Any(Cells.IsNumber));
        return (2 * withNumbers) + split.Count + split.CountBy(row => row.Cells.Length).Select(width => width.Value).DefaultIfEmpty().Max();
    }

    private static IEnumerable<Row> Rows(string path, byte[] bytes, string delimiter, bool strict)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
            BadDataFound = null,
        };
        using var parser = new CsvParser(TextFile.Open(bytes), configuration);
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var row = new Row(path, line, Array.ConvertAll(parser.Record!, Cells.Clean));
            if (strict && row.Width > 0 && parser.RawRow > line && parser.RawRecord.AsSpan().Count('"') % 2 == 1)
                throw row.Error(row.Width - 1, $"a quote opens here and never closes. Close it, or remove it.");
            if (row.Width > 0) yield return row;
        }
    }
}
