using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Bmmfa.Cli.Sheets;
using Bmmfa.Experiments;
using Bmmfa.Experiments.Optima;
using Bmmfa.Experiments.Tables.Cells;
using Bmmfa.Experiments.Tables.Messages;
using Bmmfa.Model;
using Bmmfa.Numerics;
using static System.FormattableString;

namespace Bmmfa.Cli.Commands;

internal static class SolveCommand
{
    private const double LeastShare = 1e-9;

    private static readonly string[] Headings = ["round", "agent", "item"];

    public static Command Create(Terminal terminal)
    {
        var horizon = Options.Whole(
            "--horizon", "T", "Also find OPT_μ for T rounds, searching for up to 5 s.", 1, Limits.Horizon);
        var sheet = Options.Out("Write the best plan for T rounds, round by round, as .xlsx or .csv.");
        const string description = "Find P* and the fairest shares when the means are known.";
        var command = new TableCommand("solve", description, horizon, sheet);
        command.SetAction((parsed, cancellation) => Task.Run(() =>
        {
            using var work = StoppableWork.Begin(cancellation);
            int? rounds = (int?)parsed.GetValue(horizon);
            string? path = parsed.GetValue(sheet);
            Require.That(path is null || rounds is not null, $"--out writes a plan for T rounds: add --horizon T.");
            var (table, instance) = command.Read(parsed, terminal);
            if (path is not null) RequireFewRows(instance, rounds!.Value);
            if (File.Exists(path) && !CouldBePlan(path, rounds!.Value)) throw SheetFile.Taken(path);

            var optimum = Optimum.Of(instance);
            var plan = rounds is null ? null : Plan.Optimal(instance, rounds.Value);
            string? written = null;
            IEnumerable<string> LinesOfPlan() => Lines(optimum, plan, written);
            try
            {
                if (path is not null) WritePlan(path, instance, plan!);
                written = path;
            }
            finally
            {
                // What the search found is worth having even if the file could not be written.
                if (!cancellation.IsCancellationRequested)
                    command.Report(parsed, terminal, table, optimum, () => Fields(optimum, plan), LinesOfPlan);
            }
        }, cancellation).WaitAsync(cancellation));
        return command;
    }

    private static void RequireFewRows(Instance instance, int rounds) =>
        Require.That((long)rounds * instance.Items <= SheetFile.MostRows,
            $"A sheet holds {SheetFile.MostRows:N0} rows, so a plan for these items can have at most "
            + $"{SheetFile.MostRows / instance.Items:N0} rounds. Write a shorter plan, and repeat it.");

    /// <summary>The same command may be run again, so a file that may hold this very plan is not yet refused.</summary>
    private static bool CouldBePlan(string path, int rounds)
    {
        try
        {
            var rows = TableFile.Open(path, sheet: null).Rows;
            bool EndsInTime(Row last) => last.Number == 1 || last[0] == Phrases.Of(rounds);
            return rows.First().Cells.SequenceEqual(Headings) && EndsInTime(rows.Last());
        }
        catch (Refusal)
        {
            return false;
        }
    }

    private static void WritePlan(string path, Instance instance, Plan plan)
    {
        var rows = Timetable.Of(instance, plan).SelectMany((pairs, t) => pairs.Select(pair =>
            new object?[] { t + 1, instance.AgentNames[pair.Agent], instance.ItemNames[pair.Item] }));
        SheetFile.Write(path, Headings, [.. rows]);
    }

    private static JsonObject Fields(Optimum optimum, Plan? plan)
    {
        var bottleneck = optimum.Bottleneck.Select(i => optimum.Instance.AgentNames[i]);
        var fields = new JsonObject
        {
            ["shares"] = JsonSerializer.SerializeToNode(Matrix.Rows(optimum.Shares())),
            ["duals"] = JsonSerializer.SerializeToNode(optimum.Duals),
            ["totals"] = JsonSerializer.SerializeToNode(optimum.Totals),
            ["bottleneck"] = JsonSerializer.SerializeToNode(bottleneck),
        };
        if (plan is null) return fields;
        fields["horizon"] = plan.Horizon;
        fields["optMu"] = TableCommand.Json(plan.OptMu);
        return fields;
    }

    private static IEnumerable<string> Lines(Optimum optimum, Plan? plan, string? path)
    {
        yield return optimum.DescribeBottleneck();
        if (plan is not null) yield return Invariant($"{TableCommand.Describe(plan.OptMu)} for T = {plan.Horizon:N0}.");
        if (path is not null) yield return $"The plan is in {Terminal.Plain(path)}.";
        foreach (var (i, agent) in optimum.Instance.AgentNames.Index())
        {
            string total = TableCommand.Describe(optimum.Totals[i]);
            yield return "";
            yield return Invariant($"{Terminal.Plain(agent)}: {total} per round, dual {optimum.Duals[i]:F4}");
            foreach (var (e, item) in optimum.Instance.ItemNames.Index())
            {
                double share = optimum.Share(i, e);
                if (share > LeastShare) yield return Invariant($"  {100 * share,5:F1}% of {Terminal.Plain(item)}");
            }
        }
    }
}
