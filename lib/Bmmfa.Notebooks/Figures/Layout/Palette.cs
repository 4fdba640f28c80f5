using Bmmfa.Model;
using SkiaSharp;

namespace Bmmfa.Notebooks.Figures.Layout;

/// <summary>
/// Gives each label of a figure its style. Series differ by marker, dash or hatching as well as by colour, so figures
/// survive being printed in grey, and the colours are mid-tones, which show on white and on black.
/// </summary>
internal sealed class Palette
{
    public const string Ink = "#222222", Guide = "#777777", Grid = "#E6E6E6";

    /// <summary>What lies behind a label that stands on a line. A slider gives it the page's own colour.</summary>
    public const string Paper = "#FEFEFE";

    private const int MostMarkers = 14, MostBoundsInInk = 2;

    /// <summary>Tells a line from the one whose colour it has borrowed.</summary>
    private const string BorrowedDash = "5 2.5";

    /// <summary>The least <see cref="Distance"/> at which two thin lines are easily told apart.</summary>
    private const double Distinct = 150;

    // A policy looks the same in every figure. Most of these are Okabe and Ito's colour-blind-safe colours.
    public static readonly IReadOnlyDictionary<string, Style> OfPolicy = new Dictionary<string, Style>
    {
        ["Algorithm 1"] = new("#0072B2", "circle"),
        ["tuned Algorithm 1"] = new("#22B8CF", "circle-open"),
        ["recommended"] = new("#D55E00", "square"),
        ["head start"] = new("#1DB584", "star"),
        ["poorest first"] = new("#622E96", "hourglass"),
        ["anytime"] = new("#8A4FD3", "square-open"),
        ["full information"] = new("#009E73", "diamond"),
        ["explore then commit"] = new("#E377B0", "triangle-up"),
        ["utilitarian UCB"] = new("#56B4E9", "triangle-down"),
        ["proved"] = new("#E09F00", "triangle-down-open"),
        ["thompson"] = new("#C2387E", "triangle-up-open"),
        ["ucb-lp"] = new("#5AA62E", "diamond-open"),
        ["rota"] = new("#7A6230", "circle-open"),
        ["round robin"] = new("#B8A078", "square-open"),
        ["uniform"] = new("#909090", "x-thin-open"),
        ["best fixed"] = new("#C2B000", "cross-thin-open"),
        ["optimal plan"] = new(Ink, "diamond-open"),
    };

    private static readonly string[] Symbols =
    [
        "triangle-up-open", "diamond", "circle-open", "triangle-down", "square-open", "x-thin-open", "circle",
        "diamond-open", "square", "cross-thin-open", "triangle-up", "triangle-down-open",
    ];

    private static readonly string[] BoundDashes = ["7 5", "10 4 2 4", "2 3.5", "16 5", "10 3 2 3 2 3"];
    private static readonly string[] Hatches = ["", "/", "-", "\\", "x", "|", "+"];
    private static readonly string[] OutlineColours = ["#E8590C", "#1FA84F", "#C837AB"];

    private readonly Dictionary<string, Style> _data = [];
    private readonly Dictionary<string, string> _boundColours = [];
    private readonly List<string> _bounds, _outlines, _filled;

    /// <summary>Styles for these series, of which those with the same label look the same.</summary>
    public Palette(IReadOnlyList<Series> all)
    {
        List<string> LabelsOf(Func<Series, bool> test) => [.. all.Where(test).Select(one => one.Label).Distinct()];
        var data = all.Where(series => series.IsData).DistinctBy(series => series.Label).ToList();
        foreach (var (policy, style) in OfPolicy)
        {
            var variants = data.FindAll(series => IsVariant(series.Label, policy));
            if (data.Exists(series => series.Label == policy)) _data[policy] = style;
            else if (variants is [var only]) _data[only.Label] = style;
        }

        // Borrowed colours are set aside first, so that no other series takes one like them.
        var borrowed = all.Select(series => OfPolicy.GetValueOrDefault(series.Like ?? "")?.Colour).OfType<string>();
        List<string> taken = [.. _data.Values.Select(style => style.Colour), .. borrowed];
        foreach (var series in data.Where(series => !_data.ContainsKey(series.Label)))
        {
            if (series.Like is null) taken.Add(FreeColour(taken));
            _data[series.Label] = new(series.Like is null ? taken[^1] : Ink, FreeSymbol());
        }
        foreach (var series in data.Where(series => series.Like is not null))
            _data[series.Label] = _data[series.Label] with { Colour = ColourLike(series) };

        _bounds = LabelsOf(series => series.Kind == SeriesKind.Bound);
        var plainBounds = LabelsOf(series => series.Kind == SeriesKind.Bound && series.Like is null);
        foreach (string label in plainBounds.Count > MostBoundsInInk ? plainBounds.Skip(1) : [])
            taken.Add(_boundColours[label] = FreeColour(taken));
        _outlines = LabelsOf(series => series.Kind == SeriesKind.Outline);
        _filled = LabelsOf(series => series.IsFilled);
    }

