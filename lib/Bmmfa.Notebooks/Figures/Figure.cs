using System.Collections.Immutable;
using Bmmfa.Experiments;

namespace Bmmfa.Notebooks;

/// <summary>A figure as data. A notebook shows it as a live chart over a static image. Each method returns a new figure.</summary>
public sealed class Figure : IExhibit
{
    /// <summary>An empty figure. Its name, of letters, digits, '-' and '_', is also its files' name; its title is the caption.</summary>
    public Figure(string name, string title, Axis x, Axis y)
    {
        Require.That(name.Length is > 0 and <= 100 && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_'),
            $"A figure's name becomes a file name, so it takes 1 to 100 letters, digits, '-' and '_', but it is '{name}'.");
        (Name, Title, X, Y) = (name, title, x, y);
    }

    /// <summary>The stem of its files.</summary>
    public string Name { get; }

    /// <summary>Its caption.</summary>
    public string Title { get; }

    internal Axis X { get; }

    internal Axis Y { get; }

    internal ImmutableList<Series> Series { get; private set; } = [];

    internal ImmutableList<string> Settings { get; private set; } = [];

    internal long? Seed { get; private set; }

    /// <summary>A heat map's values [row, column], and what they measure.</summary>
    internal (double[,] Values, string Measure)? Cells { get; private init; }

    /// <summary>A heat map of a finite value for each (row, column), on two <see cref="Axis.Categories"/> axes. Row 0 is at the top.</summary>
    public static Figure Heatmap(string name, string title, Axis columns, Axis rows, string measure, Func<int, int, double> value)
    {
        Require.That(rows.Labels is not null && columns.Labels is not null, $"The heat map '{name}' needs two category axes.");
        var values = Matrix.Of(rows.Labels.Count, columns.Labels.Count, value);
        Require.That(values.Cast<double>().All(double.IsFinite), $"The values of the heat map '{name}' must be finite.");
        return new Figure(name, title, columns, rows) { Cells = (values, measure) };
    }

    /// <summary>Adds a line of exact values, or of one run's.</summary>
    public Figure Line(string label, IEnumerable<(double X, double Y)> points) => With(label, SeriesKind.Data, points.Select(point => new Point(point.X, point.Y)));

    /// <summary>Adds a line of estimates, with their 95% band.</summary>
    public Figure Band(string label, IEnumerable<(double X, Estimate Y)> points) =>
        With(label, SeriesKind.Data, points.Select(point => new Point(point.X, point.Y.Mean, point.Y.Low, point.Y.High)));

    /// <summary>Adds a <see cref="Line"/> for each label, given the label's number.</summary>
    public Figure Lines(IEnumerable<string> labels, Func<int, IEnumerable<(double X, double Y)>> points) =>
        labels.Index().Aggregate(this, (figure, label) => figure.Line(label.Item, points(label.Index)));

    /// <summary>Adds a <see cref="Band"/> for each label, given the label's number.</summary>
    public Figure Bands(IEnumerable<string> labels, Func<int, IEnumerable<(double X, Estimate Y)>> points) =>
        labels.Index().Aggregate(this, (figure, label) => figure.Band(label.Item, points(label.Index)));

    /// <summary>Adds a band for each policy against the swept parameter, and records the simulation's settings.</summary>
    public Figure Bands(Results results, Quantity quantity) =>
        From(results).Bands(results.Policies, k => results.Of(results.Policies[k]).Select(result => (result.Parameter, result[quantity])));

    /// <summary>Adds an explicit formula as a dashed line across the points added so far.</summary>
    public Figure Bound(string label, Func<double, double> formula) =>
        With(label, SeriesKind.Bound, Data("bound").Select(point => point.X).Distinct().Order().Select(x => new Point(x, formula(x))));

    /// <summary>Adds a dotted guide proportional to x^<paramref name="exponent"/>, starting a little above the first line. Its height means nothing.</summary>
    public Figure Slope(string label, double exponent)
    {
        double[] xs = [.. Data("slope").Select(point => point.X).Where(x => x > 0).Distinct().Order()];
        var start = Data("slope").FirstOrDefault(point => point.X > 0 && point.Y > 0, new Point(1, 1));
        return With(label, SeriesKind.Slope, xs.Select(x => new Point(x, 1.5 * start.Y * Math.Pow(x / start.X, exponent))));
    }

    /// <summary>Records how the data were made. It is shown under the figure and saved with it.</summary>
    public Figure Note(FormattableString settings) => Copy(figure => figure.Settings = Settings.Add(Text.Of(settings)));

    /// <summary>Records a simulation's seed and sizes, for a figure whose lines were added by hand.</summary>
    public Figure From(Results results)
    {
        string Span(Func<Result, int> size) => results.Min(size) == results.Max(size) ? Text.Number(results.Min(size)) : Text.Of($"{results.Min(size)} to {results.Max(size)}");
        string settings = $"n = {Span(r => r.Problem.Agents)}, m = {Span(r => r.Problem.Items)}, T = {Span(r => r.Problem.Horizon)}, {Span(r => r.Replications)} runs";
        return Copy(figure => (figure.Seed, figure.Settings) = (results[0].Seed, Settings.Contains(settings) ? Settings : Settings.Add(settings)));
    }

    /// <summary>Writes NAME.pdf, .svg and .png at the width of a journal column, with the data as .csv and the seed and settings as .json.</summary>
    public void Save(string folder) => FigureFiles.Write(new Scene(this), folder);

    string IExhibit.Html() => Output.Html(this);

    string IExhibit.Png() => Output.Png(this);

    private Point[] Data(string what)
    {
        Point[] points = [.. Series.Where(series => series.Kind == SeriesKind.Data).SelectMany(series => series.Points)];
        Require.That(points.Length > 0, $"Add a line to '{Name}' before a {what}, which takes its range from the lines.");
        return points;
    }

    private Figure With(string label, SeriesKind kind, IEnumerable<Point> given)
    {
        Point[] points = [.. given];
        Require.That(Cells is null && Y.Labels is null, $"'{Name}' has categories on its y axis, so it takes no lines.");
        Require.That(points.Length > 0, $"The line '{label}' of '{Name}' has no points.");
        foreach (var (k, (x, y, _, _)) in points.Index())
        {
            Require.That(Math.Abs(x) < 1e300 && Math.Abs(y) < 1e300, $"Point {k} of the line '{label}' must be finite, but it is ({x}, {y}).");
            Require.That(X.Labels is null || (double.IsInteger(x) && x >= 0 && x < X.Labels.Count), $"Point {k} of the line '{label}' is at {x}, which is not the number of a category.");
        }
        return Copy(figure => figure.Series = Series.Add(new Series(label, kind, points)));
    }

    private Figure Copy(Action<Figure> change)
    {
        var copy = (Figure)MemberwiseClone();
        change(copy);
        return copy;
    }
}
