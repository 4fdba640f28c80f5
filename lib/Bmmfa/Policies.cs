using Bmmfa.Algorithms;
using Bmmfa.FastPaths;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa;

/// <summary>The ready-made policies that need no LP solver. All of them respect the problem's constraint.</summary>
public static class Policies
{
    /// <summary>
    /// Our best policy: it hands items out one by one, by a narrow index and weights that balance realised utility.
    /// It takes no tuning, and has no proof.
    /// </summary>
    public static LearningPolicy Recommended { get; } = Balanced("recommended", knowsHorizon: true);

    /// <summary><see cref="Recommended"/> for an unknown horizon: it never reads T.</summary>
    public static LearningPolicy Anytime { get; } = Balanced("anytime", knowsHorizon: false);

    /// <summary>
    /// Our policy with a guarantee: for any values, and under any matroid, its shortfall T·P* − E[ALG] is at most
    /// m√(T/n)·(½ ln T + 9 ln(mn) + 18). Notebook 11 has the proof, which is not peer reviewed. It needs the horizon.
    /// </summary>
    public static LearningPolicy HeadStart { get; } = new("head start", (problem, _) => new HeadStart(problem))
    { FastPath = batch => batch.Instances.Count > 1 ? new HeadStartFastPath(batch) : null };

    /// <summary>Gives each item to whoever has had the least utility. It balances, and learns no tastes.</summary>
    public static LearningPolicy PoorestFirst { get; } = new("poorest first", (problem, _) => new PoorestFirst(problem));

    /// <summary>Gives each item to a random agent; under a constraint, takes the best allocation for random scores.</summary>
    public static LearningPolicy Uniform { get; } = new("uniform", (problem, random) => problem.Constraint is null
        ? ByItem((_, _) => (int)(random.NextDouble() * problem.Agents))
        : ByScore(problem, (_, _, _) => 1 - random.NextDouble()))
    { FastPath = batch => new UniformFastPath(batch) };

    /// <summary>
    /// Gives item e to agent (t + e) mod n in round t; under a constraint, stays close to that. With fewer items than
    /// agents, each agent's turns come in a clump, which <see cref="Rota"/> avoids.
    /// </summary>
    public static LearningPolicy RoundRobin { get; } = new("round robin", (problem, _) => problem.Constraint is null
        ? ByItem((t, e) => (t + e) % problem.Agents)
        : Repeating(problem.Agents, ByScore(problem, (t, i, e) =>
            1.0 / (1 + ((t + e + problem.Agents - i) % problem.Agents)))))
    { FastPath = batch => new RoundRobinFastPath(batch) };

    /// <summary>Maximises the sum of the UCBs with no regard for fairness: Algorithm 1 with every weight 1.</summary>
    public static LearningPolicy UtilitarianUcb { get; } = Paper(new() { Epsilon = double.Epsilon }).Named("utilitarian UCB");

    /// <summary>
    /// Section 3's algorithm for known values: it maximises Σ (1−ε)^(u_i/m)·vᵗ_ie, where u adds realised values and ε
    /// is Theorem 2's.
    /// </summary>
    public static FullInformationPolicy FullInformation { get; } = new("full information", problem =>
    {
        double rate = new Algorithm1Options().RateFor(problem);
        var solver = new AllocationSolver(problem);
        var scores = new double[problem.Agents, problem.Items];
        var u = new double[problem.Agents];
        return (values, owners) =>
        {
            double least = u.Min();
            for (int i = 0; i < u.Length; i++)
            {
                double weight = PortableMath.Exp(rate * (u[i] - least));
                for (int e = 0; e < owners.Length; e++) scores[i, e] = weight * values[i, e];
            }
            solver.Maximise(scores, owners);
            for (int e = 0; e < owners.Length; e++)
                if (owners[e] != Problem.Nobody) u[owners[e]] += values[owners[e], e];
        };
    });

    /// <summary>
    /// <see cref="Recommended"/> for tastes that change, with an <see cref="AllocatorOptions.Memory"/>.
    /// </summary>
    public static LearningPolicy Forgetful(int memory) => Live.Learners.Forgetful.Policy(memory);

    /// <summary><see cref="Algorithm1"/>, by default with Theorem 2's ε, C_rad = ln(mnT) and no clipping.</summary>
    public static LearningPolicy Paper(Algorithm1Options? options = null) =>
        new("Algorithm 1", (problem, _) => new Algorithm1(problem, options))
        { FastPath = batch => new Algorithm1FastPath(batch, options ?? new()) };

    /// <summary><see cref="Algorithm1"/> with the settings of <see cref="Algorithm1Options.Proved"/>.</summary>
    public static LearningPolicy Proved() =>
        new("proved", (problem, _) => new Algorithm1(problem, Algorithm1Options.Proved(problem)))
        { FastPath = batch => new Algorithm1FastPath(batch, Algorithm1Options.Proved(batch.Problem)) };

    /// <summary>
    /// Deals turns evenly: nobody waits more than ⌈n/m⌉ − 1 rounds, and in any n rounds everyone has every item once.
    /// Under a constraint it keeps as close to that deal as it can.
    /// </summary>
    public static LearningPolicy Rota() =>
        new("rota", (problem, _) => new Rota(problem)) { FastPath = batch => new BlindFastPath(batch, Rota()) };

    /// <summary>Thompson sampling from Beta posteriors, under the weights of <see cref="Recommended"/>.</summary>
    /// <param name="spread">About what each posterior's standard deviation is multiplied by, from 0.01 to 2.</param>
    /// <param name="step">What the weights' step size η is multiplied by, from 0.01 to 100.</param>
    public static LearningPolicy Thompson(double spread = 1, double step = 1)
    {
        Require.That(spread is >= 0.01 and <= 2, $"The spread must be from 0.01 to 2, but it is {spread}.");
        Require.That(step is >= 0.01 and <= 100, $"The step must be from 0.01 to 100, but it is {step}.");
        return new("thompson", (problem, random) => new Thompson(problem, spread, step, random));
    }

    private static LearningPolicy Balanced(string name, bool knowsHorizon) =>
        new(name, (problem, random) => new Recommended(problem, knowsHorizon, random))
        { FastPath = batch => new RecommendedFastPath(batch, knowsHorizon) };

    private static Blind ByItem(Func<int, int, int> owner) => new((round, owners) =>
    {
        for (int e = 0; e < owners.Length; e++) owners[e] = owner(round, e);
    });

    /// <summary>
    /// A learner whose allocations recur after <paramref name="period"/> rounds, with each worked out once.
    /// </summary>
    private static Blind Repeating(int period, Blind learner)
    {
        var known = new int[period][];
        return new Blind((round, owners) =>
        {
            if (known[round % period] is { } allocation)
            {
                allocation.CopyTo(owners, 0);
                return;
            }
            learner.Allocate(round, owners);
            known[round % period] = [.. owners];
        });
    }

    private static Blind ByScore(Problem problem, Func<int, int, int, double> score)
    {
        var solver = new AllocationSolver(problem);
        var scores = new double[problem.Agents, problem.Items];
        return new Blind((round, owners) =>
        {
            for (int i = 0; i < problem.Agents; i++)
                for (int e = 0; e < problem.Items; e++)
                    scores[i, e] = score(round, i, e);
            solver.Maximise(scores, owners);
        });
    }
}
