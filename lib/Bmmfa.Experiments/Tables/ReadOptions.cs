namespace Bmmfa.Experiments;

/// <summary>How a table is laid out.</summary>
public enum TableLayout
{
    /// <summary>A row for each rating, with columns for the agent, the item and the rating.</summary>
    List,

    /// <summary>A row for each agent or response, and a column for each item.</summary>
    Matrix,

    /// <summary>A row for each item, and a column for each agent.</summary>
    ItemsInRows,
}

/// <summary>
/// What a table is. Whatever is left unset is inferred from the file. Each option has a twin on the command line.
/// A column is named by its heading, in any letter case, or by its number counted from 1.
/// </summary>
public sealed record ReadOptions
{
    /// <summary>The worst and the best rating; 0 to 1 by default. A number outside them is an error.</summary>
    public Scale Scale { get; init; } = Scale.Unit;

    /// <summary>Whether a pair with no rating is worth 0, the bottom of the scale. Otherwise it is an error.</summary>
    public bool MissingIsZero { get; init; }

    /// <summary>Which sheet to read, when a workbook has several.</summary>
    public string? Sheet { get; init; }

    /// <summary>What the rows and the columns stand for.</summary>
    public TableLayout? Layout { get; init; }

    /// <summary>How many rows stand above the ratings, titles and empty rows included. 0 means no headings.</summary>
    public int? HeaderRows { get; init; }

    /// <summary>The column that names the agents.</summary>
    public string? Agent { get; init; }

    /// <summary>The column that names the items, in a list or when the items are in rows.</summary>
    public string? Item { get; init; }

    /// <summary>A list's column of ratings. In a matrix, the columns to read, where * stands for any text.</summary>
    public string? Rating { get; init; }

    /// <summary>A list's column that says how often each rating was given.</summary>
    public string? Count { get; init; }

    /// <summary>A log's column of rounds, weeks or dates.</summary>
    public string? Round { get; init; }

    /// <summary>Columns to leave out, where * stands for any text.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>
    /// The names of rows to leave out, such as a tally or a person who has left. A list's rows go by their agents.
    /// </summary>
    public IReadOnlyList<string> IgnoreRows { get; init; } = [];

    /// <summary>Ratings that are words, from the worst to the best. They are spread evenly over the scale.</summary>
    public IReadOnlyList<string> Levels { get; init; } = [];

    /// <summary>Texts or numbers that mean "no rating", besides an empty cell and the usual ones such as NA.</summary>
    public IReadOnlyList<string> Blank { get; init; } = [];

    /// <summary>
    /// Texts or numbers that mark a pair which must never be allocated. They become the instance's constraint, and
    /// <see cref="RatingsTable.Forbidden"/> lists the pairs.
    /// </summary>
    public IReadOnlyList<string> Never { get; init; } = [];

    /// <summary>Whether to leave out the agents who gave no rating or veto, and the rows that lack a name.</summary>
    public bool DropEmpty { get; init; }

    /// <summary>Whether names that differ only in letter case are one name, spelled as it first appears.</summary>
    public bool IgnoreCase { get; init; }

    /// <summary>Is told of each reading that is likely but risky. By default it writes to standard error.</summary>
    public Action<string> OnWarning { get; init; } = warning => Console.Error.WriteLine($"Warning: {warning}");

    /// <summary>Whether the options came from the command line, so that a refusal need not mention C#.</summary>
    internal bool AreFlags { get; init; }

    /// <summary>
    /// Whether the table is a sheet of a running season, which fixes the scale and the names. No message then
    /// questions those, or names an option that would drop ratings.
    /// </summary>
    internal bool IsSeasonSheet { get; init; }
}
