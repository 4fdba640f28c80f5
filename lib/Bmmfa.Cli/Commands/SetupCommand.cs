using System.CommandLine;
using Bmmfa.Cli.Runner;
using Bmmfa.Cli.Setup;

namespace Bmmfa.Cli.Commands;

internal static class SetupCommand
{
    public static Command Create(Terminal terminal)
    {
        var check = new Option<bool>("--check") { Description = "Only report, with a remedy for each finding." };
        var command = new Command("setup", "Install bmmfa, and the kernel for VS Code and Jupyter.") { check };
        command.SetAction((parsed, cancellation) => RunAsync(parsed.GetValue(check), terminal, cancellation));
        return command;
    }

    private static async Task<int> RunAsync(bool onlyCheck, Terminal terminal, CancellationToken cancellation)
    {
        // Lazy, so that each step sees what the ones before it changed.
        var findings = LibraryStep.Examine(CourseFolder.TryFind(Environment.CurrentDirectory))
            .Concat(ToolStep.Examine())
            .Concat(KernelStep.Examine())
            .Concat(JupyterStep.Examine())
            .Concat(VsCodeStep.Examine());
        int left = 0;
        foreach (var finding in findings)
        {
            if (!await SettleAsync(finding, onlyCheck, terminal, cancellation)) left++;
        }
        terminal.Out.WriteLine(left == 0
            ? "Ready. Open the course's folder in VS Code, trust it, and install the Jupyter extension."
            : $"Not ready: {left} {(left == 1 ? "problem is" : "problems are")} left.");
        return left == 0 ? ExitCode.Success : ExitCode.Failed;
    }

    /// <summary>Reports a finding, mends it if allowed, and tells whether it is then in order.</summary>
    private static async Task<bool> SettleAsync(
        Finding finding, bool onlyCheck, Terminal terminal, CancellationToken cancellation)
    {
        void Say(string label, string text) => terminal.Out.WriteLine($"{label,-9}{text.ReplaceLineEndings("\n         ")}");

        Say(finding.Label, finding.Text);
        if (finding.Repair is not { } repair)
        {
            if (finding.Advice is { } advice) Say("", $"Remedy: {advice}");
            return !finding.IsProblem;
        }
        if (onlyCheck)
        {
            Say("", $"Remedy: without --check, this command will {repair.Action}.");
            return false;
        }
        Say("", $"Going to {repair.Action}.");
        try
        {
            await repair.ApplyAsync(cancellation);
            Say("", "Done.");
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Say("FAILED", error.Message);
            return false;
        }
    }
}
