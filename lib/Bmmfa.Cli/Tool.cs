using System.CommandLine;

namespace Bmmfa.Cli;

/// <summary>The command line, and what each failure means for the exit code.</summary>
internal static class Tool
{
    public const int Success = 0, Failed = 1, BadInput = 2, Interrupted = 130;

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        var root = new Command("bmmfa", "The executable companion to \"Bandit Max-Min Fair Allocation\" (Harada, Ito and Sumita).")
        {
            SetupCommand.Create(terminal),
            NotebooksCommand.Create(terminal),
            InitCommand.Create(terminal),
            SolveCommand.Create(terminal),
            SimulateCommand.Create(terminal),
            new System.CommandLine.Help.HelpOption(), new VersionOption(),
        };
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        List<string> errors = [.. UnknownOptions.In(parsed)];
        if (errors.Count == 0) errors.AddRange(parsed.Errors.Select(error => error.Message));
        if (errors.Count > 0)
        {
            foreach (string error in errors) terminal.Tell($"bmmfa: {Terminal.Plain(error)}");
            terminal.Tell($"Run 'bmmfa {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help' for the usage.");
            return BadInput;
        }
        try
        {
            return await parsed.InvokeAsync(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false }, cancellation);
        }
        catch (OperationCanceledException)
        {
            terminal.Tell("bmmfa: stopped.");
            return Interrupted;
        }
        catch (Exception error) when (error is InvalidDataException or ArgumentException or IOException or UnauthorizedAccessException or PlatformNotSupportedException)
        {
            terminal.Tell($"bmmfa: {Terminal.Plain(error.Message)}");
            return BadInput;
        }
    }
}
