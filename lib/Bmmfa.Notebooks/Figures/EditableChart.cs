using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Bmmfa.Notebooks.Figures.Layout;
using Microsoft.FSharp.Collections;
using Plotly.NET;

namespace Bmmfa.Notebooks.Figures;

/// <summary>A scene as a chart for the reader to restyle, or to combine with others.</summary>
internal static class EditableChart
{
    // In pixels. A letter of a title is on average a little narrower than this.
    private const int Width = 640, TopMargin = 50, LineHeight = 20, LetterWidth = 9;

    public static GenericChart Of(Scene scene)
    {
        var json = JsonNode.Parse(LiveChart.Json(scene, fixesAxes: false))!;
        var layout = Fill(new Plotly.NET.Layout(), json["layout"]!);
        layout.SetProperty("width", scene.Panels.Length > 1 ? 960 : Width);
        layout.SetProperty("height", 460);
        var traces = json["data"]!.AsArray().Select(trace => Fill<Plotly.NET.Trace>(new Trace2D($"{trace!["type"]}"), trace));
        var chart = GenericChart.setLayout(layout, GenericChart.ofTraceObjects(false, ListModule.OfSeq(traces)));
        return Titled(chart, scene.Figure.Title);
    }

    /// <summary>A copy with this title and room for it. Plotly breaks no lines, so a long one is broken here.</summary>
    public static GenericChart Titled(GenericChart chart, string title)
    {
        var old = JsonNode.Parse(GenericChart.toJson(chart))!["layout"]!;
        int letters = Math.Max(20, (int)(((double?)old["width"] ?? Width) / LetterWidth));
        var lines = Regex.Matches(title, $@"\S.{{0,{letters}}}(?=\s|$)|\S+");
        string text = string.Join("<br>", lines.Select(line => LiveChart.Escape(line.Value)));
        var margin = old["margin"] ?? new JsonObject();
        margin["t"] = TopMargin + (LineHeight * lines.Count);

        // The padding keeps the title beneath Plotly's buttons.
        var heading = new { text, font = new { size = 15 }, y = 1, yanchor = "top", pad = new { t = TopMargin - 12 } };
        var layout = new Plotly.NET.Layout();
        foreach (var (name, part) in GenericChart.getLayout(chart).GetProperties(false)) layout.SetProperty(name, part);
        Fill(layout, JsonSerializer.SerializeToNode(new { title = heading, margin })!);
        return GenericChart.setLayout(layout, chart);
    }

    private static T Fill<T>(T target, JsonNode source) where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in source.AsObject().Where(property => property.Value is not null))
            target.SetProperty(name, Value(name, value!));
        return target;
    }

    private static object Value(string name, JsonNode node) => node.GetValueKind() switch
    {
        JsonValueKind.Object => Fill(Part(name), node),
        JsonValueKind.Array when name == "annotations" =>
            node.AsArray().Select(annotation => Fill(new Plotly.NET.LayoutObjects.Annotation(), annotation!)).ToArray(),
        JsonValueKind.Array => node.AsArray().Select(element => Value(name, element!)).ToArray(),
        JsonValueKind.Number => node.GetValue<double>(),
        JsonValueKind.String => node.GetValue<string>(),
        _ => node.GetValue<bool>(),
    };

    /// <summary>Plotly.NET restyles a part only if it has the type that it expects. Otherwise it replaces the part.</summary>
    private static DynamicObj.DynamicObj Part(string name) => name switch
    {
        ['x' or 'y', 'a', 'x', 'i', 's', ..] => new Plotly.NET.LayoutObjects.LinearAxis(),
        "legend" => new Plotly.NET.LayoutObjects.Legend(),
        "margin" => new Plotly.NET.LayoutObjects.Margin(),
        "marker" => new Plotly.NET.TraceObjects.Marker(),
        "line" => new Line(),
        "font" => new Font(),
        "title" => new Title(),
        _ => new DynamicObj.DynamicObj(),
    };
}
