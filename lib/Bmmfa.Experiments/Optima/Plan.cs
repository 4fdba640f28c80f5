using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Bmmfa.Environments;
using Bmmfa.Experiments.Optima;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Experiments;

/// <summary>The best known way to spend T rounds when the means are known: how often each agent gets each item.</summary>
public sealed class Plan
{
    private static readonly ConditionalWeakTable<Instance, ConcurrentDictionary<int, Once<Plan>>> Searched = [];

    private readonly Instance _instance;
    private readonly double[,] _counts;
    private readonly Once<Schedule> _schedule;

    // A script has no luck in it, so one play serves every draw.
    private readonly Once<double>? _scriptedWelfare;

    internal Plan(Instance instance, int horizon, Search search)
    {
        Require.Horizon(horizon);
        (_instance, Horizon, Search) = (instance, horizon, search);
        if (instance.Law is ScriptedLaw)
            _scriptedWelfare = new(() => new Episode(instance, new Blind(Player()), 0).Play(horizon).Welfare);
        var optimum = Optimum.Of(instance);
        var market = Market.Of(instance, horizon);
        if (optimum.Mixture is { } mixture)
        {
            var schedule = Schedule.Rounding(instance, mixture, horizon);
            var steps = schedule.Steps.Select(step => (step.Owners, (double)step.Rounds));
            _counts = ColumnGeneration.Amounts(instance.Agents, instance.Items, steps);
            _schedule = new(() => schedule);
            OptMu = Bracket.Of(market.Totals(_counts).Min(), horizon * optimum.PStar);
            return;
        }
        var fractional = Matrix.Of(instance.Agents, instance.Items, (i, e) => horizon * optimum.Vertex[i, e]);
        (_counts, OptMu) = IntegerProgram.Solve(market, fractional, search);
        _schedule = new(() => Schedule.Splitting(market, _counts));
    }

    /// <summary>The number of rounds, T.</summary>
    public int Horizon { get; }

    /// <summary>The best plan's value, OPT_μ. The lower end is this plan's least expected total.</summary>
    public Bracket OptMu { get; }

    internal Search Search { get; }

    /// <summary>
    /// Rounds the LP solution, and then searches for the exact optimum for up to <paramref name="timeLimit"/>, by default 5 s.
    /// There is no search above 100,000 pairs, or under a matroid other than caps and forbidden pairs.
    /// </summary>
    public static Plan Optimal(Instance instance, int horizon, TimeSpan? timeLimit = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        return new(instance, horizon, Search.Within(timeLimit));
    }

    /// <summary>In how many rounds the agent gets the item.</summary>
    public int Count(int agent, int item)
    {
        _instance.RequirePair(agent, item);
        return (int)_counts[agent, item];
    }

    /// <summary>This plan as a policy for its own instance and horizon. It spreads each pair's rounds evenly.</summary>
    public OraclePolicy AsPolicy(string name = "optimal plan") => new(name, (instance, horizon) =>
    {
        Require.That(instance.Agents == _instance.Agents && instance.Items == _instance.Items && horizon == Horizon,
            $"The plan is for {_instance.Agents}×{_instance.Items} and T = {Horizon}, "
            + $"not for {instance.Agents}×{instance.Items} and T = {horizon}.");
        return Player();
    });

    /// <summary>The plan that simulations measure against: quick, and the same on every run.</summary>
    internal static Plan Benchmark(Instance instance, int horizon, bool search)
    {
        if (!search) return new Plan(instance, horizon, Search.None);
        Plan Find() => new(instance, horizon, new Search(MostPairs: 24, Nodes: 200));
        return Searched.GetOrCreateValue(instance).GetOrAdd(horizon, _ => new(Find)).Value;
    }

    internal Action<int, int[]> Player() => _schedule.Value.Player();

    /// <summary>A draw of OPT, the realised welfare of this plan, in time that does not grow with T.</summary>
    internal double DrawWelfare(Random random)
    {
        if (_scriptedWelfare is not null) return _scriptedWelfare.Value;
        double least = double.PositiveInfinity;
        for (int i = 0; i < _instance.Agents; i++)
        {
            StoppableWork.ThrowIfStopped();
            double total = 0;
            for (int e = 0; e < _instance.Items; e++)
                if (_counts[i, e] > 0) total += _instance.Law.DrawSum(random, (i * _instance.Items) + e, (int)_counts[i, e]);
            least = Math.Min(least, total);
        }
        return least;
    }
}
