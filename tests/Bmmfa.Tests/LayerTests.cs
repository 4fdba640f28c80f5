using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Bmmfa.Tests;

/// <summary>
/// Holds the structure that docs/architecture.md draws. The compiler says what each name in the source means, since a
/// public type is used with no <c>using</c> line. Links in comments do not count.
/// </summary>
public class LayerTests
{
    /// <summary>
    /// Each project's layers, from the top down. A part is a folder with its sub-folders, or a file outside any.
    /// It may use the layers beneath it, but not its neighbours, unless a + joins them.
    /// </summary>
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Bmmfa"] =
        [
            "Policies.cs",
            "Live  FastPaths  Theory  Adversaries",
            "Algorithms",
            "Model+Environments+Matroids",
            "Numerics  Files",
        ],
        ["Bmmfa.Experiments"] =
        [
            "Simulations  Rentals",
            "Optima",
            "Tables",
        ],
        ["Bmmfa.Notebooks"] =
        [
            "Sliders  Replays",
            "Course.cs  Widgets",
            "Interactive",
            "Figures+Display",
        ],
        ["Bmmfa.Cli"] =
        [
            "Program.cs",
            "Tool.cs",
            "Live  UnknownOptions.cs",
            "Commands",
            "Book  Marking  Setup  Sheets",
            "Runner",
            "Terminal.cs  ExitCode.cs  Resources.cs",
        ],
    };

    /// <summary>The few files that reach up, and why.</summary>
    private static readonly (string File, string Part)[] Exceptions =
    [
        // A policy carries its twin with it, so a simulation need not know which policies have one.
        ("Model/Policy.cs", "FastPaths"),

        // A figure records the seed and the effort of the course's run.
        ("Figures/FigureFiles.cs", "Course.cs"),
        ("Figures/Layout/Scene.cs", "Course.cs"),
    ];

    public static TheoryData<string> Projects => [.. Layers.Keys];

    [Theory, MemberData(nameof(Projects))]
    public void EachPart_UsesOnlyTheLayersBeneathIt(string project)
    {
        var places = (
            from layer in Layers[project].Index()
            from joined in layer.Item.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            from part in joined.Split('+')
            select (part, (Depth: layer.Index, Group: joined))).ToDictionary();
        var sources = Sources(project);
        Assert.Equal(places.Keys.Order(), sources.Select(PartOf).Distinct().Order());

        var uses = Uses(project, sources).ToList();
        Assert.NotEmpty(uses);
        string[] upward = [..
            from use in uses
            let user = places[PartOf(use.File)]
            let used = places[PartOf(use.DeclaredIn)]
            where used.Depth <= user.Depth && used.Group != user.Group
            where !Exceptions.Contains((use.File.FilePath, PartOf(use.DeclaredIn)))
            select $"{use.File.FilePath} uses {use.Name} in {PartOf(use.DeclaredIn)}, which is not beneath it."];
        Assert.True(upward.Length == 0, string.Join('\n', upward.Distinct()));
    }

    [Theory, MemberData(nameof(Projects))]
    public void InternalTypes_TakeTheirFoldersNamespace_AndPublicOnesTheProjects(string project)
    {
        foreach (var source in Sources(project))
            foreach (var space in source.GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>())
                foreach (var type in space.Members)
                {
                    string[] folders = type.Modifiers.Any(SyntaxKind.PublicKeyword) ? [] : source.FilePath.Split('/')[..^1];
                    string expected = string.Join('.', [project, .. folders]);
                    Assert.True(space.Name.ToString() == expected, $"{source.FilePath} has a type that belongs in {expected}.");
                }
    }

    private static string PartOf(SyntaxTree source) => source.FilePath.Split('/')[0];

    private static SyntaxTree[] Sources(string project)
    {
        string folder = Repository.PathOf("lib", project);
        return [..
            from path in Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            let name = Path.GetRelativePath(folder, path).Replace('\\', '/')
            where name.Split('/')[0] is not ("bin" or "obj")
            select CSharpSyntaxTree.ParseText(File.ReadAllText(path), new(LanguageVersion.Preview), name)];
    }

    /// <summary>Each use of one of the project's own types, or of a member of one.</summary>
    private static IEnumerable<(SyntaxTree File, string Name, SyntaxTree DeclaredIn)> Uses(string project, SyntaxTree[] sources)
    {
        string[] imported = ["System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Threading", "System.Threading.Tasks"];
        var usings = CSharpSyntaxTree.ParseText(
            string.Concat(imported.Select(name => $"global using {name};")), new(LanguageVersion.Preview));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != project)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(project, [.. sources, usings], references);
        return
            from source in sources
            let model = compilation.GetSemanticModel(source)
            from name in source.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol) && symbol.ContainingType is not ({ IsTupleType: true } or { IsAnonymousType: true })
            where symbol is not ITypeSymbol { IsTupleType: true } && symbol.Locations is [{ IsInSource: true }, ..]
            select (source, symbol.Name, symbol.Locations[0].SourceTree!);
    }
}
