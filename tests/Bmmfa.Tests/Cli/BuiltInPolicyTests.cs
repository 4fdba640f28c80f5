using Bmmfa.Cli.Commands;
using Bmmfa.Notebooks.Figures.Layout;

namespace Bmmfa.Tests;

public class BuiltInPolicyTests : Sandbox
{
    private const string Table = "agent,tent,kayak,bike\nAnn,0.9,0.5,0.2\nBo,0.7,0.8,0.1\n";

    [Theory]
    [InlineData("rota"), InlineData("thompson"), InlineData("ucb-lp"), InlineData("proved")]
    public async Task Simulate_ARival_GivesTheLibrarysResult(string name)
    {
        Policy[] rivals = [Policies.Rota(), Policies.Thompson(), Baselines.UcbLp(), Policies.Proved()];
        string[] args = ["simulate", Write(Table), "--policy", name, "--horizon", "40", "--items-per-agent", "1", "--json"];
        var json = (await ToolRun.In(Folder, args)).Exits(0).Json;

        var instance = RatingsFile.Read(PathOf("table.csv")).Under(Matroid.ItemsPerAgent(1));
        var expected = new Simulation().Run(instance, rivals.Single(rival => rival.Name == name), 40);
        Assert.Equal(name, json.GetProperty("policy").GetString());
        Assert.Equal(expected.Shortfall.Mean, json.GetProperty("shortfall").Number("mean"));
    }

    [Fact]
    public void EveryPolicy_PlaysUnderAConstraint_HasItsOwnStyle_AndIsInTheManual()
    {
        var instance = Instance.Constant([[1, 0.5, 0.5], [0.5, 1, 0.5]]).Under(Matroid.ItemsPerAgent(1));
        string manual = File.ReadAllText(Repository.PathOf("docs", "solve-and-simulate.md"));
        Assert.All(BuiltInPolicy.All, one =>
        {
            Assert.InRange(Episode.Start(instance, one.Policy, 40, seed: 1).Play(40).Welfare, 15, 40);
            Assert.Contains(one.Policy.Name, Palette.OfPolicy);
            Assert.Contains($"`{one.Name}`", manual);
        });
    }

    [Fact]
    public async Task TheHelpAndTheError_NameEveryPolicy()
    {
        string help = (await ToolRun.In(Folder, "simulate", "--help")).Exits(0).Out;
        string error = (await ToolRun.In(Folder, "simulate", Write(Table), "--policy", "best")).Exits(2).Error;
        Assert.All(BuiltInPolicy.All, policy => Assert.Contains($"{policy.Name}: {policy.Description}", help));
        Assert.All(BuiltInPolicy.All, policy => Assert.Contains(policy.Name, error));
    }

    [Theory]
    [InlineData("paper", "Algorithm 1"), InlineData("recommended", "recommended"), InlineData("ANYTIME", "anytime")]
    [InlineData("uniform", "uniform"), InlineData("round-robin", "round robin"), InlineData("best-fixed", "best fixed")]
    [InlineData("utilitarian-ucb", "utilitarian UCB"), InlineData("explore-then-commit", "explore then commit")]
    [InlineData("head-start", "head start"), InlineData("poorest-first", "poorest first")]
    [InlineData("optimal-plan", "optimal plan"), InlineData("full-information", "full information")]
    public void AName_MeansItsPolicy(string name, string label) =>
        Assert.Equal(label, BuiltInPolicy.Named(name).Policy.Name);
}
