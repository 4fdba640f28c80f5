using System.Diagnostics;
using System.Numerics;
using System.Runtime.Intrinsics.X86;

namespace Bmmfa.Benchmarks;

/// <summary>
/// Times rivals in short turns, one after another, and keeps each one's best. Whatever else the machine is doing can
/// only slow a turn, and it meets all the rivals alike.
/// </summary>
internal static class Turns
{
    private const int Count = 60;

    /// <summary>
    /// What the runtime uses here. DOTNET_EnableAVX512=0 makes a newer processor work as one with AVX2.
    /// </summary>
    public static string Settings =>
        $"{8 * Vector<byte>.Count}-bit vectors; AVX2 {(Avx2.IsSupported ? "on" : "off")}; " +
        $"AVX-512 {(Avx512F.IsSupported ? "on" : "off")}; {Environment.ProcessorCount} processors";

    public static double[] Best(IReadOnlyList<Func<double>> rivals)
    {
        double[] best = [.. rivals.Select(_ => double.PositiveInfinity)];
        for (int turn = 0; turn < Count; turn++)
            for (int k = 0; k < best.Length; k++)
                best[k] = Math.Min(best[k], rivals[k]());
        return best;
    }

    /// <summary>
    /// Nanoseconds a round through <see cref="Simulation.Run"/>. The first call solves and keeps the LP.
    /// </summary>
    public static Func<double> Round(Instance instance, Policy policy, int horizon, int runs, int threads = 1) => () =>
    {
        var clock = Stopwatch.StartNew();
        new Simulation { Replications = runs, Threads = threads }.Run(instance, policy, horizon);
        return clock.Elapsed.TotalNanoseconds / runs / horizon;
    };
}
