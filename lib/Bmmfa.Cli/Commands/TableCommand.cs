using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Bmmfa.Experiments;

namespace Bmmfa.Cli;

/// <summary>What solve and simulate share: a file, how to read it, and the start of their reports.</summary>
internal sealed class TableCommand : Command
{
    private static readonly JsonSerializerOptions JsonStyle = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    private readonly Argument<string> _file = new("FILE") { Description = "A matrix of Bernoulli means, or a list agent,item,rating[,count], as CSV or .xlsx." };
    private readonly Option<Scale?> _scale = Cli.Options.Scale();
    private readonly Option<string> _missing = new Option<string>("--missing") { Description = "Count a pair with no rating as worthless." }.AcceptOnlyFromAmong("zero");
    private readonly Option<string> _sheet = new("--sheet") { HelpName = "NAME", Description = "The sheet to read, if a workbook has several." };
    private readonly Option<long?> _cap = Cli.Options.Whole("--items-per-agent", "K", "Give each agent at most K items a round.", 1, Limits.Pairs);
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object." };

    public TableCommand(string name, string description, params Option[] own) : base(name, description)
    {
        Add(_file);
        foreach (var option in (Option[])[.. own, _scale, _missing, _sheet, _cap, _json]) Add(option);
    }

    public static JsonObject Json(Bracket bracket) => new() { ["lower"] = bracket.Lower, ["upper"] = bracket.Upper };

    public static string Describe(Bracket optMu) => FormattableString.Invariant($"OPT_μ = {optMu} ({(optMu.IsExact ? "exact" : "a bracket")})");

    public Instance Read(ParseResult parsed)
    {
        var options = new ReadOptions { Scale = ScaleOf(parsed), MissingIsZero = parsed.GetValue(_missing) is not null, Sheet = parsed.GetValue(_sheet) };
        return RatingsFile.Read(parsed.GetRequiredValue(_file), options).Under(parsed.GetValue(_cap) is { } cap ? Matroid.ItemsPerAgent((int)cap) : null);
    }

    /// <summary>Prints what both commands report, and then either the command's own fields or its own lines.</summary>
    public void Report(ParseResult parsed, Terminal terminal, Optimum optimum, Func<JsonObject> fields, Func<IEnumerable<string>> lines)
    {
        var (instance, scale, cap) = (optimum.Instance, ScaleOf(parsed), parsed.GetValue(_cap));
        terminal.Status("");
        if (parsed.GetValue(_json))
        {
            var json = new JsonObject
            {
                ["agents"] = JsonSerializer.SerializeToNode(instance.AgentNames),
                ["items"] = JsonSerializer.SerializeToNode(instance.ItemNames),
                ["pStar"] = optimum.PStar,
                ["file"] = parsed.GetValue(_file),
                ["sheet"] = parsed.GetValue(_sheet),
                ["scale"] = new JsonObject { ["low"] = scale.Low, ["high"] = scale.High },
                ["missing"] = parsed.GetValue(_missing),
                ["itemsPerAgent"] = cap,
            };
            foreach (var (name, value) in fields()) json[name] = value?.DeepClone();
            terminal.Out.WriteLine(json.ToJsonString(JsonStyle));
            return;
        }
        string kind = instance.Law is BernoulliLaw ? "Bernoulli means" : "ratings", limit = cap is null ? "" : FormattableString.Invariant($", at most {cap} per agent a round");
        terminal.Out.WriteLine(FormattableString.Invariant($"{Terminal.Plain(Path.GetFileName(parsed.GetRequiredValue(_file)))}: {Counted(instance.Agents, "agent")}, {Counted(instance.Items, "item")}{limit}; read as {kind} on the scale {scale}."));
        terminal.Out.WriteLine(FormattableString.Invariant($"P* = {optimum.PStar:F6}, the most that the worst-off agent can expect per round when a top rating counts 1."));
        foreach (string line in lines()) terminal.Out.WriteLine(line);
    }

    private static string Counted(int count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    private Scale ScaleOf(ParseResult parsed) => parsed.GetValue(_scale) ?? Scale.Unit;
}
