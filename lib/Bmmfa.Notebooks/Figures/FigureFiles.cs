using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Xml.Linq;
using CsvHelper;
using CsvHelper.Configuration;
using SkiaSharp;

namespace Bmmfa.Notebooks;

/// <summary>A scene as PDF, SVG, PNG, CSV and JSON.</summary>
internal static class FigureFiles
{
    private static readonly JsonSerializerOptions Json = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(Scene scene, string folder)
    {
        var (drawing, figure) = (new Drawing(scene), scene.Figure);
        string stem = Path.Combine(folder, figure.Name);
        AtomicFile.Write(stem + ".pdf", Pdf(drawing, figure.Title));
        AtomicFile.Write(stem + ".svg", Svg(drawing));
        AtomicFile.Write(stem + ".png", Png(drawing, scale: 2.5f));
        AtomicFile.Write(stem + ".csv", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Csv(figure))]);
        var settings = new { name = figure.Name, title = figure.Title, x = figure.X.Title, y = figure.Y.Title, seed = scene.Seed, settings = figure.Settings };
        AtomicFile.Write(stem + ".json", JsonSerializer.Serialize(settings, Json) + "\n");
    }

    public static byte[] Png(Drawing drawing, float scale)
    {
        using var surface = SKSurface.Create(new SKImageInfo((int)(Drawing.Width * scale), (int)(drawing.Height * scale), SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(scale);
        drawing.On(surface.Canvas);
        using var pixels = surface.PeekPixels();
        using var data = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, 6))!;
        return data.ToArray();
    }

    private static byte[] Pdf(Drawing drawing, string title)
    {
        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream, new SKDocumentPdfMetadata(72) { Title = title }))
        {
            var canvas = document.BeginPage(Drawing.Width / 2f, drawing.Height / 2f);
            canvas.Scale(0.5f);
            drawing.On(canvas);
            document.Close();
        }
        return stream.ToArray();
    }

    private static string Svg(Drawing drawing)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(Drawing.Width, drawing.Height), stream)) drawing.On(canvas);
        var svg = XElement.Parse(Encoding.UTF8.GetString(stream.ToArray()));
        svg.SetAttributeValue("viewBox", FormattableString.Invariant($"0 0 {Drawing.Width} {drawing.Height}"));
        svg.SetAttributeValue("width", FormattableString.Invariant($"{Drawing.Width / 2.0}pt"));
        svg.SetAttributeValue("height", FormattableString.Invariant($"{drawing.Height / 2.0}pt"));
        foreach (var family in svg.Descendants().Attributes("font-family")) family.Value += ", Helvetica, Arial, sans-serif";
        return svg.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static string Csv(Figure figure)
    {
        var rows = figure.Cells is { Values: var values }
            ? figure.Y.Labels!.SelectMany((row, i) => figure.X.Labels!.Select((column, e) => new object[] { row, column, values[i, e] })).Prepend(["row", "column", "value"])
            : figure.Series.SelectMany(series => series.Points.Select(point => new object[]
            {
                series.Label, series.Kind.ToString().ToLowerInvariant(), figure.X.Labels?[(int)point.X] ?? (object)point.X, point.Y, point.Low, point.High,
            })).Prepend(["series", "kind", "x", "y", "low", "high"]);
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n", ShouldQuote = field => field.Field!.Any(c => c is ',' or ';' or '"' or < ' ') });
        foreach (object[] row in rows)
        {
            foreach (object cell in row) csv.WriteField(cell is double number ? double.IsNaN(number) ? "" : number.ToString(CultureInfo.InvariantCulture) : AsText((string)cell));
            csv.NextRecord();
        }
        csv.Flush();
        return text.ToString();
    }

    /// <summary>A leading apostrophe stops a spreadsheet from running a label as a formula.</summary>
    private static string AsText(string label) => label.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + label : label;
}
