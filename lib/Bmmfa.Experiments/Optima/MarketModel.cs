using Google.OrTools.LinearSolver;

namespace Bmmfa.Experiments;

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
    private readonly Variable _gain;
    private readonly bool _integer;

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
        _gain = Solver.MakeNumVar(integer ? 0 : double.NegativeInfinity, double.PositiveInfinity, "");
        foreach (var row in _agentRows) row.SetCoefficient(_gain, 1);
        Solver.Objective().SetCoefficient(_gain, 1);
        Solver.Objective().SetMaximization();
    }

    public Solver Solver { get; }

    /// <summary>The least total of the starting amounts. The objective is the gain over it.</summary>
    public double StartValue { get; }

    /// <summary>Whether the pair is worth something, is allowed, and has no variable yet.</summary>
    public bool CanAdd(int agent, int item) => _variables[agent, item] is null && _market.Values[agent, item] > 0 && _market.Allows(agent, item);

    public void Add(int agent, int item)
    {
        Work.ThrowIfStopped();
        if (!CanAdd(agent, item)) return;
        var variable = _variables[agent, item] = Solver.MakeVar(-_start[agent, item], _integer ? _market.Supply[item] - _start[agent, item] : double.PositiveInfinity, _integer, "");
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
    /// Takes an agent out of the objective, and keeps their gain over the start at this floor or above.
    /// </summary>
    public void Hold(int agent, double floor)
    {
        _agentRows[agent].SetCoefficient(_gain, 0);
        _agentRows[agent].SetUb(-floor);
    }

    public double[,] Amounts() => Matrix.Of(_market.Agents, _market.Items, (i, e) =>
    {
        double change = _variables[i, e]?.SolutionValue() ?? 0, amount = _start[i, e] + (_integer ? Math.Round(change) : change);
        return amount < 1e-12 ? 0 : Math.Min(amount, _market.Supply[e]);
    });

    /// <summary>The duals of the agents' rows, of the items' rows and of the caps.</summary>
    public (double[] Agents, double[] Items, double[,] Caps) Duals() =>
        ([.. _agentRows.Select(row => Math.Max(0, row.DualValue()))], [.. _itemRows.Select(row => row.DualValue())],
            Matrix.Of(_market.Agents, _capRows.GetLength(1), (i, c) => _capRows[i, c]?.DualValue() ?? 0));

    public void Dispose() => Solver.Dispose();

    private Constraint AtMost(double bound) => Solver.MakeConstraint(double.NegativeInfinity, bound);
}
