using System.Collections.Concurrent;
using Bmmfa.Experiments;
using Bmmfa.Notebooks;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;
using Plotly.NET.Interactive;

namespace Bmmfa.Cli.Runner;

/// <summary>
/// A fresh C# kernel inside a <see cref="KernelServer"/>. The tool already holds the libraries and
/// packages that setup.dib asks for, so it references its own copies and restores nothing but what a reader adds.
/// </summary>
internal sealed class CourseKernel : IDisposable
{
    public const string CSharp = "csharp";

    /// <summary>What Jupyter, and so a stored notebook, calls the real kernel.</summary>
    public const string JupyterName = ".net-csharp", DisplayName = ".NET (C#)";

    private static readonly Type[] Carried =
    [
        typeof(Instance), typeof(Simulation), typeof(Figure),
        typeof(MathNet.Numerics.Constants), typeof(Google.OrTools.LinearSolver.Solver),
        typeof(Microsoft.Data.Analysis.DataFrame), typeof(Microsoft.ML.IDataView),
        typeof(Plotly.NET.Chart), typeof(Plotly.NET.CSharp.Chart), typeof(FormatterKernelExtension),
        typeof(DynamicObj.DynamicObj), typeof(Microsoft.FSharp.Core.Unit), typeof(Giraffe.ViewEngine.HtmlElements),
        typeof(ScottPlot.Plot), typeof(SkiaSharp.SKColor),
        typeof(CsvHelper.CsvParser), typeof(ExcelDataReader.IExcelDataReader),
    ];

    private readonly CompositeKernel _kernel;

    private CourseKernel()
    {
        var csharp = new CSharpKernel().UseKernelHelpers().UseWho().UseValueSharing();
        csharp.UseNugetDirective((kernel, packages) =>
        {
            kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
            return Task.CompletedTask;
        });
        csharp.AddAssemblyReferences(Carried.Select(type => type.Assembly.Location));
        _kernel = new CompositeKernel
        {
            { csharp, ["c#", "C#"] },
            { new MarkdownKernel(), ["md"] },
            new HtmlKernel(),
            new KeyValueStoreKernel(),
        };
        _kernel.DefaultKernelName = CSharp;
        Magics.AddTo(_kernel);
    }

    public static async Task<CourseKernel> StartAsync()
    {
        var course = new CourseKernel();

        // Only the real kernel finds a package's extension by itself.
        await ((IKernelExtension)new FormatterKernelExtension()).OnLoadAsync(course._kernel);
        return course;
    }

    /// <summary>
    /// Runs a cell in the current directory, and returns what happened in order.
    /// If it is stopped, that is what happened until then, and this kernel runs nothing more.
    /// </summary>
    public async Task<IReadOnlyList<KernelEvent>> RunAsync(string code, string language, CancellationToken stop)
    {
        var command = new SubmitCode(code, language);
        if (_kernel.FindKernelByName(language) is null)
            return [new CommandFailed(Magics.Unsupported(language), command)];
        var events = new ConcurrentQueue<KernelEvent>();
        using var subscription = _kernel.KernelEvents.Subscribe(events.Enqueue);
        try
        {
            await Task.Run(() => _kernel.SendAsync(command, stop), stop).WaitAsync(stop);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            // The library's work ends, but a loop of the reader's own cannot be interrupted, so the process must end.
        }

        // An imported cell's error is an event of its own, and the import's failure repeats it with its place.
        string failure = events.OfType<CommandFailed>().LastOrDefault()?.Message ?? "";
        return [.. events.Where(one =>
            one is not ErrorProduced error || !failure.Contains(error.Message, StringComparison.Ordinal))];
    }

    public void Dispose() => _kernel.Dispose();
}
