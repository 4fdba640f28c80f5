using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Experiments.Tables.Cells;

namespace Bmmfa.Experiments.Tables.Layouts;

/// <summary>A column's heading, and what the first rows of the body hold in it.</summary>
internal sealed class Column
{
    private readonly TableHead _head;

    public Column(int index, TableHead head, List<Row> body, Vocabulary vocabulary)
    {
        (Index, _head) = (index, head);
        AllHeadings = [.. head.Rows.Select(row => row[index]).Where(heading => heading.Length > 0)];
        Role = AllHeadings.Select(Headings.RoleOf).LastOrDefault(role => role != Role.None);
        Cells = [.. body.Select(row => row[index]).Where(cell => !vocabulary.IsEmpty(cell))];
        IsEmpty = body.TrueForAll(row => row[index].Length == 0);

        // Cells are also merged just to make them wide, which leaves a column with nothing in it.
        bool isSpacer = IsEmpty && AllHeadings.Count == 0;
        var shown = head.RowsWithGroups.Select(row => row[row.ShownIn(index)]);
        ShownHeadings = isSpacer ? [] : [.. shown.Where(heading => heading.Length > 0)];
        int texts = Cells.Count(vocabulary.IsText);
        HasText = texts > 0;
        IsText = 2 * texts > Cells.Count;
        HasRatings = Cells.Any(vocabulary.IsRating);
    }

    /// <summary>Counted from 0.</summary>
    public int Index { get; }

    /// <summary>Counted from 1, as options and messages do.</summary>
    public int Number => Index + 1;

    /// <summary>What each row of headings says, from the top down.</summary>
    public IReadOnlyList<string> AllHeadings { get; }

    /// <summary>The headings that a reader sees above the column: its own, and merged ones that span it.</summary>
    public IReadOnlyList<string> ShownHeadings { get; }

    /// <summary>The lowest heading, which is the most specific.</summary>
    public string Heading => AllHeadings.Count == 0 ? "" : AllHeadings[^1];

    public Role Role { get; set; }

    /// <summary>The sample's cells that hold something.</summary>
    public IReadOnlyList<string> Cells { get; }

    public HashSet<string> Distinct => field ??= [.. Cells];

    public bool IsEmpty { get; }

    public bool HasText { get; }

    /// <summary>Whether most cells are text.</summary>
    public bool IsText { get; }

    public bool HasRatings { get; }

    /// <summary>Whether most cells are numbers or levels.</summary>
    public bool IsNumeric => Cells.Count > 0 && !IsText;

    public bool IsWhole => Cells.Count > 0 && Cells.All(CellText.IsWhole);

    public bool Repeats => Distinct.Count < Cells.Count;

    /// <summary>Whether the cells are seconds or milliseconds since 1970, from 1985 on.</summary>
    public bool IsUnixTime => IsWhole && CellText.Numbers(Cells).All(number => number is >= 5e8 and < 5e12);

    public Refusal Refuse(string problem) => _head.Model.Refuse(Index, problem, RefusalKind.Layout);

    public override string ToString() => Heading.Length == 0 ? $"column {Number}" : Phrases.Quote(Heading);
}
