using System.Collections.Concurrent;

namespace Bmmfa.Benchmarks;

/// <summary>
/// The recommended policy over the horizons of real schemes, on a fresh instance of ratings in every run.
/// </summary>
internal static class ShortSchemes
{
    private const int Runs = 64, TuningRuns = 16, ShownHorizon = 52;

    private static readonly int[] Horizons = [12, 26, 52, 104];
    private static readonly (int Agents, int Items)[] Shapes =
        [(6, 20), (12, 12), (20, 20), (15, 6), (28, 12), (30, 4), (50, 20)];
    private static readonly (int Agents, int Items, int Cap)[] Capped = [(6, 20, 4), (12, 12, 2), (15, 6, 1)];

    public static void Report()
    {
        Family[] free = [.. from shape in Shapes
                            from alike in (bool[])[true, false]
                            select new Family(shape.Agents, shape.Items, alike, cap: null)];
        Family[] capped = [.. from shape in Capped
                              from alike in (bool[])[true, false]
                              select new Family(shape.Agents, shape.Items, alike, shape.Cap)];
        Summarise(free);
        Harness.Headings(
            $"T = {ShownHorizon}", "recommended", "anytime", "round robin", "Algorithm 1", "tuned",
            "longest wait: recommended", "anytime", "round robin", "Algorithm 1");
        foreach (var family in free.Concat(capped)) Show(family, family.At(ShownHorizon));
    }

    private static void Summarise(Family[] families)
    {
        Harness.Headings(
            "T", "round robin ÷ ours", "Algorithm 1 ÷ ours", "tuned ÷ ours", "ours ÷ the better rival: mean, worst",
            "the same for anytime", "longest wait ÷ ⌈4n/m⌉: ours, anytime");
        foreach (int horizon in Horizons)
        {
            Contest[] contests = [.. families.Select(family => family.At(horizon))];
            string Mean(Func<Contest, Result> rival) =>
                $"{contests.Select(one => one.Ratio(rival(one))).GeometricMean():F1}";
            string AgainstTheBetter(Func<Contest, Result> form)
            {
                double[] parts = [.. contests.Select(one => form(one).Shortfall.Mean / BetterRival(one))];
                return $"{parts.GeometricMean():F2}, {parts.Max():F2}";
            }
            double Wait(Policy form) => families.Where(family => family.IsAlike)
                .Max(family => family.At(horizon).LongestWait(form, Runs) / family.FourTurns);
            Harness.Row(
                horizon, Mean(one => one.RoundRobin), Mean(one => one.Paper), Mean(one => one.Tuned),
                AgainstTheBetter(one => one.Ours), AgainstTheBetter(one => one.Anytime),
                $"{Wait(Policies.Recommended):F2}, {Wait(Policies.Anytime):F2}");
        }
    }

    private static double BetterRival(Contest contest) =>
        Math.Min(contest.RoundRobin.Shortfall.Mean, contest.Paper.Shortfall.Mean);

    private static void Show(Family family, Contest contest)
    {
        Result[] results = [contest.Ours, contest.Anytime, contest.RoundRobin, contest.Paper, contest.Tuned];
        Policy[] policies = [Policies.Recommended, Policies.Anytime, Policies.RoundRobin, Policies.Paper()];
        Harness.Row([
            family.Name,
            .. results.Select(result => $"{result.Shortfall.Mean:F1}"),
            .. policies.Select(policy => contest.LongestWait(policy, Runs))]);
    }

    /// <summary>It keeps its instances, so that each one's LP is solved once for all horizons.</summary>
    private sealed class Family(int agents, int items, bool isAlike, int? cap)
    {
        private readonly ConcurrentDictionary<double, Instance> _instances = [];
        private readonly ConcurrentDictionary<int, Contest> _contests = [];

        public bool IsAlike => isAlike;

        public double FourTurns => Math.Ceiling(4.0 * agents / items);

        public string Name =>
            $"{agents}×{items}, {(isAlike ? "alike" : "varied")}{(cap is null ? "" : $", cap of {cap}")}";

        public Contest At(int horizon) =>
            _contests.GetOrAdd(horizon, _ => new Contest(new Scenario(Draw, horizon), Runs, TuningRuns));

        private Instance Draw(Random random) => _instances.GetOrAdd(random.NextDouble(), _ =>
        {
            var instance = isAlike ? Stars.Alike(agents, items, random) : Stars.Varied(agents, items, random);
            return instance.Under(cap is { } most ? Matroid.ItemsPerAgent(most) : null);
        });
    }
}
