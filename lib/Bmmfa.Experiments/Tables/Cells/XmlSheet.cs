using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Cells;

/// <summary>Reads the cells of one sheet of an .xlsx file. Empty cells cost nothing, however far off.</summary>
internal sealed class XmlSheet(XmlWorkbook book, Worksheet sheet)
{
    private const int MostColumns = 16_384;

    private readonly List<(int Row, int Column)> _zeroFormulas = [];
    private bool _hasCalculatedFormula;

    public void Fill(XmlReader xml)
    {
        int number = 0;
        foreach (var element in XmlWorkbook.Stream(xml, "row", "col", "mergeCell"))
        {
            bool isHidden = XmlWorkbook.IsTrue(XmlWorkbook.Value(element, "hidden"));
            if (element.Name.LocalName == "row")
            {
                number = (int?)element.Attribute("r") ?? number + 1;
                if (isHidden) sheet.HiddenRows.Add(number);
                sheet.Add(number, CellsOf(element));
            }
            else if (XmlWorkbook.Value(element, "ref")?.Split(':') is [var from, var to])
            {
                // A range of whole rows or whole columns, such as 1:2, is no heading.
                bool isCell = char.IsAsciiLetter(from.FirstOrDefault()) && char.IsAsciiDigit(from[^1]);
                if (isCell) sheet.Merge(RowOf(from), ColumnOf(from), ColumnOf(to));
            }
            else if (isHidden)
            {
                sheet.HiddenColumns.Add(((int)element.Attribute("min")!, (int)element.Attribute("max")!));
            }
        }

        // XlsxWriter and its like store 0 as the result of every formula.
        if (!book.AsksToBeCalculated || _hasCalculatedFormula) return;
        foreach (var (row, column) in _zeroFormulas) sheet.Rows[row].Cells[column] = CellText.Uncalculated;
    }

    /// <summary>The column of a reference such as "AB12", counted from 0.</summary>
    private static int ColumnOf(string reference)
    {
        int column = 0;
        foreach (char letter in reference.TakeWhile(char.IsAsciiLetter).Take(4))
            column = (26 * column) + (char.ToUpperInvariant(letter) - 'A' + 1);
        return column is >= 1 and <= MostColumns
            ? column - 1
            : throw new InvalidDataException($"there is no cell {Phrases.Quote(reference)}");
    }

    private static int RowOf(string reference) =>
        int.Parse([.. reference.Where(char.IsAsciiDigit)], CultureInfo.InvariantCulture);

    private static XElement? Child(XElement cell, string name) => cell.Element(cell.Name.Namespace + name);

    private string[] CellsOf(XElement row)
    {
        var cells = new List<string>();
        int column = -1;
        foreach (var cell in row.Elements(row.Name.Namespace + "c"))
        {
            column = (string?)cell.Attribute("r") is { } reference ? ColumnOf(reference) : column + 1;
            string text = Child(cell, "f") is null ? TextOf(cell) : ResultOf(cell, column);
            if (text.Length == 0) continue;
            while (cells.Count <= column) cells.Add("");
            cells[column] = text;
        }
        return [.. cells];
    }

    private string ResultOf(XElement formula, int column)
    {
        string? stored = Child(formula, "v")?.Value;
        bool isText = (string?)formula.Attribute("t") is "str" or "inlineStr";
        if (string.IsNullOrEmpty(stored) && !isText) return CellText.Uncalculated;
        if (stored == "0" && (string?)formula.Attribute("t") is null or "n")
            _zeroFormulas.Add((sheet.Rows.Count, column));
        else _hasCalculatedFormula = true;
        return TextOf(formula);
    }

    private string TextOf(XElement cell)
    {
        string stored = Child(cell, "v")?.Value.Trim() ?? "";
        return (string?)cell.Attribute("t") switch
        {
            "inlineStr" when stored.Length == 0 => XmlWorkbook.TextOf(cell),
            _ when stored.Length == 0 => "",
            "s" => book.SharedTexts[int.Parse(stored, CultureInfo.InvariantCulture)],
            "b" => XmlWorkbook.IsTrue(stored) ? bool.TrueString : bool.FalseString,
            "d" when DateTime.TryParse(stored, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var date)
                => NumberFormat.Text(date),
            "e" => stored == "#N/A" || CellText.IsError(stored) ? stored : "#ERROR!",
            null or "n" when CellText.TryParse(stored, out double number)
                => NumberFormat.Text(number, KindOf(cell), book.CountsFrom1904),
            _ => CellText.Clean(XmlConvert.DecodeName(stored)),
        };
    }

    private NumberKind KindOf(XElement cell) => book.Styles.ElementAtOrDefault((int?)cell.Attribute("s") ?? 0);
}
