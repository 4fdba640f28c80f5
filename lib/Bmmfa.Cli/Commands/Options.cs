using System.CommandLine;
using System.Globalization;
using Bmmfa.Cli.Sheets;
using static System.FormattableString;

namespace Bmmfa.Cli.Commands;

/// <summary>Options that several commands share. Numbers read the same in every locale.</summary>
internal static class Options
{
    /// <summary>A whole number in a range. It may be written 10000, 10_000 or 1e4.</summary>
    public static Option<long?> Whole(string name, string symbol, string description, long least, long most) => new(name)
    {
        HelpName = symbol,
        Description = description,
        CustomParser = result =>
        {
            string text = result.Tokens[^1].Value;
            const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowExponent;
            if (decimal.TryParse(text.Replace("_", ""), Style, CultureInfo.InvariantCulture, out decimal number)
                && decimal.IsInteger(number) && number >= least && number <= most) return (long)number;
            string range = least == long.MinValue ? "" : Invariant($" from {least:N0} to {most:N0}");
            result.AddError($"{name} must be a whole number{range}, but it is '{text}'.");
            return null;
        },
    };

    public static Option<long?> Seed(string description) => Whole("--seed", "S", description, long.MinValue, long.MaxValue);

    public static Option<long?> Cap() =>
        Whole("--items-per-agent", "K", "Give each agent at most K items a round.", 1, Limits.Pairs);

    /// <summary>A sheet to write. Its name is checked before the command starts.</summary>
    public static Option<string> Out(string description)
    {
        var option = new Option<string>("--out") { HelpName = "FILE", Description = description };
        option.Validators.Add(result =>
        {
            try
            {
                if (result.Tokens is [.., var path]) SheetFile.Check(path.Value);
            }
            catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
            {
                result.AddError(error.Message);
            }
        });
        return option;
    }

    public static Option<Scale?> Scale() => new("--scale")
    {
        HelpName = "WORST:BEST",
        Description = "The worst and the best possible rating, such as 1:5, or 3:1 for ranks. [default: 0:1]",
        CustomParser = result =>
        {
            string text = result.Tokens[^1].Value;
            if (text.Split(':').Select(Number).ToArray() is [var worst, var best]
                && worst != best && double.IsFinite(best - worst)) return new Scale(worst, best);
            result.AddError($"--scale must be WORST:BEST with two different numbers, such as 1:5, but it is '{text}'.");
            return null;
        },
    };

    /// <summary>NaN if the text is no number.</summary>
    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;
}
