using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Bmmfa.Experiments;
using Bmmfa.Model;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Interactive;

namespace Bmmfa.Notebooks;

/// <summary>
/// What every notebook uses. The set-up cell imports these members, so cells call them by their bare names.
/// </summary>
public static class Course
{
    /// <summary>The course would then take about a day.</summary>
    internal const int MostEffort = 1000;

    private static Action<object> _show = Console.WriteLine;

    /// <summary>
    /// The seed of all the course's experiments: the runner's --seed, else the environment variable BMMFA_SEED, else 1.
    /// </summary>
    public static long Seed => Setting("BMMFA_SEED");

    /// <summary>
    /// K, for print quality: the runner's --effort, else the environment variable BMMFA_EFFORT, else 1.
    /// </summary>
    public static int Effort
    {
        get
        {
            long effort = Setting("BMMFA_EFFORT");
            Require.That(effort is >= 1 and <= MostEffort, $"BMMFA_EFFORT must be from 1 to {MostEffort}, but it is {effort}.");
            return (int)effort;
        }
    }

    /// <summary>
    /// A simulation with the course's seed, and <see cref="Effort"/> times this many runs. Effort adds none beyond
    /// <see cref="Limits.Replications"/>.
    /// </summary>
    public static Simulation Runs(int count)
    {
        long most = Math.Max(count, Limits.Replications);
        return new() { Replications = int.CreateSaturating(Math.Min((long)count * Effort, most)), Seed = Seed };
    }

    /// <summary>
    /// How many points a sweep gets: this many, and one more each time that <see cref="Effort"/> doubles.
    /// </summary>
    public static int Points(int count) => count + (int)Math.Ceiling(Math.Log2(Effort));

    /// <summary>Teaches the .NET Interactive kernel to show figures, tables, checks and results.</summary>
    public static void Start()
    {
        KernelDisplay.Register();
        _show = KernelDisplay.Show;
    }

    /// <summary>
    /// Shows a claim as passed or failed. A failed check lets the reader go on, but fails <c>bmmfa notebooks</c>.
    /// </summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "A released call still binds here: the other overload takes object.")]
    public static void Check(string claim, bool holds, FormattableString? evidence = null) =>
        _show(new CheckedClaim(claim, holds, evidence is null ? "" : Text.Of(evidence)));

    /// <summary>Shows a claim as passed or failed, with plain text or a number as its evidence.</summary>
    public static void Check(string claim, bool holds, object? evidence) => Check(claim, holds, $"{evidence}");

    /// <summary>Shows a sentence, with its numbers rounded for reading.</summary>
    public static void Say(FormattableString sentence) => _show(new Remark(Text.Of(sentence)));

    // An overload for string would take the interpolated strings too, and lose their rounding. One for object does not.

    /// <summary>Shows plain text, a number or a list.</summary>
    public static void Say(object? value) => Say($"{value}");

    /// <summary>
    /// Marks an answer by calls of <see cref="Expect(bool, FormattableString)"/>. An answer that throws
    /// <see cref="NotImplementedException"/> is not done yet, which fails nothing. A wrong one fails <c>bmmfa notebooks</c>.
    /// </summary>
    public static void Exercise(string name, Action mark) => _show(Grade.Of(name, mark));

    /// <summary>Within an exercise: unless this holds, the answer is wrong, and the reader is given the hint.</summary>
    public static void Expect(bool holds, FormattableString hint)
    {
        if (!holds) throw new WrongAnswerException(Text.Of(hint));
    }

    /// <inheritdoc cref="Expect(bool, FormattableString)"/>
    public static void Expect(bool holds, object hint) => Expect(holds, $"{hint}");

    /// <summary>Whole numbers from one end to the other in equal ratios, rounded to two digits in between.</summary>
    public static int[] LogSpaced(int from, int to, int count)
    {
        Require.That(from >= 1 && to > from && count >= 2,
            $"LogSpaced needs 1 ≤ from < to and a count of at least 2, but got {from}, {to} and {count}.");
        return [.. InEqualRatios(from, to, count, digits: 2).Select(value => (int)value).Distinct()];
    }

    /// <summary>Up to <paramref name="count"/> whole numbers in equal steps, ending at <paramref name="to"/>.</summary>
    public static int[] EvenlySpaced(int to, int count)
    {
        Require.That(to >= 1 && count >= 1,
            $"EvenlySpaced needs an end and a count of at least 1, but got {to} and {count}.");
        return [.. Enumerable.Range(1, count).Select(k => (int)Math.Max(1, (long)to * k / count)).Distinct()];
    }

    /// <summary><paramref name="count"/> numbers in equal steps from one end to the other.</summary>
    public static double[] Grid(double from, double to, int count)
    {
        Require.That(from < to && double.IsFinite(to - from) && count >= 2,
            $"Grid needs finite ends with from < to and a count of at least 2, but got {from}, {to} and {count}.");

        // Rounding makes 0.3 of 0.30000000000000004, so that a step can be named in a cell.
        double Between(int k) => Text.Round(((from * (count - 1 - k)) + (to * k)) / (count - 1), digits: 14);
        return [from, .. Enumerable.Range(1, count - 2).Select(Between), to];
    }

    /// <summary>Numbers from one end to the other in equal ratios, rounded to three digits in between.</summary>
    public static double[] LogGrid(double from, double to, int count)
    {
        Require.That(from > 0 && from < to && double.IsFinite(to) && count >= 2,
            $"LogGrid needs finite ends with 0 < from < to and a count of at least 2, but got {from}, {to} and {count}.");
        return [.. InEqualRatios(from, to, count, digits: 3).Distinct()];
    }

    /// <summary>0, 1, …, count − 1.</summary>
    public static int[] Range(int count) => [.. Enumerable.Range(0, count)];

    private static IEnumerable<double> InEqualRatios(double from, double to, int count, int digits)
    {
        double Between(int k) => Math.Clamp(Text.Round(from * Math.Pow(to / from, k / (count - 1.0)), digits), from, to);
        return Enumerable.Range(1, count - 2).Select(Between).Prepend(from).Append(to);
    }

    private static long Setting(string variable)
    {
        string text = Environment.GetEnvironmentVariable(variable) is { Length: > 0 } given ? given : "1";
        Require.That(long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long value),
            $"{variable} must be a whole number, but it is '{text}'.");
        return value;
    }
}
