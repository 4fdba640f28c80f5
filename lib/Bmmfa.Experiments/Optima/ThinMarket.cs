using Bmmfa.Numerics;

namespace Bmmfa.Experiments.Optima;

/// <summary>
/// P* with no caps when one side is long, where the simplex method would take quadratic time. At a vertex nearly every
/// line of the long side has a single partner on the short side: an item has one owner, or an agent lives on one item.
/// <para>Aggregation makes the LP small: lines that are guessed to have the same partner are merged into one.</para>
/// <para>Column generation makes it exact: its duals show which lines would gain from another partner, and those are
/// offered that partner and kept apart. When none would gain, the duals prove the solution optimal.</para>
/// </summary>
/// <param name="values">By [line][partner]. Every line values some partner.</param>
internal abstract class ThinMarket(double[][] values)
{
    /// <summary>How many offers are made at first, to and from each partner. It doubles with each pass.</summary>
    private const int FirstOffers = 8;

    /// <summary>The rounding error of the duals.</summary>
    private const double Noise = 1e-12;

    private readonly HashSet<(int Line, int Partner)> _offers = [];

    private PartnerGuess Guess => field ??= new(values, Load);

    /// <summary>Solves for one copy of each item. Every agent must value something.</summary>
    public static Solution Solve(double[,] values)
    {
        bool hasManyItems = values.GetLength(1) >= values.GetLength(0);
        ThinMarket market = hasManyItems ? ManyItems.Of(values) : new ManyAgents(Matrix.Rows(values));
        return market.GenerateColumns();
    }

    /// <summary>
    /// What a line adds to its partner's load. It is its own inverse, so it also gives the value of a merged line.
    /// </summary>
    protected abstract double Load(double value);

    /// <summary>Solves the LP in which each group is one line, and divides the result among the lines.</summary>
    protected abstract Solution SolveAggregated(Group[] groups);

    private Solution GenerateColumns()
    {
        Offer(FirstOffers, (_, _) => true);
        for (int most = 2 * FirstOffers; ; most *= 2)
        {
            var solution = SolveAggregated(Aggregate());
            double Score(int line, int partner) => solution.Appeals[partner] * values[line][partner];
            double[] best = [.. Guess.Partners.Select((partner, line) => Score(line, partner))];
            foreach (var (line, partner) in _offers) best[line] = Math.Max(best[line], Score(line, partner));
            if (!Offer(most, (line, partner) => Score(line, partner) > best[line] * (1 + Noise))) return solution;
        }
    }

    /// <summary>
    /// Makes the offers that the guess came nearest to taking: some that add to each partner's load, and some that
    /// take from it. False if there were none.
    /// </summary>
    private bool Offer(int most, Func<int, int, bool> isGainful)
    {
        var gainful = (
            from line in Enumerable.Range(0, values.Length)
            from partner in Enumerable.Range(0, values[line].Length)
            where values[line][partner] > 0 && isGainful(line, partner) && !MayHave(line, partner)
            select (Line: line, Partner: partner)).ToList();
        var ways = gainful.GroupBy(offer => offer.Partner).Concat(gainful.GroupBy(offer => Guess.Partners[offer.Line]));
        foreach (var way in ways)
            _offers.UnionWith(way.OrderBy(offer => Guess.Margin(offer.Line, offer.Partner)).Take(most));
        return gainful.Count > 0;
    }

    private bool MayHave(int line, int partner) => partner == Guess.Partners[line] || _offers.Contains((line, partner));

    /// <summary>A line that has offers is a group of its own. The others are merged by their guessed partner.</summary>
    private Group[] Aggregate()
    {
        var open = _offers.Select(offer => offer.Line).ToHashSet();
        Group GroupOf(int[] lines)
        {
            var (first, partner) = (lines[0], Guess.Partners[lines[0]]);
            if (open.Contains(first))
                return new(lines, [1], [.. values[first].Select((value, k) => MayHave(first, k) ? value : 0)], null);
            double[] loads = Array.ConvertAll(lines, line => Load(values[line][partner]));
            double whole = loads.Sum();
            var merged = new double[values[first].Length];
            merged[partner] = Load(whole);
            return new(lines, Array.ConvertAll(loads, load => load / whole), merged, partner);
        }

        var groups = Enumerable.Range(0, values.Length)
            .GroupBy(line => open.Contains(line) ? (IsOpen: true, line) : (IsOpen: false, Guess.Partners[line]));
        return [.. groups.Select(lines => GroupOf([.. lines]))];
    }

