using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Bmmfa.Cli.Runner;

/// <summary>A cell, numbered from 1 among all the notebook's cells.</summary>
internal sealed partial class NotebookCell
{
    public const string SkipExecution = "skip-execution";
    public const int LongestTimeout = 1_000_000;

    private const string RaisesException = "raises-exception";
    private const string TimeoutTag = "timeout=";

    private readonly string[] _tags;

    public NotebookCell(int number, JsonObject json, string defaultLanguage)
    {
        (Number, Json) = (number, json);
        Kind = json["cell_type"]?.GetValue<string>()
            ?? throw new InvalidOperationException($"Cell {number} has no cell_type.");
        Source = Notebook.Join(json["source"]).Replace("\r\n", "\n", StringComparison.Ordinal);
        var metadata = json["metadata"];
        _tags = [.. metadata?["tags"]?.AsArray().Select(tag => $"{tag}") ?? []];
        var language = metadata?["polyglot_notebook"]?["kernelName"] ?? metadata?["dotnet_interactive"]?["language"];
        Language = language?.GetValue<string>() ?? defaultLanguage;
        TimeLimit = ReadTimeLimit();
    }

    public int Number { get; }

    public JsonObject Json { get; }

    public string Kind { get; }

    public string Source { get; private set; }

    /// <summary>The name of the kernel that runs it.</summary>
    public string Language { get; }

    /// <summary>From a tag such as <c>timeout=30</c>.</summary>
    public TimeSpan? TimeLimit { get; }

    public bool IsCode => Kind == "code";

    public bool IsMarkdown => Kind == "markdown";

    public bool IsToRun => IsCode && !HasTag(SkipExecution);

    /// <summary>Whether it marks an exercise, whose stub is in the cell before and whose solution is in the cell after.</summary>
    public bool MarksExercise => IsCode && Source.StartsWith("Exercise(", StringComparison.Ordinal);

    public bool MayFail => HasTag(RaisesException);

    public IEnumerable<JsonNode> Outputs => Json["outputs"]?.AsArray().OfType<JsonNode>() ?? [];

    /// <summary>The C# blocks inside the folded parts of a Markdown cell.</summary>
    public IEnumerable<string> Solutions => IsCode
        ? []
        : from part in Folded().Matches(Source)
          from block in CodeBlock().Matches(part.Value)
          select block.Groups[1].Value;

    /// <summary>Whether the cell has this Jupyter tag, such as <c>hide-input</c>.</summary>
    public bool HasTag(string tag) => _tags.Contains(tag);

    /// <summary>Removes the folded parts whose summary begins with "Solution".</summary>
    public void RemoveSolutions()
    {
        if (!IsMarkdown || !FoldedSolution().IsMatch(Source)) return;
        Source = FoldedSolution().Replace(Source, "").TrimEnd();
        Json["source"] = Notebook.Lines(Source);
    }

    private TimeSpan? ReadTimeLimit()
    {
        string? tag = _tags.LastOrDefault(tag => tag.StartsWith(TimeoutTag, StringComparison.Ordinal));
        if (tag is null) return null;
        bool isWhole = int.TryParse(tag[TimeoutTag.Length..], CultureInfo.InvariantCulture, out int seconds);
        return isWhole && seconds is >= 1 and <= LongestTimeout
            ? TimeSpan.FromSeconds(seconds)
            : throw new InvalidOperationException(
                $"Cell {Number} has the tag '{tag}'. Give whole seconds, as in timeout=30.");
    }

    [GeneratedRegex("<details.*?</details>", RegexOptions.Singleline)]
    private static partial Regex Folded();

    [GeneratedRegex(@"(?i)<details[^>]*>\s*<summary>\s*Solution.*?</details>\s*", RegexOptions.Singleline)]
    private static partial Regex FoldedSolution();

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex CodeBlock();
}
