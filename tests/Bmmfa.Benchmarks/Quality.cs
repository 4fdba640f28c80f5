namespace Bmmfa.Benchmarks;

/// <summary>The race of the rivals, as docs/recommended-policy.md reports it.</summary>
internal static class Quality
{
    private static readonly int[] Horizons = [26, 104, 1000, 10_000];

    private static readonly Policy[] AsShipped =
    [
        Policies.Recommended, Policies.Anytime, Policies.HeadStart, Policies.Rota(), Policies.PoorestFirst,
        Policies.Proved(), Policies.Paper(), Baselines.UcbLp(), Policies.Thompson(),
        Tuning.Recommended(share: 0, step: 1).Named("greedy"),
    ];

    private static readonly (string Name, Func<Random, Instance> Draw)[] Kinds =
    [
        ("uniform 4×12", random => Families.Uniform(4, 12, random)),
        ("scarce 8×3", random => Families.Uniform(8, 3, random)),
        ("picky 4×12", random => Families.Picky(4, 12, random)),
        ("sparse 4×16", random => Families.Sparse(4, 16, random)),
        ("correlated 5×10", random => Families.Correlated(5, 10, random)),
        ("near ties 4×12", random => Families.NearTies(4, 12, random)),
        ("uniform 3×8, cap of 2", random => Families.Uniform(3, 8, random).Under(Matroid.ItemsPerAgent(2))),
        ("stars, alike 10×4", random => Stars.Alike(10, 4, random)),
        ("stars, varied 6×8", random => Stars.Varied(6, 8, random)),
    ];

    public static void Report() =>
        Show([.. from horizon in Horizons from kind in Kinds select Race(kind.Name, new(kind.Draw, horizon))]);

    public static void Report(string path, string scale, string[] horizons)
    {
        double[] ends = [.. scale.Split(':').Select(double.Parse)];
        var instance = RatingsFile.Read(path, new() { Scale = new(ends[0], ends[1]), MissingIsZero = true });
        string name = Path.GetFileNameWithoutExtension(path);
        Show([.. horizons.Select(horizon => Race(name, new(instance, int.Parse(horizon, provider: null))))]);

        Harness.Headings("longest wait in 52 rounds", "mean of 32 runs");
        foreach (var policy in (Policy[])[Policies.Recommended, Policies.Rota()])
        {
            var waits = new Simulation().Repeat(run => ShortSchemes.LongestWait(new(instance, 52), policy, run));
            Harness.Row(policy, Estimate.Of(waits));
        }
    }

    private static Contest Race(string name, Scenario scenario)
    {
        var tuned = Tuning.Best(scenario).ToList();
        string settings = string.Join("; ", tuned.Select(best => $"{best.Policy} {best.Setting}"));
        Console.Error.WriteLine($"{name}, T = {scenario.Horizon}: {settings}");

        // The longer a run, the more it costs; the short ones can afford more.
        var simulation = new Simulation { Replications = scenario.Horizon < 1000 ? 128 : 64 };
        return new(name, simulation.Race(scenario, [.. AsShipped, .. tuned.Select(best => best.Policy)]));
    }

    private static void Show(Contest[] contests)
    {
        string[] rivals = [.. contests[0].Race.Policies.Where(policy => policy != Contest.Ours)];
        var byHorizon = contests.GroupBy(contest => contest.Horizon).ToList();
        Quantity[] losses = [Quantity.Shortfall, Quantity.SurrogateShortfall];
        foreach (var loss in losses)
        {
            Harness.Headings([$"{loss} ÷ ours", .. byHorizon.Select(group => $"T = {group.Key:N0}")]);
            foreach (string rival in rivals)
                Harness.Row([rival, .. byHorizon.Select(group => Contest.Ratio(group, rival, loss))]);
        }
        foreach (var group in byHorizon)
        {
            Harness.Headings([$"T = {group.Key:N0}", "our shortfall", .. rivals.Select(rival => $"{rival} ÷ ours")]);
            foreach (var one in group)
                Harness.Row([one.Case, one[Contest.Ours].Shortfall, .. rivals.Select(rival => one.Ratio(rival))]);
        }

        Harness.Headings("beats ours, by its 95% interval", "case", "T", "loss", "÷ ours");
        var wins = from rival in rivals
                   from loss in losses
                   from one in contests
                   let ratio = one.Ratio(rival, loss)
                   where ratio.High < 1
                   select new object[] { rival, one.Case, one.Horizon, loss, ratio };
        foreach (object[] win in wins) Harness.Row(win);
    }
}
