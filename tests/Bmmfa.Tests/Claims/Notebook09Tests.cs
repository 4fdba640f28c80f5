namespace Bmmfa.Tests;

/// <summary>What notebook 09 says in prose, or shows without a check.</summary>
public class Notebook09Tests
{
    [Fact]
    public void TheLockIn_IsMostlyExplainedByOnePair()
    {
        var instance = new Scenario(random => Families.Uniform(5, 20, random), 10_000)
            .InstanceOf(seed: 1, replication: 254).Under(Matroid.ItemsPerAgent(3));
        Episode Run(Policy policy) => Episode.Start(instance, policy, 10_000, seed: 1, replication: 254).Play(10_000);
        var ours = Run(Policies.Recommended);
        double best = 10_000 * Optimum.Of(instance).PStar;
        double withoutPair = 10_000 * Optimum.Of(instance.Under(instance.Constraint!.Without([new Pair(1, 13)]))).PStar;

        Assert.Equal(3, ours.Count(1, 13));
        Assert.InRange((best - withoutPair) / (best - ours.Welfare), 0.75, 1);
        Assert.True(Run(Policies.Paper()).Welfare > ours.Welfare);
    }
}
