using Bmmfa.Notebooks.Figures.Layout;
using Bmmfa.Numerics;
using static Bmmfa.Notebooks.Figures.LiveChart;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Bmmfa.Notebooks.Figures;

/// <summary>What one panel of a scene holds, as Plotly's traces.</summary>
internal sealed class LiveTraces(Scene scene, int number)
{
    private readonly Panel _panel = scene.Panels[number];
    private readonly Trace[] _keys = scene.Keys;

    public IEnumerable<Properties> All()
    {
        if (_panel.Figure.Cells is { } cells) yield return Heatmap(cells);
        foreach (var trace in _panel.Traces.Where(trace => trace.HasBand)) yield return Band(trace);
        foreach (var trace in _panel.Traces)
        {
            var properties = trace.Series.Kind == SeriesKind.Bars ? Bars(trace) : Line(trace);
            properties["name"] = Escape(trace.Series.Label);
            properties["x"] = trace.Points.Select(point => Short(point.X));
            properties["y"] = trace.Points.Select(point => Short(point.Y));
            properties["legendgroup"] = Escape(trace.Key);
            properties["showlegend"] = _keys.Any(key => ReferenceEquals(key, trace));
            properties["hoverinfo"] = Hover(trace.Series);
            yield return properties;
        }
    }

    private static string Tint(string colour, float opacity) => $"{colour}{(int)(255 * opacity):X2}";

    private static Properties Bars(Trace trace) => new()
    {
        ["type"] = "bar",
        ["width"] = Short(trace.BarWidth),
        ["marker"] = new { color = Tint(trace.Style.Colour, trace.FillOpacity), pattern = Pattern(trace) },
    };

    private static object Pattern(Trace trace) => trace.Style.Hatch == "" ? new { } : new
    {
        shape = trace.Style.Hatch,
        size = Style.HatchStep,
        solidity = 0.2,
        fgcolor = trace.HatchColour,
        fgopacity = 1,
        bgcolor = Tint(trace.Style.Colour, trace.FillOpacity),
    };

    private static Properties Line(Trace trace)
    {
        var style = trace.Style;
        var properties = new Properties
        {
            ["type"] = "scatter",
            ["mode"] = style.Symbol is null ? "lines" : style.Width == 0 ? "markers" : "lines+markers",
            ["opacity"] = style.Opacity,
            ["line"] = new
            {
                color = style.Colour,
                width = style.Width,
                dash = style.Dash == "" ? "solid" : style.Dash.Replace(" ", "px,") + "px",
            },
        };
        if (style.Symbol is not null)
        {
            var edge = new { width = 1.5, color = style.Colour };
            float size = 2 * style.MarkerRadius;
            int maxdisplayed = style.HasFewMarkers ? Style.FewMarkers : 0;
            properties["marker"] = new { color = style.Colour, symbol = style.Symbol, size, line = edge, maxdisplayed };
        }
        if (trace.HasErrorBars)
        {
            var margins = trace.Points.Select(point => Short(point.High - point.Y));
            properties["error_y"] = new { array = margins, width = 0, thickness = 1.5, color = style.Colour };
        }
        if (trace.Series.IsFilled)
        {
            properties["fill"] = "toself";
            properties["fillcolor"] = Tint(style.Colour, trace.FillOpacity);
            properties["fillpattern"] = Pattern(trace);
            properties["hoveron"] = "points";
        }
        return properties;
    }

    private string? Hover(Series series) => series.Kind switch
    {
        SeriesKind.Slope or SeriesKind.Outline => "skip",
        SeriesKind.Mark => "x+name",
        SeriesKind.Level => "y+name",
        _ => _panel.HasCategories ? "y+name" : null,
    };

    private Properties Band(Trace trace)
    {
        Point[] back = [.. Enumerable.Reverse(trace.Points)];
        double floor = _panel.Y.ValueAt(0);
        var lows = back.Select(point => Math.Max(point.Low, floor));
        return new()
        {
            ["type"] = "scatter",
            ["x"] = trace.Points.Concat(back).Select(point => Short(point.X)),
            ["y"] = trace.Points.Select(point => point.High).Concat(lows).Select(Short),
            ["mode"] = "none",
            ["fill"] = "toself",
            ["fillcolor"] = Tint(trace.Style.Colour, 0.2f),
            ["legendgroup"] = Escape(trace.Key),
            ["showlegend"] = false,
            ["hoverinfo"] = "skip",
        };
    }

    private Properties Heatmap(HeatCells cells)
    {
        var heat = scene.Heat!;
        var columns = _panel.X.Axis.Labels!;
        var rows = _panel.Y.Axis.Labels!;
        bool hasRoom = columns.Count <= (scene.Panels.Length == 1 ? 9 : 16 / scene.Panels.Length) && rows.Count <= 20;
        var title = new { text = TextRun.Html(cells.Measure, Escape), side = "right" };
        return new()
        {
            ["type"] = "heatmap",
            ["z"] = Matrix.Rows(cells.Values).Select(row => row.Select(Short)),
            ["zmin"] = Short(heat.Least),
            ["zmax"] = Short(heat.Most),
            ["text"] = rows.Select(row => columns.Select(column => Escape($"{row}, {column}"))),
            ["hoverinfo"] = "text+z",
            ["texttemplate"] = !hasRoom ? null : heat.Most >= 100 ? "%{z:,.0f}" : "%{z:.2~f}",
            ["colorscale"] = new object[][] { [0, Palette.Heat(0)], [1, Palette.Heat(1)] },
            ["colorbar"] = new { title, thickness = 12, outlinewidth = 0 },
            ["showscale"] = scene.Panels.Last(panel => panel.Figure.Cells is not null) == _panel,
            ["xgap"] = 1,
            ["ygap"] = 1,
        };
    }
}
