using System.Globalization;

namespace Bmmfa.Notebooks.Figures;

/// <summary>
/// Rows as tab-separated text for pgfplots. That knows no quoting and reads a file as TeX, so a label is written as
/// the LaTeX that prints it.
/// </summary>
internal static class PgfTable
{
    public static string Of(IEnumerable<object[]> rows) =>
        string.Concat(rows.Select(row => string.Join('\t', row.Select(Cell)) + "\n"));

    private static string Cell(object cell) => cell switch
    {
        double.NaN => "nan",
        string label => Label(label),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
    };

    private static string Label(string label)
    {
        string text = string.Concat(label.Select(Escaped)).Trim();

        // An empty group prints nothing. It holds an empty cell's place, and stops a spreadsheet from seeing a formula.
        return text is [] or ['=' or '+' or '-' or '@', ..] ? "{}" + text : text;
    }

    private static string Escaped(char letter) => letter switch
    {
        '%' or '#' or '&' or '$' or '_' or '{' or '}' => $@"\{letter}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => "''",
        _ when char.IsControl(letter) || char.IsWhiteSpace(letter) => " ",
        _ => letter.ToString(),
    };
}