    /// <summary>The colours of whatever is not a built-in policy, in the order in which they are used.</summary>
    public static IReadOnlyList<string> Colours { get; } =
        ["#5566DD", "#E09F00", "#12A195", "#C2387E", "#8C8C8C", "#6DBE3B", "#5CB8F0", "#A0522D", "#F08CC0"];

    /// <summary>A heat map's colour for a fraction of its range: from near white steadily to dark blue.</summary>
    public static string Heat(double fraction)
    {
        int Mix(int light, int dark) => (int)Math.Round(light + ((dark - light) * fraction));
        return $"#{Mix(0xF4, 0x08):X2}{Mix(0xF8, 0x45):X2}{Mix(0xFC, 0x7E):X2}";
    }

    /// <summary>How unlike two colours look, by the "redmean" weighting of their red, green and blue.</summary>
    public static double Distance(string one, string other)
    {
        SKColor a = SKColor.Parse(one), b = SKColor.Parse(other);
        double redness = (a.Red + b.Red) / 512.0;
        double red = a.Red - b.Red, green = a.Green - b.Green, blue = a.Blue - b.Blue;
        return Math.Sqrt(((2 + redness) * red * red) + (4 * green * green) + ((3 - redness) * blue * blue));
    }

    /// <summary>A series' style. Categories have no order, so a line over them is drawn as dots.</summary>
    public Style Of(Series series, bool overCategories)
    {
        string label = series.Label;
        var style = series.Kind switch
        {
            SeriesKind.Bound =>
                new(_boundColours.GetValueOrDefault(label, Ink), null, Nth(BoundDashes, _bounds.IndexOf(label)), 1.6f),
            SeriesKind.Slope => new(Guide, null, "2 3", 1.6f),
            SeriesKind.Level or SeriesKind.Mark => new(Guide, null, "4 3", 1.3f),
            SeriesKind.Outline => new(Nth(OutlineColours, _outlines.IndexOf(label)), null, "", 3),
            SeriesKind.Bars => new(_data[label].Colour, null, "", 0) { Hatch = HatchOf(label) },
            SeriesKind.Histogram => new(_data[label].Colour, null, "", 1.3f) { Hatch = HatchOf(label) },
            SeriesKind.Points =>
                _data[label] with { Width = 0, MarkerRadius = series.Points.Length > 60 ? 2.4f : 3.6f },
            SeriesKind.Line when overCategories || series.Points.Length == 1 => _data[label] with { Width = 0 },
            _ when series.Kind == SeriesKind.Steps || series.Points.Length > MostMarkers => LongLine(label),
            _ => _data[label],
        };
        if (series.Like is null) return style;
        bool needsOwnDash = series.IsData && style.Symbol is not null;
        return style with { Colour = ColourLike(series), Dash = needsOwnDash ? BorrowedDash : style.Dash };
    }

    /// <summary>Such as "Algorithm 1, clipped".</summary>
    private static bool IsVariant(string label, string policy) =>
        label.StartsWith($"{policy}, ", StringComparison.Ordinal);

    private static string Nth(string[] choices, int number) => choices[number % choices.Length];

    private static string FreeColour(List<string> taken)
    {
        double Clearance(string colour) => taken.Select(other => Distance(colour, other)).Append(Distinct).Min();
        return Colours.Max(Clearance) > 0 ? Colours.MaxBy(Clearance)! : Colours[taken.Count % Colours.Count];
    }

    /// <summary>A few markers tell a long line from the others. One that is alone, or has no label, needs none.</summary>
    private Style LongLine(string label) =>
        _data.Count == 1 || label == "" ? new(_data[label].Colour) : _data[label] with { HasFewMarkers = true };

    private string HatchOf(string label) => Nth(Hatches, _filled.IndexOf(label));

    private string FreeSymbol() => Symbols.MinBy(symbol => _data.Values.Count(style => style.Symbol == symbol))!;

    private string ColourLike(Series series)
    {
        var model = _data.GetValueOrDefault(series.Like!) ?? OfPolicy.GetValueOrDefault(series.Like!);
        Require.That(model is not null,
            $"'{series.Label}' is to be like '{series.Like}', but the figure has"
            + $" only {string.Join(", ", _data.Keys)}.");
        return model.Colour;
    }
}
