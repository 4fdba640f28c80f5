namespace Bmmfa;

/// <summary>
/// The explicit formulas of Sections 2 and 4. Under a constraint, mn first rounds take the place of n.
/// </summary>
public static class UpperBound
{
    /// <summary>
    /// Lemma 1's bound on |R_T − R^μ_T|: 2m√(T ln T) + 4m/T. Half of it bounds each of E|ALG − ALG_μ| and
    /// E|OPT − OPT_μ|.
    /// </summary>
    public static double Lemma1(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        double m = problem.Items, horizon = problem.Horizon;
        return (2 * m * Math.Sqrt(horizon * Math.Log(horizon))) + (4 * m / horizon);
    }

    /// <summary>
    /// Lemma 2's bound on err, with the proof's constants: 12m√(C_rad·T) + 6m·C_rad·(1 + ln T) + m.
    /// </summary>
    public static double Lemma2(Problem problem, double cRad)
    {
        ArgumentNullException.ThrowIfNull(problem);
        double roots = 12 * Math.Sqrt(cRad * problem.Horizon);
        double reciprocals = 6 * cRad * (1 + Math.Log(problem.Horizon));
        return problem.Items * (roots + reciprocals + 1);
    }

    /// <summary>Theorem 2's terms at its own ε.</summary>
    public static BoundTerms Theorem2(Problem problem, double pStar)
    {
        ArgumentNullException.ThrowIfNull(problem);
        double n = problem.Agents, m = problem.Items;
        double epsilon = new Algorithm1Options().EpsilonFor(problem);
        double due = pStar * Math.Max(0, problem.Horizon - FirstRounds(problem));   // W′
        double spread = due * n * Math.Exp(-epsilon * epsilon * due / (2 * m));
        double leastHorizon = Math.Exp(2 * m / pStar) + FirstRounds(problem);
        return new BoundTerms(problem, pStar, epsilon * due, spread, leastHorizon);
    }

    /// <summary>
    /// Theorem 3's terms at its own ε. When its condition holds, the two middle terms add up to 2m√(T·ln n/n).
    /// </summary>
    public static BoundTerms Theorem3(Problem problem, double pStar)
    {
        ArgumentNullException.ThrowIfNull(problem);
        double n = problem.Agents, m = problem.Items;
        double epsilon = new Algorithm1Options { Rule = EpsilonRule.Theorem3 }.EpsilonFor(problem);
        double stepSize = n == 1 ? 0 : epsilon * m * problem.Horizon / n;
        double spread = m / epsilon * Math.Log(n);
        double leastHorizon = Math.Max(FirstRounds(problem), 4 * n * Math.Log(n));
        return new BoundTerms(problem, pStar, stepSize, spread, leastHorizon);
    }

    /// <summary>How many first rounds the proofs allow for.</summary>
    internal static int FirstRounds(Problem problem) =>
        problem.Constraint is null ? problem.Agents : problem.Agents * problem.Items;
}
