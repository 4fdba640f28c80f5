using Bmmfa.Notebooks.Display;

namespace Bmmfa.Notebooks;

/// <summary>A small table for a notebook. Its cells are always shown as text, and it shows at most 40 rows and 30 columns.</summary>
public sealed class Table
{
    private const int MostRows = 40, MostColumns = 30;

    private readonly string[][] _rows;
    private readonly bool[] _isText;
    private readonly string _caption;

    internal Table(IEnumerable<string> headings, IEnumerable<IEnumerable<object?>> rows)
    {
        string[] heads = [.. headings];
        var all = rows.ToList();
        object?[][] shown = [.. all.Take(MostRows).Select(row => row.Take(MostColumns).ToArray())];
        _rows = [[.. heads.Take(MostColumns)], .. shown.Select(row => row.Select(Text.Value).ToArray())];
        _isText = [.. _rows[0].Select((_, column) => shown.Any(row => row[column] is string))];
        bool cut = all.Count > MostRows || heads.Length > MostColumns;
        string part = Text.Of($"{shown.Length} of {all.Count} rows and {_rows[0].Length} of {heads.Length} columns");
        _caption = cut ? $"Only {part} are shown." : "";
    }

    /// <summary>A row for each element, and a column for each (heading, value).</summary>
    public static Table Of<T>(IEnumerable<T> rows, params (string Heading, Func<T, object?> Value)[] columns) =>
        new(columns.Select(column => column.Heading), rows.Select(row => columns.Select(column => column.Value(row)).ToArray()));

    /// <summary>A row for each agent and a column for each item.</summary>
    public static Table Of(IEnumerable<string> agents, IEnumerable<string> items, Func<int, int, object?> cell) =>
        new(items.Prepend(""), agents.Select((agent, i) => items.Select((_, e) => cell(i, e)).Prepend(agent)));

    /// <summary>The table in columns of plain text.</summary>
    public override string ToString()
    {
        int[] widths = [.. _rows[0].Select((_, column) => _rows.Max(row => row[column].Length))];
        string Padded(string cell, int column) =>
            _isText[column] ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);
        var lines = _rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd());
        return string.Join('\n', lines.Append(_caption)).TrimEnd();
    }

    internal Table Captioned(FormattableString caption) => new(this, $"{Text.Of(caption)} {_caption}".Trim());

    internal string ToHtml()
    {
        string head = HtmlRow(_rows[0], "th", "");
        string body = string.Concat(_rows.Skip(1).Select(row => HtmlRow(row, "td", ";white-space:nowrap")));
        string caption = _caption == "" ? "" : $"<p style=\"margin:4px 0;font-size:90%\">{Text.Html(_caption)}</p>";
        string table = $"<table>\n<thead>{head}</thead><tbody>\n{body}</tbody></table>";
        return $"<div class=\"{Text.NoMaths}\" style=\"overflow-x:auto\">{table}{caption}</div>";
    }

    private string HtmlRow(string[] cells, string tag, string moreStyle)
    {
        string Style(int column) => $"text-align:{(_isText[column] ? "left" : "right")};padding:2px 10px{moreStyle}";
        var elements = cells.Select((cell, column) => $"<{tag} style=\"{Style(column)}\">{Text.Html(cell)}</{tag}>");
        return $"<tr>{string.Concat(elements)}</tr>\n";
    }

    private Table(Table table, string caption) => (_rows, _isText, _caption) = (table._rows, table._isText, caption);
}
