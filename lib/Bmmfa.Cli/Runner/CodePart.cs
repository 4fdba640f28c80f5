using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Bmmfa.Cli.Runner;

/// <summary>One declaration, statement or <c>using</c> line at the top level of a cell.</summary>
internal sealed partial class CodePart(SyntaxNode node, int cell)
{
    /// <summary>The function that marks an exercise.</summary>
    public const string Marker = nameof(Notebooks.Course.Exercise);

    private static readonly CSharpParseOptions Script = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    public SyntaxNode Node => node;

    /// <summary>The number of its cell.</summary>
    public int Cell => cell;

    /// <summary>The line of its cell on which it begins, counting from 1.</summary>
    public int Line => node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;

    /// <summary>Its code without comments or layout, by which two copies are known to be the same.</summary>
    public string Tokens => field ??= string.Join(' ', node.DescendantTokens().Select(token => token.Text));

    /// <summary>The name of the exercise that it marks, or null. A computed name is given as it is written.</summary>
    public string? Exercise => HasLiteralName ? NameArgument!.GetFirstToken().ValueText : NameArgument?.ToString();

    public bool HasLiteralName => NameArgument is LiteralExpressionSyntax;

    private ExpressionSyntax? NameArgument => node is not GlobalStatementSyntax ? null : (
        from call in node.DescendantNodes().OfType<InvocationExpressionSyntax>()
        where call.Expression.GetLastToken().Text == Marker && call.ArgumentList.Arguments.Count == 2
        select call.ArgumentList.Arguments[0].Expression).FirstOrDefault();

    /// <summary>The parts of a cell's C#. Lines such as <c>#!import</c> and <c>#r</c> belong to none.</summary>
    public static List<CodePart> Split(string source, int cell)
    {
        string code = NotCSharp().Replace(source, lines => new string('\n', lines.ValueSpan.Count('\n')));
        var root = CSharpSyntaxTree.ParseText(code, Script).GetRoot();
        return [.. root.ChildNodes().Select(node => new CodePart(node, cell))];
    }

    // Another language's text, up to the next switch to C#; or one line that is meant for the kernel.
    [GeneratedRegex(@"^#!(markdown|md|html|value)\b[\s\S]*?(?=^#!c|\z)|^[ \t]*#(!|r\b|i\b).*", RegexOptions.Multiline)]
    private static partial Regex NotCSharp();
}
