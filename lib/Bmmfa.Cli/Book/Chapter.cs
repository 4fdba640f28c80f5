using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Cli.Book;

/// <summary>An executed notebook as the body of a page.</summary>
internal sealed class Chapter
{
    private const string OptionalMark = " (optional)";

    private readonly string _name;

    /// <param name="notebook">The notebook, with its outputs.</param>
    /// <param name="number">What its figures' numbers begin with, unless its name begins with a number.</param>
    /// <param name="folder">Where its pictures are.</param>
    public Chapter(Notebook notebook, int number, string folder)
    {
        _name = notebook.Name;
        Body = new HtmlParser().ParseDocument("<!DOCTYPE html>").Body!;
        foreach (var cell in notebook.Cells)
        {
            var html = CellHtml.Of(cell);
            Pictures.Embed(html, cell, folder);
            Body.Append([.. html.ChildNodes]);
        }
        foreach (var advice in Body.QuerySelectorAll(".editor-only")) advice.Remove();
        Part = Part.Of(_name, isOptional: TakeOptionalMark(Body.QuerySelector(".prose h1")));
        foreach (var heading in Body.QuerySelectorAll(".prose :is(h2, h3, h4)").Where(TakeOptionalMark))
        {
            heading.Insert(AdjacentPosition.BeforeEnd, " <span class=\"optional\">optional</span>");
        }
        PointLinksAtPages();
        MakeHeadingIdsUnique();
        int shown = int.TryParse(string.Concat(_name.TakeWhile(char.IsAsciiDigit)), out int own) ? own : number;
        var exhibits = Body.QuerySelectorAll(".exhibit");
        Figures = [.. exhibits.Select((output, k) => new BookFigure(this, output, $"{shown}.{k + 1}"))];
    }

    public IElement Body { get; }

    public Part Part { get; }

    /// <summary>The book's own pages keep their names, whatever a notebook is called.</summary>
    public string FileName => _name.ToLowerInvariant() is "index" or "gallery" ? _name + "-notebook.html" : _name + ".html";

    public string Address => Uri.EscapeDataString(FileName);

    public string Title => Body.QuerySelector(".prose h1")?.TextContent ?? _name;

    /// <summary>The first paragraph, which states the notebook's question, as HTML for another page.</summary>
    public string Question => Body.QuerySelector(".prose > p")?.InnerHtml.Replace("<a href=\"#", $"<a href=\"{Address}#") ?? "";

    public IEnumerable<IElement> Sections => Body.QuerySelectorAll(".prose > h2[id]");

    public List<BookFigure> Figures { get; }

    /// <summary>Removes the mark from the end of a heading, and tells whether it was there.</summary>
    private static bool TakeOptionalMark(IElement? heading)
    {
        if (heading?.LastChild is not IText end) return false;
        if (!end.Data.EndsWith(OptionalMark, StringComparison.Ordinal)) return false;
        end.Data = end.Data[..^OptionalMark.Length];
        return true;
    }

    private void PointLinksAtPages()
    {
        foreach (var link in Body.QuerySelectorAll(".prose a[href]:not([href*=':'])"))
        {
            link.SetAttribute("href", link.GetAttribute("href")!.Replace(".ipynb", ".html", StringComparison.Ordinal));
        }
    }

    /// <summary>A figure keeps its name, since the gallery links to that.</summary>
    private void MakeHeadingIdsUnique()
    {
        var taken = Body.QuerySelectorAll(".exhibit").Select(figure => figure.Id).ToHashSet();
        foreach (var heading in Body.QuerySelectorAll(".prose > [id]"))
        {
            string stem = heading.Id!;
            for (int k = 2; !taken.Add(heading.Id); k++) heading.Id = $"{stem}-{k}";
        }
    }
}
