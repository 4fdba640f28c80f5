{
    Check("The library's P* is 0.3.", Abs(library.Optimum.PStar - 0.3) < 1e-9);
    var (learned, balanced) = (PerRound(library, naive, 4000), PerRound(library, poorest, 4000));
    Check("Told at returns, Algorithm 1 does worse than poorest first.", learned.High < balanced.Low,
        $"{learned} against {balanced}");
    Check("Told each round, it does better.", PerRound(library, paper, 4000).Low > balanced.High);
    Check("The shortfalls of Algorithm 1 told at returns, and of poorest first, grow faster than √T.",
        SlopeInT(naive).Low > -0.25 && SlopeInT(poorest).Low > -0.25, $"{SlopeInT(naive)} and {SlopeInT(poorest)}");
    Check("The recommended policy loses the least at every length.",
        Range(spans.Length).All(k => managers.MinBy(x => byL[x][k].Mean) == ours));

    double stale = LostToChange(Policies.Recommended), ignorant = LostToChange(Policies.PoorestFirst);
    Check("When tastes change, never forgetting is worse than poorest first, and forgetting is better.",
        stale > ignorant && ignorant > LostToChange(Policies.Forgetful(100)), $"{stale} against {ignorant}");

    Estimate Growth(Policy policy) => Runs(32)
        .Sweep("T", [2000, 5700, 16_000], T => new Scenario(random => Families.Uniform(3, 6, random), T), policy)
        .Slope(Quantity.Shortfall);
    var (forgetting, remembering) = (Growth(Policies.Forgetful(200)), Growth(Policies.Recommended));
    Check("With steady tastes, a forgetful policy's slope in T is nearer to 1 than to ½.",
        forgetting.Low > 0.75, forgetting);
    Check("Without forgetting it is not.", remembering.Mean < 0.75, remembering);
}
