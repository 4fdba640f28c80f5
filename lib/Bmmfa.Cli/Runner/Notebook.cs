using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Bmmfa.Files;

namespace Bmmfa.Cli.Runner;

/// <summary>An .ipynb file, held as JSON so that whatever the runner does not understand is kept.</summary>
internal sealed class Notebook
{
    private static readonly JsonSerializerOptions Style = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly byte[] _original;

    private Notebook(string path, byte[] bytes)
    {
        (FilePath, _original) = (Path.GetFullPath(path), bytes);
        var strict = new JsonDocumentOptions { AllowDuplicateProperties = false };
        Json = JsonNode.Parse(TextFile.Decode(bytes), documentOptions: strict)?.AsObject()
            ?? throw new JsonException("It is null.");
        var kernels = Json["metadata"]?["polyglot_notebook"]?["kernelInfo"];
        DefaultLanguage = kernels?["defaultKernelName"]?.GetValue<string>() ?? CourseKernel.CSharp;
        var cells = Json["cells"]?.AsArray() ?? throw new JsonException("It has no cells.");
        Cells = [.. cells.Select((cell, k) => new NotebookCell(k + 1, cell?.AsObject() ?? [], DefaultLanguage))];
    }

    public string FilePath { get; }

    public string Name => Path.GetFileNameWithoutExtension(FilePath);

    public JsonObject Json { get; }

    /// <summary>The kernel of a cell that names none.</summary>
    public string DefaultLanguage { get; }

    public List<NotebookCell> Cells { get; }

    public static Notebook Read(string path) => Parse(path, File.ReadAllBytes(path));

    public static Notebook Parse(string path, byte[] bytes)
    {
        try
        {
            return new Notebook(path, bytes);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InvalidDataException($"{path} is not a valid notebook. {error.Message}", error);
        }
    }

    /// <summary>Jupyter stores text as one string, or as a list of lines.</summary>
    public static string Join(JsonNode? text) => text is JsonArray lines
        ? string.Concat(lines.Select(line => line?.GetValue<string>()))
        : text?.GetValue<string>() ?? "";

    public static JsonArray Lines(string text)
    {
        string[] lines = text.Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n');
        var ended = lines.Select((line, k) => k + 1 < lines.Length ? line + "\n" : line);
        return [.. ended.Where(line => line.Length > 0).Select(line => (JsonNode)line)];
    }

    /// <summary>
    /// Removes every solution, or throws <see cref="InvalidDataException"/> to say where one is left.
    /// </summary>
    public void RemoveSolutions()
    {
        bool followsMarking = false;
        foreach (var cell in Cells.ToList())
        {
            string text = cell.IsCode ? cell.Source : Folds.WithoutSolutions(cell.Source, followsMarking);
            followsMarking = cell.MarksExercise;
            if (cell.HasTag("solution") || Folds.HasSolution(text, cell.IsCode))
            {
                throw new InvalidDataException(
                    $"{Name}.ipynb, cell {cell.Number} has a solution that cannot be removed safely. Put all of it "
                    + "in one Markdown cell, between <details><summary>Solution</summary> and </details>.");
            }
            if (text == cell.Source) continue;
            cell.Rewrite(text.TrimEnd());

            // An editor would show a cell that held only a solution as an empty box.
            if (cell.Source.Length > 0) continue;
            Cells.Remove(cell);
            Json["cells"]!.AsArray().Remove(cell.Json);
        }
    }

    public byte[] ToBytes() => Encoding.UTF8.GetBytes(Json.ToJsonString(Style) + "\n");

    public void Write(string path) => AtomicFile.Write(path, ToBytes());

    /// <summary>Writes the notebook back, unless someone has changed the file since it was read.</summary>
    public bool TryUpdate()
    {
        if (!File.ReadAllBytes(FilePath).AsSpan().SequenceEqual(_original)) return false;
        Write(FilePath);
        return true;
    }
}
