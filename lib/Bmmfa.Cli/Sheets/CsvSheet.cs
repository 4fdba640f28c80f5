using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Bmmfa.Cli.Sheets;

/// <summary>A sheet as CSV, whose cells a spreadsheet takes for whatever they look like.</summary>
internal static partial class CsvSheet
{
    // In English and in German.
    private const string Months = "jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez";
    private const string Keywords = "true|false|wahr|falsch|na|n/a|nan|null";

    /// <summary>
    /// A name as a cell. Whatever a spreadsheet might take for a formula, a number, a date or a truth value gets a
    /// leading apostrophe, and so does a name that has one already.
    /// </summary>
    public static string CellOf(string name) =>
        InnerFormula().Replace(IsPlain(name) ? name : "'" + name, "'");

    public static byte[] Bytes(string[] headings, IEnumerable<object?[]> rows)
    {
        var style = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            // Some spreadsheets split at semicolons and tabs too.
            ShouldQuote = cell =>
                ConfigurationFunctions.ShouldQuote(cell) || cell.Field.AsSpan().ContainsAny(';', '\t'),
        };
        using var stream = new MemoryStream();

        // Excel needs the byte order mark to read UTF-8.
        using (var csv = new CsvWriter(new StreamWriter(stream, new UTF8Encoding(true)), style))
        {
            foreach (object?[] row in rows.Prepend(headings))
            {
                foreach (object? cell in row)
                    csv.WriteField(cell is string name ? CellOf(name) : FormattableString.Invariant($"{cell}"));
                csv.NextRecord();
            }
        }
        return stream.ToArray();
    }

    private static bool IsPlain(string name) =>
        name == "" || (char.IsLetter(name[0]) && !DateOrKeyword().IsMatch(name));

    [GeneratedRegex(
        $@"^(({Months})[a-z]*[ ./-]*\d[\d ,./-]*|{Keywords})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DateOrKeyword();

    // A spreadsheet that expects another separator splits a name in spite of its quotes, and each part becomes a cell.
    [GeneratedRegex(@"(?<=[;\t\r\n])(?=[ ""]*[=+@-])")]
    private static partial Regex InnerFormula();
}
