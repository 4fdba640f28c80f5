using System.Text.RegularExpressions;
using Bmmfa.Cli.Runner;

namespace Bmmfa.Cli.Marking;

/// <summary>An exercise in the teacher's notebook.</summary>
/// <param name="Marking">The statement that marks it.</param>
/// <param name="Stubs">The declarations that the student's answer replaces.</param>
/// <param name="Solution">The teacher's own answer, which may be empty.</param>
/// <param name="Text">Its statement and its stub, as they are written.</param>
internal sealed record Exercise(CodePart Marking, List<CodePart> Stubs, List<CodePart> Solution, string Text)
{
    public string Name => Marking.Exercise!;

    /// <summary>The names that an answer must declare.</summary>
    public HashSet<string> Wanted { get; } = [.. Stubs.SelectMany(stub => Names.Of(stub).Declares)];

    /// <summary>Whether an answer is meant to assign to one of the lesson's variables.</summary>
    public bool AsksToWrite(string variable) => Solution.Count > 0
        ? Solution.Exists(part => Names.Of(part).Writes.Contains(variable))
        : Regex.IsMatch(Text, $@"\b{Regex.Escape(variable)}\b");

    public static List<Exercise> AllIn(Notebook notebook)
    {
        var exercises = new List<Exercise>();
        List<CodePart> parts = [.. notebook.Cells.Where(cell => cell.IsToRun).SelectMany(cell => cell.Parts)];
        foreach (var marking in parts.Where(part => part.Exercise is not null).DistinctBy(part => part.Exercise))
        {
            // Marking cells that follow one another share a stub.
            bool IsMarking(CodePart part) => notebook.Cells[part.Cell - 1].Markings.Any() && !Names.Of(part).IsStub;
            var before = parts.TakeWhile(part => part != marking).Reverse().SkipWhile(IsMarking);
            var stubs = StubsAmong([.. before.TakeWhile(part => !IsMarking(part))], Names.Of(marking));

            var after = notebook.Cells.ElementAtOrDefault(marking.Cell);
            string solution = after?.Solutions.FirstOrDefault() ?? "";
            int first = Math.Max(0, (stubs.FirstOrDefault() ?? marking).Cell - 2);
            var asking = notebook.Cells[first..marking.Cell]
                .Where(cell => cell.IsMarkdown || stubs.Exists(stub => stub.Cell == cell.Number));
            string text = string.Join('\n', asking.Select(cell => cell.Source));
            exercises.Add(new(marking, stubs, CodePart.Split(solution, marking.Cell + 1), text));
        }
        return exercises;
    }

    /// <summary>
    /// Among the parts since the last exercise, nearest first: those that throw NotImplementedException, in the cell
    /// before or by a name that the marking uses. A teacher's copy may be filled in, and then the cell before decides.
    /// </summary>
    private static List<CodePart> StubsAmong(List<CodePart> parts, Names marking)
    {
        bool IsUsed(CodePart part) => marking.Uses.Overlaps(Names.Of(part).Declares);
        var nearest = parts.FindAll(part => part.Cell == parts[0].Cell && Names.Of(part).Declares.Count > 0);
        List<CodePart>[] choices =
        [
            parts.FindAll(part => Names.Of(part).IsStub && (nearest.Contains(part) || IsUsed(part))),
            nearest.FindAll(IsUsed),
        ];
        return [.. Enumerable.Reverse(Array.Find(choices, choice => choice.Count > 0) ?? nearest)];
    }
}
