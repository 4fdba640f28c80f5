using System.Runtime.CompilerServices;
using Bmmfa.Environments;
using Bmmfa.Model;
using Bmmfa.Numerics;
using MathNet.Numerics.Distributions;

namespace Bmmfa;

/// <summary>
/// Agents, items, a distribution D_ie on [0, 1] for each pair, and perhaps a constraint. Immutable; matrices are
/// [agent, item].
/// </summary>
public sealed class Instance
{
    private Instance(ValueLaw law, IReadOnlyList<string> agentNames, IReadOnlyList<string> itemNames, Matroid? constraint)
    {
        (Law, AgentNames, ItemNames, Constraint) = (law, agentNames, itemNames, constraint);
        (Agents, Items) = (agentNames.Count, itemNames.Count);
    }

    /// <summary>The number of agents, n.</summary>
    public int Agents { get; }

    /// <summary>The number of items, m.</summary>
    public int Items { get; }

    /// <summary>The agents' names: agent1, agent2, … unless <see cref="Named"/>.</summary>
    public IReadOnlyList<string> AgentNames { get; }

    /// <summary>The items' names: item1, item2, … unless <see cref="Named"/>.</summary>
    public IReadOnlyList<string> ItemNames { get; }

    /// <summary>The matroid ℳ of Section 4.2, or null.</summary>
    public Matroid? Constraint { get; }

    internal ValueLaw Law { get; }

    /// <summary>Each value is 1 with probability μ_ie, else 0.</summary>
    public static Instance Bernoulli(double[,] means) => Create(means, new BernoulliLaw(Flatten(means, "The mean")));

    /// <summary>Coin flips with a row of means μ_ie for each agent, as in <c>[[0.9, 0.1], [0.2, 0.8]]</c>.</summary>
    [OverloadResolutionPriority(-1)]
    public static Instance Bernoulli(double[][] means) => Bernoulli(FromRows(means));

    /// <summary>Constant values, with a row of them for each agent.</summary>
    [OverloadResolutionPriority(-1)]
    public static Instance Constant(double[][] values) => Constant(FromRows(values));

    /// <summary>Beta values, with a row of means μ_ie for each agent.</summary>
    [OverloadResolutionPriority(-1)]
    public static Instance Beta(double[][] means, double concentration) => Beta(FromRows(means), concentration);

    /// <summary>Each value is μ_ie in every round.</summary>
    public static Instance Constant(double[,] values) => Create(values, new ConstantLaw(Flatten(values, "The value")));

    /// <summary>Beta values with mean μ_ie and variance μ_ie(1−μ_ie)/(<paramref name="concentration"/> + 1).</summary>
    public static Instance Beta(double[,] means, double concentration)
    {
        Require.That(concentration is >= 0.1 and <= 1e9, $"The concentration must be from 0.1 to 1e9, but it is {concentration}.");
        return Create(means, new DistributionLaw([.. Flatten(means, "The mean").Select(IUnivariateDistribution (mean) =>
            mean is 0 or 1 ? new Bernoulli(mean) : new Beta(mean * concentration, (1 - mean) * concentration))]));
    }

    /// <summary>Values from any Math.NET distributions whose support lies in [0, 1].</summary>
    public static Instance FromDistributions(IUnivariateDistribution[,] distributions) =>
        Create(distributions, new DistributionLaw(Map(distributions, (distribution, i, e) =>
        {
            var (low, high) = distribution switch
            {
                IContinuousDistribution continuous => (continuous.Minimum, continuous.Maximum),
                IDiscreteDistribution discrete => (discrete.Minimum, discrete.Maximum),
                _ => (double.NaN, double.NaN),
            };
            Require.That(low >= 0 && high <= 1,
                $"The distribution of agent {i}, item {e} must lie in [0, 1], but it spans [{low}, {high}].");
            return distribution;
        })));

    /// <summary>Each value is one of the pair's ratings in [0, 1], drawn in proportion to its count.</summary>
    public static Instance Empirical(IEnumerable<(double Rating, double Count)>[,] ratings)
    {
        var pairs = Map(ratings, (given, i, e) =>
        {
            var counts = new SortedDictionary<double, double>();
            foreach (var (rating, count) in given ?? [])
            {
                Require.That(rating is >= 0 and <= 1, $"A rating of agent {i}, item {e} must be in [0, 1], but it is {rating}.");
                Require.That(count is >= 0 and <= 1e15, $"A count of agent {i}, item {e} must be from 0 to 1e15, but it is {count}.");
                if (count > 0) counts[rating] = counts.GetValueOrDefault(rating) + count;
            }
            Require.That(counts.Count > 0, $"Agent {i} has no rating for item {e}.");
            double total = counts.Values.Sum(), running = 0;
            return (Mean: Math.Min(1, counts.Sum(c => c.Key * c.Value) / total), Values: counts.Keys.ToArray(),
                Cumulative: counts.Values.Select(count => (running += count) / total).ToArray());
        });
        var law = new EmpiricalLaw(
            [.. pairs.Select(p => p.Mean)], [.. pairs.Select(p => p.Values)], [.. pairs.Select(p => p.Cumulative)]);
        return Create(ratings, law);
    }

