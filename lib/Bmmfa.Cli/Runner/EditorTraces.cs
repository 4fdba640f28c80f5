using System.Text.Json.Nodes;
using Bmmfa.Files;
using Microsoft.DotNet.Interactive.Documents;

namespace Bmmfa.Cli.Runner;

/// <summary>Undoes what saving in an editor does to a file, so that only the reader's own changes show in a diff.</summary>
internal static class EditorTraces
{
    /// <summary>
    /// Without its "vscode" entry a cell has the notebook's language, which VS Code calls csharp. The Jupyter extension
    /// runs no other, whereas the Polyglot extension converts cells to its own.
    /// </summary>
    private static readonly string[] CellTraces =
        ["vscode", "dotnet_interactive", "polyglot_notebook", "language_info", "execution", "ExecuteTime", "trusted"];

    private static readonly string[] BuiltInLanguages = [CourseKernel.CSharp, "markdown", "html"];

    public static void RemoveFrom(Notebook notebook)
    {
        var metadata = MetadataOf(notebook.Json);
        if (notebook.DefaultLanguage == CourseKernel.CSharp) NameTheKernel(metadata, notebook.Cells);
        var ids = notebook.Cells.Select(cell => $"{cell.Json["id"]}").ToHashSet();
        foreach (var cell in notebook.Cells)
        {
            RemoveFrom(cell);
            cell.Json["id"] ??= FreshId(cell.Number, ids);
        }

        // 4.5 is the version whose cells have ids.
        (notebook.Json["nbformat"], notebook.Json["nbformat_minor"]) = (4, 5);
        SortKeys(metadata);
        SortKeys(notebook.Json);
    }

    /// <summary>Removes the <c>#!meta</c> header of a .dib file, unless a cell needs it to find its kernel.</summary>
    public static void RemoveFromScript(string path)
    {
        string text = File.ReadAllText(path);
        if (!text.StartsWith("#!meta", StringComparison.Ordinal)) return;
        var known = new KernelInfoCollection();
        known.AddRange(BuiltInLanguages.Select(name => new KernelInfo(name)));
        var document = CodeSubmission.Parse(text, known);
        if (!document.Elements.All(element => BuiltInLanguages.Contains(element.KernelName))) return;
        document.Metadata.Remove("kernelInfo");
        AtomicFile.Write(path, document.ToCodeSubmissionContent());
    }

    private static void NameTheKernel(JsonObject metadata, List<NotebookCell> cells)
    {
        metadata["kernelspec"] = new JsonObject
        {
            ["display_name"] = CourseKernel.DisplayName,
            ["language"] = "C#",
            ["name"] = CourseKernel.JupyterName,
        };
        metadata["language_info"] = new JsonObject
        {
            ["file_extension"] = ".cs",
            ["mimetype"] = "text/x-csharp",
            ["name"] = "C#",
            ["pygments_lexer"] = "csharp",
        };

        // The editor lists every kernel that it has. Only those that a cell uses need to stay.
        var listed = metadata["polyglot_notebook"]?["kernelInfo"]?["items"] as JsonArray ?? [];
        var used = cells.Where(cell => cell.IsCode).Select(cell => cell.Language).Except([CourseKernel.CSharp]).ToList();
        var others = listed.Where(kernel => used.Contains($"{kernel?["name"]}")).Select(kernel => kernel!.DeepClone());
        var csharp = new JsonObject { ["aliases"] = new JsonArray(), ["name"] = CourseKernel.CSharp };
        var items = new JsonArray([csharp, .. others]);
        var kernels = new JsonObject { ["defaultKernelName"] = CourseKernel.CSharp, ["items"] = items };
        metadata["polyglot_notebook"] = new JsonObject { ["kernelInfo"] = kernels };
    }

    private static void RemoveFrom(NotebookCell cell)
    {
        var metadata = MetadataOf(cell.Json);
        foreach (string key in CellTraces) metadata.Remove(key);
        if (cell.IsCode)
        {
            metadata["dotnet_interactive"] = new JsonObject { ["language"] = cell.Language };
            metadata["polyglot_notebook"] = new JsonObject { ["kernelName"] = cell.Language };
            cell.Json["outputs"] ??= new JsonArray();
            cell.Json.TryAdd("execution_count", null);
        }
        if (cell.Json["attachments"] is JsonObject { Count: 0 }) cell.Json.Remove("attachments");
        cell.Json["source"] = Notebook.Lines(cell.Source);
        cell.Json.TryAdd("id", null);
        SortKeys(metadata);
        SortKeys(cell.Json);
    }

    private static string FreshId(int number, HashSet<string> taken)
    {
        string id = FormattableString.Invariant($"c{number:00}");
        while (!taken.Add(id)) id += "-new";
        return id;
    }

    private static JsonObject MetadataOf(JsonObject owner) => (owner["metadata"] ??= new JsonObject()).AsObject();

    private static void SortKeys(JsonObject json)
    {
        var entries = json.OrderBy(entry => entry.Key, StringComparer.Ordinal).ToList();
        json.Clear();
        foreach (var (key, value) in entries) json[key] = value;
    }
}
