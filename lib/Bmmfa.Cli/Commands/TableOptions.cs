using System.CommandLine;
using System.Text.RegularExpressions;
using Bmmfa.Experiments;
using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Experiments.Tables.Cells;

namespace Bmmfa.Cli.Commands;

/// <summary>The options that say what a table is, for any command that reads one.</summary>
/// <param name="forLogs">Whether the table may have a column of rounds.</param>
/// <param name="forSeasonSheet">Whether it is a sheet of single ratings, on the scale of a running season.</param>
internal sealed partial class TableOptions(bool forLogs = false, bool forSeasonSheet = false)
{
    private static readonly Dictionary<string, TableLayout> Layouts =
        Enum.GetValues<TableLayout>().ToDictionary(FlagText.Of);

    private readonly Option<Scale?> _scale = Options.Scale();
    private readonly Option<string> _missing =
        new Option<string>("--missing") { Description = "Count a pair with no rating as worthless." }
            .AcceptOnlyFromAmong("zero");
    private readonly Option<string> _sheet = Text("--sheet", "NAME", "The sheet to read, if a workbook has several.");
    private readonly Option<string> _layout =
        new Option<string>("--layout") { Description = "What a row is: a rating, an agent or an item." }
            .AcceptOnlyFromAmong([.. Layouts.Keys]);
    private readonly Option<long?> _headerRows = Options.Whole(
        "--header-rows", "N", "The number of rows above the ratings, titles included.", 0, CellGrid.SampleRows / 2);
    private readonly Option<string> _agent =
        Text("--agent", "COLUMN", "The column of the agents' names: a heading, or a number counted from 1.");
    private readonly Option<string> _item = Text("--item", "COLUMN", "The column of the items' names.");
    private readonly Option<string> _rating =
        Text("--rating", "COLUMN", "A list's column of ratings, or a matrix's columns, with * for any text.");
    private readonly Option<string> _count = Text("--count", "COLUMN", "How often each rating of a list was given.");
    private readonly Option<string> _round = Text("--round", "COLUMN", "A log's column of rounds, weeks or dates.");
    private readonly Option<string[]> _ignore =
        Texts("--ignore", "COLUMN", "A column to leave out, with * for any text. It may be repeated.");
    private readonly Option<string[]> _ignoreRow =
        Texts("--ignore-row", "NAME", "A row to leave out, such as a tally. It may be repeated.");
    private readonly Option<string> _levels =
        Text("--levels", "WORST,…,BEST", @"Ratings that are words, in order. Write \, for a comma in one.");
    private readonly Option<string[]> _blank =
        Texts("--blank", "TEXT", "A text or number that means no rating. It may be repeated.");
    private readonly Option<string[]> _never =
        Texts("--never", "TEXT", "A text or number that marks a pair which is never allocated. It may be repeated.");
    private readonly Option<bool> _dropEmpty =
        new("--drop-empty") { Description = "Leave out agents with no rating, and rows with no name." };
    private readonly Option<bool> _ignoreCase =
        new("--ignore-case") { Description = "Take names that differ only in letter case as one." };

    public void AddTo(Command command)
    {
        // The last of two wins, so that an option can be corrected at the end of the line.
        foreach (var option in (Option[])[_scale, _layout, _headerRows, _sheet, _agent, _item, _rating, _levels])
            option.AllowMultipleArgumentsPerToken = true;

        Option[] all =
        [
            _scale, _missing, _sheet, _layout, _headerRows, _agent, _item, _rating, _count, _round,
            _ignore, _ignoreRow, _levels, _blank, _never, _dropEmpty, _ignoreCase,
        ];
        Option[] unfit = forSeasonSheet ? [_missing, _count, _never, _dropEmpty, _ignoreRow] : forLogs ? [] : [_round];
        foreach (var option in all.Except(unfit)) command.Add(option);
        _scale.Hidden = _layout.Hidden = forSeasonSheet;
    }

    public Scale? StatedScale(ParseResult parsed) => parsed.GetValue(_scale);

    /// <summary>The options as given. <paramref name="usual"/> is the scale if none is.</summary>
    public ReadOptions Read(ParseResult parsed, Terminal terminal, Scale? usual = null) => new()
    {
        Scale = StatedScale(parsed) ?? usual ?? Scale.Unit,
        MissingIsZero = parsed.GetValue(_missing) is not null,
        Sheet = parsed.GetValue(_sheet),
        Layout = parsed.GetValue(_layout) is { } layout ? Layouts[layout] : null,
        HeaderRows = (int?)parsed.GetValue(_headerRows),
        Agent = parsed.GetValue(_agent),
        Item = parsed.GetValue(_item),
        Rating = parsed.GetValue(_rating),
        Count = parsed.GetValue(_count),
        Round = forLogs ? parsed.GetValue(_round) : null,
        Ignore = parsed.GetValue(_ignore) ?? [],
        IgnoreRows = parsed.GetValue(_ignoreRow) ?? [],
        Levels = parsed.GetValue(_levels) is { } levels ? Split(levels) : [],
        Blank = parsed.GetValue(_blank) ?? [],
        Never = parsed.GetValue(_never) ?? [],
        DropEmpty = parsed.GetValue(_dropEmpty),
        IgnoreCase = parsed.GetValue(_ignoreCase),
        OnWarning = terminal.Warn,
        AreFlags = true,
        IsSeasonSheet = forSeasonSheet,
    };

    private static string[] Split(string levels) =>
        [.. UnescapedComma().Split(levels).Select(level => level.Replace(@"\,", ",", StringComparison.Ordinal))];

    private static Option<string> Text(string name, string symbol, string description) =>
        new(name) { HelpName = symbol, Description = description };

    private static Option<string[]> Texts(string name, string symbol, string description) =>
        new(name) { HelpName = symbol, Description = description };

    [GeneratedRegex(@"(?<!\\),")]
    private static partial Regex UnescapedComma();
}
