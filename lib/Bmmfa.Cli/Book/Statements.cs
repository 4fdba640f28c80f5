using System.Text.RegularExpressions;
using AngleSharp.Dom;

namespace Bmmfa.Cli.Book;

/// <summary>
/// Links each mention of a result to its statement: the first quotation in the course that opens with the result's
/// name in bold, as in <c>&gt; **Theorem 2.** …</c>.
/// </summary>
internal static partial class Statements
{
    private const string Kinds = "Theorem|Lemma|Claim|Remark|Proposition|Section|Appendix";
    private const string Number = @"(?<number>\d+(?:\.\d+)?|[A-Z])\b";
    private const string Between = @"(?:,\s|,?\sand\s|\sto\s|–)";
    private const string Running = ".prose, figcaption, [data-check]";
    private const string Unlinkable = "a, code, pre, .math, h1, h2, h3, h4, summary, script, style, svg, .statement-name";

    public static void Link(List<Chapter> chapters, IElement frontPage)
    {
        var addresses = new Dictionary<string, string>();
        foreach (var chapter in chapters) Anchor(chapter, addresses);
        foreach (var body in chapters.Select(chapter => chapter.Body).Append(frontPage))
        {
            foreach (var text in body.Descendants<IText>().Where(IsRunningText).ToList()) Link(text, addresses);
        }
    }

    private static void Anchor(Chapter chapter, Dictionary<string, string> addresses)
    {
        foreach (var name in chapter.Body.QuerySelectorAll(".prose blockquote > p > strong:first-child"))
        {
            var stated = Mention().Match(name.TextContent);
            bool opensTheQuotation = name.PreviousSibling is null && stated is { Success: true, Index: 0 };
            if (!opensTheQuotation) continue;
            string id = IdOf(stated, stated.Groups["number"].Captures[0]);
            if (!addresses.TryAdd(id, $"{chapter.Address}#state-{id}")) continue;
            name.ClassList.Add("statement-name");
            name.ParentElement!.Id = $"state-{id}";
        }
    }

    private static bool IsRunningText(IText text) =>
        Mention().IsMatch(text.Data)
        && text.ParentElement?.Closest(Running) is not null
        && text.ParentElement.Closest(Unlinkable) is null;

    /// <summary>In "Lemmas 3 and 4", the first link takes the word too, and each later one only its number.</summary>
    private static void Link(IText text, Dictionary<string, string> addresses)
    {
        var pieces = new List<INode>();
        int done = 0;
        foreach (Match mention in Mention().Matches(text.Data))
        {
            foreach (var (k, number) in mention.Groups["number"].Captures.Index())
            {
                if (!addresses.TryGetValue(IdOf(mention, number), out string? address)) continue;
                int start = k == 0 ? mention.Index : number.Index;
                var link = text.Owner!.CreateElement("a");
                link.ClassName = "result";
                link.SetAttribute("href", address);
                link.TextContent = text.Data[start..(number.Index + number.Length)];
                pieces.AddRange([text.Owner.CreateTextNode(text.Data[done..start]), link]);
                done = number.Index + number.Length;
            }
        }
        text.Before([.. pieces]);
        text.Data = text.Data[done..];
    }

    private static string IdOf(Match mention, Capture number) =>
        $"{mention.Groups["kind"].Value}-{number.Value}".ToLowerInvariant();

    [GeneratedRegex($@"\b(?<kind>{Kinds})(?:\s{Number}|s\s{Number}(?:{Between}{Number})*)")]
    private static partial Regex Mention();
}
