using System.Text.Json;

namespace Bmmfa.Tests;

/// <summary>A base for tests that write small notebooks beside the real setup.dib.</summary>
public abstract class CourseSandbox : Sandbox
{
    protected static object Code(string source, params string[] tags) => new { cell_type = "code", metadata = new { tags }, source };

    protected static object Prose(string source, object? attachments = null) =>
        new { cell_type = "markdown", attachments = attachments ?? new { }, source };

    /// <summary>Writes a notebook that imports the set-up first. A string is a C# cell.</summary>
    protected string Course(string name, params object[] cells)
    {
        Directory.CreateDirectory(PathOf("notebooks"));
        File.Copy(Repository.PathOf("notebooks", "setup.dib"), PathOf("notebooks", "setup.dib"), overwrite: true);
        var all = cells.Prepend("#!import setup.dib").Select(cell => cell is string source ? new { cell_type = "code", source } : cell);
        var notebook = new { cells = all, metadata = new { mine = 7 }, nbformat = 4 };
        return Write(JsonSerializer.Serialize(notebook), Path.Combine("notebooks", name + ".ipynb"));
    }

    protected string BookPage(string name) => File.ReadAllText(PathOf("artifacts", "book", name + ".html"));
}
