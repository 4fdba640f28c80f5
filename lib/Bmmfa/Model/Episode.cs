using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>One run of one learner on one instance, played a round at a time. Memory does not grow with T.</summary>
public sealed class Episode
{
    private const int RoundsBetweenStops = 8;

    private readonly Instance _instance;
    private readonly ILearner _learner;
    private readonly ulong _key;
    private readonly int[] _owners;
    private readonly double[] _values;
    private readonly int[] _counts;
    private readonly double[] _sums;
    private readonly Referee _referee;

    /// <summary>Starts a run. The same seed and replication give every learner the same values.</summary>
    public Episode(Instance instance, ILearner learner, long seed, int replication = 0)
        : this(instance, learner, learner?.GetType().Name ?? "", seed, replication) { }

    /// <summary>The same, with the name that errors give for the learner.</summary>
    internal Episode(Instance instance, ILearner learner, string name, long seed, int replication)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(learner);
        (_instance, _learner) = (instance, learner);
        _key = Streams.Key(seed, replication, Purpose.Values);
        _owners = new int[instance.Items];
        _values = new double[instance.Items];
        _counts = new int[instance.Agents * instance.Items];
        _sums = new double[instance.Agents * instance.Items];
        _referee = new Referee(name, instance.Agents, instance.Constraint);
    }

    /// <summary>How many rounds have been played.</summary>
    public int Rounds { get; private set; }

    /// <summary>Each item's agent in the last round, or <see cref="Problem.Nobody"/>. The next round overwrites it.</summary>
    public IReadOnlyList<int> Owners => _owners;

    /// <summary>Each item's value to its owner in the last round. The next round overwrites it.</summary>
    public IReadOnlyList<double> Values => _values;

    /// <summary>ALG so far: the least <see cref="Utility"/>.</summary>
    public double Welfare => Enumerable.Range(0, _instance.Agents).Min(Utility);

    /// <summary>ALG_μ so far: the least <see cref="ExpectedUtility"/>.</summary>
    public double SurrogateWelfare => Enumerable.Range(0, _instance.Agents).Min(ExpectedUtility);

    /// <summary>Starts the run that a simulation with this seed plays as the given replication.</summary>
    public static Episode Start(Instance instance, Policy policy, int horizon, long seed, int replication = 0)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(policy);
        return new(instance, policy.Start(instance, instance.Problem(horizon), seed, replication), policy.Name, seed, replication);
    }

    /// <summary>N_ie: how often the agent has received the item.</summary>
    public int Count(int agent, int item)
    {
        _instance.RequirePair(agent, item);
        return _counts[PairOf(agent, item)];
    }

    /// <summary>U_i: the agent's total realised value.</summary>
    public double Utility(int agent) => SumOverItems(agent, e => _sums[PairOf(agent, e)]);

    /// <summary>P_i: the agent's total with each value replaced by its mean.</summary>
    public double ExpectedUtility(int agent) =>
        SumOverItems(agent, e => _counts[PairOf(agent, e)] * _instance.Mean(agent, e));

    /// <summary>Plays more rounds, and returns this episode.</summary>
    public Episode Play(int rounds = 1)
    {
        Require.That(rounds >= 0 && rounds <= Limits.Horizon - Rounds,
            $"Cannot play {rounds:N0} more rounds: a run has 0 to {Limits.Horizon:N0}.");
        try
        {
            for (int played = 0; played < rounds; played++, Rounds++) PlayRound();
            return this;
        }
        catch (Exception error)
        {
            _referee.Blame(error, Rounds);
            throw;
        }
    }

    private void PlayRound()
    {
        if (Rounds % RoundsBetweenStops == 0) StoppableWork.ThrowIfStopped();
        _owners.AsSpan().Fill(Problem.Nobody);
        _learner.Allocate(Rounds, _owners);
        _referee.RequireFeasible(Rounds, _owners);
        DrawValues();
        _learner.Observe(_owners, _values);
    }

    private double SumOverItems(int agent, Func<int, double> term)
    {
        Require.Index(agent, _instance.Agents, "agent");
        double total = 0;
        for (int e = 0; e < _instance.Items; e++) total += term(e);
        return total;
    }

    /// <summary>Draws each item's value to its owner, and adds it to the pair's record.</summary>
    private void DrawValues()
    {
        var (owners, values, counts, sums) = (_owners, _values, _counts, _sums);
        var law = _instance.Law;
        int round = Rounds;
        for (int e = 0; e < owners.Length; e++)
        {
            if (owners[e] == Problem.Nobody)
            {
                values[e] = 0;
                continue;
            }
            int pair = (owners[e] * owners.Length) + e;
            double value = law.Draw(Streams.Bits(_key, round, pair), round, pair);
            values[e] = value;
            counts[pair]++;
            sums[pair] += value;
        }
    }

    private int PairOf(int agent, int item) => (agent * _instance.Items) + item;
}
