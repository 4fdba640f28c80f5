using System.CommandLine;
using Bmmfa.Cli.Marking;
using Bmmfa.Cli.Runner;
using Bmmfa.Cli.Sheets;
using Bmmfa.Model;

namespace Bmmfa.Cli.Commands;

internal static class MarkCommand
{
    private const int UsualTimeout = 30;

    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "The handed-in work: a sub-folder for each student, or a notebook for each.",
        };
        var names = new Argument<string[]>("NAME")
        {
            Description = "The notebooks to mark, each by any part of its name, such as 04. [default: all]",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var output = Options.Out("Also write the marks and hints to a new .csv or .xlsx file.");
        output.HelpName = "MARKS";
        string stops = $"Stop any cell that runs longer. [default: {UsualTimeout}]";
        var timeout = Options.Whole("--timeout", "SECONDS", stops, 1, NotebookCell.LongestTimeout);
        var json = new Option<bool>("--json") { Description = "Print the marks as JSON." };
        var command = new Command("mark", "Mark handed-in notebooks against this course. It runs the students' code.")
        {
            folder, names, output, timeout, json,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            string? sheet = parsed.GetValue(output);
            Require.That(!Path.Exists(sheet), $"{sheet} already exists, and may hold marks. Name a new file.");
            var limit = TimeSpan.FromSeconds(parsed.GetValue(timeout) ?? UsualTimeout);
            var run = new ClassRun(CourseFolder.Find(Environment.CurrentDirectory), limit, terminal);
            var marks = await run.MarkAsync(
                parsed.GetRequiredValue(folder), parsed.GetValue(names) ?? [], cancellation);

            // Printing comes first, so that a full disk does not lose the work.
            if (parsed.GetValue(json)) terminal.Print(marks.ToJson());
            else terminal.Out.WriteLine(string.Join(terminal.Out.NewLine, marks.ToLines()));
            if (sheet is null) return;
            SheetFile.Write(sheet, MarkBook.Headings, marks.ToRows());
            terminal.Tell($"Wrote {sheet}.");
        });
        return command;
    }
}
