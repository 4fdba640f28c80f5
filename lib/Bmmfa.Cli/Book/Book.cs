using System.Reflection;
using static System.Net.WebUtility;

namespace Bmmfa.Cli;

/// <summary>The course as pages that open from disk: contents, a chapter for each notebook, and a gallery of the figures.</summary>
internal static class Book
{
    private const string Name = "Bandit Max-Min Fair Allocation, by experiment";

    private static readonly string[] Formats = ["pdf", "svg", "png", "csv", "json"];

    public static bool HasKatex { get; } = Resources.Under("book/katex").Any();

    public static void Write(List<Notebook> notebooks, string folder)
    {
        var plotly = typeof(Plotly.NET.Chart).Assembly;
        string script = plotly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal));
        foreach (var (path, bytes) in Resources.Under("book").Append(("plotly.min.js", Resources.Read(plotly, script)))) AtomicFile.Write(Path.Combine(folder, "assets", path), bytes);

        List<Chapter> chapters = [.. notebooks.Select(notebook => new Chapter(notebook))];
        foreach (var (k, chapter) in chapters.Index())
        {
            string Link(int other, string form) => other >= 0 && other < chapters.Count ? $"<a href=\"{chapters[other].Page}\">{form.Replace("…", HtmlEncode(chapters[other].Title))}</a>" : "<span></span>";
            AtomicFile.Write(Path.Combine(folder, chapter.FileName), Page(chapter.Title, $"{chapter.Html()}\n<nav class=\"turn\">{Link(k - 1, "← …")}{Link(k + 1, "… →")}</nav>", charts: true));
        }
        AtomicFile.Write(Path.Combine(folder, "index.html"), Page("Contents", Contents(chapters), charts: false));
        AtomicFile.Write(Path.Combine(folder, "gallery.html"), Page("Figures", Gallery(chapters), charts: false));
    }

    private static string Contents(List<Chapter> chapters) => $"""
        <h1>{Name}</h1>
        <p>A companion to the paper by Tsubasa Harada, Shinji Ito and Hanna Sumita (<a href="https://arxiv.org/abs/2505.05169">arXiv:2505.05169</a>).
        The paper has no experiments: every measurement and <a href="gallery.html">figure</a> here is ours.</p>
        <dl>{string.Concat(chapters.Select(chapter => $"<dt><a href=\"{chapter.Page}\">{HtmlEncode(chapter.Title)}</a></dt><dd>{chapter.Question}</dd>\n"))}</dl>
        """;

    private static string Gallery(List<Chapter> chapters) => "<h1>Figures</h1>\n" + string.Concat(chapters.Where(chapter => chapter.Figures.Any()).Select(chapter =>
        $"<h2>{HtmlEncode(chapter.Title)}</h2>\n<div class=\"gallery\">{string.Concat(chapter.Figures.Select(figure => Card(chapter, Uri.EscapeDataString(figure.Name), HtmlEncode(figure.Title))))}</div>\n"));

    private static string Card(Chapter chapter, string name, string title) =>
        $"<figure><a href=\"{chapter.Page}#{name}\"><img src=\"../figures/{name}.png\" alt=\"{title}\"></a><figcaption>{title}<br><small>" +
        string.Join(" · ", Formats.Select(format => $"<a href=\"../figures/{name}.{format}\">{format.ToUpperInvariant()}</a>")) + "</small></figcaption></figure>\n";

    private static string Page(string title, string body, bool charts)
    {
        string version = typeof(Book).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "KatexVersion").Value!;
        string katex = HasKatex ? "assets/katex" : $"https://cdn.jsdelivr.net/npm/katex@{version}/dist";
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{HtmlEncode(title)} · {Name}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="{katex}/katex.min.css">
            <link rel="stylesheet" href="assets/book.css">
            <script defer src="{katex}/katex.min.js"></script>
            <script defer src="assets/book.js"></script>
            {(charts ? "<script src=\"assets/plotly.min.js\"></script>" : "")}
            </head>
            <body>
            <nav class="top"><a href="index.html">Contents</a><a href="gallery.html">Figures</a></nav>
            <main>
            {body}
            </main>
            </body>
            </html>

            """;
    }
}
