using System.Collections;
using System.Globalization;
using System.Net;

namespace Bmmfa.Notebooks.Display;

/// <summary>Numbers and text as the course shows them, the same in every locale.</summary>
internal sealed class Text : IFormatProvider, ICustomFormatter
{
    /// <summary>The classes that tell MathJax to leave dollar signs alone.</summary>
    public const string NoMaths = "tex2jax_ignore mathjax_ignore";

    /// <summary>A standard error this small is only rounding, and the estimate is shown as its value.</summary>
    private const double NoError = 1e-9;

    private static readonly Text Provider = new();

    public static string Of(FormattableString text) => text.ToString(Provider);

    /// <summary>JupyterLab finds maths in any text node, so each dollar sign gets an element of its own.</summary>
    public static string Html(string text) => Attribute(text).Replace("$", "<span>$</span>");

    public static string Attribute(string text) => WebUtility.HtmlEncode(text);

    public static string Value(object? value) => value switch
    {
        null => "",
        string text => text,
        bool truth => truth ? "yes" : "no",
        int or long => ((IFormattable)value).ToString("#,0", CultureInfo.InvariantCulture).Replace('-', '−'),
        double or float => Number(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        Experiments.Estimate { StandardError: <= NoError } exact => Value(exact with { StandardError = double.NaN }),
        Experiments.Estimate estimate => estimate.ToString().Replace('-', '−'),
        IEnumerable list => string.Join(", ", list.Cast<object?>().Select(Value)),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>About four digits, and a power of ten for what is very large or very small.</summary>
    public static string Number(double value)
    {
        if (!double.IsFinite(value) || value == 0) return value == 0 ? "0" : double.IsNaN(value) ? "NaN" : value > 0 ? "∞" : "−∞";
        string[] parts = value.ToString("0.##e0", CultureInfo.InvariantCulture).Split('e');
        int power = int.Parse(parts[1], CultureInfo.InvariantCulture);
        string text = power is >= 7 or < -4 ? (parts[0] == "1" ? "" : parts[0] + "×") + PowerOfTen(power)
            : value.ToString("#,0." + new string('#', Math.Max(0, 3 - power)), CultureInfo.InvariantCulture);
        return text.Replace('-', '−');
    }

    /// <summary>Such as "4", or "4 to 32".</summary>
    public static string Span(IEnumerable<int> sizes) =>
        string.Join(" to ", ((int[])[sizes.Min(), sizes.Max()]).Distinct().Select(size => Value(size)));

    /// <summary>Such as "1 run", or "8 to 32 runs".</summary>
    public static string Count(IEnumerable<int> counts, string noun) =>
        $"{Span(counts)} {noun}{(counts.Max() == 1 ? "" : "s")}";

    /// <summary>Few enough digits for a heat map's cell.</summary>
    public static string Brief(double value) => Number(Math.Abs(value) >= 100 ? Math.Round(value) : Math.Round(value, 2));

    /// <summary>The value to so many significant digits.</summary>
    public static double Round(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The text, cut to at most so many characters with an ellipsis.</summary>
    public static string Shorten(string text, int most)
    {
        var characters = new StringInfo(text);
        return characters.LengthInTextElements > most ? characters.SubstringByTextElements(0, most - 1) + "…" : text;
    }

    public static string PowerOfTen(int power)
    {
        static char Raised(char digit) => digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0'];
        return "10" + string.Concat(power.ToString(CultureInfo.InvariantCulture).Select(Raised));
    }

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        format is not null && arg is IFormattable number
            ? number.ToString(format, CultureInfo.InvariantCulture).Replace(" %", "%")
            : Value(arg);
}
