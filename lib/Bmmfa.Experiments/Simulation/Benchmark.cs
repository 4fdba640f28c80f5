namespace Bmmfa.Experiments;

/// <summary>One replication's P*, OPT_μ and draw of OPT.</summary>
internal readonly record struct Benchmark(double PStar, Bracket OptMu, double Opt)
{
    public static Benchmark Of(Instance instance, int horizon, bool search, long seed, int replication)
    {
        var plan = Plan.Benchmark(instance, horizon, search);

        // Long runs can afford several draws of OPT, which narrows the error of the regret.
        var random = Streams.Random(seed, replication, Purpose.Benchmark);
        return new(Optimum.Of(instance).PStar, plan.OptMu, Enumerable.Range(0, Math.Clamp(horizon / 10_000, 1, 16)).Average(_ => plan.DrawWelfare(random)));
    }
}
