// What notebook 02 states in prose. This runs as its last cell.
{
    Check("After the unlucky start, greed never returns to the better arm, and UCB comes to prefer it.",
        stuck[^1].Count[0] == 1 && hopeful[^1].Count[0] > 150, $"{hopeful[^1].Count}");
    Check("Greed's regret is not below its floor.",
        Range(horizons.Length).All(k => greedy[k].Mean + 3 * greedy[k].StandardError > 0.16 * 0.2 * (horizons[k] - 1)));

    double WorstGap(Estimate[] regrets) => gaps[Range(gaps.Length).MaxBy(k => regrets[k].Mean)];
    double shrinks = WorstGap(shorter) / WorstGap(longer);
    Check("With 16 times the horizon, the worst gap is several times smaller.", shrinks > 2 && shrinks < 8, $"{shrinks}");
    Check("Independent answers keep Theorem 1's promise.", Miss(0.3, 1000, (v, N) => Radius(v, N, 8)) <= Promised(8));

    // The exact chance that one of a coin's first T intervals misses its mean.
    double EverMisses(double nu, int T, double C)
    {
        double[] covered = [1];
        for (int N = 1; N <= T; N++)
        {
            var next = new double[N + 1];
            for (int heads = 0; heads <= N; heads++)
            {
                double average = (double)heads / N;
                if (Abs(nu - average) > Radius(average, N, C)) continue;
                next[heads] = (heads < N ? covered[heads] * (1 - nu) : 0) + (heads > 0 ? covered[heads - 1] * nu : 0);
            }
            covered = next;
        }
        return 1 - covered.Sum();
    }

    // Twelve pairs with a small mean, for 2,000 rounds.
    double Unclean(double C) => 1 - Pow(1 - EverMisses(0.05, 2000, C), 12);
    double byDefault = Unclean(Log(12 * 2000)), sufficient = Unclean(2 * Log(2 * 12 * 2000.0 * 2000));
    Check("The constant that makes stacks unclean with chance 1/T lies between the default and the sufficient one.",
        sufficient < 1 / 2000.0 && byDefault > 1 / 2000.0, $"{sufficient} and {byDefault}");
}
