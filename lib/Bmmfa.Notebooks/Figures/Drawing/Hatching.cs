using Bmmfa.Notebooks.Figures.Layout;
using SkiaSharp;

namespace Bmmfa.Notebooks.Figures.Drawing;

/// <summary>The lines that tell bars and bins apart in grey. They are strokes, which every format holds.</summary>
internal static class Hatching
{
    private const float Step = Style.HatchStep;

    /// <summary>A trace's hatching within the boxes. Its lines share one grid, so they join across boxes.</summary>
    public static IEnumerable<Shape> Of(Trace trace, IEnumerable<SKRect> boxes)
    {
        string path = string.Concat(boxes.SelectMany(box => Lines(trace.Style.Hatch, box)));
        return path == "" ? [] : [new Stroke(path, trace.HatchColour, Trace.HatchWidth)];
    }

    private static IEnumerable<string> Lines(string hatch, SKRect box) => hatch switch
    {
        "-" => Grid(box.Top, box.Bottom).Select(y => Paths.Line(box.Left, y, box.Right, y)),
        "|" => Grid(box.Left, box.Right).Select(x => Paths.Line(x, box.Top, x, box.Bottom)),
        "/" => Diagonals(box, slope: -1),
        "\\" => Diagonals(box, slope: 1),
        "+" => Lines("-", box).Concat(Lines("|", box)),
        "x" => Lines("/", box).Concat(Lines("\\", box)),
        _ => [],
    };

    /// <summary>The parts of the lines y = offset + slope·x that lie in the box, for a slope of 1 or −1.</summary>
    private static IEnumerable<string> Diagonals(SKRect box, int slope)
    {
        var (atLeft, atRight) = (slope * box.Left, slope * box.Right);
        foreach (float offset in Grid(box.Top - Math.Max(atLeft, atRight), box.Bottom - Math.Min(atLeft, atRight)))
        {
            float XAt(float y) => Math.Clamp(slope * (y - offset), box.Left, box.Right);
            var (start, end) = (XAt(box.Top), XAt(box.Bottom));
            yield return Paths.Line(start, offset + (slope * start), end, offset + (slope * end));
        }
    }

    private static IEnumerable<float> Grid(float from, float to)
    {
        for (float place = MathF.Ceiling(from / Step) * Step; place < to; place += Step) yield return place;
    }
}
