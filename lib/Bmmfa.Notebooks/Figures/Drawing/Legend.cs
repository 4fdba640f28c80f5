using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures.Layout;
using SkiaSharp;

namespace Bmmfa.Notebooks.Figures.Drawing;

/// <summary>The keys to a scene's series and colours, centred beneath its plots.</summary>
internal static class Legend
{
    private const float LineHeight = 21, Sample = 30, Indent = Sample + 7, Gap = 20;

    public static Picture Beneath(Picture plots, Scene scene)
    {
        var picture = WithKeys(plots, scene.Keys);
        if (scene.Heat is { } heat) picture = WithColourBar(picture, heat);
        return picture with { Height = picture.Height + 5 };
    }

    /// <summary>The keys in as many columns as fit, each as wide as its longest label.</summary>
    private static Picture WithKeys(Picture above, Trace[] keys)
    {
        if (keys.Length == 0) return above;
        float[] widths = [.. keys.Select(key => Indent + Lettering.Width(key.Series.Label) + Gap)];
        float[] Columns(int count) =>
            [.. Enumerable.Range(0, count).Select(column => widths.Where((_, k) => k % count == column).Max())];
        int across = keys.Length;
        while (across > 1 && Columns(across).Sum() - Gap > above.Width - 8) across--;
        int rows = (keys.Length + across - 1) / across;
        int evenly = (keys.Length + rows - 1) / rows;
        if (Columns(evenly).Sum() - Gap <= above.Width - 8) across = evenly;

        float[] columns = Columns(across);
        float slack = above.Width - columns.Sum() + Gap;
        float start = Math.Max(4, Math.Min((slack / 2) + 24, slack - 4));
        List<Shape> shapes = [.. above.Shapes];
        foreach (var (k, key) in keys.Index())
        {
            var at = new SKPoint(start + columns.Take(k % across).Sum(), above.Height + 15 + (k / across * LineHeight));
            shapes.AddRange(SampleOf(key, at));
            at.X += Indent;
            shapes.Add(new Words(key.Series.Label, at, 0).Within(above.Width - at.X - 2));
        }
        return new(above.Width, above.Height + 5 + (int)(rows * LineHeight), shapes);
    }

    private static IEnumerable<Shape> SampleOf(Trace trace, SKPoint left)
    {
        var style = trace.Style;
        var box = SKRect.Create(left.X + 4, left.Y - 7, Sample - 6, 14);
        string swatch = Paths.Box(box);
        bool isBox = trace.Series.IsFilled || trace.Series.Kind == SeriesKind.Outline;
        string line = isBox ? swatch : Paths.Line(left.X, left.Y, left.X + Sample, left.Y);
        if (trace.Series.IsFilled) yield return new Area(swatch, style.Colour, trace.FillOpacity);
        foreach (var hatching in Hatching.Of(trace, [box])) yield return hatching;
        if (style.Width > 0) yield return new Stroke(line, style.Colour, style.Width, style.Dash, style.Opacity);
        if (style.Symbol is not null) yield return Paths.Markers(style, [left with { X = left.X + (Sample / 2) }]);
    }

    private static Picture WithColourBar(Picture above, HeatScale heat)
    {
        const int Steps = 40, Step = 5;
        var bar = SKRect.Create(((above.Width - (Steps * Step)) / 2f) + 24, above.Height + 9, Steps * Step, 12);
        var steps = Enumerable.Range(0, Steps).Select(k =>
            new Area(Paths.Box(bar with { Left = bar.Left + (k * Step) }), Palette.Heat(k / (Steps - 1.0))));
        return new(above.Width, above.Height + 47,
        [
            .. above.Shapes, .. steps,
            new Words(Text.Brief(heat.Least), new(bar.Left - 6, bar.MidY), 1),
            new Words(Text.Brief(heat.Most), new(bar.Right + 6, bar.MidY), 0),
            new Words(TextRun.Parse(heat.Measure), new(bar.MidX, bar.MidY + 20), 0.5f).Within(above.Width - 56),
        ]);
    }
}
