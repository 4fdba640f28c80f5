namespace Bmmfa;

/// <summary>Where a run stands after some rounds, from how often each pair was allocated and what it gave.</summary>
/// <param name="Welfare">ALG = min U_i.</param>
/// <param name="SurrogateWelfare">ALG_μ = min P_i.</param>
internal readonly record struct Tally(double Welfare, double SurrogateWelfare);

/// <summary>Runs of one shape that are played together: lane l plays <c>Instances[l]</c> as replication <c>First + l</c>.</summary>
internal sealed record Batch(Problem Problem, IReadOnlyList<Instance> Instances, long Seed, int First);

/// <summary>A <see cref="Batch"/> in progress.</summary>
internal abstract class BatchRun
{
    /// <summary>Plays on until <paramref name="rounds"/> rounds are complete.</summary>
    public abstract void PlayTo(int rounds);

    /// <summary>Who got the item in the last round played.</summary>
    public abstract int Owner(int lane, int item);

    public abstract Tally Tally(int lane);
}
