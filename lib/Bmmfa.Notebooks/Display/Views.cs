using Bmmfa.Experiments;
using Microsoft.Data.Analysis;

namespace Bmmfa.Notebooks.Display;

/// <summary>The table that each of the library's results is shown as.</summary>
internal static class Views
{
    private static readonly Quantity[] Losses =
        [Quantity.Regret, Quantity.SurrogateRegret, Quantity.Shortfall, Quantity.SurrogateShortfall];

    public static Table Of(Instance instance) =>
        Table.Of(instance.AgentNames, instance.ItemNames, (i, e) => Math.Round(instance.Mean(i, e), 3))
            .Captioned($"The means μ{(instance.Constraint is null ? "" : ", under a constraint")}.");

    public static Table Of(Optimum optimum)
    {
        double Entry(int agent, int column) => column switch
        {
            0 => optimum.Totals[agent],
            1 => optimum.Duals[agent],
            _ => optimum.Share(agent, column - 2),
        };
        string[] headings = ["value per round", "dual q", .. optimum.Instance.ItemNames];
        string bottleneck = optimum.DescribeBottleneck();
        return Table.Of(optimum.Instance.AgentNames, headings, (i, column) => Math.Round(Entry(i, column), 3))
            .Captioned($"P* = {optimum.PStar}. {bottleneck} Under each item is the agent's share x of the rounds.");
    }

    public static Table Of(IReadOnlyList<Result> results, string? parameter)
    {
        string[] headings =
            ["policy", parameter ?? "T", "regret", "surrogate regret", "shortfall", "surrogate shortfall"];
        object? Size(Result result) => parameter is null ? result.Problem.Horizon : result.Parameter;
        object?[] Row(Result result) => [result.Policy, Size(result), .. Losses.Select(loss => (object)result[loss])];
        return new Table(headings, results.Select(Row))
            .Captioned($"Averages ± standard errors of {results[0].Replications} runs.");
    }

    public static Table Of(IReadOnlyList<Assignment> allocation) => Table.Of(
        allocation.GroupBy(assignment => assignment.Agent, assignment => assignment.Item),
        ("agent", items => items.Key),
        ("gets", items => string.Join(", ", items)));

    public static Table Of(Explanation why) => Table.Of(
        why.Claims,
        ("agent", claim => claim.IsVetoed ? $"{claim.Agent} (vetoed)" : claim.Agent),
        ("weight", claim => claim.Weight),
        ("index", claim => claim.Index),
        ("score", claim => claim.Score))
        .Captioned($"{why.Item} went to {why.Owner ?? "nobody"}. {why.Reason}");

    public static Table Of(Allocator allocator)
    {
        var (agents, items) = (allocator.Agents, allocator.Items);
        object? Entry(int i, int column) => column switch
        {
            0 => allocator.Total(agents[i]),
            1 => Math.Round(allocator.MissingShare(agents[i]), 2),
            _ => allocator.Estimate(agents[i], items[column - 2]) is { } estimate ? Math.Round(estimate, 2) : null,
        };
        const string Columns = "In a total the worst rating counts 0 and the best 1, and 'missing' is the share of "
            + "ratings that have not come. Under each item is the average rating so far";
        return Table.Of(agents, ["total", "missing", .. items], Entry)
            .Captioned($"Round {allocator.Rounds}. {Columns}, on the scale {allocator.Options.Scale}.");
    }

    public static Table Of(DataFrame frame) => new(frame.Columns.Select(column => column.Name), frame.Rows);
}
