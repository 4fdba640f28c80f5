namespace Bmmfa.Experiments;

/// <summary>A table with one rating a row. A column that it lacks is −1. <c>Model</c> is the header, or the first row if there is none.</summary>
internal sealed record ListLayout(Row Model, bool HasHeader, int Agent, int Item, int Rating, int Count)
{
    private const int MostTitleRows = 20;

    /// <summary>The layout of a list, or null if the sample is not one.</summary>
    public static ListLayout? Find(List<Row> sample)
    {
        foreach (var row in sample.Take(MostTitleRows))
        {
            if (FromHeader(row, sample) is { } layout) return layout;
            if (row.Cells.Skip(1).Any(Cells.IsNumber) && row.Cells.Length == sample[^1].Cells.Length) break;
        }

        // With no known headings, two columns of names and then one or two of numbers can only be a list.
        var rows = sample.SkipWhile(row => row.Filled == 1).ToList();
        bool Listed(Row row) => row.Width is 3 or 4 && Cells.IsText(row[1]) && row.Cells.Take(row.Width).Skip(2).All(Cells.IsNumber);
        int listed = rows.Count(Listed);
        if (listed == 0 || listed * 2 < rows.Count || (listed == 1 && !Cells.IsText(rows.Find(Listed)![0]))) return null;
        if (Listed(rows[0])) return new(rows[0], false, 0, 1, 2, rows[0].Width == 4 ? 3 : -1);
        return rows[0].Width == 3 ? new(rows[0], true, 0, 1, 2, -1) : null;
    }

    public IEnumerable<Row> Body(IEnumerable<Row> rows) => Model.Body(rows, HasHeader, Model.Width);

    public RatingTally Read(IEnumerable<Row> rows, Scale scale)
    {
        var tally = new RatingTally { IsSample = true };
        foreach (var row in Body(rows))
        {
            var (agent, item) = (tally.Agent(Cells.Name(row, Agent, "agent"), row, Agent), tally.Item(Cells.Name(row, Item, "item"), row, Item));
            if (Cells.Rating(row, Rating, scale) is { } rating) tally.Add(agent, item, scale.ToValue(rating), Count < 0 ? 1 : Cells.Whole(row, Count, "count"));
            else tally.NoteBlank(agent, item, row, Rating);
        }
        return tally;
    }

    private static ListLayout? FromHeader(Row row, List<Row> sample)
    {
        Role[] roles = [.. row.Cells.Take(row.Width).Select(Headers.Of)];
        bool named = roles.Contains(Role.Agent) || roles.Contains(Role.Label);
        if (!roles.Contains(Role.Rating) || !(named || roles.Contains(Role.Item))) return null;
        int agent = Headers.Find(row, roles.Contains(Role.Agent) ? Role.Agent : Role.Label), item = Headers.Find(row, Role.Item);

        // If one of the two is not recognised, it is the only column left, provided that this holds names.
        int[] rest = [.. Enumerable.Range(0, row.Width).Where(column => roles[column] == Role.None && row[column].Length > 0)];
        if (agent < 0 || item < 0)
        {
            if (rest.Length != 1 || (item < 0 && !sample.Exists(other => other.Number > row.Number && Cells.IsText(other[rest[0]])) && !row.Cells.Contains("rating", StringComparer.OrdinalIgnoreCase))) return null;
            (agent, item) = agent < 0 ? (rest[0], item) : (agent, rest[0]);
        }
        return new(row, true, agent, item, Headers.Find(row, Role.Rating), Headers.Find(row, Role.Count));
    }
}
