namespace Bmmfa.Notebooks;

/// <summary>An axis of a figure. In its title, _x and _{xy} are subscripts, and ^x and ^{xy} superscripts.</summary>
public sealed class Axis
{
    private Axis(string title, bool isLog, IReadOnlyList<string>? labels) => (Title, IsLog, Labels) = (title, isLog, labels);

    /// <summary>What the axis measures.</summary>
    public string Title { get; }

    internal bool IsLog { get; }

    internal IReadOnlyList<string>? Labels { get; }

    /// <summary>An evenly spaced axis.</summary>
    public static Axis Linear(string title) => new(title, false, null);

    /// <summary>A logarithmic axis. If a point is not positive it turns linear, and the figure says so.</summary>
    public static Axis Log(string title) => new(title, true, null);

    /// <summary>An axis whose positions 0, 1, 2, … have these labels.</summary>
    public static Axis Categories(string title, IEnumerable<string> labels)
    {
        string[] list = [.. labels];
        Require.That(list.Length > 0, $"The axis '{title}' needs at least one label.");
        return new(title, false, list);
    }

    /// <summary>A value's place along the axis.</summary>
    internal double Place(double value) => IsLog ? Math.Log10(value) : value;
}
