using System.Text.Json;

namespace Bmmfa.Tests;

/// <summary>A base for tests of marking: a course, and beside it a folder of handed-in work.</summary>
public abstract class ClassSandbox : CourseSandbox
{
    protected const string Work = "work";

    protected static string Stub(string signature) => $"{signature} => throw new NotImplementedException();";

    protected static string Marking(int number, string test) =>
        $"Exercise(\"Exercise {number}\", () => Expect({test}, \"Hint {number}.\"));";

    protected static object Solution(string code) =>
        Prose($"<details><summary>Solution</summary>\n\n```csharp\n{code}\n```\n\n</details>");

    /// <summary>A file of tests/data/handed-in.</summary>
    protected static string Case(string folder, string name) =>
        Repository.PathOf("tests", "data", "handed-in", folder, name + ".ipynb");

    /// <summary>Writes a student's notebook, in which a string is a C# cell.</summary>
    protected string HandIn(string name, params object[] cells)
    {
        var all = cells.Prepend("#!import setup.dib").Select(cell => cell is string source ? Code(source) : cell);
        return HandInText(name + ".ipynb", JsonSerializer.Serialize(new { cells = all }));
    }

    protected string HandInText(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(Work, file))!);
        return Write(text, Path.Combine(Work, file));
    }

    /// <summary>Runs the tool, and gives each student's results and messages in the order of the exercises.</summary>
    protected async Task<(Dictionary<string, string> Results, ILookup<string, string> Messages, string Error)> MarkAsync(
        params string[] options)
    {
        var run = (await ToolRun.In(Folder, ["mark", Work, "--json", .. options])).Exits(0);
        var marks = run.Json.GetProperty("marks").EnumerateArray().ToList();
        ILookup<string, string> ByStudent(string key) =>
            marks.ToLookup(mark => $"{mark.GetProperty("student")}", mark => $"{mark.GetProperty(key)}");

        var results = ByStudent("result").ToDictionary(own => own.Key, own => string.Join(' ', own));
        return (results, ByStudent("message"), run.Error);
    }
}
