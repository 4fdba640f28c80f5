namespace Bmmfa.Experiments;

/// <summary>A table with a column for each item. <c>Model</c> is the header, or the first row if there is none. <c>Names</c> is the agents' column, or −1.</summary>
internal sealed record MatrixLayout(Row Model, bool HasHeader, int Width, int Names, int[] ItemColumns)
{
    public static MatrixLayout Find(List<Row> sample)
    {
        // A table may stand some columns in from the edge, with its title anywhere above it.
        var rows = SkipTitles(sample);
        int left = rows.Min(row => Array.FindIndex(row.Cells, cell => cell.Length > 0));
        var top = rows[0];
        bool hasHeader = IsHeader(top, left, rows);
        if (!hasHeader) left = rows.TrueForAll(row => !Cells.IsText(row[left])) ? 0 : left;
        var body = rows.Skip(hasHeader ? 1 : 0).ToList();
        int width = hasHeader ? top.Width : Math.Min(top.Cells.Length, rows.Max(row => row.Width));
        int names = FindNames(hasHeader ? top : null, left, width, body);
        int[] items = [.. Enumerable.Range(left, width - left).Where(column => column != names && !(hasHeader && IsAside(top, column, body)))];
        if (items.Length == 0) throw top.Error(left, $"no column of ratings was found. Separate the cells with commas, semicolons or tabs.");
        return new(top, hasHeader, width, names, items);
    }

    public RatingTally Read(IEnumerable<Row> rows, Scale scale)
    {
        var tally = new RatingTally();
        foreach (var (e, column) in ItemColumns.Index())
        {
            string name = HasHeader ? Cells.Name(Model, column, "column") : $"item{e + 1}";
            if (tally.Item(name, Model, column) is int first && first != e)
                throw Model.Error(column, $"{Row.Quote(name)} repeats column {ItemColumns[first] + 1}. Rename or remove one of them.");
        }
        foreach (var (k, row) in Model.Body(rows, HasHeader, Width).Index())
        {
            if (HasHeader && Names >= 0 && row.Cells.AsSpan().SequenceEqual(Model.Cells)) throw row.Error(Names, $"the header appears again. Delete this row.");
            int agent = tally.Agent(Names < 0 ? $"agent{k + 1}" : Cells.Name(row, Names, "agent"), row, Math.Max(0, Names));
            tally.IsSample |= agent != k;
            foreach (var (e, column) in ItemColumns.Index())
            {
                if (Cells.Rating(row, column, scale) is { } rating) tally.Add(agent, e, scale.ToValue(rating), 1);
                else tally.NoteBlank(agent, e, row, column);
            }
        }
        return tally;
    }

    /// <summary>A title is a lone text, a short row above a full row of headings, or any text above a row that starts with "agent".</summary>
    private static List<Row> SkipTitles(List<Row> sample)
    {
        int width = sample.CountBy(row => row.Width).MaxBy(count => (count.Value, count.Key)).Key;
        int headed = sample.FindIndex(row => row.Width == width && Headers.Of(row[0]) is Role.Agent && Cells.IsText(row[1]));
        if (headed > 0 && sample.Take(headed).All(row => row.Cells.Count(Cells.IsNumber) <= 1)) return sample[headed..];
        int full = sample.FindIndex(row => row.Width >= width && row.Filled >= Math.Max(2, width - 1) && row.Cells.Count(Cells.IsText) >= Math.Max(2, width - 1));
        if (full > 0 && sample.Take(full).All(row => row.Width < width && Cells.IsText(row[0]) && row.Cells.Count(Cells.IsNumber) <= 1)) return sample[full..];
        bool Lone(Row row) => row.Filled == 1 && row.Cells.Any(Cells.IsText) && row.Width < width;
        return [.. sample.SkipWhile(Lone)];
    }

    private static bool IsHeader(Row top, int left, List<Row> rows)
    {
        string[] rest = top.Cells[(left + 1)..Math.Max(left + 1, top.Width)];
        if (rest.Length == 0) return Cells.IsText(top[left]);
        bool namesBelow = rows.Skip(1).Any(row => Cells.IsText(row[left]));
        if (rest.Count(Cells.IsText) * 2 > rest.Length - (namesBelow ? 0 : Cells.IsText(top[left]) ? 1 : -1)) return true;

        // The items may be headed by numbers, under a corner that is empty or says what the rows are.
        if (Headers.Of(top[left]) is Role.Agent or Role.Label || (top[left].Length == 0 && (namesBelow || Counts(rest, 2)))) return true;
        if (Counts(rest, 3) && Cells.IsText(top[left]))
            throw top.Error(left, $"this row could be headings or {Row.Quote(top[left])}'s ratings. Start it with 'agent' if it is headings, or add a row of headings above it.");
        return false;
    }

    private static int FindNames(Row? header, int left, int width, List<Row> body)
    {
        bool Texts(int column) => body.Count(row => Cells.IsText(row[column])) * 2 > body.Count(row => !Cells.IsBlank(row[column]));
        if (header is null) return Texts(left) ? left : -1;
        foreach (var role in (Role[])[Role.Agent, Role.Label])
        {
            int[] headed = [.. Enumerable.Range(left, width - left).Where(column => Headers.Of(header[column]) == role)];
            int column = headed.FirstOrDefault(Texts, headed.FirstOrDefault(-1));
            if (column >= 0 && (Texts(column) || !Texts(left) || IsAside(header, left, body))) return column;
        }
        int first = Enumerable.Range(left, width - left).FirstOrDefault(column => Headers.Of(header[column]) != Role.Aside, left);
        if (Texts(first) || header[first].Length == 0) return first;
        if (Counts([.. body.Select(row => row[first])], 3))
            throw header.Error(first, $"the column {Row.Quote(header[first])} could number the agents or hold ratings. Head it 'agent' if it numbers them, or add a column of agents before it.");
        return -1;
    }

    /// <summary>Times, comments, respondents' own names or numbers, a row index and empty columns are not items.</summary>
    private static bool IsAside(Row header, int column, List<Row> body) => Headers.Of(header[column]) switch
    {
        Role.Label => true,
        Role.Aside => header[column].Equals("timestamp", StringComparison.OrdinalIgnoreCase) || !body.TrueForAll(row => Cells.IsNumber(row[column])),
        Role.Agent => body.Exists(row => Cells.IsText(row[column])) && !header.Cells.Take(column).Contains(header[column], StringComparer.OrdinalIgnoreCase),
        _ => header[column].Length == 0 && (body.TrueForAll(row => row[column].Length == 0) || (column == 0 && Counts([.. body.Select(row => row[column])], 1))),
    };

    /// <summary>Whether the cells count up from 0 or 1.</summary>
    private static bool Counts(string[] cells, int least) =>
        cells.Length >= least && cells[0] is "0" or "1" && cells.Index().All(cell => cell.Item == FormattableString.Invariant($"{cell.Index + cells[0][0] - '0'}"));
}
