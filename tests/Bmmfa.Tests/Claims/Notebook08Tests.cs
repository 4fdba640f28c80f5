namespace Bmmfa.Tests;

/// <summary>What notebook 08 states about the game, and does not check in a cell.</summary>
public class Notebook08Tests
{
    private const int Horizon = 100_000;

    private static readonly Instance Club =
        Instance.Bernoulli(new[,] { { 0.9, 0.6, 0.3, 0.7 }, { 0.8, 0.5, 0.7, 0.2 }, { 0.3, 0.4, 0.2, 0.5 } });

    [Fact]
    public void EachPlayersRegret_IsWithinItsBound_AndAFrozenCriticsIsNot()
    {
        int n = Club.Agents, m = Club.Items;
        var proved = Algorithm1Options.Proved(Club.Problem(Horizon));
        double epsilon = proved.EpsilonFor(Club.Problem(Horizon));
        IEnumerable<double> Optimism(Audit audit) =>
            Enumerable.Range(0, n).Select(i => audit.Algorithm.U(i) - audit.LaterExpectedUtility(i));
        double CriticsBound(Audit audit) =>
            m + (epsilon * m * Horizon) + (m / epsilon * Math.Log(n)) + Optimism(audit).Max();

        var run = new Audit(Club, Horizon, seed: 1, options: proved).Play(Horizon);
        var frozen = new Audit(Club, Horizon, seed: 1, options: proved with { Epsilon = 1e-12 }).Play(Horizon);

        Assert.True(run.IsClean);
        Assert.True(run.MaxPlayerRegret <= m + Optimism(run).Sum());
        Assert.True(run.MinPlayerRegret <= CriticsBound(run));
        Assert.True(frozen.MinPlayerRegret > CriticsBound(frozen));
    }

    [Fact]
    public void ASharedItem_KeepsChangingHands_InTheBestShares()
    {
        const int Tent = 0, Late = 1000;
        var optimum = Optimum.Of(Club);
        var episode = Episode.Start(Club, Policies.Paper(), Horizon, seed: 1).Play(Horizon - Late);

        int[] holders = [.. Enumerable.Range(0, Late).Select(_ => episode.Play().Owners[Tent])];

        for (int i = 0; i < Club.Agents; i++)
            Assert.Equal(optimum.Share(i, Tent), holders.Count(holder => holder == i) / (double)Late, 0.1);
    }
}
