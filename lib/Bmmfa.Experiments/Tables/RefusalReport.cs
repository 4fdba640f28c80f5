using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Layouts;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables;

/// <summary>
/// A refusal as the user reads it: the cause, the table as it was seen, and the form of the options. It never says
/// what a column means. Only the user knows that, and a wrong guess that is pasted gives a wrong P*.
/// </summary>
internal sealed class RefusalReport(Reading reading, bool isLog)
{
    /// <summary>As many as a terminal shows, and as a line holds.</summary>
    private const int MostColumns = 50, MostValues = 5;

    /// <summary>As many as are counted in about a second.</summary>
    private const int MostCells = 2_000_000;

    private const string LogForm = "Name the columns with: --round COLUMN --agent COLUMN --item COLUMN --rating COLUMN";

    private const string TableForm = """
        Say what the table is. COLUMN is a heading or a number, and --ignore may be repeated.
          a list, with a row for each rating:  --agent COLUMN --item COLUMN --rating COLUMN
          a matrix, with a row for each agent: --layout matrix --agent COLUMN --ignore COLUMN
          a matrix, with a row for each item:  --layout items-in-rows --item COLUMN --ignore COLUMN
        --header-rows N says how many rows stand above the ratings, and --ignore-row NAME leaves out a row.
        Any other shape, such as items listed in order of preference, must first be reshaped: see notebook 10.
        """;

    private readonly ReadOptions _options = reading.Options;
    private readonly TableHead _head = reading.Head ?? TableHead.None(reading.Grid.Sample);

    public string Of(Refusal refusal)
    {
        if (refusal.Kind == RefusalKind.File) return refusal.In(reading.Source);
        var body = Body();
        string remedy = _options.IsSeasonSheet ? SeasonRemedy(refusal.Kind) : Remedy(refusal.Kind, body);
        List<string> lines = [$"{refusal.In(reading.Source)} {remedy}".TrimEnd(), .. TableAsSeen(body)];
        if (!isLog && refusal.Kind != RefusalKind.Cell) lines.Add(TableForm.ReplaceLineEndings("\n"));
        if (isLog && refusal.Kind == RefusalKind.Layout) lines.Add(LogForm);
        if (!_options.AreFlags) lines.Add("In C#, each option has a twin in ReadOptions, such as Scale for --scale.");
        return string.Join('\n', lines);
    }

    private string SeasonRemedy(RefusalKind kind) => kind switch
    {
        RefusalKind.OffScale => $"The season's scale is {_options.Scale}, and it cannot change. "
            + "Give the ratings on it, or start a new season with the right --scale.",
        RefusalKind.NotARating =>
            "Correct it. If the ratings are words, give all the season's words in order with --levels WORST,…,BEST.",
        _ => "",
    };

    private string Remedy(RefusalKind kind, List<Row> body) => kind switch
    {
        RefusalKind.NoName => "--drop-empty leaves out such rows.",
        RefusalKind.NotARating => "If the ratings are words, give them all in order with --levels WORST,…,BEST. "
            + "--blank TEXT says that a text means no rating, and --never TEXT that it forbids the pair.",
        RefusalKind.OffScale => ScaleThatHolds(body) ?? "Check which columns were taken as ratings. If they are the "
            + "right ones, state their range with --scale WORST:BEST, and any marker for no rating with --blank TEXT.",
        RefusalKind.MissingPair => "If a pair with no rating is worthless, add --missing zero.",
        RefusalKind.TooManyPairs => "Group the agents, or keep fewer items.",
        _ => "",
    };

    /// <summary>A usual scale that holds all the ratings, in both directions, if the user has stated none.</summary>
    private string? ScaleThatHolds(List<Row> body)
    {
        var cells = body.SelectMany(row => reading.Table!.Ratings.Select(column => row[column.Index]))
            .Where(cell => !reading.Vocabulary.IsBlank(cell) && !reading.Vocabulary.IsVeto(cell)).ToList();
        var numbers = CellText.Numbers(cells).Order().ToList();
        if (reading.HasScale || numbers.Count == 0 || numbers.Count < cells.Count) return null;

        // If half the numbers lie in its lowest tenth, the scale was stretched by ids or by a marker such as 99.
        var scale = UsualScales.Holding(numbers);
        if (!UsualScales.IsUsual(scale) || numbers[(numbers.Count - 1) / 2] <= scale.Most / 10) return null;
        return $"The numbers run from {Phrases.Of(numbers[0])} to {Phrases.Of(numbers[^1])}. If they are all ratings, "
            + $"state their scale, which may be wider: --scale {scale} if more is better, "
            + $"or --scale {new Scale(scale.High, scale.Low)} if less is.";
    }

    /// <summary>The rows up to the limit, or up to a fault further down.</summary>
    private List<Row> Body()
    {
        var body = new List<Row>();
        try
        {
            var rows = reading.Grid.Rows.Where(row => row.Number > _head.LastRow);
            foreach (var row in rows.Take(1 + (MostCells / Math.Max(1, _head.Width)))) body.Add(row);
        }
        catch (Refusal)
        {
            // The rows above the fault are enough to show.
        }
        return body;
    }

    private IEnumerable<string> TableAsSeen(List<Row> body)
    {
        if (body.Count == 0) yield break;
        yield return $"Rows {Phrases.Count(body[0].Number)} to {Phrases.Count(body[^1].Number)} were seen as:";
        string[] titles = ["column", "heading", "kind", "distinct", "taken as", "values"];
        int columns = Math.Max(_head.Width, body.Max(row => row.Width));
        string[][] lines = [titles, .. Enumerable.Range(0, columns).Take(MostColumns).Select(k => Line(k, body))];
        int[] widths = [.. titles.Select((_, k) => lines.Max(line => line[k].Length))];
        foreach (string[] line in lines)
            yield return "  " + string.Join("  ", line.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd();
        if (columns > MostColumns) yield return $"  and {Phrases.Count(columns - MostColumns)} more columns";
    }

    private string[] Line(int column, List<Row> body)
    {
        var values = body.Select(row => row[column]).Where(cell => cell.Length > 0).Distinct().ToList();
        var headings = _head.RowsWithGroups.Select(row => row[row.ShownIn(column)]);
        string heading = string.Join(" / ", headings.Where(cell => cell.Length > 0));
        var kinds = values.Select(KindOf).Distinct().DefaultIfEmpty("empty");
        var shown = values.Select(cell => CellText.IsNumber(cell) ? Phrases.Short(cell) : Phrases.Quote(cell));
        return
        [
            Phrases.Of(column + 1), Phrases.Short(heading), string.Join(", ", kinds), Phrases.Count(values.Count),
            UseOf(column), Phrases.Few(shown, MostValues),
        ];
    }

    private string KindOf(string cell)
    {
        if (reading.Vocabulary.IsEmpty(cell)) return "blanks";
        if (CellText.IsNumber(cell)) return "numbers";
        return reading.Vocabulary.IsRating(cell) ? "levels" : "text";
    }

    private string UseOf(int column)
    {
        if (reading.Table is not { } table) return "";
        if (column == table.Agent?.Index || column == table.FamilyName?.Index) return "agents";
        if (column == table.Item?.Index) return "items";
        if (column == table.Count?.Index) return "counts";
        return table.Ratings.Any(ratings => ratings.Index == column) ? "ratings" : "";
    }
}
