using System.Text.RegularExpressions;
using Bmmfa.Cli.Runner;
using Bmmfa.Notebooks.Display;

namespace Bmmfa.Cli.Marking;

/// <summary>Marks one notebook in a fresh kernel. With no answers it marks the teacher's solutions.</summary>
internal sealed partial class Marker(Lesson lesson, Answers? answers, KernelProcess kernel, TimeSpan limit)
{
    private bool _hasKernel;

    /// <summary>A mark for each of the lesson's exercises.</summary>
    public async Task<Dictionary<Exercise, Mark>> MarkAsync(CancellationToken cancellation)
    {
        var marks = new Dictionary<Exercise, Mark>();
        foreach (var exercise in lesson.Exercises)
        {
            try
            {
                marks[exercise] = await MarkAsync(exercise, marks, cancellation);
            }
            catch (InsufficientExecutionStackException)
            {
                marks[exercise] = new(Mark.Error, "The answer is nested too deeply to be read.");
            }
        }
        return marks;
    }

    /// <summary>
    /// A mistake costs once: where later code calls an answer that is not right, the solution stands in.
    /// </summary>
    private async Task<Mark> MarkAsync(
        Exercise exercise, Dictionary<Exercise, Mark> earlier, CancellationToken cancellation)
    {
        if (answers?.Lacks(exercise) is { } name) return new(Mark.Missing, $"No cell declares {name}.");
        if (answers?.IsUntouched(exercise) ?? exercise.Solution.Count == 0) return new(Mark.NotDone);
        List<Exercise> replaced =
        [
            .. from other in earlier.Keys
               where earlier[other].Result != Mark.Right && other.Solution.Count > 0
               where !other.Wanted.Overlaps(exercise.Wanted)
               select other,
        ];
        var trial = new Trial(lesson, exercise, answers, replaced);
        var mark = await RunAsync(trial, cancellation);
        if (answers is null || trial.StandIns.Count == 0) return mark;

        // The answer may rely on something that the student added to their earlier one.
        if (mark.Result != Mark.Right && trial.StandIns.TrueForAll(other => earlier[other].Result == Mark.Wrong))
        {
            var unaided = await RunAsync(new Trial(lesson, exercise, answers, []), cancellation);
            if (unaided.Result == Mark.Right) return unaided;
        }
        string names = string.Join(" and ", trial.StandIns.Select(other => other.Name));
        return new(mark.Result, $"{mark.Message} It was marked with the teacher's solution to {names}.");
    }

    private async Task<Mark> RunAsync(Trial trial, CancellationToken cancellation)
    {
        if (trial.Overwritten is { } variable)
        {
            return new(Mark.Error, $"The answer changes the lesson's {variable}, which the marking relies on.");
        }
        if (!_hasKernel) await StartAsync(cancellation);
        var result = new CellResult();
        foreach (var cell in trial.Cells(limit))
        {
            result = await kernel.RunAsync(cell, cancellation);
            _hasKernel = !result.IsFatal;
            if (result.Error is null) continue;
            if (result.Error.Contains(nameof(NotImplementedException))) return new(Mark.NotDone);
            string error = CompilersPlace().Replace(result.Error.Replace(Trial.Suffix, ""), ", line $1");
            return new(Mark.Error, (result.IsFatal ? "It " : "") + error);
        }

        // An answer can show a verdict of its own, but it cannot keep the marking's from being shown.
        var fault = Array.Find(result.Grades, grade => grade.Standing != Standing.Right);
        return (fault ?? result.Grades.LastOrDefault()) switch
        {
            null => new(Mark.Error, "The marking cell gave no verdict."),
            { Standing: Standing.Right } => new(Mark.Right),
            { Standing: Standing.NotDone } => new(Mark.NotDone),
            var grade => new(grade.HasThrown ? Mark.Error : Mark.Wrong, grade.Hint),
        };
    }

    private async Task StartAsync(CancellationToken cancellation)
    {
        var fresh = new CellRequest("") { FreshIn = Path.GetDirectoryName(lesson.Notebook.FilePath) };
        foreach (var cell in lesson.Preamble.Prepend(fresh))
        {
            var result = await kernel.RunAsync(cell, cancellation);
            if (result.Error is null) continue;
            throw new InvalidDataException($"{lesson.Notebook.Name}.ipynb cannot be set up: {result.Error}");
        }

        // A line that fails here costs only the answers that need it.
        foreach (var line in answers?.Usings ?? []) await kernel.RunAsync(new($"{line.Node}"), cancellation);
    }

    /// <summary>The line and the column, as in "cell 7(10,19)".</summary>
    [GeneratedRegex(@"(?<=cell \d+)\((\d+),\d+\)")]
    private static partial Regex CompilersPlace();
}
