namespace Bmmfa.Notebooks.Figures.Layout;

/// <summary>A series as it is drawn: its style, and its points moved to where they stand.</summary>
/// <param name="Series">The data, as they are saved.</param>
/// <param name="Style">How they look.</param>
/// <param name="Points">The vertices of its line or outline, or the places of its markers.</param>
internal sealed record Trace(Series Series, Style Style, Point[] Points)
{
    public const float HatchWidth = 1;

    /// <summary>The width of each of its bars, in categories.</summary>
    public double BarWidth { get; init; }

    /// <summary>Traces with the same key share an entry in the legend.</summary>
    public string Key => $"{(Series.IsData ? "data" : Series.Kind)} {Series.Label}";

    public bool HasErrorBars => Series.HasBand && Style.Width == 0;

    public bool HasBand => Series.HasBand && Style.Width > 0;

    /// <summary>How strongly its bars or bins are filled. Histograms overlap, so they let each other through.</summary>
    public float FillOpacity => Series.Kind == SeriesKind.Histogram ? 0.35f : 0.9f;

    /// <summary>The colour of its hatching, which is dark on a histogram's pale fill, and pale on a bar.</summary>
    public string HatchColour => Series.Kind == SeriesKind.Histogram ? Palette.Ink : Palette.Paper;
}
