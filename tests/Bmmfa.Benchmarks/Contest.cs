namespace Bmmfa.Benchmarks;

/// <summary>The recommended policy, its anytime form and its three rivals, raced on one scenario with seed 1.</summary>
internal sealed class Contest
{
    private readonly Scenario _scenario;
    private readonly Results _race;

    public Contest(Scenario scenario, int runs, int tuningRuns)
    {
        _scenario = scenario;
        Policy[] field =
            [Policies.Recommended, Policies.Anytime, Policies.RoundRobin, Policies.Paper(), Tune(scenario, tuningRuns)];
        _race = new Simulation { Replications = runs }.Race(scenario, field);
    }

    public Result Ours => _race[0];

    public Result Anytime => _race[1];

    public Result RoundRobin => _race[2];

    public Result Paper => _race[3];

    public Result Tuned => _race[4];

    public static double WorstRun(Result result) => result.Samples(Quantity.Shortfall).Max();

    /// <summary>A rival's shortfall divided by ours.</summary>
    public double Ratio(Result rival) => rival.Shortfall.Mean / Ours.Shortfall.Mean;

    /// <summary>The most rounds in a row in which some agent gets nothing, in any of the first runs.</summary>
    public int LongestWait(Policy policy, int runs) => new Simulation { Replications = runs }.Repeat(run =>
    {
        var instance = _scenario.InstanceOf(seed: 1, run);
        var episode = Episode.Start(instance, policy, _scenario.Horizon, seed: 1, run);
        var lastServed = new int[instance.Agents];
        int longest = 0;
        for (int round = 1; round <= _scenario.Horizon; round++)
        {
            foreach (int owner in episode.Play().Owners)
                if (owner != Problem.Nobody) lastServed[owner] = round;
            longest = Math.Max(longest, round - lastServed.Min());
        }
        return longest;
    }).Max();

    /// <summary>
    /// Algorithm 1 with the best ε and C_rad on a grid, chosen on another seed lest the choice fit the noise.
    /// Short runs want a larger ε and a smaller radius, so their grid is wider.
    /// </summary>
    private static LearningPolicy Tune(Scenario scenario, int runs)
    {
        double[] epsilons = [0.01, 0.03, 0.1, 0.2, 0.4];
        double[] radii = [0.1, 0.3, 0.6, 1, 2, 4];
        if (scenario.Horizon < 10_000)
        {
            epsilons = [.. epsilons, 0.7, 0.95, 0.999];
            radii = [0.01, 0.03, .. radii];
        }
        LearningPolicy[] grid =
        [
            .. from epsilon in epsilons
               from radius in radii
               select Policies.Paper(new() { Epsilon = epsilon, CRad = radius }).Named($"{epsilon} {radius}"),
        ];
        var race = new Simulation { Replications = runs, Seed = 2 }.Race(scenario, grid);
        return grid[race.Index().MinBy(result => result.Item.Shortfall.Mean).Index];
    }
}
