using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Bmmfa.Experiments;
using Bmmfa.Model;
using static System.FormattableString;

namespace Bmmfa.Cli.Commands;

internal static class SimulateCommand
{
    private static readonly (Quantity Quantity, string Name, string Formula)[] Losses =
    [
        (Quantity.Regret, "regret", "E[OPT − ALG]"), (Quantity.SurrogateRegret, "surrogate regret", "OPT_μ − E[ALG_μ]"),
        (Quantity.Shortfall, "shortfall", "T·P* − E[ALG]"), (Quantity.SurrogateShortfall, "surrogate shortfall", "T·P* − E[ALG_μ]"),
    ];

    public static Command Create(Terminal terminal)
    {
        var usual = new Simulation();
        var policy = new Option<string>("--policy")
        {
            HelpName = "NAME",
            Description = $"The policy to run. [default: {BuiltInPolicy.Default}]\n{BuiltInPolicy.Help}",
        };
        var horizon = Options.Whole("--horizon", "T", "The number of rounds. [default: 10000]", 1, Limits.Horizon);
        var replications = Options.Whole("--replications", "R",
            Invariant($"The number of runs to average. [default: {usual.Replications}]"), 1, Limits.Replications);
        var seed = Options.Seed(Invariant($"One seed gives one result, at any thread count. [default: {usual.Seed}]"));
        var threads = Options.Whole("--threads", "K", "The most threads to use. [default: all processors]", 1, 4096);
        const string description = "Run a policy that has to learn the values, and measure what it loses.";
        var command = new TableCommand("simulate", description, policy, horizon, replications, seed, threads);
        command.SetAction((parsed, cancellation) => Task.Run(() =>
        {
            using var work = StoppableWork.Begin(cancellation);
            var chosen = BuiltInPolicy.Named(parsed.GetValue(policy) ?? BuiltInPolicy.Default);
            var (table, instance) = command.Read(parsed, terminal);
            var result = new Simulation
            {
                Replications = (int)(parsed.GetValue(replications) ?? usual.Replications),
                Seed = parsed.GetValue(seed) ?? usual.Seed,
                Threads = (int)(parsed.GetValue(threads) ?? usual.Threads),
                Progress = new Meter(terminal),
                Cancellation = cancellation,
            }.Run(instance, chosen.Policy, (int)(parsed.GetValue(horizon) ?? 10_000));
            var optimum = Optimum.Of(instance);
            command.Report(parsed, terminal, table, optimum, () => Fields(chosen.Name, result), () => Lines(result));
        }, cancellation).WaitAsync(cancellation));
        return command;
    }

    private static JsonObject Fields(string policy, Result result)
    {
        var fields = new JsonObject
        {
            ["policy"] = policy,
            ["horizon"] = result.Problem.Horizon,
            ["replications"] = result.Replications,
            ["seed"] = result.Seed,
            ["optMu"] = TableCommand.Json(result.OptMu),
        };
        foreach (var quantity in Enum.GetValues<Quantity>())
        {
            var (mean, error, _) = result[quantity];
            fields[JsonNamingPolicy.CamelCase.ConvertName(quantity.ToString())] =
                new JsonObject { ["mean"] = mean, ["standardError"] = double.IsNaN(error) ? null : error };
        }
        return fields;
    }

    private static IEnumerable<string> Lines(Result result)
    {
        double welfare = result[Quantity.Welfare].Mean, ideal = result.PStar * result.Problem.Horizon;
        yield return Invariant($"{TableCommand.Describe(result.OptMu)} for T = {result.Problem.Horizon:N0}.");
        yield return "";
        yield return Invariant($"Policy: {result.Policy}; {Terminal.Counted(result.Replications, "run")}; seed {result.Seed}.");
        string share = ideal > 0 ? Invariant($", which is {100 * welfare / ideal:F1}% of T·P*") : "";
        yield return $"The worst-off agent's total is {result[Quantity.Welfare]}{share}.";
        yield return "";
        yield return $"{"",38}{"mean ± standard error",24}{"worst run",12}";
        foreach (var (quantity, name, formula) in Losses)
            yield return Invariant($"{name,-21}{formula,-17}{result[quantity],24}{result.Samples(quantity).Max(),12:F1}");
        if (result.Regret.Mean < 0)
            yield return "\nRegret can be negative: OPT is a fixed plan, which cannot make up for an agent's bad luck.";
    }

    /// <summary>A running percentage on a terminal, and a line every ten seconds in a log.</summary>
    private sealed class Meter(Terminal terminal) : IProgress<double>
    {
        private long _lastLine = Environment.TickCount64;

        public void Report(double value)
        {
            if (terminal.IsInteractive) terminal.Status(Invariant($"Simulating: {100 * value:F0}%"));
            else if (Environment.TickCount64 - _lastLine >= 10_000)
            {
                _lastLine = Environment.TickCount64;
                terminal.Tell(Invariant($"Simulating: {100 * value:F0}%"));
            }
        }
    }
}
