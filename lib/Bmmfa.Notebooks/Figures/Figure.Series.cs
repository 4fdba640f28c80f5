using System.Numerics;
using Bmmfa.Experiments;
using Bmmfa.Model;
using Bmmfa.Notebooks.Figures;

namespace Bmmfa.Notebooks;

// What can be added to a figure.
public sealed partial class Figure
{
    private const double Largest = 1e300;

    /// <summary>Adds a line of exact values, or of one run's.</summary>
    public Figure Line(string label, IEnumerable<(double X, double Y)> points) =>
        With(label, SeriesKind.Line, points.Select(point => new Point(point.X, point.Y)));

    /// <summary>Adds a line through y(x) for each x.</summary>
    public Figure Line<TX>(string label, IEnumerable<TX> xs, Func<TX, double> y) where TX : INumber<TX> =>
        With(label, SeriesKind.Line, PointsOf(xs, y));

    /// <summary>Adds a line through one y for each x.</summary>
    public Figure Line<TX, TY>(string label, IEnumerable<TX> xs, IEnumerable<TY> ys)
        where TX : INumber<TX> where TY : INumber<TY> => With(label, SeriesKind.Line, PointsOf(label, xs, ys));

    /// <summary>Adds a marker at y(x) for each x, with no line between them.</summary>
    public Figure Points<TX>(string label, IEnumerable<TX> xs, Func<TX, double> y) where TX : INumber<TX> =>
        With(label, SeriesKind.Points, PointsOf(xs, y));

    /// <summary>Adds a marker at one y for each x, with no line between them.</summary>
    public Figure Points<TX, TY>(string label, IEnumerable<TX> xs, IEnumerable<TY> ys)
        where TX : INumber<TX> where TY : INumber<TY> => With(label, SeriesKind.Points, PointsOf(label, xs, ys));

    /// <summary>Adds a line that holds y(x) until the next x.</summary>
    public Figure Steps<TX>(string label, IEnumerable<TX> xs, Func<TX, double> y) where TX : INumber<TX> =>
        With(label, SeriesKind.Steps, PointsOf(xs, y));

    /// <summary>Adds a line that holds each y until the next x.</summary>
    public Figure Steps<TX, TY>(string label, IEnumerable<TX> xs, IEnumerable<TY> ys)
        where TX : INumber<TX> where TY : INumber<TY> => With(label, SeriesKind.Steps, PointsOf(label, xs, ys));

    /// <summary>Adds a bar for each category of the x axis.</summary>
    public Figure Bars<TY>(string label, IEnumerable<TY> ys) where TY : INumber<TY>
    {
        Require.That(X.Labels is not null, $"The bars '{label}' of '{Name}' need categories on the x axis.");
        return With(label, SeriesKind.Bars, PointsOf(label, Enumerable.Range(0, X.Labels.Count), ys));
    }

    /// <summary>Adds the share of the samples that falls in each bin. A figure's histograms share their bins.</summary>
    public Figure Histogram<TX>(string label, IEnumerable<TX> samples) where TX : INumber<TX>
    {
        Require.That(X.Labels is null, $"The histogram '{label}' of '{Name}' needs numbers on the x axis.");
        return With(label, SeriesKind.Histogram, PointsOf(samples, _ => 0));
    }

    /// <summary>Adds a line of estimates, with their 95% band.</summary>
    public Figure Band(string label, IEnumerable<(double X, Estimate Y)> points)
    {
        var estimates = points.ToList();
        var line = estimates.Select(point => new Point(point.X, point.Y.Mean, point.Y.Low, point.Y.High));
        return With(label, SeriesKind.Line, line, runs: estimates.Min(point => (int?)point.Y.Samples));
    }

    /// <summary>Adds a line through the estimate y(x) for each x, with its 95% band.</summary>
    public Figure Band<TX>(string label, IEnumerable<TX> xs, Func<TX, Estimate> y) where TX : INumber<TX> =>
        Band(label, xs.Select(x => (double.CreateChecked(x), y(x))));

    /// <summary>Adds a line through one estimate for each x, with its 95% band.</summary>
    public Figure Band<TX>(string label, IEnumerable<TX> xs, IEnumerable<Estimate> ys) where TX : INumber<TX> =>
        Band(label, Pairs(label, xs, ys));

