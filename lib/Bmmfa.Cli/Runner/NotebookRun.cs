using System.Text.Json.Nodes;
using Bmmfa.Notebooks.Display;

namespace Bmmfa.Cli.Runner;

/// <summary>
/// One execution of a notebook, which replaces its outputs. It carries on past a failed check, answer or marking cell,
/// and ends at any other cell that fails.
/// </summary>
internal sealed class NotebookRun(Notebook notebook, KernelProcess kernel, Action<string> showPlace)
{
    private const int OpeningLength = 50;

    /// <summary>The cells that have run, from which a lost kernel can be brought back.</summary>
    private readonly List<CellRequest> _history = [];
    private bool _hasKernel;

    /// <summary>For each cell that has no limit of its own.</summary>
    public TimeSpan? TimeLimit { get; init; }

    public required string FigureFolder { get; init; }

    public required string[] TakenFigures { get; init; }

    /// <summary>What fails the notebook.</summary>
    public List<string> Problems { get; } = [];

    /// <summary>What the compiler remarked on, and an editor would underline.</summary>
    public List<string> Warnings { get; } = [];

    public List<string> Figures { get; } = [];

    public List<string> Unwritten { get; } = [];

    public int ChecksPassed { get; private set; }

    /// <summary>How each exercise stood when it was last marked, or null if its marking never ran to the end.</summary>
    public Dictionary<string, Standing?> Exercises { get; } = [];

    /// <summary>The cell that is running, or that ran last.</summary>
    public string Place { get; private set; } = $"{notebook.Name}.ipynb";

    public async Task ExecuteAsync(bool solutions, CancellationToken cancellation)
    {
        if (await RunCellsAsync(cancellation) && solutions) await RunSolutionsAsync(cancellation);
    }

    /// <summary>Tells whether the notebook ran to its end.</summary>
    private async Task<bool> RunCellsAsync(CancellationToken cancellation)
    {
        var cells = notebook.Cells.FindAll(cell => cell.IsToRun);
        foreach (var cell in cells) (cell.Json["execution_count"], cell.Json["outputs"]) = (null, new JsonArray());
        var markings = cells.SelectMany(cell => cell.Markings);
        foreach (var part in markings.Where(part => part.HasLiteralName)) Exercises[part.Exercise!] = null;

        for (int k = 0; k < cells.Count; k++)
        {
            var cell = cells[k];
            MoveTo($"cell {cell.Number}", cell.Source);
            var request = new CellRequest(cell.Source, cell.Language, cell.TimeLimit ?? TimeLimit);
            var result = await RunAsync(
                request with { Count = k + 1, FigureFolder = FigureFolder, TakenFigures = TakenFigures }, cancellation);
            (cell.Json["execution_count"], cell.Json["outputs"]) = (k + 1, result.Outputs);
            Note(result, cell.MayFail);
            if (result.Error is null) _history.Add(request);
            if (result.Error is null || (cell.MayFail && !result.IsFatal) || cell.Markings.Any()) continue;

            // An answer that failed leaves nothing to mark, so its marking cell is passed over.
            if (cells.ElementAtOrDefault(k + 1) is not { MarksExercise: true }) return false;
            k++;
        }
        return true;
    }

    private async Task RunSolutionsAsync(CancellationToken cancellation)
    {
        foreach (var (k, cell) in notebook.Cells.Index())
        {
            // A solution that completes a stub is marked as the student's answer would be.
            string[] marking = k > 0 && notebook.Cells[k - 1].MarksExercise ? [notebook.Cells[k - 1].Source] : [];
            foreach (string code in cell.Solutions.SelectMany(solution => marking.Prepend(solution)))
            {
                MoveTo($"the solution in cell {cell.Number}", code);
                var result = await RunAsync(new CellRequest(code, Limit: cell.TimeLimit ?? TimeLimit), cancellation);
                Note(result, mayFail: false);
                if (result.IsFatal) return;
                var undone = result.Grades.Where(grade => grade.Standing == Standing.NotDone);
                Problems.AddRange(undone.Select(grade => $"{Place}: it leaves {grade.Name} undone."));
            }
        }
    }

    /// <summary>A fresh kernel first runs, unseen, the cells that an earlier one had got through.</summary>
    private async Task<CellResult> RunAsync(CellRequest request, CancellationToken cancellation)
    {
        CellRequest[] requests = _hasKernel ? [request] : [.. _history, request];
        var result = new CellResult();
        foreach (var next in requests)
        {
            string? folder = _hasKernel ? null : Path.GetDirectoryName(notebook.FilePath);
            result = await kernel.RunAsync(next with { FreshIn = folder }, cancellation);
            _hasKernel = !result.IsFatal;
            if (result.IsFatal) break;
        }
        return result;
    }

    private void MoveTo(string what, string source)
    {
        string line = source.TrimStart().Split('\n')[0].TrimEnd();
        string opening = line.Length > OpeningLength ? line[..OpeningLength] + "…" : line;
        Place = $"{notebook.Name}.ipynb, {what} ({opening})";
        showPlace($"{what} of {notebook.Cells.Count}");
    }

    private void Note(CellResult result, bool mayFail)
    {
        ChecksPassed += result.Checks.Count(check => check.Holds);
        Problems.AddRange(result.Checks.Where(check => !check.Holds).Select(check => $"{Place}: {check}"));
        foreach (var grade in result.Grades)
        {
            Exercises[grade.Name] = grade.Standing;
            if (grade.Standing == Standing.Wrong) Problems.Add($"{Place}: {grade}");
        }
        if (result.IsFatal || (result.Error is not null && !mayFail)) Problems.Add($"{Place}: {result.Error}");
        Warnings.AddRange(result.Warnings.Select(warning => $"{Place}, {warning}"));
        Figures.AddRange(result.Figures);
        Unwritten.AddRange(result.Unwritten);
    }
}
