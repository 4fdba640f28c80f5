namespace Bmmfa.Numerics;

internal static class Permutation
{
    /// <summary>
    /// 0, …, count−1 in a uniformly random order. Saved runs rely on it, so it does not use the framework's shuffle,
    /// which may change.
    /// </summary>
    public static int[] Of(int count, Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return [.. Enumerable.Range(0, count).Select(k => (Key: random.NextDouble(), k)).Order().Select(entry => entry.k)];
    }
}
