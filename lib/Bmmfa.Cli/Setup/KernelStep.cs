namespace Bmmfa.Cli.Setup;

/// <summary>The version of .NET Interactive that the course is tested on, as a global tool.</summary>
internal static class KernelStep
{
    public const string Package = "Microsoft.dotnet-interactive";
    public const string Version = "1.0.712001";

    public static string Program =>
        Path.Combine(UserFolders.DotnetTools, OperatingSystem.IsWindows() ? "dotnet-interactive.exe" : "dotnet-interactive");

    public static IEnumerable<Finding> Examine()
    {
        string store = UserFolders.ToolStore(Package);
        bool isInstalled = File.Exists(Program) && Directory.Exists(store);
        string?[] versions = isInstalled ? [.. Directory.GetDirectories(store).Select(Path.GetFileName)] : [];
        if (versions.Contains(Version))
        {
            yield return Finding.Fine($"The kernel, {Package} {Version}, is installed.");
            yield break;
        }
        yield return Finding.Mendable(
            versions is [var other, ..] ? $"The kernel is {other}, not {Version}." : "The kernel is not installed.",
            $"install {Package} {Version} in {UserFolders.DotnetTools}, which can take a few minutes",
            InstallAsync);
    }

    private static async Task InstallAsync(CancellationToken cancellation)
    {
        string[] update = ["tool", "update", Package, "--global", "--version", Version, "--allow-downgrade"];
        await Dotnet.RunAsync(update, cancellation);
        if (File.Exists(Program)) return;
        throw new IOException(
            $"{Program} is still missing. Run 'dotnet tool uninstall --global {Package}', and then set up again.");
    }
}
