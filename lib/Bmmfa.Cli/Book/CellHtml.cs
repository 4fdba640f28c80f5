using System.Text.Json.Nodes;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Bmmfa.Cli.Runner;
using ColorCode;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using static System.Net.WebUtility;

namespace Bmmfa.Cli.Book;

/// <summary>A cell and its outputs as HTML.</summary>
internal static class CellHtml
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseMathematics().UsePipeTables().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseAutoIdentifiers().Build();

    public static IElement Of(NotebookCell cell) => cell.Kind switch
    {
        "markdown" => OfProse(cell.Source),
        "code" => Parse(Code(cell.Source, cell.Language, FoldOf(cell)) + string.Concat(cell.Outputs.Select(Output))),
        _ => Parse($"<pre>{HtmlEncode(cell.Source)}</pre>"),
    };

    public static IElement OfProse(string markdown) => Parse($"<div class=\"prose\">{Prose(markdown)}</div>");

    /// <summary>Each cell is parsed alone, so a tag that one leaves open cannot swallow the next.</summary>
    private static IElement Parse(string html) => new HtmlParser().ParseDocument($"<!DOCTYPE html><body>{html}").Body!;

    /// <summary>What stands in place of code that is not there to be read, or null if it is.</summary>
    private static string? FoldOf(NotebookCell cell)
    {
        if (cell.MarksExercise) return "The marking code, with its hints";
        return cell.HasTag("hide-input") ? "Code" : null;
    }

    private static string Code(string source, string language, string? fold = null)
    {
        if (string.IsNullOrWhiteSpace(source)) return "";
        string listing = language == CourseKernel.CSharp
            ? new HtmlClassFormatter().GetHtmlString(source.TrimEnd(), Languages.CSharp)
            : $"<div><pre>{HtmlEncode(source.TrimEnd())}</pre></div>";
        if (fold is not null) return $"<details class=\"code aside\"><summary>{fold}</summary>{listing}</details>";
        string opening = HtmlEncode(source.TrimStart().Split('\n')[0]);
        string summary = $"<summary aria-label=\"Code\"><code>{opening}</code></summary>";
        return $"<details class=\"code\" open>{summary}{listing}</details>";
    }

    private static string Prose(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        foreach (var block in document.Descendants<FencedCodeBlock>().Where(block => block.Info == "csharp").ToList())
        {
            var listing = new HtmlBlock(null) { Lines = new(Code(block.Lines.ToString(), CourseKernel.CSharp)) };
            block.Parent![block.Parent.IndexOf(block)] = listing;
        }

        // Editors display $$…$$ wherever it stands, and Markdig only if the dollar signs have lines of their own.
        foreach (var formula in document.Descendants<MathInline>().Where(formula => formula.DelimiterCount == 2))
        {
            formula.GetAttributes().AddClass("display");
        }
        return document.ToHtml(Pipeline);
    }

    private static string Output(JsonNode output)
    {
        var figure = output["metadata"]?["bmmfa"];
        string attributes = figure is null
            ? "class=\"output\""
            : $"class=\"output exhibit\" id=\"{HtmlEncode($"{figure["figure"]}")}\" "
                + $"data-title=\"{HtmlEncode($"{figure["title"]}")}\"";
        return $"<div {attributes}>{RichestForm(output)}</div>\n";
    }

    private static string RichestForm(JsonNode output)
    {
        var data = output["data"];
        if ((data?["text/html"] ?? data?["image/svg+xml"]) is { } html) return Notebook.Join(html);
        if (data?["text/markdown"] is { } markdown) return $"<div class=\"prose\">{Prose(Notebook.Join(markdown))}</div>";
        if (Pictures.DataUri(data) is { } picture) return $"<img alt=\"\" src=\"{HtmlEncode(picture)}\">";
        if (output["evalue"] is { } error) return $"<pre class=\"error\">{HtmlEncode(Notebook.Join(error))}</pre>";
        return $"<pre>{HtmlEncode(Notebook.Join(data?["text/plain"] ?? output["text"]))}</pre>";
    }
}
