using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>
/// The hard instance of notebook 11, which is this project's own and not the paper's. In each of b blocks of n items,
/// the first n/2 items suit distinct agents. Such a pair has mean ½ + Δ and every other pair ½.
/// Half of the agents stay unmatched, so the other items' secrets do not give an item's secret away.
/// </summary>
public sealed class ItemAdversary
{
    private readonly int[] _secrets;

    private ItemAdversary(int agents, int[] secrets, double gap)
    {
        _secrets = secrets;
        Agents = agents;
        Gap = gap;
        Instance = Coins(secrets);
    }

    /// <summary>The number of agents, n.</summary>
    public int Agents { get; }

    /// <summary>The gap Δ.</summary>
    public double Gap { get; }

    /// <summary>The agent that each item suits, or <see cref="Problem.Nobody"/>.</summary>
    public IReadOnlyList<int> Secrets => _secrets.AsReadOnly();

    /// <summary>The adversary's values.</summary>
    public Instance Instance { get; }

    /// <summary>
    /// Draws the secrets uniformly, for an even n ≥ 4 and a gap in (0, ¼].
    /// Proposition C uses the gap <see cref="GapFor"/>.
    /// </summary>
    public static ItemAdversary Random(int agents, int blocks, double gap, Random random)
    {
        RequireShape(agents, blocks);
        Require.That(
            (double)agents * agents * blocks <= Limits.Pairs,
            $"n = {agents} and b = {blocks} make more than the limit of {Limits.Pairs:N0} pairs.");
        Require.That(gap is > 0 and <= 0.25, $"The gap must be in (0, 1/4], but it is {gap}.");

        var secrets = new int[agents * blocks];
        Array.Fill(secrets, Problem.Nobody);
        for (int block = 0; block < blocks; block++)
            Array.Copy(Permutation.Of(agents, random), 0, secrets, block * agents, agents / 2);
        return new ItemAdversary(agents, secrets, gap);
    }

    /// <summary>The gap Δ = 1/(8√(pT)), where p = 1/(n/2 + 1). It needs T ≥ n, and is then below ⅛.</summary>
    public static double GapFor(int agents, int horizon)
    {
        RequireShape(agents, blocks: 1);
        RequireRounds(agents, horizon);
        int candidates = (agents / 2) + 1;
        return Math.Sqrt((double)candidates / horizon) / 8;
    }

    /// <summary>
    /// m√(T/n)/115. At the gap <see cref="GapFor"/>, no learner's shortfall or surrogate shortfall lies below it
    /// on average over the secrets, and no learner's surrogate regret lies more than ½ below it.
    /// </summary>
    public static double Bound(int agents, int blocks, int horizon)
    {
        RequireShape(agents, blocks);
        RequireRounds(agents, horizon);
        double items = (double)agents * blocks;
        return items * Math.Sqrt((double)horizon / agents) / 115;
    }

    /// <summary>The twin world, in which this item has no secret and all else is the same.</summary>
    public Instance Without(int item)
    {
        Require.Index(item, _secrets.Length, "item");
        int[] secrets = [.. _secrets];
        secrets[item] = Problem.Nobody;
        return Coins(secrets);
    }

    /// <summary>How often the episode gave the item to the agent that it suits; 0 if it suits nobody.</summary>
    public int CorrectAssignments(Episode episode, int item)
    {
        Require.Index(item, _secrets.Length, "item");
        return _secrets[item] == Problem.Nobody ? 0 : episode.Count(_secrets[item], item);
    }

    private static void RequireShape(int agents, int blocks)
    {
        Require.That(agents >= 4 && agents % 2 == 0, $"This adversary needs an even n ≥ 4, but n = {agents}.");
        Require.That(blocks >= 1, $"There must be at least one block, but b = {blocks}.");
    }

    private static void RequireRounds(int agents, int horizon) =>
        Require.That(horizon >= agents, $"The argument needs T ≥ n, but T = {horizon} and n = {agents}.");

    private Instance Coins(int[] secrets) =>
        Instance.Bernoulli(Matrix.Of(Agents, secrets.Length, (i, e) => secrets[e] == i ? 0.5 + Gap : 0.5));
}
