using System.Globalization;
using Bmmfa.Model;

namespace Bmmfa;

/// <summary>The range that ratings are given in. It maps linearly onto the model's [0, 1].</summary>
public sealed record Scale
{
    /// <summary>A scale from its worst to its best rating. For ranks the worst is the larger number: 3 to 1.</summary>
    public Scale(double low, double high)
    {
        Require.That(low != high && double.IsFinite(high - low),
            $"A scale needs two different finite ends, but it is {low}:{high}.");
        (Low, High) = (low, high);
    }

    /// <summary>The scale from 0 to 1.</summary>
    public static Scale Unit { get; } = new(0, 1);

    /// <summary>The rating that is worth 0.</summary>
    public double Low { get; }

    /// <summary>The rating that is worth 1.</summary>
    public double High { get; }

    /// <summary>The smaller end.</summary>
    internal double Least => Math.Min(Low, High);

    /// <summary>The larger end.</summary>
    internal double Most => Math.Max(Low, High);

    /// <summary>The value in [0, 1] of a rating on this scale.</summary>
    public double ToValue(double rating)
    {
        Require.That(Contains(rating), $"The rating {rating} is off the scale {this}.");
        return Math.Abs(rating - Low) / Math.Abs(High - Low);
    }

    /// <summary>The rating for a value in [0, 1].</summary>
    public double ToRating(double value)
    {
        Require.That(value is >= 0 and <= 1, $"A value must be in [0, 1], but it is {value}.");
        return Math.Clamp(Low + (value * (High - Low)), Least, Most);
    }

    /// <summary>The scale as WORST:BEST.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Low}:{High}");

    internal bool Contains(double rating) => rating >= Least && rating <= Most;
}
