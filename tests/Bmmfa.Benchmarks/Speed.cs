using System.Diagnostics;
using System.Text.Json;

namespace Bmmfa.Benchmarks;

/// <summary>Algorithm 1's time per round on Bernoulli values, beside other programs.</summary>
internal static class Speed
{
    // A longer turn is more often disturbed, so ours and a compiled peer's are made about as long.
    private const int PeerRuns = 2, OurRuns = 4;

    private static readonly (int Agents, int Items, int Horizon)[] Shapes =
        [(2, 4, 500_000), (5, 20, 100_000), (10, 100, 20_000), (50, 1000, 2000)];

    /// <summary>A peer takes AGENTS ITEMS HORIZON REPLICATIONS and prints {"nsPerRound": …}.</summary>
    public static void Report(string[] peers)
    {
        Console.WriteLine(Turns.Settings);
        Harness.Headings([
            "n×m", "T", "ours, ns", "speed-up on 2 threads", "recommended ÷ Algorithm 1",
            .. peers.SelectMany(peer => new[] { $"{Path.GetFileName(peer)}, ns", "÷ ours" })]);
        var leads = new List<double[]>();
        foreach (var (n, m, horizon) in Shapes)
        {
            var instance = Families.Uniform(n, m, new Random(1));
            double[] times = Turns.Best([
                Turns.Round(instance, Policies.Paper(), horizon, OurRuns),
                Turns.Round(instance, Policies.Paper(), horizon, 2 * OurRuns, threads: 2),
                Turns.Round(instance, Policies.Recommended, horizon, OurRuns),
                .. peers.Select(peer => Peer(peer, n, m, horizon))]);
            double ours = times[0];
            double[] theirs = times[3..];
            leads.Add([.. theirs.Select(time => time / ours)]);
            Harness.Row([
                $"{n}×{m}", $"{horizon:N0}", $"{ours:N1}", $"{ours / times[1]:F2}", $"{times[2] / ours:F2}",
                .. theirs.SelectMany(time => new[] { $"{time:N1}", $"{time / ours:F2}" })]);
        }
        foreach (var (k, peer) in peers.Index())
            Console.WriteLine(
                $"Geometric mean against {Path.GetFileName(peer)}: {leads.Select(row => row[k]).GeometricMean():F2}");
    }

    /// <summary>The peer's own timing. A peer that takes over half a second a run has only one turn.</summary>
    private static Func<double> Peer(string command, int n, int m, int horizon)
    {
        string[] words = [.. command.Split(' '), $"{n}", $"{m}", $"{horizon}", $"{PeerRuns}"];
        double nanoseconds = 0;
        return () =>
        {
            if (nanoseconds * horizon > 5e8) return nanoseconds;
            var start = new ProcessStartInfo(words[0], words[1..]) { RedirectStandardOutput = true };
            using var process = Process.Start(start)!;
            using var answer = JsonDocument.Parse(process.StandardOutput.ReadToEnd());
            nanoseconds = answer.RootElement.GetProperty("nsPerRound").GetDouble();
            return nanoseconds;
        };
    }
}
