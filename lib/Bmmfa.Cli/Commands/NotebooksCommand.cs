using System.CommandLine;
using System.Globalization;
using Bmmfa.Cli.Runner;
using Bmmfa.Notebooks;

namespace Bmmfa.Cli.Commands;

internal static class NotebooksCommand
{
    public static Command Create(Terminal terminal)
    {
        var names = new Argument<string[]>("NAME")
        {
            Description = "The notebooks to run, each by any part of its name, such as 04. [default: all]",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var output = new Option<string>("--out")
        {
            HelpName = "DIR",
            Description = "Where to write the notebooks, the book and the figures.",
            DefaultValueFactory = _ => "artifacts",
        };
        var update = new Option<bool>("--update")
        {
            Description = "Also rewrite the outputs stored in each notebook that passes.",
        };
        var solutions = new Option<bool>("--solutions") { Description = "Also run the exercises' solutions." };
        var noSolutions = new Option<bool>("--no-solutions")
        {
            Description = "Leave the solutions out of the book and the copies, for a class.",
        };
        var seed = Options.Seed("The seed of every experiment. [default: 1]");
        var effort = Options.Whole(
            "--effort", "K", "Work K times as hard, for narrower intervals. [default: BMMFA_EFFORT, or 1]", 1, Course.MostEffort);
        var timeout = Options.Whole("--timeout", "SECONDS", "Stop any cell that runs longer.", 1, NotebookCell.LongestTimeout);
        var command = new Command("notebooks", "Execute the course, and write its figures and an HTML book.")
        {
            names, output, update, solutions, noSolutions, seed, effort, timeout,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            PassToCells("BMMFA_SEED", parsed.GetValue(seed));
            PassToCells("BMMFA_EFFORT", parsed.GetValue(effort));
            var course = CourseFolder.Find(Environment.CurrentDirectory);
            using var run = new CourseRun(course, terminal)
            {
                Output = parsed.GetRequiredValue(output),
                Updates = parsed.GetValue(update),
                RunsSolutions = parsed.GetValue(solutions),
                OmitsSolutions = parsed.GetValue(noSolutions),
                TimeLimit = parsed.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            };
            var paths = course.Select(parsed.GetValue(names) ?? []);
            int failures = await run.ExecuteAsync(paths, cancellation);
            if (failures > 0) terminal.Tell($"bmmfa: {failures} of {paths.Count} notebooks failed.");
            if (run.Unwritten > 0) terminal.Tell($"bmmfa: {Terminal.Counted(run.Unwritten, "file")} could not be written.");
            if (failures > 0) return ExitCode.Failed;
            return run.Unwritten + run.Unread > 0 ? ExitCode.BadInput : ExitCode.Success;
        });
        return command;
    }

    /// <summary>An option that is not given leaves the environment's own value in force.</summary>
    private static void PassToCells(string variable, long? value)
    {
        if (value is { } given) Environment.SetEnvironmentVariable(variable, given.ToString(CultureInfo.InvariantCulture));
    }
}
