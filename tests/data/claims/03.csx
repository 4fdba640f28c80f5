// The potential inequality, on gains that no policy chose.
{
    var random = new Random(3);

    // The least total, less the right side of (3.3), with the given factor on the weighted gains.
    double Slack(int agents, double step, double largestGain, bool toTheRichest, double factor)
    {
        double[] totals = new double[agents];
        double weighted = 0;
        for (int t = 0; t < 2000; t++)
        {
            double[] w = [.. totals.Select(total => Pow(1 - step, (total - totals.Min()) / m))];
            int winner = toTheRichest ? Range(agents).MaxBy(i => totals[i]) : random.Next(agents);
            weighted += w[winner] / w.Sum() * largestGain;
            totals[winner] += largestGain;
        }
        return totals.Min() - (factor * weighted - m * Log(agents) / step);
    }

    var cases = (from agents in new[] { 2, 3, 8 }
                 from step in new[] { 0.02, 0.2, 0.6 }
                 from toTheRichest in new[] { false, true }
                 select (agents, step, toTheRichest)).ToArray();
    double least = cases.Min(c => Slack(c.agents, c.step, m, c.toTheRichest, 1 - c.step));
    Check("The potential inequality holds for any gains up to m, and some come within one gain of it.",
        least >= 0 && least < m, least);
    Check("Without its factor 1 − ε it fails.", cases.Any(c => Slack(c.agents, c.step, m, c.toTheRichest, 1) < 0));
    Check("With gains above m it fails.",
        cases.Any(c => Slack(c.agents, c.step, 10 * m, c.toTheRichest, 1 - c.step) < 0));
}

Check("The soft minimum of 10, 11 and 11 is 9.", Abs(SoftMinimum([10, 11, 11], 0.5, 1) - 9) < 1e-9);

// The guarantee for known values.
{
    double allowed = 0.05 * T * optimum.PStar + m * Log(n) / 0.05;
    Check("Multiplicative weights meet (3.5).", T * optimum.PStar - known[T].Min() <= allowed);
    Check("Weights that never move do not.", T * optimum.PStar - Balance(0, T)[T].Min() > allowed);
}

// The comparison with the library can tell two settings apart.
{
    var other = new Episode(smooth, new ByHand(n, m, Log(T - n) / Sqrt(T - n), 1.01 * Log(m * n * T)), Seed);
    var library = Episode.Start(smooth, Policies.Paper(), T, Seed);
    Check("A radius constant that is 1% larger changes some allocation.",
        Range(T).Any(t => !other.Play().Owners.SequenceEqual(library.Play().Owners)));
}

// Lemma 2. The bound is generous, so the growth is tested too.
{
    var slope = Estimate.Slope(horizons, largest);
    Check("The optimism is within L, and its slope is near ½.",
        horizons.Zip(largest).All(at => at.Second.High <= L(at.First)) && Abs(slope.Mean - 0.5) < 0.15, slope);

    // With a radius that stops shrinking at ten observations, each use adds at least C_rad/10.
    int longest = horizons[^1];
    double cRad = Algorithm1Options.Proved(club.Problem(longest)).CRad.Value;
    var run = Episode.Start(club, Policies.Proved(), longest, Seed).Play(longest);
    double stuck = Range(n).Max(i => Range(m).Sum(e =>
        (run.Count(i, e) - 1) * Algorithm1.Radius(means[i, e], 10, cRad)));
    Check("With a radius that stopped shrinking, the same allocations would exceed L.", stuck > L(longest), stuck);
    Check("L is the library's bound, less the m that unclean runs add.",
        Abs(L(longest) + m - UpperBound.Lemma2(club.Problem(longest), cRad)) < 1e-6);
}
