using Bmmfa.Numerics;

namespace Bmmfa.Tests;

/// <summary>
/// The quantities of the head-start theorem's proof at one moment of a run, from their literal definitions and with
/// nothing shared with the policy. H is the rounds left, h, and C the head start, c.
/// </summary>
internal sealed record HeadStartLedger(Instance Instance, double[,] Counts, double[,] Sums, int H, double C)
{
    public IEnumerable<Pair> Pairs => from i in Agents from e in Items select new Pair(i, e);

    /// <summary>The soft minimum, F.</summary>
    public double SoftMinimum => Agents.Min(Balance) - (Temperature * Math.Log(Agents.Sum(RawWeight)));

    /// <summary>Z: how far the lowest index lies below its mean, in logarithms.</summary>
    public double Pessimism => Math.Max(0, Pairs.Max(pair => Math.Log(Mean(pair) / Index(pair))));

    /// <summary>Z′: how far the highest total lies above Nμ + c, in logarithms.</summary>
    public double Luck => Math.Max(0, Pairs.Max(pair => Math.Log(Sum(pair) / ((Count(pair) * Mean(pair)) + C))));

    private IEnumerable<int> Agents => Enumerable.Range(0, Instance.Agents);

    private IEnumerable<int> Items => Enumerable.Range(0, Instance.Items);

    private double Temperature => Instance.Items * C;

    /// <summary>Plays the library's policy. After a round, c is still that round's.</summary>
    public static IEnumerable<Round> Play(Instance instance, int horizon, int replication = 0)
    {
        var episode = Episode.Start(instance, Policies.HeadStart, horizon, seed: 1, replication);
        double[,] counts = new double[instance.Agents, instance.Items], sums = new double[instance.Agents, instance.Items];
        for (int h = horizon; h >= 1; h--)
        {
            var before = new HeadStartLedger(instance, counts, sums, h, Math.Sqrt((double)h / instance.Agents) / 2);
            var winners = Small.Pairs(episode.Play().Owners);
            (counts, sums) = ((double[,])counts.Clone(), (double[,])sums.Clone());
            foreach (var (i, e) in winners)
            {
                counts[i, e]++;
                sums[i, e] += episode.Values[e];
            }
            yield return new Round(before, winners, before with { Counts = counts, Sums = sums, H = h - 1 });
        }
    }

    public double Mean(Pair pair) => Instance.Mean(pair.Agent, pair.Item);

    public double Count(Pair pair) => Counts[pair.Agent, pair.Item];

    public double Sum(Pair pair) => Sums[pair.Agent, pair.Item];

    public double Index(Pair pair) => (Sum(pair) + C) / (Count(pair) + C);

    public double Debt(Pair pair) => 2 * C * Math.Log(1 + (H / (Count(pair) + C)));

    /// <summary>What a win takes off the debt, b.</summary>
    public double Repayment(Pair pair) => 2 * C * Math.Log(1 + (1 / (Count(pair) + C)));

    /// <summary>The utility less the debt, V_i.</summary>
    public double Balance(int agent) => Items.Sum(e => Sums[agent, e] - Debt(new(agent, e)));

    /// <summary>The weights p_i, which add up to 1.</summary>
    public double[] Weights()
    {
        double total = Agents.Sum(RawWeight);
        return [.. Agents.Select(i => RawWeight(i) / total)];
    }

    public double[,] Scores()
    {
        double[] weights = Weights();
        return Matrix.Of(Instance.Agents, Instance.Items, (i, e) => weights[i] * Index(new(i, e)));
    }

    private double RawWeight(int agent) => Math.Exp((Agents.Min(Balance) - Balance(agent)) / Temperature);

    internal sealed record Round(HeadStartLedger Before, Pair[] Winners, HeadStartLedger After);
}
