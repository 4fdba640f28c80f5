using Bmmfa.Model;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// Makes a plan fairer along augmenting paths. An agent takes a turn from a second, who may take one from a third, and
/// so on. Whoever loses by it stays above where the first agent was, so each trade is a gain in the leximin order.
/// When no trade is left, as many agents have a turn of value as in any plan.
/// </summary>
/// <param name="market">A market with plain caps at most.</param>
/// <param name="counts">The plan to change. It gives nobody a turn that is worthless to them.</param>
internal sealed class TurnTrading(Market market, double[,] counts)
{
    private readonly double[,] _values = market.AllowedValues();
    private readonly double[] _totals = market.Totals(counts);
    private readonly (double[] Stock, double[,] Room) _slack = market.Slack(counts);
    private readonly bool[] _isOnPath = new bool[market.Agents], _wasSought = new bool[market.Items];

    // A limit on work, unlike one on time, gives the same plan on every run. This much takes under a second.
    private long _pairsToVisit = 100_000_000;

    public double[,] Trade()
    {
        for (bool hasTraded = true; hasTraded;)
        {
            StoppableWork.ThrowIfStopped();
            hasTraded = false;
            foreach (int agent in Enumerable.Range(0, market.Agents).OrderBy(i => _totals[i]))
                hasTraded |= _pairsToVisit > 0 && Raise(agent);
        }
        return counts;
    }

    /// <summary>Gives the agent one more turn, or a better one for one of their own.</summary>
    private bool Raise(int agent)
    {
        double floor = _totals[agent] + FairPlan.SameTotal;
        Array.Clear(_wasSought);
        if (_slack.Room[agent, 0] >= 1 && Take(agent, FairPlan.SameTotal, floor)) return true;
        for (int own = 0; own < market.Items && _pairsToVisit > 0; own++)
        {
            if (counts[agent, own] == 0) continue;
            Array.Clear(_wasSought);
            Give(agent, own, -1);
            if (Take(agent, _values[agent, own] + FairPlan.SameTotal, floor)) return true;
            Give(agent, own, +1);
        }
        return false;
    }

    /// <summary>Finds the agent a turn of at least this worth, without pushing anyone below the floor.</summary>
    private bool Take(int agent, double worth, double floor)
    {
        _pairsToVisit -= market.Items;
        _isOnPath[agent] = true;
        int item = 0;
        while (item < market.Items && !(_values[agent, item] >= worth && Free(item, floor))) item++;
        _isOnPath[agent] = false;
        if (item < market.Items) Give(agent, item, +1);
        return item < market.Items;
    }

    /// <summary>Finds a spare turn with the item, or a holder who can do without one or can be given another.</summary>
    private bool Free(int item, double floor)
    {
        if (_slack.Stock[item] >= 1) return true;
        if (_wasSought[item] || _pairsToVisit <= 0) return false;
        _wasSought[item] = true;
        _pairsToVisit -= market.Agents;
        for (int holder = 0; holder < _totals.Length; holder++)
        {
            if (counts[holder, item] == 0 || _isOnPath[holder]) continue;
            double loss = _values[holder, item];
            double owed = Math.Min(loss, floor - (_totals[holder] - loss));
            if (owed > 0 && !Take(holder, owed, floor)) continue;
            Give(holder, item, -1);
            return true;
        }
        return false;
    }

    private void Give(int agent, int item, int turns)
    {
        counts[agent, item] += turns;
        _totals[agent] += turns * _values[agent, item];
        _slack.Stock[item] -= turns;
        _slack.Room[agent, 0] -= turns;
    }
}
