using ScottPlot;

namespace Bmmfa.Notebooks;

/// <summary>How a series is drawn, in ScottPlot's terms and in Plotly's. Every colour has its own marker, so figures survive being printed in grey.</summary>
internal sealed record Style(string Colour, MarkerShape Marker, string Symbol, string Dash = "solid")
{
    // The policies take Okabe and Ito's colour-blind-safe palette, and everything else takes Paul Tol's.
    private static readonly Dictionary<string, Style> OfPolicy = new()
    {
        ["Algorithm 1"] = new("#0072B2", MarkerShape.FilledCircle, "circle"),
        ["recommended"] = new("#D55E00", MarkerShape.FilledSquare, "square"),
        ["anytime"] = new("#E69F00", MarkerShape.OpenSquare, "square-open"),
        ["full information"] = new("#009E73", MarkerShape.FilledDiamond, "diamond"),
        ["explore then commit"] = new("#CC79A7", MarkerShape.FilledTriangleUp, "triangle-up"),
        ["utilitarian UCB"] = new("#56B4E9", MarkerShape.FilledTriangleDown, "triangle-down"),
        ["round robin"] = new("#8C6D31", MarkerShape.OpenCircle, "circle-open"),
        ["uniform"] = new("#888888", MarkerShape.Eks, "x-thin-open"),
        ["best fixed"] = new("#999933", MarkerShape.Cross, "cross-thin-open"),
        ["optimal plan"] = new("#000000", MarkerShape.OpenDiamond, "diamond-open"),
    };

    private static readonly Style[] Others =
    [
        new("#882255", MarkerShape.OpenTriangleUp, "triangle-up-open"), new("#44AA99", MarkerShape.OpenTriangleDown, "triangle-down-open"),
        new("#332288", MarkerShape.OpenDiamond, "diamond-open"), new("#117733", MarkerShape.Eks, "x-thin-open"),
        new("#AA4499", MarkerShape.OpenCircle, "circle-open"), new("#999933", MarkerShape.Cross, "cross-thin-open"),
        new("#CC6677", MarkerShape.OpenSquare, "square-open"), new("#6699CC", MarkerShape.Asterisk, "asterisk-open"),
    ];

    private static readonly string[] BoundDashes = ["dash", "dashdot", "longdash"];

    public LinePattern Pattern => Dash switch
    {
        "dot" => new([2, 4], 0, Dash),
        "dash" => new([7, 5], 0, Dash),
        "dashdot" => new([9, 4, 2, 4], 0, Dash),
        "longdash" => new([16, 5], 0, Dash),
        _ => LinePattern.Solid,
    };

    public static Style[] For(IEnumerable<Series> series)
    {
        int others = 0, bounds = 0, slopes = 0;
        return [.. series.Select(one => one.Kind switch
        {
            SeriesKind.Bound => new("#222222", MarkerShape.None, "", BoundDashes[bounds++ % BoundDashes.Length]),
            SeriesKind.Slope => new("#777777", MarkerShape.None, "", slopes++ % 2 == 0 ? "dot" : "dashdot"),
            _ => OfPolicy.GetValueOrDefault(one.Label) ?? Others[others++ % Others.Length],
        })];
    }

    /// <summary>A heat map's colour for a fraction of its range: from near white to dark blue, and steadily darker.</summary>
    public static Color Heat(double fraction) => Color.FromHex("#F4F8FC").MixedWith(Color.FromHex("#08457E"), fraction);
}
