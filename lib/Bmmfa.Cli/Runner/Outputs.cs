using System.Text;
using System.Text.Json.Nodes;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Interactive;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace Bmmfa.Cli.Runner;

/// <summary>The kernel's events as a cell's outputs in Jupyter's format.</summary>
internal static class Outputs
{
    public static JsonArray Of(IReadOnlyList<KernelEvent> events, int executionCount)
    {
        var latest = new Dictionary<string, DisplayEvent>();
        foreach (var update in events.OfType<DisplayedValueUpdated>()) latest[update.ValueId] = update;
        DisplayEvent AsLastUpdated(DisplayEvent shown) => latest.GetValueOrDefault(shown.ValueId ?? "", shown);

        var outputs = new JsonArray();
        var stored = new Queue<KernelEvent>(events.Where(IsStored));
        while (stored.TryPeek(out var next))
        {
            if (StreamOf(next) is { } stream)
            {
                outputs.Add(TakeStream(stream, stored));
                continue;
            }
            stored.Dequeue();
            if (Error(next) is { } message) outputs.Add(Failure(message));
            else if (next is DisplayEvent shown) outputs.Add(Display(AsLastUpdated(shown), executionCount));
        }
        return outputs;
    }

    /// <summary>What went wrong, without a stack trace; or null. A formatter that throws has an event of its own.</summary>
    public static string? Error(KernelEvent happening) => happening switch
    {
        CommandFailed { Exception: null or CodeSubmissionCompilationErrorException } failure => failure.Message,
        CommandFailed { Exception: var error } => $"{error.GetType().Name}: {error.Message}",
        ErrorProduced error => error.Message,
        _ => null,
    };

    public static JsonObject Failure(string message) => new()
    {
        ["ename"] = "Error",
        ["evalue"] = message,
        ["output_type"] = "error",
        ["traceback"] = new JsonArray(message),
    };

    private static bool IsStored(KernelEvent happening) => happening switch
    {
        DisplayedValueUpdated or DisplayEvent { Value: ProgressBar } => false,

        // A cell that ends in Display() returns a handle to what it has already shown.
        ReturnValueProduced { Value: Microsoft.DotNet.Interactive.Formatting.DisplayedValue } => false,
        _ => happening is DisplayEvent or CommandFailed,
    };

    private static string? StreamOf(KernelEvent happening) => happening switch
    {
        StandardOutputValueProduced => "stdout",
        StandardErrorValueProduced => "stderr",
        _ => null,
    };

    /// <summary>Joins the writes to one stream that come next.</summary>
    private static JsonObject TakeStream(string name, Queue<KernelEvent> events)
    {
        var text = new StringBuilder();
        while (events.TryPeek(out var next) && StreamOf(next) == name)
        {
            text.Append(((DisplayEvent)events.Dequeue()).FormattedValues.First().Value);
        }
        return new JsonObject { ["name"] = name, ["output_type"] = "stream", ["text"] = Notebook.Lines(text.ToString()) };
    }

    private static JsonObject Display(DisplayEvent shown, int executionCount)
    {
        var data = new JsonObject();
        foreach (var form in shown.FormattedValues.OrderBy(form => form.MimeType, StringComparer.Ordinal))
        {
            data[form.MimeType] = Stored(form.MimeType, form.Value);
        }
        var metadata = new JsonObject();
        if (shown.Value is IExhibit exhibit)
        {
            metadata["bmmfa"] = new JsonObject { ["figure"] = exhibit.Name, ["title"] = exhibit.Title };
        }
        var output = new JsonObject { ["data"] = data };
        if (shown is ReturnValueProduced) output["execution_count"] = executionCount;
        output["metadata"] = metadata;
        output["output_type"] = shown is ReturnValueProduced ? "execute_result" : "display_data";
        return output;
    }

    private static JsonNode? Stored(string mimeType, string value) => mimeType switch
    {
        "image/png" => value,
        _ when mimeType.EndsWith("json", StringComparison.Ordinal) => JsonNode.Parse(value),
        _ => Notebook.Lines(value),
    };
}
