namespace Bmmfa.Tests;

public class RecommendedTests
{
    [Fact]
    public void Shortfall_IsASixthOfAlgorithm1s()
    {
        double[] ratios = [.. Repository.InstanceNames.Select(name => Ratio(new Scenario(Repository.Instance(name), 10_000), Policies.Recommended, 256))];
        Assert.Equal(8, ratios.Length);
        Assert.All(ratios, ratio => Assert.True(ratio >= 2, $"ratio {ratio}"));
        Assert.True(Math.Exp(ratios.Average(Math.Log)) >= 6);
    }

    [Fact]
    public void BothForms_WinOnFreshInstances_AndUnderCaps()
    {
        Func<Random, Instance>[] families =
        [
            random => Families.Picky(3, 7, random), random => Families.Sparse(4, 9, random), random => Families.Uniform(7, 2, random),
            random => Families.Correlated(4, 10, random).Under(Matroid.ItemsPerAgent(2)),
        ];
        foreach (var family in families)
            foreach (var policy in (Policy[])[Policies.Recommended, Policies.Anytime])
                Assert.True(Ratio(new Scenario(family, 2000), policy, 32) > 1.5);
    }

    [Fact]
    public void Anytime_IgnoresTheHorizon()
    {
        var instance = Families.Uniform(3, 5, new Random(1));
        double Welfare(Policy policy, int horizon) => Episode.Start(instance, policy, horizon, seed: 1).Play(300).SurrogateWelfare;
        Assert.Equal(Welfare(Policies.Anytime, 300), Welfare(Policies.Anytime, 1_000_000));
        Assert.NotEqual(Welfare(Policies.Recommended, 300), Welfare(Policies.Recommended, 1_000_000));
    }

    [Fact]
    public void FirstRound_GivesEveryoneSomething()
    {
        var owners = Episode.Start(Families.Uniform(4, 8, new Random(1)), Policies.Anytime, 10, seed: 1).Play().Owners;
        Assert.Equal([2, 2, 2, 2], owners.CountBy(owner => owner).Select(count => count.Value));
    }

    private static double Ratio(Scenario scenario, Policy policy, int replications)
    {
        var race = new Simulation { Replications = replications }.Race(scenario, Policies.Paper(), policy);
        return race[0].Shortfall.Mean / race[1].Shortfall.Mean;
    }
}
