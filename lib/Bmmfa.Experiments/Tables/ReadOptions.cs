namespace Bmmfa.Experiments;

/// <summary>How to read a table. The command line's --scale, --missing and --sheet set these.</summary>
public sealed record ReadOptions
{
    /// <summary>The range of the numbers in the file; 0 to 1 by default. A number outside it is an error.</summary>
    public Scale Scale { get; init; } = Scale.Unit;

    /// <summary>Whether a pair with no rating is worth 0, the bottom of the scale. Otherwise it is an error.</summary>
    public bool MissingIsZero { get; init; }

    /// <summary>Which sheet to read, when a workbook has several.</summary>
    public string? Sheet { get; init; }
}
