namespace Bmmfa;

/// <summary>
/// The best allocation under <see cref="Caps"/>, by the Hungarian method. Categories are independent. Within one, items enter one by one,
/// each along the cheapest chain of displacements that ends at an agent with room or at nobody. Prices on full agents keep the costs non-negative.
/// </summary>
internal sealed class CappedAssignment(Caps caps, int agents, int items)
{
    private readonly int[][] _categories = [.. Enumerable.Range(0, items).GroupBy(caps.Category).Select(group => group.ToArray())];
    private readonly bool[,] _allowed = Matrix.Of(agents, items, caps.Allows);
    private readonly double[] _gain = new double[items * agents];
    private readonly double[] _price = new double[agents];

    // Indexed by agent, with "nobody" last.
    private readonly double[] _distance = new double[agents + 1];
    private readonly int[] _arriving = new int[agents + 1];
    private readonly int[] _room = new int[agents + 1];
    private readonly bool[] _settled = new bool[agents + 1];

    public void Maximise(double[,] scores, int[] owners)
    {
        for (int e = 0; e < items; e++)
            for (int i = 0; i < agents; i++)
                _gain[(e * agents) + i] = AllocationSolver.Finite(scores, i, e) > 0 && _allowed[i, e] ? scores[i, e] : double.NegativeInfinity;
        Array.Fill(owners, Problem.Nobody);
        foreach (int[] category in _categories)
        {
            Array.Clear(_price);
            for (int i = 0; i < agents; i++) _room[i] = caps.Cap(i, caps.Category(category[0]));
            _room[agents] = int.MaxValue;
            for (int k = 0; k < category.Length; k++) Insert(category[k], category.AsSpan(0, k), owners);
        }
    }

    private void Insert(int item, ReadOnlySpan<int> placed, int[] owners)
    {
        Array.Fill(_distance, double.PositiveInfinity);
        Array.Clear(_settled);
        Relax(item, 0);
        int end;
        while (_room[end = Nearest()] == 0)
        {
            _settled[end] = true;
            foreach (int held in placed)
                if (owners[held] == end) Relax(held, _distance[end] + _gain[(held * agents) + end] - _price[end]);
        }
        for (int i = 0; i < agents; i++)
            if (_settled[i]) _price[i] += _distance[end] - _distance[i];
        _room[end]--;
        while (end != Problem.Nobody)
        {
            int moved = _arriving[end];
            (end, owners[moved]) = (owners[moved], end == agents ? Problem.Nobody : end);
        }
    }

    /// <summary>Offers an item, freed at this cost, to every agent and to nobody.</summary>
    private void Relax(int item, double cost)
    {
        for (int i = 0; i <= agents; i++)
        {
            double distance = i == agents ? cost : cost - (_gain[(item * agents) + i] - _price[i]);
            if (distance < _distance[i] && !_settled[i]) (_distance[i], _arriving[i]) = (distance, item);
        }
    }

    private int Nearest()
    {
        int nearest = agents;
        for (int i = agents - 1; i >= 0; i--)
            if (!_settled[i] && _distance[i] <= _distance[nearest]) nearest = i;
        return nearest;
    }
}
