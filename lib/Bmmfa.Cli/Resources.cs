using System.Reflection;

namespace Bmmfa.Cli;

/// <summary>The files that the build packs into the tool.</summary>
internal static class Resources
{
    private static readonly Assembly Own = typeof(Resources).Assembly;

    public static IReadOnlyList<string> LibraryNames { get; } = ["Bmmfa", "Bmmfa.Experiments", "Bmmfa.Notebooks"];

    /// <summary>The files below a folder, by their path within it.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Under(string folder) => Own.GetManifestResourceNames().Order(StringComparer.Ordinal)
        .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal)).Select(name => (name[(folder.Length + 1)..], Read(Own, name)));

    /// <summary>The tool's own copies of the libraries, with their XML docs.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> Libraries()
    {
        var names = LibraryNames.SelectMany(name => new[] { name + ".dll", name + ".xml" });
        var paths = names.Select(name => Path.Combine(AppContext.BaseDirectory, name)).Where(File.Exists);
        return paths.Select(path => (Path.GetFileName(path), File.ReadAllBytes(path)));
    }

    public static byte[] Read(string name) => Read(Own, name);

    public static byte[] Read(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
