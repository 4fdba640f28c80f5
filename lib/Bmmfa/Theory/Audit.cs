namespace Bmmfa;

/// <summary>A run of Algorithm 1 watched by someone who knows μ: the quantities of the proofs and of Appendix B, after any round.</summary>
public sealed class Audit
{
    private readonly Instance _instance;
    private readonly int _horizon;
    private readonly double[] _weights, _weightSums, _laterExpected;
    private double _gameReward;

    /// <summary>Starts the run that a simulation with this seed plays as the given replication.</summary>
    public Audit(Instance instance, int horizon, long seed, int replication = 0, Algorithm1Options? options = null)
    {
        (_instance, _horizon) = (instance, horizon);
        Algorithm = new Algorithm1(instance.Problem(horizon), options);
        Episode = new Episode(instance, Algorithm, seed, replication);
        (_weights, _weightSums, _laterExpected) = (new double[instance.Agents], new double[instance.Agents], new double[instance.Agents]);
    }

    /// <summary>The learner, to read its estimates, weights and u.</summary>
    public Algorithm1 Algorithm { get; }

    /// <summary>The run, to read its allocations and totals. Advance it only through <see cref="Play"/>.</summary>
    public Episode Episode { get; }

    /// <summary>Whether the execution is clean so far: every μ_ie has always been within r(v̂, N) of v̂.</summary>
    public bool IsClean { get; private set; } = true;

    /// <summary>The least u_i: the welfare after the first rounds if every UCB were true.</summary>
    public double UcbWelfare => Agents.Min(Algorithm.U);

    /// <summary><see cref="UcbWelfare"/> − ALG′_μ in this run. Its expectation is Lemma 2's err.</summary>
    public double Err => UcbWelfare - _laterExpected.Min();

    /// <summary>Appendix B's Reg′, of the player who picks the agent: Σ⟨aᵗ, Gqᵗ⟩ − ALG_μ.</summary>
    public double MinPlayerRegret => _gameReward - Episode.SurrogateWelfare;

    /// <summary>Appendix B's Reg, of the player who allocates: the best fixed allocation against the qᵗ played, less Σ⟨aᵗ, Gqᵗ⟩.</summary>
    public double MaxPlayerRegret
    {
        get
        {
            var scores = Matrix.Of(_instance.Agents, _instance.Items, (i, e) => _weightSums[i] * _instance.Mean(i, e));
            var owners = new int[_instance.Items];
            new AllocationSolver(_instance.Problem(_horizon)).Maximise(scores, owners);
            return owners.Select((i, e) => i == Problem.Nobody ? 0 : scores[i, e]).Sum() - _gameReward;
        }
    }

    private IEnumerable<int> Agents => Enumerable.Range(0, _instance.Agents);

    /// <summary>The agent's share of the weights, qᵗ_i, averaged over the rounds so far.</summary>
    public double AverageWeight(int agent) => _weightSums[agent] / Episode.Rounds;

    /// <summary>ln Φ(s) at the current round s. Φ itself is too small for a double.</summary>
    public double LogPotential(double pStar)
    {
        double epsilon = Algorithm.Epsilon, m = _instance.Items;
        return (UcbWelfare / m * Math.Log(1 - epsilon)) + Math.Log(Agents.Sum(Algorithm.Weight))
            + ((_horizon - Episode.Rounds) * Math.Log(1 - (epsilon * pStar / m)));
    }

    /// <summary>Plays more rounds, up to the horizon, and returns this audit.</summary>
    public Audit Play(int rounds = 1)
    {
        Require.That(rounds >= 0 && rounds <= _horizon - Episode.Rounds, $"Cannot play {rounds} more rounds: {_horizon - Episode.Rounds} are left.");
        for (int played = 0; played < rounds; played++) PlayRound();
        return this;
    }

    private void PlayRound()
    {
        bool later = !Algorithm.InFirstRounds;
        double total = 0;
        for (int i = 0; i < _weights.Length; i++) total += _weights[i] = Algorithm.Weight(i);
        for (int i = 0; i < _weights.Length; i++) _weightSums[i] += _weights[i] /= total;
        var owners = Episode.Play().Owners;
        for (int e = 0; e < _instance.Items; e++)
        {
            int i = owners[e];
            if (i == Problem.Nobody) continue;
            double mean = _instance.Mean(i, e), estimate = Algorithm.Estimate(i, e);
            _gameReward += _weights[i] * mean;
            if (later) _laterExpected[i] += mean;
            IsClean &= Math.Abs(mean - estimate) <= Algorithm1.Radius(estimate, Algorithm.Count(i, e), Algorithm.CRad);
        }
    }
}
