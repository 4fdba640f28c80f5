using System.Reflection;
using SkiaSharp;

namespace Bmmfa.Notebooks;

/// <summary>Sets text in Inter, or in a system font for characters that Inter lacks. ScottPlot's own labels can do neither that nor subscripts.</summary>
internal static class Lettering
{
    public const float Size = 15;

    private static readonly SKTypeface Inter = LoadInter();

    private static readonly Lazy<SKTypeface[]> LinuxFonts = new(() => !Directory.Exists("/usr/share/fonts") ? [] :
        [.. Directory.EnumerateFiles("/usr/share/fonts", "*.?t?", new EnumerationOptions { RecurseSubdirectories = true })
            .Order(StringComparer.Ordinal).Select(path => SKTypeface.FromFile(path)).Where(face => face is { IsBold: false, IsItalic: false })]);

    public static float Width(string text, float size = Size) => Pieces(text).Sum(piece =>
    {
        using var font = Font(piece.Face, size);
        return font.MeasureText(piece.Text);
    });

    /// <summary>Draws text centred on the height y. <paramref name="anchor"/> is the fraction of its width that lies before x.</summary>
    public static void Draw(SKCanvas canvas, string text, float x, float y, float anchor, float size = Size, float degrees = 0, bool light = false) =>
        Draw(canvas, [(text, 0)], x, y, anchor, size, degrees, light);

    public static void Draw(SKCanvas canvas, List<(string Text, int Level)> runs, float x, float y, float anchor, float size = Size, float degrees = 0, bool light = false)
    {
        // A subscript that follows a superscript stands beneath it.
        var (starts, end) = (new float[runs.Count], 0f);
        float SizeOf(int k) => runs[k].Level == 0 ? size : size * 0.75f;
        for (int k = 0; k < runs.Count; k++)
        {
            starts[k] = k > 0 && runs[k].Level * runs[k - 1].Level < 0 ? starts[k - 1] : end;
            end = Math.Max(end, starts[k] + Width(runs[k].Text, SizeOf(k)));
        }
        using var paint = new SKPaint { Color = light ? SKColors.White : new SKColor(0x22, 0x22, 0x22), IsAntialias = true };
        canvas.Save();
        canvas.Translate(x, y);
        canvas.RotateDegrees(degrees);
        for (int k = 0; k < runs.Count; k++)
        {
            float left = starts[k] - (anchor * end), baseline = size * (runs[k].Level switch { 0 => 0.36f, 1 => -0.14f, _ => 0.68f });
            foreach (var (face, text) in Pieces(runs[k].Text))
            {
                using var font = Font(face, SizeOf(k));
                canvas.DrawText(text, left, baseline, font, paint);
                left += font.MeasureText(text);
            }
        }
        canvas.Restore();
    }

    /// <summary>On Linux, Skia comes without the library that finds fonts by character.</summary>
    private static SKTypeface? LinuxFontWith(int character) => LinuxFonts.Value.FirstOrDefault(face =>
    {
        using var font = Font(face, Size);
        return font.ContainsGlyph(character);
    });

    private static SKFont Font(SKTypeface face, float size) => new(face, size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };

    private static List<(SKTypeface Face, string Text)> Pieces(string text)
    {
        var pieces = new List<(SKTypeface Face, string Text)>();
        using var inter = Font(Inter, Size);
        foreach (var rune in text.EnumerateRunes())
        {
            var shown = System.Text.Rune.IsControl(rune) ? new(' ') : rune;
            var face = inter.ContainsGlyph(shown.Value) ? Inter : SKFontManager.Default.MatchCharacter(shown.Value) ?? LinuxFontWith(shown.Value) ?? Inter;
            if (pieces.Count > 0 && pieces[^1].Face.FamilyName == face.FamilyName) pieces[^1] = (pieces[^1].Face, pieces[^1].Text + shown);
            else pieces.Add((face, shown.ToString()));
        }
        return pieces;
    }

    /// <summary>The package holds one resource: the length of an index, the index's version and count, (path, offset, length) for each file, and then the files.</summary>
    private static SKTypeface LoadInter()
    {
        using var package = new MemoryStream();
        typeof(Lettering).Assembly.GetManifestResourceStream("Inter.dll")!.CopyTo(package);
        using var reader = new BinaryReader(Assembly.Load(package.ToArray()).GetManifestResourceStream("!AvaloniaResources")!);
        var (indexLength, _, count) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        var (_, offset, length) = Enumerable.Range(0, count).Select(_ => (Path: reader.ReadString(), reader.ReadInt32(), reader.ReadInt32()))
            .First(file => file.Path.EndsWith("Inter-Regular.ttf", StringComparison.Ordinal));
        reader.BaseStream.Position = sizeof(int) + indexLength + offset;
        return SKTypeface.FromData(SKData.CreateCopy(reader.ReadBytes(length)));
    }
}
