using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Bmmfa;

/// <summary>
/// An allocator's file, as docs/file-formats.md describes it: the settings and every round, but none of the policy's inner state.
/// Loading replays the rounds, so the format need not change when a policy does.
/// </summary>
internal sealed record SavedState(
    string Format, int Version, IReadOnlyList<string> Agents, IReadOnlyList<string> Items, LivePolicy Policy, int? Horizon, long Seed,
    double ScaleLow, double ScaleHigh, SavedConstraint? Constraint, RoundStatus LastRound, IReadOnlyList<SavedRound> Rounds)
{
    private const string Name = "bmmfa-allocator";
    private const int Newest = 1;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        AllowDuplicateProperties = false,
    };

    public static SavedState Of(Allocator allocator, IReadOnlyList<SavedRound> rounds, RoundStatus lastRound)
    {
        var options = allocator.Options;
        return new(Name, Newest, allocator.Agents, allocator.Items, options.Policy, options.Horizon, options.Seed,
            options.Scale.Low, options.Scale.High, SavedConstraint.Of(options.Constraint), lastRound, rounds);
    }

    /// <summary>Reads a file and hands it to <paramref name="restore"/>. Whatever is wrong with it is reported under the file's name.</summary>
    public static Allocator Read(string path, Func<SavedState, Allocator> restore)
    {
        try
        {
            using var document = JsonDocument.Parse(TextFile.Decode(File.ReadAllBytes(path)));
            var root = document.RootElement;
            Require.That(root.ValueKind == JsonValueKind.Object && root.TryGetProperty("format", out var format) && format.ToString() == Name,
                $"It is not a saved allocator, which has \"format\": \"{Name}\".");
            int version = root.TryGetProperty("version", out var given) && given.ValueKind == JsonValueKind.Number && given.TryGetInt32(out int number) ? number : 0;
            Require.That(version >= 1, $"It has no valid \"version\".");
            Require.That(version <= Newest, $"It has format version {version}, and this release reads up to version {Newest}. Update Bmmfa to open it.");
            var state = root.Deserialize<SavedState>(Json)!;
            Require.That(state.Rounds.All(round => round is not null), $"One of its rounds is null.");
            return restore(state);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"{path} cannot be resumed. It is truncated or damaged: {error.Message}", error);
        }
        catch (ArgumentException error) when (File.Exists(path))
        {
            throw new InvalidDataException($"{path} cannot be resumed. {error.Message}", error);
        }
    }

    public void Write(string path) => AtomicFile.Write(path, stream =>
    {
        JsonSerializer.Serialize(stream, this, Json);
        stream.WriteByte((byte)'\n');
    });

    public AllocatorOptions Options(Matroid? given)
    {
        bool external = Constraint is { External: true };
        Require.That(!external || given is not null, $"Its constraint is a matroid that a file cannot hold: pass the same one to Load.");
        Require.That(external || given is null, $"It holds its own constraint or none: pass no constraint to Load.");
        return new() { Policy = Policy, Horizon = Horizon, Seed = Seed, Scale = new(ScaleLow, ScaleHigh), Constraint = given ?? Constraint?.ToCaps() };
    }
}

/// <summary>Whether the last round still takes ratings, was decided here and has ended, or came from a log.</summary>
internal enum RoundStatus { Open, Ended, Logged }

/// <summary>Each item's agent (−1 for nobody) and its rating (null if none has arrived).</summary>
internal sealed record SavedRound(int[] Owners, double?[] Ratings)
{
    public static SavedRound Empty(int items) => new([.. Enumerable.Repeat(Problem.Nobody, items)], new double?[items]);

    public void RequireFits(int number, Problem problem, Scale scale)
    {
        Require.That(Owners.Length == problem.Items && Ratings.Length == problem.Items, $"Round {number} does not have {problem.Items} owners and ratings.");
        foreach (var (e, owner) in Owners.Index())
        {
            Require.That(owner >= Problem.Nobody && owner < problem.Agents, $"In round {number}, item {e} goes to agent {owner}, who does not exist.");
            Require.That(Ratings[e] is not { } rating || (owner != Problem.Nobody && scale.Contains(rating)), $"In round {number}, item {e} has the impossible rating {Ratings[e]}.");
        }
    }
}

/// <summary>Caps and forbidden pairs, or a mark that the constraint is one that the caller must supply.</summary>
internal sealed record SavedConstraint(bool External, int[]? Categories, int[]? CategoryCaps, int[]? AgentCaps, Pair[] Forbidden)
{
    public static SavedConstraint? Of(Matroid? constraint) => constraint switch
    {
        null => null,
        Caps caps => new(false, caps.Categories, caps.CategoryCaps, caps.AgentCaps, caps.Forbidden),
        _ => new(true, null, null, null, []),
    };

    public Caps ToCaps() => new(Categories, CategoryCaps, AgentCaps, Forbidden);
}
