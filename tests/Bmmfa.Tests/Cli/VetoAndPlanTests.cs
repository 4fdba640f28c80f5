using System.Text.Json;
using Bmmfa.Experiments.Optima;

namespace Bmmfa.Tests;

public class VetoAndPlanTests : SeasonSandbox
{
    private static readonly string[] Bids = [Case("veto-allocated"), "--levels", "maybe,yes", "--never", "conflict"];

    [Fact]
    public async Task Solve_LeavesAnItemThatNobodyMayHave_Unplaced()
    {
        Assert.Contains("Unplaced items, which nobody may have: P2.", (await Run(["solve", .. Bids])).Exits(0).Out);
        var json = (await Run(["solve", .. Bids, "--json"])).Exits(0).Json;
        Assert.Equal(1, json.Number("pStar"), 1e-9);
        Assert.Equal([[1, 0, 0], [0, 0, 1]], json.GetProperty("shares").Deserialize<double[][]>());
        Assert.Equal(["P2"], Names(json, "unplacedItems"));
        Assert.Empty(Names(json, "worthlessItems"));
    }

    [Theory]
    [InlineData("solve"), InlineData("simulate")]
    public async Task WorthlessItems_AndAgentsWhoMayHaveNothing_AreNamed(string command)
    {
        string table = Write("name,tent,kayak,bike\nIda,5,1,x\nJon,3,1,4\nKit,x,x,x\n");
        string[] args = [command, table, "--scale", "1:5", "--never", "x", "--horizon", "10"];
        string report = (await Run(args)).Exits(0).Out;
        Assert.Contains("Worth nothing to anyone: kayak.", report);
        Assert.Contains("Agents who may have nothing: Kit.", report);
        var json = (await Run([.. args, "--json"])).Json;
        Assert.Equal(["kayak"], Names(json, "worthlessItems"));
        Assert.Equal(["Kit"], Names(json, "excludedAgents"));
    }

    [Theory]
    [InlineData(null), InlineData(1)]
    public async Task Simulate_RunsUnderTheVetoes_AndTheCap(int? cap)
    {
        string table = Write("name,tent,kayak,bike\nIda,0.9,0.6,x\nJon,x,0.7,0.4\n");
        string[] args = ["simulate", table, "--never", "x", "--horizon", "50", "--policy", "uniform", "--json"];
        var json = (await Run([.. args, .. cap is null ? [] : (string[])["--items-per-agent", "1"]])).Exits(0).Json;
        var instance = Instance.Bernoulli(new[,] { { 0.9, 0.6, 0 }, { 0, 0.7, 0.4 } })
            .Under(Matroid.ItemsPerAgent(cap ?? 3).Without([new(0, 2), new(1, 0)]));
        var expected = new Simulation().Run(instance, Policies.Uniform, 50);
        Assert.Equal(expected[Quantity.Welfare].Mean, json.GetProperty("welfare").Number("mean"));
    }

    [Fact]
    public async Task Solve_WritesThePlan_WithTheTurnsInRotation()
    {
        string[] args = ["solve", Write("name,van\n=Ida,1\n007,1\nKit,1\n"), "--out", PathOf("plan.csv")];
        Assert.Contains("add --horizon", (await Run(args)).Exits(2).Error);
        Assert.Contains("at most 1,048,575 rounds", (await Run([.. args, "--horizon", "2e6"])).Exits(2).Error);
        (await Run([.. args, "--horizon", "12"])).Exits(0);
        string[] lines = File.ReadAllLines(PathOf("plan.csv"));
        Assert.Equal("round,agent,item", lines[0]);
        Assert.Equal(Enumerable.Range(1, 12).Select(t => $"{t}"), lines[1..].Select(line => line.Split(',')[0]));
        foreach (string[] cycle in lines[1..].Chunk(3))
            Assert.Equal(["'007", "'=Ida", "Kit"], cycle.Select(line => line.Split(',')[1]).Order(StringComparer.Ordinal));
        Assert.Contains("already exists", (await Run([.. args, "--horizon", "6"])).Exits(2).Error);
    }

