namespace Bmmfa;

/// <summary>The largest inputs the library accepts.</summary>
public static class Limits
{
    /// <summary>The largest n·m.</summary>
    public static int Pairs => 1_000_000;

    /// <summary>The largest horizon T.</summary>
    public static int Horizon => 1_000_000_000;

    /// <summary>The most replications in one simulation.</summary>
    public static int Replications => 1_000_000;

    /// <summary>The largest table that is read, in bytes.</summary>
    public static long FileBytes => 256L << 20;
}
