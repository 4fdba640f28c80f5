using System.Text.RegularExpressions;
using Bmmfa.Experiments;
using Bmmfa.Notebooks;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.CSharp;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.PackageManagement;

namespace Bmmfa.Cli;

/// <summary>
/// A fresh C# kernel inside this process. The tool already holds the libraries and packages that setup.dib asks for,
/// so it references its own copies and restores nothing but what a reader adds.
/// </summary>
internal sealed partial class CourseKernel : IDisposable
{
    private const string KernelOnly = "// Not needed under 'bmmfa notebooks'";

    private static readonly Type[] Carried =
    [
        typeof(Instance), typeof(Simulation), typeof(Figure), typeof(MathNet.Numerics.Constants), typeof(Microsoft.Data.Analysis.DataFrame), typeof(Microsoft.ML.IDataView),
        typeof(Google.OrTools.LinearSolver.Solver), typeof(Plotly.NET.Chart), typeof(DynamicObj.DynamicObj), typeof(Microsoft.FSharp.Core.Unit),
        typeof(ScottPlot.Plot), typeof(SkiaSharp.SKColor), typeof(CsvHelper.CsvParser), typeof(ExcelDataReader.IExcelDataReader),
    ];

    private readonly CompositeKernel _kernel;

    public CourseKernel()
    {
        var csharp = new CSharpKernel().UseKernelHelpers().UseValueSharing().UseNugetDirective((kernel, packages) =>
        {
            kernel.AddAssemblyReferences(packages.SelectMany(package => package.AssemblyPaths));
            return Task.CompletedTask;
        });
        csharp.AddAssemblyReferences(Carried.Select(type => type.Assembly.Location));
        _kernel = new CompositeKernel { { csharp, ["c#", "C#"] }, new HtmlKernel() }.UseImportMagicCommand();
        _kernel.DefaultKernelName = csharp.Name;
    }

    /// <summary>Runs a cell in the current directory, and returns what happened in order.</summary>
    public async Task<IReadOnlyList<KernelEvent>> RunAsync(string code, CancellationToken cancellation)
    {
        var events = new List<KernelEvent>();
        foreach (string submission in Submissions(code))
        {
            // A busy cell cannot be interrupted, so on Ctrl+C it is left behind.
            var result = await Task.Run(() => _kernel.SendAsync(new SubmitCode(submission), CancellationToken.None), cancellation).WaitAsync(cancellation);
            events.AddRange(result.Events);
            if (result.Events.Any(happening => happening is CommandFailed)) break;
        }
        return events;
    }

    public void Dispose() => _kernel.Dispose();

    private static IEnumerable<string> Submissions(string code) => SetupImport().Split(code)
        .SelectMany((part, k) => k % 2 == 0 ? [part] : DibCell().Split(File.ReadAllText(part)).Where(cell => !cell.TrimStart().StartsWith(KernelOnly, StringComparison.Ordinal)))
        .Where(submission => !string.IsNullOrWhiteSpace(submission));

    [GeneratedRegex("""^#!import\s+"?((?:\./)?setup\.dib)"?\s*$""", RegexOptions.Multiline)]
    private static partial Regex SetupImport();

    [GeneratedRegex(@"^#!csharp\s*$", RegexOptions.Multiline)]
    private static partial Regex DibCell();
}
