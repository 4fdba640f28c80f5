using Bmmfa.Cli.Runner;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Bmmfa.Cli.Marking;

/// <summary>
/// The program that marks one exercise: the teacher's notebook with answers in place of its stubs, cut down to what the
/// marking depends on. That spares the lesson's simulations, and keeps one answer's accidents from another.
/// </summary>
internal sealed class Trial
{
    /// <summary>Ends the name of a student's helper that would have hidden one of the teacher's.</summary>
    public const string Suffix = "__student";

    private readonly Lesson _lesson;
    private readonly Exercise _exercise;
    private readonly List<Step> _steps = [];

    /// <param name="lesson">The teacher's notebook.</param>
    /// <param name="exercise">The exercise to mark.</param>
    /// <param name="answers">The student's work, or null to try the teacher's solutions.</param>
    /// <param name="replaced">The earlier exercises whose solutions stand in for the student's answers.</param>
    public Trial(Lesson lesson, Exercise exercise, Answers? answers, List<Exercise> replaced)
    {
        (_lesson, _exercise) = (lesson, exercise);
        var own = new List<CodePart>();
        List<Exercise> soFar = [.. lesson.Exercises.TakeWhile(other => other != exercise), exercise];
        foreach (var part in lesson.Parts.TakeWhile(part => part.Cell <= exercise.Marking.Cell))
        {
            bool isOtherMarking = part.Exercise is not null && part != exercise.Marking;
            if (!isOtherMarking && !soFar.Exists(other => other.Stubs.Contains(part))) _steps.Add(new(part, part.Cell));
            if (soFar.FindLast(other => other.Stubs.LastOrDefault() == part) is not { } asked) continue;
            bool isReplaced = answers is null || replaced.Contains(asked);
            var answer = isReplaced ? asked.Solution : answers!.To(asked).Except(own).ToList();
            _steps.AddRange(answer.Select(piece => new Step(piece, part.Cell, asked, IsStudents: !isReplaced)));
            if (!isReplaced) own.AddRange(answer);
        }
        _steps = [.. _steps.Select(step => step.IsStudents ? WithHelpersRenamed(step) : step)];
        DropWhatIsNotNeeded();
    }

    /// <summary>The exercises whose solutions take part.</summary>
    public List<Exercise> StandIns =>
        [.. _steps.Where(step => !step.IsStudents).Select(step => step.Answers).OfType<Exercise>().Distinct()];

    /// <summary>A variable of the marking's that the student's code assigns to unasked, or null.</summary>
    public string? Overwritten => (
        from name in _steps.Where(step => step.IsStudents).SelectMany(step => step.Names.Writes)
        let teachers = _steps.Where(step => !step.IsStudents).Select(step => step.Names)
        where teachers.Any(names => names.Declares.Contains(name)) && teachers.Any(names => names.Uses.Contains(name))
        where !_lesson.Exercises.Exists(exercise => exercise.AsksToWrite(name))
        select name).FirstOrDefault();

    /// <summary>
    /// The cells to run, of which the last holds the marking. Errors will name each line's true place.
    /// </summary>
    public IEnumerable<CellRequest> Cells(TimeSpan limit) =>
        from step in _steps.OrderBy(step => step.Part.Node is not UsingDirectiveSyntax)
        let place = $"{(step.IsStudents ? "" : "the teacher's ")}cell {step.Part.Cell}"
        group $"#line {step.Part.Line} \"{place}\"\n{step.Code}\n" by step.Cell into cell
        orderby cell.Key
        select new CellRequest(string.Concat(cell), Limit: _lesson.Notebook.Cells[cell.Key - 1].TimeLimit ?? limit);

    /// <summary>Whether a call may be of this function, and not of an overload that the lesson has.</summary>
    private static bool Fits(SimpleNameSyntax name, MethodDeclarationSyntax? function)
    {
        if (function is null || name.Parent is not InvocationExpressionSyntax call) return true;
        var parameters = function.ParameterList.Parameters;
        int given = call.ArgumentList.Arguments.Count;
        return parameters.Any(parameter => parameter.Modifiers.Any(SyntaxKind.ParamsKeyword))
            || (given <= parameters.Count && given >= parameters.Count(parameter => parameter.Default is null));
    }

    /// <summary>The student keeps their own Abs or Expect, under a name that the teacher's code cannot mean.</summary>
    private Step WithHelpersRenamed(Step step)
    {
        var hiding = (
            from helper in _steps
            where helper.IsStudents && helper.Cell <= step.Cell && helper.Names.Declares.Overlaps(_lesson.Vocabulary)
            from name in helper.Names.Declares.Except(helper.Answers!.Wanted)
            select (name, helper.Names.Method)).ToLookup(helper => helper.name, helper => helper.Method);
        var constructors = step.Part.Node.ChildNodes().OfType<ConstructorDeclarationSyntax>();
        var declarations = step.Names.Declarations.Concat(constructors.Select(each => each.Identifier))
            .Where(name => hiding.Contains(name.ValueText));
        var uses = step.Names.References.Where(name => hiding[Names.TextOf(name)].Any(method => Fits(name, method)));
        var renamed = step.Part.Node.ReplaceTokens(
            declarations.Concat(uses.Select(use => use.Identifier)),
            (token, _) => SyntaxFactory.Identifier(token.ValueText + Suffix).WithTriviaFrom(token));
        return step with { Names = Names.Of(new CodePart(renamed, step.Part.Cell)), Code = $"{renamed}" };
    }

    /// <summary>
    /// Works back from the marking, a cell at a time, and keeps what declares or may change a needed name.
    /// </summary>
    private void DropWhatIsNotNeeded()
    {
        List<Names> all = [.. _steps.Select(step => step.Names)];
        HashSet<string> variables = [.. all.SelectMany(names => names.Variables)];
        HashSet<string> needed = [];
        var kept = new HashSet<Step>();
        bool IsNeeded(Step step) => step.Part == _exercise.Marking || step.Part.Node is UsingDirectiveSyntax
            || step.Answers == _exercise || needed.Overlaps(step.Names.Declares)
            || (step.Part.Node is GlobalStatementSyntax && needed.Overlaps(step.Names.Writes))
            || step.Names.MayChange([.. variables.Intersect(needed)], all);

        foreach (var cell in _steps.GroupBy(step => step.Cell).Reverse())
        {
            while (cell.Except(kept).FirstOrDefault(IsNeeded) is { } step)
            {
                kept.Add(step);
                needed.UnionWith(step.Names.Uses);
            }

            // An earlier variable or type of the same name is hidden, but an earlier function may be an overload.
            needed.ExceptWith(cell.Where(step => step.Names.Method is null).SelectMany(step => step.Names.Declares));
        }
        _steps.RemoveAll(step => !kept.Contains(step));
    }

    /// <summary>
    /// A part, which runs in this cell of the teacher's notebook, perhaps as an answer to an exercise.
    /// </summary>
    private sealed record Step(CodePart Part, int Cell, Exercise? Answers = null, bool IsStudents = false)
    {
        public Names Names { get; init; } = Names.Of(Part);

        public string Code
        {
            // An expression that ended its cell may now have other code after it.
            get => Part.Node is GlobalStatementSyntax && !field.EndsWith(';') ? field + ";" : field;
            init;
        } = $"{Part.Node}";
    }
}
