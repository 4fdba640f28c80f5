namespace Bmmfa.Benchmarks;

/// <summary>Learning against taking turns over a year of weeks, on a fresh instance of ratings in every run.</summary>
internal static class ShortSchemes
{
    private const int Weeks = 52;

    private static readonly Simulation Runs = new() { Replications = 64 };

    private static readonly (int Agents, int Items)[] Shapes = [(6, 20), (12, 12), (15, 6), (24, 8), (30, 4), (50, 20)];

    private static readonly Policy[] Field =
        [Policies.Recommended, Policies.Rota(), Policies.PoorestFirst, Policies.HeadStart, Policies.Paper()];

    public static void Report()
    {
        string[] rivals = [.. Field.Skip(1).Select(policy => policy.Name)];
        Harness.Headings([
            $"T = {Weeks}", "our shortfall", .. rivals.Select(rival => $"{rival} ÷ ours"),
            .. Field.Select(policy => $"longest wait: {policy}")]);
        var contests = new List<Contest>();
        foreach (var (n, m) in Shapes)
            foreach (bool alike in (bool[])[true, false])
            {
                var scenario = new Scenario(random => alike ? Stars.Alike(n, m, random) : Stars.Varied(n, m, random), Weeks);
                var one = new Contest($"{n}×{m}, {(alike ? "alike" : "varied")}", Runs.Race(scenario, Field));
                contests.Add(one);
                Harness.Row([
                    one.Case, one[Contest.Ours].Shortfall, .. rivals.Select(rival => one.Ratio(rival)),
                    .. Field.Select(policy => Estimate.Of(Runs.Repeat(run => LongestWait(scenario, policy, run))))]);
            }
        Harness.Row(["geometric mean", "", .. rivals.Select(rival => Contest.Ratio(contests, rival))]);
    }

    /// <summary>The most rounds in a row in which some agent gets nothing.</summary>
    public static double LongestWait(Scenario scenario, Policy policy, int run)
    {
        var instance = scenario.InstanceOf(Runs.Seed, run);
        var episode = Episode.Start(instance, policy, scenario.Horizon, Runs.Seed, run);
        var lastServed = new int[instance.Agents];
        int longest = 0;
        for (int round = 1; round <= scenario.Horizon; round++)
        {
            foreach (int owner in episode.Play().Owners)
                if (owner != Problem.Nobody) lastServed[owner] = round;
            longest = Math.Max(longest, round - lastServed.Min());
        }
        return longest;
    }
}
