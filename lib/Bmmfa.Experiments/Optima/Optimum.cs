using System.Runtime.CompilerServices;
using Bmmfa.Experiments.Optima;
using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Matroids;
using Bmmfa.Model;

namespace Bmmfa.Experiments;

/// <summary>
/// The paper's LP: the best worst-off expected value per round when items can be shared in fractions. Of its optimal
/// solutions this gives a leximin one: the best for the worst-off agent, then for the next, and so on.
/// </summary>
public sealed class Optimum
{
    private const double SameTotal = 1e-7;

    private static readonly ConditionalWeakTable<Instance, Once<Optimum>> Solved = [];

    // Simulations need only P* and the vertex, so the leximin shares are found when they are first asked for.
    private readonly Once<(double[,] Shares, IReadOnlyList<double> Totals)> _leximin;

    private Optimum(Instance instance)
    {
        Instance = instance;
        var market = Market.Of(instance, 1);
        (Vertex, Duals, Mixture) = Solve(market.Magnified(), FirstSolution);
        PStar = market.Totals(Vertex).Min();
        _leximin = new(FindLeximin);
    }

    /// <summary>The instance that was solved.</summary>
    public Instance Instance { get; }

    /// <summary>The best worst-off expected value per round, P*.</summary>
    public double PStar { get; }

    /// <summary>Each agent's expected value per round, Σ_e μ_ie·x_ie. The least is P*.</summary>
    public IReadOnlyList<double> Totals => _leximin.Value.Totals;

    /// <summary>The agents who hold P* down: none of them can get more unless somebody gets less than P*.</summary>
    public IReadOnlyList<int> Bottleneck =>
        [.. Enumerable.Range(0, Instance.Agents).Where(i => Totals[i] <= PStar * (1 + SameTotal))];

    /// <summary>
    /// The duals q_i of the agents' constraints. They add up to 1, and an item goes only where q_i·μ_ie is largest
    /// unless a constraint intervenes.
    /// </summary>
    public IReadOnlyList<double> Duals { get; }

    /// <summary>The optimal shares that the solver found first. Plans are rounded from them.</summary>
    internal double[,] Vertex { get; }

    /// <summary>Under a general matroid, the allocations that the vertex is a mixture of.</summary>
    internal List<(int[] Owners, double Share)>? Mixture { get; }

    /// <summary>Solves the LP under the instance's constraint. Each instance is solved once.</summary>
    public static Optimum Of(Instance instance) => Solved.GetValue(instance, key => new(() => new Optimum(key))).Value;

    /// <summary>x_ie: the fraction of the rounds in which the agent should get the item.</summary>
    public double Share(int agent, int item)
    {
        Instance.RequirePair(agent, item);
        return _leximin.Value.Shares[agent, item];
    }

    /// <summary>A copy of the matrix x.</summary>
    public double[,] Shares() => (double[,])_leximin.Value.Shares.Clone();

    /// <summary>A sentence that names the <see cref="Bottleneck"/>.</summary>
    internal string DescribeBottleneck()
    {
        var agents = Bottleneck;
        string names = Phrases.Few(agents.Select(i => Phrases.Short(Instance.AgentNames[i])), most: 10);
        if (agents.Count == Instance.Agents) return "Everyone gets P*: more for one agent would mean less for another.";
        string why = PStar > 0 ? "" : ", to whom no item on offer is worth anything";
        return $"P* is held down by {names}{why}. The others get more, shared as fairly as it can be.";
    }

    private static (double[,], IReadOnlyList<double>, List<(int[], double)>?) FirstSolution(IMaxMinProgram program)
    {
        double[] duals = program.Solve().Duals;
        return (program.Amounts(), duals.AsReadOnly(), (program as ColumnGeneration)?.Mixture());
    }

    /// <summary>Runs the quickest program whose shares are feasible.</summary>
    private T Solve<T>(Market market, Func<IMaxMinProgram, T> run)
    {
        bool hasCapsAtMost = Instance.Constraint is null or Caps;
        if (hasCapsAtMost && ThinProgram.Suits(market))
        {
            // An optimum that was found without the caps, and keeps them, is an optimum under them.
            using var thin = new ThinProgram(market);
            var found = run(thin);
            if (market.Slack(thin.Amounts()).Room.Cast<double>().Min() >= -1e-12) return found;
        }
        using IMaxMinProgram program =
            hasCapsAtMost ? new LinearProgram(market) : new ColumnGeneration(market, Instance.Problem(1));
        return run(program);
    }

    private (double[,], IReadOnlyList<double>) FindLeximin()
    {
        var market = Market.Of(Instance, 1);
        double[] atVertex = market.Totals(Vertex);
        if (Duals.All(dual => dual >= Leximin.LeastDual)) return (Vertex, atVertex.AsReadOnly());

        var magnified = market.Magnified();
        var shares = Solve(magnified, program => Leximin.Solve(program, magnified));
        double[] totals = market.Totals(shares);
        bool isVertexAsFair = totals.Zip(atVertex).All(total => total.First <= total.Second * (1 + SameTotal));
        return isVertexAsFair ? (Vertex, atVertex.AsReadOnly()) : (shares, totals.AsReadOnly());
    }
}
