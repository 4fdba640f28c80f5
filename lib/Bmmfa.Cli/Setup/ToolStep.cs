namespace Bmmfa.Cli.Setup;

/// <summary>The <c>bmmfa</c> command itself, as a global tool, since notebooks and messages say to type it.</summary>
internal static class ToolStep
{
    public static IEnumerable<Finding> Examine()
    {
        string? installed = InstalledFolder();
        string action = $"install this copy of bmmfa in {UserFolders.DotnetTools}";
        Finding Mendable(string fault) =>
            Finding.Mendable(fault, action, cancellation => InstallAsync(installed is not null, cancellation));

        if (installed is null) yield return Mendable("The bmmfa command is not installed.");
        else if (IsWorthKeeping(installed)) yield return Finding.Fine("The bmmfa command is installed.");
        else yield return Mendable("The installed bmmfa is from another build.");

        if (!IsOnPath()) yield return Finding.Note("This terminal will not find bmmfa.", PathAdvice());
    }

    private static string? InstalledFolder()
    {
        string store = UserFolders.ToolStore(ToolPackage.Id);
        if (!Directory.Exists(store)) return null;
        var copies = Directory.EnumerateFiles(store, Resources.ToolName + ".dll", SearchOption.AllDirectories);
        return Path.GetDirectoryName(copies.FirstOrDefault());
    }

    /// <summary>A teacher who tries a hand-out must not lose the bmmfa that holds the course.</summary>
    private static bool IsWorthKeeping(string installed)
    {
        if (Resources.HasCourse(installed) && !Resources.HasCourse(AppContext.BaseDirectory)) return true;
        var own = Resources.Assemblies().Concat(Resources.Notebooks());
        return own.All(file => Resources.Holds(Path.Combine(installed, file.Path), file.Bytes));
    }

    private static async Task InstallAsync(bool replaces, CancellationToken cancellation)
    {
        var feed = Directory.CreateTempSubdirectory("bmmfa-");
        try
        {
            string configuration = ToolPackage.WriteFeed(feed.FullName);

            // An update would do nothing if the two builds had the same version.
            if (replaces) await Dotnet.RunAsync(["tool", "uninstall", ToolPackage.Id, "--global"], cancellation);
            string[] source = ["--version", ToolPackage.Version, "--configfile", configuration];
            await Dotnet.RunAsync(["tool", "install", ToolPackage.Id, "--global", .. source], cancellation);
        }
        finally
        {
            feed.Delete(recursive: true);
        }
    }

    private static bool IsOnPath()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Select(Path.TrimEndingDirectorySeparator)
            .Contains(UserFolders.DotnetTools, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>A global tool needs DOTNET_ROOT wherever .NET was only unpacked, and not installed.</summary>
    private static string PathAdvice() => OperatingSystem.IsWindows()
        ? $"open a new terminal. If that does not help, add {UserFolders.DotnetTools} to your Path."
        : "run this line, and add it to your shell's profile, such as ~/.bashrc or ~/.zshrc:\n"
            + $"export PATH=\"$PATH:{UserFolders.DotnetTools}\" DOTNET_ROOT=\"{Dotnet.Root}\"";
}
