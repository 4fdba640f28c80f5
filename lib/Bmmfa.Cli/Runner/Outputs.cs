using System.Text.Json.Nodes;
using Bmmfa.Notebooks;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace Bmmfa.Cli;

/// <summary>The kernel's events as a cell's outputs in Jupyter's format.</summary>
internal static class Outputs
{
    public static JsonArray Of(IReadOnlyList<KernelEvent> events, int executionCount)
    {
        var outputs = new JsonArray();
        foreach (var happening in events)
        {
            if (Error(happening) is { } message)
                outputs.Add(new JsonObject { ["ename"] = "Error", ["evalue"] = message, ["output_type"] = "error", ["traceback"] = new JsonArray(message) });
            else if (happening is StandardOutputValueProduced or StandardErrorValueProduced)
                AddToStream(outputs, happening is StandardOutputValueProduced ? "stdout" : "stderr", ((DisplayEvent)happening).FormattedValues.First().Value);
            else if (happening is DisplayEvent shown and not DisplayedValueUpdated)
                outputs.Add(Display(events.OfType<DisplayedValueUpdated>().LastOrDefault(update => shown.ValueId is not null && update.ValueId == shown.ValueId) ?? shown, executionCount));
        }
        return outputs;
    }

    /// <summary>What went wrong, without a stack trace; or null if nothing did. A formatter that throws is reported as an event of its own.</summary>
    public static string? Error(KernelEvent happening) => happening switch
    {
        CommandFailed { Exception: null or CodeSubmissionCompilationErrorException } failure => failure.Message,
        CommandFailed { Exception: var error } => $"{error.GetType().Name}: {error.Message}",
        ErrorProduced error => error.Message,
        _ => null,
    };

    private static JsonObject Display(DisplayEvent shown, int executionCount)
    {
        var data = new JsonObject();
        foreach (var value in shown.FormattedValues.OrderBy(value => value.MimeType, StringComparer.Ordinal))
            data[value.MimeType] = value.MimeType == "image/png" ? value.Value : value.MimeType.EndsWith("json", StringComparison.Ordinal) ? JsonNode.Parse(value.Value) : Notebook.Lines(value.Value);
        var output = new JsonObject { ["data"] = data };
        if (shown is ReturnValueProduced) output["execution_count"] = executionCount;
        output["metadata"] = shown.Value is IExhibit figure ? new JsonObject { ["bmmfa"] = new JsonObject { ["figure"] = figure.Name, ["title"] = figure.Title } } : [];
        output["output_type"] = shown is ReturnValueProduced ? "execute_result" : "display_data";
        return output;
    }

    private static void AddToStream(JsonArray outputs, string name, string text)
    {
        if (outputs.Count > 0 && outputs[^1]!["name"]?.GetValue<string>() == name) outputs[^1]!["text"] = Notebook.Lines(Notebook.Join(outputs[^1]!["text"]) + text);
        else outputs.Add(new JsonObject { ["name"] = name, ["output_type"] = "stream", ["text"] = Notebook.Lines(text) });
    }
}
