namespace Bmmfa.Benchmarks;

/// <summary>The head-start policy with no debt, which has no proof. It shows what the debt costs.</summary>
internal sealed class WithoutDebt(Problem problem) : ILearner
{
    private readonly int _n = problem.Agents, _m = problem.Items;
    private readonly double[,] _counts = new double[problem.Agents, problem.Items];
    private readonly double[,] _sums = new double[problem.Agents, problem.Items];
    private readonly double[,] _scores = new double[problem.Agents, problem.Items];
    private readonly double[] _utilities = new double[problem.Agents];
    private readonly AllocationSolver _solver = new(problem);

    /// <summary>Races it on the kind of instance that <see cref="WorstCase"/> finds for head start in long runs.</summary>
    public static void Report()
    {
        Harness.Headings("shortfall ÷ m√(T/n) at T", "head start", "without its debt");
        var policy = new LearningPolicy("without its debt", (problem, _) => new WithoutDebt(problem));
        foreach (var (horizon, gap) in new[] { (10_000, 0.031), (100_000, 0.011), (1_000_000, 0.0039) })
        {
            var trap = new Trap(16, 16, Top: 0.5, gap, Spread.Coins, Picky.OneWantsOnlyFavourites);
            var race = new Simulation { Replications = 16 }.Race(new Scenario(trap.Build(), horizon), Policies.HeadStart, policy);
            double rate = trap.Items * Math.Sqrt((double)horizon / trap.Agents);
            Harness.Row($"{horizon:N0}", race[0].Shortfall / rate, race[1].Shortfall / rate);
        }
    }

    public void Allocate(int round, int[] owners)
    {
        double c = Algorithms.HeadStart.Size(problem, round), least = _utilities.Min();
        for (int i = 0; i < _n; i++)
        {
            double weight = Math.Exp((least - _utilities[i]) / (_m * c));
            for (int e = 0; e < _m; e++) _scores[i, e] = weight * (_sums[i, e] + c) / (_counts[i, e] + c);
        }
        _solver.Maximise(_scores, owners);
    }

    public void Observe(int[] owners, double[] values)
    {
        for (int e = 0; e < _m; e++)
        {
            _counts[owners[e], e]++;
            _sums[owners[e], e] += values[e];
            _utilities[owners[e]] += values[e];
        }
    }
}
