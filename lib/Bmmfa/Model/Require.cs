using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Bmmfa.Model;

/// <summary>Argument checks whose messages read the same in every locale.</summary>
internal static class Require
{
    public static void That(
        [DoesNotReturnIf(false)] bool condition,
        [InterpolatedStringHandlerArgument(nameof(condition))] ref Message message)
    {
        if (!condition) throw new ArgumentException(message.ToStringAndClear());
    }

    /// <summary>
    /// Whether our own code refused an argument on purpose. One that .NET refuses, such as a key that is added twice,
    /// has the same type and is a bug, even when our code has wrapped it.
    /// </summary>
    public static bool IsRefusal(Exception error) =>
        error.GetType() == typeof(ArgumentException)
        && error.Source?.StartsWith(nameof(Bmmfa), StringComparison.Ordinal) == true
        && (error.InnerException is not ArgumentException inner || IsRefusal(inner));

    public static void Shape(int agents, int items)
    {
        That(agents >= 1 && items >= 1,
            $"There must be at least one agent and one item, but n = {agents} and m = {items}.");
        That((long)agents * items <= Limits.Pairs,
            $"{agents:N0} agents × {items:N0} items is over the limit of {Limits.Pairs:N0} pairs.");
    }

    public static void Horizon(int horizon) =>
        That(horizon >= 1 && horizon <= Limits.Horizon,
            $"The horizon T must be from 1 to {Limits.Horizon:N0}, but it is {horizon:N0}.");

    public static void Index(int index, int count, string what) =>
        That((uint)index < (uint)count, $"There is no {what} {index}: they are numbered from 0 to {count - 1}.");

    public static string[] Names(IEnumerable<string> names, string what)
    {
        string[] list = [.. names];
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (string name in list)
        {
            That(!string.IsNullOrWhiteSpace(name), $"The name of {what} {seen.Count} is blank.");
            That(seen.Add(name), $"The {what} name '{name}' appears twice.");
        }
        return list;
    }

    /// <summary>A message that is formatted only when its check fails, so that checks cost nothing per round.</summary>
    [InterpolatedStringHandler]
    public ref struct Message
    {
        private DefaultInterpolatedStringHandler _text;

        public Message(int literalLength, int formattedCount, bool condition, out bool needed)
        {
            needed = !condition;
            _text = needed ? new(literalLength, formattedCount, CultureInfo.InvariantCulture) : default;
        }

        public void AppendLiteral(string text) => _text.AppendLiteral(text);

        public void AppendFormatted<T>(T value, string? format = null) => _text.AppendFormatted(value, format);

        public string ToStringAndClear() => _text.ToStringAndClear();
    }
}
