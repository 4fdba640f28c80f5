using System.Text.Json.Nodes;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Tests;

/// <summary>The runner on what editors save.</summary>
public class EditorFilesTests : CourseSandbox
{
    private const string Meta = """
        #!meta

        {"kernelInfo":{"defaultKernelName":"csharp","items":[{"name":"csharp","languageName":"C#","aliases":["c#","cs"]},{"name":"fsharp"}]}}


        """;

    [Fact]
    public async Task LanguagesMagicsAndTags_AreHonoured()
    {
        string path = Course(
            "a",
            InLanguage("html", "<b id=\"mine\">bold</b>"),
            "#!markdown\n\n*stressed*",
            InLanguage("markdown", "**strong**"),
            "#!time\nCheck(\"timed\", true);",
            Code("new Scale(1, 1)", "raises-exception"),
            Code("nonsense", "skip-execution"),
            "Check(\"it went on\", true);");
        Assert.Contains("ok, 2 checks passed", (await ToolRun.In(Folder, "notebooks", "--update")).Exits(0).Error);
        string[] shown = ["<b id=\"mine\">bold</b>", "<em>stressed</em>", "<strong>strong</strong>", "Wall time", "new Scale: "];
        Assert.All(shown, part => Assert.Contains(part, BookPage("a")));
        var cells = Notebook.Read(path).Cells;
        Assert.Equal("html", cells[1].Language);
        Assert.Empty(cells[6].Outputs);
    }

    [Fact]
    public async Task UnknownLanguageOrBrokenImport_IsNamed()
    {
        Course("a", InLanguage("fsharp", "let x = 1"));
        Course("b", "#!import mine.dib", "Check(\"never\", false);");
        Write("#!csharp\n\nvar x = 1;\n\n#!csharp\n\nnew Scale(1, 1)\n\n#!csharp\n\nCheck(\"never\", false);", "notebooks/mine.dib");
        Course("c", "#!import absent.dib");
        string error = (await ToolRun.In(Folder, "notebooks")).Exits(1).Error;
        Assert.Matches("a.ipynb, cell 2.*no 'fsharp' kernel.*skip-execution", error);
        Assert.Matches("b.ipynb, cell 2.*mine.dib, cell 2: new Scale: ", error);
        Assert.Matches("c.ipynb, cell 2.*absent.dib", error);
        Assert.DoesNotContain("never", error);
    }

    [Fact]
    public async Task Update_UndoesAnEditorsSave_AndKeepsWhatTheReaderWrote()
    {
        string path = Course("a", Prose("# Mine\n\nMy *notes*."), Code("var x = 1;\nx + 1", "my-tag"));
        (await ToolRun.In(Folder, "notebooks", "--update")).Exits(0);
        string stored = File.ReadAllText(path), setup = File.ReadAllText(PathOf("notebooks", "setup.dib"));

        File.WriteAllText(path, AsAnEditorSavesIt(stored.Replace("notes", "later notes")));
        Write((Meta + setup + "\n#!markdown\n\nMy remark.\n").ReplaceLineEndings("\r\n"), "notebooks/setup.dib");
        (await ToolRun.In(Folder, "notebooks", "--update")).Exits(0);

        Assert.Equal(setup + "\n#!markdown\n\nMy remark.\n", File.ReadAllText(PathOf("notebooks", "setup.dib")));
        Write(setup, "notebooks/setup.dib");
        (await ToolRun.In(Folder, "notebooks", "--update")).Exits(0);
        Assert.Equal(stored.Replace("notes", "later notes"), File.ReadAllText(path));
        Assert.Contains("my-tag", stored);
        Assert.DoesNotContain("languageId", stored);
        Assert.Equal("C#", $"{Notebook.Read(path).Json["metadata"]!["language_info"]!["name"]}");
    }

    private static object InLanguage(string kernelName, string source) =>
        new { cell_type = "code", metadata = new { polyglot_notebook = new { kernelName } }, source };

    private static string AsAnEditorSavesIt(string text)
    {
        var json = JsonNode.Parse(text)!;
        json["metadata"]!["language_info"] = new JsonObject { ["name"] = "polyglot-notebook" };
        json["metadata"]!["polyglot_notebook"]!["kernelInfo"]!["items"]!.AsArray().Add(new JsonObject { ["name"] = "pwsh" });
        json["nbformat_minor"] = 2;
        foreach (var cell in json["cells"]!.AsArray())
        {
            cell!["metadata"]!["vscode"] = new JsonObject { ["languageId"] = "polyglot-notebook" };
            cell["source"] = Notebook.Join(cell["source"]).ReplaceLineEndings("\r\n");
            cell.AsObject().Remove("id");
        }
        json["cells"]![0]!["outputs"] = JsonNode.Parse("""[{"data":{"text/html":"Loading extensions"},"output_type":"display_data"}]""");
        return json.ToJsonString();
    }
}
