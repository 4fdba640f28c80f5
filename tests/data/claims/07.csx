// What notebook 07 says without checking it in a cell. This runs after its last cell.

Check("Pinsker's bound is above the exact distance.",
    flipCounts.All(flips => TotalVariation(0.05, flips) <= Pinsker(0.05, flips)));
Check("With half the divergence it would not be.",
    flipCounts.Any(flips => TotalVariation(0.05, flips) > Pinsker(0.05, flips) / Sqrt(2)));

// Claim 3. A divergence is an expectation, so we average the log-likelihood ratios of runs in the twin world.
{
    (double Evidence, double Right) Weigh(int run)
    {
        var episode = Episode.Start(example.Without(0), Policies.Paper(), horizon: 50, Seed, run);
        double evidence = 0;
        while (episode.Rounds < 50)
        {
            episode.Play();
            for (int e = 0; e < 3; e++)
            {
                double trueMean = example.Instance.Mean(episode.Owners[e], e);
                evidence += Log(0.5 / (episode.Values[e] == 1 ? trueMean : 1 - trueMean));
            }
        }
        return (evidence, example.CorrectAssignments(episode, block: 0));
    }

    var weighed = new Simulation { Replications = 4000 }.Repeat(Weigh);
    var perFlip = Estimate.Ratio(weighed.Select(run => run.Evidence), weighed.Select(run => run.Right));
    bool Fits(double formula) => Abs(perFlip.Mean - formula) < 4 * perFlip.StandardError;

    Check("The evidence per right assignment is Claim 3's.", Fits(0.5 * Log(1 / (1 - 4 * 0.25 * 0.25))), perFlip);
    Check("The divergence taken the other way round does not fit.",
        !Fits(0.75 * Log(0.75 / 0.5) + 0.25 * Log(0.25 / 0.5)));
}

// Lemma 5, and step 2 of the theorem's proof.
{
    var guessed = Estimate.Of(inTwin);
    double Allowed(double gap) => guessed.Mean + 2 * gap * Agents * Rounds * Sqrt(guessed.Mean);
    Estimate Right(Policy policy, double gap) => Runs(100).Mean(run => RightCount(policy, gap, run));

    Check("In the twin world, T assignments are right on average.",
        Abs(guessed.Mean - Rounds) < 4 * guessed.StandardError, guessed);
    Check("Algorithm 1 obeys Lemma 5.", Right(Policies.Paper(), theoremGap).High < Allowed(theoremGap));
    Check("A plan that is told the means exceeds Lemma 5's bound.",
        Right(Baselines.OptimalPlan, theoremGap).Low > Allowed(theoremGap));
    Check("At 32 times the gap, Algorithm 1 beats guessing by over a quarter.",
        Right(Policies.Paper(), 32 * theoremGap).Low > guessed.High + 100);
}

// The bound on the waste.
Check("At Theorem 4's gap, all three policies waste more than (7.8).",
    policies.All(policy => WasteOf(policy, theoremGap).Low > LeastWaste(theoremGap)));
Check("At the gap ¼, the recommended policy wastes less than ΔbT/4.",
    WasteOf(Policies.Recommended, 0.25).High < 0.25 * Rounds / 4);

// Step 1, on which the figure's estimate of the shortfall rests. A large gap makes the waste a large part of it.
{
    var secret = Secret(Agents, blocks: 1, gap: 0.25, run: 0);
    var episodes = Runs(200).Repeat(run => Episode.Start(secret.Instance, paper, Rounds, Seed, run).Play(Rounds));
    double best = Rounds * Optimum.Of(secret.Instance).PStar;
    double Lost(Episode episode) => best - Range(Agents).Average(episode.Utility);
    var unexplained = Estimate.Of(episodes, episode =>
        Lost(episode) - Waste(secret.CorrectAssignments(episode, 0), Agents, blocks: 1, Rounds, secret.Gap));

    Check("The average utility falls short of T·P* by the waste, and by no less.",
        Abs(unexplained.Mean) < 4 * unexplained.StandardError
        && Estimate.Of(episodes, Lost).Mean > 20 * unexplained.StandardError, unexplained);
}

// The rest of the shortfall: how far the least utility lies below the average one.
{
    Estimate Imbalance(Policy policy, Instance world) => Runs(64).Mean(run =>
    {
        var episode = Episode.Start(world, policy, 1200, Seed, run).Play(1200);
        return Range(world.Agents).Average(episode.Utility) - episode.Welfare;
    });
    var secret = Secret(4, blocks: 6, 1 / (8 * Sqrt(1200)), run: 0).Instance;
    double usual = Imbalance(Policies.Paper(), secret).Mean;

    Check("Algorithm 1's imbalance stays when the secret is taken away.",
        Imbalance(Policies.Paper(), LowerBound.FairCoins(4, 24)).Low > usual / 2);
    Check("Poorest first has under a fifth of it.", Imbalance(Policies.PoorestFirst, secret).High < usual / 5);
}

// Theorem 4's first part, and exercise 2. The rota's totals in means are equal, so its surrogate regret is its waste.
{
    double Lost(Instance world) => Runs(4).Run(world, Policies.Rota(), Rounds).SurrogateRegret.Mean;

    Check("The rota's surrogate regret is exactly twice the bound for two agents.",
        Abs(Lost(Secret(2, blocks: 4, theoremGap, run: 0).Instance) - 4 * Sqrt(Rounds) / 16) < 1e-6);
    Check("Without the secret it is 0.", Abs(Lost(LowerBound.FairCoins(2, 8))) < 1e-6);
}

// With one block the regret can be negative, yet the secret still costs a learner what the theorem says.
{
    var learner = Measure(Policies.Recommended, 2, 2, Rounds);
    var told = Measure(Baselines.OptimalPlan, 2, 2, Rounds);

    Check("With one block, the recommended policy wastes more than the bound.",
        learner.Waste.Mean > learner.Bound, learner.Waste);
    Check("A plan that is told the secret wastes nothing.", told.Waste.Mean == 0);
    Check("The rota, which ignores luck, does not beat the optimal plan as poorest first does.",
        Runs(600).Run(twoItems, Policies.Rota(), Rounds).Regret.Low > oneBlock.Regret.High);
}
