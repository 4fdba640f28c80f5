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
    private readonly int[,] _counts;
    private readonly double[,] _sums;
    private readonly List<Pair> _pairs = [];

    /// <summary>Starts a run. The same seed and replication give every learner the same values.</summary>
    public Episode(Instance instance, ILearner learner, long seed, int replication = 0)
    {
        (_instance, _learner) = (instance, learner);
        _key = Streams.Key(seed, replication, Purpose.Values);
        _owners = new int[instance.Items];
        _values = new double[instance.Items];
        _counts = new int[instance.Agents, instance.Items];
        _sums = new double[instance.Agents, instance.Items];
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
    public static Episode Start(Instance instance, Policy policy, int horizon, long seed, int replication = 0) =>
        new(instance, policy.Start(instance, instance.Problem(horizon), seed, replication), seed, replication);

    /// <summary>N_ie: how often the agent has received the item.</summary>
    public int Count(int agent, int item)
    {
        _instance.RequirePair(agent, item);
        return _counts[agent, item];
    }

    /// <summary>U_i: the agent's total realised value.</summary>
    public double Utility(int agent) => SumOverItems(agent, e => _sums[agent, e]);

    /// <summary>P_i: the agent's total with each value replaced by its mean.</summary>
    public double ExpectedUtility(int agent) => SumOverItems(agent, e => _counts[agent, e] * _instance.Mean(agent, e));

    /// <summary>Plays more rounds, and returns this episode.</summary>
    public Episode Play(int rounds = 1)
    {
        Require.That(rounds >= 0 && rounds <= Limits.Horizon - Rounds, $"Cannot play {rounds:N0} more rounds: a run has 0 to {Limits.Horizon:N0}.");
        for (int played = 0; played < rounds; played++, Rounds++)
        {
            if (Rounds % RoundsBetweenStops == 0) Work.ThrowIfStopped();
            Array.Fill(_owners, Problem.Nobody);
            _learner.Allocate(Rounds, _owners);
            RequireFeasible();
            for (int e = 0; e < _owners.Length; e++)
            {
                int i = _owners[e];
                _values[e] = i == Problem.Nobody ? 0 : _instance.Draw(_key, Rounds, i, e);
                if (i == Problem.Nobody) continue;
                _counts[i, e]++;
                _sums[i, e] += _values[e];
            }
            _learner.Observe(_owners, _values);
        }
        return this;
    }

    private double SumOverItems(int agent, Func<int, double> term)
    {
        Require.Index(agent, _instance.Agents, "agent");
        double total = 0;
        for (int e = 0; e < _instance.Items; e++) total += term(e);
        return total;
    }

    private void RequireFeasible()
    {
        var constraint = _instance.Constraint;
        _pairs.Clear();
        for (int e = 0; e < _owners.Length; e++)
        {
            int i = _owners[e];
            if (i == Problem.Nobody && constraint is not null) continue;
            if ((uint)i >= (uint)_instance.Agents) throw Infeasible(i == Problem.Nobody
                ? $"left item {e} unassigned, which only a constraint permits"
                : $"gave item {e} to agent {i}, but agents are numbered from 0 to {_instance.Agents - 1}");
            if (constraint is not null) _pairs.Add(new Pair(i, e));
        }
        if (constraint?.IsIndependent(_pairs) == false)
            throw Infeasible($"chose the owners [{string.Join(", ", _owners)}], which the constraint forbids");
    }

    private InvalidOperationException Infeasible(string what) => new($"In round {Rounds} the policy {what}.");
}
