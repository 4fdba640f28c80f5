namespace Bmmfa.Cli;

/// <summary>A folder of notebooks with their setup.dib.</summary>
internal sealed record CourseFolder(string Folder)
{
    /// <summary>Looks in a folder and in its notebooks folder, and then in the same way in each parent.</summary>
    public static CourseFolder Find(string start)
    {
        for (string? folder = start; folder is not null; folder = Path.GetDirectoryName(folder))
            foreach (string candidate in (string[])[folder, Path.Combine(folder, "notebooks")])
                if (File.Exists(Path.Combine(candidate, "setup.dib"))) return new(candidate);
        throw new DirectoryNotFoundException("There is no course here: no notebooks/setup.dib was found. Go to the course's folder, or make one with 'bmmfa init DIR'.");
    }

    /// <summary>The notebooks whose names hold any of these parts, in order; all of them if there are no parts.</summary>
    public List<string> Select(string[] parts)
    {
        List<string> all = [.. Directory.GetFiles(Folder, "*.ipynb").Where(path => !Path.GetFileName(path).StartsWith('.')).Order(StringComparer.Ordinal)];
        Require.That(all.Count > 0, $"There are no notebooks in {Folder}.");
        bool Matches(string path, string part) => Path.GetFileName(path).Contains(Path.GetFileName(part), StringComparison.OrdinalIgnoreCase);
        foreach (string part in parts)
            Require.That(all.Exists(path => Matches(path, part)), $"No notebook matches '{part}'. The course has {string.Join(", ", all.Select(Path.GetFileNameWithoutExtension))}.");
        return parts.Length == 0 ? all : all.FindAll(path => parts.Any(part => Matches(path, part)));
    }
}
