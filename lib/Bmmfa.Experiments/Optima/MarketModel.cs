using Bmmfa.Model;
using Bmmfa.Numerics;
using Google.OrTools.LinearSolver;

namespace Bmmfa.Experiments.Optima;

/// <summary>The duals of the agents' rows, of the items' rows and of the caps.</summary>
internal sealed record Prices(double[] Agents, double[] Items, double[,] Caps);

/// <summary>
/// A <see cref="Market"/> as an OR-Tools model. Its variables are changes to given amounts, which keeps its numbers
/// small at any T.
/// </summary>
internal sealed class MarketModel : IDisposable
{
    private readonly Market _market;
    private readonly double[,] _start;
    private readonly Constraint[] _agentRows, _itemRows;
    private readonly Constraint?[,] _capRows;
    private readonly Variable?[,] _variables;
    private readonly bool[,] _isBarred;
    private readonly bool _integer;
    private Variable _gain;

    public MarketModel(Market market, double[,] start, bool integer)
    {
        (_market, _start, _integer) = (market, start, integer);
        Solver = OrTools.Create(integer ? "SCIP" : "GLOP");
        var (stock, room) = market.Slack(start);
        double[] totals = market.Totals(start);
        StartValue = totals.Min();
        _agentRows = [.. totals.Select(total => AtMost(total - StartValue))];
        _itemRows = [.. stock.Select(AtMost)];
        _capRows = Matrix.Of(market.Agents, room.GetLength(1), (i, c) => double.IsFinite(room[i, c]) ? AtMost(room[i, c]) : null);
        _variables = new Variable[market.Agents, market.Items];
        _isBarred = new bool[market.Agents, market.Items];
        _gain = NewObjective(Enumerable.Range(0, market.Agents));
    }

    public Solver Solver { get; }

    /// <summary>The least total of the starting amounts. The objective is the gain over it.</summary>
    public double StartValue { get; }

    /// <summary>Whether the pair is worth something, is allowed, and has no variable yet.</summary>
    public bool CanAdd(int agent, int item) =>
        _variables[agent, item] is null && !_isBarred[agent, item]
        && _market.Values[agent, item] > 0 && _market.Allows(agent, item);

    public void Add(int agent, int item)
    {
        StoppableWork.ThrowIfStopped();
        if (!CanAdd(agent, item)) return;
        double most = _integer ? _market.Supply[item] - _start[agent, item] : double.PositiveInfinity;
        var variable = _variables[agent, item] = Solver.MakeVar(-_start[agent, item], most, _integer, "");
        _agentRows[agent].SetCoefficient(variable, -_market.Values[agent, item]);
        _itemRows[item].SetCoefficient(variable, 1);
        _capRows[agent, _market.Category(item)]?.SetCoefficient(variable, 1);
    }

    public void AddAll()
    {
        for (int i = 0; i < _market.Agents; i++)
            for (int e = 0; e < _market.Items; e++) Add(i, e);
    }

    /// <summary>
    /// Keeps to the solutions that are as good as the last, and maximises the least total of these agents among them.
    /// By complementary slackness, those solutions fill every row that has a price, and use no pair at a loss. Saying
    /// so is exact, whereas a floor under the others' totals can be out of reach by a rounding error.
    /// </summary>
    public void RaiseOnly(IReadOnlyList<int> agents)
    {
        var duals = Duals();
        Constraint[] rows = [.. _agentRows, .. _itemRows, .. _capRows.OfType<Constraint>()];
        var priced = Array.FindAll(rows, row => row.DualValue() >= Leximin.LeastDual);
        double level = _gain.SolutionValue();

        foreach (var row in priced) row.SetLb(row.Ub());
        for (int i = 0; i < _market.Agents; i++)
        {
            StoppableWork.ThrowIfStopped();
            for (int e = 0; e < _market.Items; e++)
            {
                if (_isBarred[i, e] || Gain(duals, i, e) > -Leximin.LeastDual) continue;
                _isBarred[i, e] = true;
                _variables[i, e]?.SetUb(0);
            }
        }

        // The old level stays a variable, which the filled rows pin down.
        _gain.SetLb(level * (1 - Leximin.LeastDual));
        Solver.Objective().SetCoefficient(_gain, 0);
        foreach (int agent in agents) _agentRows[agent].SetCoefficient(_gain, 0);
        _gain = NewObjective(agents);
    }

    /// <summary>For another objective: each agent's gain over <see cref="StartValue"/>, never negative.</summary>
    public Variable[] GainOfEachAgent()
    {
        var gains = Solver.MakeNumVarArray(_market.Agents, 0, double.PositiveInfinity);
        foreach (var (row, gain) in _agentRows.Zip(gains)) row.SetCoefficient(gain, 1);
        return gains;
    }

    /// <summary>What one more copy of the item for the agent would add to the objective.</summary>
    public double Gain(Prices duals, int agent, int item) =>
        (duals.Agents[agent] * _market.Values[agent, item])
        - duals.Items[item]
        - duals.Caps[agent, _market.Category(item)];

    public double[,] Amounts() => Matrix.Of(_market.Agents, _market.Items, (i, e) =>
    {
        double change = _variables[i, e]?.SolutionValue() ?? 0, amount = _start[i, e] + (_integer ? Math.Round(change) : change);
        return amount < 1e-12 ? 0 : Math.Min(amount, _market.Supply[e]);
    });

    public Prices Duals() => new(
        [.. _agentRows.Select(row => row.DualValue())],
        [.. _itemRows.Select(row => row.DualValue())],
        Matrix.Of(_market.Agents, _capRows.GetLength(1), (i, c) => _capRows[i, c]?.DualValue() ?? 0));

    public void Dispose() => Solver.Dispose();

    /// <summary>A variable to maximise, which none of these agents' gains may fall below.</summary>
    private Variable NewObjective(IEnumerable<int> agents)
    {
        var gain = Solver.MakeNumVar(_integer ? 0 : double.NegativeInfinity, double.PositiveInfinity, "");
        foreach (int agent in agents) _agentRows[agent].SetCoefficient(gain, 1);
        Solver.Objective().SetCoefficient(gain, 1);
        Solver.Objective().SetMaximization();
        return gain;
    }

    private Constraint AtMost(double bound) => Solver.MakeConstraint(double.NegativeInfinity, bound);
}
