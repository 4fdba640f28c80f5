using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Matroids;

/// <summary>
/// A maximum-weight common independent set of any matroid and the rule that an item has one owner, by shortest augmenting paths
/// in the exchange graph (Schrijver, Combinatorial Optimization, Section 41.3). Pairs are numbered i·m + e.
/// </summary>
internal sealed class MatroidIntersection(Matroid matroid, int agents, int items)
{
    // Scores become integers of this size, because rounding errors could fake a negative cycle.
    private const double Resolution = 1L << 42;
    private const int None = -1;

    private readonly long[] _weight = new long[agents * items];
    private readonly (long Cost, int Arcs)[] _distance = new (long, int)[agents * items];
    private readonly int[] _previous = new int[agents * items];
    private readonly List<(int From, int To)> _arcs = [];
    private readonly List<Pair> _chosen = [];

    public void Maximise(double[,] scores, int[] owners)
    {
        double largest = 0;
        foreach (double score in Matrix.Entries(scores)) largest = Math.Max(largest, score);
        for (int pair = 0; pair < _weight.Length; pair++)
        {
            double score = scores[pair / items, pair % items];
            _weight[pair] = score > 0 ? Math.Max(1, (long)Math.Round(score / largest * Resolution)) : 0;
        }
        Array.Fill(owners, Problem.Nobody);
        while (true)
        {
            BuildExchangeGraph(owners);
            int end = ShortestPath(owners);
            if (end == None) return;

            // The path alternates: a pair enters, then the pair before it in the path leaves its item to the next.
            for (int pair = end; pair != None; pair = _previous[pair] == None ? None : _previous[_previous[pair]])
                owners[pair % items] = pair / items;
        }
    }

    private void BuildExchangeGraph(int[] owners)
    {
        _chosen.Clear();
        _arcs.Clear();
        for (int e = 0; e < items; e++)
            if (owners[e] != Problem.Nobody) _chosen.Add(new Pair(owners[e], e));
        if (!matroid.IsIndependent(_chosen)) throw NotAMatroid();
        Array.Fill(_distance, (long.MaxValue, 0));
        Array.Fill(_previous, None);
        for (int pair = 0; pair < _weight.Length; pair++)
        {
            var candidate = new Pair(pair / items, pair % items);
            int rival = owners[candidate.Item];
            if (_weight[pair] == 0 || rival == candidate.Agent) continue;
            StoppableWork.ThrowIfStopped();
            if (rival != Problem.Nobody) _arcs.Add((pair, (rival * items) + candidate.Item));

            _chosen.Add(candidate);
            bool fits = matroid.IsIndependent(_chosen);
            _chosen.RemoveAt(_chosen.Count - 1);
            if (fits) _distance[pair] = (-_weight[pair], 0);
            for (int k = 0; k < _chosen.Count && !fits; k++)
            {
                var leaving = _chosen[k];
                _chosen[k] = candidate;
                if (matroid.IsIndependent(_chosen)) _arcs.Add(((leaving.Agent * items) + leaving.Item, pair));
                _chosen[k] = leaving;
            }
        }
    }

    /// <summary>Bellman-Ford, with ties broken toward fewer arcs. Returns the last pair of the best path that gains weight.</summary>
    private int ShortestPath(int[] owners)
    {
        bool changed = true;
        for (int pass = 0; changed; pass++)
        {
            if (pass > _weight.Length) throw NotAMatroid();
            StoppableWork.ThrowIfStopped();
            changed = false;
            foreach (var (from, to) in _arcs)
            {
                if (_distance[from].Cost == long.MaxValue) continue;
                bool leaves = owners[to % items] == to / items;
                var distance = (_distance[from].Cost + (leaves ? _weight[to] : -_weight[to]), _distance[from].Arcs + 1);
                if (distance.CompareTo(_distance[to]) < 0) (_distance[to], _previous[to], changed) = (distance, from, true);
            }
        }
        int end = None;
        for (int pair = 0; pair < _weight.Length; pair++)
        {
            bool gains = owners[pair % items] == Problem.Nobody && _distance[pair].Cost < 0;
            if (gains && (end == None || _distance[pair].CompareTo(_distance[end]) < 0)) end = pair;
        }
        return end;
    }

    private InvalidOperationException NotAMatroid() =>
        new("The independence oracle does not describe a matroid: the exchange property fails near "
            + $"{{{string.Join(", ", _chosen.Select(p => $"(agent {p.Agent}, item {p.Item})"))}}}.");
}
