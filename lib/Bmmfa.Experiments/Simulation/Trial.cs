namespace Bmmfa.Experiments;

/// <summary>Some policies on one scenario. Each job plays a few replications of all of them, which share the instances and the benchmarks.</summary>
internal sealed class Trial
{
    // A job reports progress, and can be cancelled, after about this many pairs have been scored.
    private const int PairsPerSlice = 1 << 20;

    private readonly Simulation _settings;
    private readonly Scenario _scenario;
    private readonly (Policy Policy, double Parameter)[] _entrants;
    private readonly Problem _problem;
    private readonly int[] _stops;
    private readonly Benchmark[] _benchmarks;
    private readonly Tally[][][] _tallies;

    public Trial(Simulation settings, Scenario scenario, (Policy, double)[] entrants)
    {
        (_settings, _scenario, _entrants) = (settings, scenario, entrants);
        _problem = scenario.InstanceOf(settings.Seed, 0).Problem(scenario.Horizon);
        _stops = [.. settings.Checkpoints.Where(round => round < scenario.Horizon), scenario.Horizon];
        long records = (long)entrants.Length * _stops.Length * settings.Replications;
        Require.That(records <= 100_000_000, $"Policies × checkpoints × replications is {records:N0}, over the limit of 100,000,000.");
        _benchmarks = new Benchmark[settings.Replications];
        _tallies = [.. entrants.Select(_ => _stops.Select(_ => new Tally[settings.Replications]).ToArray())];
    }

    public IEnumerable<Job> Jobs()
    {
        bool together = _problem.Constraint is null && _settings.Replications > _settings.Threads;
        return Enumerable.Range(0, _settings.Replications).Chunk(together ? Lanes.RunsPerBatch(_problem) : 1).Select(runs =>
            new Job((double)runs.Length * _entrants.Length * _problem.Horizon * _problem.Agents * _problem.Items, advance => Play(runs, advance)));
    }

    public IEnumerable<Result> Results() =>
        _entrants.Select((entrant, k) => new Result(entrant.Policy.Name, entrant.Parameter, _problem, _settings.Seed, _benchmarks, _stops, _tallies[k]));

    private void Play(int[] runs, Action<double> advance)
    {
        var batch = new Batch(_problem, [.. runs.Select(Prepare)], _settings.Seed, runs[0]);
        int slice = Math.Max(1, PairsPerSlice / (_problem.Agents * _problem.Items * runs.Length * (_problem.Constraint is null ? 1 : 64)));
        foreach (var (k, (policy, _)) in _entrants.Index())
        {
            var run = batch.Start(policy);
            for (int stop = 0, played = 0; stop < _stops.Length; stop++)
            {
                while (played < _stops[stop])
                {
                    int rounds = Math.Min(slice, _stops[stop] - played);
                    run.PlayTo(played += rounds);
                    advance((double)rounds / _problem.Horizon / _entrants.Length);
                }
                for (int lane = 0; lane < runs.Length; lane++) _tallies[k][stop][runs[lane]] = run.Tally(lane);
            }
        }
    }

    private Instance Prepare(int replication)
    {
        var instance = _scenario.InstanceOf(_settings.Seed, replication);
        Require.That(instance.Agents == _problem.Agents && instance.Items == _problem.Items,
            $"A scenario keeps one shape, but replication 0 is {_problem.Agents}×{_problem.Items} and replication {replication} is {instance.Agents}×{instance.Items}.");
        _benchmarks[replication] = Benchmark.Of(instance, _problem.Horizon, search: _scenario.IsFixed, _settings.Seed, replication);
        return instance;
    }
}
