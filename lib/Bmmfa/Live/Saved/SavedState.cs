using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Bmmfa.Files;
using Bmmfa.Live.History;
using Bmmfa.Model;

namespace Bmmfa.Live.Saved;

/// <summary>
/// An allocator's file, as docs/saved-state.md describes it: the settings and the history, but none of the policy's
/// inner state. So the format need not change when a policy does.
/// </summary>
internal sealed record SavedState(
    string Format,
    int Version,
    IReadOnlyList<string> Agents,
    IReadOnlyList<string> Items,
    LivePolicy Policy,
    int? Horizon,
    int? Memory,
    long Seed,
    double ScaleLow,
    double ScaleHigh,
    SavedConstraint? Constraint,
    IReadOnlyList<LiveEvent[]> Steps)
{
    private const string Name = "bmmfa-allocator";
    private const int Newest = 3;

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

    public static void Write(string path, AllocatorHistory history, bool holdsLock = false)
    {
        var options = history.Options;

        // Version 3 adds only these events. Without them a season stays readable by the releases that know version 2.
        int version = history.Steps.Any(step => step.Any(happened => happened is VetoAdded or VetoLifted)) ? 3 : 2;
        var state = new SavedState(
            Name, version, history.FirstAgents, history.FirstItems, options.Policy, options.Horizon, options.Memory,
            options.Seed, options.Scale.Low, options.Scale.High, SavedConstraint.Of(options.Constraint), history.Steps);
        AtomicFile.Write(path, state.WriteTo, holdsLock);
    }

    /// <summary>Reads a file of any version. Whatever is wrong with it is reported under the file's name.</summary>
    public static AllocatorHistory Read(string path, Matroid? constraint)
    {
        try
        {
            byte[] text = Encoding.UTF8.GetBytes(TextFile.Decode(AtomicFile.Read(path)));
            var state = VersionOf(text) == 1
                ? JsonSerializer.Deserialize<SavedVersion1>(text, Json)!.Upgraded()
                : JsonSerializer.Deserialize<SavedState>(text, Json)!;
            return state.ToHistory(constraint);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new InvalidDataException(
                $"{path} cannot be resumed. It is truncated or damaged: {error.Message}", error);
        }
        catch (ArgumentException error) when (File.Exists(path))
        {
            throw new InvalidDataException($"{path} cannot be resumed. {error.Message}", error);
        }
    }

    private static int VersionOf(byte[] text)
    {
        Require.That(text.AsSpan().TrimStart(" \t\r\n"u8) is [] or [(byte)'{', ..],
            $"It is not a saved allocator, which is a JSON object.");
        var (format, given) = JsonSerializer.Deserialize<Heading>(text, JsonSerializerOptions.Web)!;
        Require.That(format.ToString() == Name,
            $"It is not a saved allocator, which has \"format\": \"{Name}\".");
        int version = given.ValueKind == JsonValueKind.Number && given.TryGetInt32(out int number) ? number : 0;
        Require.That(version >= 1, $"It has no valid \"version\".");
        Require.That(version <= Newest,
            $"It has format version {version}, and this release reads up to {Newest}. Update Bmmfa to open it.");
        return version;
    }

    private void WriteTo(Stream stream)
    {
        JsonSerializer.Serialize(stream, this, Json);
        stream.WriteByte((byte)'\n');
    }

    private AllocatorHistory ToHistory(Matroid? given)
    {
        bool external = Constraint is { External: true };
        Require.That(!external || given is not null,
            $"Its constraint is a matroid that a file cannot hold: pass the same one to Load.");
        Require.That(external || given is null, $"It holds its own constraint or none: pass no constraint to Load.");

        var history = new AllocatorHistory(Agents, Items, new AllocatorOptions
        {
            Policy = Policy,
            Horizon = Horizon,
            Memory = Memory,
            Seed = Seed,
            Scale = new Scale(ScaleLow, ScaleHigh),
            Constraint = given ?? Constraint?.ToCaps(),
        });
        foreach (var step in Steps)
        {
            StoppableWork.ThrowIfStopped();
            history.Add(step);
        }
        return history;
    }

    /// <summary>What a file of any version says of itself.</summary>
    private sealed record Heading(JsonElement Format, JsonElement Version);
}
