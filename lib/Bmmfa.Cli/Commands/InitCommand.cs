using System.CommandLine;
using Bmmfa.Cli.Runner;
using Bmmfa.Files;
using Bmmfa.Model;

namespace Bmmfa.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The folder to write into. Files that are already there are kept.",
        };
        var noSolutions = new Option<bool>("--no-solutions") { Description = "Leave the solutions out, for a class." };
        var command = new Command("init", "Write a working copy of the course.") { folder, noSolutions };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(folder), parsed.GetValue(noSolutions), terminal));
        return command;
    }

    private static void Run(string folder, bool omitsSolutions, Terminal terminal)
    {
        bool canBeAFolder = folder.Length > 0 && !File.Exists(folder);
        Require.That(canBeAFolder, $"'{folder}' is not a folder's name. Name a new or an existing folder.");
        Require.That(
            Resources.HasCourse(AppContext.BaseDirectory),
            $"This bmmfa came with a hand-out, and has no course to copy. Copy the hand-out's folder instead.");
        int written = 0;
        var kept = new List<string>();
        foreach (var (relative, bytes) in Files(omitsSolutions))
        {
            var target = new FileInfo(Path.Combine(folder, relative));
            if (Path.Exists(target.FullName) || target.LinkTarget is not null)
            {
                kept.Add(relative);
                continue;
            }
            AtomicFile.Write(target.FullName, bytes);
            written++;
        }
        string others = kept.Count == 0 ? "" : $", and kept the {kept.Count} that were already there";
        terminal.Out.WriteLine($"Wrote {Terminal.Counted(written, "file")} to {folder}{others}.");
        terminal.Out.WriteLine("On any machine, run 'dotnet run --project tool -- setup' in that folder to get ready.");
        if (omitsSolutions && kept.Exists(IsNotebook))
        {
            terminal.Tell("The notebooks that were already there keep their solutions. For a class, use a new folder.");
        }
    }

    /// <summary>All are made before any is written, so that a refusal leaves no half of a hand-out.</summary>
    private static List<(string Path, byte[] Bytes)> Files(bool omitsSolutions)
    {
        List<(string Path, byte[] Bytes)> files = [.. Resources.Under("course")];
        foreach (var (source, bytes) in Resources.Notebooks())
        {
            string path = $"notebooks/{Path.GetFileName(source)}";
            files.Add((path, omitsSolutions ? WithoutSolutions(path, bytes) : bytes));
        }
        string libraries = $"notebooks/{CourseFolder.LibraryFolder}";
        files.AddRange(Resources.Libraries().Select(file => ($"{libraries}/{file.Path}", file.Bytes)));

        // The tool has copies of its own, since a later release's set-up replaces those of the notebooks.
        files.AddRange(Resources.Assemblies().Select(file => ($"tool/{file.Path}", file.Bytes)));
        return files;
    }

    private static bool IsNotebook(string path) => path.EndsWith(".ipynb", StringComparison.Ordinal);

    private static byte[] WithoutSolutions(string path, byte[] bytes)
    {
        var notebook = Notebook.Parse(path, bytes);
        notebook.RemoveSolutions();
        return notebook.ToBytes();
    }
}
