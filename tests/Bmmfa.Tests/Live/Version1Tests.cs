using System.Text.Json;

namespace Bmmfa.Tests;

/// <summary>Files that release 1.0.0 saved, against what that release answered when it loaded them.</summary>
public class Version1Tests : Sandbox
{
    private static readonly JsonElement[] Answers =
        JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(Fixture("answers")))!;

    public static TheoryData<string> Names => [.. Answers.Select(answer => answer.GetProperty("name").GetString()!)];

    [Theory, MemberData(nameof(Names))]
    public void Load_AnswersAsTheReleaseDid_AlsoOnceSavedAsVersion2(string name)
    {
        var expected = Answers.Single(answer => answer.GetProperty("name").GetString() == name);
        var constraint = name == "external" ? Matroid.FromOracle(pairs => pairs.Count <= 2) : null;
        Allocator.Load(Fixture(name), constraint).Save(PathOf("upgraded.json"));
        foreach (string path in (string[])[Fixture(name), PathOf("upgraded.json")])
        {
            var allocator = Allocator.Load(path, constraint);
            AssertSameRecord(expected, allocator);
            AssertSameExplanations(expected.GetProperty("explanations"), allocator);
            allocator.Allocate();
            Assert.Equal(expected.Whole("roundsAfterAllocate"), allocator.Rounds);
            AssertSameNextRounds(expected.GetProperty("next"), allocator);
        }
    }

    [Fact]
    public void Load_ThenALateRatingAndUndo_WorkOnTheOldRounds()
    {
        var allocator = Allocator.Load(Fixture("missing-ratings"));
        double total = allocator.Total("Bo");
        allocator.Report(1, "Bo", "bike", 5);
        Assert.Equal(total + 1, allocator.Total("Bo"));
        Assert.Equal("the rating of bike in round 1", allocator.Undo());
        Assert.Equal("the end of round 15", allocator.Undo());
        Assert.Equal(total, allocator.Total("Bo"));
        Assert.NotEmpty(allocator.Awaited);
    }

    private static string Fixture(string name) => Repository.PathOf("tests", "data", "allocator-v1", name + ".json");

    private static T Read<T>(JsonElement element, string name) =>
        element.GetProperty(name).Deserialize<T>(JsonSerializerOptions.Web)!;

    private static void AssertSameRecord(JsonElement expected, Allocator allocator)
    {
        var pairs = allocator.Agents.SelectMany(agent => allocator.Items.Select(item => (agent, item))).ToList();
        Assert.Equal(expected.Whole("rounds"), allocator.Rounds);
        Assert.Equal(Read<Assignment[]>(expected, "awaited"), allocator.Awaited);
        Assert.Equal(Read<double[]>(expected, "totals"), allocator.Agents.Select(allocator.Total));
        Assert.Equal(Read<int[]>(expected, "counts"), pairs.Select(pair => allocator.Count(pair.agent, pair.item)));
        Assert.Equal(Read<double?[]>(expected, "estimates"),
            pairs.Select(pair => allocator.Estimate(pair.agent, pair.item)));
    }

    private static void AssertSameExplanations(JsonElement expected, Allocator allocator)
    {
        if (expected.ValueKind == JsonValueKind.Null)
        {
            Assert.Throws<InvalidOperationException>(() => allocator.Explain("tent"));
            return;
        }
        foreach (var (item, released) in allocator.Items.Zip(expected.EnumerateArray()))
        {
            var why = allocator.Explain(item);
            Assert.Equal(Read<string?>(released, "owner"), why.Owner);

            // That release counted a vetoed agent as a contender. The scores are still the same.
            var vetoed = why.Claims.Where(claim => claim.IsVetoed).Select(claim => claim.Agent).ToList();
            if (vetoed.Count == 0) Assert.Equal(Read<string>(released, "reason"), why.Reason);
            else Assert.StartsWith($"{vetoed[0]} had vetoed it.", why.Reason);
            var claims = Read<Claim[]>(released, "claims").OrderBy(claim => vetoed.Contains(claim.Agent));
            Assert.Equal(claims, why.Claims, (a, b) =>
                a.Agent == b.Agent && Math.Abs(a.Weight - b.Weight) < 1e-12 && Math.Abs(a.Index - b.Index) < 1e-12);
        }
    }

    // These are recorded for Algorithm 1 alone, whose allocations never change.
    private static void AssertSameNextRounds(JsonElement expected, Allocator allocator)
    {
        foreach (var (t, round) in expected.EnumerateArray().Index())
        {
            Assert.Equal(round.GetString(), string.Join(' ', allocator.Allocate().Select(a => $"{a.Agent}:{a.Item}")));
            foreach (var (agent, item) in allocator.Awaited)
                allocator.Report(agent, item, 1 + ((t + (agent.Length * item.Length)) % 5));
        }
    }
}
