using System.Globalization;
using System.Numerics;
using Bmmfa.Model;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Bmmfa.Experiments;

/// <summary>A Monte Carlo estimate. With one sample its error and interval are NaN.</summary>
/// <param name="Mean">The estimate itself.</param>
/// <param name="StandardError">Its standard error.</param>
/// <param name="Samples">How many independent runs it comes from.</param>
public readonly record struct Estimate(double Mean, double StandardError, int Samples)
{
    /// <summary>The lower end of the 95% interval, by Student's t.</summary>
    public double Low => Mean - Margin;

    /// <summary>The upper end of the 95% interval.</summary>
    public double High => Mean + Margin;

    private double Margin => StandardError * Samples switch
    {
        < 2 => double.NaN,
        <= 500 => StudentT.InvCDF(0, 1, Samples - 1, 0.975),
        _ => 1.959964 + (2.3723 / (Samples - 1)), // The normal quantile, and the first term of t's expansion about it.
    };

    /// <summary>The mean of independent samples.</summary>
    public static Estimate Of(IEnumerable<double> samples)
    {
        ArgumentNullException.ThrowIfNull(samples);
        var statistics = new RunningStatistics(samples);
        Require.That(statistics.Count > 0, $"An estimate needs at least one sample.");
        return new(statistics.Mean, statistics.StandardDeviation / Math.Sqrt(statistics.Count), (int)statistics.Count);
    }

    /// <summary>The mean of something that is measured in each of some independent runs.</summary>
    public static Estimate Of<T>(IEnumerable<T> runs, Func<T, double> measure) => Of(runs.Select(measure));

    /// <summary>The difference of two means that were measured in the same runs, with its paired error.</summary>
    public static Estimate Difference(IEnumerable<double> xs, IEnumerable<double> ys)
    {
        double[] first = [.. xs], second = [.. ys];
        Require.That(first.Length == second.Length,
            $"A difference needs both numbers from each run, but got {first.Length} and {second.Length}.");
        return Of(first.Zip(second, (x, y) => x - y));
    }

    /// <summary>The ratio of two means that were measured in the same runs. Its error is by the delta method.</summary>
    public static Estimate Ratio(IEnumerable<double> numerators, IEnumerable<double> denominators)
    {
        double[] above = [.. numerators], below = [.. denominators];
        Require.That(above.Length == below.Length,
            $"A ratio needs both numbers from each run, but got {above.Length} and {below.Length}.");
        double ratio = Of(above).Mean / Of(below).Mean;
        var residuals = Of(above.Zip(below, (x, y) => x - (ratio * y))) / below.Average();
        return residuals with { Mean = ratio };
    }

    /// <summary>
    /// The least-squares slope of ln y on ln x, for independent estimates. It is NaN unless all are positive.
    /// </summary>
    public static Estimate Slope<TX>(IEnumerable<TX> xs, IEnumerable<Estimate> ys) where TX : INumber<TX>
    {
        double[] logs = [.. xs.Select(x => Math.Log(double.CreateChecked(x)))];
        Estimate[] estimates = [.. ys];
        Require.That(logs.Length == estimates.Length, $"A slope got {logs.Length} xs but {estimates.Length} ys.");
        Require.That(logs.Distinct().Count() > 1, $"A slope needs at least two different xs.");
        int samples = estimates.Min(y => y.Samples);
        if (!estimates.All(y => y.Mean > 0)) return new(double.NaN, double.NaN, samples);
        var points = SlopeWeights(logs).Zip(estimates, (weight, y) => (Weight: weight, Y: y)).ToList();
        double slope = points.Sum(point => point.Weight * Math.Log(point.Y.Mean));
        double variance = points.Sum(point => Math.Pow(point.Weight * point.Y.StandardError / point.Y.Mean, 2));
        return new(slope, Math.Sqrt(variance), samples);
    }

    /// <summary>An estimate times an exact number.</summary>
    public static Estimate operator *(Estimate estimate, double factor) =>
        new(estimate.Mean * factor, estimate.StandardError * Math.Abs(factor), estimate.Samples);

    /// <summary>An estimate over an exact number.</summary>
    public static Estimate operator /(Estimate estimate, double divisor) =>
        new(estimate.Mean / divisor, estimate.StandardError / Math.Abs(divisor), estimate.Samples);

    /// <summary>
    /// The difference of two independent estimates. For two from the same runs, use <see cref="Result.Minus"/> or
    /// <see cref="Difference"/>.
    /// </summary>
    public static Estimate operator -(Estimate a, Estimate b) =>
        new(a.Mean - b.Mean, double.Hypot(a.StandardError, b.StandardError), Math.Min(a.Samples, b.Samples));

    /// <summary>The ratio of two independent estimates. For two from the same runs, use <see cref="Ratio"/>.</summary>
    public static Estimate operator /(Estimate a, Estimate b)
    {
        double ratio = a.Mean / b.Mean;
        return ((a - (b * ratio)) / b.Mean) with { Mean = ratio };
    }

    /// <summary>"mean ± standard error", to the digits that the error supports.</summary>
    public override string ToString()
    {
        static string Show(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);
        if (StandardError > 1e-9)
        {
            int decimals = Math.Clamp(1 - (int)Math.Floor(Math.Log10(StandardError)), 0, 9);
            return $"{Show(Mean, $"F{decimals}")} ± {Show(StandardError, $"F{decimals}")}";
        }

        // Adding 0 turns a negative zero into a plain one.
        string mean = Show(Math.Round(Mean, 4) + 0.0, Math.Abs(Mean) >= 10 ? "0.##" : "0.####");
        return double.IsNaN(StandardError) ? mean : $"{mean} ± 0";
    }

    /// <summary>A least-squares slope is the sum of the ys, each times its weight.</summary>
    internal static double[] SlopeWeights(double[] xs)
    {
        double centre = xs.Average();
        double spread = xs.Sum(x => Math.Pow(x - centre, 2));
        return [.. xs.Select(x => (x - centre) / spread)];
    }
}
