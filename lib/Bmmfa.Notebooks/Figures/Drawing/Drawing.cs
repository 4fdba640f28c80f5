using SkiaSharp;

namespace Bmmfa.Notebooks;

/// <summary>Sets a scene on the page: its panels in a row, and the legend beneath them.</summary>
internal static class Drawing
{
    /// <summary>3.4 inches and 7 inches.</summary>
    public const int ColumnWidth = 490, PageWidth = 1008;

    public static int WidthFor(int panels) => panels == 1 ? ColumnWidth : PageWidth;

    public static Picture Of(Scene scene)
    {
        var row = Plots(scene, WidthFor(scene.Panels.Length));
        return Legend.Beneath(row, scene);
    }

    /// <summary>Panels in a row of the given width, each under its heading.</summary>
    public static Picture Row(IReadOnlyList<(Panel Panel, string Heading, bool SharesY)> panels, int width)
    {
        PanelDrawing[] drawings = [.. panels.Select(one => new PanelDrawing(one.Panel, labelsY: !one.SharesY))];
        float top = panels.Any(one => one.Heading != "") ? 32 : 10;
        float plotWidth = (width - drawings.Sum(drawing => drawing.LeftMargin + drawing.RightMargin)) / panels.Count;
        List<Shape> shapes = [];
        float left = 0, bottom = 0;
        foreach (var (k, drawing) in drawings.Index())
        {
            var plot = SKRect.Create(left + drawing.LeftMargin, top, plotWidth, panels[k].Panel.Height);
            shapes.AddRange(drawing.In(plot));
            if (panels[k].Heading != "")
                shapes.Add(new Words(Run.Parse(panels[k].Heading), new(plot.Left, top - 17), 0, 16).Within(plot.Width));
            left = plot.Right + drawing.RightMargin;
            bottom = Math.Max(bottom, drawing.BottomOfTitle(plot));
        }
        return new(width, (int)bottom, shapes);
    }

    /// <summary>A scene's panels without the legend.</summary>
    public static Picture Plots(Scene scene, int width) =>
        Row([.. scene.Panels.Select((panel, k) => (panel, scene.Heading(k), scene.SharesY(k)))], width);
}
