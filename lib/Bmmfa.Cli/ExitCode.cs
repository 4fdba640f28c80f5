namespace Bmmfa.Cli;

internal static class ExitCode
{
    public const int Success = 0, Failed = 1, BadInput = 2, Bug = 70, Interrupted = 130;
}
