using Bmmfa.Notebooks.Figures;

namespace Bmmfa.Notebooks;

/// <summary>What Plotly.NET's C# interface lacks for restyling <see cref="Figure.ToPlotly"/>.</summary>
public static class Charts
{
    /// <summary>The chart under this title, which is plain text. An empty one removes the title.</summary>
    public static Plotly.NET.GenericChart WithTitle(this Plotly.NET.GenericChart chart, string title) =>
        EditableChart.Titled(chart, title);
}
