using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Bmmfa.Cli.Runner;

/// <summary>The <c>details</c> elements of a Markdown cell, in which solutions are folded.</summary>
internal static partial class Folds
{
    private const RegexOptions Loosely =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Multiline;

    private static readonly MarkdownPipeline Exact = new MarkdownPipelineBuilder().UsePreciseSourceLocation().Build();

    /// <summary>The C# blocks that lie in folds.</summary>
    public static IEnumerable<string> CodeIn(string text)
    {
        var folds = In(Masked(text));
        return CSharpBlock().Matches(text)
            .Where(block => folds.Exists(fold => fold.Start.Value < block.Index && block.Index < fold.End.Value))
            .Select(block => block.Groups["code"].Value);
    }

    /// <summary>
    /// Removes each fold whose summary speaks of a solution or an answer. After a marking cell, any fold but a hint is
    /// the solution, whatever it is called.
    /// </summary>
    public static string WithoutSolutions(string text, bool followsMarking)
    {
        string masked = Masked(text);
        foreach (var fold in In(masked))
        {
            string summary = Markup().Replace(Summary().Match(text[fold]).Groups["text"].Value, "");
            bool isHint = summary.Contains("hint", StringComparison.OrdinalIgnoreCase);
            if (!SolutionWord().IsMatch(summary) && (isHint || !followsMarking)) continue;
            return WithoutSolutions(text[..fold.Start] + text[fold.End..].TrimStart(), followsMarking);
        }
        return text;
    }

    /// <summary>
    /// Whether text still announces a solution: by a fold that never closes, another kind, or a heading.
    /// </summary>
    public static bool HasSolution(string text, bool isCode) => isCode
        ? SolutionSummary().IsMatch(text)
        : SolutionSummary().IsMatch(Masked(text)) || OtherFold().IsMatch(text) || Heading().IsMatch(Masked(text));

    /// <summary>The closed folds, each before those inside it.</summary>
    private static List<Range> In(string masked)
    {
        var open = new Stack<int>();
        var folds = new List<Range>();
        foreach (Match tag in Tag().Matches(masked))
        {
            if (tag.Value[1] != '/') open.Push(tag.Index);
            else if (open.TryPop(out int start)) folds.Add(start..(tag.Index + tag.Length));
        }
        return [.. folds.OrderBy(fold => fold.Start.Value)];
    }

    /// <summary>The text with its quoted code blanked, since a tag in there opens and closes nothing.</summary>
    private static string Masked(string text)
    {
        char[] masked = text.ToCharArray();
        var quoted = Markdown.Parse(text, Exact).Descendants()
            .Where(node => node is CodeInline or FencedCodeBlock { ClosingFencedCharCount: > 0 });
        foreach (var node in quoted) masked.AsSpan(node.Span.Start, node.Span.Length).Fill(' ');
        return new string(masked);
    }

    [GeneratedRegex(@"</?details\b[^>]*>", Loosely)]
    private static partial Regex Tag();

    [GeneratedRegex(@"\A<[^>]*>((?!<details)[\s\S])*?<summary\b[^>]*>(?<text>[\s\S]*?)(</summary|\z)", Loosely)]
    private static partial Regex Summary();

    [GeneratedRegex("<[^>]*>|[_*]")]
    private static partial Regex Markup();

    [GeneratedRegex(@"\b(solution|answer)", Loosely)]
    private static partial Regex SolutionWord();

    [GeneratedRegex(@"<summary\b((?!</summary)[\s\S])*?(?<![a-z])(solution|answer)", Loosely)]
    private static partial Regex SolutionSummary();

    // The folds of MyST, Quarto, MkDocs and Obsidian.
    [GeneratedRegex(@"^[ >]*(:::|```+\{|\?\?\?|!!!|\[!).*\bsolution", Loosely)]
    private static partial Regex OtherFold();

    // "Solution 2" and "Solution to the last exercise" announce one, and "Solution concepts" does not.
    [GeneratedRegex(
        @"^[ >]*(#+|\*\*|<(b|strong|h\d|details)\b[^>]*>)[\W_]*solutions?\b(?! +(?!to |of |for )[a-z])", Loosely)]
    private static partial Regex Heading();

    [GeneratedRegex(@"^```csharp *\n(?<code>[\s\S]*?)^```", Loosely)]
    private static partial Regex CSharpBlock();
}
