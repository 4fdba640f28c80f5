using System.Text.Json.Nodes;
using Bmmfa.Notebooks;
using Microsoft.DotNet.Interactive.Events;

namespace Bmmfa.Cli;

/// <summary>One execution of a notebook. It replaces the notebook's outputs, stops at a failed cell, and carries on past a failed check.</summary>
internal sealed class NotebookRun
{
    public List<string> Problems { get; } = [];

    public List<IExhibit> Figures { get; } = [];

    public int ChecksPassed { get; private set; }

    public static async Task<NotebookRun> ExecuteAsync(Notebook notebook, bool solutions, Action<string> progress, CancellationToken cancellation)
    {
        var run = new NotebookRun();
        string before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = Path.GetDirectoryName(notebook.FilePath)!;
        try
        {
            var kernel = new CourseKernel();
            await run.RunCellsAsync(kernel, notebook, solutions, progress, cancellation);
            kernel.Dispose();
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
        return run;
    }

    private async Task RunCellsAsync(CourseKernel kernel, Notebook notebook, bool solutions, Action<string> progress, CancellationToken cancellation)
    {
        var code = notebook.Cells.FindAll(cell => cell.IsCode);
        foreach (var cell in code) (cell.Json["execution_count"], cell.Json["outputs"]) = (null, new JsonArray());
        foreach (var (k, cell) in code.Index())
        {
            progress($"cell {cell.Number} of {notebook.Cells.Count}");
            var events = await kernel.RunAsync(cell.Source, cancellation);
            (cell.Json["execution_count"], cell.Json["outputs"]) = (k + 1, Outputs.Of(events, k + 1));
            Figures.AddRange(events.OfType<DisplayEvent>().Select(shown => shown.Value).OfType<IExhibit>());
            if (!Judge(events, $"{notebook.Name}.ipynb, cell {cell.Number} ({Opening(cell.Source)})")) return;
        }
        foreach (var cell in solutions ? notebook.Cells : [])
            foreach (string solution in cell.Solutions)
            {
                progress($"the solution in cell {cell.Number}");
                Judge(await kernel.RunAsync(solution, cancellation), $"{notebook.Name}.ipynb, the solution in cell {cell.Number} ({Opening(solution)})");
            }
    }

    private static string Opening(string source) => source.TrimStart().Split('\n')[0].TrimEnd() is var line && line.Length > 50 ? line[..50] + "…" : line;

    /// <summary>Notes what failed, and tells whether the cell ran to its end.</summary>
    private bool Judge(IReadOnlyList<KernelEvent> events, string place)
    {
        foreach (var verdict in events.OfType<DisplayEvent>().Select(shown => shown.Value).OfType<Verdict>())
        {
            if (verdict.Holds) ChecksPassed++;
            else Problems.Add($"{place}: {verdict}");
        }
        string? error = events.Select(Outputs.Error).FirstOrDefault(message => message is not null);
        if (error is not null) Problems.Add($"{place}: {error}");
        return error is null;
    }
}
