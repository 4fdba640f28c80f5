using Bmmfa.Numerics;

namespace Bmmfa.Algorithms;

/// <summary>
/// The values seen of one pair, and what <see cref="Recommended"/> makes of them. The default is an untried pair.
/// One imagined 0 and one imagined 1 are added, so the estimate lies inside (0, 1) and the variance is positive.
/// </summary>
internal struct Evidence
{
    /// <summary>The number of values, N.</summary>
    public double Count { get; private set; }

    /// <summary>Their sum, Σv.</summary>
    public double Sum { get; private set; }

    /// <summary>The sum of their squares, Σv².</summary>
    public double Squares { get; private set; }

    /// <summary>p: the average, with the imagined values.</summary>
    public readonly double Estimate => (Sum + 1) * Inverse;

    /// <summary>s²: the variance, with the imagined values.</summary>
    public readonly double Variance => Math.Max(((Squares + 1) * Inverse) - (Estimate * Estimate), 0);

    private readonly double Inverse => 1 / (Count + 2);

    public void Add(double value)
    {
        Count += 1;
        Sum += value;
        Squares += value * value;
    }

    /// <summary>
    /// Forgets a part of what was seen: every value then counts <paramref name="kept"/> times as much.
    /// </summary>
    public void Fade(double kept)
    {
        Count *= kept;
        Sum *= kept;
        Squares *= kept;
    }

    /// <summary>
    /// The optimistic estimate: the larger of two upper confidence bounds, both narrowed where the values vary less
    /// than coin flips would. It falls to <see cref="Estimate"/> after <paramref name="share"/> values.
    /// </summary>
    public readonly double Index(double share)
    {
        double inverse = Inverse;
        double estimate = Estimate;
        double variance = Variance;
        double coinVariance = estimate - (estimate * estimate);

        // The square guards a pair with few values in a long run, where giving up on a good one costs a multiple of T.
        double log = PortableMath.Log(Math.Max(share * inverse, 1));
        double confidence = log * (log + 4) * 0.125;

        // Wilson's bound is the larger root q of (q − p)² = reach·q·(1 − q).
        double reach = confidence * inverse * (variance / coinVariance);
        double half = reach * 0.5;
        double wilson = (estimate + half + Math.Sqrt((reach * coinVariance) + (half * half))) / (1 + reach);

        // That nears 1 so slowly that a rival near 1 could shut out a better pair for ever. This bound does not: it
        // solves kl(p, q) = reach/2 with only the term (1 − p)·ln((1 − p)/(1 − q)), which is the one that counts there.
        double room = 1 - estimate;
        double nearTheTop = 1 - (room * PortableMath.Exp(-half / room));
        return Math.Max(wilson, nearTheTop);
    }
}
