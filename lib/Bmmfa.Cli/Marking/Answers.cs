using Bmmfa.Cli.Runner;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Bmmfa.Cli.Marking;

/// <summary>
/// Finds the answers in a student's notebook, and the helpers that they need. They are found by name, so it does not
/// matter what an editor has done to the cells. Nothing else in the file is ever run.
/// </summary>
internal sealed class Answers(Lesson lesson, Notebook notebook)
{
    private readonly List<CodePart> _parts = [.. notebook.Cells.SelectMany(cell => cell.Parts)];

    public IEnumerable<CodePart> Usings => _parts
        .Where(part => part.Node is UsingDirectiveSyntax && !lesson.Parts.Exists(own => own.Tokens == part.Tokens))
        .DistinctBy(part => part.Tokens);

    /// <summary>A name that the exercise asks for and no cell declares, or null.</summary>
    public string? Lacks(Exercise exercise) => exercise.Wanted.FirstOrDefault(name => Given(name, exercise).Count == 0);

    public bool IsUntouched(Exercise exercise) => Given(exercise).All(part => IsBlank(part, exercise));

    /// <summary>The answer with all that it needs from the student's file, in the file's order.</summary>
    public List<CodePart> To(Exercise exercise)
    {
        var taken = Given(exercise).ToHashSet();
        if (taken.Count == 0) return [];
        int cell = taken.Max(part => part.Cell), end = Math.Max(cell, MarkingCell(exercise));

        // Earlier answers have places of their own. A new version of one, though, is a helper like any other.
        var earlier = lesson.Exercises.TakeWhile(other => other != exercise).ToList();
        var answered = earlier.SelectMany(other => Given(other).Concat(_parts.Where(part => IsBlank(part, other))));
        HashSet<CodePart> elsewhere = [.. answered];
        int count;
        do
        {
            count = taken.Count;
            var needed = taken.SelectMany(part => Names.Of(part).Uses).Except(exercise.Wanted);
            var helpers = needed.SelectMany(name => Helpers(name, cell)).Except(elsewhere);
            var changes = taken.SelectMany(part => Changes(part, end));
            taken.UnionWith([.. helpers.Concat(changes).Where(part => !lesson.Provides(part, exercise))]);
        }
        while (taken.Count > count);
        return _parts.FindAll(taken.Contains);
    }

    private static bool IsBlank(CodePart part, Exercise exercise) =>
        Names.Of(part).IsStub && exercise.Stubs.Exists(stub => stub.Tokens == part.Tokens);

    /// <summary>The last declaration of a name up to a cell, with any overloads.</summary>
    private static List<CodePart> Latest(IEnumerable<CodePart> parts, string name, int cell) =>
    [
        .. parts.Where(part => part.Cell <= cell && Names.Of(part).Declares.Contains(name))
            .Reverse().DistinctBy(part => Names.Of(part).Signature),
    ];

    private int MarkingCell(Exercise exercise) =>
        _parts.FindLast(part => part.Exercise == exercise.Name)?.Cell ?? int.MaxValue;

    private IEnumerable<CodePart> Given(Exercise exercise) => exercise.Wanted.SelectMany(name => Given(name, exercise));

    /// <summary>What the student's own marking cell saw, unless that is the stub and an answer comes later.</summary>
    private List<CodePart> Given(string name, Exercise exercise)
    {
        var copied = lesson.Parts.Except(exercise.Stubs).Select(part => part.Tokens).ToHashSet();
        var own = _parts.FindAll(part => !copied.Contains(part.Tokens) || IsBlank(part, exercise));
        var seen = Latest(own, name, MarkingCell(exercise));
        if (seen.TrueForAll(part => IsBlank(part, exercise))) seen = Latest(own, name, int.MaxValue);

        // An answer that is too garbled to declare anything should still get the compiler's message.
        bool IsGarbled(CodePart part) => part.Node.ContainsDiagnostics && part.Tokens.Split(' ').Contains(name);
        return seen.Count > 0 ? seen : [.. own.Where(IsGarbled).Take(1)];
    }

    /// <summary>Cells can be run in any order, so a helper may also stand below its use, if its name is new.</summary>
    private List<CodePart> Helpers(string name, int cell)
    {
        var above = Latest(_parts, name, cell);
        return above.Count > 0 || lesson.Vocabulary.Contains(name) ? above : Latest(_parts, name, int.MaxValue);
    }

    /// <summary>The later statements that fill or change the variables which a part declares.</summary>
    private IEnumerable<CodePart> Changes(CodePart declaration, int end)
    {
        HashSet<string> variables = [.. Names.Of(declaration).Variables];
        return _parts.Skip(_parts.IndexOf(declaration) + 1)
            .TakeWhile(part => part.Cell <= end && !Names.Of(part).Declares.Overlaps(variables))
            .Where(part => part.Exercise is null && Names.Of(part).MayChange(variables, _parts.Select(Names.Of)));
    }
}
