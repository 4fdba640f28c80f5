namespace Bmmfa;

/// <summary>One run of a policy under semi-bandit feedback. Agents, items and rounds count from 0.</summary>
public interface ILearner
{
    /// <summary>Chooses aᵗ by writing each item's agent into <paramref name="owners"/>.</summary>
    void Allocate(int round, int[] owners);

    /// <summary>
    /// Receives the feedback: <c>values[e]</c> is what item e was worth to <c>owners[e]</c>, and 0 if nobody got it.
    /// Both arrays are reused in the next round.
    /// </summary>
    void Observe(int[] owners, double[] values);
}
