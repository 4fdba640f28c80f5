using Bmmfa.Cli.Runner;
using Bmmfa.Experiments.Optima;
using Bmmfa.Files;

namespace Bmmfa.Cli.Setup;

/// <summary>The libraries that setup.dib loads, the solver that they need, and the folder's settings for VS Code.</summary>
internal static class LibraryStep
{
    public static IEnumerable<Finding> Examine(CourseFolder? course)
    {
        yield return Solver();
        if (course is null)
        {
            yield return Finding.Note("There is no course here.", "go to one, or make one with 'bmmfa init DIR'.");
            yield break;
        }
        yield return course.LibraryProject is { } project ? Built(course, project) : Copied(course);
        if (course.Root is { } root) yield return EditorSettings(Path.Combine(root, ".vscode", "settings.json"));
    }

    private static Finding Solver()
    {
        try
        {
            OrTools.Create("GLOP").Dispose();
            return Finding.Fine("The LP solver loads.");
        }
        catch (PlatformNotSupportedException error)
        {
            return new Finding(error.Message, IsProblem: true);
        }
    }

    /// <summary>In a checkout the libraries come from its source, which may differ from this tool's.</summary>
    private static Finding Built(CourseFolder course, string project)
    {
        string[] build = ["build", project, "--configuration", "Release", "--disable-build-servers"];
        string lib = Path.GetDirectoryName(Path.GetDirectoryName(project))!;
        bool IsCurrent(string name)
        {
            var copy = new FileInfo(Path.Combine(course.Libraries, name + ".dll"));
            return copy.Exists && copy.LastWriteTimeUtc >= LastEdit(Path.Combine(lib, name));
        }

        if (Resources.LibraryNames.All(IsCurrent)) return Finding.Fine($"The libraries in {course.Libraries} are built.");
        return Finding.Mendable(
            $"The libraries in {course.Libraries} are missing, or older than their source.",
            $"build {project}",
            cancellation => Dotnet.RunAsync(build, cancellation));
    }

    private static DateTime LastEdit(string project)
    {
        var folders = Directory.GetDirectories(project).Where(folder => Path.GetFileName(folder) is not ("bin" or "obj"));
        var nested = folders.SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories));
        return Directory.GetFiles(project, "*.cs").Concat(nested).Select(File.GetLastWriteTimeUtc).DefaultIfEmpty().Max();
    }

    private static Finding Copied(CourseFolder course)
    {
        var files = Resources.Libraries().Select(file => (Path: Path.Combine(course.Libraries, file.Path), file.Bytes));
        var stale = files.Where(file => !Resources.Holds(file.Path, file.Bytes)).ToList();
        if (stale.Count == 0) return Finding.Fine($"The libraries in {course.Libraries} are this tool's.");
        return Finding.Mendable(
            $"The libraries in {course.Libraries} are missing, or from another release.",
            "write this tool's libraries there (stop any running kernel first)",
            () => stale.ForEach(file => AtomicFile.Write(file.Path, file.Bytes)));
    }

    /// <summary>A settings file may hold comments and the reader's choices, so it is never rewritten.</summary>
    private static Finding EditorSettings(string path)
    {
        const string Setting = "editor.unicodeHighlight.ambiguousCharacters";
        const string Fault = "VS Code will draw yellow boxes round Greek letters and primes";
        if (!File.Exists(path))
        {
            byte[] settings = Resources.Read("course/.vscode/settings.json");
            return Finding.Mendable($"{Fault}.", $"write {path}", () => AtomicFile.Write(path, settings));
        }
        return File.ReadAllText(path).Contains(Setting, StringComparison.Ordinal)
            ? Finding.Fine($"{path} settles how Greek letters are shown.")
            : Finding.Note($"{Fault}.", $"add \"{Setting}\": false to {path}.");
    }
}
