// What notebook 00 states in prose. This runs as its last cell.
{
    double[] Totals(Policy policy) => [.. Range(3).Select(Episode.Start(club, policy, 1000, Seed).Play(1000).Utility)];
    double[] keen = Totals(keenestFirst), poor = Totals(Policies.PoorestFirst), paper = Totals(Policies.Paper());
    Check("Keenest first leaves out Cy.", keen[2] < 0.5 * Min(keen[0], keen[1]), $"{keen}");
    Check("Poorest first keeps the totals level.", poor.Min() > 0.98 * poor.Max(), $"{poor}");
    Check("Algorithm 1's least total beats all of poorest first's.", paper.Min() > poor.Max(), $"{paper}");

    foreach (string name in new[] { "rota", "keenest first" })
    {
        var slope = sweep.Of(name).Slope(Quantity.Shortfall);
        Check($"The shortfall of {name} grows at least like T.", slope.Mean > 0.95, $"{slope}");
    }

    double PerRound(string name) => sweep.Of(name)[^1].Shortfall.Mean / horizons[^1];
    Check("Poorest first loses about half as much as the rota.",
        Abs(PerRound("poorest first") / PerRound("rota") - 0.5) < 0.1);
    Check("The rota loses P* − 1.4/3 a round.", Abs(PerRound("rota") - (optimum.PStar - 1.4 / 3)) < 0.005);

    // Shares have the largest product just when each item goes only to the largest mean ÷ utility.
    bool HasLargestProduct(double[,] x, double[,] mu)
    {
        double Bang(int i, int e) => mu[i, e] / Range(4).Sum(f => mu[i, f] * x[i, f]);
        return Range(4).All(e => Range(3).All(i => x[i, e] < 1e-6 || Bang(i, e) > Range(3).Max(j => Bang(j, e)) - 1e-6));
    }
    bool IsEnvyFree(double[,] x) => Range(3).All(i => Range(3).All(j => Worth(x, i, i) >= Worth(x, i, j) - 1e-9));
    Check("The table's Nash shares have the largest product, and the max-min shares do not.",
        HasLargestProduct(byProduct, means) && !HasLargestProduct(byMin, means));
    Check("The Nash shares and equal shares are envy-free.",
        IsEnvyFree(byProduct) && IsEnvyFree(Shares((i, e) => 1 / 3.0)));

    double[,] WithCy(double factor) => Shares((i, e) => means[i, e] * (i == 2 ? factor : 1));
    double ShareOfCy(double factor) => Range(4).Average(e => Optimum.Of(Instance.Bernoulli(WithCy(factor))).Share(2, e));
    Check("Halving Cy's values moves the max-min shares, and not the Nash shares.",
        HasLargestProduct(byProduct, WithCy(0.5)) && ShareOfCy(0.5) > ShareOfCy(1) + 0.1);
    Check("With a tenth of the means, Cy gets over 90% of the items.", ShareOfCy(0.1) > 0.9, $"{ShareOfCy(0.1)}");
}
