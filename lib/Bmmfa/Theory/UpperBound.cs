namespace Bmmfa;

/// <summary>The terms that a theorem's proof gives without hidden constants: T·P* − E[ALG_μ] ≤ <see cref="Total"/> + err.</summary>
public sealed class BoundTerms
{
    internal BoundTerms(double firstRounds, double stepSize, double spread, double unclean, double leastHorizon, int horizon) =>
        (FirstRounds, StepSize, Spread, Unclean, LeastHorizon, ConditionHolds) = (firstRounds, stepSize, spread, unclean, leastHorizon, horizon >= leastHorizon);

    /// <summary>What the first rounds can cost: m, or mn·P* under a constraint.</summary>
    public double FirstRounds { get; }

    /// <summary>The term that grows with ε: εW′ in Theorem 2, εmT/n in Theorem 3.</summary>
    public double StepSize { get; }

    /// <summary>The term that shrinks with ε: W′·n·exp(−ε²W′/2m) in Theorem 2, (m/ε)·ln n in Theorem 3.</summary>
    public double Spread { get; }

    /// <summary>P*: the price of the executions that are not clean.</summary>
    public double Unclean { get; }

    /// <summary>The sum of the four terms.</summary>
    public double Total => FirstRounds + StepSize + Spread + Unclean;

    /// <summary>The least T for the theorem's rate: e^(2m/P*) + n in Theorem 2, and 4n·ln n (where ε ≤ ½) in Theorem 3.</summary>
    public double LeastHorizon { get; }

    /// <summary>Whether T reaches <see cref="LeastHorizon"/>.</summary>
    public bool ConditionHolds { get; }
}

/// <summary>The explicit formulas of Sections 2 and 4. Under a constraint, mn first rounds take the place of n.</summary>
public static class UpperBound
{
    /// <summary>Lemma 1's bound on each of |E[ALG] − E[ALG_μ]| and |E[OPT] − OPT_μ|: 2m√(T ln T) + 4m/T.</summary>
    public static double Lemma1(Problem problem)
    {
        double m = problem.Items, horizon = problem.Horizon;
        return (2 * m * Math.Sqrt(horizon * Math.Log(horizon))) + (4 * m / horizon);
    }

    /// <summary>Lemma 2's bound on err, with the proof's constants: 12m√(C_rad·T) + 6m·C_rad·(1 + ln T) + m.</summary>
    public static double Lemma2(Problem problem, double cRad) =>
        problem.Items * ((12 * Math.Sqrt(cRad * problem.Horizon)) + (6 * cRad * (1 + Math.Log(problem.Horizon))) + 1);

    /// <summary>Theorem 2's terms at its own ε.</summary>
    public static BoundTerms Theorem2(Problem problem, double pStar)
    {
        double epsilon = new Algorithm1Options().EpsilonFor(problem), w = pStar * Math.Max(0, problem.Horizon - FirstRounds(problem));
        double spread = w * problem.Agents * Math.Exp(-epsilon * epsilon * w / (2 * problem.Items));
        return Terms(problem, pStar, epsilon * w, spread, Math.Exp(2 * problem.Items / pStar) + FirstRounds(problem));
    }

    /// <summary>Theorem 3's terms at its own ε. When its condition holds, the two middle terms add up to 2m√(T·ln n/n).</summary>
    public static BoundTerms Theorem3(Problem problem, double pStar)
    {
        double n = problem.Agents, m = problem.Items, epsilon = new Algorithm1Options { Rule = EpsilonRule.Theorem3 }.EpsilonFor(problem);
        return Terms(problem, pStar, n == 1 ? 0 : epsilon * m * problem.Horizon / n, m / epsilon * Math.Log(n), Math.Max(FirstRounds(problem), 4 * n * Math.Log(n)));
    }

    private static int FirstRounds(Problem problem) => problem.Constraint is null ? problem.Agents : problem.Agents * problem.Items;

    private static BoundTerms Terms(Problem problem, double pStar, double stepSize, double spread, double leastHorizon)
    {
        Require.That(pStar >= 0 && pStar <= problem.Items, $"P* must be from 0 to m = {problem.Items}, but it is {pStar}.");
        return new BoundTerms(problem.Constraint is null ? problem.Items : FirstRounds(problem) * pStar, stepSize, spread, pStar, leastHorizon, problem.Horizon);
    }
}
