using Bmmfa.Environments;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>The closed forms of Section 5. Sizes are real numbers where Lemma 6 needs them beyond what can be simulated.</summary>
public static class LowerBound
{
    /// <summary>Theorem 4's gap, ε = 1/(8√T).</summary>
    public static double Gap(double horizon)
    {
        Require.That(horizon is >= 1 and <= 1e18, $"The horizon T must be from 1 to 1e18, but it is {horizon}.");
        return 1 / (8 * Math.Sqrt(horizon));
    }

    /// <summary>The hard instance with its secret taken away: every value is a fair coin.</summary>
    public static Instance FairCoins(int agents, int items)
    {
        Require.Shape(agents, items);
        return Instance.Bernoulli(Matrix.Of(agents, items, (_, _) => 0.5));
    }

    /// <summary>b√T/32, below which no learner's surrogate regret lies on average over α.</summary>
    public static double Theorem4(int blocks, double horizon) => blocks * Math.Sqrt(horizon) / 32;

    /// <summary>OPT_μ = (½ + ε)·b·T at Theorem 4's gap.</summary>
    public static double OptMu(int blocks, double horizon) => (0.5 + Gap(horizon)) * blocks * horizon;

    /// <summary>The exact E[OPT] at Theorem 4's gap: the expected least of n Binomial(bT, ½ + ε) totals.</summary>
    public static double ExpectedOpt(int agents, int blocks, double horizon) =>
        OptMu(blocks, horizon) - OptDeficit(agents, blocks, horizon);

    /// <summary>The exact OPT_μ − E[OPT] that Lemma 6 bounds. It takes time in proportion to √(bT).</summary>
    public static double OptDeficit(int agents, int blocks, double horizon)
    {
        Require.That(agents >= 2 && blocks >= 1, $"The hard instance needs n ≥ 2 and b ≥ 1, but n = {agents} and b = {blocks}.");
        Require.That(double.IsInteger(horizon) && blocks * horizon <= 9e15,
            $"T must be a whole number with b·T at most 9e15, but b = {blocks} and T = {horizon}.");
        return Binomials.ExpectedDeficitOfMinimum(agents, blocks * horizon, 0.5 + Gap(horizon));
    }

    /// <summary>Lemma 6's bound on <see cref="OptDeficit"/>: (1/32 − 1/1000)·b·√T.</summary>
    public static double Lemma6(int blocks, double horizon) => ((1 / 32.0) - (1 / 1000.0)) * blocks * Math.Sqrt(horizon);

    /// <summary>Whether T ≥ max(n, m²) and b ≥ ⌈2338 ln T⌉, as Lemma 6 assumes.</summary>
    public static bool Lemma6Applies(int agents, int blocks, double horizon) =>
        horizon >= Math.Max(2, Math.Pow((double)agents * blocks, 2)) && blocks >= Math.Ceiling(2338 * Math.Log(horizon));

    /// <summary>Claim 3: the divergence ½·ln(1/(1−4ε²)) times the expected number of correct assignments under α−k.</summary>
    public static double Divergence(double gap, double correctAssignments) => -0.5 * Math.Log(1 - (4 * gap * gap)) * correctAssignments;

    /// <summary>Lemma 5's bound on E_α[N_{α,k}], given E_{α−k}[N_{α,k}].</summary>
    public static double Lemma5(int agents, double horizon, double gap, double correctAssignments) =>
        correctAssignments + (2 * gap * agents * horizon * Math.Sqrt(correctAssignments));
}
