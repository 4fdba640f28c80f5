using Bmmfa.Numerics;

namespace Bmmfa.Tests;

public class PoorestFirstTests
{
    [Fact]
    public void WithOneItem_TheTotalsDifferByAtMostOne()
    {
        var episode = Episode.Start(Families.Uniform(5, 1, new Random(1)), Policies.PoorestFirst, 2000, seed: 1);
        while (episode.Play().Rounds < 2000)
            Assert.InRange(Enumerable.Range(0, 5).Max(episode.Utility) - episode.Welfare, 0, 1);
    }

    [Fact]
    public void AmongEquals_ARoundIsSpreadEvenly()
    {
        var episode = Episode.Start(Instance.Constant(Matrix.Of(4, 8, (_, _) => 0.7)), Policies.PoorestFirst, 20, seed: 1);
        while (episode.Rounds < 20)
            Assert.Equal([2, 2, 2, 2], episode.Play().Owners.CountBy(owner => owner).Select(count => count.Value));
    }

    [Fact]
    public void ItBalances_AndLearnsNoTastes()
    {
        // A blind split by 1 to 2 gives both 1/3 a round, and the right split gives Bo 1/2.
        var episode = Episode.Start(Instance.Bernoulli([[1, 0], [0, 0.5]]), Policies.PoorestFirst, 9000, seed: 1).Play(9000);
        Assert.Equal(episode.Utility(0), episode.Utility(1), 3.0);
        Assert.InRange(episode.Welfare / 9000, 0.3, 0.4);
    }

    [Fact]
    public void UnderAnyMatroid_ItHandsOutAsManyItemsAsCanBe()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 100; trial++)
        {
            var (n, m) = (random.Next(1, 4), random.Next(1, 5));
            var instance = Families.Uniform(n, m, random).Under(Small.Matroid(n, m, random));
            int most = Small.Allocations(n, m, instance.Constraint).Max(owners => Small.Pairs(owners).Length);
            var episode = Episode.Start(instance, Policies.PoorestFirst, 10, seed: 1);
            while (episode.Rounds < 10) Assert.Equal(most, Small.Pairs(episode.Play().Owners).Length);
        }
    }
}
