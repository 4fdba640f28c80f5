namespace Bmmfa.Notebooks.Figures;

/// <summary>What a series stands for, and so how it is drawn.</summary>
internal enum SeriesKind
{
    Line,
    Points,
    Steps,
    Bars,

    /// <summary>Samples in the points' X, until a scene counts them into bins.</summary>
    Histogram,

    /// <summary>An explicit formula.</summary>
    Bound,

    /// <summary>A guide to the eye, whose height means nothing. It has no points until a scene places it.</summary>
    Slope,

    /// <summary>A horizontal line: one point, whose X is NaN.</summary>
    Level,

    /// <summary>A vertical line: one point, whose Y is NaN.</summary>
    Mark,

    /// <summary>Framed cells of a heat map, as (column, row).</summary>
    Outline,
}

/// <summary>A point and its 95% interval, which is NaN if there is none.</summary>
internal readonly record struct Point(double X, double Y, double Low = double.NaN, double High = double.NaN);

internal sealed record Series(string Label, SeriesKind Kind, Point[] Points)
{
    /// <summary>The label of the series whose colour this one takes.</summary>
    public string? Like { get; init; }

    /// <summary>The centre of its label in the plot, if the label is to stand there and not in the legend.</summary>
    public Point? LabelAt { get; init; }

    /// <summary>How many runs are behind each point, if the points are estimates.</summary>
    public int? Runs { get; init; }

    /// <summary>A slope guide's exponent.</summary>
    public double Exponent { get; init; }

    /// <summary>The width of a histogram's bins, as a distance along the axis.</summary>
    public double BinWidth { get; init; }

    public bool IsData => Kind is SeriesKind.Line or SeriesKind.Points or SeriesKind.Steps || IsFilled;

    public bool IsFilled => Kind is SeriesKind.Bars or SeriesKind.Histogram;

    public bool IsLabelledInPlace => Kind is SeriesKind.Slope or SeriesKind.Level or SeriesKind.Mark;

    public bool HasBand =>
        Points.All(point => double.IsFinite(point.Low)) && Points.Any(point => point.High > point.Low);
}

/// <summary>A heat map's values [row, column], and what they measure.</summary>
internal sealed record HeatCells(double[,] Values, string Measure);
