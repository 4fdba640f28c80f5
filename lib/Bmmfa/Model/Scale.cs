using System.Globalization;

namespace Bmmfa;

/// <summary>The range that ratings are given in. It maps linearly onto the model's [0, 1].</summary>
public sealed record Scale
{
    /// <summary>A scale from its lowest to its highest rating.</summary>
    public Scale(double low, double high)
    {
        Require.That(low < high && double.IsFinite(high - low), $"A scale needs finite ends with LOW below HIGH, but it is {low}:{high}.");
        (Low, High) = (low, high);
    }

    /// <summary>0 to 1.</summary>
    public static Scale Unit { get; } = new(0, 1);

    /// <summary>The rating that is worth 0.</summary>
    public double Low { get; }

    /// <summary>The rating that is worth 1.</summary>
    public double High { get; }

    /// <summary>The value in [0, 1] of a rating on this scale.</summary>
    public double ToValue(double rating)
    {
        Require.That(Contains(rating), $"The rating {rating} is off the scale {this}.");
        return (rating - Low) / (High - Low);
    }

    /// <summary>The rating for a value in [0, 1].</summary>
    public double ToRating(double value)
    {
        Require.That(value is >= 0 and <= 1, $"A value must be in [0, 1], but it is {value}.");
        return Math.Min(High, Low + (value * (High - Low)));
    }

    /// <summary>LOW:HIGH.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Low}:{High}");

    internal bool Contains(double rating) => rating >= Low && rating <= High;
}
