namespace Bmmfa.Tests;

/// <summary>A base for tests that write files: each test has a temporary folder.</summary>
public abstract class Sandbox : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("bmmfa test ").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(params string[] parts) => Path.Combine([Folder, .. parts]);

    protected string Write(string text, string name = "table.csv")
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
