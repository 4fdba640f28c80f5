using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Experiments;

/// <summary>What policies are run on: a horizon, and either one instance or a fresh one for each replication.</summary>
public sealed class Scenario
{
    private readonly Func<Random, Instance> _draw;
    private readonly Instance? _fixed;

    /// <summary>Every replication plays this instance.</summary>
    public Scenario(Instance instance, int horizon) : this(_ => instance, horizon) => _fixed = instance;

    /// <summary>Each replication draws its own instance, from the random stream that it is given and from nothing else.</summary>
    public Scenario(Func<Random, Instance> draw, int horizon)
    {
        Require.Horizon(horizon);
        (_draw, Horizon) = (draw, horizon);
    }

    /// <summary>The number of rounds, T.</summary>
    public int Horizon { get; }

    internal bool IsFixed => _fixed is not null;

    /// <summary>The instance that a simulation with this seed plays in the given replication.</summary>
    public Instance InstanceOf(long seed, int replication) =>
        _fixed ?? _draw(Streams.Random(seed, replication, Purpose.Instance));
}