    private static (double[] Duals, double[,] Shares) SolveWhole(double[,] values)
    {
        double[] supply = [.. Enumerable.Repeat(1.0, values.GetLength(1))];
        using var program = new LinearProgram(new Market(values, supply, Caps: null, Rounds: 1).Magnified());
        return ([.. program.Solve().Duals.Select(dual => dual < Noise ? 0 : dual)], program.Amounts());
    }

    /// <summary>The agents' duals and shares. A line is best off with the partner of most appeal × value.</summary>
    internal sealed record Solution(double[] Duals, double[,] Shares, double[] Appeals);

    /// <summary>Lines, each one's part of their load, their joint values, and their partner if merged.</summary>
    protected sealed record Group(int[] Lines, double[] Parts, double[] Values, int? Partner);

    /// <summary>The lines are the items that somebody values, and an item's load is its value to its owner.</summary>
    private sealed class ManyItems(double[][] byItem, int[] valued) : ThinMarket([.. valued.Select(e => byItem[e])])
    {
        public static ManyItems Of(double[,] values)
        {
            var (agents, items) = (values.GetLength(0), values.GetLength(1));
            double[][] byItem = Matrix.Rows(Matrix.Of(items, agents, (e, i) => values[i, e]));
            return new(byItem, [.. Enumerable.Range(0, items).Where(e => byItem[e].Max() > 0)]);
        }

        protected override double Load(double value) => value;

        /// <summary>Merged items each go whole to their owner. An agent's appeal is their dual.</summary>
        protected override Solution SolveAggregated(Group[] groups)
        {
            int agents = groups[0].Values.Length;
            var (duals, groupShares) = SolveWhole(Matrix.Of(agents, groups.Length, (i, k) => groups[k].Values[i]));
            var shares = new double[agents, byItem.Length];
            foreach (var (k, group) in groups.Index())
                foreach (int item in group.Lines.Select(line => valued[line]))
                {
                    if (group.Partner is { } owner) shares[owner, item] = 1;
                    else for (int i = 0; i < agents; i++) shares[i, item] = groupShares[i, k];
                }
            return new(duals, shares, Appeals: duals);
        }
    }

    /// <summary>The lines are the agents, and an agent's load is how much of their item gives them 1.</summary>
    private sealed class ManyAgents(double[][] byAgent) : ThinMarket(byAgent)
    {
        protected override double Load(double value) => 1 / value;

        /// <summary>Merged agents divide their share and dual by their loads. A cheap item has more appeal.</summary>
        protected override Solution SolveAggregated(Group[] groups)
        {
            var (agents, items) = (groups.Sum(group => group.Lines.Length), groups[0].Values.Length);
            var (groupDuals, groupShares) = SolveWhole(Matrix.Of(groups.Length, items, (k, e) => groups[k].Values[e]));
            var (duals, shares) = (new double[agents], new double[agents, items]);
            foreach (var (k, group) in groups.Index())
                foreach (var (agent, part) in group.Lines.Zip(group.Parts))
                {
                    duals[agent] = part * groupDuals[k];
                    if (group.Partner is { } item) shares[agent, item] = part * groupShares[k, item];
                    else Matrix.Row(groupShares, k).CopyTo(Matrix.Row(shares, agent));
                }
            double Price(int item) => groups.Zip(groupDuals, (group, dual) => dual * group.Values[item]).Max();
            return new(duals, shares, Appeals: [.. Enumerable.Range(0, items).Select(item => 1 / Price(item))]);
        }
    }
}
