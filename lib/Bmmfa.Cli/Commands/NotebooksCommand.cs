using System.CommandLine;
using System.Diagnostics;
using System.Globalization;

namespace Bmmfa.Cli;

internal static class NotebooksCommand
{
    public static Command Create(Terminal terminal)
    {
        var names = new Argument<string[]>("NAME") { Description = "The notebooks to run, each by any part of its name, such as 04. [default: all]", Arity = ArgumentArity.ZeroOrMore };
        var output = new Option<string>("--out") { HelpName = "DIR", Description = "Where to write the notebooks, the book and the figures.", DefaultValueFactory = _ => "artifacts" };
        var update = new Option<bool>("--update") { Description = "Also rewrite the outputs stored in each notebook that passes." };
        var solutions = new Option<bool>("--solutions") { Description = "Also run the exercises' solutions." };
        var seed = Options.Seed("The seed of every experiment. [default: 1]");
        var command = new Command("notebooks", "Execute the course, and write its figures and an HTML book.") { names, output, update, solutions, seed };
        command.SetAction((parsed, cancellation) =>
        {
            // A cell may format numbers of its own, and the stored outputs must not depend on who ran it.
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            if (parsed.GetValue(seed) is { } given) Environment.SetEnvironmentVariable("BMMFA_SEED", given.ToString(CultureInfo.InvariantCulture));
            var course = CourseFolder.Find(Environment.CurrentDirectory);
            return RunAsync(course, course.Select(parsed.GetValue(names) ?? []), parsed.GetRequiredValue(output), parsed.GetValue(update), parsed.GetValue(solutions), terminal, cancellation);
        });
        return command;
    }

    private static async Task<int> RunAsync(CourseFolder course, List<string> paths, string output, bool update, bool solutions, Terminal terminal, CancellationToken cancellation)
    {
        string root = Path.GetFullPath(output), executed = Path.Combine(root, "notebooks");
        Require.That(!string.Equals(executed, course.Folder, StringComparison.OrdinalIgnoreCase), $"--out {output} would write over the course itself. Choose another folder, or use --update.");
        Directory.CreateDirectory(executed);
        List<Notebook> notebooks = [.. paths.Select(Notebook.Read)];
        var (failures, figureOwners) = (0, new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase));
        foreach (var (k, notebook) in notebooks.Index())
        {
            string label = $"[{k + 1}/{notebooks.Count}] {notebook.Name}";
            var clock = Stopwatch.StartNew();
            var run = await NotebookRun.ExecuteAsync(notebook, solutions, place => terminal.Status($"{label}: {place}"), cancellation);
            foreach (var figure in run.Figures)
            {
                if (figureOwners.TryAdd(figure.Name, notebook.Name) || figureOwners[figure.Name] == notebook.Name) figure.Save(Path.Combine(root, "figures"));
                else run.Problems.Add($"{notebook.Name}.ipynb: the figure name '{figure.Name}' is taken by {figureOwners[figure.Name]}. Rename one of them.");
            }
            notebook.Write(Path.Combine(executed, notebook.Name + ".ipynb"));
            if (update && run.Problems.Count == 0 && !notebook.TryUpdate()) run.Problems.Add($"{notebook.Name}.ipynb was edited while it ran, so it is left as it is.");
            terminal.Tell(FormattableString.Invariant($"{label}: {(run.Problems.Count == 0 ? "ok" : "FAILED")}, {run.ChecksPassed} checks passed, {run.Figures.Count} figures, {clock.Elapsed.TotalSeconds:F1} s"));
            foreach (string problem in run.Problems) terminal.Tell("  " + problem.ReplaceLineEndings("\n    "));
            failures += run.Problems.Count == 0 ? 0 : 1;
        }

        // The book also takes in what earlier runs left, so that running one notebook does not shrink it.
        Book.Write([.. course.Select([]).Select(path => Path.Combine(executed, Path.GetFileName(path))).Where(File.Exists).Select(Notebook.Read)], Path.Combine(root, "book"));
        if (!Book.HasKatex) terminal.Tell("This build of bmmfa was made without npm, so the book loads KaTeX from the web to typeset its maths.");
        terminal.Out.WriteLine($"Book: {Path.Combine(output, "book", "index.html")}");
        terminal.Out.WriteLine($"Figures: {Path.Combine(output, "figures")}");
        if (failures > 0) terminal.Tell($"bmmfa: {failures} of {notebooks.Count} notebooks failed.");
        return failures == 0 ? Tool.Success : Tool.Failed;
    }
}
