using Bmmfa.Files;
using Bmmfa.Matroids;

namespace Bmmfa.Tests;

public class SavedStateTests : Sandbox
{
    private static readonly string Version1 = Repository.PathOf("tests", "data", "allocator-v1.json");
    private static readonly string Version2 = Repository.PathOf("tests", "data", "allocator-v2.json");
    private static readonly string Version3 = Repository.PathOf("tests", "data", "allocator-v3.json");

    public static TheoryData<int> Versions => [1, 2, 3];

    [Fact]
    public void Load_AtAnyMoment_ContinuesAsAnUnbrokenRun()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var options = new AllocatorOptions
            {
                Policy = (LivePolicy)(seed % 2),
                Horizon = seed % 4 == 0 ? null : 20,
                Seed = random.NextInt64(),
                Scale = new(-1, 7.5),
                Constraint = seed % 3 == 0 ? null : Small.Matroid(3, 4, random),
            };
            Allocator Start() => new(["Ann", "\"</script>\\", "李 😀"], ["a", "b", "=1+1", "d"], options);
            Allocator unbroken = Start(), resumed = Start();
            void Both(Action<Allocator> step)
            {
                step(unbroken);
                step(resumed);
                if (random.Next(8) > 0) return;
                resumed.Save(PathOf("state.json"));
                resumed = Allocator.Load(PathOf("state.json"), options.Constraint is Caps ? null : options.Constraint);
                Assert.Equal((unbroken.Rounds, unbroken.Total("Ann")), (resumed.Rounds, resumed.Total("Ann")));
                Assert.Equal(unbroken.Awaited, resumed.Awaited);
            }
            Both(allocator => allocator.AddPastRounds([new(1, "Ann", "a", 2), new(2, "Ann", "b", null)]));
            for (int t = 0; t < 25; t++)
            {
                Both(allocator => allocator.Allocate());
                Assert.Equal(unbroken.Awaited, resumed.Awaited);
                foreach (var (agent, item) in unbroken.Awaited.Where(_ => random.Next(6) > 0))
                {
                    double rating = (8.5 * random.NextDouble()) - 1;
                    Both(allocator => allocator.Report(agent, item, rating));
                }
                Both(allocator => allocator.EndRound());
                Assert.Equal(unbroken.Explain("b").Claims, resumed.Explain("b").Claims);
            }
        }
    }

    [Fact]
    public void Load_Version1_OpensWhole()
    {
        var allocator = Allocator.Load(Version1);
        Assert.Equal(["Ann", "Bo"], allocator.Agents);
        Assert.Equal((3, new Scale(1, 5), 42L, 12), (allocator.Rounds, allocator.Options.Scale, allocator.Options.Seed, allocator.Options.Horizon));
        Assert.Equal((2.25, 4.5, 0.25), (allocator.Total("Ann"), allocator.Estimate("Ann", "tent"), allocator.Total("Bo")));
        Assert.Equal([new("Bo", "kayak")], allocator.Awaited);
        Assert.False(allocator.Options.Constraint!.IsIndependent([new(1, 2)]));
    }

    [Fact]
    public void Load_Version2_OpensWhole_AndSavesTheSameBytes()
    {
        var allocator = Allocator.Load(Version2);
        Assert.Equal(["Ann", "Cy"], allocator.Agents);
        Assert.Equal(["tent", "bike", "drill"], allocator.Items);
        Assert.Equal((4, 8), (allocator.Rounds, allocator.Options.Memory));
        Assert.Equal((2.75, 1, 0.5), (allocator.Total("Ann"), allocator.Total("Bo"), allocator.Total("Cy")));
        Assert.Equal([new("Cy", "tent"), new("Ann", "bike")], allocator.Awaited);
        allocator.Save(PathOf("again.json"));
        Assert.Equal(File.ReadAllText(Version2), File.ReadAllText(PathOf("again.json")));
    }

    [Fact]
    public void Load_Version3_OpensWhole_AndSavesTheSameBytes()
    {
        var allocator = Allocator.Load(Version3);
        Assert.Equal([new("Vito", "oboe"), new("Wim", "tuba"), new("Xia", "harp")], allocator.Vetoes);
        Assert.Equal(2, allocator.Rounds);
        allocator.Save(PathOf("again.json"));
        Assert.Equal(File.ReadAllText(Version3), File.ReadAllText(PathOf("again.json")));
    }

    [Theory]
    [InlineData("[1,2,-1]", "[1,0,-1]", "kayak cannot go to Ann")]
    [InlineData("[1,2,-1]", "[2,2,-1]", "tent cannot go to Cy")]
    [InlineData("\"round\":2,\"item\":0", "\"round\":1,\"item\":0", "already rated")]
    [InlineData("[{\"event\":\"end\"}]", "[null]", "empty"), InlineData("[{\"event\":\"end\"}]", "null", "empty")]
    [InlineData("{\"event\":\"end\"}", "{}", "damaged")]
    public void Load_WithAnImpossibleEvent_SaysWhy(string before, string after, string words)
    {
        string path = Write(File.ReadAllText(Version2).Replace(before, after), "state.json");
        Assert.Contains(words, Assert.Throws<InvalidDataException>(() => Allocator.Load(path)).Message);
    }

    [Fact]
    public void Explain_OfARoundThatThisPolicyWouldNotChoose_SaysSo()
    {
        string path = Write(File.ReadAllText(Version2).Replace("[2,-1,0,0]", "[-1,-1,-1,0]"), "state.json");
        Assert.Contains("Another release decided", Allocator.Load(path).Explain("drill").Reason);
    }

    [Theory, MemberData(nameof(Versions))]
    public void Load_TruncatedAnywhere_IsRefusedByName(int version)
    {
        string text = File.ReadAllText(Fixture(version)).TrimEnd();
        for (int length = 0; length < text.Length; length++)
            Assert.Contains("cut.json cannot be resumed. It is truncated", Assert.Throws<InvalidDataException>(() => Allocator.Load(Write(text[..length], "cut.json"))).Message);
    }

    [Theory, MemberData(nameof(Versions))]
    public void Load_WithAnyCharacterChanged_OpensOrIsRefusedCleanly(int version)
    {
        var random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++)
        {
            char[] text = [.. File.ReadAllText(Fixture(version))];
            text[random.Next(text.Length)] = "0179-e\"[{,x "[random.Next(12)];
            var error = Record.Exception(() => Allocator.Load(Write(new string(text), "bent.json")).Allocate());
            if (error is null) continue;
            Assert.Contains("bent.json", Assert.IsType<InvalidDataException>(error).Message);
            refused++;
        }
        Assert.InRange(refused, 1000, 1499);
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":4", "format version 4")]
    [InlineData("bmmfa-allocator", "other", "not a saved allocator")]
    [InlineData("\"external\":false", "\"external\":true", "pass the same one"), InlineData("[5,2,", "[9,2,", "impossible rating 9")]
    public void Load_Unusable_SaysWhy(string before, string after, string words) =>
        Assert.Contains(words, Assert.Throws<InvalidDataException>(() => Allocator.Load(Write(File.ReadAllText(Version1).Replace(before, after), "state.json"))).Message);

    [Fact]
    public void Write_ThatFails_LeavesTheOldFileAndNoDraft()
    {
        string path = Write("old", "state.json");
        var error = Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        }));
        Assert.Contains("state.json could not be written", error.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(Folder))));
    }

    private static string Fixture(int version) => Repository.PathOf("tests", "data", $"allocator-v{version}.json");
}
