using System.Text.RegularExpressions;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Cli.Marking;

/// <summary>A teacher's notebook, as a frame into which answers are put.</summary>
internal sealed partial class Lesson
{
    public Lesson(Notebook notebook)
    {
        Notebook = notebook;
        Exercises = Exercise.AllIn(notebook);
        var all = notebook.Cells.Where(cell => cell.IsToRun).SelectMany(cell => cell.Parts).ToList();
        var code = all.Concat(Exercises.SelectMany(exercise => exercise.Solution)).Select(Names.Of).ToList();
        Vocabulary = [.. code.SelectMany(names => names.Declares.Concat(names.Uses))];

        // A statement beside a stub that uses it belongs to the answer.
        bool IsOfAnswer(CodePart part, Exercise exercise) => exercise.Stubs.Exists(stub => stub.Cell == part.Cell)
            && Names.Of(part) is { Declares.Count: 0 } names && names.Uses.Overlaps(exercise.Wanted);
        Parts = all.FindAll(part => part.Exercise is not null || !Exercises.Exists(each => IsOfAnswer(part, each)));
    }

    public Notebook Notebook { get; }

    public List<Exercise> Exercises { get; }

    /// <summary>Its C# in order, with the stubs and the marking.</summary>
    public List<CodePart> Parts { get; }

    /// <summary>Every name that its code declares or uses. A student's helper must hide none of them.</summary>
    public HashSet<string> Vocabulary { get; }

    /// <summary>What a fresh kernel runs first: the imports, the packages and the value cells.</summary>
    public IEnumerable<CellRequest> Preamble =>
        from cell in Notebook.Cells
        let isValue = cell.Language == "value" || cell.Source.StartsWith("#!value", StringComparison.Ordinal)
        let code = isValue ? cell.Source : string.Join('\n', Loading().Matches(cell.Source))
        where cell.IsToRun && code.Length > 0
        select new CellRequest(code, cell.Language);

    /// <summary>Whether a student's part is only a copy of what the lesson has before this exercise's answer.</summary>
    public bool Provides(CodePart copy, Exercise exercise) => Parts.Exists(part =>
        part.Cell <= exercise.Stubs[^1].Cell && part.Tokens == copy.Tokens && !exercise.Stubs.Contains(part));

    [GeneratedRegex(@"^[ \t]*#(!import|!set|!share|r|i) .*", RegexOptions.Multiline)]
    private static partial Regex Loading();
}
