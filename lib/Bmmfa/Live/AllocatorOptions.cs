using Bmmfa.Live.Learners;

namespace Bmmfa;

/// <summary>The policies that an <see cref="Allocator"/> can run.</summary>
public enum LivePolicy
{
    /// <summary>
    /// <see cref="Policies.Recommended"/>, or <see cref="Policies.Anytime"/> when there is no horizon.
    /// </summary>
    Recommended,

    /// <summary>Algorithm 1 with the paper's parameters. It needs a horizon.</summary>
    Paper,
}

/// <summary>The settings of an <see cref="Allocator"/>.</summary>
public sealed record AllocatorOptions
{
    /// <summary>The range of the ratings; 0 to 1 by default.</summary>
    public Scale Scale { get; init; } = Scale.Unit;

    /// <summary>
    /// The number of rounds, T, if you know it. After T rounds the recommended policy goes on as if T were unknown.
    /// </summary>
    public int? Horizon { get; init; }

    /// <summary>
    /// For tastes that change: in this many rounds, at least 2, a rating's weight in the policy's estimates falls to
    /// about 1/e. Totals are never forgotten. By default nothing is, which is best while tastes are steady.
    /// </summary>
    public int? Memory
    {
        get;
        init
        {
            if (value is { } rounds) Forgetful.RequireMemory(rounds);
            field = value;
        }
    }

    /// <summary>The policy that decides.</summary>
    public LivePolicy Policy { get; init; }

    /// <summary>The matroid ℳ at the start, over agents and items in the order in which they first joined.</summary>
    public Matroid? Constraint { get; init; }

    /// <summary>Seeds the policy's own randomness, which settles who tries what first.</summary>
    public long Seed { get; init; }
}
