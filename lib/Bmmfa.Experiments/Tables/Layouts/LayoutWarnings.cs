using System.Text.RegularExpressions;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Layouts;

/// <summary>Signs that a table's rows or columns are not what they were taken to be.</summary>
internal static partial class LayoutWarnings
{
    /// <summary>A list of numbers has a few columns. Among more, some two would pair up by chance.</summary>
    private const int WidestList = 6;

    public static void Give(Description table, Reading reading)
    {
        bool isLayoutStated = reading.Options is not { Layout: null, Agent: null, Item: null };
        if (!isLayoutStated) OfUnknownHeading(table, reading);
        if (table.Layout == TableLayout.List) return;
        OfPooledRows(table, reading);
        bool areRatingsStated = table.Columns.Ratings is not null;
        if (!areRatingsStated) OfIds(table, reading);
        if (!areRatingsStated && table.Layout == TableLayout.Matrix) OfOtherQuestions(table, reading);
        if (!isLayoutStated) OfNoNames(table, reading);
    }

    /// <summary>Nothing says what the rows are. This takes the place of a list of words for each language.</summary>
    private static void OfUnknownHeading(Description table, Reading reading)
    {
        bool isList = table.Layout == TableLayout.List;

        // Row numbers under no heading say nothing, so the next column is the one that may name the rows.
        var first = table.RowNames is null or { Heading: "", IsText: false } ? table.Ratings[0] : table.RowNames;
        bool namesRows = first.Role is Role.Agent or Role.Item or Role.Label or Role.GivenName or Role.FamilyName
            or Role.Serial;
        bool isUnknown = reading.Vocabulary.IsText(first.Heading) && !(namesRows && first == table.RowNames);
        bool areRowsResponses = !isList && table.Columns.All.Exists(column => column.Role == Role.Record);
        if (!isUnknown || areRowsResponses || (isList && table.Item!.Role == Role.Item)) return;

        string items = Phrases.Few(table.Ratings);
        reading.Warn(WarningKind.UnknownHeading, $"the heading {first} does not say what the rows are. " + (isList
            ? $"It was read as the agents, and {table.Item} as the items. Say which is which with --agent and --item."
            : $"Each row was read as an agent, and {items} as items. If so, add --layout matrix. If not, use "
                + "--layout items-in-rows, --agent COLUMN, or --ignore COLUMN for a column that holds no ratings."));
    }

    /// <summary>With no names at all, not even the account of what was read can show that it is transposed.</summary>
    private static void OfNoNames(Description table, Reading reading)
    {
        if (table.Head.HasHeadings || table.RowNames is not null) return;
        reading.Warn(WarningKind.NoNames, "nothing says what the rows are. Each was read as an agent. "
            + "If so, add --layout matrix. If not, use --layout items-in-rows.");
    }

    /// <summary>"team" names the agents before "name" does, which merges people who have names of their own.</summary>
    private static void OfPooledRows(Description table, Reading reading)
    {
        var person = table.Columns.Free.Find(column => column is { Role: Role.Label or Role.GivenName, IsText: true });
        bool isPooled = table.Columns.Agent is null && table.Agent is { Role: Role.Agent, Repeats: true };
        if (person is null || !isPooled) return;
        reading.Warn(WarningKind.PooledRows,
            $"the rows were pooled by {table.Agent}. If each {person} is an agent, add --agent {person.Number}.");
    }

    /// <summary>Two columns that pair up as a list's agents and items do, or an outer one that counts rows.</summary>
    private static void OfIds(Description table, Reading reading)
    {
        var ratings = table.Ratings;
        Column[] used = table.RowNames is { } names ? [names, .. ratings] : [.. ratings];
        var pairs =
            from agent in used
            from item in ratings.Where(column => column.Index > agent.Index)
            from rating in ratings.Except([agent, item]).OrderBy(column => column.Index < item.Index).Take(1)
            where IdRules.OfPairs(agent, item, rating, reading) >= IdEvidence.Unclear
            select $"the table was read as a matrix, but {agent} and {item} pair up as ids do. "
                + "If it is a list, name its columns with --agent, --item and --rating.";
        var counters =
            from column in new[] { ratings[0], ratings[^1] }
            let mayNameRows = table.RowNames is null && column == ratings[0] && IdRules.LookLikeIds(column.Cells)
            where table.Head.HasHeadings && (mayNameRows || IdRules.CountsRows(column))
            select $"{column} ({Phrases.Few(column.Cells)}) was read as ratings. "
                + $"If it numbers the rows, add --ignore {column.Number}.";
        bool couldBeList = reading.Options.Layout is null && ratings.Count <= WidestList;
        var doubts = couldBeList ? pairs.Concat(counters) : counters;
        if (doubts.FirstOrDefault() is { } doubt) reading.Warn(WarningKind.Ids, doubt);
    }

    /// <summary>Numbers under "group" or "weight", or beside a form's grid, may fit the scale by chance.</summary>
    private static void OfOtherQuestions(Description table, Reading reading)
    {
        var rated = table.Ratings.Where(column => column.HasRatings).ToList();
        var grids = rated.GroupBy(GridOf).Where(group => group.Key.Length > 0);
        var grid = grids.MaxBy(group => group.Count())?.ToHashSet();

        // "N" may be an item, and so may "day" unless an agent has a row for each.
        bool IsSuspect(Column column) => column.Role == Role.Agent
            || (column.Role == Role.Count && column.Heading.Length > 1)
            || (column.Role == Role.Round && table.Agent is { Repeats: true })
            || (grid is { Count: > 1 } && !grid.Contains(column));
        if (rated.FindAll(IsSuspect) is not [_, ..] suspects) return;
        string doubt = $"{Phrases.Few(suspects)} may be no item, but another question. "
            + "Name the items with --rating, where * stands for any text, or leave a column out with --ignore.";

        // Several rows of headings come from a survey tool, whose files nearly always hold other questions.
        if (table.Head.Rows.Count > 1 && grid is { Count: > 1 } && rated.Count > grid.Count)
            throw rated.Except(grid).First().Refuse(doubt);
        reading.Warn(WarningKind.OtherQuestion, $"{doubt} All were read as items.");
    }

    /// <summary>A form heads the rows of a grid "Question [row]" or "Q1_2". A grid for each day is one grid.</summary>
    private static string GridOf(Column column) =>
        column.AllHeadings.Select(heading => Weekday().Replace(GridHeading().Match(heading).Value, "day")).Max() ?? "";

    [GeneratedRegex(@"^.+\[(?=.+\]$)|^Q[0-9]+_(?=[0-9]+$)", RegexOptions.Singleline)]
    private static partial Regex GridHeading();

    [GeneratedRegex(@"\b(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Weekday();
}
