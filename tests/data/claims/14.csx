// What the lab tells its reader to expect. This runs as its last cell.
{
    var sweep = Runs(20).Sweep("T", [300, 1000, 3000, 10_000], T => new Scenario(club, T),
        Policies.Paper(), Policies.PoorestFirst);
    Estimate SlopeOf(string policy) => sweep.Of(policy).Slope(Quantity.Shortfall);
    Check("On the club, Algorithm 1's line is flatter than the square root, and poorest first's is steeper.",
        SlopeOf("Algorithm 1").Mean < 0.45 && SlopeOf("poorest first").Mean > 0.9,
        $"{SlopeOf("Algorithm 1")} and {SlopeOf("poorest first")}");
}
