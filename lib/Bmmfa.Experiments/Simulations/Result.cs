using Bmmfa.Experiments.Simulations;
using Bmmfa.Model;

namespace Bmmfa.Experiments;

/// <summary>What a simulation measures. The first four say how much was lost, against different benchmarks.</summary>
public enum Quantity
{
    /// <summary>The regret, R_T = E[OPT − ALG]. It can be negative, since OPT is a fixed plan's welfare.</summary>
    Regret,

    /// <summary>The surrogate regret, R^μ_T = OPT_μ − E[ALG_μ].</summary>
    SurrogateRegret,

    /// <summary>The shortfall, T·P* − E[ALG].</summary>
    Shortfall,

    /// <summary>The surrogate shortfall, T·P* − E[ALG_μ], which the proofs bound.</summary>
    SurrogateShortfall,

    /// <summary>The worst-off agent's expected total, E[ALG].</summary>
    Welfare,
}

/// <summary>Both shortfalls part of the way through a run.</summary>
/// <param name="Round">The number of rounds played, t.</param>
/// <param name="Shortfall">t·P* − E[ALG] after t rounds.</param>
/// <param name="SurrogateShortfall">t·P* − E[ALG_μ] after t rounds.</param>
public readonly record struct Checkpoint(int Round, Estimate Shortfall, Estimate SurrogateShortfall);

/// <summary>One policy's replications on one scenario. Where each replication has its own instance, the optima are averages.</summary>
public sealed class Result
{
    private readonly Benchmark[] _benchmarks;
    private readonly int[] _stops;
    private readonly Tally[][] _tallies;

    internal Result(
        string policy, double parameter, Problem problem, long seed,
        Benchmark[] benchmarks, int[] stops, Tally[][] tallies, bool hasCheckpoints)
    {
        (Policy, Parameter, Problem, Seed, _benchmarks) = (policy, parameter, problem, seed, benchmarks);
        (_stops, _tallies) = (stops, tallies);
        PStar = Average(benchmark => benchmark.PStar);
        OptMu = new Bracket(Average(benchmark => benchmark.OptMu.Lower), Average(benchmark => benchmark.OptMu.Upper));
        Trajectory = hasCheckpoints ? [.. Recorded] : [CheckpointAt(stops.Length - 1)];
    }

    /// <summary>The policy's name.</summary>
    public string Policy { get; }

    /// <summary>The swept parameter's value, or T outside a sweep.</summary>
    public double Parameter { get; }

    /// <summary>The sizes n, m and T, and the constraint.</summary>
    public Problem Problem { get; }

    /// <summary>The simulation's seed.</summary>
    public long Seed { get; }

    /// <summary>How many runs were played.</summary>
    public int Replications => _benchmarks.Length;

    /// <summary>The best worst-off expected value per round, P*.</summary>
    public double PStar { get; }

    /// <summary>The best plan's value, OPT_μ. Both regrets are measured against a plan at its lower end.</summary>
    public Bracket OptMu { get; }

    /// <summary>E[OPT]: that plan's realised welfare.</summary>
    public Estimate ExpectedOpt => Estimate.Of(_benchmarks.Select(benchmark => benchmark.Opt));

    /// <summary>The regret, R_T.</summary>
    public Estimate Regret => this[Quantity.Regret];

    /// <summary>The surrogate regret, R^μ_T.</summary>
    public Estimate SurrogateRegret => this[Quantity.SurrogateRegret];

    /// <summary>The shortfall, T·P* − E[ALG].</summary>
    public Estimate Shortfall => this[Quantity.Shortfall];

    /// <summary>The surrogate shortfall, T·P* − E[ALG_μ].</summary>
    public Estimate SurrogateShortfall => this[Quantity.SurrogateShortfall];

    /// <summary>The shortfalls at each of the simulation's checkpoints, and at T.</summary>
    public IReadOnlyList<Checkpoint> Trajectory { get; }

    /// <summary>The shortfalls at every round that was recorded, which in a race are several even with no checkpoints.</summary>
    internal IEnumerable<Checkpoint> Recorded => Enumerable.Range(0, _stops.Length).Select(CheckpointAt);

    /// <summary>The mean of a quantity over the replications.</summary>
    public Estimate this[Quantity quantity] => Estimate.Of(Samples(quantity));

    /// <summary>A quantity's value in each replication. The largest loss is the worst run.</summary>
    public IReadOnlyList<double> Samples(Quantity quantity) => [.. Measure(quantity, Problem.Horizon, _tallies[^1])];

    /// <summary>This result's mean of a quantity less another's, paired run by run. Both come from one race.</summary>
    public Estimate Minus(Result other, Quantity quantity) =>
        Estimate.Difference(Samples(quantity), other.Samples(quantity));

    /// <summary>This result's mean of a quantity over another's, with the error of runs that faced the same values.</summary>
    public Estimate RatioTo(Result other, Quantity quantity) => Estimate.Ratio(Samples(quantity), other.Samples(quantity));

    private Checkpoint CheckpointAt(int stop)
    {
        Estimate Mean(Quantity quantity) => Estimate.Of(Measure(quantity, _stops[stop], _tallies[stop]));
        return new(_stops[stop], Mean(Quantity.Shortfall), Mean(Quantity.SurrogateShortfall));
    }

    private IEnumerable<double> Measure(Quantity quantity, int rounds, Tally[] tallies) =>
        tallies.Zip(_benchmarks, (run, benchmark) => quantity switch
        {
            Quantity.Regret => benchmark.Opt - run.Welfare,
            Quantity.SurrogateRegret => benchmark.OptMu.Lower - run.SurrogateWelfare,
            Quantity.Shortfall => (rounds * benchmark.PStar) - run.Welfare,
            Quantity.SurrogateShortfall => (rounds * benchmark.PStar) - run.SurrogateWelfare,
            Quantity.Welfare => run.Welfare,
            _ => throw new ArgumentOutOfRangeException(nameof(quantity)),
        });

    // A running mean returns equal values exactly, which a sum and a division would not.
    private double Average(Func<Benchmark, double> value) => Estimate.Of(_benchmarks.Select(value)).Mean;
}
