using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Bmmfa.Files;
using Bmmfa.Model;
using Bmmfa.Notebooks.Figures.Drawing;
using Bmmfa.Notebooks.Figures.Layout;
using CsvHelper;
using CsvHelper.Configuration;

namespace Bmmfa.Notebooks.Figures;

/// <summary>A scene as PDF, SVG, PNG, CSV, TSV and JSON.</summary>
internal static class FigureFiles
{
    private static readonly JsonSerializerOptions Json = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = System.Text.Json.Serialization.JsonIgnoreCondition.WhenWritingNull,
    };

    private static readonly CsvConfiguration Csv = new(CultureInfo.InvariantCulture)
    {
        NewLine = "\n",
        ShouldQuote = field => field.Field!.Any(c => c is ',' or ';' or '"' or < ' '),
    };

    public static string RequireName(string name)
    {
        Require.That(name.Length is > 0 and <= 100 && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_'),
            $"A figure's name becomes a file name, so it takes 1 to 100 letters, digits, '-' and '_', "
            + $"but it is '{name}'.");
        return name;
    }

    public static void Write(Scene scene, string folder, string name)
    {
        var figure = scene.Figure;
        string stem = Path.Combine(folder, name);
        var files = new FileBatch();
        WritePicture(files, stem, FigureDrawing.Of(scene), figure.Title);
        WriteTable(files, stem, FigureTable.Rows(scene));
        var panels = figure.Parts.Select(part => new { title = part.Title, x = part.X.Title, y = part.Y.Title });
        WriteSettings(files, stem, new
        {
            name,
            title = figure.Title,
            x = figure.X.Title,
            y = figure.Y.Title,
            seed = scene.Seed,
            effort = Course.Effort,
            settings = figure.Settings,
            series = figure.Parts.SelectMany(part => part.Series).Where(series => series.IsData)
                .Select(series => new { label = series.Label, points = series.Points.Length, runs = series.Runs }),
            panels = figure.Parts.Count > 1 ? panels : null,
        });
        files.ThrowIfAnyFailed();
    }

    /// <summary>Removes a figure's files, if it has any.</summary>
    public static void Delete(string stem)
    {
        string[] extensions = [".pdf", ".svg", ".png", ".csv", ".tsv", ".json"];
        foreach (string extension in extensions) File.Delete(stem + extension);
    }

    public static void WritePicture(FileBatch files, string stem, Picture picture, string title)
    {
        files.Write(stem + ".pdf", picture.ToPdf(title));
        files.Write(stem + ".svg", picture.ToSvg());
        files.Write(stem + ".png", picture.ToPng(scale: 2.5f));
    }

    public static void WriteSettings(FileBatch files, string stem, object settings) =>
        files.Write(stem + ".json", JsonSerializer.Serialize(settings, Json) + "\n");

    /// <summary>Writes rows of text and numbers, as CSV for a spreadsheet and as TSV for pgfplots.</summary>
    public static void WriteTable(FileBatch files, string stem, IEnumerable<object[]> rows)
    {
        object[][] table = [.. rows];
        WriteCsv(files, stem, table);
        files.Write(stem + ".tsv", PgfTable.Of(table));
    }

    private static void WriteCsv(FileBatch files, string stem, object[][] rows)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, Csv);
        foreach (object[] row in rows)
        {
            foreach (object cell in row) csv.WriteField(Field(cell));
            csv.NextRecord();
        }
        csv.Flush();
        files.Write(stem + ".csv", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ToString())]);
    }

    /// <summary>A leading apostrophe stops a spreadsheet from running a label as a formula.</summary>
    private static string Field(object cell) => cell switch
    {
        double.NaN => "",
        string label => label.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + label : label,
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
    };
}
