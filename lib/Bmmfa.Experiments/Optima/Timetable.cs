using Bmmfa.Matroids;
using Bmmfa.Model;
using Google.OrTools.Graph;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// A plan laid out round by round, for people to follow. In every round an agent gets their average number of items,
/// rounded down or up. That keeps any cap on an agent's items, but not caps by category or other matroids.
/// </summary>
internal sealed class Timetable
{
    // An agent's turns matter more than which item they are for. At 4, neither strays much over one turn from even.
    private const int AgentOverPair = 4;

    // The flow's costs are whole numbers.
    private const double CostOfATurn = 1e4;

    private readonly int _horizon;
    private readonly List<(Pair Pair, Turns Turns)> _pairs = [];
    private readonly Turns[] _agents, _items;

    private Timetable(double[,] counts, int horizon)
    {
        _horizon = horizon;
        _agents = [.. Enumerable.Range(0, counts.GetLength(0)).Select(_ => new Turns())];
        _items = [.. Enumerable.Range(0, counts.GetLength(1)).Select(_ => new Turns())];
        for (int i = 0; i < _agents.Length; i++)
            for (int e = 0; e < _items.Length; e++)
            {
                int count = (int)counts[i, e];
                if (count > 0) _pairs.Add((new Pair(i, e), new Turns { All = count }));
                _agents[i].All += count;
                _items[e].All += count;
            }
    }

    /// <summary>Each round's pairs, for the <see cref="FairPlan"/> that is as good as this plan.</summary>
    public static IEnumerable<Pair[]> Of(Instance instance, Plan plan)
    {
        Require.That(instance.Constraint is null or Caps { Categories: null }, $"A timetable keeps only plain caps.");
        var timetable = new Timetable(FairPlan.Counts(instance, plan), plan.Horizon);
        for (int round = 0; round < plan.Horizon; round++) yield return timetable.Deal(round);
    }

    /// <summary>
    /// Chooses a round as a flow from agents to items, which gives each of them what is left of their turns over the
    /// rounds left, rounded down or up. The unrounded amounts are such a flow, so there is a whole one too, and
    /// every count is met by the end. The cheapest flow favours whoever is furthest behind an even pace.
    /// </summary>
    private Pair[] Deal(int round)
    {
        StoppableWork.ThrowIfStopped();
        int roundsLeft = _horizon - round;
        long Cost(long all, long left) => (long)(CostOfATurn * (all - left + 0.5 - ((round + 1.0) * all / _horizon)));

        // The nodes are the agents, the items, and a pool for the turns that may be taken now or later.
        using var flow = new MinCostFlow();
        int firstItem = _agents.Length, pool = _agents.Length + _items.Length;
        foreach (var (i, turns) in _agents.Index())
        {
            var (due, spare) = Math.DivRem(turns.Left, roundsLeft);
            flow.SetNodeSupply(i, due);
            long cost = AgentOverPair * Cost(turns.All % _horizon, spare);
            if (spare > 0) flow.AddArcWithCapacityAndUnitCost(pool, i, 1, cost);
        }
        foreach (var (e, turns) in _items.Index())
        {
            flow.SetNodeSupply(firstItem + e, turns.Left == roundsLeft ? -1 : 0);
            if (turns.Left < roundsLeft) flow.AddArcWithCapacityAndUnitCost(firstItem + e, pool, 1, 0);
        }
        flow.SetNodeSupply(pool, -Enumerable.Range(0, pool).Sum(flow.Supply));

        int AddArc(Pair pair, Turns turns) => flow.AddArcWithCapacityAndUnitCost(
            pair.Agent, firstItem + pair.Item, Math.Min(turns.Left, 1), Cost(turns.All, turns.Left));
        var arcs = _pairs.ConvertAll(one => AddArc(one.Pair, one.Turns));
        if (flow.Solve() != MinCostFlowBase.Status.OPTIMAL)
            throw new InvalidOperationException("The plan's counts cannot be split into rounds.");

        var dealt = _pairs.Where((_, k) => flow.Flow(arcs[k]) > 0).ToList();
        foreach (var (pair, turns) in dealt)
        {
            turns.Taken++;
            _agents[pair.Agent].Taken++;
            _items[pair.Item].Taken++;
        }
        return [.. dealt.Select(one => one.Pair)];
    }

    private sealed class Turns
    {
        public long All { get; set; }

        public long Taken { get; set; }

        public long Left => All - Taken;
    }
}
