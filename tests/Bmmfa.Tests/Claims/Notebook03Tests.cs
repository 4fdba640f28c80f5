namespace Bmmfa.Tests;

/// <summary>The example with one item that notebook 03 works by hand.</summary>
public class Notebook03Tests
{
    private static readonly Instance OneItem = Instance.Bernoulli(new[,] { { 1.0 }, { 0.5 } });

    [Fact]
    public void MultiplicativeWeights_MeetTheirGuarantee_AndTurnsDoNot()
    {
        const int Horizon = 3000;
        var known = Instance.Constant(OneItem.Means());
        double epsilon = new Algorithm1Options().EpsilonFor(known.Problem(Horizon));
        double promised = ((1 - epsilon) * Horizon / 3) - (Math.Log(2) / epsilon);
        double Welfare(Policy policy) => Episode.Start(known, policy, Horizon, seed: 1).Play(Horizon).Welfare;

        Assert.True(Welfare(Policies.FullInformation) >= promised);
        Assert.True(Welfare(Policies.Rota()) < promised);
    }
}
