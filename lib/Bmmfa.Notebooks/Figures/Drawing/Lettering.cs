using System.Reflection;
using SkiaSharp;

namespace Bmmfa.Notebooks.Figures.Drawing;

/// <summary>Sets text in Inter, or in a system font for characters that Inter lacks.</summary>
internal static class Lettering
{
    public const float Size = 15;

    private static readonly SKTypeface Inter = LoadInter();

    private static readonly Lazy<SKTypeface[]> LinuxFonts = new(() => !Directory.Exists("/usr/share/fonts") ? [] :
        [.. Directory.EnumerateFiles("/usr/share/fonts", "*.?t?", new EnumerationOptions { RecurseSubdirectories = true })
            .Order(StringComparer.Ordinal)
            .Select(path => SKTypeface.FromFile(path))
            .Where(face => face is { IsBold: false, IsItalic: false })]);

    public static float Width(string text, float size = Size) => Pieces(text).Sum(piece =>
    {
        using var font = Font(piece.Face, size);
        return font.MeasureText(piece.Text);
    });

    public static float Width(IReadOnlyList<TextRun> runs, float size) =>
        Starts(runs, size).Select((start, k) => start + Width(runs[k].Text, size * runs[k].Scale)).Append(0).Max();

    /// <summary>Where each run starts. A subscript that follows a superscript stands beneath it.</summary>
    public static float[] Starts(IReadOnlyList<TextRun> runs, float size)
    {
        var starts = new float[runs.Count];
        float end = 0;
        for (int k = 0; k < runs.Count; k++)
        {
            bool stacked = k > 0 && runs[k].Level * runs[k - 1].Level < 0;
            starts[k] = stacked ? starts[k - 1] : end;
            end = Math.Max(end, starts[k] + Width(runs[k].Text, size * runs[k].Scale));
        }
        return starts;
    }

    public static void Draw(SKCanvas canvas, string text, SKPoint start, float size, SKPaint paint)
    {
        foreach (var (face, piece) in Pieces(text))
        {
            using var font = Font(face, size);
            canvas.DrawText(piece, start, font, paint);
            start.X += font.MeasureText(piece);
        }
    }

    /// <summary>On Linux, Skia comes without the library that finds fonts by character.</summary>
    private static SKTypeface? LinuxFontWith(int character) => LinuxFonts.Value.FirstOrDefault(face =>
    {
        using var font = Font(face, Size);
        return font.ContainsGlyph(character);
    });

    private static SKFont Font(SKTypeface face, float size) =>
        new(face, size) { Subpixel = true, LinearMetrics = true, Hinting = SKFontHinting.None };

    private static List<(SKTypeface Face, string Text)> Pieces(string text)
    {
        var pieces = new List<(SKTypeface Face, string Text)>();
        using var inter = Font(Inter, Size);
        foreach (var rune in text.EnumerateRunes())
        {
            var shown = System.Text.Rune.IsControl(rune) ? new(' ') : rune;
            var face = inter.ContainsGlyph(shown.Value)
                ? Inter
                : SKFontManager.Default.MatchCharacter(shown.Value) ?? LinuxFontWith(shown.Value) ?? Inter;
            if (pieces.Count > 0 && pieces[^1].Face.FamilyName == face.FamilyName) pieces[^1] = (pieces[^1].Face, pieces[^1].Text + shown);
            else pieces.Add((face, shown.ToString()));
        }
        return pieces;
    }

    /// <summary>
    /// The package holds one resource: the length of an index, the index's version and count, (path, offset, length)
    /// for each file, and then the files.
    /// </summary>
    private static SKTypeface LoadInter()
    {
        using var package = new MemoryStream();
        typeof(Lettering).Assembly.GetManifestResourceStream("Inter.dll")!.CopyTo(package);
        using var reader = new BinaryReader(Assembly.Load(package.ToArray()).GetManifestResourceStream("!AvaloniaResources")!);
        var (indexLength, _, count) = (reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
        var (_, offset, length) = Enumerable.Range(0, count)
            .Select(_ => (Path: reader.ReadString(), reader.ReadInt32(), reader.ReadInt32()))
            .First(file => file.Path.EndsWith("Inter-Regular.ttf", StringComparison.Ordinal));
        reader.BaseStream.Position = sizeof(int) + indexLength + offset;
        return SKTypeface.FromData(SKData.CreateCopy(reader.ReadBytes(length)));
    }
}
