using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Bmmfa.Cli.Runner;

/// <summary>
/// Runs cells in a second copy of the tool. .NET can neither catch a stack overflow nor stop a loop, so only a process
/// of their own keeps such accidents from ending the run. It starts on demand, and again after an accident.
/// </summary>
internal sealed class KernelProcess(long? mostBytes = null) : IDisposable
{
    public const string OutOfMemory = "ran out of memory. Look for a list or an array that grows without end.";

    private const string HeapLimit = "DOTNET_GCHeapHardLimit";
    private const int MostLastWords = 40;

    /// <summary>
    /// The server keeps a cell's time itself. This much more is for starting, and for saving figures.
    /// </summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(2);

    private readonly string _prefix = Guid.NewGuid().ToString("N");
    private Process? _process;
    private Task<string>? _causeOfDeath;

    /// <summary>Whether it lives for only seconds, so that only the hottest code is worth optimising.</summary>
    public bool IsBrief { get; init; }

    public static string Stopped(CellRequest request) =>
        FormattableString.Invariant($"stopped at its time limit of {request.Limit?.TotalSeconds} s.");

    /// <summary>The first request, and the one after a fatal result, must ask for a fresh kernel.</summary>
    public async Task<CellResult> RunAsync(CellRequest request, CancellationToken cancellation)
    {
        if (_process is null)
        {
            _process = Process.Start(StartInfo())!;
            _causeOfDeath = WatchAsync(_process);
        }
        CellResult result;
        try
        {
            var patience = request.Limit + Grace ?? Timeout.InfiniteTimeSpan;
            result = await AskAsync(_process, request).WaitAsync(patience, cancellation);
        }
        catch (TimeoutException)
        {
            result = Fatal(Stopped(request));
        }
        if (result.IsFatal) Dispose();
        return result;
    }

    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }

    private static CellResult Fatal(string error) =>
        new() { Error = error, IsFatal = true, Outputs = [Outputs.Failure(error)] };

    /// <summary>Waits for the process to end, and says why it did.</summary>
    private static async Task<string> WatchAsync(Process process)
    {
        var lastWords = new Queue<string>();
        while (await process.StandardError.ReadLineAsync() is { } line)
        {
            // The runtime would go on to print every frame of the stack.
            if (line.StartsWith("Stack overflow", StringComparison.Ordinal))
            {
                process.Kill();
                return "ended in a stack overflow. Look for a function that calls itself without end.";
            }
            if (line.StartsWith("Out of memory", StringComparison.Ordinal)) return OutOfMemory;
            lastWords.Enqueue(line);
            if (lastWords.Count > MostLastWords) lastWords.Dequeue();
        }
        if (lastWords.Any(line => line.Contains(nameof(OutOfMemoryException)))) return OutOfMemory;
        await process.WaitForExitAsync();
        string cause = lastWords.Count > 0 ? string.Join('\n', lastWords) : "Look for a call of Environment.Exit.";
        return FormattableString.Invariant($"ended its process, with exit code {process.ExitCode}. {cause}");
    }

    private async Task<CellResult> AskAsync(Process process, CellRequest request)
    {
        try
        {
            await process.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request));
        }
        catch (IOException)
        {
            // A thread that an earlier cell started has ended the process.
        }
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (!line.StartsWith(_prefix, StringComparison.Ordinal)) continue;
            return JsonSerializer.Deserialize<CellResult>(line.AsSpan(_prefix.Length))!;
        }
        return Fatal(await _causeOfDeath!);
    }

    private ProcessStartInfo StartInfo()
    {
        // An installed tool is a program of its own. Otherwise the program is dotnet, which needs the assembly.
        string program = Environment.ProcessPath!;
        bool isHosted = Path.GetFileNameWithoutExtension(program).Equals("dotnet", StringComparison.OrdinalIgnoreCase);
        string[] assembly = isHosted ? [typeof(KernelProcess).Assembly.Location] : [];
        var start = new ProcessStartInfo(program, [.. assembly, KernelServer.Switch, _prefix])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };

        // With a limit, a runaway allocation is an exception, and does not bring the machine to a halt.
        long bytes = mostBytes ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4 * 3;
        start.Environment.TryAdd(HeapLimit, bytes.ToString("X", CultureInfo.InvariantCulture));

        // A killed process would leave its debugger's pipes in the temporary folder.
        start.Environment.TryAdd("DOTNET_EnableDiagnostics", "0");
        if (IsBrief) start.Environment.TryAdd("DOTNET_TC_CallCountThreshold", "1000");
        return start;
    }
}
