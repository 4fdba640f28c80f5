using System.Text.Json;
using Bmmfa.Cli.Runner;
using Bmmfa.Files;
using Bmmfa.Model;
using Microsoft.DotNet.Interactive.Documents;

namespace Bmmfa.Cli.Marking;

/// <summary>What one student handed in, sorted by what each file holds, whatever it is called.</summary>
internal sealed class Student(string name, List<string> files)
{
    private static readonly EnumerationOptions Visible = new() { IgnoreInaccessible = false };
    private static readonly EnumerationOptions Deep = new() { RecurseSubdirectories = true, MaxRecursionDepth = 8 };

    private readonly List<(Lesson Lesson, Notebook Copy)> _copies = [];
    private readonly List<(Lesson? Lesson, string Message)> _unread = [];

    public static Mark NoCopy { get; } = new(Mark.Missing, "No copy of this notebook was handed in.");

    public string Name => name;

    public List<string> Warnings { get; } = [];

    /// <summary>A student for each sub-folder or notebook, in the order of their names.</summary>
    public static List<Student> AllIn(string folder, Action<string> warn)
    {
        Require.That(Directory.Exists(folder), $"There is no folder '{folder}'. Name the folder of handed-in work.");
        var files = Directory.GetFiles(folder, "*", Visible).ToLookup(IsNotebook);
        foreach (string other in files[false]) warn($"{other} is passed over: it is not an .ipynb or a .dib file.");

        // A zip file that was made on a Mac unpacks with a folder of its own.
        var folders = Directory.GetDirectories(folder, "*", Visible)
            .Where(path => Path.GetFileName(path) != "__MACOSX");
        var entries = folders.Select(path => (Name: Path.GetFileName(path), Files: Directory.GetFiles(path, "*", Deep)))
            .Concat(files[true].Select(path => (Name: Path.GetFileNameWithoutExtension(path), Files: new[] { path })));
        return
        [
            .. from entry in entries.OrderBy(entry => entry.Name, StringComparer.Ordinal)
               group entry.Files by entry.Name into own
               let notebooks = own.SelectMany(paths => paths).Where(IsNotebook).Order(StringComparer.Ordinal)
               select new Student(own.Key, [.. notebooks]),
        ];
    }

    /// <summary>Reads the files, and finds which of the course's notebooks each is a copy of.</summary>
    public void Sort(List<Lesson> course, List<Lesson> chosen)
    {
        foreach (string path in files)
        {
            var namesake = course.Find(lesson => lesson.Notebook.Name == Path.GetFileNameWithoutExtension(path));
            try
            {
                var copy = Read(path);
                var lesson = Original(copy, course, chosen, namesake);
                if (lesson is null) Warnings.Add($"{path} is passed over: it is like no notebook of the course.");
                else _copies.Add((lesson, copy));
            }
            catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
            {
                _unread.Add((namesake, error.Message));
                Warnings.Add(error.Message);
            }
        }
    }

    public bool HasCopyOf(Lesson lesson) => _copies.Exists(copy => copy.Lesson == lesson);

    /// <summary>The answers in the copy that has most of them, or null if there is no copy.</summary>
    public Answers? AnswersTo(Lesson lesson)
    {
        var copies = (
            from copy in _copies
            where copy.Lesson == lesson
            let answers = new Answers(lesson, copy.Copy)
            let blanks = lesson.Exercises.Count(answers.IsUntouched)
            let depth = copy.Copy.FilePath.Count(Path.DirectorySeparatorChar.Equals)
            orderby blanks, copy.Copy.Name != lesson.Notebook.Name, depth
            select (answers, blanks, copy.Copy.FilePath)).ToList();
        string CodeOf(Answers answers) =>
            string.Concat(lesson.Exercises.SelectMany(answers.To).Select(part => part.Tokens));
        var begun = copies.Where(copy => copy.blanks < lesson.Exercises.Count);
        if (begun.DistinctBy(copy => CodeOf(copy.answers)).Count() > 1)
        {
            Warnings.Add($"{Name} has several copies of {lesson.Notebook.Name}. Only {copies[0].FilePath} is marked.");
        }
        return copies.FirstOrDefault().answers;
    }

    /// <summary>
    /// The mark for each exercise of a lesson that has no copy. A damaged file may have been that copy, if it has the
    /// lesson's name, or has no lesson's name and this one is due.
    /// </summary>
    public Mark WithoutCopyOf(Lesson lesson, bool isDue)
    {
        string? damage = _unread.Find(file => file.Lesson == lesson || (file.Lesson is null && isDue)).Message;
        return damage is null ? NoCopy : new(Mark.Error, damage);
    }

    private static bool IsNotebook(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".IPYNB" or ".DIB" && Path.GetFileName(path) != "setup.dib";

    private static Notebook Read(string path)
    {
        if (new FileInfo(path).Length > Limits.FileBytes)
            throw new InvalidDataException($"{path} is too large to read.");
        byte[] bytes = File.ReadAllBytes(path);
        if (!path.EndsWith(".dib", StringComparison.OrdinalIgnoreCase)) return Notebook.Parse(path, bytes);
        string text = TextFile.Decode(bytes).ReplaceLineEndings("\n");
        if (string.IsNullOrWhiteSpace(text)) throw new InvalidDataException($"{path} is empty.");
        var kernels = new KernelInfoCollection { DefaultKernelName = CourseKernel.CSharp };
        kernels.AddRange([new(CourseKernel.CSharp, aliases: ["c#", "C#"]), new("markdown", aliases: ["md"])]);
        try
        {
            var cells = CodeSubmission.Parse(text, kernels).Elements.Select(cell =>
                new { cell_type = cell.KernelName == CourseKernel.CSharp ? "code" : "raw", source = cell.Contents });
            return Notebook.Parse(path, JsonSerializer.SerializeToUtf8Bytes(new { cells }));
        }
        catch (Exception error) when (error is JsonException or ArgumentException or InvalidOperationException)
        {
            throw new InvalidDataException($"{path} is not a valid notebook. {error.Message}", error);
        }
    }

    /// <summary>
    /// The lesson with which a file shares most lines. It must have that lesson's name, one of its answers, or half of
    /// its lines. A chosen lesson comes before a near twin, such as a copy that the teacher has filled in.
    /// </summary>
    private static Lesson? Original(Notebook copy, List<Lesson> course, List<Lesson> chosen, Lesson? namesake)
    {
        static HashSet<string> LinesOf(Notebook notebook) =>
            [.. notebook.Cells.SelectMany(cell => cell.Source.Split('\n', StringSplitOptions.TrimEntries))];

        var lines = LinesOf(copy);
        var declared = copy.Cells.SelectMany(cell => cell.Parts)
            .SelectMany(part => Names.Of(part).Declares).ToHashSet();
        return (
            from lesson in course
            let original = LinesOf(lesson.Notebook)
            let shared = original.Count(lines.Contains)
            let answers = lesson.Exercises.Count(exercise => exercise.Wanted.Overlaps(declared))
            let isAlike = 2 * shared > original.Count
            where isAlike || answers > 0 || lesson == namesake
            let isPlainlyChosen = isAlike && answers == lesson.Exercises.Count && chosen.Contains(lesson)
            orderby answers > 0 descending, isPlainlyChosen descending, shared descending, lesson == namesake descending
            select lesson).FirstOrDefault();
    }
}
