using Bmmfa.Algorithms;
using Bmmfa.Numerics;
using MathNet.Numerics.Distributions;

namespace Bmmfa.Tests;

public class RivalTests
{
    private static readonly Policy[] Rivals =
        [Policies.Rota(), Policies.Thompson(), Policies.Proved(), Baselines.UcbLp(), Policies.HeadStart];

    private static IEnumerable<(int Agents, int Items)> Shapes =>
        from n in Enumerable.Range(1, 24) from m in Enumerable.Range(1, 26) select (n, m);

    [Fact]
    public void Rota_NobodyWaitsLongerThanTheyMust_OrIsTwoTurnsAhead()
    {
        foreach (var (n, m) in Shapes)
        {
            var (turns, lastServed) = (new int[n], new int[n]);
            int longestWait = 0;
            foreach (var (t, owners) in Rounds(Halves(n, m), Policies.Rota(), 3 * n).Index())
            {
                foreach (int owner in owners) (turns[owner], lastServed[owner]) = (turns[owner] + 1, t + 1);
                longestWait = Math.Max(longestWait, t + 1 - lastServed.Min());
                Assert.InRange(turns.Max() - turns.Min(), 0, 1);
            }

            // It takes ⌈n/m⌉ rounds to serve everyone, so no policy does better.
            Assert.Equal(Math.Ceiling((double)n / m) - 1, longestWait);
        }
    }

    [Fact]
    public void Rota_InAnyNRounds_EveryoneHasEveryItemOnce()
    {
        foreach (var (n, m) in Shapes)
        {
            int[][] rounds = Rounds(Halves(n, m), Policies.Rota(), 2 * n);
            for (int start = 0; start <= n; start++)
                Assert.Equal(n * m, rounds[start..(start + n)].SelectMany(Small.Pairs).Distinct().Count());
        }
    }

    [Theory]
    [InlineData(24, 8, 1), InlineData(6, 20, 4), InlineData(4, 6, 2)]
    public void Rota_UnderACapThatItKeeps_IsUnchanged(int n, int m, int cap) => Assert.Equal(
        Rounds(Halves(n, m), Policies.Rota(), 3 * n),
        Rounds(Halves(n, m).Under(Matroid.ItemsPerAgent(cap)), Policies.Rota(), 3 * n));

    [Theory]
    [InlineData(5, 20, 3), InlineData(3, 8, 2), InlineData(4, 6, 1), InlineData(6, 9, 1), InlineData(2, 7, 1)]
    public void Rota_UnderATightCap_FillsEveryonesCap_AndRotatesTheItems(int n, int m, int cap)
    {
        int[][] rounds = Rounds(Halves(n, m).Under(Matroid.ItemsPerAgent(cap)), Policies.Rota(), 200 * m);
        Assert.All(rounds, owners => Assert.Equal(n * cap, Small.Pairs(owners).Length));
        int[] meetings = [.. rounds.SelectMany(Small.Pairs).CountBy(pair => pair).Select(count => count.Value)];
        Assert.Equal(n * m, meetings.Length);
        Assert.All(meetings, count => Assert.InRange(count, (200 * cap) - 3, (200 * cap) + 3));
    }

    [Fact]
    public void Rota_ForSomeoneWhoTakesOnlyOneItem_StillEvensTheTurns()
    {
        var instance = Halves(6, 3).Under(Matroid.Forbidding([new(0, 1), new(0, 2)]));
        var turns = Rounds(instance, Policies.Rota(), 600).SelectMany(owners => owners).CountBy(owner => owner).ToList();
        Assert.Equal(6, turns.Count);
        Assert.All(turns, count => Assert.InRange(count.Value, 298, 302));
    }

