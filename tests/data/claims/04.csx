Check("Every link of the measured proof holds.", proof.Holds);
Check("Over half of the slack is in step 4.",
    (W - leastCredit + L) - (W - leastS) > (Theorem3(n, m, T) - (T * pStar - leastU)) / 2);
Check("Most optimism is no loss.", T * pStar - leastU < (leastCredit - leastS) / 2);

// Step 5, in each run.
{
    var unmoved = Runs(8).Audits(duo, T, settings with { Epsilon = 1e-12 });
    Check("Every run is clean, and meets (4.2).",
        audits.All(audit => audit.IsClean && W - audit.UcbWelfare <= ForWeights(n, m, T)));
    Check("With weights that never move, no run meets (4.2).",
        unmoved.All(audit => W - audit.UcbWelfare > ForWeights(n, m, T)));
}

Check("The bound is below T·P* at 100,000 rounds, and not at 50,000.",
    Theorem3(n, m, 100_000) < 100_000 * pStar && Theorem3(n, m, 50_000) > 50_000 * pStar);

foreach (var policy in policies)
{
    var slope = bySize[0].Of(policy).Slope(Quantity.Shortfall);
    Check($"The loss of {policy.Name} grows roughly in proportion to m.", Abs(slope.Mean - 1) < 0.4, slope);
}

{
    double withLuck = byT.Of("Algorithm 1")[^1].Shortfall.Mean;
    Check("Without luck, over half of the loss at the last horizon remains.", byCredits[^1] > withLuck / 2);
}
