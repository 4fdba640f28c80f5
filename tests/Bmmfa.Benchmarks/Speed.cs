using System.Diagnostics;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using MathNet.Numerics.Statistics;

namespace Bmmfa.Benchmarks;

/// <summary>Time per round through <see cref="Simulation.Run"/>, as the tool and the notebooks call it. The warm-up solves and keeps the LP.</summary>
public class Speed
{
    private const int Replications = 32, Passes = 7;

    private static Instance _instance = Families.Uniform(1, 1, new Random(1));
    private static int _horizon;

    [Benchmark]
    public Result Paper() => Run(Policies.Paper(), threads: 1);

    [Benchmark]
    public Result PaperOnTwoThreads() => Run(Policies.Paper(), threads: 2);

    [Benchmark]
    public Result Recommended() => Run(Policies.Recommended, threads: 1);

    /// <summary>A shared machine's speed drifts, so ours and the peers take turns, and each figure is the median over the turns.</summary>
    internal static void Report(string[] peers)
    {
        Harness.Headings(["n×m", "T", "Algorithm 1, ns", "speed-up on 2 threads", "recommended ÷ Algorithm 1", .. peers.SelectMany(peer => new[] { $"{Path.GetFileName(peer)}, ns", "÷ ours" })]);
        var leads = peers.Select(_ => new List<double>()).ToArray();
        foreach (var (n, m, horizon) in new[] { (2, 4, 500_000), (5, 20, 100_000), (10, 100, 20_000), (50, 1000, 2000) })
        {
            (_instance, _horizon) = (Families.Uniform(n, m, new Random(1)), horizon);
            var passes = Enumerable.Range(0, Passes).Select(_ => (
                Theirs: peers.Select(peer => TimePeer(peer, n, m, horizon)).ToArray(),
                Ours: Harness.Run<Speed>(iterations: 3).Reports.Select(report => report.Nanoseconds() / Replications / horizon).ToArray())).ToList();
            for (int k = 0; k < peers.Length; k++) leads[k].Add(passes.Select(pass => pass.Theirs[k] / pass.Ours[0]).Median());
            Harness.Row([$"{n}×{m}", $"{horizon:N0}", $"{passes.Select(pass => pass.Ours[0]).Median():N0}",
                $"{passes.Select(pass => pass.Ours[0] / pass.Ours[1]).Median():F2}", $"{passes.Select(pass => pass.Ours[2] / pass.Ours[0]).Median():F2}",
                .. peers.SelectMany((_, k) => new[] { $"{passes.Select(pass => pass.Theirs[k]).Median():N0}", $"{leads[k][^1]:F2}" })]);
        }
        foreach (var (peer, lead) in peers.Zip(leads)) Console.WriteLine($"Geometric mean against {Path.GetFileName(peer)}: {lead.GeometricMean():F2}");
    }

    private static Result Run(Policy policy, int threads) => new Simulation { Replications = Replications, Threads = threads }.Run(_instance, policy, _horizon);

    /// <summary>The peer's own timing. One that would need over five seconds for all the replications runs only one.</summary>
    private static double TimePeer(string command, int n, int m, int horizon)
    {
        double Time(int replications)
        {
            string[] words = command.Split(' ');
            using var process = Process.Start(new ProcessStartInfo(words[0], [.. words[1..], $"{n}", $"{m}", $"{horizon}", $"{replications}"]) { RedirectStandardOutput = true })!;
            using var answer = JsonDocument.Parse(process.StandardOutput.ReadToEnd());
            return answer.RootElement.GetProperty("nsPerRound").GetDouble();
        }
        double single = Time(1);
        return single * horizon * Replications > 5e9 ? single : Time(Replications);
    }
}
