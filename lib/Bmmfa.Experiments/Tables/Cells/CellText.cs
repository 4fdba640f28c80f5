using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Cells;

/// <summary>What a single cell holds, whatever the machine's locale and the user's options.</summary>
internal static partial class CellText
{
    /// <summary>Stands in for a formula whose result the workbook does not hold.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    /// <summary>Trims spaces of every kind, the invisible ones too.</summary>
    public static string Clean(string? cell) =>
        cell is null ? "" : cell.Trim().Trim('\uFEFF', '\u200B', '\u001A').Trim();

    /// <summary>Whether the cell shows a spreadsheet's error, such as #DIV/0!.</summary>
    public static bool IsError(string cell) => cell.StartsWith('#') && Error().IsMatch(cell);

    public static bool IsNumber(string cell) => TryParse(cell.TrimEnd('%'), out _);

    /// <summary>Whether the cell is digits alone, as ids are. pandas may add ".0", and NumPy an exponent.</summary>
    public static bool IsWhole(string cell) =>
        Digits().IsMatch(cell) || (FromNumPy().IsMatch(cell) && Numbers([cell]).Any(double.IsInteger));

    public static bool TryParse(string text, out double number)
    {
        string plain = text.TrimEnd().Replace(',', '.').Replace('−', '-');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && !double.IsNaN(number);
    }

    /// <summary>The finite numbers among some cells.</summary>
    public static IEnumerable<double> Numbers(IEnumerable<string> cells)
    {
        foreach (string cell in cells)
        {
            if (TryParse(cell, out double number) && double.IsFinite(number)) yield return number;
        }
    }

    /// <summary>Whether the cells count up in steps of one, from 0 or from 1.</summary>
    public static bool CountUp(IReadOnlyList<string> cells) =>
        cells.SequenceEqual(Enumerable.Range(cells is ["0", ..] ? 0 : 1, cells.Count).Select(k => Phrases.Of(k)));

    /// <summary>A name, in the one form that all its spellings in Unicode share.</summary>
    public static string Name(Row row, int column, string what)
    {
        string name = row[column];
        RefuseUncalculated(row, column);
        if (name.Length == 0) throw row.Refuse(column, $"the {what} has no name. Fill it in.", RefusalKind.NoName);
        if (IsError(name)) throw row.Refuse(column, $"the {what}'s name is the error {name}. Mend its formula.");
        if (name.AsSpan().ContainsAny('\0', '\uFFFE'))
            throw row.Refuse(column, "this is not text. Save the table as CSV or .xlsx.");
        return Normal(name);
    }

    public static string Normal(string name) => Ascii.IsValid(name) ? name : name.Replace('\u00A0', ' ').Normalize();

    /// <summary>A count or a round's number.</summary>
    public static long Whole(Row row, int column, string what)
    {
        RefuseUncalculated(row, column);
        RefuseThousands(row, column);
        if (TryParse(row[column], out double number) && number is >= 0 and <= 1e12 && double.IsInteger(number))
            return (long)number;
        throw row.Refuse(column, $"the {what} {Phrases.Quote(row[column])} must be a whole number from 0 to 10^12.");
    }

    /// <summary>1,000 is a thousand in English and one in German.</summary>
    public static void RefuseThousands(Row row, int column)
    {
        if (!Thousands().IsMatch(row[column])) return;
        throw row.Refuse(column, $"{Phrases.Quote(row[column])} could be a decimal or a number of thousands. "
            + "Write it without a thousands separator or trailing zeros.");
    }

    public static void RefuseUncalculated(Row row, int column)
    {
        if (row[column] != Uncalculated) return;
        throw row.Refuse(column, "this formula has no result, because the workbook was never calculated. "
            + "Open it in a spreadsheet, recalculate it (Ctrl+Alt+F9 in Excel), and save it.");
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[0-9]{1,18}(\.0)?$")]
    private static partial Regex Digits();

    [GeneratedRegex(@"^[0-9]\.[0-9]{18}e\+[0-9]{2}$")]
    private static partial Regex FromNumPy();

    [GeneratedRegex(@"^#((DIV/0|REF|VALUE|NUM|NULL|SPILL|CALC|FIELD|ERROR|UNCALCULATED)!|NAME\?)$")]
    private static partial Regex Error();
}
