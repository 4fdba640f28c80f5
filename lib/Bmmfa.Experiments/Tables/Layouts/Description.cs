using Bmmfa.Experiments.Tables.Cells;

namespace Bmmfa.Experiments.Tables.Layouts;

/// <summary>The second step of reading: what a table is. A column that it lacks is null.</summary>
internal sealed record Description(ColumnSet Columns, TableLayout Layout, IReadOnlyList<Column> Ratings)
{
    public TableHead Head => Columns.Head;

    public Column? Agent { get; init; }

    /// <summary>Completes the agent's name, when that is split over two columns.</summary>
    public Column? FamilyName => Columns.FamilyNameFor(Agent);

    public Column? Item { get; init; }

    public Column? Count { get; init; }

    /// <summary>The column that names the rows. A list's rows go by their agents.</summary>
    public Column? RowNames => Layout == TableLayout.ItemsInRows ? Item : Agent;

    /// <summary>The columns that hold something and have no role.</summary>
    public IEnumerable<Column> Unused => Columns.All
        .Where(column => !column.IsEmpty)
        .Except(Ratings)
        .Except(new[] { Agent, FamilyName, Item, Count }.OfType<Column>());

    /// <summary>Takes the description from the user's options, and infers what they leave open.</summary>
    public static Description Of(Reading reading)
    {
        var columns = new ColumnSet(reading);
        var table = new ListRules(columns, reading).Find() ?? new MatrixRules(columns, reading).Find();
        reading.Table = table;
        LayoutWarnings.Give(table, reading);
        reading.LeftOut.AddRange(table.Unused.Select(column => column.ToString()));
        return table;
    }

    /// <summary>The agent of a row, or the item if the items are in rows.</summary>
    public string NameOf(Row row)
    {
        if (Layout == TableLayout.ItemsInRows) return ItemOf(row);
        if (FamilyName is null) return CellText.Name(row, Agent!.Index, "agent");
        var parts = new[] { Agent!.Index, FamilyName.Index }.Where(column => row[column].Length > 0);
        return string.Join(' ', parts.DefaultIfEmpty(Agent.Index).Select(part => CellText.Name(row, part, "agent")));
    }

    public string ItemOf(Row row) => CellText.Name(row, Item!.Index, "item");

    /// <summary>The row's name, if it is one of these.</summary>
    public string? NameAmong(HashSet<string> names, Row row)
    {
        bool IsFilled(Column? column) => column is not null && row[column.Index].Length > 0;
        bool hasName = names.Count > 0 && (IsFilled(RowNames) || IsFilled(FamilyName));
        return hasName && names.TryGetValue(NameOf(row), out string? name) ? name : null;
    }

    /// <summary>Whether the row lacks the name of its agent or of its item.</summary>
    public bool IsNameless(Row row)
    {
        bool IsEmpty(Column? column) => column is not null && row[column.Index].Length == 0;
        return IsEmpty(Item) || (IsEmpty(Agent) && (FamilyName is null || IsEmpty(FamilyName)));
    }

    public override string ToString()
    {
        string andFamily = FamilyName is null ? "" : $" and {FamilyName}";
        string names = RowNames is null ? "" : $", named in {RowNames}{andFamily}";
        string count = Count is null ? "" : $", counted in {Count}";
        return Layout switch
        {
            TableLayout.List => $"a list, with agents in {Agent}, items in {Item} and ratings in {Ratings[0]}{count}",
            TableLayout.Matrix => $"a matrix, with agents in rows{names}",
            _ => $"a matrix, with items in rows{names}",
        };
    }
}
