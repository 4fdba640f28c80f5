using System.Reflection;

namespace Bmmfa.Cli;

/// <summary>The files that the build packs into the tool.</summary>
internal static class Resources
{
    private static readonly Assembly Own = typeof(Resources).Assembly;

    /// <summary>The files below a folder, by their path within it.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Under(string folder) => Own.GetManifestResourceNames().Order(StringComparer.Ordinal)
        .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal)).Select(name => (name[(folder.Length + 1)..], Read(Own, name)));

    public static byte[] Read(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
