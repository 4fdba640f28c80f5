using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Messages;

namespace Bmmfa.Experiments.Tables.Layouts;

/// <summary>A table that is being read: what is known of it so far, and what the user has to be told.</summary>
/// <param name="source">What messages call the table, such as its path.</param>
/// <param name="grid">Its cells.</param>
/// <param name="options">What the user says it is.</param>
internal sealed class Reading(string source, CellGrid grid, ReadOptions options)
{
    private readonly List<TableWarning> _warnings = [];

    public string Source => source;

    public CellGrid Grid => grid;

    public ReadOptions Options => options;

    public Vocabulary Vocabulary { get; } = new(options);

    /// <summary>The names that --ignore-row gives.</summary>
    public HashSet<string> IgnoredRows { get; } = new(
        options.IgnoreRows.Select(name => CellText.Normal(CellText.Clean(name))),
        options.IgnoreCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    /// <summary>The table's top, once it is found.</summary>
    public TableHead? Head { get; set; }

    /// <summary>What the table is, once that is decided.</summary>
    public Description? Table { get; set; }

    public List<string> LeftOut { get; } = [];

    public IReadOnlyList<TableWarning> Warnings =>
        [.. grid.Warnings.Concat(_warnings).Distinct().Select(each => each with { Text = $"{source}: {each.Text}" })];

    /// <summary>Whether the scale is the user's own. The default may only mean that they have not said yet.</summary>
    public bool HasScale => options.Scale != Scale.Unit;

    public void Warn(WarningKind kind, string text) => _warnings.Add(new(kind, text));

    /// <summary>The user's scale, or else the usual scale that holds the numbers among these cells.</summary>
    public Scale ScaleFor(IEnumerable<string> cells) =>
        HasScale ? options.Scale : UsualScales.Holding([.. CellText.Numbers(cells)]);
}
