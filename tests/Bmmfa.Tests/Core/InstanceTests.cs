using MathNet.Numerics.Distributions;

namespace Bmmfa.Tests;

public class InstanceTests
{
    private static readonly (Instance Instance, double Variance)[] Laws =
    [
        (Instance.Bernoulli(new[,] { { 0.3 } }), 0.21),
        (Instance.Constant(new[,] { { 0.3 } }), 0),
        (Instance.Beta(new[,] { { 0.3 } }, 6), 0.03),
        (Instance.FromDistributions(new IUnivariateDistribution[,] { { new ContinuousUniform(0, 0.6) } }), 0.03),
        (Instance.Empirical(new IEnumerable<(double, double)>[,] { { [(0, 5), (0.5, 4), (1, 1)] } }), 0.11),
    ];

    [Theory]
    [InlineData(0), InlineData(1), InlineData(2), InlineData(3), InlineData(4)]
    public void Values_AndTheirSums_HaveTheStatedMoments(int law)
    {
        var (instance, variance) = Laws[law];
        var random = new Random(1);
        Assert.Equal(0.3, instance.Mean(0, 0), 1e-12);
        foreach (int count in (int[])[1, 40, 100_000])
        {
            double[] draws = [.. Enumerable.Range(0, 10_000).Select(t => count == 1 ? instance.Value(1, 0, t, 0, 0) : instance.Law.DrawSum(random, 0, count))];
            Assert.Equal(0.3 * count, draws.Average(), (4 * Math.Sqrt(variance * count / draws.Length)) + 1e-7);
            Assert.Equal(variance, draws.Average(x => Math.Pow(x - (0.3 * count), 2)) / count, (0.06 * variance) + 1e-9);
        }
    }

    [Fact]
    public void Value_IsWhatEveryPolicyMeets()
    {
        var instance = Instance.Beta(Families.Uniform(3, 4, new Random(1)).Means(), 3);
        foreach (var policy in (Policy[])[Policies.Uniform, Policies.Paper()])
        {
            var episode = Episode.Start(instance, policy, 20, seed: 5, replication: 2);
            for (int t = 0; t < 20; t++) Assert.Equal(episode.Play().Owners.Select((i, e) => instance.Value(5, 2, t, i, e)), episode.Values);
        }
        Assert.NotEqual(instance.Value(5, 2, 0, 0, 0), instance.Value(5, 3, 0, 0, 0));
    }

    [Fact]
    public void BadValues_AreRefusedByPlace()
    {
        Assert.Contains("agent 1, item 0", Assert.Throws<ArgumentException>(() => Instance.Bernoulli(new[,] { { 0.5 }, { double.NaN } })).Message);
        Assert.Contains("[0, 1]", Assert.Throws<ArgumentException>(() => Instance.FromDistributions(new IUnivariateDistribution[,] { { new Normal() } })).Message);
        Assert.Contains("1 rounds", Assert.Throws<ArgumentException>(() => Instance.Scripted([new[,] { { 0.5 } }]).Problem(2)).Message);
        Assert.Contains("limit", Assert.Throws<ArgumentException>(() => Families.Uniform(2000, 2000, new Random(1))).Message);
    }

    [Fact]
    public void Episode_WithAnInfeasiblePolicy_NamesTheRound()
    {
        var stray = new OraclePolicy("stray", (_, _) => (round, owners) => Array.Fill(owners, round));
        var error = Assert.Throws<InvalidOperationException>(() => Episode.Start(Families.Uniform(2, 2, new Random(1)), stray, 5, 1).Play(5));
        Assert.Contains("round 2", error.Message);
    }

    [Fact]
    public void RowsOfMeans_AreTheMatrix_AndMustBeEquallyLong()
    {
        Assert.Equal(new[,] { { 0.9, 0.1, 0 }, { 0.2, 0.8, 1 } }, Instance.Bernoulli([[0.9, 0.1, 0], [0.2, 0.8, 1]]).Means());
        Assert.Contains("agent 1", Assert.Throws<ArgumentException>(() => Instance.Constant([[1, 0], [1]])).Message);
    }
}
