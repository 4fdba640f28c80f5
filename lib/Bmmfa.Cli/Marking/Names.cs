using System.Runtime.CompilerServices;
using Bmmfa.Cli.Runner;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Bmmfa.Cli.Marking;

/// <summary>
/// The names that a part of a cell declares, uses and changes. They are read from its syntax alone, since a student's
/// code need not compile. A name after a dot may be an extension method, so it counts too, with its dot.
/// </summary>
internal sealed class Names
{
    private static readonly ConditionalWeakTable<CodePart, Names> Known = [];
    private static readonly string[] Showing = ["Check", "Say", "Console", "display"];

    private readonly SyntaxNode _root;

    private Names(SyntaxNode root)
    {
        _root = root;
        var declared = root.DescendantNodesAndSelf().Where(node => NameOf(node).Text.Length > 0).ToList();
        var scopes = declared.ToLookup(node => NameOf(node).ValueText, ScopeOf);

        // In "Weights Weights", the field does not hide the type.
        bool IsLocal(SimpleNameSyntax name) => !SyntaxFacts.IsInTypeOnlyContext(name)
            && scopes[name.Identifier.ValueText].Any(scope => scope?.Span.Contains(name.Span) == true);

        Declarations = [.. declared.Where(node => ScopeOf(node) is null).Select(NameOf)];
        var mentioned = root.DescendantNodes().OfType<SimpleNameSyntax>().Where(name => !IsLabel(name));
        References = [.. mentioned.Where(name => IsMember(name) || !IsLocal(name))];
        Declares = [.. Declarations.Select(name => name.ValueText)];
        if (Method?.ParameterList.Parameters is [var first, ..] && first.Modifiers.Any(SyntaxKind.ThisKeyword))
        {
            Declares.Add("." + Method.Identifier.ValueText);
        }
        Uses = [.. References.Select(TextOf)];
        var targets = root.DescendantNodes().Select(TargetOf).OfType<SyntaxNode>().Select(target => target.SpanStart);
        Writes = [.. References.IntersectBy(targets, name => name.SpanStart).Select(TextOf)];
    }

    public List<SyntaxToken> Declarations { get; }

    public List<SimpleNameSyntax> References { get; }

    public HashSet<string> Declares { get; }

    public HashSet<string> Uses { get; }

    /// <summary>The names that it assigns to, whole or in part.</summary>
    public HashSet<string> Writes { get; }

    public MethodDeclarationSyntax? Method => _root as MethodDeclarationSyntax;

    /// <summary>Whether it declares something that is left for the student to write.</summary>
    public bool IsStub =>
        Declares.Count > 0 && Uses.Any(name => name.TrimStart('.') == nameof(NotImplementedException));

    public IEnumerable<string> Variables => _root is FieldDeclarationSyntax or GlobalStatementSyntax ? Declares : [];

    /// <summary>What a later declaration must share in order to replace this one, and not overload it.</summary>
    public string Signature => string.Join(',', Method?.ParameterList.Parameters.Select(each => each.Type) ?? []);

    public static Names Of(CodePart part) => Known.GetValue(part, _ => new Names(part.Node));

    public static string TextOf(SimpleNameSyntax name) => (IsMember(name) ? "." : "") + name.Identifier.ValueText;

    /// <summary>
    /// Whether this is a statement that may change one of these variables, itself or by one of these functions. It
    /// errs towards yes, except for statements that only show something.
    /// </summary>
    public bool MayChange(HashSet<string> variables, IEnumerable<Names> functions)
    {
        if (_root is not GlobalStatementSyntax { Statement: var statement }) return false;
        if (Writes.Overlaps(variables)) return true;

        // A cell's last expression is there to be shown, though it may be a call on a variable.
        if (statement is ExpressionStatementSyntax { SemicolonToken.Text: "" } last)
        {
            return last.Expression is InvocationExpressionSyntax && variables.Contains(last.GetFirstToken().Text);
        }
        var steps = statement.DescendantNodesAndSelf().OfType<ExpressionStatementSyntax>();
        if (steps.All(step => Showing.Contains(step.GetFirstToken().Text))) return false;
        var called = functions.Where(other => $"{other.Method?.ReturnType}" == "void" && Uses.Overlaps(other.Declares));
        return called.Append(this).Any(code => code.Uses.Overlaps(variables));
    }

    private static bool IsMember(SimpleNameSyntax name) => name.GetFirstToken().GetPreviousToken().Text == ".";

    /// <summary>Whether it names an argument, or a property that an initialiser sets.</summary>
    private static bool IsLabel(SimpleNameSyntax name) => name.Parent is NameColonSyntax or NameEqualsSyntax
        || (name.Parent is AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } set && set.Left == name);

    private static ExpressionSyntax? TargetOf(SyntaxNode node) => node switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left,
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => step.Operand,
        PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } step => step.Operand,
        ArgumentSyntax { RefKindKeyword.Text: "ref" or "out" } argument => argument.Expression,
        ArgumentSyntax { Parent.Parent: AssignmentExpressionSyntax tuple } part when tuple.Left == part.Parent =>
            part.Parent is TupleExpressionSyntax ? part.Expression : null,
        _ => null,
    };

    private static SyntaxToken NameOf(SyntaxNode node) => node switch
    {
        VariableDeclaratorSyntax variable => variable.Identifier,
        SingleVariableDesignationSyntax variable => variable.Identifier,
        ForEachStatementSyntax loop => loop.Identifier,
        FromClauseSyntax query => query.Identifier,
        LetClauseSyntax query => query.Identifier,
        ParameterSyntax parameter => parameter.Identifier,
        MethodDeclarationSyntax function => function.Identifier,
        LocalFunctionStatementSyntax function => function.Identifier,
        PropertyDeclarationSyntax property => property.Identifier,
        BaseTypeDeclarationSyntax type => type.Identifier,
        DelegateDeclarationSyntax type => type.Identifier,
        _ => default,
    };

    /// <summary>Where a declared name can be seen, or null if later cells see it too.</summary>
    private static SyntaxNode? ScopeOf(SyntaxNode declaration) => declaration is ForEachStatementSyntax
        ? declaration
        : declaration.Ancestors().FirstOrDefault(node =>
            node is BlockSyntax or ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax
                or UsingStatementSyntax or SwitchStatementSyntax or SwitchExpressionArmSyntax or QueryExpressionSyntax
                or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax
                or (MemberDeclarationSyntax and not (FieldDeclarationSyntax or GlobalStatementSyntax)));
}