    [Fact]
    public void Rota_UnderAnyVetoes_GivesTheLeastServedNearlyAllThatTheyCanHave()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 60; trial++)
        {
            var (n, m) = (random.Next(2, 8), random.Next(1, 8));
            var pairs = from i in Enumerable.Range(0, n) from e in Enumerable.Range(0, m) select new Pair(i, e);
            var vetoes = Matroid.Forbidding([.. pairs.Where(_ => random.Next(5) < 2)]);
            var instance = Instance.Constant(Matrix.Of(n, m, (_, _) => 1.0)).Under(vetoes);
            double turns = Episode.Start(instance, Policies.Rota(), 500, seed: 1).Play(500).Welfare;
            Assert.InRange((500 * Optimum.Of(instance).PStar) - turns, -1e-6, 2 * m);
        }
    }

    [Fact]
    public void EveryRival_UnderAnyMatroid_IsFeasible_AndTriesSomething()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            var (n, m) = (random.Next(1, 5), random.Next(1, 5));
            var instance = Families.Uniform(n, m, random).Under(Small.Matroid(n, m, random));
            bool canAllocate = Small.Allocations(n, m, instance.Constraint).Count() > 1;
            foreach (var rival in Rivals)
            {
                Pair[][] rounds = [.. Rounds(instance, rival, 12).Select(Small.Pairs)];
                Assert.All(rounds, pairs => Assert.True(instance.Constraint!.IsIndependent(pairs)));
                Assert.Equal(canAllocate, rounds.Any(pairs => pairs.Length > 0));
            }
        }
    }

    [Fact]
    public void EveryRival_InASimulation_PlaysAsInAnEpisode()
    {
        var instance = Families.Uniform(4, 6, new Random(1));
        foreach (var rival in Rivals)
        {
            var welfares = new Simulation { Replications = 5 }.Run(instance, rival, 600).Samples(Quantity.Welfare);
            Assert.Equal(Episode.Start(instance, rival, 600, seed: 1, replication: 3).Play(600).Welfare, welfares[3]);
        }
    }

    [Theory]
    [InlineData(null), InlineData(2)]
    public void TheLearners_LoseUnderAThirdOfWhatTheRotaDoes(int? cap)
    {
        var instance = Families.Uniform(3, 8, new Random(1)).Under(cap is { } most ? Matroid.ItemsPerAgent(most) : null);
        var race = new Simulation { Replications = 4 }.Race(new Scenario(instance, 10_000), Rivals);
        Assert.All(race.Skip(1), result => Assert.InRange(result.Shortfall.Mean / race[0].Shortfall.Mean, 0, 1 / 3.0));
    }

    [Fact]
    public void Thompson_OnCoinFlips_DrawsFromTheExactPosterior()
    {
        // Each agent has had one 1, so their weights are equal. Agent 0 has also had three 0s. A draw from Beta(2, 4)
        // beats one from Beta(2, 1), whose distribution function is x², with chance E[X²] = 2·3/(6·7).
        var random = new Random(1);
        int wins = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            var learner = new Thompson(new Problem(2, 1, 100), spread: 1, step: 1, random);
            foreach (var (agent, value) in new[] { (0, 1), (0, 0), (0, 0), (0, 0), (1, 1) })
                learner.Observe([agent], [value]);
            var owners = new int[1];
            learner.Allocate(5, owners);
            wins += owners[0] == 0 ? 1 : 0;
        }
        Assert.Equal(1 / 7.0, wins / 20_000.0, 0.01);
    }

    [Fact]
    public void UcbLp_OnceItKnowsTheMeans_PlaysTheLpsShares()
    {
        var instance = Instance.Constant(new[,] { { 0.9, 0.6, 0.2 }, { 0.3, 0.5, 0.4 } });
        var episode = Episode.Start(instance, Baselines.UcbLp(cRad: 1e-9), 2000, seed: 1).Play(2000);
        foreach (var (i, e) in from i in Enumerable.Range(0, 2) from e in Enumerable.Range(0, 3) select (i, e))
            Assert.Equal(2000 * Optimum.Of(instance).Share(i, e), episode.Count(i, e), 5.0);
    }

    [Theory]
    [InlineData(2, 1, 30), InlineData(3, 4, 200), InlineData(10, 50, 400)]
    public void Proved_ByExactBinomialTails_IsCleanWithChanceOneLessOneOverT(int n, int m, int horizon)
    {
        var problem = new Problem(n, m, horizon);
        var proved = Algorithm1Options.Proved(problem);
        Assert.Equal((true, EpsilonRule.Theorem3), (proved.Clip, proved.Rule));
        Assert.Equal(1.0 / horizon, 2.0 * n * m * horizon * Math.Exp(-proved.CRadFor(problem) / 2), 1e-12);

        double Unclean(double cRad) => n * m * Enumerable.Range(1, horizon).Sum(count => WorstMiss(count, cRad));
        Assert.InRange(Unclean(proved.CRadFor(problem)), 0, 1.0 / horizon);
        Assert.True(Unclean(new Algorithm1Options().CRadFor(problem)) > 1.0 / horizon);
    }

    [Theory]
    [InlineData(1), InlineData(4), InlineData(16), InlineData(45)]
    public void Proved_OneInterval_MissesLessOftenThanChernoffAllows(double cRad)
    {
        double worst = new[] { 3, 30, 300, 3000 }.Max(count => WorstMiss(count, cRad));
        Assert.InRange(worst, Math.Exp(-cRad), 2 * Math.Exp(-cRad / 2));
    }

    [Fact]
    public void BadSettings_AreRefused()
    {
        Assert.Contains("spread", Assert.Throws<ArgumentException>(() => Policies.Thompson(spread: 0)).Message);
        Assert.Contains("step", Assert.Throws<ArgumentException>(() => Policies.Thompson(step: double.NaN)).Message);
        Assert.Contains("C_rad", Assert.Throws<ArgumentException>(() => Baselines.UcbLp(cRad: -1)).Message);
        Assert.Contains("growth", Assert.Throws<ArgumentException>(() => Baselines.UcbLp(growth: -1)).Message);
    }

    /// <summary>The chance that an interval misses a coin's mean, which peaks where that lies just above a UCB.</summary>
    private static double WorstMiss(int count, double cRad)
    {
        double Radius(int ones) => Algorithm1.Radius((double)ones / count, count, cRad);
        double Miss(double mean) => Enumerable.Range(0, count + 1)
            .Where(ones => Math.Abs(mean - ((double)ones / count)) > Radius(ones))
            .Sum(ones => Binomial.PMF(mean, count, ones));
        return Enumerable.Range(0, 9).Select(k => (1 << k) - 1)
            .Select(ones => ((double)ones / count) + Radius(ones) + 1e-9)
            .Where(mean => mean < 1).Select(Miss).Append(0).Max();
    }

    private static Instance Halves(int n, int m) => Instance.Constant(Matrix.Of(n, m, (_, _) => 0.5));

    private static int[][] Rounds(Instance instance, Policy policy, int horizon)
    {
        var episode = Episode.Start(instance, policy, horizon, seed: 1);
        return [.. Enumerable.Range(0, horizon).Select(_ => episode.Play().Owners.ToArray())];
    }
}
