using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures.Layout;
using SkiaSharp;

namespace Bmmfa.Notebooks.Figures.Drawing;

/// <summary>What a panel holds, as shapes within its plot.</summary>
internal sealed class DataDrawing(Panel panel, SKRect plot)
{
    private const float CellText = 13;

    /// <summary>Unlike the ink, this stays dark on a dark page, for it stands on a pale fill.</summary>
    private const string OnPale = "#111111";

    public float Across(double place) => plot.Left + ((float)panel.X.FractionAt(place) * plot.Width);

    public float Down(double place) => AtHeight(panel.Y.FractionAt(place));

    public IEnumerable<Shape> Shapes()
    {
        // Fills go first, so that no line is tinted by another's band.
        var fills = panel.Traces.SelectMany(Fills);
        var hatching = panel.Traces.Where(trace => trace.Series.IsFilled)
            .SelectMany(trace => Hatching.Of(trace, Columns(trace)));
        Shape[] clipped = [.. Cells(), .. fills, .. hatching, .. panel.Traces.SelectMany(Lines)];
        yield return new Window(panel.Figure.Cells is null ? plot : SKRect.Inflate(plot, 2, 2), clipped);
        foreach (var trace in panel.Traces.Where(trace => trace.Style.Symbol is not null))
        {
            SKPoint[] centres = [.. Path(Marked(trace)).Where(SKRect.Inflate(plot, 0.5f, 0.5f).Contains)];
            if (centres.Length > 0) yield return Paths.Markers(trace.Style, centres);
        }
        foreach (var tag in panel.Tags)
        {
            var centre = new SKPoint(plot.Left + ((float)tag.X * plot.Width), AtHeight(tag.Y));
            var words = new Words(tag.Text, centre, 0.5f, Tag.Size).Within(plot.Width - 4);
            float halfWidth = (Lettering.Width(tag.Text, words.Size) / 2) + 2;
            var backing = SKRect.Inflate(SKRect.Create(centre, default), halfWidth, 8);
            if (tag.IsOnInk) yield return new Area(Paths.Box(backing), Palette.Paper, 0.85f);
            yield return words;
        }
    }

    /// <summary>Sparse markers stand in the middle of equal stretches of their line.</summary>
    private static IEnumerable<Point> Marked(Trace trace) => trace.Style.HasFewMarkers
        ? Enumerable.Range(0, Style.FewMarkers).Select(k => trace.Points[(int)((k + 0.5) * trace.Points.Length / Style.FewMarkers)])
        : trace.Points;

    /// <summary>Numbers rise up the page, and categories run down it.</summary>
    private float AtHeight(double fraction) => panel.Y.Axis.Labels is null
        ? plot.Bottom - ((float)fraction * plot.Height)
        : plot.Top + ((float)fraction * plot.Height);

    private SKPoint At(double x, double y) =>
        new(plot.Left + ((float)panel.X.Fraction(x) * plot.Width), AtHeight(panel.Y.Fraction(y)));

    private IEnumerable<SKPoint> Path(IEnumerable<Point> points) => points.Select(point => At(point.X, point.Y));

    private string Box(double left, double right, double bottom, double top) =>
        Paths.Around(At(left, bottom), At(left, top), At(right, top), At(right, bottom));

    private IEnumerable<Shape> Fills(Trace trace)
    {
        string colour = trace.Style.Colour;
        if (trace.HasBand)
        {
            double floor = panel.Y.ValueAt(0);
            var highs = trace.Points.Select(point => At(point.X, point.High));
            var lows = trace.Points.Select(point => At(point.X, Math.Max(point.Low, floor)));
            yield return new Area(Paths.Around(highs.Concat(lows.Reverse())), colour, 0.18f);
        }
        if (trace.Series.Kind == SeriesKind.Histogram)
            yield return new Area(Paths.Around(Path(trace.Points)), colour, trace.FillOpacity);
        if (trace.Series.Kind == SeriesKind.Bars)
        {
            double half = trace.BarWidth / 2;
            var bars = trace.Points.Select(bar => Box(bar.X - half, bar.X + half, panel.Floor, bar.Y));
            yield return new Area(string.Concat(bars), colour, trace.FillOpacity);
        }
    }

    /// <summary>The visible part of each of a trace's bars or bins.</summary>
    private IEnumerable<SKRect> Columns(Trace trace)
    {
        double half = trace.BarWidth / 2;
        var tops = trace.Series.Kind == SeriesKind.Bars
            ? trace.Points.Select(bar => (bar with { X = bar.X - half }, bar with { X = bar.X + half }))
            : trace.Points.Zip(trace.Points.Skip(1));
        foreach (var (left, right) in tops)
        {
            SKPoint corner = At(left.X, left.Y), opposite = At(right.X, panel.Floor);
            var box = SKRect.Intersect(new SKRect(corner.X, corner.Y, opposite.X, opposite.Y).Standardized, plot);
            if (box is { Width: > 0.1f, Height: > 0.1f }) yield return box;
        }
    }

    private IEnumerable<Shape> Lines(Trace trace)
    {
        var style = trace.Style;
        if (trace.HasErrorBars)
        {
            var bars = trace.Points.Select(point => Paths.Through(At(point.X, point.Low), At(point.X, point.High)));
            yield return new Stroke(string.Concat(bars), style.Colour, 1.5f);
        }
        if (style.Width == 0 || trace.Points.Length < 2) yield break;
        yield return new Stroke(Paths.Through(Path(trace.Points)), style.Colour, style.Width, style.Dash, style.Opacity);
    }

    /// <summary>A heat map's cells, with their values if there is room for all of them.</summary>
    private IEnumerable<Shape> Cells()
    {
        if (panel.Figure.Cells is not { Values: var values }) yield break;
        int rows = values.GetLength(0), columns = values.GetLength(1);
        var size = new SKSize(plot.Width / columns, plot.Height / rows);
        bool hasRoom = rows <= 20
            && values.Cast<double>().All(value => Lettering.Width(Text.Brief(value), CellText) + 4 < size.Width);

        // Cells too small for a gap between them overlap instead, or their smoothed edges would show as seams.
        float overlap = values.Length <= 1000 ? -0.5f : 0.3f;
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                double heat = panel.Heat!.Fraction(values[row, column]);
                var cell = SKRect.Create(At(column - 0.5, row - 0.5), size);
                yield return new Area(Paths.Box(SKRect.Inflate(cell, overlap, overlap)), Palette.Heat(heat));
                if (!hasRoom) continue;
                yield return new Words(Text.Brief(values[row, column]), At(column, row), 0.5f, CellText)
                {
                    Colour = heat > 0.55 ? "#FFFFFF" : OnPale,
                };
            }
        }
    }
}
