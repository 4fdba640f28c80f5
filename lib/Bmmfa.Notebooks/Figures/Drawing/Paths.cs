using System.Globalization;
using Bmmfa.Notebooks.Figures.Layout;
using SkiaSharp;

namespace Bmmfa.Notebooks.Figures.Drawing;

/// <summary>Paths in SVG's notation.</summary>
internal static class Paths
{
    public static string Number(float value) => (MathF.Round(value, 2) + 0f).ToString(CultureInfo.InvariantCulture);

    /// <summary>A point to a tenth of a unit, which is a fiftieth of a millimetre in print.</summary>
    public static string Pair(SKPoint point) => $"{Number(MathF.Round(point.X, 1))} {Number(MathF.Round(point.Y, 1))}";

    public static string Through(params IEnumerable<SKPoint> points) => "M" + string.Join(' ', points.Select(Pair));

    public static string Around(params IEnumerable<SKPoint> points) => Through(points) + "z";

    public static string Line(float x1, float y1, float x2, float y2) => Through(new(x1, y1), new(x2, y2));

    public static string Box(SKRect box) =>
        Around(box.Location, new(box.Right, box.Top), new(box.Right, box.Bottom), new(box.Left, box.Bottom));

    public static string Circle(SKPoint centre, float radius)
    {
        string arc = $"a{Number(radius)} {Number(radius)} 0 1 0 ";
        var leftmost = centre with { X = centre.X - radius };
        return $"M{Pair(leftmost)}{arc}{Number(2 * radius)} 0{arc}{Number(-2 * radius)} 0z";
    }

    /// <summary>A style's marker at each of the centres.</summary>
    public static Shape Markers(Style style, IEnumerable<SKPoint> centres)
    {
        string symbol = style.Symbol!.Replace("-open", "");
        string path = string.Concat(centres.Select(centre => Marker(symbol, centre, style.MarkerRadius)));
        return symbol != style.Symbol
            ? new Stroke(path, style.Colour, style.MarkerRadius < 3 ? 1 : 1.6f, Opacity: style.Opacity)
            : new Area(path, style.Colour, style.Opacity);
    }

    private static string Marker(string symbol, SKPoint centre, float radius)
    {
        SKPoint At(float x, float y) => new(centre.X + (x * radius), centre.Y + (y * radius));
        SKPoint CornerOfStar(int corner)
        {
            float reach = corner % 2 == 0 ? 1.6f : 0.7f;
            return At(reach * float.SinPi(corner / 5f), -reach * float.CosPi(corner / 5f));
        }

        return symbol switch
        {
            "square" => Around(At(-0.9f, -0.9f), At(0.9f, -0.9f), At(0.9f, 0.9f), At(-0.9f, 0.9f)),
            "diamond" => Around(At(0, -1.3f), At(1.3f, 0), At(0, 1.3f), At(-1.3f, 0)),
            "triangle-up" => Around(At(0, -1.3f), At(1.2f, 0.8f), At(-1.2f, 0.8f)),
            "triangle-down" => Around(At(0, 1.3f), At(1.2f, -0.8f), At(-1.2f, -0.8f)),
            "star" => Around(Enumerable.Range(0, 10).Select(CornerOfStar)),
            "hourglass" => Around(At(-1.1f, -1.1f), At(1.1f, -1.1f), At(-1.1f, 1.1f), At(1.1f, 1.1f)),
            "x-thin" => Through(At(-1, -1), At(1, 1)) + Through(At(-1, 1), At(1, -1)),
            "cross-thin" => Through(At(-1.3f, 0), At(1.3f, 0)) + Through(At(0, -1.3f), At(0, 1.3f)),
            _ => Circle(centre, radius),
        };
    }
}