    /// <summary>Adds one policy's band against the swept parameter, and records the simulation's settings.</summary>
    public Figure Band(string label, Results results, Quantity quantity) =>
        Band(label, results, result => result[quantity]);

    /// <summary>Adds a band of an estimate for each of one policy's results, and records the settings.</summary>
    public Figure Band(string label, Results results, Func<Result, Estimate> y)
    {
        Require.That(results.Policies.Count == 1,
            $"The band '{label}' is one policy's: choose it with Of, from {string.Join(", ", results.Policies)}.");
        return From(results).Band(label, results.Select(result => (result.Parameter, y(result))));
    }

    /// <summary>Adds a line for each label, given the label's number.</summary>
    public Figure Lines(IEnumerable<string> labels, Func<int, IEnumerable<(double X, double Y)>> points) =>
        labels.Index().Aggregate(this, (figure, label) => figure.Line(label.Item, points(label.Index)));

    /// <summary>Adds a band for each label, given the label's number.</summary>
    public Figure Bands(IEnumerable<string> labels, Func<int, IEnumerable<(double X, Estimate Y)>> points) =>
        labels.Index().Aggregate(this, (figure, label) => figure.Band(label.Item, points(label.Index)));

    /// <summary>Adds each policy's band against the swept parameter, and records the simulation's settings.</summary>
    public Figure Bands(Results results, Quantity quantity) => From(results).Bands(
        results.Policies, k => results.Of(results.Policies[k]).Select(result => (result.Parameter, result[quantity])));

    /// <summary>Adds an explicit formula as a dashed line across the points added so far.</summary>
    public Figure Bound(string label, Func<double, double> formula) =>
        Bound(label, XsSoFar("bound").Distinct().Order(), formula);

    /// <summary>Adds an explicit formula as a dashed line over the given xs.</summary>
    public Figure Bound<TX>(string label, IEnumerable<TX> xs, Func<TX, double> formula) where TX : INumber<TX> =>
        With(label, SeriesKind.Bound, PointsOf(xs, formula));

    /// <summary>Adds a formula of each result's sizes as a dashed line against the swept parameter.</summary>
    public Figure Bound(string label, Results results, Func<Result, double> formula) => With(
        label,
        SeriesKind.Bound,
        results.DistinctBy(result => result.Parameter).Select(result => new Point(result.Parameter, formula(result))));

    /// <summary>Adds a formula in n, m and T as a dashed line, to a sweep's figure or to each of its panels.</summary>
    public Figure Bound(string label, Func<double, double, double, double> formula) =>
        Bound(label, (n, m, horizon, _) => formula(n, m, horizon));

    /// <summary>Adds a formula in n, m, T and P* as a dashed line, to a sweep's figure or to each of its panels.</summary>
    public Figure Bound(string label, Func<double, double, double, double, double> formula)
    {
        if (Subfigures is { } panels)
            return Copy(figure => figure.Subfigures = [.. panels.Select(panel => panel.Bound(label, formula))]);
        Require.That(Source is not null && X.Labels is null,
            $"The bound '{label}' takes n, m and T from a sweep, but '{Name}' was not drawn from one.");
        return Bound(label, Source, result =>
            formula(result.Problem.Agents, result.Problem.Items, result.Problem.Horizon, result.PStar));
    }

    /// <summary>
    /// Adds a short dotted guide proportional to x^<paramref name="exponent"/>, near the data but clear of them.
    /// Its height means nothing.
    /// </summary>
    public Figure Slope(string label, double exponent)
    {
        Require.That(XsSoFar("slope").Any(x => x > 0), $"The slope '{label}' of '{Name}' needs a positive x.");
        Require.That(double.IsFinite(exponent), $"The slope '{label}' must be finite, but it is {exponent}.");
        return With(new Series(label, SeriesKind.Slope, []) { Exponent = exponent });
    }

    /// <summary>Adds a horizontal line, such as T·P* or a threshold, with its label beside it.</summary>
    public Figure Level(string label, double y)
    {
        Require.That(Math.Abs(y) < Largest, $"The level '{label}' must be finite, but it is {y}.");
        return With(new Series(label, SeriesKind.Level, [new(double.NaN, y)]));
    }