    /// <summary>One matrix of values per round, whatever the seed. μ_ie is the average over the script.</summary>
    public static Instance Scripted(IReadOnlyList<double[,]> rounds)
    {
        ArgumentNullException.ThrowIfNull(rounds);
        Require.That(rounds.Count > 0, $"A script needs at least one round.");
        double[][] flat = [.. rounds.Select((values, t) =>
        {
            Require.That(values.GetLength(0) == rounds[0].GetLength(0) && values.Length == rounds[0].Length,
                $"Round {t} of the script differs in shape from round 0.");
            return Flatten(values, $"In round {t}, the value");
        })];
        return Create(rounds[0], new ScriptedLaw([.. flat[0].Select((_, pair) => flat.Average(values => values[pair]))], flat));
    }

    /// <summary>The pair's mean value, μ_ie.</summary>
    public double Mean(int agent, int item)
    {
        RequirePair(agent, item);
        return Law.Means[(agent * Items) + item];
    }

    /// <summary>A copy of the matrix μ.</summary>
    public double[,] Means() => Matrix.Of(Agents, Items, Mean);

    /// <summary>vᵗ_ie: a pure function of its arguments, whether or not any policy ever sees it.</summary>
    public double Value(long seed, int replication, int round, int agent, int item)
    {
        RequirePair(agent, item);
        Require.Index(round, Limits.Horizon, "round");
        return Draw(Streams.Key(seed, replication, Purpose.Values), round, agent, item);
    }

    /// <summary>What a learner is told about this instance when the horizon is T.</summary>
    public Problem Problem(int horizon)
    {
        (Law as ScriptedLaw)?.RequireRounds(horizon);
        return new Problem(Agents, Items, horizon, Constraint);
    }

    /// <summary>The same values under another constraint, or under none.</summary>
    public Instance Under(Matroid? constraint)
    {
        constraint?.RequireFits(Agents, Items);
        return new Instance(Law, AgentNames, ItemNames, constraint);
    }

    /// <summary>The same instance with distinct names for its agents and items.</summary>
    public Instance Named(IEnumerable<string> agents, IEnumerable<string> items)
    {
        string[] agentNames = Require.Names(agents, "agent"), itemNames = Require.Names(items, "item");
        Require.That(agentNames.Length == Agents && itemNames.Length == Items,
            $"The instance is {Agents}×{Items}, but {agentNames.Length} agent names and {itemNames.Length} item names were given. "
            + $"Give a name for each row (agent), and then one for each column (item).");
        return new Instance(Law, agentNames.AsReadOnly(), itemNames.AsReadOnly(), Constraint);
    }

    internal double Draw(ulong key, int round, int agent, int item)
    {
        int pair = (agent * Items) + item;
        return Law.Draw(Streams.Bits(key, round, pair), round, pair);
    }

    internal void RequirePair(int agent, int item)
    {
        Require.Index(agent, Agents, "agent");
        Require.Index(item, Items, "item");
    }

    private static Instance Create(Array shape, ValueLaw law) =>
        new(law, Numbered("agent", shape.GetLength(0)), Numbered("item", shape.GetLength(1)), null);

    private static IReadOnlyList<string> Numbered(string stem, int count) => [.. Enumerable.Range(1, count).Select(k => $"{stem}{k}")];

    private static double[,] FromRows(double[][] rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        int items = rows.FirstOrDefault()?.Length ?? 0;
        int odd = Array.FindIndex(rows, row => row?.Length != items);
        Require.That(odd < 0, $"Every agent needs a row of {items} numbers, one for each item, but agent {odd} has not.");
        return Matrix.Of(rows.Length, items, (i, e) => rows[i][e]);
    }

    private static double[] Flatten(double[,] matrix, string what) => Map(matrix, (value, i, e) =>
    {
        string remedy = value > 1 ? " For ratings such as 1 to 5, convert each with new Scale(1, 5).ToValue." : "";
        Require.That(
            value is >= 0 and <= 1, $"{what} of agent {i}, item {e} must be in [0, 1], but it is {value}.{remedy}");
        return value;
    });

    private static TOut[] Map<TIn, TOut>(TIn[,] matrix, Func<TIn, int, int, TOut> convert)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        int m = matrix.GetLength(1);
        Require.Shape(matrix.GetLength(0), m);
        return [.. Enumerable.Range(0, matrix.Length).Select(pair => convert(matrix[pair / m, pair % m], pair / m, pair % m))];
    }
}
