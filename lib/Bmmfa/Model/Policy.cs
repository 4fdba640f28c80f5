using Bmmfa.FastPaths;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>A named way to allocate. Its three kinds differ in what they are allowed to see.</summary>
public abstract class Policy
{
    private protected Policy(string name)
    {
        Require.That(!string.IsNullOrWhiteSpace(name), $"A policy needs a name.");
        Name = name;
    }

    /// <summary>The label in tables and figures.</summary>
    public string Name { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal abstract ILearner Start(Instance instance, Problem problem, long seed, int replication);

    /// <summary>A quicker way to the same allocations when there is no constraint, or null.</summary>
    internal virtual FastPath? StartFast(Batch batch) => null;
}

/// <summary>A policy of the paper's model: it sees the <see cref="Problem"/> and its own feedback, and nothing else.</summary>
/// <param name="name">The label in tables and figures.</param>
/// <param name="create">Makes a fresh learner for each run, given the problem and the run's own random stream.</param>
public sealed class LearningPolicy(string name, Func<Problem, Random, ILearner> create) : Policy(name)
{
    /// <summary>Starts the policy's vectorised twin, if it has one for such a batch.</summary>
    internal Func<Batch, FastPath?>? FastPath { get; init; }

    /// <summary>The same policy under another label.</summary>
    public LearningPolicy Named(string label) => new(label, create) { FastPath = FastPath };

    internal override ILearner Start(Instance instance, Problem problem, long seed, int replication) =>
        create(problem, Streams.Random(seed, replication, Purpose.Policy))
        ?? throw new InvalidOperationException($"The policy '{Name}' made no learner. Return a new one for each run.");

    internal override FastPath? StartFast(Batch batch) => FastPath?.Invoke(batch);
}

/// <summary>A benchmark that knows the means μ and ignores feedback.</summary>
/// <param name="name">The label in tables and figures.</param>
/// <param name="plan">Given the instance and T, returns what writes each round's owners. Rounds come in order.</param>
public sealed class OraclePolicy(string name, Func<Instance, int, Action<int, int[]>> plan) : Policy(name)
{
    internal override ILearner Start(Instance instance, Problem problem, long seed, int replication) =>
        new Blind(plan(instance, problem.Horizon));

    internal override FastPath StartFast(Batch batch) => new BlindFastPath(batch, this);
}

/// <summary>A policy of Appendix A: it sees every value vᵗ of a round before it allocates.</summary>
/// <param name="name">The label in tables and figures.</param>
/// <param name="create">Given the problem, returns what reads a round's n×m values and writes its owners.</param>
public sealed class FullInformationPolicy(string name, Func<Problem, Action<double[,], int[]>> create) : Policy(name)
{
    internal override ILearner Start(Instance instance, Problem problem, long seed, int replication)
    {
        var allocate = create(problem);
        var values = new double[problem.Agents, problem.Items];
        ulong key = Streams.Key(seed, replication, Purpose.Values);
        return new Blind((round, owners) =>
        {
            for (int i = 0; i < problem.Agents; i++)
                for (int e = 0; e < problem.Items; e++)
                    values[i, e] = instance.Draw(key, round, i, e);
            allocate(values, owners);
        });
    }
}
