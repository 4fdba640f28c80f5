namespace Bmmfa.Files;

/// <summary>Writes several files, so that one that cannot be written costs only itself.</summary>
internal sealed class FileBatch
{
    /// <summary>A line for each file that could not be written.</summary>
    public List<string> Failures { get; } = [];

    public void Write(string path, string text) => Try(() => AtomicFile.Write(path, text));

    public void Write(string path, byte[] bytes) => Try(() => AtomicFile.Write(path, bytes));

    /// <summary>Runs code that writes a file, or a batch of its own.</summary>
    public void Try(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Failures.AddRange(error.Message.Split('\n'));
        }
    }

    public void ThrowIfAnyFailed()
    {
        if (Failures.Count > 0) throw new IOException(string.Join('\n', Failures));
    }
}
