using AngleSharp.Dom;
using static System.Net.WebUtility;

namespace Bmmfa.Cli.Book;

/// <summary>A figure in its chapter, with its number and its files.</summary>
internal sealed class BookFigure(Chapter chapter, IElement output, string number)
{
    private static readonly string[] Formats = ["pdf", "svg", "png", "csv", "tsv", "json"];

    private string _downloads = "";

    public string Name => output.Id!;

    public string Address => $"{chapter.Address}#{Stem}";

    public string Html => output.OuterHtml;

    public bool IsReplay => output.QuerySelector("[data-widget=replay]") is not null;

    private string Stem => Uri.EscapeDataString(Name);

    /// <summary>Puts the number before the caption, and beside the figure a link to each file that was exported.</summary>
    public void Label(string figuresFolder)
    {
        var links = Formats.Where(format => File.Exists(Path.Combine(figuresFolder, $"{Name}.{format}")))
            .Select(format => $"<a href=\"../figures/{Stem}.{format}\" download>{format.ToUpperInvariant()}</a>");
        bool hasFrames = Directory.Exists(Path.Combine(figuresFolder, $"{Name}-frames"));
        if (hasFrames) links = links.Append($"<a href=\"../figures/{Stem}-frames/\">frames</a>");
        _downloads = $"<p class=\"downloads\" aria-label=\"Files of figure {number}\">{string.Join(' ', links)}</p>";
        string label = $"<a class=\"number\" href=\"{Address}\">Figure {number}</a> ";
        output.QuerySelector("figcaption")?.Insert(AdjacentPosition.AfterBegin, label);
        output.Insert(AdjacentPosition.BeforeEnd, _downloads);
    }

    public string Card()
    {
        string title = HtmlEncode(output.GetAttribute("data-title") ?? "");
        return $"""
            <figure><a href="{Address}"><img src="../figures/{Stem}.png" alt="{title}"></a>
            <figcaption><a class="number" href="{Address}">Figure {number}</a> {title}{_downloads}</figcaption></figure>

            """;
    }
}