    [Fact]
    public async Task Solve_BesideAnAgentWhoMayHaveNothing_GivesTheOthersOneTurnEach()
    {
        string table = CaseTests.PathOf("plan-skips.csv"), plan = PathOf("plan.csv");
        (await Run(["solve", table, "--scale", "1:5", "--never", "x", "--horizon", "4", "--out", plan])).Exits(0);
        var agents = File.ReadLines(plan).Skip(1).Select(line => line.Split(',')[1]);
        Assert.Equal("ABCDEFGHIJKL".Select(letter => $"p{letter}"), agents.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task LiveStart_LeavesOutAnIgnoredRow()
    {
        string[] table = [CaseTests.PathOf("tally-row.csv"), "--levels", "no,yes", "--ignore-row", "Tally"];
        (await Run(["live", "start", PathOf("a.json"), "--from", .. table])).Exits(0);
        Assert.Contains("Wim", File.ReadAllText(PathOf("a.json")));
        Assert.DoesNotContain("Tally", File.ReadAllText(PathOf("a.json")));
    }

    [Fact]
    public void Timetable_SharesWhatTheWorstOffCannotUse_Fairly()
    {
        var instance = Instance.Constant(new[,] { { 0.1, 0, 0 }, { 0.5, 1, 1 }, { 0.5, 0.9, 0.9 } });
        var turns = Timetable.Of(instance, Plan.Optimal(instance, 19)).SelectMany(pairs => pairs).CountBy(pair => pair.Agent);
        Assert.Equal([19, 18, 20], turns.OrderBy(agent => agent.Key).Select(agent => agent.Value));
    }

    [Fact]
    public void Timetable_IsFeasible_WorthThePlan_AndEven()
    {
        for (int seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            var (n, m, horizon) = (random.Next(1, 9), random.Next(1, 9), random.Next(1, 40));
            var all = Enumerable.Range(0, n * m).Select(k => new Pair(k / m, k % m));
            var constraint = Matroid.ItemsPerAgent(random.Next(1, 5)).Without(all.Where(_ => random.Next(5) == 0).ToList());
            var instance = Families.Uniform(n, m, random).Under(seed % 3 == 0 ? null : constraint);
            var plan = Plan.Optimal(instance, horizon, TimeSpan.Zero);
            var rounds = Timetable.Of(instance, plan).ToList();

            Assert.Equal(horizon, rounds.Count);
            Assert.All(rounds, pairs => Assert.Distinct(pairs.Select(pair => pair.Item)));
            Assert.All(rounds, pairs => Assert.True(instance.Constraint?.IsIndependent(pairs) != false));
            for (int i = 0; i < n; i++)
            {
                var own = rounds.ConvertAll(pairs => Array.FindAll(pairs, pair => pair.Agent == i));
                double total = own.SelectMany(pairs => pairs).Sum(pair => instance.Mean(i, pair.Item));
                Assert.True(total >= plan.OptMu.Lower - 1e-9);
                Assert.InRange(own.Max(pairs => pairs.Length) - own.Min(pairs => pairs.Length), 0, 1);
                AssertEven(own.ConvertAll(pairs => pairs.Length));
                for (int e = 0; e < m; e++) AssertEven(own.ConvertAll(pairs => pairs.Count(pair => pair.Item == e)));
            }
        }
    }

    // After every round, the turns so far are within two of their even share.
    private static void AssertEven(List<int> turns)
    {
        for (int t = 1; t <= turns.Count; t++) Assert.InRange(turns.Take(t).Sum() - (t * turns.Average()), -2, 2);
    }

    private static string[] Names(JsonElement json, string field) => json.GetProperty(field).Deserialize<string[]>()!;
}
