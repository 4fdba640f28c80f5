using Bmmfa.FastPaths;
using Bmmfa.Model;

namespace Bmmfa.Experiments.Simulations;

/// <summary>Some policies on one scenario. In each replication they share the instance and the benchmark.</summary>
internal sealed class Trial
{
    // A job reports progress, and can be cancelled, after about this many pairs have been scored.
    private const int PairsPerSlice = 1 << 20;

    // Short batches are grouped only so far that each thread still has this many jobs, and all finish together.
    private const int JobsPerThread = 64;

    private readonly Simulation _settings;
    private readonly Scenario _scenario;
    private readonly (Policy Policy, double Parameter)[] _entrants;
    private readonly Problem _problem;
    private readonly int[] _stops;
    private readonly Benchmark[] _benchmarks;
    private readonly Tally[][][] _tallies;

    public Trial(Simulation settings, Scenario scenario, (Policy, double)[] entrants, IEnumerable<int> checkpoints)
    {
        (_settings, _scenario, _entrants) = (settings, scenario, entrants);
        _problem = scenario.InstanceOf(settings.Seed, 0).Problem(scenario.Horizon);
        _stops = [.. checkpoints.Where(round => round < scenario.Horizon), scenario.Horizon];
        long records = (long)entrants.Length * _stops.Length * settings.Replications;
        Require.That(records <= 100_000_000, $"Policies × checkpoints × replications is {records:N0}, over the limit of 100,000,000.");
        _benchmarks = new Benchmark[settings.Replications];
        _tallies = [.. entrants.Select(_ => _stops.Select(_ => new Tally[settings.Replications]).ToArray())];
    }

    /// <summary>
    /// A job is one batch, or several if they are so short that handing them out would be much of the work.
    /// </summary>
    public IEnumerable<Job> Jobs()
    {
        int replications = _settings.Replications;
        bool together = _problem.Constraint is null && replications > _settings.Threads;
        int runsPerBatch = together ? Lanes.RunsPerBatch(_problem) : 1;
        double sizeOfRun = (double)_entrants.Length * _problem.Horizon * _problem.Agents * _problem.Items;
        double mostRuns = Math.Min(PairsPerSlice / sizeOfRun, (double)replications / _settings.Threads / JobsPerThread);
        int runsPerJob = runsPerBatch * Math.Max(1, (int)(mostRuns / runsPerBatch));
        for (int start = 0; start < replications; start += runsPerJob)
        {
            int first = start;
            int runs = Math.Min(runsPerJob, replications - first);
            yield return new Job(runs * sizeOfRun, advance => PlayJob(first, runs, runsPerBatch, advance));
        }
    }

    public IEnumerable<Result> Results() =>
        _entrants.Select((entrant, k) => new Result(
            entrant.Policy.Name, entrant.Parameter, _problem, _settings.Seed,
            _benchmarks, _stops, _tallies[k], hasCheckpoints: _settings.Checkpoints.Count > 0));

    private void PlayJob(int first, int runs, int runsPerBatch, Action<double> advance)
    {
        // The batches of a longer job are brief, so it is enough that the job reports when it ends.
        Action<double> report = runs <= runsPerBatch ? advance : _ => StoppableWork.ThrowIfStopped();
        for (int done = 0; done < runs; done += runsPerBatch)
        {
            var instances = new Instance[Math.Min(runsPerBatch, runs - done)];
            for (int lane = 0; lane < instances.Length; lane++) instances[lane] = Prepare(first + done + lane);
            var batch = new Batch(_problem, instances, _settings.Seed, first + done);
            for (int entrant = 0; entrant < _entrants.Length; entrant++) Play(batch, entrant, report);
        }
    }

    private void Play(Batch batch, int entrant, Action<double> advance)
    {
        int runs = batch.Instances.Count;
        int costOfPair = _problem.Constraint is null ? 1 : 64;
        int slice = Math.Max(1, PairsPerSlice / (_problem.Agents * _problem.Items * runs * costOfPair));
        var run = batch.Start(_entrants[entrant].Policy);
        for (int stop = 0, played = 0; stop < _stops.Length; stop++)
        {
            while (played < _stops[stop])
            {
                int rounds = Math.Min(slice, _stops[stop] - played);
                played += rounds;
                run.PlayTo(played);
                advance((double)rounds / _problem.Horizon / _entrants.Length);
            }
            for (int lane = 0; lane < runs; lane++) _tallies[entrant][stop][batch.First + lane] = run.Tally(lane);
        }
        run.Finish();
    }

    private Instance Prepare(int replication)
    {
        var instance = _scenario.InstanceOf(_settings.Seed, replication);
        Require.That(instance.Agents == _problem.Agents && instance.Items == _problem.Items,
            $"A scenario keeps one shape, but replication 0 is {_problem.Agents}×{_problem.Items} "
            + $"and replication {replication} is {instance.Agents}×{instance.Items}.");
        _benchmarks[replication] = Benchmark.Of(instance, _problem.Horizon, search: _scenario.IsFixed, _settings.Seed, replication);
        return instance;
    }
}
