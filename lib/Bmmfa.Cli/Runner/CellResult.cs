using System.Text.Json.Nodes;
using Bmmfa.Notebooks.Display;

namespace Bmmfa.Cli.Runner;

/// <summary>What came of a <see cref="CellRequest"/>.</summary>
internal sealed record CellResult
{
    /// <summary>What went wrong, or null.</summary>
    public string? Error { get; init; }

    /// <summary>Whether the kernel is lost, with all that earlier cells declared.</summary>
    public bool IsFatal { get; init; }

    public JsonArray Outputs { get; init; } = [];

    public CheckedClaim[] Checks { get; init; } = [];

    public Grade[] Grades { get; init; } = [];

    /// <summary>What the compiler remarked on, each with its line.</summary>
    public string[] Warnings { get; init; } = [];

    public string[] Figures { get; init; } = [];

    /// <summary>A line for each of the figures' files that could not be written.</summary>
    public List<string> Unwritten { get; init; } = [];
}
