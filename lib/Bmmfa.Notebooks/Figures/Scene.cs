using System.Globalization;
using System.Text.RegularExpressions;

namespace Bmmfa.Notebooks;

/// <summary>Everything that the live chart and the static image must agree on: scales, ranges, ticks and styles.</summary>
internal sealed partial class Scene
{
    public Scene(Figure figure)
    {
        Require.That(figure.Cells is not null || !figure.Series.IsEmpty, $"The figure '{figure.Name}' is empty: add a line to it.");
        Figure = figure;
        Styles = Style.For(figure.Series);
        Point[] points = [.. figure.Series.SelectMany(series => series.Points)];
        X = Ruler.Fit(figure.X, [.. points.Select(point => point.X)], [], across: true);
        Y = Ruler.Fit(figure.Y, [.. points.Select(point => point.Y)], [.. points.SelectMany(point => new[] { point.Low, point.High })], across: false);
        List<string> notes = [.. figure.Settings, $"seed {Seed.ToString(CultureInfo.InvariantCulture)}"];
        if (figure.Series.Any(series => series.HasBand)) notes.Add($"{(IsDots ? "bars" : "bands")} are 95% intervals");
        if (X.Axis != figure.X || Y.Axis != figure.Y) notes.Add("a value is not positive, so the log axis is drawn linear");
        Notes = string.Join("; ", notes);
    }

    public Figure Figure { get; }

    public Style[] Styles { get; }

    public Ruler X { get; }

    public Ruler Y { get; }

    public long Seed => Figure.Seed ?? Course.Seed;

    public string Notes { get; }

    /// <summary>Categories have no order, so their points are not joined.</summary>
    public bool IsDots => X.Axis.Labels is not null;

    /// <summary>An axis title in runs of one level: −1 for a subscript, 1 for a superscript.</summary>
    public static IEnumerable<(string Text, int Level)> Runs(string title) => Scripts().Split(title).Where(part => part.Length > 0)
        .Select(part => Scripts().Match(part).Length == part.Length ? (part[1..].Trim('{', '}'), part[0] == '^' ? 1 : -1) : (part, 0));

    /// <summary>A series' x positions. Dots of one category stand side by side.</summary>
    public double[] Xs(int number)
    {
        var series = Figure.Series[number];
        int count = Figure.Series.Count(one => one.Kind == SeriesKind.Data);
        if (!IsDots) return [.. series.Points.Select(point => point.X)];
        if (series.Kind != SeriesKind.Data) return [.. series.Points.Select((point, k) => point.X + (k == 0 ? -0.5 : k == series.Points.Length - 1 ? 0.5 : 0))];
        return [.. series.Points.Select(point => point.X + ((Figure.Series.Take(number).Count(one => one.Kind == SeriesKind.Data) - ((count - 1) / 2.0)) * 0.6 / Math.Max(count, 3)))];
    }

    [GeneratedRegex(@"([_^](?:\{[^}]*\}|[^\s{]))")]
    private static partial Regex Scripts();
}
