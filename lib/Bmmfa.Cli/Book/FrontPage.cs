using System.Text;
using AngleSharp.Dom;
using static System.Net.WebUtility;

namespace Bmmfa.Cli.Book;

/// <summary>The first page: the paper's results, then ours with their figure, a replay, and the contents.</summary>
internal static class FrontPage
{
    private const string MainFigure = "bounds";

    public static IElement Text() => CellHtml.OfProse(Encoding.UTF8.GetString(Resources.Read("front-page.md")));

    public static string Html(IElement text, List<Chapter> chapters)
    {
        var figures = chapters.SelectMany(chapter => chapter.Figures).ToList();
        var main = figures.Find(figure => figure.Name == MainFigure);
        var replay = figures.Find(figure => figure.IsReplay);
        return $"""
            <div class="front">{text.InnerHtml}</div>
            {main?.Html}
            {(replay is null ? "" : $"<div class=\"prose\"><h2>One run, round by round</h2></div>\n{replay.Html}")}
            <div class="prose"><h2 id="contents">Contents</h2></div>
            {string.Concat(chapters.GroupBy(chapter => chapter.Part).Select(Cards))}
            """;
    }

    private static string Cards(IGrouping<Part, Chapter> part)
    {
        var cards = part.Select(chapter =>
            $"<li><a href=\"{chapter.Address}\">{HtmlEncode(chapter.Title)}</a><p>{chapter.Question}</p></li>\n");
        return $"""
            <div class="prose"><h3>{part.Key.Name}</h3><p>{part.Key.Purpose}</p></div>
            <ol class="contents">{string.Concat(cards)}</ol>

            """;
    }
}
