using Bmmfa.Experiments.Optima;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Experiments;

/// <summary>Appendix A's benchmark: the best allocation for someone who knows every realised value in advance.</summary>
public static class Hindsight
{
    /// <summary>
    /// Appendix A's OPT for the values of one replication, on an instance with no constraint.
    /// A run's competitive ratio is its ALG over this.
    /// It rounds the LP solution, and then searches for up to <paramref name="timeLimit"/>, by default 5 s.
    /// </summary>
    public static Bracket Opt(Instance instance, int horizon, long seed, int replication = 0, TimeSpan? timeLimit = null)
    {
        ArgumentNullException.ThrowIfNull(instance);
        Require.That(instance.Problem(horizon).Constraint is null,
            $"The hindsight optimum is defined without a constraint, but the instance has one.");
        var search = Search.Within(timeLimit);

        // Each item of each round is a good of its own. Goods that every agent values alike are copies of one.
        var copies = new OrderedDictionary<double[], double>(EqualityComparer<double[]>.Create(
            (a, b) => a.AsSpan().SequenceEqual(b), values => values.Aggregate(0, HashCode.Combine)));
        ulong key = Streams.Key(seed, replication, Purpose.Values);
        for (int t = 0; t < horizon; t++)
            for (int e = 0; e < instance.Items; e++)
            {
                StoppableWork.ThrowIfStopped();
                double[] values = [.. Enumerable.Range(0, instance.Agents).Select(i => instance.Draw(key, t, i, e))];
                copies[values] = copies.GetValueOrDefault(values) + 1;
                Require.That((long)copies.Count * instance.Agents <= Limits.Pairs,
                    $"The hindsight program passes {Limits.Pairs:N0} variables in round {t}: "
                    + $"choose a shorter horizon.");
            }
        var worths = Matrix.Of(instance.Agents, copies.Count, (i, good) => copies.GetAt(good).Key[i]);
        var market = new Market(worths, [.. copies.Values], Caps: null, Rounds: 1);
        var magnified = market.Magnified();
        using IMaxMinProgram relaxation =
            ThinProgram.Suits(market) ? new ThinProgram(magnified) : new LinearProgram(magnified);
        relaxation.Solve();
        return IntegerProgram.Solve(market, relaxation.Amounts(), search).Value;
    }
}