    /// <summary>Adds a vertical line, such as a default setting, with its label beside it.</summary>
    public Figure Mark(string label, double x)
    {
        Require.That(Math.Abs(x) < Largest, $"The mark '{label}' must be finite, but it is {x}.");
        return With(new Series(label, SeriesKind.Mark, [new(x, double.NaN)]));
    }

    /// <summary>Frames a cell of a heat map. Cells with the same label share an entry in the legend.</summary>
    public Figure Outline(string label, int row, int column)
    {
        Require.That(Cells is not null, $"'{Name}' is not a heat map, so it has no cell to outline.");
        Require.Index(row, Cells.Values.GetLength(0), "row");
        Require.Index(column, Cells.Values.GetLength(1), "column");
        return Copy(figure => figure.Series = Series.Add(new(label, SeriesKind.Outline, [new(column, row)])));
    }

    /// <summary>Gives what was added last the colour of the series, or built-in policy, with this label.</summary>
    public Figure Like(string label)
    {
        Require.That(!Series.IsEmpty, $"Add something to '{Name}' before giving it the colour of '{label}'.");
        return Copy(figure => figure.Series = Series.SetItem(Series.Count - 1, Series[^1] with { Like = label }));
    }

    /// <summary>Centres the label of what was added last on this point of the plot, and not in the legend.</summary>
    public Figure LabelAt(double x, double y)
    {
        Require.That(!Series.IsEmpty, $"Add something to '{Name}' before placing its label.");
        Require.That(Math.Abs(x) < Largest && Math.Abs(y) < Largest,
            $"The place of the label '{Series[^1].Label}' must be finite, but it is ({x}, {y}).");
        var placed = Series[^1] with { LabelAt = new(x, y) };
        return Copy(figure => figure.Series = Series.SetItem(Series.Count - 1, placed));
    }

    private static IEnumerable<Point> PointsOf<TX>(IEnumerable<TX> xs, Func<TX, double> y) where TX : INumber<TX> =>
        xs.Select(x => new Point(double.CreateChecked(x), y(x)));

    private static IEnumerable<Point> PointsOf<TX, TY>(string label, IEnumerable<TX> xs, IEnumerable<TY> ys)
        where TX : INumber<TX> where TY : INumber<TY> =>
        Pairs(label, xs, ys).Select(pair => new Point(pair.X, double.CreateChecked(pair.Y)));

    private static IEnumerable<(double X, TY Y)> Pairs<TX, TY>(string label, IEnumerable<TX> xs, IEnumerable<TY> ys)
        where TX : INumber<TX>
    {
        double[] across = [.. xs.Select(double.CreateChecked)];
        TY[] up = [.. ys];
        Require.That(across.Length == up.Length, $"'{label}' has {across.Length} xs but {up.Length} ys. Give one y for each x.");
        return across.Zip(up);
    }

    private IEnumerable<double> XsSoFar(string what)
    {
        RequireRoomForLines();
        var data = Series.FindAll(series => series.IsData);
        Require.That(!data.IsEmpty, $"Add a line to '{Name}' before a {what}, which takes its range from the lines.");
        return data.SelectMany(series => series.Points).Select(point => point.X);
    }

    internal Figure With(string label, SeriesKind kind, IEnumerable<Point> given, int? runs = null)
    {
        RequireRoomForLines();
        Point[] points = [.. given];
        Require.That(points.Length > 0, $"The line '{label}' of '{Name}' has no points.");
        foreach (var (k, (x, y, _, _)) in points.Index())
        {
            Require.That(Math.Abs(x) < Largest && Math.Abs(y) < Largest,
                $"Point {k} of the line '{label}' must be finite, but it is ({x}, {y}).");
            Require.That(X.Labels is null || (double.IsInteger(x) && x >= 0 && x < X.Labels.Count),
                $"Point {k} of the line '{label}' is at {x}, which is not the number of a category.");
        }
        return With(new Series(label, kind, points) { Runs = runs });
    }

    private Figure With(Series series)
    {
        RequireRoomForLines();
        return Copy(figure => figure.Series = Series.Add(series));
    }

    private void RequireRoomForLines()
    {
        Require.That(Subfigures is null, $"'{Name}' is made of panels: add lines to a panel before joining them.");
        Require.That(Y.Labels is null, $"'{Name}' has categories on its y axis, so it takes no lines.");
    }
}
