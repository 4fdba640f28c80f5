// The head-start policy with no debt, as in exercise 3.
class NoDebt(int n, int m, int T) : ILearner
{
    double[,] N = new double[n, m], S = new double[n, m];
    double[] U = new double[n];

    public void Allocate(int round, int[] owners)
    {
        double c = Sqrt((double)(T - round) / n) / 2, least = U.Min();
        double[] weights = [.. U.Select(u => Exp((least - u) / (m * c)))];
        for (int e = 0; e < m; e++)
            owners[e] = Enumerable.Range(0, n).MaxBy(i => weights[i] * (S[i, e] + c) / (N[i, e] + c));
    }

    public void Observe(int[] owners, double[] values)
    {
        for (int e = 0; e < m; e++)
        {
            N[owners[e], e]++;
            S[owners[e], e] += values[e];
            U[owners[e]] += values[e];
        }
    }
}

// The policy, and where it loses.
{
    var without = new Episode(club, new NoDebt(4, 7, 1000), Seed);
    var with = Episode.Start(club, Policies.HeadStart, 1000, Seed);
    Check("Without the debt the allocations differ from the library's.",
        !Range(1000).All(t => without.Play().Owners.SequenceEqual(with.Play().Owners)));
    Check("The debt is the sum of the next h payments.",
        Abs(Range(8).Sum(k => Payment(3 + k, c: 1)) - 2 * Log(1 + 8.0 / (3 + 1))) < 1e-12);
    Check("The soft minimum never falls, and stays below the least utility.",
        path.Zip(path.Skip(1)).All(pair => pair.Second.Soft >= pair.First.Soft) && path.All(at => at.Soft < at.Utility));

    double bound = TheoremH(5, 20, 10_000);
    Check("Theorem H's bound is over a hundred times each shortfall, and above T·P*.",
        races.All(race => bound > 100 * race.Of[0].Shortfall.Mean && bound > 10_000 * race.Of[0].PStar));
    Check("Head start beats Algorithm 1 and poorest first on each family.",
        races.All(race => race.Of[0].Shortfall.High < Min(race.Of[2].Shortfall.Low, race.Of[3].Shortfall.Low)));
    var picky = races[2].Of;
    Check("With picky agents it loses over twice as much as the recommended policy.",
        picky[0].Shortfall.Mean > 2 * picky[1].Shortfall.Mean, $"{picky[0].Shortfall} against {picky[1].Shortfall}");

    Scenario Picky(int T) => new(random => Families.Picky(5, 20, random), T);
    var growth = Runs(32).Sweep("T", [2500, 10_000, 40_000], Picky, Policies.HeadStart).Slope(Quantity.Shortfall);
    Check("Its shortfall there grows like √T.", Abs(growth.Mean - 0.5) < 0.12, growth);

    var noDebt = new LearningPolicy("no debt", (p, _) => new NoDebt(p.Agents, p.Items, p.Horizon));
    var duel = Runs(32).Race(Picky(4000), noDebt, Policies.HeadStart);
    var ratio = duel[0].RatioTo(duel[1], Quantity.Shortfall);
    Check("There it loses less without its debt.", ratio.High < 1, ratio);

    var halves = (Runs(32) with { Checkpoints = [500] })
        .Race(new Scenario(random => Families.Uniform(5, 20, random), 1000), Policies.HeadStart)[0].Trajectory;
    Check("Half way through a run the shortfall is larger than at its close.",
        halves[0].Shortfall.Low > halves[^1].Shortfall.High, $"{halves[0].Shortfall} against {halves[^1].Shortfall}");
}

// Proposition B. One item is reserved for the first agent, who therefore gets far more than the others.
{
    const int Long = 160_000;
    int[] sizes = [3, 5, 9, 16];
    Instance Reserved(int n) => Instance.Bernoulli([.. Range(n).Select(i => new[] { 0.9, 0.9 })])
        .Under(Matroid.Forbidding(Range(n).Skip(1).Select(agent => new Pair(agent, Item: 0))));
    var options = new Algorithm1Options { Clip = true, Epsilon = 1 / Sqrt(Long) };
    var audits = sizes.ToDictionary(n => n, n => (Runs(3) with { Seed = Seed + n }).Audits(Reserved(n), Long, options));
    double Overestimate(Audit run, int i) => run.Algorithm.U(i) - run.LaterExpectedUtility(i);
    var ofWorstOff = Estimate.Slope(sizes, sizes.Select(n =>
        Estimate.Of(audits[n], run => Overestimate(run, Range(n).MinBy(run.LaterExpectedUtility)))));
    var ofLargest = Estimate.Slope(sizes, sizes.Select(n =>
        Estimate.Of(audits[n], run => Range(n).Max(i => Overestimate(run, i)))));
    Check("The worst-off agent's overestimate falls about like 1/√n.",
        ofWorstOff.Low > -0.75 && ofWorstOff.High < -0.25, ofWorstOff);
    Check("The largest overestimate does not.", ofLargest.Mean > -0.25, ofLargest);
}

// The lower bounds.
{
    var obvious = Estimate.Of(Range(2000), run => RightShare(50, 8 * ItemAdversary.GapFor(4, 50), coins));
    Check("A gap eight times as large is found more often than step 7 allows.", obvious.Low > 1.0 / 3 + 0.135, obvious);
    Check("With the most items, the regret is above m√(T/n)/230.",
        byItems[^1].Regret.Low > Rate(byItems[^1].Problem) / 230, byItems[^1].Regret);
    Check("With the fewest it is negative.", byItems[0].Regret.High < 0, byItems[0].Regret);
}

// The measured rate.
{
    var size = new Problem(16, 16, 4096);
    Check("Head start's exponents of m and T are within 0.15 of our rate's.",
        Abs(Tilt(ours, 1).Mean) < 0.15 && Abs(Tilt(ours, 2).Mean) < 0.15, $"{Tilt(ours, 1)} and {Tilt(ours, 2)}");

    var blind = Peak(Policies.PoorestFirst, new(4, 4, 1024));
    Check("A policy that learns nothing does worst at the grid's end.", blind.Multiple == multiples[^1]);

    double unit = Rate(size) * (1 - 1.0 / 16);
    var remains = Runs(32).Run(LowerBound.FairCoins(16, 16), ours, 4096).Shortfall / unit / Peak(ours, size).Loss;
    Check("Without the secret, under a tenth of head start's loss remains.", remains.High < 0.1, remains);

    double[] times = [.. Losses(paper, 0).Zip(Losses(ours, 0), (theirs, own) => theirs.Mean / own.Mean)];
    Check("Algorithm 1 loses about three to six times as much.", times.All(x => x is > 2.5 and < 7.5), $"{times}");
    var factor = Estimate.Slope(crowds, crowds.Select(n => new Estimate(1 - 1.0 / n, 0, 2)));
    Check("The factor 1 − 1/n is worth about 0.1 of the exponent.", Abs(factor.Mean - 0.1) < 0.02, factor.Mean);

    var fixedC = Policies.Paper(new() { CRad = Log(4 * 4 * 1024) });
    var tilt = Estimate.Slope(crowds, crowds.Select(n => Peak(fixedC, sweeps[0].Size(n)).Loss));
    Check("Algorithm 1's line rises, and with C fixed less than half of its slope remains.",
        Tilt(paper, 0).Low > 0.1 && tilt.High < Tilt(paper, 0).Mean / 2, $"{tilt} against {Tilt(paper, 0)}");
}
