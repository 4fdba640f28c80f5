using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Bmmfa.Experiments;

/// <summary>What a single cell means, whatever the machine's locale.</summary>
internal static partial class Cells
{
    private static readonly HashSet<string> Blanks = new(["", "NA", "N/A", "#N/A", "null"], StringComparer.OrdinalIgnoreCase);

    public static bool IsBlank(string cell) => Blanks.Contains(cell);

    public static bool IsNumber(string cell) => TryParse(cell.TrimEnd('%'), out _);

    public static bool IsText(string cell) => !IsBlank(cell) && !IsNumber(cell);

    /// <summary>Trims spaces of every kind, the invisible ones too.</summary>
    public static string Clean(string? cell) => cell is null ? "" : cell.Trim().Trim('\uFEFF', '\u200B', '\u001A').Trim();

    public static string Name(Row row, int column, string what)
    {
        string name = row[column];
        if (name.Length == 0) throw row.Error(column, $"the {what} has no name. Fill it in, or delete the {(what == "column" ? "column" : "row")}.");
        if (name.Contains('\0', StringComparison.Ordinal) || name.Contains('\uFFFE', StringComparison.Ordinal)) throw row.Error(column, $"this is not text. Save the table as CSV or .xlsx.");
        return Ascii.IsValid(name) ? name : name.Replace('\u00A0', ' ').Normalize();
    }

    /// <summary>A rating on the scale, or null for a blank.</summary>
    public static double? Rating(Row row, int column, Scale scale)
    {
        string cell = row[column];
        if (IsBlank(cell)) return null;
        bool percent = cell.EndsWith('%');
        if (percent && scale is not { Low: 0, High: 1 or 100 }) throw row.Error(column, $"{Row.Quote(cell)} is a percentage, but the scale is {scale}. Use --scale 0:100.");
        if (scale.High >= 1000 && cell.Contains(',', StringComparison.Ordinal)) RefuseThousands(row, column);
        double rating = Number(row, column, percent ? cell[..^1].TrimEnd(' ') + (scale.High == 1 ? "e-2" : "") : cell);
        return scale.Contains(rating) ? rating
            : throw row.Error(column, $"{cell} is off the scale {scale}. Correct it, or state the range of the ratings with --scale LOW:HIGH (Scale in ReadOptions).");
    }

    /// <summary>A count or a round's number.</summary>
    public static long Whole(Row row, int column, string what)
    {
        RefuseThousands(row, column);
        double number = row[column].Length == 0 ? -1 : Number(row, column, row[column]);
        return number is >= 0 and <= 1e12 && double.IsInteger(number) ? (long)number
            : throw row.Error(column, $"the {what} {Row.Quote(row[column])} must be a whole number from 0 to 10^12. Correct it, or delete the row.");
    }

    private static double Number(Row row, int column, string text)
    {
        if (!TryParse(text, out double number))
            throw row.Error(column, $"{Row.Quote(row[column])} is not a number. Correct it or leave it empty. If the column holds no ratings, remove it, or head the columns agent, item and rating.");
        return double.IsFinite(number) ? number : throw row.Error(column, $"{Row.Quote(row[column])} is not a finite number. Correct it, or leave the cell empty if the rating is missing.");
    }

    private static bool TryParse(string text, out double number) =>
        double.TryParse(text.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    private static void RefuseThousands(Row row, int column)
    {
        if (row[column].Length >= 5 && Thousands().IsMatch(row[column]))
            throw row.Error(column, $"{Row.Quote(row[column])} could be a decimal or a number of thousands. Write it without a thousands separator or trailing zeros.");
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousands();
}
