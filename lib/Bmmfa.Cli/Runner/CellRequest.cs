namespace Bmmfa.Cli.Runner;

/// <summary>Code for a <see cref="KernelProcess"/> to run. With no limit it may take any time.</summary>
internal sealed record CellRequest(string Code, string Language = CourseKernel.CSharp, TimeSpan? Limit = null)
{
    /// <summary>The folder that a fresh kernel is to start in, or null to go on with the last one.</summary>
    public string? FreshIn { get; init; }

    /// <summary>The cell's execution count, or null if its outputs are not wanted.</summary>
    public int? Count { get; init; }

    /// <summary>Where to save the figures that the cell shows, or null if they are not wanted.</summary>
    public string? FigureFolder { get; init; }

    /// <summary>The names of other notebooks' figures, whose files must stay.</summary>
    public string[] TakenFigures { get; init; } = [];
}
