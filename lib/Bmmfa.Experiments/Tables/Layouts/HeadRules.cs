using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Model;

namespace Bmmfa.Experiments.Tables.Layouts;

/// <summary>The rules that tell titles, headings and the body apart. The first that applies decides.</summary>
internal sealed class HeadRules(Reading reading)
{
    /// <summary>Titles and notes fill less than a screen. Further down, a word such as "score" is data.</summary>
    private const int MostTitleRows = 20;

    private readonly List<Row> _sample = reading.Grid.Sample;
    private readonly Vocabulary _cells = reading.Vocabulary;
    private readonly ReadOptions _options = reading.Options;

    /// <summary>The width that most rows have. Titles are narrower.</summary>
    private readonly int _width =
        reading.Grid.Sample.CountBy(row => row.Width).MaxBy(count => (count.Value, count.Key)).Key;

    public TableHead Find()
    {
        Require.That(_options.HeaderRows is null or >= 0, $"HeaderRows cannot be {_options.HeaderRows}.");
        if (reading.Grid.StartsWithHeadings) return reading.Head = Completed(TableHead.Of(_sample[0]));
        var head = Completed(Qualtrics() ?? Stated() ?? WithListHeadings() ?? AboveNamedPairs() ?? BelowTitles());
        reading.Head = head;
        if (_options.HeaderRows is null && head.Rows.Count == 1) RefuseFurtherHeadings(head);
        var above = _sample.TakeWhile(row => row.Number <= head.LastRow);
        var titles = above.Except(head.RowsWithGroups).Where(row => !TableHead.IsImportIds(row));
        reading.LeftOut.AddRange(titles.Select(row => $"row {row.Number} (a title)"));
        return head;
    }

    /// <summary>Adds the merged headings above the head, and the columns beside it that an option names.</summary>
    private TableHead Completed(TableHead head)
    {
        int left = Array.FindIndex(head.Model.Cells, cell => cell.Length > 0);
        bool IsGroup(Row row) => head.HasHeadings && row.Number < head.LastRow && row.Filled == 1
            && row.Merges.Any(range => range.First > left && row[range.First].Length > 0);
        string?[] named = [_options.Agent, _options.Item, _options.Rating, _options.Count, _options.Round];
        var further = named.Concat(_options.Ignore).Select(ColumnSet.NumberIn)
            .Where(number => number > head.Width && reading.Grid.Rows.Any(row => row.Width >= number));
        return head with
        {
            RowsWithGroups = _sample.FindAll(row => head.Rows.Contains(row) || IsGroup(row)),
            FullWidth = further.Max() ?? head.Width,
        };
    }

    /// <summary>Qualtrics writes one or two rows of headings, and then a row of JSON.</summary>
    private TableHead? Qualtrics()
    {
        int last = _sample.FindIndex(TableHead.IsImportIds);
        bool endsHeadings = last is 1 or 2 && (_options.HeaderRows ?? 0) <= _sample[last].Number;
        return endsHeadings ? TableHead.Of(_sample[..(last + 1)]) : null;
    }

    /// <summary>--header-rows counts the titles too, and those are the rows with one cell.</summary>
    private TableHead? Stated()
    {
        if (_options.HeaderRows is not { } last) return null;
        if (last == 0) return TableHead.None(WithoutLoneTitles());
        var above = _sample.TakeWhile((row, k) => k == 0 || row.Number <= last).ToList();
        return TableHead.Of([.. above.SkipWhile(row => row.Filled == 1 && row != above[^1])]);
    }

    /// <summary>A row that heads a list's three columns, or has a heading that the user named.</summary>
    private TableHead? WithListHeadings()
    {
        string?[] stated = [_options.Agent, _options.Item, _options.Rating];
        bool IsStated(string cell) => _cells.IsText(cell) && stated.Contains(cell, StringComparer.OrdinalIgnoreCase);

        foreach (var row in _sample.Take(MostTitleRows))
        {
            var roles = row.Cells.Select(Headings.RoleOf).ToHashSet();
            bool headsList = roles.Contains(Role.Rating) && roles.Overlaps([Role.Agent, Role.Label, Role.Item]);
            if (row.Filled >= 3 && (headsList || row.Cells.Any(IsStated))) return TableHead.Of(row);
            bool isBody = row.Cells.Skip(1).Any(CellText.IsNumber) && row.Length == _sample[^1].Length;
            if (isBody) break;
        }
        return null;
    }

