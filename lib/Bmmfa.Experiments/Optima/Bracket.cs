using System.Globalization;

namespace Bmmfa.Experiments;

/// <summary>An optimum that lies between two numbers. <paramref name="Lower"/> is attained by a known solution.</summary>
/// <param name="Lower">The value of the best solution found.</param>
/// <param name="Upper">A value that no solution exceeds.</param>
public readonly record struct Bracket(double Lower, double Upper)
{
    /// <summary>Whether the optimum is known.</summary>
    public bool IsExact => Lower == Upper;

    /// <summary>The number, or "lower to upper".</summary>
    public override string ToString() => IsExact ? Format(Lower) : $"{Format(Lower)} to {Format(Upper)}";

    /// <summary>A bracket that is closed if only rounding errors keep it open.</summary>
    internal static Bracket Of(double lower, double upper) => new(lower, upper - lower <= 1e-9 + (1e-13 * upper) ? lower : upper);

    private static string Format(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);
}
