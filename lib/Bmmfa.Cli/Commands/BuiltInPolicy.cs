using Bmmfa.Experiments;
using Bmmfa.Model;

namespace Bmmfa.Cli.Commands;

/// <summary>A policy that <c>simulate</c> offers. The option, its help and its error all come from <see cref="All"/>.</summary>
internal sealed record BuiltInPolicy(string Name, string Description, Policy Policy)
{
    public const string Default = "recommended";

    public static IReadOnlyList<BuiltInPolicy> All { get; } =
    [
        new("paper", "Algorithm 1 as printed", Policies.Paper()),
        new("recommended", "our policy, which has no proof", Policies.Recommended),
        new("anytime", "our policy, without knowing T", Policies.Anytime),
        new("head-start", "our policy with a guarantee", Policies.HeadStart),
        new("proved", "Algorithm 1 as the proofs need it", Policies.Proved()),
        new("thompson", "Thompson sampling under our weights", Policies.Thompson()),
        new("ucb-lp", "plays the LP's shares for the UCBs", Baselines.UcbLp()),
        new("explore-then-commit", "samples evenly, then plans once", Baselines.ExploreThenCommit()),
        new("utilitarian-ucb", "learns, and ignores fairness", Policies.UtilitarianUcb),
        new("poorest-first", "balances, and learns no tastes", Policies.PoorestFirst),
        new("rota", "deals turns evenly", Policies.Rota()),
        new("round-robin", "passes each item to the next agent", Policies.RoundRobin),
        new("uniform", "allocates at random", Policies.Uniform),
        new("best-fixed", "knows the means; one allocation", Baselines.BestFixed),
        new("optimal-plan", "knows the means; the best plan", Baselines.OptimalPlan),
        new("full-information", "sees each round's values first", Policies.FullInformation),
    ];

    /// <summary>A line for each policy.</summary>
    public static string Help => string.Join('\n', All.Select(policy => $"{policy.Name}: {policy.Description}"));

    public static BuiltInPolicy Named(string name)
    {
        var found = All.FirstOrDefault(policy => policy.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        Require.That(found is not null,
            $"There is no policy '{name}'. --policy takes {string.Join(", ", All.Select(policy => policy.Name))}.");
        return found;
    }
}
