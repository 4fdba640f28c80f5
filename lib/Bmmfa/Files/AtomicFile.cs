using System.Diagnostics;
using System.Text;

namespace Bmmfa.Files;

/// <summary>
/// Writes beside the target and then renames, so that a crash or a full disk leaves the old file whole.
/// </summary>
internal static class AtomicFile
{
    /// <summary>Long enough for a reader or a virus scanner to finish. A viewer holds a file until it is closed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(10);

    /// <summary>Reads a file that another process may be replacing, which Windows allows only with this sharing.</summary>
    public static byte[] Read(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        return bytes.ToArray();
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes) => Write(path, stream => stream.Write(bytes));

    /// <param name="path">The file to replace. If it is a link, the link stays and its target is replaced.</param>
    /// <param name="write">Writes the new content.</param>
    /// <param name="holdsLock">
    /// Whether no one else can be writing this file. The draft then has a fixed name, so that one left by a killed
    /// process is replaced.
    /// </param>
    public static void Write(string path, Action<Stream> write, bool holdsLock = false)
    {
        string target = Target(path);
        string folder = Path.GetDirectoryName(target) ?? target;
        string stem = holdsLock ? Path.GetFileName(target) : Path.GetRandomFileName();
        string draft = Path.Combine(folder, $".{stem}.tmp");
        try
        {
            Directory.CreateDirectory(folder);
            if (holdsLock) File.Delete(draft);
            WriteDraft(draft, target, write);
            Replace(draft, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || IsTooLarge(error))
        {
            string cause = IsTooLarge(error)
                ? "it would be larger than this system allows."
                : error.Message.Replace(draft, path, StringComparison.Ordinal);
            throw new IOException($"{path} could not be written, and is as it was: {cause}", error);
        }
        finally
        {
            if (File.Exists(draft)) File.Delete(draft);
        }
    }

    /// <summary>The full path of the file, or of what it links to.</summary>
    public static string Target(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static void WriteDraft(string draft, string target, Action<Stream> write)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        write(stream);
        stream.Flush(flushToDisk: true);
    }

    /// <summary>Windows cannot replace a file that is open, so there this waits for it to be closed.</summary>
    private static void Replace(string draft, string target)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                File.Move(draft, target, overwrite: true);
                return;
            }
            catch (Exception error) when (OperatingSystem.IsWindows() && File.Exists(target))
            {
                if (waited.Elapsed > Patience)
                    throw new IOException("it is open or read-only. Close any program that shows it, and try again.", error);
                Thread.Sleep(Pause);
            }
        }
    }

    // This is how .NET reports a limit on the size of files (EFBIG).
    private static bool IsTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException { ParamName: "value", Source: "System.Private.CoreLib" };
}
