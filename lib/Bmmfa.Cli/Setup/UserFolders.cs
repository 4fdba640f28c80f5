namespace Bmmfa.Cli.Setup;

/// <summary>Where .NET, Jupyter and VS Code keep a user's files, by each one's own rules.</summary>
internal static class UserFolders
{
    private static readonly string[] DesktopEditions = ["Code", "Code - Insiders", "Code - OSS", "VSCodium"];
    private static readonly string[] RemoteEditions = [".vscode-server", ".vscode-server-insiders"];

    public static string DotnetTools => Path.Combine(Variable("DOTNET_CLI_HOME") ?? Home, ".dotnet", "tools");

    /// <summary>The folder with the installed versions of a global tool.</summary>
    public static string ToolStore(string package) => Path.Combine(DotnetTools, ".store", package.ToLowerInvariant());

    /// <summary>
    /// Each data folder that Jupyter may use. JUPYTER_DATA_DIR and JUPYTER_PLATFORM_DIRS choose among them, and an
    /// editor that is started from the desktop need not have the shell's variables.
    /// </summary>
    public static IEnumerable<string> JupyterData
    {
        get
        {
            string[] usual =
                OperatingSystem.IsWindows() ? [Path.Combine(Roaming, "jupyter"), Path.Combine(Local, "Jupyter")]
                : OperatingSystem.IsMacOS() ? [Path.Combine(Home, "Library", "Jupyter"), Path.Combine(Settings, "Jupyter")]
                : [Path.Combine(Data, "jupyter")];
            return Variable("JUPYTER_DATA_DIR") is { } chosen ? usual.Union([chosen]) : usual;
        }
    }

    /// <summary>
    /// The <c>User</c> folder of each edition of VS Code that has been started here, and of the usual one even if it
    /// has not, since it may be installed later. Under WSL or SSH the usual one is the server.
    /// </summary>
    public static IEnumerable<string> VsCode
    {
        get
        {
            List<string> roots =
            [
                .. DesktopEditions.Select(edition => Path.Combine(Settings, edition)),
                .. RemoteEditions.Select(edition => Path.Combine(Home, edition, "data")),
                Path.Combine(Home, ".var", "app", "com.visualstudio.code", "config", "Code"),
                Path.Combine(Data, "code-server"),
            ];
            if (Variable("VSCODE_PORTABLE") is { } portable) roots.Add(Path.Combine(portable, "user-data"));
            bool isRemote = (Variable("WSL_DISTRO_NAME") ?? Variable("SSH_CONNECTION")) is not null;
            string usual = isRemote ? Path.Combine(Home, RemoteEditions[0], "data") : roots[0];
            return roots.Where(root => root == usual || Directory.Exists(root)).Select(root => Path.Combine(root, "User"));
        }
    }

    private static string Home => Variable(OperatingSystem.IsWindows() ? "USERPROFILE" : "HOME")
        ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);

    private static string Roaming => Variable("APPDATA") ?? Path.Combine(Home, "AppData", "Roaming");

    private static string Local => Variable("LOCALAPPDATA") ?? Path.Combine(Home, "AppData", "Local");

    private static string Data => OperatingSystem.IsWindows()
        ? Roaming
        : Variable("XDG_DATA_HOME") ?? Path.Combine(Home, ".local", "share");

    private static string Settings
    {
        get
        {
            if (OperatingSystem.IsWindows()) return Roaming;
            if (OperatingSystem.IsMacOS()) return Path.Combine(Home, "Library", "Application Support");
            return Variable("XDG_CONFIG_HOME") ?? Path.Combine(Home, ".config");
        }
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
