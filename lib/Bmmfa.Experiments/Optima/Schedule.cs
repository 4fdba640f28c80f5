using Bmmfa.Matroids;
using Bmmfa.Model;

namespace Bmmfa.Experiments.Optima;

/// <summary>A few allocations, and the number of rounds for each.</summary>
internal sealed class Schedule(List<(int[] Owners, long Rounds)> steps)
{
    public List<(int[] Owners, long Rounds)> Steps => steps;

    /// <summary>Rounds a mixture down, and spends each spare round on the allocation that best helps the worst off.</summary>
    public static Schedule Rounding(Instance instance, List<(int[] Owners, double Share)> mixture, int horizon)
    {
        long[] rounds = [.. mixture.Select(step => (long)(step.Share * horizon))];
        double[][] gains = [.. mixture.Select(step => ColumnGeneration.Totals(instance, step.Owners))];
        double Total(int agent) => rounds.Select((count, k) => count * gains[k][agent]).Sum();
        double Least(int extra) => Enumerable.Range(0, instance.Agents).Min(i => gains[extra][i] + Total(i));
        double Owed(int k) => (mixture[k].Share * horizon) - rounds[k];
        while (rounds.Sum() < horizon) rounds[Enumerable.Range(0, rounds.Length).MaxBy(k => (Least(k), Owed(k)))]++;
        return new([.. mixture.Select((step, k) => (step.Owners, rounds[k]))]);
    }

    /// <summary>
    /// Splits whole counts into feasible allocations. An agent's copies are poured into slots that take one item a round, which leaves a
    /// bipartite multigraph of degree at most T. By Kőnig's theorem some matching meets every vertex that has no round to spare.
    /// </summary>
    public static Schedule Splitting(Market market, double[,] counts)
    {
        var edges = PourIntoSlots(market, counts);
        int slots = edges.Count == 0 ? 1 : edges.Max(edge => edge.Slot) + 1;
        var matcher = market.Caps is null ? null : new CappedAssignment(new Caps(null, [1], null, []), slots, market.Items);
        var steps = new List<(int[], long)>();
        for (long left = (long)market.Rounds; left > 0; edges.RemoveAll(edge => edge.Copies == 0))
        {
            StoppableWork.ThrowIfStopped();
            var (slotLoad, itemLoad) = (new long[slots], new long[market.Items]);
            foreach (var edge in edges) slotLoad[edge.Slot] += edge.Copies;
            foreach (var edge in edges) itemLoad[edge.Item] += edge.Copies;
            List<Edge> chosen = [.. edges.DistinctBy(edge => edge.Item)];
            if (matcher is not null)
            {
                var (scores, matched) = (new double[slots, market.Items], new int[market.Items]);
                int Due(long load) => load == left ? 1 : 0;
                foreach (var edge in edges)
                    scores[edge.Slot, edge.Item] = 1e-7 + Due(slotLoad[edge.Slot]) + Due(itemLoad[edge.Item]);
                matcher.Maximise(scores, matched);
                chosen = edges.FindAll(edge => matched[edge.Item] == edge.Slot);
            }
            int[] owners = [.. Enumerable.Repeat(Problem.Nobody, market.Items)];
            foreach (var edge in chosen) (owners[edge.Item], slotLoad[edge.Slot], itemLoad[edge.Item]) = (edge.Agent, 0, 0);
            long rounds = chosen.Select(edge => edge.Copies).Append(left - Math.Max(slotLoad.Max(), itemLoad.Max())).Min();
            if (rounds <= 0) throw new InvalidOperationException("The plan's counts cannot be split into feasible rounds.");
            foreach (var edge in chosen) edge.Copies -= rounds;
            steps.Add((owners, rounds));
            left -= rounds;
        }
        return new(steps);
    }

    /// <summary>Plays the allocation that is furthest behind its share. That meets every count at T, and then starts over.</summary>
    public Action<int, int[]> Player()
    {
        int[][] allocations = [.. steps.Select(step => step.Owners)];
        long[] shares = [.. steps.Select(step => step.Rounds)];
        long total = shares.Sum();
        var owed = new long[shares.Length];
        return (_, owners) =>
        {
            int next = AddAndFindLargest(owed, shares);
            owed[next] -= total;
            allocations[next].AsSpan().CopyTo(owners);
        };
    }

    private static int AddAndFindLargest(long[] owed, long[] shares)
    {
        int place = 0;
        long largest = long.MinValue;
        for (int k = 0; k < owed.Length; k++)
        {
            long sum = owed[k] + shares[k];
            owed[k] = sum;
            if (sum > largest) (place, largest) = (k, sum);
        }
        return place;
    }

    /// <summary>Without caps, each pair has a slot to itself.</summary>
    private static List<Edge> PourIntoSlots(Market market, double[,] counts)
    {
        var edges = new List<Edge>();
        int slot = -1;
        for (int i = 0; i < market.Agents; i++)
            foreach (var group in Enumerable.Range(0, market.Items).GroupBy(e => market.Caps is null ? e : market.Category(e)))
            {
                long space = 0;
                foreach (int e in group)
                    for (long copies = (long)counts[i, e]; copies > 0;)
                    {
                        if (space == 0) (slot, space) = (slot + 1, (long)market.Rounds);
                        long poured = Math.Min(copies, space);
                        edges.Add(new Edge(i, slot, e) { Copies = poured });
                        (copies, space) = (copies - poured, space - poured);
                    }
            }
        return edges;
    }

    private sealed record Edge(int Agent, int Slot, int Item)
    {
        public long Copies { get; set; }
    }
}
