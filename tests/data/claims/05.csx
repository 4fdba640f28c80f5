// Lemmas 3 and 4, round by round.
{
    double[] Path(Algorithm1Options options, int replication)
    {
        var run = new Audit(club, 3000, Seed, replication, options).Play(club.Agents);
        return [Height(run), .. Range(3000 - club.Agents).Select(_ => Height(run.Play()))];
    }
    bool Rises(double[] path) => Range(path.Length - 1).Any(k => path[k + 1] > path[k]);

    Check("With clipping, Φ never rises.", !Range(8).Any(r => Rises(Path(covered, r))));
    Check("Without the weights, or without optimism, it does.",
        Range(8).Any(r => Rises(Path(frozen, r))) && Range(8).Any(r => Rises(Path(greedy, r))));

    double step = covered.EpsilonFor(clubProblem), due = clubPStar * (3000 - club.Agents);
    double lemma4 = Log(club.Agents) - step * step * due / (2 * club.Items), start = Path(covered, 0)[0];
    Check("Φ starts within Lemma 4's bound, but not within one with three times its exponent.",
        start <= lemma4 && start > 3 * lemma4, $"{start} against {lemma4}");

    double allowed = step * due + club.Agents * due * Exp(-step * step * due / (2 * club.Items)) + clubPStar;
    double Behind(Algorithm1Options options) =>
        Runs(8).Audits(club, 3000, options).Average(run => due - run.UcbWelfare);
    Check("The least credit meets step 3 of Theorem 2's proof, unless the weights never move.",
        Behind(covered) <= allowed && Behind(frozen) > allowed);
}

// The weights alone.
{
    bool Within(double[] missed, Func<double, double> bound) =>
        horizons.Zip(missed).All(at => at.Second > 0 && at.Second <= bound(at.First));
    Check("Every horizon is below the paper's least one.", horizons[^1] < Exp(2 * m / pStar) + n);
    Check("Without optimism the credits end below W′, within (5.2) and (4.2).",
        Within(second, ForTheorem2) && Within(third, ForTheorem3));
    Check("Weights that never move break both.", !Within(unmoved, ForTheorem2) && !Within(unmoved, ForTheorem3));
}

// The erratum with the default parameters.
{
    var lopsided = Instance.Bernoulli(new[,] { { 1.0 }, { 0.1 } });   // P* = 1/11
    double ShareThatRise(bool clip) => Runs(3000).Mean(r =>
    {
        var run = new Audit(lopsided, 100, Seed, r, new() { Clip = clip }).Play(2);
        double largest = Range(98).Max(_ => Factor(run));
        return run.IsClean && largest > 1 - run.Algorithm.Epsilon / 11 ? 1 : 0;
    }).Mean;

    double share = ShareThatRise(clip: false);
    Check("Φ rises in a clean run about once in a hundred.", share > 0.003 && share < 0.03, share);
    Check("With clipping it rises in none.", ShareThatRise(clip: true) == 0);
}

Check("Poorest first never earns 70% of T·P*.",
    Range(horizons.Length).All(k => Earned(Policies.PoorestFirst, k).Mean < 0.7));
Check("The proofs' settings more than double the shortfall, and of their parts the wide radius costs most.",
    Price(race[4]).Low > 2 && Price(race[3]).Low > Max(Price(race[1]).High, Price(race[2]).High));
Check("On the map's upper rows, the step sizes at both ends lose more than either theorem's.",
    rows[..2].All(row => Min(row[0].Shortfall.Low, row[^1].Shortfall.Low)
        > Max(row[2].Shortfall.High, row[3].Shortfall.High)));
