using System.Text.Json.Nodes;
using ColorCode;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using static System.Net.WebUtility;

namespace Bmmfa.Cli;

/// <summary>An executed notebook as the body of a page.</summary>
internal sealed class Chapter(Notebook notebook)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UseMathematics().UsePipeTables().UseAutoIdentifiers().Build();

    public string Page => Uri.EscapeDataString(notebook.Name) + ".html";

    public string FileName => notebook.Name + ".html";

    public string Title => Opening.FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..] ?? notebook.Name;

    /// <summary>The first paragraph, which states the notebook's question, as HTML.</summary>
    public string Question => Prose(string.Join('\n', Opening.SkipWhile(line => line.Length == 0 || line[0] == '#').TakeWhile(line => line.Length > 0)));

    public IEnumerable<(string Name, string Title)> Figures => notebook.Cells.SelectMany(OutputsOf).Select(output => output["metadata"]?["bmmfa"]).OfType<JsonNode>()
        .Select(figure => (Name: (string)figure["figure"]!, (string)figure["title"]!)).DistinctBy(figure => figure.Name);

    private string[] Opening => notebook.Cells.Find(cell => cell.Kind == "markdown")?.Source.ReplaceLineEndings("\n").Split('\n') ?? [];

    public string Html() => string.Join('\n', notebook.Cells.Select(cell => cell.Kind switch
    {
        "markdown" => Prose(cell.Source),
        "code" => Code(cell.Source) + string.Concat(OutputsOf(cell).Select(Output)),
        _ => $"<pre>{HtmlEncode(cell.Source)}</pre>",
    }));

    private static IEnumerable<JsonNode> OutputsOf(Cell cell) => cell.Json["outputs"]?.AsArray().OfType<JsonNode>() ?? [];

    private static string Code(string source) => new HtmlClassFormatter().GetHtmlString(source.TrimEnd(), Languages.CSharp);

    private static string Prose(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var link in document.Descendants<LinkInline>().Where(link => link.Url?.Contains(':') == false)) link.Url = link.Url!.Replace(".ipynb", ".html");
        foreach (var block in document.Descendants<FencedCodeBlock>().Where(block => block.Info == "csharp").ToList())
            block.Parent![block.Parent.IndexOf(block)] = new HtmlBlock(null) { Lines = new(Code(block.Lines.ToString())) };
        return document.ToHtml(Pipeline);
    }

    private static string Output(JsonNode output)
    {
        var data = output["data"];
        string anchor = output["metadata"]?["bmmfa"]?["figure"] is { } figure ? $" id=\"{HtmlEncode((string)figure!)}\"" : "";
        string body = (data?["text/html"] ?? data?["image/svg+xml"]) is { } html ? Notebook.Join(html)
            : data?["image/png"] is { } png ? $"<img alt=\"\" src=\"data:image/png;base64,{HtmlEncode(Notebook.Join(png))}\">"
            : data?["text/markdown"] is { } markdown ? Prose(Notebook.Join(markdown))
            : $"<pre{(output["evalue"] is null ? "" : " class=\"error\"")}>{HtmlEncode(Notebook.Join(data?["text/plain"] ?? output["text"] ?? output["evalue"]))}</pre>";
        return $"<div class=\"output\"{anchor}>{body}</div>\n";
    }
}
