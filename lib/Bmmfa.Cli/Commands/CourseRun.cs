using System.Diagnostics;
using Bmmfa.Cli.Book;
using Bmmfa.Cli.Runner;
using Bmmfa.Files;
using Bmmfa.Model;
using Bmmfa.Notebooks.Display;

namespace Bmmfa.Cli.Commands;

/// <summary>Runs notebooks one after another, and writes their copies, their figures and the book.</summary>
internal sealed class CourseRun(CourseFolder course, Terminal terminal) : IDisposable
{
    private readonly Dictionary<string, string> _figureOwners = new(StringComparer.OrdinalIgnoreCase);
    private readonly FileBatch _files = new();
    private readonly KernelProcess _kernel = new();
    private bool _hasRightAnswers;

    /// <summary>The folder to write into, as the user gave it.</summary>
    public required string Output { get; init; }

    public bool Updates { get; init; }

    public bool RunsSolutions { get; init; }

    public bool OmitsSolutions { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How many files could not be written. Each was named when it failed.</summary>
    public int Unwritten { get; private set; }

    /// <summary>How many notebooks could not be read. Each was named, and the others ran.</summary>
    public int Unread { get; private set; }

    /// <summary>Returns how many of the notebooks failed.</summary>
    public async Task<int> ExecuteAsync(List<string> paths, CancellationToken cancellation)
    {
        bool isTheCourse = string.Equals(Folder("notebooks"), course.Folder, StringComparison.OrdinalIgnoreCase);
        Require.That(
            !isTheCourse, $"--out {Output} would write over the course itself. Choose another folder, or use --update.");
        List<Notebook> notebooks = [.. paths.Select(TryRead).OfType<Notebook>()];
        if (notebooks.Count == 0) return 0;

        // If a solution would be left in, or nothing can be written, that is better said now than after the run.
        if (OmitsSolutions) notebooks.ForEach(notebook => Notebook.Read(notebook.FilePath).RemoveSolutions());
        Directory.CreateDirectory(Folder("notebooks"));
        int failures = 0;
        foreach (var (k, notebook) in notebooks.Index())
        {
            if (!await PassesAsync(notebook, $"[{k + 1}/{notebooks.Count}] {notebook.Name}", cancellation)) failures++;
        }
        if (Updates && failures == 0) Write(() => EditorTraces.RemoveFromScript(course.Setup));
        Write(() => WriteBook(notebooks));
        if (_hasRightAnswers && !RunsSolutions)
        {
            terminal.Tell("Counts trust each notebook's own marking cells. For handed-in work, use 'bmmfa mark'.");
        }
        return failures;
    }

    public void Dispose() => _kernel.Dispose();

    private Notebook? TryRead(string path)
    {
        try
        {
            return Notebook.Read(path);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            terminal.Tell($"bmmfa: {Terminal.Plain(error.Message)}");
            Unread++;
            return null;
        }
    }

    private string Folder(string name) => Path.GetFullPath(Path.Combine(Output, name));

    private string CopyOf(string path) => Path.Combine(Folder("notebooks"), Path.GetFileName(path));

    /// <summary>A file that cannot be written costs only that file.</summary>
    private void Write(Action writes)
    {
        _files.Try(writes);
        foreach (string failure in _files.Failures.Skip(Unwritten)) terminal.Tell($"bmmfa: {failure}");
        Unwritten = _files.Failures.Count;
    }

    private async Task<bool> PassesAsync(Notebook notebook, string label, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var run = new NotebookRun(notebook, _kernel, place => terminal.Status($"{label}: {place}"))
        {
            TimeLimit = TimeLimit,
            FigureFolder = Folder("figures"),
            TakenFigures = [.. _figureOwners.Keys],
        };
        try
        {
            await run.ExecuteAsync(RunsSolutions, cancellation);
        }
        catch (OperationCanceledException)
        {
            terminal.Tell($"{label}: interrupted in {run.Place}");
            throw;
        }
        Write(() => _files.Failures.AddRange(run.Unwritten));
        ClaimFigures(notebook, run);
        run.Problems.AddRange(Pictures.Missing(notebook, course.Folder));
        Store(notebook, run);

        string verdict = run.Problems.Count == 0 ? "ok" : "FAILED";
        string counts = $"{run.ChecksPassed} checks passed, {run.Figures.Count} figures";
        int right = run.Exercises.Values.Count(standing => standing == Standing.Right);
        if (run.Exercises.Count > 0) counts += $", {right} of {run.Exercises.Count} exercises right";
        int unmarked = run.Exercises.Values.Count(standing => standing is null);
        if (unmarked > 0) counts += $", {unmarked} not marked";
        _hasRightAnswers |= right > 0;
        terminal.Tell($"{label}: {verdict}, {counts}, {clock.Elapsed.TotalSeconds:F1} s");
        foreach (string line in run.Problems.Concat(run.Warnings)) terminal.Tell("  " + line.ReplaceLineEndings("\n    "));
        return run.Problems.Count == 0;
    }

    private void ClaimFigures(Notebook notebook, NotebookRun run)
    {
        foreach (string name in run.Figures)
        {
            _figureOwners.TryAdd(name, notebook.Name);
            string owner = _figureOwners[name];
            if (owner == notebook.Name) continue;
            run.Problems.Add($"{notebook.Name}.ipynb: the figure name '{name}' is taken by {owner}. Rename one.");
        }
    }

    private void Store(Notebook notebook, NotebookRun run)
    {
        EditorTraces.RemoveFrom(notebook);
        Write(() =>
        {
            if (!Updates || run.Problems.Count > 0 || notebook.TryUpdate()) return;
            run.Problems.Add($"{notebook.Name}.ipynb was edited while it ran, so it is left as it is.");
        });

        // Only after the update, so that the course keeps its solutions.
        if (OmitsSolutions) notebook.RemoveSolutions();
        Write(() => notebook.Write(CopyOf(notebook.FilePath)));
    }

    /// <summary>
    /// The book also takes in what earlier runs left, so that running one notebook does not shrink it.
    /// </summary>
    private void WriteBook(List<Notebook> justRun)
    {
        Notebook? Executed(string path) => justRun.Find(notebook => notebook.FilePath == path)
            ?? (File.Exists(CopyOf(path)) ? Notebook.Read(CopyOf(path)) : null);

        List<Notebook> executed = [.. course.Select([]).Select(Executed).OfType<Notebook>()];
        foreach (var copy in OmitsSolutions ? executed.Except(justRun) : [])
        {
            copy.RemoveSolutions();
            Write(() => copy.Write(copy.FilePath));
        }
        BookWriter.Write(executed, course.Folder, Folder("book"));
        if (!BookWriter.HasKatex)
        {
            terminal.Tell("This build of bmmfa was made without npm, so the book loads KaTeX from the web.");
        }
        terminal.Out.WriteLine($"Book: {Path.Combine(Output, "book", "index.html")}");
        terminal.Out.WriteLine($"Figures: {Path.Combine(Output, "figures")}");
    }
}
