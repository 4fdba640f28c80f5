// What notebook 08 says without checking it in a cell. This runs after its last cell.

Check("From round 3 on, the critic's weight on Ann is within 0.1 of ⅓, and Ann has the tent one round in three.",
    history.Skip(2).All(row => Abs(row.OnAnn - 1.0 / 3) < 0.1)
    && history.Skip(2).Take(6).Count(row => row.Owner == "Ann") == 2);

// The two players are the library's Algorithm 1. Values from a continuous law leave no ties for rounding to break.
{
    const int T = 2000;
    var smooth = Instance.Beta(means, concentration: 4);
    var audit = new Audit(smooth, T, Seed).Play(T);
    bool Agrees(Game game) => Abs(game.Allocator * T - audit.MaxPlayerRegret) < 1e-6
        && Abs(game.Critic * T - audit.MinPlayerRegret) < 1e-6
        && Range(3).All(i => Abs(game.Weights[i] - audit.AverageWeight(i)) < 1e-9);

    Check("The game has the library's regrets and weights.", Agrees(Play(smooth, T, 0, Epsilon(T), CRad(T))));
    Check("With another radius it does not.", !Agrees(Play(smooth, T, 0, Epsilon(T), 2 * CRad(T))));
}

Check("At the longest horizon, both players' regrets are under 0.02 a round.",
    Allocator(whole[last]).High < 0.02 && Critic(whole[last]).High < 0.02);
Check("Without its method, neither is.",
    Allocator(noOptimism[last]).Low > 0.02 && Critic(noWeights[last]).Low > 0.02);

Check("The average weights end within 0.05 of the duals.", games[longer[^1]].Max(Distance) < 0.05);
Check("Weights that never move do not.", noWeights[last].Min(Distance) > 0.05);

Check("With full information, the competitive ratio passes 0.98.", ends[0] > 0.98);
Check("Knowing the means is not enough for that.",
    Ratio(simulation.Run(club, Baselines.OptimalPlan, shorter[^1])).High < 0.75);
Check("Algorithm 1 ends within 0.05 of the limit for policies that allocate first, and poorest first does not.",
    Limit(shorter[^1]) - ends[1] < 0.05 && Limit(shorter[^1]) - ends[2] > 0.1);

// Exercise 3.
{
    const int T = 50_000;
    var rare = Instance.Bernoulli(new[,] { { 0.1 }, { 0.1 }, { 0.1 }, { 0.1 }, { 0.1 } });
    var ratio = Runs(4).Mean(run =>
        T * Optimum.Of(rare).PStar / Hindsight.Opt(rare, T, Seed, run, timeLimit: TimeSpan.Zero).Upper);

    Check("For n = 5 and ν = 0.1, the formula for the best ratio is right to within 0.01.",
        Abs(ratio.Mean - 0.1 / (1 - Pow(0.9, 5))) < 0.01, ratio);
}
