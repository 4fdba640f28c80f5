namespace Bmmfa.Benchmarks;

/// <summary>
/// Searches for each policy's worst instance, by the shortfall ÷ m√(T/n). It tries random points and the last
/// horizon's worst, and then climbs from the worst so far. The largest of many noisy figures is too large, so the
/// finalists are measured again on another seed, and the winner on a third.
/// </summary>
internal static class WorstCase
{
    private const int RandomPoints = 80, Climbs = 5, Finalists = 4;

    private static readonly int[] Horizons = [100, 1000, 10_000, 100_000, 1_000_000];

    // Those that take the plain path, or that plainly grow with T, stop earlier.
    private static readonly (Policy Policy, int Longest)[] Field =
    [
        (Policies.HeadStart, 1_000_000), (Policies.Recommended, 1_000_000), (Policies.Anytime, 1_000_000),
        (Policies.Paper(), 1_000_000), (Policies.Proved(), 1_000_000), (Policies.Thompson(), 10_000),
        (Baselines.UcbLp(), 10_000), (Policies.PoorestFirst, 10_000), (Policies.Rota(), 10_000),
    ];

    /// <summary>Reports on the policies with these names, or on all of them.</summary>
    public static void Report(string[] names)
    {
        Harness.Headings("policy", "T", "worst shortfall ÷ m√(T/n)", "where");
        foreach (var (policy, longest) in Field.Where(one => names.Length == 0 || names.Contains(one.Policy.Name)))
        {
            Trap[] finalists = [];
            foreach (int horizon in Horizons.Where(horizon => horizon <= longest))
            {
                finalists = Search(policy, horizon, finalists);
                var worst = finalists.MaxBy(trap => Loss(policy, trap, horizon, seed: 2, care: 2).Mean)!;
                Harness.Row(policy, $"{horizon:N0}", Loss(policy, worst, horizon, seed: 1, care: 8), worst);
            }
        }
    }

    private static Trap[] Search(Policy policy, int horizon, Trap[] earlier)
    {
        var losses = new Dictionary<Trap, double>();
        void Try(IEnumerable<Trap> traps)
        {
            Trap[] fresh = [.. traps.Except(losses.Keys)];
            var measured = fresh.AsParallel().Select(trap => (trap, Loss(policy, trap, horizon, seed: 3, care: 1).Mean));
            foreach (var (trap, loss) in measured.ToList()) losses[trap] = loss;
        }
        IEnumerable<Trap> WorstFirst() => losses.Keys.OrderByDescending(trap => losses[trap]).ThenBy(trap => $"{trap}");

        // Ten times the rounds can tell a gap that is about three times as small.
        var random = new Random(horizon);
        Try([.. earlier, .. earlier.Select(trap => trap.Narrower(steps: 3))]);
        Try(Enumerable.Range(0, RandomPoints).Select(_ => Trap.Draw(random)));
        var climbed = new List<Trap>();
        while (climbed.Count < Climbs)
        {
            climbed.Add(WorstFirst().Except(climbed).First());
            Try(climbed[^1].Neighbours);
        }
        return [.. WorstFirst().Take(Finalists)];
    }

    /// <summary>The noise is largest with few items, where runs are cheap. Short runs are cheap too.</summary>
    private static Estimate Loss(Policy policy, Trap trap, int horizon, int seed, int care)
    {
        int runs = 4 * care * Math.Max(1, 8 / trap.Items) * (horizon <= 1000 ? 4 : 1);
        var result = new Simulation { Replications = runs, Seed = seed }.Run(trap.Build(), policy, horizon);
        double rate = trap.Items * Math.Sqrt((double)horizon / trap.Agents);
        return Estimate.Of(result.Samples(Quantity.Shortfall).Select(shortfall => shortfall / rate));
    }
}
