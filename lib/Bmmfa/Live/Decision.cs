namespace Bmmfa;

/// <summary>The weights and indices of a learner at the moment it decides a round.</summary>
internal sealed class Decision(IScoringLearner learner, Problem problem)
{
    private readonly double[] _weights = [.. Enumerable.Range(0, problem.Agents).Select(learner.Weight)];
    private readonly double[,] _indices = Matrix.Of(problem.Agents, problem.Items, learner.Index);
    private readonly bool _firstRound = learner.InFirstRounds;

    public Explanation Explain(Roster agents, Roster items, int item, int owner)
    {
        Claim[] claims = [.. agents.Names.Select((name, i) => new Claim(name, _weights[i], _indices[i, item])).OrderByDescending(claim => claim.Score)];
        string? name = owner == Problem.Nobody ? null : agents[owner];
        string reason = _firstRound ? "This is one of Algorithm 1's first rounds, which offer every pair once whatever the scores."
            : name == claims[0].Agent ? $"{name} had the highest score, weight × index."
            : $"{claims[0].Agent} had the highest score, but under the constraint the round's total score is highest when {name ?? "nobody"} gets it.";
        return new Explanation(items[item], name, reason, claims);
    }
}
