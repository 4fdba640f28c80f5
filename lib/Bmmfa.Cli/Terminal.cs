using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Bmmfa.Cli;

/// <summary>Where the tool writes: results to <c>Out</c>, and progress and errors to <c>Error</c>.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool IsInteractive = false)
{
    private static readonly JsonSerializerOptions JsonStyle =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private string _status = "";

    public static string Counted(int count, string noun) =>
        FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Text from a file, without the control characters that a terminal would obey.</summary>
    public static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Shows a line that the next one replaces. In a log it shows nothing.</summary>
    public void Status(string text)
    {
        if (IsInteractive && text != _status) Error.Write($"\r{text.PadRight(_status.Length)}\r");
        _status = text;
    }

    /// <summary>What a command prints under --json.</summary>
    public void Print(JsonObject json) => Out.WriteLine(json.ToJsonString(JsonStyle));

    public void Warn(string warning) => Tell($"bmmfa: warning: {Plain(warning)}");

    public void Tell(string line)
    {
        Status("");
        Error.WriteLine(line);
    }
}
