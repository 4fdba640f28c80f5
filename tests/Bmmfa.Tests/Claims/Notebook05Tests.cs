namespace Bmmfa.Tests;

/// <summary>The erratum to Lemma 3, Theorem 2 at every horizon, Proposition A and notebook 05's map.</summary>
public class Notebook05Tests
{
    private static readonly Instance Example = Families.Uniform(5, 10, new Random(1));
    private static readonly Instance OneItem = Instance.Bernoulli(new[,] { { 1.0 }, { 0.5 } });

    [Fact]
    public void Lemma3_FailsInRoundFiveOfTheCounterexample_UnlessClipped()
    {
        // Bo has the item in rounds 2 and 4, which code counts as 1 and 3.
        bool BoStartsWithZeros(int run) => OneItem.Value(1, run, 1, 1, 0) + OneItem.Value(1, run, 3, 1, 0) == 0;
        int replication = Enumerable.Range(0, 100).First(BoStartsWithZeros);

        double FactorOfRoundFive(bool clip)
        {
            var options = new Algorithm1Options { Epsilon = 0.5, CRad = 1, Clip = clip };
            var audit = new Audit(OneItem, 5, seed: 1, replication, options).Play(4);
            Assert.True(audit.IsClean);
            double before = audit.LogPotential(pStar: 1 / 3.0);
            return 5 / 6.0 * Math.Exp(audit.Play().LogPotential(pStar: 1 / 3.0) - before);
        }

        Assert.Equal(0.843, FactorOfRoundFive(clip: false), 0.0005);
        Assert.True(FactorOfRoundFive(clip: true) <= 5 / 6.0);
    }

    [Fact]
    public void PropositionA_BoundsEveryCleanRound_WhereLemma3DoesNot()
    {
        Instance[] instances =
        [
            OneItem,
            Instance.Bernoulli(new[,] { { 1.0 }, { 0.1 } }),
            Instance.Bernoulli(new[,] { { 1.0, 0.9 }, { 0.3, 0.1 } }),
            Families.Uniform(3, 4, new Random(1)),
        ];
        var settings =
            from instance in instances
            from epsilon in new[] { 0.1, 0.5, 0.9 }
            from cRad in new[] { 1.0, 4.0 }
            select (instance, epsilon, cRad);

        int breaksOfLemma3 = 0;
        foreach (var (instance, epsilon, cRad) in settings)
        {
            double pStar = Optimum.Of(instance).PStar, m = instance.Items;
            double chordSlope = (1 - Math.Pow(1 - epsilon, 3)) / 3;
            var options = new Algorithm1Options { Epsilon = epsilon, CRad = cRad };
            for (int replication = 0; replication < 20; replication++)
            {
                var audit = new Audit(instance, 100, seed: 1, replication, options).Play(instance.Agents);
                while (audit.IsClean && audit.Episode.Rounds < 100)
                {
                    var (factor, young) = PlayRound(audit);
                    Assert.True(factor <= 1 - (chordSlope * (pStar - young) / m) + 1e-9);
                    if (factor > 1 - (epsilon * pStar / m) + 1e-9) breaksOfLemma3++;
                }
            }
        }
        Assert.True(breaksOfLemma3 > 0);
    }

    [Fact]
    public void Lemma3_FailsWithTheWideRadius_OnlyInRoundNinetyOfBosZeros()
    {
        const double BosMean = 0.2, PStar = 1 / 6.0;
        var zeros = Instance.Constant(new[,] { { 1.0 }, { 0.0 } });
        var clipped = Algorithm1Options.Proved(zeros.Problem(100)) with { Rule = EpsilonRule.Theorem2 };

        List<int> RoundsThatRise(Algorithm1Options options)
        {
            var audit = new Audit(zeros, 100, seed: 1, options: options).Play(2);
            List<int> rounds = [];
            while (audit.Episode.Rounds < 100)
            {
                double before = audit.LogPotential(PStar);
                if (audit.Play().LogPotential(PStar) > before) rounds.Add(audit.Episode.Rounds);
                Assert.True(audit.Algorithm.Ucb(1, 0) >= BosMean);
            }
            return rounds;
        }

        Assert.Equal([90], RoundsThatRise(clipped with { Clip = false }));
        Assert.Empty(RoundsThatRise(clipped));
    }

