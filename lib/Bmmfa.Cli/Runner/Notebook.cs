using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Bmmfa.Cli;

/// <summary>A cell, numbered from 1 among all the notebook's cells.</summary>
internal sealed partial record Cell(int Number, string Kind, string Source, JsonObject Json)
{
    public bool IsCode => Kind == "code";

    /// <summary>The C# blocks inside the folded parts of a Markdown cell.</summary>
    public IEnumerable<string> Solutions => IsCode ? [] : Folded().Matches(Source).SelectMany(part => CodeBlock().Matches(part.Value)).Select(block => block.Groups[1].Value);

    [GeneratedRegex("<details.*?</details>", RegexOptions.Singleline)]
    private static partial Regex Folded();

    [GeneratedRegex("^```csharp\r?\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}

/// <summary>An .ipynb file, held as JSON so that whatever the runner does not understand is kept.</summary>
internal sealed class Notebook
{
    private static readonly JsonSerializerOptions Style = new() { WriteIndented = true, IndentSize = 1, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly byte[] _original;
    private readonly JsonNode _json;

    private Notebook(string path)
    {
        (FilePath, _original) = (Path.GetFullPath(path), File.ReadAllBytes(path));
        _json = JsonNode.Parse(TextFile.Decode(_original), documentOptions: new() { AllowDuplicateProperties = false }) ?? throw new JsonException("It is null.");
        Cells = [.. (_json["cells"] ?? throw new JsonException("It has no cells.")).AsArray().Select((cell, k) => cell?["cell_type"] is { } kind
            ? new Cell(k + 1, kind.GetValue<string>(), Join(cell["source"]), cell.AsObject())
            : throw new JsonException($"Cell {k + 1} has no cell_type."))];
    }

    public string FilePath { get; }

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public List<Cell> Cells { get; }

    public static Notebook Read(string path)
    {
        try
        {
            return new Notebook(path);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InvalidDataException($"{path} is not a valid notebook. {error.Message}", error);
        }
    }

    /// <summary>Jupyter stores text as one string, or as a list of lines.</summary>
    public static string Join(JsonNode? text) => text is JsonArray lines ? string.Concat(lines.Select(line => line?.GetValue<string>())) : text?.GetValue<string>() ?? "";

    public static JsonArray Lines(string text)
    {
        string[] lines = text.ReplaceLineEndings("\n").Split('\n');
        return [.. lines.Select((line, k) => k + 1 < lines.Length ? line + "\n" : line).Where(line => line.Length > 0).Select(line => (JsonNode)line)];
    }

    public void Write(string path) => AtomicFile.Write(path, _json.ToJsonString(Style) + "\n");

    /// <summary>Writes the notebook back, unless someone has changed the file since it was read.</summary>
    public bool TryUpdate()
    {
        if (!File.ReadAllBytes(FilePath).AsSpan().SequenceEqual(_original)) return false;
        Write(FilePath);
        return true;
    }
}
