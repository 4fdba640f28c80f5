namespace Bmmfa;

/// <summary>
/// A learner that maximises the sum of weight(i) × index(i, e), and so can explain itself.
/// It accepts NaN as the value of a rating that never arrived.
/// </summary>
internal interface IScoringLearner : ILearner
{
    /// <summary>Whether the next round is a first round, which samples pairs regardless of scores.</summary>
    bool InFirstRounds { get; }

    double Weight(int agent);

    double Index(int agent, int item);
}
