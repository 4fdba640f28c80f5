using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Bmmfa.Experiments;
using static System.FormattableString;

namespace Bmmfa.Cli;

internal static class SolveCommand
{
    public static Command Create(Terminal terminal)
    {
        var horizon = Options.Whole("--horizon", "T", "Also find OPT_μ for T rounds, searching for up to 5 s.", 1, Limits.Horizon);
        var command = new TableCommand("solve", "Find P* and the best shares when the means are known.", horizon);
        command.SetAction((parsed, cancellation) => Task.Run(() =>
        {
            var optimum = Optimum.Of(command.Read(parsed));
            var plan = parsed.GetValue(horizon) is { } rounds ? Plan.Optimal(optimum.Instance, (int)rounds) : null;
            command.Report(parsed, terminal, optimum, () => Fields(optimum, plan), () => Lines(optimum, plan));
        }, cancellation).WaitAsync(cancellation));
        return command;
    }

    private static JsonObject Fields(Optimum optimum, Plan? plan)
    {
        var fields = new JsonObject { ["shares"] = JsonSerializer.SerializeToNode(Matrix.Rows(optimum.Shares())), ["duals"] = JsonSerializer.SerializeToNode(optimum.Duals) };
        if (plan is not null) (fields["horizon"], fields["optMu"]) = (plan.Horizon, TableCommand.Json(plan.OptMu));
        return fields;
    }

    private static IEnumerable<string> Lines(Optimum optimum, Plan? plan)
    {
        if (plan is not null) yield return Invariant($"{TableCommand.Describe(plan.OptMu)} for T = {plan.Horizon:N0}.");
        foreach (var (i, agent) in optimum.Instance.AgentNames.Index())
        {
            yield return "";
            yield return Invariant($"{Terminal.Plain(agent)}: {optimum.Totals[i]:F6} per round, dual {optimum.Duals[i]:F4}");
            foreach (var (e, item) in optimum.Instance.ItemNames.Index().Where(item => optimum.Share(i, item.Index) > 1e-9))
                yield return Invariant($"  {100 * optimum.Share(i, e),5:F1}% of {Terminal.Plain(item)}");
        }
    }
}
