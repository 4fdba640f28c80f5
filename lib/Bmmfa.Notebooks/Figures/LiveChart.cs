using Microsoft.FSharp.Collections;
using Plotly.NET;
using Properties = System.Collections.Generic.Dictionary<string, object?>;

namespace Bmmfa.Notebooks;

/// <summary>A scene as a Plotly.NET chart.</summary>
internal static class LiveChart
{
    public static string Json(Scene scene)
    {
        var traces = scene.Figure.Cells is { } cells ? [Heatmap(scene, cells.Values)] : scene.Figure.Series.SelectMany((_, k) => Traces(scene, k));
        var layout = Fill(new Layout(), new()
        {
            ["xaxis"] = Axis(scene.X, downward: false),
            ["yaxis"] = Axis(scene.Y, downward: scene.Y.Axis.Labels is not null),
            ["template"] = new { },
            ["paper_bgcolor"] = "white",
            ["plot_bgcolor"] = "white",
            ["font"] = new { family = "Inter, system-ui, sans-serif", size = 14, color = "#222" },
            ["margin"] = new { l = 70, r = 24, t = 30, b = 55 },
            ["legend"] = new { orientation = "h", x = 0, y = 0, yref = "container", yanchor = "bottom" },
            ["hoverlabel"] = new { namelength = -1 },
        });
        return GenericChart.toFigureJson(GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, ListModule.OfSeq(traces))));
    }

    private static IEnumerable<Trace> Traces(Scene scene, int number)
    {
        var (series, style, xs) = (scene.Figure.Series[number], scene.Styles[number], scene.Xs(number).Select(Short).ToArray());
        double[] Ys(Func<Point, double> y) => [.. series.Points.Select(point => Short(y(point)))];
        bool data = series.Kind == SeriesKind.Data;
        if (series.HasBand && !scene.IsDots)
            yield return Fill(new Trace2D("scatter"), new()
            {
                ["x"] = xs.Concat(Enumerable.Reverse(xs)),
                ["y"] = Ys(point => point.High).Concat(Enumerable.Reverse(Ys(point => scene.Y.Value(scene.Y.Clamp(point.Low))))),
                ["mode"] = "none",
                ["fill"] = "toself",
                ["fillcolor"] = style.Colour + "33",
                ["legendgroup"] = number,
                ["showlegend"] = false,
                ["hoverinfo"] = "skip",
            });
        yield return Fill(new Trace2D("scatter"), new()
        {
            ["name"] = Escape(series.Label),
            ["x"] = xs,
            ["y"] = Ys(point => point.Y),
            ["mode"] = !data ? "lines" : scene.IsDots ? "markers" : "lines+markers",
            ["line"] = new { color = style.Colour, width = data ? 2 : 1.6, dash = style.Dash },
            ["marker"] = data ? new { color = style.Colour, symbol = style.Symbol, size = 7, maxdisplayed = scene.IsDots || xs.Length <= 14 ? 0 : 7, line = new { width = 1.5, color = style.Colour } } : null,
            ["error_y"] = series.HasBand && scene.IsDots ? new { array = Ys(point => point.High - point.Y), width = 0, thickness = 1.5, color = style.Colour } : null,
            ["hoverinfo"] = scene.IsDots ? "y+name" : null,
            ["legendgroup"] = number,
            ["showlegend"] = true,
        });
    }

    private static Trace2D Heatmap(Scene scene, double[,] values) => Fill(new Trace2D("heatmap"), new()
    {
        ["z"] = Matrix.Rows(values).Select(row => row.Select(Short)),
        ["text"] = scene.Y.Axis.Labels!.Select(row => scene.X.Axis.Labels!.Select(column => Escape($"{row}, {column}"))),
        ["hoverinfo"] = "text+z",
        ["texttemplate"] = values.GetLength(1) <= 9 && values.GetLength(0) <= 20 ? values.Cast<double>().Max() >= 100 ? "%{z:,.0f}" : "%{z:.2~f}" : null,
        ["colorscale"] = new object[][] { [0, Style.Heat(0).ToHex()], [1, Style.Heat(1).ToHex()] },
        ["colorbar"] = new { title = new { text = Title(scene.Figure.Cells!.Value.Measure), side = "right" }, thickness = 12, outlinewidth = 0 },
        ["xgap"] = 1,
        ["ygap"] = 1,
    });

    private static Properties Axis(Ruler ruler, bool downward) => new()
    {
        ["title"] = new { text = Title(ruler.Axis.Title), standoff = 8 },
        ["type"] = ruler.Axis.IsLog ? "log" : "linear",
        ["range"] = downward ? new[] { Short(ruler.High), Short(ruler.Low) } : [Short(ruler.Low), Short(ruler.High)],
        ["tickvals"] = ruler.Ticks.Select(tick => Short(ruler.Value(tick.Place))),
        ["ticktext"] = ruler.Ticks.Select(tick => Escape(tick.Label)),
        ["showgrid"] = ruler.Axis.Labels is null,
        ["gridcolor"] = "#E6E6E6",
        ["zeroline"] = false,
        ["showline"] = true,
        ["mirror"] = true,
        ["ticks"] = "outside",
        ["automargin"] = true,
    };

    private static string Title(string title) =>
        string.Concat(Scene.Runs(title).Select(run => run.Level switch { 0 => Escape(run.Text), 1 => $"<sup>{Escape(run.Text)}</sup>", _ => $"<sub>{Escape(run.Text)}</sub>" }));

    /// <summary>Plotly reads some HTML tags, and hands text between dollar signs to MathJax.</summary>
    private static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("$", "&#36;");

    /// <summary>Seven digits keep a stored notebook small.</summary>
    private static double Short(double value) => double.Parse(value.ToString("G7", System.Globalization.CultureInfo.InvariantCulture), System.Globalization.CultureInfo.InvariantCulture);

    private static T Fill<T>(T target, Properties properties) where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null)) target.SetProperty(name, value);
        return target;
    }
}
