namespace Bmmfa.Experiments;

/// <summary>An entry of a log, and where it stands.</summary>
/// <param name="Entry">What the row says.</param>
/// <param name="Place">Such as "log.csv, row 7".</param>
/// <param name="RoundText">The round as it is written.</param>
/// <param name="IsDated">Whether the entry's round is only its date's place among the log's dates, from 1.</param>
internal sealed record LogRow(LogEntry Entry, string Place, string RoundText, bool IsDated);

/// <summary>A list of ratings that also says in which round each item was given.</summary>
internal static class Log
{
    public static bool IsOne(Reading reading)
    {
        var table = Description.Of(reading);
        return table.Layout == TableLayout.List && RoundColumn(table.Columns, reading) is not null;
    }

    public static IReadOnlyList<LogRow> Read(Reading reading)
    {
        var columns = new Columns(new HeadRules(reading).Find(), reading);
        var round = RoundColumn(columns, reading);
        if (round is null || new ListRules(columns, reading).Find() is not { } table)
        {
            throw columns.Head.Model.Refuse(0, "a log needs the headings round, agent, item and rating. Add the ones "
                + "that are missing, or name the columns with --round, --agent, --item and --rating.");
        }

        var rows = table.Head.Body(reading.Grid).ToList();
        var (rounds, isDated) = Rounds.Of(rows, round, columns, reading);
        var ratings = new Ratings(table, reading);
        Names agents = new("agent", reading.Options), items = new("item", reading.Options);
        var log = new List<LogRow>(rows.Count);
        foreach (var (row, number) in rows.Zip(rounds))
        {
            Work.ThrowIfStopped();
            string agent = agents.Spelling(table.NameOf(row));
            string item = items.Spelling(Cell.Name(row, table.Item!.Index, "item"));
            var entry = new LogEntry(number, agent, item, ratings.Rating(row, table.Ratings[0]));
            log.Add(new LogRow(entry, $"{reading.Path}, row {row.Number}", row[round.Index], isDated));
        }
        Warnings.OfNames(agents, items, reading);
        Warnings.OfMeaning(table, reading);
        return log;
    }

    private static Column? RoundColumn(Columns columns, Reading reading) =>
        columns.Round
        ?? new ListRules(columns, reading).Headed(Role.Round, spec => reading.Options with { Round = spec })
        ?? columns.Free.Find(column => Headings.Squash(column.Heading) is "date" or "datetime")
        ?? columns.Free.Find(column => column.IsText && Headings.Squash(column.Heading) is "timestamp" or "time");
}