    /// <summary>Mostly rows of two names, a rating and perhaps a count. A first row unlike them is headings.</summary>
    private TableHead? AboveNamedPairs()
    {
        bool IsPair(Row row) => row is { Length: >= 3, Width: <= 4 } && _cells.IsText(row[1])
            && !row.Cells.Skip(2).Any(_cells.IsText);
        var rows = _sample.SkipWhile(row => row.Filled == 1).ToList();
        int rated = rows.Count(row => IsPair(row) && _cells.IsNumberOrLevel(row[2]));
        if (rated == 0 || 2 * rated < rows.Count) return null;
        bool isAbovePair = rows.Skip(1).Take(1).All(IsPair);
        if (IsPair(rows[0]) && (rows[0].Width >= 3 || isAbovePair)) return TableHead.None(rows);
        return rows[0].Width == 3 && isAbovePair ? TableHead.Of(rows[0]) : null;
    }

    private TableHead BelowTitles()
    {
        var rows = FromAgentHeading() ?? FromFullHeadings() ?? WithoutLoneTitles();
        return IsHeadings(rows[0], rows[1..]) ? TableHead.Of(rows[0]) : TableHead.None(rows);
    }

    /// <summary>A title may hold one number, such as a year. More would be ratings.</summary>
    private static bool CouldBeTitle(Row row) => row.Cells.Count(CellText.IsNumber) <= 1;

    /// <summary>Any text above a full row that starts with "agent" is a title, unless it starts so too.</summary>
    private List<Row>? FromAgentHeading()
    {
        int first = _sample.FindIndex(row =>
            row.Width == _width && Headings.RoleOf(row[0]) == Role.Agent && _cells.IsText(row[1]));
        bool HeadsAgents(Row row) => row.Width >= _width && Headings.RoleOf(row[0]) is Role.Agent or Role.Label;
        bool hasTitles = first > 0 && _sample.Take(first).All(row => CouldBeTitle(row) && !HeadsAgents(row));
        return hasTitles ? _sample[first..] : null;
    }

    /// <summary>Short rows are titles if they stand above a full row that is text but for one cell.</summary>
    private List<Row>? FromFullHeadings()
    {
        int first = _sample.FindIndex(row =>
            row.Width >= _width && row.Cells.Count(_cells.IsText) >= Math.Max(2, _width - 1));
        bool IsTitle(Row row) => row.Width < _width && _cells.IsText(row[0]) && CouldBeTitle(row);
        return first > 0 && _sample.Take(first).All(IsTitle) ? _sample[first..] : null;
    }

    /// <summary>A lone text in a wider table is a title.</summary>
    private List<Row> WithoutLoneTitles() =>
        [.. _sample.SkipWhile(row => row.Filled == 1 && !row.Cells.Any(CellText.IsNumber) && row.Width < _width)];

    /// <summary>The corner decides if it can. Otherwise headings are mostly text, or numbers that are ids.</summary>
    private bool IsHeadings(Row top, List<Row> body)
    {
        // A table may stand some columns in from the edge.
        int left = body.Append(top).Min(row => Array.FindIndex(row.Cells, cell => cell.Length > 0));
        string corner = top[left];
        string[] rest = [.. top.Cells.Take(top.Width).Skip(left + 1)];
        bool saysWhatRowsAre = Headings.RoleOf(corner) is Role.Agent or Role.Label or Role.Record
            || Headings.NamesItems(corner) || Headings.Squash(corner) == "unnamed0";
        if (saysWhatRowsAre) return true;

        bool hasNamesBelow = body.Exists(row => _cells.IsText(row[left]));
        bool isFromR = top.StartsQuoted && IdRules.AreIds(rest) && body.TrueForAll(row => CellText.IsWhole(row[left]));
        if (corner.Length == 0 && (hasNamesBelow || isFromR)) return true;

        if (AreIdsAboveWords(top, body)) return true;

        // Above names, the corner is text either way, so it has no say.
        string[] voters = hasNamesBelow ? rest : [corner, .. rest];
        if (2 * voters.Count(_cells.IsText) > voters.Length) return !IsLikeBody(top, body);
        return AreNumberedHeadings(top, left, body);
    }

