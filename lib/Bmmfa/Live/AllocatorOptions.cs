namespace Bmmfa;

/// <summary>The policies that an <see cref="Allocator"/> can run.</summary>
public enum LivePolicy
{
    /// <summary><see cref="Policies.Recommended"/>, or <see cref="Policies.Anytime"/> when there is no horizon.</summary>
    Recommended,

    /// <summary>Algorithm 1 with the paper's parameters. It needs a horizon.</summary>
    Paper,
}

/// <summary>The settings of an <see cref="Allocator"/>.</summary>
public sealed record AllocatorOptions
{
    /// <summary>The range of the ratings; 0 to 1 by default.</summary>
    public Scale Scale { get; init; } = Scale.Unit;

    /// <summary>T, if you know it. The allocator still works after T rounds, but explores as if the end had come.</summary>
    public int? Horizon { get; init; }

    /// <summary>The policy that decides.</summary>
    public LivePolicy Policy { get; init; }

    /// <summary>The matroid ℳ, over agents and items in the order of their names.</summary>
    public Matroid? Constraint { get; init; }

    /// <summary>Seeds the policy's own randomness, which settles who tries what first.</summary>
    public long Seed { get; init; }
}
