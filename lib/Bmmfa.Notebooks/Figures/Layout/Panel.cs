namespace Bmmfa.Notebooks.Figures.Layout;

/// <summary>One pair of axes, and what is drawn on them.</summary>
internal sealed class Panel
{
    private readonly Series[] _series;

    public Panel(Figure figure, PanelScales scales, Palette palette)
    {
        Figure = figure;
        X = scales.X;
        Y = scales.Y;
        Height = scales.Size.Height;
        _series = [.. figure.Series.Select(scales.Bins.Count)];
        Traces = [.. _series.Select((series, k) => Lay(k, palette.Of(series, HasCategories)))];

        var space = new InkMap(scales, Traces);
        for (int k = 0; k < Traces.Length; k++)
        {
            var trace = Traces[k];
            if (Traces.Skip(k + 1).Any(above => space.Hides(above, trace)))
                Traces[k] = trace with { Style = trace.Style.Underlay() };
            if (trace.Series.Kind != SeriesKind.Slope) continue;
            var guide = space.PlaceSlope(trace.Series.Exponent);
            Traces[k] = new(trace.Series with { Points = guide }, trace.Style, guide);
        }
        var labelled = Traces.Where(trace => trace.Series.IsLabelledInPlace && trace.Series.Label != "");
        var unplaced = labelled.Where(trace => trace.Series.LabelAt is null);
        Tags = [.. PlacedTags(), .. unplaced.Where(space.Shows).Select(space.PlaceLabel)];
    }

    public Figure Figure { get; }

    public Ruler X { get; }

    public Ruler Y { get; }

    public float Height { get; }

    public HeatScale? Heat { get; init; }

    public Trace[] Traces { get; }

    /// <summary>The labels that stand in the plot.</summary>
    public Tag[] Tags { get; }

    public bool HasCategories => X.Axis.Labels is not null;

    public bool LostLogAxis => X.Axis.IsLog != Figure.X.IsLog || Y.Axis.IsLog != Figure.Y.IsLog;

    /// <summary>The value on which bars and histograms stand.</summary>
    public double Floor => Y.Axis.IsLog ? Y.ValueAt(0) : 0;

    private static Point[] Staircase(Point[] points) =>
        [points[0], .. points.Skip(1).SelectMany((next, k) => (Point[])[points[k] with { X = next.X }, next])];

    private static Point[] Frame(Point cell) =>
    [
        new(cell.X - 0.5, cell.Y - 0.5), new(cell.X + 0.5, cell.Y - 0.5), new(cell.X + 0.5, cell.Y + 0.5),
        new(cell.X - 0.5, cell.Y + 0.5), new(cell.X - 0.5, cell.Y - 0.5),
    ];

    /// <summary>The labels whose places the figure's author chose.</summary>
    private IEnumerable<Tag> PlacedTags()
    {
        foreach (var series in _series)
        {
            if (series.LabelAt is { } at) yield return new(series.Label, X.Fraction(at.X), Y.Fraction(at.Y));
        }
    }

    private Trace Lay(int number, Style style)
    {
        var series = _series[number];
        var points = series.Points;
        if (HasCategories && series.Kind is SeriesKind.Line or SeriesKind.Points or SeriesKind.Bars)
            return SideBySide(number, style);
        return new(series, style, series.Kind switch
        {
            SeriesKind.Level => [new(X.ValueAt(0), points[0].Y), new(X.ValueAt(1), points[0].Y)],
            SeriesKind.Mark => [new(points[0].X, Y.ValueAt(0)), new(points[0].X, Y.ValueAt(1))],
            SeriesKind.Steps => Staircase(points),
            SeriesKind.Histogram => Skyline(series),
            SeriesKind.Outline => Frame(points[0]),
            SeriesKind.Bound when HasCategories => [.. points.SelectMany(AcrossItsCategory)],
            _ => points,
        });

        static Point[] AcrossItsCategory(Point point) =>
            [point with { X = point.X - 0.5 }, point with { X = point.X + 0.5 }];
    }

    /// <summary>The dots, or the bars, of one category stand side by side.</summary>
    private Trace SideBySide(int number, Style style)
    {
        var series = _series[number];
        bool IsPeer(Series other) => other.IsData && other.IsFilled == series.IsFilled
            && other.Points.IntersectBy(series.Points.Select(point => point.X), point => point.X).Any();
        int count = _series.Count(IsPeer), rank = _series.Take(number).Count(IsPeer);
        double step = series.IsFilled ? 0.76 / count : 0.6 / Math.Max(count, 3);
        double shift = (rank - ((count - 1) / 2.0)) * step;
        return new(series, style, [.. series.Points.Select(point => point with { X = point.X + shift })])
        {
            BarWidth = series.IsFilled ? 0.92 * step : 0,
        };
    }

    /// <summary>The outline of a histogram, which comes down to the floor wherever bins are empty.</summary>
    private Point[] Skyline(Series histogram)
    {
        List<Point> outline = [];
        double lastCentre = double.NegativeInfinity;
        foreach (var bin in histogram.Points)
        {
            double centre = X.Axis.Place(bin.X);
            double left = X.Axis.Value(centre - (histogram.BinWidth / 2));
            double right = X.Axis.Value(centre + (histogram.BinWidth / 2));
            bool adjoins = centre - lastCentre < 1.5 * histogram.BinWidth;
            if (adjoins) outline.RemoveAt(outline.Count - 1);
            else outline.Add(new(left, Floor));
            outline.AddRange([new(left, bin.Y), new(right, bin.Y), new(right, Floor)]);
            lastCentre = centre;
        }
        return [.. outline];
    }
}
