using Bmmfa.Cli.Runner;
using Bmmfa.Files;
using static System.Net.WebUtility;

namespace Bmmfa.Cli.Book;

/// <summary>The course as pages that open from disk: a front page, a chapter for each notebook, and a gallery.</summary>
internal static class BookWriter
{
    public const string Name = "Bandit Max-Min Fair Allocation";

    public static bool HasKatex { get; } = Resources.Under("book/katex").Any();

    /// <summary>Writes into <paramref name="folder"/>, beside which the figures have been exported.</summary>
    public static void Write(List<Notebook> notebooks, string courseFolder, string folder)
    {
        var chapters = notebooks.Select((notebook, k) => new Chapter(notebook, k + 1, courseFolder))
            .OrderBy(chapter => Part.InReadingOrder.IndexOf(chapter.Part)).ToList();
        string exported = Path.Combine(folder, "..", "figures");
        foreach (var figure in chapters.SelectMany(chapter => chapter.Figures)) figure.Label(exported);
        var front = FrontPage.Text();
        Statements.Link(chapters, front);

        var files = new FileBatch();
        WriteAssets(Path.Combine(folder, "assets"), chapters, files);
        var page = new Page(chapters);
        foreach (var (k, chapter) in chapters.Index())
        {
            string turn = Turn(chapters.ElementAtOrDefault(k - 1), chapters.ElementAtOrDefault(k + 1));
            string body = $"<p class=\"part\">{chapter.Part.Name}</p>{chapter.Body.InnerHtml}{turn}";
            files.Write(Path.Combine(folder, chapter.FileName), page.Html(chapter.Address, chapter.Title, body));
        }
        string home = page.Html(Page.Home, "Front page", FrontPage.Html(front, chapters));
        files.Write(Path.Combine(folder, Page.Home), home);
        files.Write(Path.Combine(folder, Page.Gallery), page.Html(Page.Gallery, "Figures", Gallery(chapters)));
        files.ThrowIfAnyFailed();
    }

    private static void WriteAssets(string folder, List<Chapter> chapters, FileBatch files)
    {
        foreach (var (path, bytes) in Resources.Under("book")) files.Write(Path.Combine(folder, path), bytes);
        var plotly = typeof(Plotly.NET.Chart).Assembly;
        string script = plotly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal));
        files.Write(Path.Combine(folder, "plotly.min.js"), Resources.Read(plotly, script));
        files.Write(Path.Combine(folder, "search-index.js"), SearchIndex.Script(chapters));
    }

    private static string Turn(Chapter? previous, Chapter? next)
    {
        static string Link(Chapter? chapter, string label) => chapter is null
            ? "<span></span>"
            : $"<a href=\"{chapter.Address}\"><small>{label}</small>{HtmlEncode(chapter.Title)}</a>";

        string links = Link(previous, "← Previous") + Link(next, "Next →");
        return $"\n<nav class=\"turn\" aria-label=\"Neighbouring chapters\">{links}</nav>";
    }

    private static string Gallery(List<Chapter> chapters)
    {
        var groups = chapters.Where(chapter => chapter.Figures.Count > 0).Select(chapter => $"""
            <h2>{HtmlEncode(chapter.Title)}</h2>
            <div class="gallery">{string.Concat(chapter.Figures.Select(figure => figure.Card()))}</div>

            """);
        return $"<h1>All the figures</h1>\n{string.Concat(groups)}";
    }
}
