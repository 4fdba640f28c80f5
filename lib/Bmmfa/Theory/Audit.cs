using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>
/// A run of Algorithm 1 watched by someone who knows μ: the quantities of the proofs and of Appendix B, after any
/// round.
/// </summary>
public sealed class Audit
{
    private readonly Instance _instance;
    private readonly int _horizon;
    private readonly double[] _shares;          // qᵗ, the weights divided by their sum
    private readonly double[] _shareSums;       // Σ qᵗ
    private readonly double[] _laterExpected;   // S
    private double _gameReward;                 // Σ⟨aᵗ, Gqᵗ⟩

    /// <summary>Starts the run that a simulation with this seed plays as the given replication.</summary>
    public Audit(Instance instance, int horizon, long seed, int replication = 0, Algorithm1Options? options = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        _instance = instance;
        _horizon = horizon;
        Algorithm = new Algorithm1(instance.Problem(horizon), options);
        Episode = new Episode(instance, Algorithm, seed, replication);
        _shares = new double[instance.Agents];
        _shareSums = new double[instance.Agents];
        _laterExpected = new double[instance.Agents];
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

    /// <summary>
    /// Appendix B's Reg, of the player who allocates: the best fixed allocation against the qᵗ played, less
    /// Σ⟨aᵗ, Gqᵗ⟩.
    /// </summary>
    public double MaxPlayerRegret
    {
        get
        {
            var scores = Matrix.Of(_instance.Agents, _instance.Items, (i, e) => _shareSums[i] * _instance.Mean(i, e));
            var owners = new int[_instance.Items];
            new AllocationSolver(_instance.Problem(_horizon)).Maximise(scores, owners);
            double best = owners.Select((i, e) => i == Problem.Nobody ? 0 : scores[i, e]).Sum();
            return best - _gameReward;
        }
    }

    private IEnumerable<int> Agents => Enumerable.Range(0, _instance.Agents);

    /// <summary>The agent's share of the weights, qᵗ_i, averaged over the rounds so far.</summary>
    public double AverageWeight(int agent)
    {
        Require.Index(agent, _instance.Agents, "agent");
        return _shareSums[agent] / Episode.Rounds;
    }

    /// <summary>
    /// S_i: the sum of the means of what the agent has received since the first rounds. The least is ALG′_μ.
    /// </summary>
    public double LaterExpectedUtility(int agent)
    {
        Require.Index(agent, _instance.Agents, "agent");
        return _laterExpected[agent];
    }

    /// <summary>ln Φ(s) at the current round s. Φ itself is too small for a double.</summary>
    public double LogPotential(double pStar)
    {
        double epsilon = Algorithm.Epsilon, m = _instance.Items;

        // The learner's weights are relative to the poorest agent's, so that one is put back.
        double logPoorest = UcbWelfare / m * Math.Log(1 - epsilon);
        double logWeights = logPoorest + Math.Log(Agents.Sum(Algorithm.Weight));
        int roundsLeft = _horizon - Episode.Rounds;
        return logWeights + (roundsLeft * Math.Log(1 - (epsilon * pStar / m)));
    }

    /// <summary>Plays more rounds, up to the horizon, and returns this audit.</summary>
    public Audit Play(int rounds = 1)
    {
        int left = _horizon - Episode.Rounds;
        Require.That(rounds >= 0 && rounds <= left, $"Cannot play {rounds} more rounds: {left} are left.");
        for (int played = 0; played < rounds; played++) PlayRound();
        return this;
    }

    private void PlayRound()
    {
        bool later = !Algorithm.InFirstRounds;
        ReadShares();

        // A stop is thrown from here, so nothing is added up before the round has been played.
        var owners = Episode.Play().Owners;
        for (int i = 0; i < _shares.Length; i++) _shareSums[i] += _shares[i];
        for (int e = 0; e < _instance.Items; e++)
        {
            int i = owners[e];
            if (i == Problem.Nobody) continue;
            double mean = _instance.Mean(i, e);
            _gameReward += _shares[i] * mean;
            if (later) _laterExpected[i] += mean;
            IsClean &= Covers(i, e, mean);
        }
    }

    private void ReadShares()
    {
        double total = 0;
        for (int i = 0; i < _shares.Length; i++)
        {
            _shares[i] = Algorithm.Weight(i);
            total += _shares[i];
        }
        for (int i = 0; i < _shares.Length; i++) _shares[i] /= total;
    }

    private bool Covers(int agent, int item, double mean)
    {
        double estimate = Algorithm.Estimate(agent, item);
        double radius = Algorithm1.Radius(estimate, Algorithm.Count(agent, item), Algorithm.CRad);
        return Math.Abs(mean - estimate) <= radius;
    }
}
