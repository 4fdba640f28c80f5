namespace Bmmfa.Cli;

/// <summary>Where the tool writes: results to <c>Out</c>, and progress and errors to <c>Error</c>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive = false)
{
    private string _status = "";

    /// <summary>Text from a file, without the control characters that a terminal would obey.</summary>
    public static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Shows a line that the next one replaces. In a log it shows nothing.</summary>
    public void Status(string text)
    {
        if (IsInteractive && text != _status) Error.Write($"\r{text.PadRight(_status.Length)}\r");
        _status = text;
    }

    public void Tell(string line)
    {
        Status("");
        Error.WriteLine(line);
    }
}
