using Bmmfa.Cli.Runner;
using Bmmfa.Model;

namespace Bmmfa.Cli.Marking;

/// <summary>Marks a class, several students at a time.</summary>
internal sealed class ClassRun(CourseFolder course, TimeSpan limit, Terminal terminal)
{
    /// <summary>Several times what the compiler needs, and little enough for several students at once.</summary>
    private const long MostBytes = 1L << 30;

    private readonly Lock _gate = new();

    public async Task<MarkBook> MarkAsync(string folder, string[] names, CancellationToken cancellation)
    {
        var paths = course.Select(names);
        List<Lesson> lessons = [.. course.Select([]).Select(path => Read(path, paths.Contains(path))).OfType<Lesson>()];
        var chosen = lessons.FindAll(lesson => paths.Contains(lesson.Notebook.FilePath) && lesson.Exercises.Count > 0);
        Require.That(chosen.Count > 0, $"There is nothing to mark: no cell of these notebooks calls Exercise.");
        var students = Student.AllIn(folder, terminal.Warn);
        Require.That(students.Count > 0,
            $"{folder} holds no work. It needs a sub-folder or a notebook for each student.");

        foreach (var student in students) student.Sort(lessons, chosen);
        var handedIn = chosen.FindAll(lesson => students.Exists(student => student.HasCopyOf(lesson)));
        using (var kernel = new KernelProcess(MostBytes) { IsBrief = true })
        {
            foreach (var lesson in handedIn) await RehearseAsync(lesson, kernel, cancellation);
        }

        // There must be a core for each student, or waiting for one would count against the time limit.
        long roomFor = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (2 * MostBytes);
        var together = new ParallelOptions
        {
            MaxDegreeOfParallelism = (int)Math.Clamp(roomFor, 1, Environment.ProcessorCount),
            CancellationToken = cancellation,
        };
        var entries = new List<MarkBook.Entry>[students.Count];
        int done = 0;
        await Parallel.ForAsync(0, students.Count, together, async (k, stop) =>
        {
            entries[k] = await MarkAsync(students[k], chosen, due: handedIn.Count > 0 ? handedIn : chosen, stop);
            int right = entries[k].Count(entry => entry.Mark.Result == Mark.Right);
            lock (_gate)
            {
                students[k].Warnings.ForEach(terminal.Warn);
                terminal.Tell($"[{++done}/{students.Count}] {Terminal.Plain(students[k].Name)}: {right} right");
            }
        });
        return new MarkBook([.. entries.SelectMany(own => own)]);
    }

    /// <summary>
    /// The notebooks that are not chosen serve only to tell files apart, so a damaged one is no obstacle.
    /// </summary>
    private static Lesson? Read(string path, bool isChosen)
    {
        try
        {
            return new Lesson(Notebook.Read(path));
        }
        catch (InvalidDataException) when (!isChosen)
        {
            return null;
        }
    }

    /// <summary>Finds a fault in the teacher's notebook before the students are blamed for it.</summary>
    private async Task RehearseAsync(Lesson lesson, KernelProcess kernel, CancellationToken cancellation)
    {
        string file = $"{lesson.Notebook.Name}.ipynb";
        foreach (var exercise in lesson.Exercises)
        {
            Require.That(exercise.Stubs.Count > 0, $"{file}, cell {exercise.Marking.Cell} marks {exercise.Name}, "
                + $"but the cell before it declares nothing. Put a stub there that throws NotImplementedException.");
        }
        if (lesson.Exercises.Count > 1 && lesson.Exercises.TrueForAll(exercise => exercise.Solution.Count == 0))
        {
            terminal.Warn($"{file} has no solutions here, so a mistake in one answer also fails the answers that "
                + "call it. If this folder is a hand-out, mark from your own copy of the course.");
        }
        terminal.Status($"{file}: trying the solutions");
        var marker = new Marker(lesson, answers: null, kernel, limit);
        foreach (var (exercise, mark) in await marker.MarkAsync(cancellation))
        {
            if (exercise.Solution.Count == 0 || mark.Result == Mark.Right) continue;
            terminal.Warn(
                $"{file}: the solution to {exercise.Name} gets '{mark.Result}', so check its marks. {mark.Message}");
        }
    }

    private async Task<List<MarkBook.Entry>> MarkAsync(
        Student student, List<Lesson> lessons, List<Lesson> due, CancellationToken cancellation)
    {
        var entries = new List<MarkBook.Entry>();
        using var kernel = new KernelProcess(MostBytes) { IsBrief = true };
        foreach (var lesson in lessons)
        {
            var answers = student.AnswersTo(lesson);
            var marker = new Marker(lesson, answers, kernel, limit);
            var marks = answers is null ? null : await marker.MarkAsync(cancellation);
            var absent = student.WithoutCopyOf(lesson, due.Contains(lesson));
            entries.AddRange(lesson.Exercises.Select(exercise => new MarkBook.Entry(
                student.Name, lesson.Notebook.Name, exercise.Name, marks?[exercise] ?? absent)));
        }
        return entries;
    }
}
