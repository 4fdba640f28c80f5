using Bmmfa.Experiments.Simulations;
using Bmmfa.Model;

namespace Bmmfa.Experiments;

/// <summary>
/// Runs policies in parallel replications. One seed gives one result at any thread count, and every policy faces the
/// same values.
/// </summary>
public sealed record Simulation
{
    // Enough for a smooth line. A race of very many runs records fewer rounds, so that recording costs it nothing.
    private const int MostRoundsToPlot = 20, MostRecordsToPlot = 200_000;

    /// <summary>How many independent runs to average; 32 by default.</summary>
    public int Replications
    {
        get;
        init
        {
            Require.That(value >= 1 && value <= Limits.Replications,
                $"The number of replications must be from 1 to {Limits.Replications:N0}, but it is {value:N0}.");
            field = value;
        }
    } = 32;

    /// <summary>Seeds the values, the random instances and the policies; 1 by default.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads to use; all processors by default.</summary>
    public int Threads
    {
        get;
        init
        {
            Require.That(value >= 1, $"The number of threads must be at least 1, but it is {value}.");
            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>Rounds after which to record the shortfalls. Those beyond a run's T are left out.</summary>
    public IReadOnlyList<int> Checkpoints
    {
        get;
        init
        {
            field = [.. value.Distinct().Order()];
            Require.That(field.Count == 0 || field[0] >= 1, $"Checkpoints count rounds from 1, but one is {field[0]}.");
        }
    } = [];

    /// <summary>Told the fraction of the work that is done, one call at a time, from the working threads.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Runs one policy on one instance.</summary>
    public Result Run(Instance instance, Policy policy, int horizon) =>
        Sweep("T", [horizon], _ => new Scenario(instance, horizon), policy)[0];

    /// <summary>Runs policies with distinct names on the same values.</summary>
    public Results Race(Scenario scenario, params IEnumerable<Policy> policies)
    {
        var checkpoints = Checkpoints.Count > 0 ? Checkpoints : RoundsToPlot(scenario.Horizon);
        return Execute("T", [new Trial(this, scenario, Entrants([.. policies], scenario.Horizon), checkpoints)]);
    }

    /// <summary>Races the policies on the scenario for each value of a size such as T, m or n.</summary>
    public Results Sweep(string parameter, IEnumerable<int> values, Func<int, Scenario> scenario, params IEnumerable<Policy> policies) =>
        Vary(parameter, values.Select(value => (double)value), value => scenario((int)value), policies);

    /// <summary>Races the policies on the scenario for each value of a parameter that need not be whole, such as a gap.</summary>
    public Results Vary(string parameter, IEnumerable<double> values, Func<double, Scenario> scenario, params IEnumerable<Policy> policies)
    {
        Policy[] field = [.. policies];
        return Execute(parameter, [.. values.Select(value => new Trial(this, scenario(value), Entrants(field, value), Checkpoints))]);
    }

    /// <summary>Runs a policy on one scenario for each value of its own parameter, such as ε.</summary>
    public Results Tune(string parameter, IEnumerable<double> values, Scenario scenario, Func<double, Policy> policy)
    {
        (Policy, double)[] entrants = [.. values.Select(value => (policy(value), value))];
        return Execute(parameter, entrants.Length == 0 ? [] : [new Trial(this, scenario, entrants, Checkpoints)]);
    }

    /// <summary>Calls your own experiment in parallel with each replication's number, and returns its answers in order.</summary>
    public IReadOnlyList<T> Repeat<T>(Func<int, T> experiment)
    {
        var answers = new T[Replications];
        Workers.Run(this, [.. Enumerable.Range(0, Replications).Select(r => new Job(1, _ => answers[r] = experiment(r)))]);
        return answers;
    }

    /// <summary>The mean of your own experiment, which is given each replication's number.</summary>
    public Estimate Mean(Func<int, double> experiment) => Estimate.Of(Repeat(experiment));

    /// <summary>Each replication of Algorithm 1, played to T with the proofs' quantities in view.</summary>
    public IReadOnlyList<Audit> Audits(Instance instance, int horizon, Algorithm1Options? options = null) =>
        Repeat(replication => new Audit(instance, horizon, Seed, replication, options).Play(horizon));

    private static (Policy, double)[] Entrants(Policy[] policies, double parameter)
    {
        Require.That(policies.Length > 0, $"There must be at least one policy.");
        string? shared = policies.CountBy(policy => policy.Name).FirstOrDefault(name => name.Value > 1).Key;
        Require.That(shared is null,
            $"The policy name '{shared}' appears twice. Give one of them a name of its own, with .Named(\"another name\").");
        Require.Names(policies.Select(policy => policy.Name), "policy");
        return [.. policies.Select(policy => (policy, parameter))];
    }

    private int[] RoundsToPlot(int horizon)
    {
        int count = Math.Min(horizon, Math.Min(MostRoundsToPlot, MostRecordsToPlot / Replications));
        return [.. Enumerable.Range(1, count).Select(k => (int)((long)horizon * k / count))];
    }

    private Results Execute(string parameter, List<Trial> trials)
    {
        Require.That(trials.Count > 0, $"There must be at least one value of {parameter}.");
        Workers.Run(this, [.. trials.SelectMany(trial => trial.Jobs())]);
        return new Results(parameter, trials.SelectMany(trial => trial.Results()));
    }
}
