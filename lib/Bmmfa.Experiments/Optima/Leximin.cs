namespace Bmmfa.Experiments;

/// <summary>An LP that raises the least total among the agents who are not yet held at a level of their own.</summary>
internal interface IMaxMinProgram : IDisposable
{
    /// <summary>The least total that was reached, and the duals of all the agents' rows.</summary>
    (double Level, double[] Duals) Solve();

    /// <summary>From now on the agent only has to get this much.</summary>
    void Hold(int agent, double floor);

    /// <summary>How much of each item each agent gets in the last solution.</summary>
    double[,] Amounts();
}

/// <summary>
/// The shares that are best for the worst-off agent, then for the next, and so on. An agent whose dual is positive gets
/// the least total in every optimum. So each stage holds those agents at that level, and raises the rest.
/// </summary>
internal static class Leximin
{
    /// <summary>A smaller dual may be a rounding error. If it is not, its agent is held at the next stage.</summary>
    public const double LeastDual = 1e-7;

    /// <summary>
    /// Rounding can put a level just out of reach. Then the floors give way, by as little as will do.
    /// </summary>
    private static readonly double[] Leeways = [0, 1e-12, 1e-10, 1e-8, 1e-6];

    public static double[,] Solve(IMaxMinProgram program, Market market)
    {
        var floors = new Dictionary<int, double>();
        double[] ceilings = market.Ceilings();
        while (floors.Count < market.Agents)
        {
            var (level, duals) = Raise(program, floors);
            var rising = Enumerable.Range(0, market.Agents).Where(i => !floors.ContainsKey(i)).ToList();
            double leastDual = Math.Min(LeastDual, rising.Max(i => duals[i]));
            foreach (int i in rising.Where(i => duals[i] >= leastDual || ceilings[i] <= level))
                floors[i] = Math.Min(level, ceilings[i]);
        }
        return program.Amounts();
    }

    private static (double Level, double[] Duals) Raise(IMaxMinProgram program, Dictionary<int, double> floors)
    {
        for (int attempt = 0; ; attempt++)
        {
            foreach (var (agent, floor) in floors) program.Hold(agent, floor * (1 - Leeways[attempt]));
            try
            {
                return program.Solve();
            }
            catch (InvalidOperationException) when (attempt + 1 < Leeways.Length)
            {
                // The next attempt has more leeway.
            }
        }
    }
}
