using System.Globalization;
using System.Text.RegularExpressions;
using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Layouts;

/// <summary>A table's columns, and the roles that the user's options give them.</summary>
internal sealed class ColumnSet
{
    private readonly Reading _reading;

    public ColumnSet(Reading reading)
    {
        _reading = reading;
        Head = new HeadRules(reading).Find();
        var options = reading.Options;
        var body = Head.Sample(reading.Grid);
        All = [.. Enumerable.Range(0, Head.FullWidth).Select(k => new Column(k, Head, body, reading.Vocabulary))];
        RefineRoles();

        Agent = Single("--agent", options.Agent);
        Item = Single("--item", options.Item);
        Count = Single("--count", options.Count);
        Round = Single("--round", options.Round);
        Column[] stated = [.. new[] { Agent, Item, Count, Round }.OfType<Column>()];
        var ignored = options.Ignore.SelectMany(spec => Matching("--ignore", spec));
        Free = [.. All.Except(stated).Except(ignored)];
        Ratings = options.Rating is null ? null : [.. Matching("--rating", options.Rating).Intersect(Free)];

        if (stated.CountBy(column => column).FirstOrDefault(uses => uses.Value > 1).Key is { } twice)
            throw twice.Refuse($"the options give {twice} two roles. Name a different column for each.");
        if (Ratings is []) throw Refuse("--rating names only columns that are ignored or have another role.");
    }

    public TableHead Head { get; }

    public List<Column> All { get; }

    /// <summary>The columns that the user has neither ignored nor named as the agent, item, count or round.</summary>
    public List<Column> Free { get; }

    public Column? Agent { get; }

    public Column? Item { get; }

    public Column? Count { get; }

    public Column? Round { get; }

    /// <summary>The columns that --rating names, or null without that option.</summary>
    public List<Column>? Ratings { get; }

    /// <summary>The column that completes a column of given names, if there is one.</summary>
    public Column? FamilyNameFor(Column? names) =>
        names?.Role == Role.GivenName ? Free.Find(column => column.Role == Role.FamilyName) : null;

    /// <summary>The position, counted from 1, that an option's value gives, or null if it is no number.</summary>
    public static int? NumberIn(string? spec) =>
        int.TryParse(CellText.Clean(spec), NumberStyles.None, CultureInfo.InvariantCulture, out int k) ? k : null;

    public Refusal Refuse(string problem) => new(RefusalKind.Layout, problem, $"row {Head.Model.Number}");

    /// <summary>Corrects the roles that the headings suggest by what the columns hold.</summary>
    private void RefineRoles()
    {
        // R and pandas number the rows in a first column with no heading.
        if (Head.HasHeadings && All.Find(column => !column.IsEmpty) is { Heading: "", IsText: false } index)
            index.Role = Role.Serial;
        bool isFromQualtrics = All.Exists(column => column.AllHeadings.Any(Headings.IsResponseId));
        foreach (var column in All)
        {
            if (isFromQualtrics && column.AllHeadings.Any(Headings.IsProgress)) column.Role = Role.Record;
            if (column.Role == Role.Agent && AnswersYesOrNo(column)) column.Role = Role.None;
            if (column is { Role: Role.Serial, Heading.Length: > 0 } && !CouldBeIds(column)) column.Role = Role.None;
        }
    }

    /// <summary>"Member?" is a question, and names nobody.</summary>
    private static bool AnswersYesOrNo(Column column) =>
        column.IsText && column.Cells.All(cell => cell.ToUpperInvariant() is "YES" or "NO" or "TRUE" or "FALSE");

    /// <summary>An item may be called "Index" or "Touch ID". Its ratings are decimals, or they repeat.</summary>
    private static bool CouldBeIds(Column column) => Headings.Squash(column.Heading) == "index"
        ? IdRules.AreIds(column.Cells)
        : column.IsText || column.Cells.All(CellText.IsWhole);

    private Column? Single(string option, string? spec)
    {
        if (spec is null) return null;
        var matches = Matching(option, spec);
        if (matches is [var only]) return only;

        // "Name" may be merged over the given name and the family name. It stands in the first.
        var own = matches.FindAll(column => column.AllHeadings.Contains(spec, StringComparer.OrdinalIgnoreCase));
        if (own is [var first]) return first;
        throw matches[1].Refuse($"{option} {Phrases.Quote(spec)} fits several columns. Name one by its number.");
    }

    /// <summary>A number is a position. Failing that the text is a heading, and failing that a pattern.</summary>
    private List<Column> Matching(string option, string spec)
    {
        spec = CellText.Clean(spec);
        var headed = All.FindAll(column => column.ShownHeadings.Contains(spec, StringComparer.OrdinalIgnoreCase));
        if (NumberIn(spec) is >= 1 and int number && number <= All.Count)
        {
            string doubt = $"{option} {spec} was taken as column {spec}, and not as the column headed '{spec}'.";
            if (headed.Exists(column => column.Number != number)) _reading.Warn(WarningKind.NumberAsHeading, doubt);
            return [All[number - 1]];
        }
        if (headed.Count > 0) return headed;

        string pattern = $"^{string.Join(".*", spec.Split('*').Select(Regex.Escape))}$";
        var wildcard = new Regex(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
            | RegexOptions.Singleline | RegexOptions.NonBacktracking);
        var fitting = All.FindAll(column => spec == "*" || column.ShownHeadings.Any(wildcard.IsMatch));
        return fitting.Count > 0 ? fitting : throw Refuse($"{option} {Phrases.Quote(spec)} names no column.");
    }
}
