using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Bmmfa.Cli.Book;

/// <summary>The text of every section, as a script, since a page that is opened from disk may not fetch a file.</summary>
internal static partial class SearchIndex
{
    private static readonly Dictionary<string, string> Symbols = new()
    {
        ["varepsilon"] = "ε",
        ["epsilon"] = "ε",
        ["mu"] = "μ",
        ["alpha"] = "α",
        ["delta"] = "δ",
        ["lambda"] = "λ",
        ["eta"] = "η",
        ["Phi"] = "Φ",
        ["Omega"] = "Ω",
        ["sqrt"] = "√",
        ["sum"] = "Σ",
        ["le"] = "≤",
        ["ge"] = "≥",
        ["cdot"] = "·",
        ["times"] = "×",
        ["min"] = "min",
        ["max"] = "max",
        ["ln"] = "ln",
    };

    public static string Script(List<Chapter> chapters) =>
        $"window.bookIndex = {JsonSerializer.Serialize(chapters.SelectMany(Sections), JsonSerializerOptions.Web)};\n";

    private static IEnumerable<Entry> Sections(Chapter chapter)
    {
        var entry = new Entry(chapter.Address, chapter.Title, "");
        var (words, code) = (new StringBuilder(), new StringBuilder());
        var headings = chapter.Sections.ToHashSet();
        foreach (var node in chapter.Body.Descendants())
        {
            if (node is IElement heading && headings.Contains(heading))
            {
                yield return entry with { Text = Take(words), Code = Take(code) };
                entry = new Entry($"{chapter.Address}#{heading.Id}", chapter.Title, Readable(heading.TextContent));
            }
            else if (node is IText { ParentElement: { } parent } text)
            {
                if (parent.Closest("details.code[open] pre") is not null) code.Append(text.Data);
                else if (IsReading(parent)) words.Append(parent.Matches(".math") ? Readable(text.Data) : text.Data);
            }
            else if (node is IElement { LocalName: "p" or "br" or "pre" or "figcaption" or "div" or "td" })
            {
                words.Append(' ');
                code.Append(' ');
            }
        }
        yield return entry with { Text = Take(words), Code = Take(code) };
    }

    private static bool IsReading(IElement element) =>
        element.Closest(".prose, figcaption, [data-check]") is not null
        && element.Closest("h1, h2, summary, script, style") is null;

    private static string Take(StringBuilder text)
    {
        string taken = Space().Replace(text.ToString(), " ").Trim();
        text.Clear();
        return taken;
    }

    /// <summary>TeX as rough plain text.</summary>
    private static string Readable(string tex) =>
        Markup().Replace(tex, markup => Symbols.GetValueOrDefault(markup.Groups[1].Value, ""));

    [GeneratedRegex(@"\\([a-zA-Z]+|.)|[{}]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();

    private sealed record Entry(string Address, string Chapter, string Section, string Text = "", string Code = "");
}
