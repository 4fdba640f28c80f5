// What notebook 01 states in prose. This runs as its last cell.
class FirstFlip : ILearner
{
    int? winner;
    public void Allocate(int round, int[] owners) => Array.Fill(owners, winner ?? 0);
    public void Observe(int[] owners, double[] values) => winner ??= (int)values[0];
}

{
    double Loss(int T) => T * optimum.PStar - Plan.Optimal(club, T).OptMu.Lower;
    Check("The optimal plan stays within m of T·P*.", EvenlySpaced(40, 10).All(T => Loss(T) > -1e-9 && Loss(T) < m));
    Check("Repeating the best single allocation does not.", 40 * Loss(1) > m);

    bool Within(Policy policy) => sweep.Of(policy).All(r => Difference(r).High <= LuckBound(r.Parameter));
    Check("The plan and Algorithm 1 obey (1.7), and full information does not.",
        Within(players[0]) && Within(players[1]) && !Within(players[2]));
    Check("The plan's luck grows like √T.", Abs(SlopeOf(players[0]).Mean - 0.5) < 0.15, $"{SlopeOf(players[0])}");

    var flips = Runs(100).Repeat(r => new Episode(coins, new FirstFlip(), Seed, r).Play(1000));
    double d = 2 * Sqrt(1000 * Log(1000)), expected = 1 + 999 / 2.0;
    Check("If the first flip decides, U stays near P.", flips.All(run => Abs(run.Utility(0) - run.ExpectedUtility(0)) < d));
    Check("But it is never near its expectation.", flips.All(run => Abs(run.Utility(0) - expected) > d));

    var rota = Runs(200).Run(coins, Policies.Rota(), 2000);
    Check("On fair coins the rota is an optimal plan.", Abs(rota.SurrogateRegret.Mean) < 1e-9);
    Check("Ignoring luck, it does not beat the plan.", rota.Regret.Mean > -4 * rota.Regret.StandardError, $"{rota.Regret}");
    var calm = Runs(2).Run(Instance.Constant(coins.Means()), Policies.PoorestFirst, 2000);
    Check("Without luck, nor does poorest first.", calm.Regret.Mean > -1e-9, $"{calm.Regret}");

    double[] single = [0.9, 0.5, 0.2];
    double h = single.Sum(mu => 1 / mu);
    var one = Optimum.Of(Instance.Bernoulli(new[,] { { single[0] }, { single[1] }, { single[2] } }));
    Check("With one item, P* = 1/H and the duals are 1/(H·μ).",
        Abs(one.PStar - 1 / h) < 1e-9 && Range(3).All(i => Abs(one.Duals[i] - 1 / (h * single[i])) < 1e-9));
}
