using System.Globalization;

namespace Bmmfa.Notebooks;

/// <summary>An axis fitted to its data. <c>Low</c>, <c>High</c> and the ticks are places along it, which on a log axis are exponents.</summary>
internal sealed record Ruler(Axis Axis, double Low, double High, (double Place, string Label)[] Ticks)
{
    private const int MostCategoryLabels = 30;

    public static Ruler Fit(Axis axis, double[] values, double[] extremes, bool across)
    {
        if (axis.Labels is { } labels)
        {
            int stride = (labels.Count + MostCategoryLabels - 1) / MostCategoryLabels;
            return new(axis, -0.5, labels.Count - 0.5, [.. labels.Index().Where(label => label.Index % stride == 0).Select(label => ((double)label.Index, Shorten(label.Item)))]);
        }
        if (axis.IsLog && values.Min() <= 0) axis = Axis.Linear(axis.Title);

        // A band that dives toward 0 is cut off, or it would take over a log axis.
        double[] places = [.. values.Concat(extremes.Where(double.IsFinite).Select(value => axis.IsLog ? Math.Max(value, values.Min() / 2) : value)).Select(axis.Place)];
        double low = places.Min(), high = places.Max(), margin = high - low > 1e-9 * Math.Abs(high) ? (high - low) * (across ? 0.03 : 0.05) : Math.Max(0.5, Math.Abs(high) / 10);
        (low, high) = (low - margin, high + margin);
        return new(axis, low, high, axis.IsLog ? LogTicks(low, high, across ? [.. values.Distinct()] : []) : EvenTicks(low, high));
    }

    /// <summary>A value's place, held at the bottom where a log axis cannot show it.</summary>
    public double Clamp(double value) => Axis.IsLog && !(value > Math.Pow(10, Low)) ? Low : Axis.Place(value);

    public double Value(double place) => Axis.IsLog ? Math.Pow(10, place) : place;

    private static string Shorten(string label) => new StringInfo(label) is { LengthInTextElements: > 22 } text ? text.SubstringByTextElements(0, 21) + "…" : label;

    private static (double, string)[] EvenTicks(double low, double high)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 6))), step = power * ((double[])[1, 2, 5, 10, 20]).First(k => (high - low) / (k * power) <= 6.5);
        double first = Math.Ceiling(low / step);
        return [.. Enumerable.Range(0, 8).Select(k => (first + k) * step).Where(place => place <= high).Select(place => (place, Label(place + 0.0)))];
    }

    private static (double, string)[] LogTicks(double low, double high, double[] sizes)
    {
        bool across = sizes.Length > 0;
        if (high - low < 2.2 && sizes.Length is > 1 and <= 8 && sizes.All(size => double.IsInteger(size) && size < 1000)) return [.. sizes.Select(size => (Math.Log10(size), Label(size)))];
        if (high - low < 0.7) return [.. EvenTicks(Math.Pow(10, low), Math.Pow(10, high)).Select(tick => (Math.Log10(tick.Item1), tick.Item2))];
        double[] steps = high - low > (across ? 2.4 : 3.2) ? [1] : high - low > 1.7 ? [1, 3] : [1, 2, 5];
        int stride = (int)Math.Ceiling((high - low) / 8);
        bool powers = steps.Length == 1 && (high >= 5 || low <= -4);
        return [.. from power in Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
                   from step in steps
                   let place = power + Math.Log10(step)
                   where power % stride == 0 && place >= low && place <= high
                   select (place, powers && power != 0 ? Text.PowerOfTen(power) : Label(step * Math.Pow(10, power)))];
    }

    private static string Label(double value) =>
        Math.Abs(value) is >= 1e7 or (< 1e-5 and > 0) ? Text.Number(value) : value.ToString("#,0.#########", CultureInfo.InvariantCulture).Replace('-', '−');
}
