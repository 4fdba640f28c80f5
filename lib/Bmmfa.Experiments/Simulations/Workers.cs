using System.Runtime.ExceptionServices;
using Bmmfa.Model;

namespace Bmmfa.Experiments.Simulations;

/// <summary>Work of some relative size. It reports each further fraction that it does, which may cancel it.</summary>
internal readonly record struct Job(double Size, Action<Action<double>> Run);

/// <summary>Runs jobs on several threads, largest first. The first failure stops the rest and is thrown as it is.</summary>
internal static class Workers
{
    public static void Run(Simulation settings, List<Job> jobs)
    {
        Job[] queue = [.. jobs.OrderByDescending(job => job.Size)];
        var (caller, callerStop) = (StoppableWork.Current, StoppableWork.Stop);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(settings.Cancellation, callerStop);
        using var work = StoppableWork.Begin(stop.Token);
        var gate = new Lock();
        double total = queue.Sum(job => job.Size), done = 0;
        int taken = -1;
        Exception? failure = null;

        void Advance(double size)
        {
            stop.Token.ThrowIfCancellationRequested();
            if (settings.Progress is null && caller is null) return;
            lock (gate)
            {
                done += size;
                double fraction = Math.Min(1, done / total);
                caller?.Fraction = fraction;
                settings.Progress?.Report(fraction);
            }
        }

        void TakeJobs()
        {
            try
            {
                for (int k; (k = Interlocked.Increment(ref taken)) < queue.Length;)
                {
                    stop.Token.ThrowIfCancellationRequested();
                    double size = queue[k].Size, left = 1;
                    queue[k].Run(fraction =>
                    {
                        left -= fraction;
                        Advance(size * fraction);
                    });
                    Advance(size * Math.Max(0, left));
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, error, null);
                stop.Cancel();
            }
        }

        int helpers = Math.Min(Math.Min(settings.Threads, 4 * Environment.ProcessorCount), queue.Length) - 1;
        Task[] tasks = [.. Enumerable.Range(0, helpers).Select(_ => Task.Factory.StartNew(
            TakeJobs, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        TakeJobs();
        Task.WaitAll(tasks, CancellationToken.None);
        caller?.Fraction = double.NaN;
        callerStop.ThrowIfCancellationRequested();
        settings.Cancellation.ThrowIfCancellationRequested();
        if (failure is not null) ExceptionDispatchInfo.Throw(failure);
        settings.Progress?.Report(1);
    }
}