    [Fact]
    public void Theorem2sStepSize_BoundsBothTermsOfThePotentialInequality_From2nRoundsOn()
    {
        // The right side of (3.6) divided by that of (5.2), at the largest P*, which is m/n. The m cancels.
        static double Ratio(int n, int horizon)
        {
            double epsilon = new Algorithm1Options().EpsilonFor(new Problem(n, 1, horizon));
            double terms = (epsilon * (horizon - n) / n) + (Math.Log(n) / epsilon);
            return terms / (Math.Sqrt(horizon) * ((Math.Log(horizon) / n) + 1));
        }

        int[] agents = [2, 3, 10, 100, 10_000], multiples = [2, 3, 10, 1000, 100_000];
        double largest = agents.Max(n => multiples.Max(multiple => Ratio(n, multiple * n)));

        // The lower end shows that the bound is not slack everywhere.
        Assert.InRange(largest, 0.8, 1);
    }

    [Fact]
    public void Theorem2sStepSize_KeepsTheCreditsHigh_WhereThePapersTermPromisesNothing()
    {
        // One agent likes little, so P* is small and the paper's least horizon is out of reach.
        const int Horizon = 20_000;
        var picky = Instance.Constant(new[,] { { 1.0, 1.0, 1.0 }, { 1.0, 1.0, 1.0 }, { 0.03, 0.03, 0.03 } });
        double n = picky.Agents, m = picky.Items, pStar = Optimum.Of(picky).PStar, due = pStar * (Horizon - n);
        double bound = m * Math.Sqrt(Horizon) * ((Math.Log(Horizon) / n) + 1);
        var exact = new Algorithm1Options { CRad = 1e-9, Clip = true };
        double epsilon = exact.EpsilonFor(picky.Problem(Horizon));

        var run = new Audit(picky, Horizon, seed: 1, options: exact).Play(Horizon);

        Assert.True(n * Math.Exp(-epsilon * epsilon * due / (2 * m)) > 0.5);
        Assert.InRange(due - run.UcbWelfare, 1, (epsilon * due) + (m * Math.Log(n) / epsilon));
        Assert.True((epsilon * due) + (m * Math.Log(n) / epsilon) < Math.Min(bound, due / 2));
    }

    [Fact]
    public void PropositionA_BoundsTheLeastCredit_WhereOptimismDoesNotLiftItAboveTheTarget()
    {
        const int Horizon = 20_000;
        const double Epsilon = 0.002, CRad = 0.01;
        var known = Instance.Constant(new[,] { { 1.0 }, { 0.1 } });
        double due = (Horizon - 2) / 11.0;
        double allowed = (2 * Epsilon * due) + (Math.Log(2) / Epsilon) + (2 * CRad);
        double Missed(double epsilon) =>
            due - new Audit(known, Horizon, seed: 1, options: new() { Epsilon = epsilon, CRad = CRad })
                .Play(Horizon).UcbWelfare;

        Assert.InRange(Missed(Epsilon), allowed / 10, allowed);
        Assert.True(Missed(Epsilon / 10) > allowed);
    }

    [Fact]
    public void NarrowRadius_HalvesTheRegret_AtTheHorizonOfTheMap()
    {
        var narrow = Policies.Paper(new() { CRad = 3 }).Named("narrow");
        var race = new Simulation { Replications = 64 }.Race(new Scenario(Example, 10_000), Policies.Paper(), narrow);

        Assert.InRange(race[1].Regret.High, 0, race[0].Regret.Low / 2);
    }

    /// <summary>The factor on the sum of the weights in one round, and how many items went to young pairs.</summary>
    private static (double Factor, int Young) PlayRound(Audit audit)
    {
        // With P* = 0 the potential is just the sum of the weights.
        double before = audit.LogPotential(pStar: 0);
        double after = audit.Play().LogPotential(pStar: 0);
        bool WasYoung(int agent, int item) => audit.Algorithm.Count(agent, item) - 1 < audit.Algorithm.CRad;
        return (Math.Exp(after - before), audit.Episode.Owners.Where(WasYoung).Count());
    }
}
