using System.CommandLine;

namespace Bmmfa.Cli;

internal static class InitCommand
{
    private static readonly string[] Libraries = ["Bmmfa", "Bmmfa.Experiments", "Bmmfa.Notebooks"];

    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "The folder to write into. Files that are already there are kept." };
        var command = new Command("init", "Write a working copy of the course.") { folder };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(folder), terminal));
        return command;
    }

    private static void Run(string folder, Terminal terminal)
    {
        Require.That(folder.Length > 0 && !File.Exists(folder), $"'{folder}' is not a folder's name. Name a new or an existing folder.");
        var libraries = Libraries.SelectMany(name => new[] { name + ".dll", name + ".xml" }).Where(file => File.Exists(Path.Combine(AppContext.BaseDirectory, file)))
            .Select(file => (Path: "notebooks/.bmmfa/" + file, Bytes: File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, file))));
        int written = 0, kept = 0;
        foreach (var (relative, bytes) in Resources.Under("course").Concat(libraries))
        {
            var target = new FileInfo(Path.Combine(folder, relative));
            if (Path.Exists(target.FullName) || target.LinkTarget is not null) kept++;
            else
            {
                AtomicFile.Write(target.FullName, bytes);
                written++;
            }
        }
        terminal.Out.WriteLine($"Wrote {written} {(written == 1 ? "file" : "files")} to {folder}{(kept == 0 ? "" : $", and kept the {kept} that were already there")}.");
        terminal.Out.WriteLine("Open that folder in VS Code, or run 'bmmfa notebooks' in it.");
    }
}
