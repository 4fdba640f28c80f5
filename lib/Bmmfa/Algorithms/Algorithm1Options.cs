using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>Which theorem sets Algorithm 1's ε.</summary>
public enum EpsilonRule
{
    /// <summary>ε = ln(T−n)/√(T−n). When T ≤ n+1 no allocation depends on ε, and it is ½.</summary>
    Theorem2,

    /// <summary>ε = √(n·ln n / T), but at most the ½ that the proof needs. When n = 1 it is ½.</summary>
    Theorem3,
}

/// <summary>The parameters of Algorithm 1. The defaults are the paper's.</summary>
public sealed record Algorithm1Options
{
    /// <summary>The formula for ε, unless <see cref="Epsilon"/> is set.</summary>
    public EpsilonRule Rule { get; init; }

    /// <summary>Your own ε in (0, 1).</summary>
    public double? Epsilon
    {
        get;
        init
        {
            Require.That(value is null or (> 0 and < 1), $"ε must be in (0, 1), but it is {value}.");
            field = value;
        }
    }

    /// <summary>Your own C_rad in (0, 10⁶], in place of ln(mnT).</summary>
    public double? CRad
    {
        get;
        init
        {
            Require.That(value is null or (> 0 and <= 1e6), $"C_rad must be in (0, 1e6], but it is {value}.");
            field = value;
        }
    }

    /// <summary>Whether a UCB above 1 is lowered to 1. The paper does not clip.</summary>
    public bool Clip { get; init; }

    /// <summary>
    /// The settings that the proofs cover: clipping, Theorem 3's ε and C_rad = 2·ln(2mnT²). By Chernoff's bounds each of
    /// the mnT intervals misses with chance at most 2·exp(−C_rad/2), so a run is clean with chance at least 1 − 1/T.
    /// </summary>
    public static Algorithm1Options Proved(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        double intervals = (double)problem.Items * problem.Agents * problem.Horizon;
        double cRad = 2 * PortableMath.Log(2 * intervals * problem.Horizon);
        return new() { Rule = EpsilonRule.Theorem3, Clip = true, CRad = cRad };
    }

    /// <summary>The ε used on this problem.</summary>
    public double EpsilonFor(Problem problem)
    {
        double n = problem.Agents, rest = problem.Horizon - n;
        if (Epsilon is { } own) return own;
        if (Rule == EpsilonRule.Theorem2) return rest > 1 ? PortableMath.Log(rest) / Math.Sqrt(rest) : 0.5;
        return n > 1 ? Math.Min(0.5, Math.Sqrt(n * PortableMath.Log(n) / problem.Horizon)) : 0.5;
    }

    /// <summary>The C_rad used on this problem.</summary>
    public double CRadFor(Problem problem) => CRad ?? PortableMath.Log((double)problem.Items * problem.Agents * problem.Horizon);

    /// <summary>ln(1−ε)/m: the change in the logarithm of a weight per unit of u.</summary>
    internal double RateFor(Problem problem) => PortableMath.Log(1 - EpsilonFor(problem)) / problem.Items;
}
