using System.Diagnostics.CodeAnalysis;
using Bmmfa.Experiments;
using Bmmfa.Notebooks.Display;

namespace Bmmfa.Notebooks;

/// <summary>The figures that most experiments end in, with axes in the paper's symbols.</summary>
public static class Plots
{
    /// <summary>
    /// A quantity against the swept parameter on log-log axes, with a band for each policy. For a race, it is a dot and
    /// an interval for each policy.
    /// </summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The other overload extends another type.")]
    public static Figure Plot(this Results results, string name, string title, Quantity quantity = Quantity.Regret)
    {
        if (results.DistinctBy(result => result.Parameter).Count() > 1)
            return new Figure(name, title, Axis.Log(ParameterOf(results)), Axis.Log(quantity.Title())).Bands(results, quantity);
        return new Figure(name, title, Axis.Categories("policy", results.Policies), quantity.Title()).From(results)
            .Bands(results.Policies, k => [(k, results.Of(results.Policies[k])[0][quantity])]);
    }

    /// <summary>Two to four sweeps as panels, each headed by the sizes that stay fixed in it.</summary>
    public static Figure Plot(this Results[] sweeps, string name, string title, Quantity quantity) =>
        Figure.Panels(name, title, [.. sweeps.Select(sweep => sweep.Plot(name, FixedSizes(sweep), quantity))]);

    /// <summary>The log-log slopes of a quantity, with a row for each sweep and a column for each policy.</summary>
    public static Table Slopes(this Results[] sweeps, Quantity quantity)
    {
        string[] policies = [.. sweeps.SelectMany(sweep => sweep.Policies).Distinct()];
        object? Slope(Results sweep, string policy) => sweep.Policies.Contains(policy) ? sweep.Of(policy).Slope(quantity) : null;
        var rows = sweeps.Select(sweep =>
            (object?[])[ParameterOf(sweep), FixedSizes(sweep), .. policies.Select(policy => Slope(sweep, policy))]);
        return new(["slope against", "at", .. policies], rows);
    }

    /// <summary>A race's shortfall round by round: at the simulation's checkpoints, or else at evenly spaced rounds.</summary>
    public static Figure PlotTrajectories(this Results race, string name, string title) =>
        new Figure(name, title, "round t", "shortfall t·P* − E[ALG]").From(race).Bands(
            race.Select(result => result.Policy), k => race[k].Recorded.Select(point => ((double)point.Round, point.Shortfall)));

    /// <summary>The LP's shares x_ie as a heat map.</summary>
    public static Figure Plot(this Optimum optimum, string name, string title) =>
        Figure.Heatmap(
            name, title,
            columns: Axis.Categories("item e", optimum.Instance.ItemNames),
            rows: Axis.Categories("agent i", optimum.Instance.AgentNames),
            "share of the rounds", optimum.Share)
            .Note($"n = {optimum.Instance.Agents}, m = {optimum.Instance.Items}, P* = {optimum.PStar}");

    /// <summary>A quantity's name and symbol, as an axis title.</summary>
    public static string Title(this Quantity quantity) => quantity switch
    {
        Quantity.Regret => "regret R_T",
        Quantity.SurrogateRegret => "surrogate regret R^μ_T",
        Quantity.Shortfall => "shortfall T·P* − E[ALG]",
        Quantity.SurrogateShortfall => "surrogate shortfall T·P* − E[ALG_μ]",
        _ => "welfare E[ALG]",
    };

    private static string ParameterOf(Results sweep) =>
        sweep.Parameter switch { "T" => "horizon T", "m" => "items m", "n" => "agents n", var other => other };

    private static string FixedSizes(Results sweep)
    {
        string? Fixed(string symbol, Func<Problem, double> size) => sweep.DistinctBy(result => size(result.Problem)).Count() == 1
            ? Text.Of($"{symbol} = {size(sweep[0].Problem)}")
            : null;
        string? items = Fixed("m", problem => problem.Items) ?? Fixed("m/n", problem => (double)problem.Items / problem.Agents);
        string?[] sizes = [Fixed("n", problem => problem.Agents), items, Fixed("T", problem => problem.Horizon)];
        return string.Join(", ", sizes.OfType<string>());
    }
}
