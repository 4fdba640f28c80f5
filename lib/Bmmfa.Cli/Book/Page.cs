using System.Reflection;
using static System.Net.WebUtility;

namespace Bmmfa.Cli.Book;

/// <summary>What surrounds every page of the book: its head, the bar and the sidebar.</summary>
internal sealed class Page(List<Chapter> chapters)
{
    public const string Home = "index.html";
    public const string Gallery = "gallery.html";

    private static string Katex
    {
        get
        {
            var metadata = typeof(Page).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
            string version = metadata.Single(entry => entry.Key == "KatexVersion").Value!;
            return BookWriter.HasKatex ? "assets/katex" : $"https://cdn.jsdelivr.net/npm/katex@{version}/dist";
        }
    }

    public string Html(string address, string title, string body) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{HtmlEncode(title)} · {BookWriter.Name}</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="{Katex}/katex.min.css">
        <link rel="stylesheet" href="assets/layout.css">
        <link rel="stylesheet" href="assets/book.css">
        <script src="assets/early.js"></script>
        {(address == Gallery ? "" : "<script src=\"assets/plotly.min.js\"></script>")}
        <script defer src="{Katex}/katex.min.js"></script>
        <script defer src="assets/book.js"></script>
        <script defer src="assets/search-index.js"></script>
        <script defer src="assets/search.js"></script>
        </head>
        <body>
        <a class="skip" href="#page">Skip to the text</a>
        <header class="bar">
        <button id="menu" aria-controls="sidebar" aria-expanded="false" aria-label="Chapters">☰</button>
        <a class="brand" href="{Home}">{BookWriter.Name}</a>
        <div class="search" role="search">
        <input id="search" type="search" placeholder="Search" aria-label="Search the book" autocomplete="off">
        <div id="found" aria-live="polite" hidden></div>
        </div>
        <button id="fold" aria-pressed="false">Hide code</button>
        <button id="theme" aria-label="Switch between light and dark">◐</button>
        </header>
        <nav id="sidebar" aria-label="Chapters">
        <ol>
        {Entry(Home, "Front page", address)}
        {Entry(Gallery, "All the figures", address)}
        {string.Join('\n', chapters.GroupBy(chapter => chapter.Part).Select(part => Entries(part, address)))}
        </ol>
        </nav>
        <main id="page">
        {body}
        </main>
        </body>
        </html>

        """;

    private static string Entries(IGrouping<Part, Chapter> part, string current)
    {
        var entries = part.Select(chapter => Entry(chapter.Address, chapter.Title, current, Sections(chapter)));
        return $"<li><p class=\"part\">{part.Key.Name}</p><ol>{string.Join('\n', entries)}</ol></li>";
    }

    private static string Entry(string address, string title, string current, string sections = "") => address == current
        ? $"<li><a href=\"{address}\" aria-current=\"page\">{HtmlEncode(title)}</a>{sections}</li>"
        : $"<li><a href=\"{address}\">{HtmlEncode(title)}</a></li>";

    private static string Sections(Chapter chapter)
    {
        var entries = chapter.Sections.Select(heading =>
            $"<li><a href=\"#{HtmlEncode(heading.Id)}\">{heading.InnerHtml}</a></li>");
        return $"<ol class=\"sections\">{string.Concat(entries)}</ol>";
    }
}
