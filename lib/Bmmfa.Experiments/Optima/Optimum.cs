using System.Runtime.CompilerServices;

namespace Bmmfa.Experiments;

/// <summary>The paper's LP: the best worst-off expected value per round when items can be shared in fractions.</summary>
public sealed class Optimum
{
    private static readonly ConditionalWeakTable<Instance, Once<Optimum>> Solved = [];

    private readonly double[,] _shares;

    private Optimum(Instance instance)
    {
        Instance = instance;
        var market = Market.Of(instance, 1);
        double[] duals;
        if (instance.Constraint is null or Caps) (_shares, duals) = LinearProgram.Solve(market);
        else
        {
            (Mixture, duals) = ColumnGeneration.Solve(instance);
            _shares = ColumnGeneration.Amounts(instance, Mixture);
        }
        (Duals, Totals) = (duals.AsReadOnly(), market.Totals(_shares).AsReadOnly());
        PStar = Totals.Min();
    }

    /// <summary>The instance that was solved.</summary>
    public Instance Instance { get; }

    /// <summary>P*.</summary>
    public double PStar { get; }

    /// <summary>Σ_e μ_ie·x_ie for each agent. The least is P*.</summary>
    public IReadOnlyList<double> Totals { get; }

    /// <summary>The duals q_i of the agents' constraints. They add up to 1, and an item goes only where q_i·μ_ie is largest unless a constraint intervenes.</summary>
    public IReadOnlyList<double> Duals { get; }

    /// <summary>Under a general matroid, the allocations that the shares are a mixture of.</summary>
    internal List<(int[] Owners, double Share)>? Mixture { get; }

    /// <summary>Solves the LP under the instance's constraint. Each instance is solved once.</summary>
    public static Optimum Of(Instance instance) => Solved.GetValue(instance, key => new(() => new Optimum(key))).Value;

    /// <summary>x_ie: the fraction of the rounds in which the agent should get the item.</summary>
    public double Share(int agent, int item)
    {
        Instance.RequirePair(agent, item);
        return _shares[agent, item];
    }

    /// <summary>A copy of the matrix x.</summary>
    public double[,] Shares() => (double[,])_shares.Clone();
}
