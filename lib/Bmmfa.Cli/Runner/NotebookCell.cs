using System.Globalization;
using System.Text.Json.Nodes;

namespace Bmmfa.Cli.Runner;

/// <summary>A cell, numbered from 1 among all the notebook's cells.</summary>
internal sealed class NotebookCell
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

    /// <summary>Whether it marks an exercise, with the stub in the cell before and the solution in the next.</summary>
    public bool MarksExercise => Markings.Any() && !Source.Contains($"new {nameof(NotImplementedException)}");

    /// <summary>Its statements that call <c>Exercise</c>.</summary>
    public IEnumerable<CodePart> Markings =>
        Source.Contains(CodePart.Marker) ? Parts.Where(part => part.Exercise is not null) : [];

    /// <summary>The declarations and statements of its C#.</summary>
    public List<CodePart> Parts =>
        field ??= IsCode && Language == CourseKernel.CSharp ? CodePart.Split(Source, Number) : [];

    public bool MayFail => HasTag(RaisesException);

    public IEnumerable<JsonNode> Outputs => Json["outputs"]?.AsArray().OfType<JsonNode>() ?? [];

    /// <summary>The C# blocks inside the folded parts of a Markdown cell.</summary>
    public IEnumerable<string> Solutions => IsCode ? [] : Folds.CodeIn(Source);

    /// <summary>Whether the cell has this Jupyter tag, such as <c>hide-input</c>.</summary>
    public bool HasTag(string tag) => _tags.Contains(tag);

    /// <summary>Replaces the text, and drops the pasted pictures that it no longer shows.</summary>
    public void Rewrite(string source)
    {
        Source = source;
        Json["source"] = Notebook.Lines(source);
        if (Json["attachments"] is not JsonObject pictures) return;
        string text = Uri.UnescapeDataString(source);
        var unused = pictures.Select(picture => picture.Key).Where(name => !text.Contains($"attachment:{name}"));
        foreach (string name in unused.ToList()) pictures.Remove(name);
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
}
