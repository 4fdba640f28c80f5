using Bmmfa.Matroids;
using Bmmfa.Numerics;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// What all the max-min programs share: divide <c>Supply[e]</c> copies of each item, within <c>Rounds</c> times the caps,
/// so that the least total value is as large as it can be.
/// </summary>
internal sealed record Market(double[,] Values, double[] Supply, Caps? Caps, double Rounds)
{
    public int Agents => Values.GetLength(0);

    public int Items => Values.GetLength(1);

    public static Market Of(Instance instance, int rounds) =>
        new(instance.Means(), [.. Enumerable.Repeat<double>(rounds, instance.Items)], instance.Constraint as Caps, rounds);

    public bool Allows(int agent, int item) => Caps?.Allows(agent, item) != false;

    public int Category(int item) => Caps?.Category(item) ?? 0;

    /// <summary>The values, with 0 for a pair that is not allowed.</summary>
    public double[,] AllowedValues() => Matrix.Of(Agents, Items, (i, e) => Allows(i, e) ? Values[i, e] : 0);

    /// <summary>The amounts without those that add nothing to a total, and only use up stock and room.</summary>
    public double[,] WithoutWorthless(double[,] amounts) =>
        Matrix.Of(Agents, Items, (i, e) => Values[i, e] > 0 ? amounts[i, e] : 0);

    public double[] Totals(double[,] amounts) =>
        [.. Enumerable.Range(0, Agents).Select(i => Enumerable.Range(0, Items).Sum(e => amounts[i, e] * Values[i, e]))];

    /// <summary>What each agent would get from all the items that they are allowed, caps aside.</summary>
    public double[] Ceilings() => Totals(Matrix.Of(Agents, Items, (i, e) => Allows(i, e) ? Supply[e] : 0));

    /// <summary>
    /// The same market in units in which no agent's values all drown in the solver's tolerance. The factor is a power
    /// of two, which loses no digit, and is 1 for all but tiny values.
    /// </summary>
    public Market Magnified()
    {
        const double Tiny = 1e-4, Huge = 1e9;
        double[] best = [.. Matrix.Rows(Values).Select(row => row.Max()).Where(value => value > 0)];
        if (best.Length == 0 || best.Min() >= Tiny) return this;
        int doublings = Math.Min(-Math.ILogB(best.Min()), Math.ILogB(Huge) - Math.ILogB(best.Max()));
        return With(value => Math.ScaleB(value, doublings));
    }

    public Market With(Func<double, double> change) =>
        this with { Values = Matrix.Of(Agents, Items, (i, e) => change(Values[i, e])) };

    /// <summary>What these amounts leave of each item, and of each agent's cap in each category.</summary>
    public (double[] Stock, double[,] Room) Slack(double[,] amounts)
    {
        double[] stock = [.. Supply];
        var room = Matrix.Of(Agents, Caps?.CategoryCount ?? 1, (i, c) =>
            Caps?.Cap(i, c) is int cap and < int.MaxValue ? cap * Rounds : double.PositiveInfinity);
        for (int i = 0; i < Agents; i++)
            for (int e = 0; e < Items; e++)
                (stock[e], room[i, Category(e)]) = (stock[e] - amounts[i, e], room[i, Category(e)] - amounts[i, e]);
        return (stock, room);
    }

    /// <summary>Gives what a solver left over to those who value it most and have room.</summary>
    public void HandOutRest(double[,] amounts)
    {
        var (stock, room) = Slack(amounts);
        for (int e = 0; e < Items; e++)
        {
            if (stock[e] <= 1e-12) continue;
            foreach (int i in Enumerable.Range(0, Agents).Where(i => Allows(i, e)).OrderByDescending(i => Values[i, e]))
            {
                double given = Math.Max(0, Math.Min(stock[e], room[i, Category(e)]));
                (amounts[i, e], stock[e], room[i, Category(e)]) = (amounts[i, e] + given, stock[e] - given, room[i, Category(e)] - given);
            }
        }
    }
}
