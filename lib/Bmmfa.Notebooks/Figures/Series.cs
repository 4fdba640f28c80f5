namespace Bmmfa.Notebooks;

/// <summary>Measurements, an explicit formula, or a guide to the eye whose height means nothing.</summary>
internal enum SeriesKind { Data, Bound, Slope }

/// <summary>A point and its 95% interval, which is NaN if there is none.</summary>
internal readonly record struct Point(double X, double Y, double Low = double.NaN, double High = double.NaN);

internal sealed record Series(string Label, SeriesKind Kind, Point[] Points)
{
    public bool HasBand => Points.All(point => double.IsFinite(point.Low)) && Points.Any(point => point.High > point.Low);

    /// <summary>The points that get a marker: all of a short series, and a few of a long one, staggered by the series' number.</summary>
    public IEnumerable<int> Marked(int number) => Points.Length <= 14
        ? Enumerable.Range(0, Points.Length)
        : Enumerable.Range(0, 6).Select(k => (int)((k + 0.2 + (number * 0.29 % 0.8)) * Points.Length / 6));
}
