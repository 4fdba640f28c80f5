using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace Bmmfa.Benchmarks;

internal static class Harness
{
    /// <summary>Runs a class's benchmarks in this process, each iteration being one whole call.</summary>
    public static Summary Run<T>(int iterations)
    {
        var job = BenchmarkDotNet.Jobs.Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(2).WithIterationCount(iterations).WithInvocationCount(1).WithUnrollFactor(1);
        var summary = BenchmarkRunner.Run<T>(ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).AddDiagnoser(MemoryDiagnoser.Default)
            .WithArtifactsPath(Path.Combine("artifacts", "benchmarks")));
        return summary.Reports.Length > 0 && summary.Reports.All(report => report.Success) ? summary
            : throw new InvalidOperationException($"{typeof(T).Name} failed; see {summary.LogFilePath}.");
    }

    public static double Nanoseconds(this BenchmarkReport report) => report.ResultStatistics!.Median;

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static void Headings(params string[] headings)
    {
        Console.WriteLine();
        Row(headings);
        Row([.. headings.Select(_ => "---")]);
    }

    public static double GeometricMean(this IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));
}
