namespace Bmmfa.Cli.Marking;

/// <summary>What came of one exercise: one of five results, and a hint or a reason, which may be empty.</summary>
internal sealed record Mark(string Result, string Message = "")
{
    public const string Right = "right", Wrong = "wrong", NotDone = "not-done", Error = "error", Missing = "missing";

    /// <summary>A student's code chooses what an exception says, and a sheet's cell holds only so much.</summary>
    private const int LongestMessage = 600;

    public string Message { get; } =
        Terminal.Plain(Message.Length > LongestMessage ? Message[..LongestMessage] + "…" : Message).Trim();
}