    /// <summary>When ratings are words, a row with a different number above each column of them holds none.</summary>
    private bool AreIdsAboveWords(Row top, List<Row> body)
    {
        if (!_cells.HasLevels) return false;
        string[] ids = [.. top.Cells.Where((_, column) => body.Exists(row => _cells.IsRating(row[column])))];
        if (!IdRules.AreIds(ids) || ids.Any(id => _cells.IsRating(id) || _cells.IsBlank(id))) return false;
        reading.Warn(WarningKind.Ids, $"row {top.Number} has numbers ({Phrases.Few(ids)}) where the ratings are words, "
            + $"so it was read as headings. If it is, add --header-rows {top.Number}.");
        return true;
    }

    /// <summary>Whether the row has numbers just where the body has them.</summary>
    private bool IsLikeBody(Row top, List<Row> body)
    {
        var numeric = NumericColumns(top.Width, body);
        return numeric.Count > 0 && numeric.TrueForAll(column => _cells.IsNumberOrLevel(top[column]));
    }

    private List<int> NumericColumns(int width, List<Row> body) =>
    [
        .. Enumerable.Range(0, width).Where(column =>
            body.Exists(row => _cells.IsNumberOrLevel(row[column])) && !body.Exists(row => _cells.IsText(row[column]))),
    ];

    /// <summary>pandas numbers the items from 0, and a pivot table heads them by their ids.</summary>
    private bool AreNumberedHeadings(Row top, int left, List<Row> body)
    {
        string corner = top[left];
        int first = CellText.IsNumber(corner) ? left : left + 1;
        string[] numbers = top.Cells[first..top.Width];
        bool counts = CellText.CountUp(numbers);
        var evidence = IdRules.OfLine(numbers, [.. body.SelectMany(row => row.Cells.Skip(first))], reading);
        bool areIds = IdRules.AreIds(numbers);
        bool areMany = numbers.Length >= IdRules.FewestToTell;

        // Ratings seldom start with a gap, so an empty corner tips the balance.
        if (corner.Length == 0 && areIds && (counts || evidence == IdEvidence.Unclear)) return true;
        if (corner.Length == 0 && areIds && IdRules.AreIds([.. body.Select(row => row[left])]))
            evidence = areMany ? IdEvidence.Unclear : IdEvidence.Weak;

        // A word before ids is a heading that we do not know, or else the first agent's name.
        bool isAboveNumbers = body.Count > 0 && body.TrueForAll(row => CellText.IsNumber(row[left]));
        if (_cells.IsText(corner) && areIds && ((counts && areMany) || isAboveNumbers)) evidence = IdEvidence.Unclear;

        string doubt = $"row {top.Number} ({Phrases.Few(numbers)}) could be headings or ratings. "
            + $"Say which with --header-rows {top.Number} or --header-rows 0.";
        if (evidence == IdEvidence.Unclear) throw top.Refuse(left, doubt, RefusalKind.Layout);
        return IdRules.Decide(evidence, doubt, "headings", reading);
    }

    /// <summary>pandas may give the heading of the agents' column a row of its own.</summary>
    private static bool NamesTheIndex(Row row) =>
        row.Filled == 1 && Headings.RoleOf(row[0]) is Role.Agent or Role.Label;

    /// <summary>Survey tools and pivot tables write a second row of headings, which must not become an agent.</summary>
    private void RefuseFurtherHeadings(TableHead head)
    {
        if (head.Sample(reading.Grid) is not [var second, _, ..] body) return;

        // One word, however often it stands there, is more likely a marker for no rating.
        string[] aboveNumbers = [.. NumericColumns(second.Width, body[1..]).Select(column => second[column])];
        bool isTextAboveNumbers = aboveNumbers.Where(_cells.IsText).Distinct().Count() >= 2
            && !aboveNumbers.Any(_cells.IsNumberOrLevel);
        bool isUnderCorner = second[0].Length == 0 ? second.Width > head.Width : second[0] == head.Model[0];
        bool continuesHeadings = isUnderCorner && !second.Cells.Any(_cells.IsNumberOrLevel);
        if (!isTextAboveNumbers && !continuesHeadings && !NamesTheIndex(second)) return;
        throw second.Refuse(0, "this row looks like more headings. "
            + "Say how many rows stand above the ratings with --header-rows N.", RefusalKind.Layout);
    }
}
