using Bmmfa.Experiments;

namespace Bmmfa.Notebooks;

/// <summary>The figures that most experiments end in, with axes in the paper's symbols.</summary>
public static class Plots
{
    /// <summary>A quantity against the swept parameter on log-log axes, with a band for each policy.</summary>
    public static Figure Plot(this Results results, string name, string title, Quantity quantity = Quantity.Regret)
    {
        string parameter = results.Parameter switch { "T" => "horizon T", "m" => "items m", "n" => "agents n", var other => other };
        return new Figure(name, title, Axis.Log(parameter), Axis.Log(quantity.Title())).Bands(results, quantity);
    }

    /// <summary>A race's shortfall round by round, at the simulation's checkpoints.</summary>
    public static Figure PlotTrajectories(this Results race, string name, string title) =>
        new Figure(name, title, Axis.Linear("round t"), Axis.Linear("shortfall t·P* − E[ALG]")).From(race)
            .Bands(race.Select(result => result.Policy), k => race[k].Trajectory.Select(point => ((double)point.Round, point.Shortfall)));

    /// <summary>The LP's shares x_ie as a heat map.</summary>
    public static Figure Plot(this Optimum optimum, string name, string title) =>
        Figure.Heatmap(name, title, Axis.Categories("item e", optimum.Instance.ItemNames), Axis.Categories("agent i", optimum.Instance.AgentNames), "share of the rounds", optimum.Share)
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
}
