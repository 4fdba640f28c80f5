namespace Bmmfa.Benchmarks;

/// <summary>The recommended policy's shortfall against its rivals', as docs/recommended-policy.md reports it.</summary>
internal static class Quality
{
    private const int MainHorizon = 10_000, RunsForWaits = 8;

    private static readonly int[] Horizons = [12, 52, 365, MainHorizon, 100_000];

    public static void Report(string[] files)
    {
        if (files.Length > 0)
        {
            Case[] given = [.. files.Chunk(2).Select(pair => FromFile(pair[0], pair[1]))];
            AtTheMainHorizon(given);
            AcrossHorizons(given);
            return;
        }
        string folder = Path.Combine("tests", "data", "instances");
        Case[] stored = [.. Directory.GetFiles(folder, "*.csv").Order().Select(path => FromFile(path, "0:1"))];
        AtTheMainHorizon(stored);
        AtTheMainHorizon(Fresh());
        AtTheMainHorizon(Capped());
        AcrossHorizons([.. stored, new("hard instance, 4×16", Hard)]);
        Tails([stored.Single(one => one.Name == "uniform-2x4"), Family("uniform 2×4", r => Families.Uniform(2, 4, r))]);
    }

    public static void VeryLongRuns()
    {
        Harness.Headings("T, on 2×4 with 16 runs", "Algorithm 1: shortfall", "recommended: shortfall");
        var instance = Families.Uniform(2, 4, new Random(1));
        foreach (int horizon in (int[])[1_000_000, 10_000_000, 100_000_000])
        {
            var scenario = new Scenario(instance, horizon);
            var race = new Simulation { Replications = 16 }.Race(scenario, Policies.Paper(), Policies.Recommended);
            Harness.Row($"{horizon:N0}", race[0].Shortfall, race[1].Shortfall);
        }
    }

    private static Case FromFile(string path, string scale)
    {
        double[] ends = [.. scale.Split(':').Select(double.Parse)];
        var instance = RatingsFile.Read(path, new() { Scale = new(ends[0], ends[1]), MissingIsZero = true });
        return new(Path.GetFileNameWithoutExtension(path), horizon => new Scenario(instance, horizon));
    }

    private static Scenario Hard(int horizon) =>
        new(random => Adversary.Random(4, 4, LowerBound.Gap(horizon), random).Instance, horizon);

    /// <summary>A case in which every run draws its own instance.</summary>
    private static Case Family(string name, Func<Random, Instance> draw) =>
        new(name, horizon => new Scenario(draw, horizon));

    private static Case[] Fresh() =>
    [
        Family("uniform 3×7", random => Families.Uniform(3, 7, random)),
        Family("uniform 12×30", random => Families.Uniform(12, 30, random)),
        Family("scarce 15×4", random => Families.Uniform(15, 4, random)),
        Family("picky 6×15", random => Families.Picky(6, 15, random)),
        Family("sparse 4×40", random => Families.Sparse(4, 40, random)),
        Family("correlated 5×10", random => Families.Correlated(5, 10, random)),
        Family("near ties 5×20", random => Families.NearTies(5, 20, random)),
    ];

    private static Case[] Capped() =>
    [
        Family("uniform 3×8, cap of 2", random => Families.Uniform(3, 8, random).Under(Matroid.ItemsPerAgent(2))),
        Family("uniform 5×20, cap of 3", random => Families.Uniform(5, 20, random).Under(Matroid.ItemsPerAgent(3))),
        Family("uniform 8×5, cap of 1", random => Families.Uniform(8, 5, random).Under(Matroid.ItemsPerAgent(1))),
    ];

    private static void AtTheMainHorizon(Case[] cases)
    {
        Harness.Headings(
            $"T = {MainHorizon:N0}", "recommended", "Algorithm 1 ÷ ours", "tuned ÷ ours", "round robin ÷ ours",
            "anytime ÷ ours", "surrogate: Algorithm 1, tuned ÷ ours", "worst run: ours, Algorithm 1",
            "longest wait: ours, round robin");
        var rows = new List<double[]>();
        foreach (var one in cases)
        {
            var contest = one.At(MainHorizon);
            double Surrogate(Result rival) => rival.SurrogateShortfall.Mean / contest.Ours.SurrogateShortfall.Mean;
            int Wait(Policy policy) => contest.LongestWait(policy, RunsForWaits);
            rows.Add([
                .. new[] { contest.Paper, contest.Tuned, contest.RoundRobin, contest.Anytime }.Select(contest.Ratio),
                Surrogate(contest.Paper), Surrogate(contest.Tuned)]);
            Harness.Row([
                one.Name, contest.Ours.Shortfall, .. Cells(rows[^1]),
                $"{Contest.WorstRun(contest.Ours):F0}, {Contest.WorstRun(contest.Paper):F0}",
                $"{Wait(Policies.Recommended)}, {Wait(Policies.RoundRobin)}"]);
        }
        double[] means = [.. rows[0].Select((_, k) => rows.Select(row => row[k]).GeometricMean())];
        Harness.Row(["geometric mean", "", .. Cells(means), "", ""]);

        static string[] Cells(double[] ratios) =>
            [.. ratios[..4].Select(Ratio), $"{Ratio(ratios[4])}, {Ratio(ratios[5])}"];
    }

    private static void AcrossHorizons(Case[] cases)
    {
        Harness.Headings([
            "Algorithm 1, tuned, round robin ÷ ours", .. Horizons.Select(horizon => $"T = {horizon:N0}"),
            "longest wait at T = 52: ours, round robin"]);
        foreach (var one in cases)
        {
            var year = one.At(52);
            Harness.Row([
                one.Name, .. Horizons.Select(horizon => Cell(one.At(horizon))),
                $"{year.LongestWait(Policies.Recommended, 64)}, {year.LongestWait(Policies.RoundRobin, 64)}"]);
        }

        static string Cell(Contest contest) =>
            string.Join(", ", new[] { contest.Paper, contest.Tuned, contest.RoundRobin }
                .Select(contest.Ratio).Select(Ratio));
    }

    /// <summary>A bad run is rare, so it takes many runs to see how rare.</summary>
    private static void Tails(Case[] cases)
    {
        Harness.Headings(
            $"8,192 runs, T = {MainHorizon:N0}", "policy", "mean", "99.9th percentile", "worst", "runs above 300");
        foreach (var one in cases)
        {
            var race = new Simulation { Replications = 8192 }
                .Race(one.Scenario(MainHorizon), Policies.Recommended, Policies.Paper());
            foreach (var result in race)
            {
                double[] runs = [.. result.Samples(Quantity.Shortfall).Order()];
                Harness.Row(
                    one.Name, result.Policy, result.Shortfall,
                    $"{runs[(int)(0.999 * runs.Length)]:F0}", $"{runs[^1]:F0}",
                    runs.Count(shortfall => shortfall > 300));
            }
        }
    }

    private static string Ratio(double ratio) => ratio < 20 ? $"{ratio:F1}" : $"{ratio:F0}";

    private sealed record Case(string Name, Func<int, Scenario> Scenario)
    {
        private readonly Dictionary<int, Contest> _contests = [];

        /// <summary>The longest horizon has fewer runs, or it would take most of the time.</summary>
        public Contest At(int horizon)
        {
            if (_contests.TryGetValue(horizon, out var known)) return known;
            var (runs, tuningRuns) = horizon > MainHorizon ? (64, 16) : (256, 64);
            return _contests[horizon] = new Contest(Scenario(horizon), runs, tuningRuns);
        }
    }
}
