using System.IO.Compression;

namespace Bmmfa.Cli.Setup;

/// <summary>
/// The running tool as a NuGet package. No package of it is published, and 'dotnet pack' would need its source.
/// </summary>
internal static class ToolPackage
{
    public const string Id = Resources.ToolName;

    private const string Tools = "tools/net10.0/any/";

    public static string Version { get; } = typeof(ToolPackage).Assembly.GetName().Version!.ToString(3);

    /// <summary>Writes the package, and returns the path of a NuGet configuration that has no other source.</summary>
    public static string WriteFeed(string folder)
    {
        using var package = ZipFile.Open(Path.Combine(folder, $"{Id}.{Version}.nupkg"), ZipArchiveMode.Create);
        void Add(string name, string text)
        {
            using var writer = new StreamWriter(package.CreateEntry(name).Open());
            writer.Write(text);
        }

        Add($"{Id}.nuspec", $"""
            <package><metadata>
              <id>{Id}</id><version>{Version}</version><authors>bmmfa</authors><description>bmmfa</description>
              <packageTypes><packageType name="DotnetTool" /></packageTypes>
            </metadata></package>
            """);
        Add(Tools + "DotnetToolSettings.xml", $"""
            <DotNetCliTool Version="1">
              <Commands><Command Name="bmmfa" EntryPoint="{Id}.dll" Runner="dotnet" /></Commands>
            </DotNetCliTool>
            """);
        foreach (string name in NeededFiles())
        {
            string path = Path.Combine(AppContext.BaseDirectory, name);
            package.CreateEntryFromFile(path, Tools + name, CompressionLevel.Fastest);
        }
        string configuration = Path.Combine(folder, "nuget.config");
        File.WriteAllText(configuration, """
            <configuration><packageSources><add key="bmmfa" value="." /></packageSources></configuration>
            """);
        return configuration;
    }

    /// <summary>A build's folder may also hold other platforms' native code, and other builds.</summary>
    private static IEnumerable<string> NeededFiles()
    {
        string own = AppContext.BaseDirectory;
        string[] assemblies = HostList("TRUSTED_PLATFORM_ASSEMBLIES");
        var native = HostList("NATIVE_DLL_SEARCH_DIRECTORIES").Where(Directory.Exists).SelectMany(Directory.GetFiles);
        return Directory.GetFiles(own).Concat(assemblies).Concat(native)
            .Where(path => path.StartsWith(own, StringComparison.Ordinal))
            .Select(path => path[own.Length..].Replace('\\', '/'))
            .Union(Resources.Notebooks().Select(file => file.Path))
            .Except(["DotnetToolSettings.xml"]);
    }

    /// <summary>The paths that .NET chose for this platform when it started the tool.</summary>
    private static string[] HostList(string name) => $"{AppContext.GetData(name)}".Split(Path.PathSeparator);
}
