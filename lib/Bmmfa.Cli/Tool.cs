using System.CommandLine;
using System.CommandLine.Parsing;
using Bmmfa.Cli.Commands;
using Bmmfa.Cli.Live;
using Bmmfa.Model;

namespace Bmmfa.Cli;

/// <summary>The command line, and what each failure means for the exit code.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        const string About = "The executable companion to \"Bandit Max-Min Fair Allocation\" (Harada, Ito and Sumita).";
        var root = new Command("bmmfa", About)
        {
            SetupCommand.Create(terminal),
            NotebooksCommand.Create(terminal),
            InitCommand.Create(terminal),
            MarkCommand.Create(terminal),
            SolveCommand.Create(terminal),
            SimulateCommand.Create(terminal),
            LiveCommand.Create(terminal),
            new System.CommandLine.Help.HelpOption(), new VersionOption(),
        };
        var withoutResponseFiles = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, withoutResponseFiles);
        List<string> errors = [.. UnknownOptions.In(parsed)];
        if (errors.Count == 0) errors.AddRange(parsed.Errors.Select(error => error.Message));
        if (errors.Count > 0)
        {
            foreach (string error in errors) terminal.Tell($"bmmfa: {Terminal.Plain(error)}");
            terminal.Tell($"Run '{WordsOf(parsed.CommandResult)} --help' for the usage.");
            return ExitCode.BadInput;
        }
        try
        {
            var streams = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            return await parsed.InvokeAsync(streams, cancellation);
        }
        catch (OperationCanceledException)
        {
            terminal.Tell("bmmfa: stopped.");
            return ExitCode.Interrupted;
        }
        catch (Exception error)
        {
            return Report(error, terminal);
        }
    }

    /// <summary>Gives bad input a plain message, and a bug its stack trace. Returns the exit code.</summary>
    public static int Report(Exception error, Terminal terminal)
    {
        string? refusal = error switch
        {
            InvalidDataException or IOException or UnauthorizedAccessException => error.Message,
            PlatformNotSupportedException => error.Message,
            ArgumentException when Require.IsRefusal(error) => error.Message,
            ArgumentException { ParamName: "path" } and not ArgumentNullException =>
                "A file's or a folder's name is empty, or is not valid.",
            _ => null,
        };
        string text = refusal ?? $"this is a bug in bmmfa. Please report it, with these lines.\n{error}";
        foreach (string line in $"bmmfa: {text}".Split('\n')) terminal.Tell(Terminal.Plain(line));
        return refusal is null ? ExitCode.Bug : ExitCode.BadInput;
    }

    /// <summary>The words that name a command, such as "bmmfa live next".</summary>
    private static string WordsOf(CommandResult command) =>
        command.Parent is CommandResult parent ? $"{WordsOf(parent)} {command.Command.Name}" : command.Command.Name;
}
