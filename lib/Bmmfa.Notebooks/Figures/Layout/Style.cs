namespace Bmmfa.Notebooks.Figures.Layout;

/// <summary>How a series is drawn.</summary>
/// <param name="Colour">Its colour, as #RRGGBB.</param>
/// <param name="Symbol">Its marker by Plotly's name, or null for none.</param>
/// <param name="Dash">The lengths of its dashes and gaps, as in SVG; empty for a solid line.</param>
/// <param name="Width">The width of its line, or 0 for none.</param>
internal sealed record Style(string Colour, string? Symbol = null, string Dash = "", float Width = 2)
{
    public const int FewMarkers = 7;

    /// <summary>How far apart the lines of a hatching are, along an axis.</summary>
    public const int HatchStep = 7;

    /// <summary>Whether only <see cref="FewMarkers"/> of its points are marked.</summary>
    public bool HasFewMarkers { get; init; }

    public float MarkerRadius { get; init; } = 4;

    /// <summary>The lines across its bars or bins, by Plotly's name for the pattern; empty for none.</summary>
    public string Hatch { get; init; } = "";

    public float Opacity { get; init; } = 1;

    /// <summary>Broad and pale, so that it shows on both sides of a line that lies on it.</summary>
    public Style Underlay() =>
        this with { Width = Width == 0 ? 0 : Width + 4, MarkerRadius = MarkerRadius + 3, Dash = "", Opacity = 0.5f };
}
