using System.Globalization;

namespace Bmmfa.Experiments;

/// <summary>An optimum that lies between two numbers. <paramref name="Lower"/> is attained by a known solution.</summary>
/// <param name="Lower">The value of the best solution found.</param>
/// <param name="Upper">A value that no solution exceeds.</param>
public readonly record struct Bracket(double Lower, double Upper)
{
    /// <summary>Whether the optimum is known.</summary>
    public bool IsExact => Lower == Upper;

    /// <summary>The number, or "lower to upper" with enough digits to tell the two apart.</summary>
    public override string ToString()
    {
        if (IsExact) return Format(Lower);
        return Format(Lower) == Format(Upper)
            ? string.Create(CultureInfo.InvariantCulture, $"{Lower:G15} to {Upper:G15}")
            : $"{Format(Lower)} to {Format(Upper)}";
    }

    /// <summary>A bracket that is closed if only the rounding errors of sums keep it open.</summary>
    internal static Bracket Of(double lower, double upper)
    {
        double rounding = (1e-13 * upper) + (1e-12 * Math.Min(1, upper));
        return new(lower, upper - lower <= rounding ? lower : upper);
    }

    private static string Format(double value) =>
        value.ToString(value is > 0 and < 1e-4 ? "0.#####e0" : "0.######", CultureInfo.InvariantCulture);
}
