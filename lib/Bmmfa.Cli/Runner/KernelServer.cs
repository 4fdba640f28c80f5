using System.Globalization;
using System.Text.Json;
using Bmmfa.Files;
using Bmmfa.Notebooks.Display;
using Microsoft.CodeAnalysis;
using Microsoft.DotNet.Interactive.Events;

namespace Bmmfa.Cli.Runner;

/// <summary>The far end of a <see cref="KernelProcess"/>: it answers each line of JSON with another.</summary>
internal static class KernelServer
{
    /// <summary>The first argument, which makes the tool a server.</summary>
    public const string Switch = "--serve-cells";

    /// <summary>Each reply begins with <paramref name="prefix"/>, since native code may also print.</summary>
    public static async Task ServeAsync(string prefix)
    {
        // A cell may format numbers of its own, and the stored outputs must not depend on who ran it.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // Ctrl+C reaches both processes, and the tool must not take it for a crash.
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        using var requests = new StreamReader(Console.OpenStandardInput());
        using var replies = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
        Console.SetIn(TextReader.Null);

        CourseKernel? kernel = null;
        var next = requests.ReadLineAsync();
        while (await next is { } line)
        {
            var request = JsonSerializer.Deserialize<CellRequest>(line)!;
            if (request.FreshIn is not null)
            {
                kernel?.Dispose();
                Environment.CurrentDirectory = request.FreshIn;
                kernel = await CourseKernel.StartAsync();
            }

            // The input ends if the tool is killed, and an endless cell must not outlive it.
            next = requests.ReadLineAsync();
            var running = RunAsync(kernel!, request);
            if (await Task.WhenAny(running, next) == next) break;
            await replies.WriteLineAsync($"\n{prefix}{JsonSerializer.Serialize(await running)}");
        }

        // Returning would wait for any thread that a cell has started.
        Environment.Exit(ExitCode.Interrupted);
    }

    private static async Task<CellResult> RunAsync(CourseKernel kernel, CellRequest request)
    {
        using var stop = new CancellationTokenSource(request.Limit ?? Timeout.InfiniteTimeSpan);
        var events = await kernel.RunAsync(request.Code, request.Language, stop.Token);
        bool isStopped = stop.IsCancellationRequested;
        string? error = events.Select(Outputs.Error).FirstOrDefault(message => message is not null);

        // What filled the memory may still be held by a variable.
        bool isFull = error?.Contains(nameof(OutOfMemoryException), StringComparison.Ordinal) == true;
        IEnumerable<T> Shown<T>() => events.OfType<DisplayEvent>().Select(shown => shown.Value).OfType<T>();

        IExhibit[] figures = request.FigureFolder is null ? [] : [.. Shown<IExhibit>()];
        var files = new FileBatch();
        foreach (var figure in figures)
        {
            if (request.TakenFigures.Contains(figure.Name, StringComparer.OrdinalIgnoreCase)) continue;
            files.Try(() => figure.Save(request.FigureFolder!));
        }
        return new CellResult
        {
            Error = isStopped ? KernelProcess.Stopped(request) : isFull ? KernelProcess.OutOfMemory : error,
            IsFatal = isStopped || isFull,
            Outputs = request.Count is { } count ? Outputs.Of(events, count) : [],
            Checks = [.. Shown<CheckedClaim>()],
            Grades = [.. Shown<Grade>()],
            Warnings = [.. WarningsIn(events)],
            Figures = [.. figures.Select(figure => figure.Name)],
            Unwritten = files.Failures,
        };
    }

    private static IEnumerable<string> WarningsIn(IReadOnlyList<KernelEvent> events) =>
        from remark in events.OfType<DiagnosticsProduced>().SelectMany(produced => produced.Diagnostics)
        where remark.Severity is DiagnosticSeverity.Warning or DiagnosticSeverity.Info
        select $"line {remark.LinePositionSpan.Start.Line + 1}: warning {remark.Code}: {remark.Message}";
}
