using System.Reflection;

namespace Bmmfa.Cli;

/// <summary>The files that the build packs into the tool, or puts beside it.</summary>
internal static class Resources
{
    public const string ToolName = "Bmmfa.Cli";

    /// <summary>The notebooks hold solutions, so they lie beside the tool's assembly, which is handed out.</summary>
    private const string NotebookFolder = "lessons";

    private static readonly Assembly Own = typeof(Resources).Assembly;

    public static IReadOnlyList<string> LibraryNames { get; } = ["Bmmfa", "Bmmfa.Experiments", "Bmmfa.Notebooks"];

    /// <summary>The packed files below a folder, by their path within it.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Under(string folder) => Own.GetManifestResourceNames()
        .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Select(name => (name[(folder.Length + 1)..], Read(name)));

    /// <summary>The tool's own copies of the libraries, with their XML docs.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Libraries() =>
        Beside(LibraryNames.SelectMany(name => new[] { name + ".dll", name + ".xml" }));

    /// <summary>The libraries and the tool itself, which run on any platform.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Assemblies() =>
        Libraries().Concat(Beside([ToolName + ".dll"]));

    /// <summary>Whether the tool in a folder has the notebooks. One that came with a hand-out does not.</summary>
    public static bool HasCourse(string toolFolder) => Directory.Exists(Path.Combine(toolFolder, NotebookFolder));

    /// <summary>The course's notebooks, by their path from the tool's folder.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Notebooks()
    {
        if (!HasCourse(AppContext.BaseDirectory)) return [];
        string[] paths = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, NotebookFolder), "*.ipynb");
        return Beside(paths.Select(path => $"{NotebookFolder}/{Path.GetFileName(path)}"));
    }

    public static bool Holds(string path, byte[] bytes) =>
        File.Exists(path) && File.ReadAllBytes(path).SequenceEqual(bytes);

    public static byte[] Read(string name) => Read(Own, name);

    public static byte[] Read(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static IEnumerable<(string Path, byte[] Bytes)> Beside(IEnumerable<string> names) =>
        from name in names
        let path = Path.Combine(AppContext.BaseDirectory, name)
        where File.Exists(path)
        select (name, File.ReadAllBytes(path));
}
