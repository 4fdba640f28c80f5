using Bmmfa.Live.History;
using Bmmfa.Matroids;
using Bmmfa.Numerics;

namespace Bmmfa.Live.Learners;

/// <summary>
/// Algorithm 1 where agents and items come and go. Its credits are the u_i. With everyone there it makes Algorithm 1's
/// allocations. ε and C_rad stay those of the founding problem, and the first rounds offer only the founding pairs.
/// </summary>
internal sealed class PaperLearner : LiveLearner
{
    private const double Unavailable = -1;

    // Under a constraint, ties go to the pairs with fewer outstanding ratings, or else one allocation would repeat
    // until those came. Without one the weights see to that. More than a tie-break would not be Algorithm 1.
    private const double CostOfUnrated = 1e-9;

    private readonly Problem _founding, _problem;
    private readonly double _rate;
    private readonly double _cRad;
    private readonly (int Unrated, int Count, double Sum)[,] _seen;
    private readonly AllocationSolver _solver;
    private readonly HashSet<Pair> _unoffered = [];
    private bool _hasLeftTheModel;

    public PaperLearner(Problem founding, Problem problem) : base(founding.Agents, problem)
    {
        var defaults = new Algorithm1Options();
        (_founding, _problem) = (founding, problem);
        _rate = defaults.RateFor(founding);
        _cRad = defaults.CRadFor(founding);
        _seen = new (int, int, double)[problem.Agents, problem.Items];
        _solver = new AllocationSolver(problem);
        for (int i = 0; i < founding.Agents; i++)
            for (int e = 0; e < founding.Items; e++)
                if (founding.Constraint?.IsIndependent([new Pair(i, e)]) != false) _unoffered.Add(new Pair(i, e));
    }

    public override Decision Decide(Availability next)
    {
        double[] credits = [.. Credits];
        LevelNewcomers(credits, next);
        double least = credits.Where((_, i) => next.Present[i]).DefaultIfEmpty().Min();
        double[] weights = [.. credits.Select(credit => PortableMath.Exp(_rate * Math.Max(credit - least, 0)))];
        bool isFirstRound = _unoffered.Any(CanOffer(next));

        // Under a constraint, Algorithm 1's first rounds leave an item idle if they cannot give it to someone new. Once
        // a season is no run of Algorithm 1 anyway, such items are handed out, for less in all than one new pair.
        double scoreOfRepeat = _hasLeftTheModel || LeavesTheModel(next) ? 0.5 / _problem.Items : 0;

        double Score(int i, int e)
        {
            if (!next.Offers(i, e)) return Unavailable;
            if (isFirstRound) return _unoffered.Contains(new Pair(i, e)) ? 1 : scoreOfRepeat;
            double cost = _problem.Constraint is null ? 0 : CostOfUnrated * _seen[i, e].Unrated;
            return weights[i] * Ucb(i, e) / (1 + cost);
        }

        return new Decision(
            Maximise(Matrix.Of(_problem.Agents, _problem.Items, Score), next),
            Matrix.Of(_problem.Agents, _problem.Items, (i, _) => weights[i]),
            Matrix.Of(_problem.Agents, _problem.Items, Ucb),
            isFirstRound)
        {
            TieBreaks = [new(0, "which Algorithm 1 may settle either way")],
        };
    }

    protected override void Observe(Availability available, int[] owners, double[] values, double[] worth)
    {
        // The first rounds do not wait for a pair that was unavailable. Its high UCB has it tried soon enough.
        if (_unoffered.Count > 0) _unoffered.IntersectWith([.. _unoffered.Where(CanOffer(available))]);
        _hasLeftTheModel |= LeavesTheModel(available);

        bool isFirstRound = _unoffered.Count > 0;
        for (int e = 0; e < owners.Length; e++)
        {
            int i = owners[e];
            if (i == Problem.Nobody) continue;
            worth[e] = isFirstRound ? 0 : Ucb(i, e);
            var (unrated, count, sum) = _seen[i, e];
            _seen[i, e] = double.IsNaN(values[e]) ? (unrated + 1, count, sum) : (unrated, count + 1, sum + values[e]);
            _unoffered.Remove(new Pair(i, e));
        }
    }

    // An untried pair counts as if it had given a single 1.
    private double Ucb(int agent, int item)
    {
        var (_, count, sum) = _seen[agent, item];
        return count > 0 ? Algorithm1.UpperBound(sum, count, _cRad) : Algorithm1.UpperBound(1, 1, _cRad);
    }

    private bool LeavesTheModel(Availability available) =>
        !available.IsFull || !available.Vetoes.AreFounding
        || available.Agents > _founding.Agents || available.Items > _founding.Items;

    /// <summary>Tells which pairs are available, and fit the round's constraint beside the kept items.</summary>
    private static Func<Pair, bool> CanOffer(Availability available)
    {
        var left = available.Constraint is { } matroid ? RemainingCapacity.Under(matroid, available.Agents) : null;
        left?.Holds(available.Keepers);
        return pair => available.Offers(pair.Agent, pair.Item) && left?.Fits(pair.Agent, pair.Item) != false;
    }

    private int[] Maximise(double[,] scores, Availability next)
    {
        // In a matroid, a pair that outscores all the others together is in every best allocation.
        double overriding = 1 + (_problem.Items * Math.Max(scores.Cast<double>().Max(), 0));
        for (int e = 0; e < next.Items; e++)
            if (next.IsKept(e)) scores[next.Keepers[e], e] = overriding;

        var owners = new int[_problem.Items];
        _solver.Maximise(scores, owners);
        for (int e = 0; e < owners.Length; e++)
            if (owners[e] != Problem.Nobody && !next.Allows(owners[e], e)) owners[e] = Problem.Nobody;
        return owners;
    }
}
