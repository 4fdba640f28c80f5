using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Experiments;

/// <summary>What a <see cref="RentalService"/> tells a policy about an item that is out.</summary>
public enum RentalFeedback
{
    /// <summary>Nothing until the return, and then the rating. The policy learns μ_ie, the value of a rental.</summary>
    AtReturn,

    /// <summary>0 in each round until the return, and then the rating. The policy learns the rate μ_ie/d_ie.</summary>
    EveryRound,
}

/// <summary>A rental that has been returned. Agents, items and rounds count from 0.</summary>
/// <param name="Agent">The agent who rents, i.</param>
/// <param name="Item">The item that is rented, e.</param>
/// <param name="Start">Its first round.</param>
/// <param name="Length">How many rounds it lasted.</param>
/// <param name="Rating">What the whole rental was worth, in [0, 1].</param>
public readonly record struct Rental(int Agent, int Item, int Start, int Length, double Rating);

/// <summary>
/// The paper's model with rentals that last. At the end of each round, agent i returns item e with probability 1/d_ie,
/// so a rental lasts d_ie rounds on average. It is worth one rating, drawn from D_ie, which comes with the return.
/// </summary>
public sealed class RentalService
{
    private readonly Instance _ratings;
    private readonly Instance _returns;
    private readonly Instance _rates;

    /// <summary>
    /// A service with these distributions of ratings, and the mean lengths d_ie ≥ 1 as [agent, item].
    /// </summary>
    public RentalService(Instance ratings, double[,] lengths)
    {
        ArgumentNullException.ThrowIfNull(ratings);
        ArgumentNullException.ThrowIfNull(lengths);
        int n = ratings.Agents;
        int m = ratings.Items;
        Require.That(ratings.Constraint is null, $"A rental service takes no constraint.");
        Require.That(lengths.GetLength(0) == n && lengths.GetLength(1) == m,
            $"The ratings are {n}×{m}, but the lengths are {lengths.GetLength(0)}×{lengths.GetLength(1)}.");
        double ChanceOfReturn(int i, int e)
        {
            Require.That(lengths[i, e] >= 1 && double.IsFinite(lengths[i, e]),
                $"The mean length of agent {i}, item {e} must be finite and at least 1, but it is {lengths[i, e]}.");
            return 1 / lengths[i, e];
        }

        _ratings = ratings;
        _returns = Instance.Bernoulli(Matrix.Of(n, m, ChanceOfReturn));
        _rates = Instance.Constant(Matrix.Of(n, m, (i, e) => ratings.Mean(i, e) / lengths[i, e]))
            .Named(ratings.AgentNames, ratings.ItemNames);
    }

    /// <summary>
    /// The paper's LP on the rates μ_ie/d_ie, where x_ie is the share of the time that the agent has the item.
    /// No policy's worst-off agent can expect more than T·P*.
    /// </summary>
    public Optimum Optimum => Optimum.Of(_rates);

    /// <summary>
    /// Plays T rounds, and yields each rental at its return, so memory does not grow with T. The policy allocates as
    /// usual, and its choice is followed for the items that are in. If every d_ie is 1, this is the paper's model.
    /// </summary>
    public IEnumerable<Rental> Play(
        LearningPolicy policy, RentalFeedback feedback, int horizon, long seed, int replication = 0)
    {
        Require.That(Enum.IsDefined(feedback), $"There is no rental feedback {feedback}.");
        return Rentals(policy, feedback, _ratings.Problem(horizon), seed, replication);
    }

    private IEnumerable<Rental> Rentals(
        LearningPolicy policy, RentalFeedback feedback, Problem problem, long seed, int replication)
    {
        int m = problem.Items;
        var learner = policy.Start(_ratings, problem, seed, replication);
        ulong ratingKey = Streams.Key(seed, replication, Purpose.Values);
        ulong returnKey = Streams.Key(seed, replication, Purpose.Custom);
        int[] holders = [.. Enumerable.Repeat(Problem.Nobody, m)];
        var starts = new int[m];
        var owners = new int[m];
        var values = new double[m];

        for (int t = 0; t < problem.Horizon; t++)
        {
            StoppableWork.ThrowIfStopped();
            Array.Fill(owners, Problem.Nobody);
            learner.Allocate(t, owners);
            for (int e = 0; e < m; e++)
            {
                if (holders[e] == Problem.Nobody)
                {
                    holders[e] = Checked(owners[e], e, t);
                    starts[e] = t;
                }

                int i = holders[e];
                bool isReturned = _returns.Draw(returnKey, t, i, e) == 1;
                owners[e] = isReturned || feedback == RentalFeedback.EveryRound ? i : Problem.Nobody;
                values[e] = isReturned ? _ratings.Draw(ratingKey, t, i, e) : 0;
                if (!isReturned) continue;
                yield return new Rental(i, e, starts[e], t + 1 - starts[e], values[e]);
                holders[e] = Problem.Nobody;
            }
            learner.Observe(owners, values);
        }
    }

    private int Checked(int agent, int item, int round) => (uint)agent < (uint)_ratings.Agents
        ? agent
        : throw new InvalidOperationException(FormattableString.Invariant(
            $"In round {round} the policy gave item {item} to agent {agent}, who does not exist."));
}
