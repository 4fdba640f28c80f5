using Bmmfa.Live.History;
using Bmmfa.Live.Saved;
using Bmmfa.Model;
using Bmmfa.Numerics;

namespace Bmmfa.Live.Learners;

/// <summary>
/// Keeps a learner in step with a history. The learner only goes forward, so when a round that it has seen changes, or
/// the problem does, a new one learns all the rounds again. A late rating then counts exactly as a prompt one would.
/// </summary>
internal sealed class Planner(AllocatorHistory history)
{
    private LiveLearner? _learner;
    private Decision? _lastDecision;

    /// <summary>Decides the round after the history's last.</summary>
    public Decision Decide(Availability next)
    {
        RequireKeptItemsFit(next);
        _learner ??= NewLearner(history.Logbook);
        return Decide(_learner, history.Logbook, next);
    }

    public void Remember(Decision decision) => _lastDecision = decision;

    public void Notice(LiveEvent happened)
    {
        if (happened is RoundLogged) _lastDecision = null;
        bool outdated = happened switch
        {
            Rated rated => rated.Round <= _learner?.Rounds,
            Corrected corrected => corrected.Round <= _learner?.Rounds,
            _ => happened is AgentAdded or ItemAdded or VetoAdded or VetoLifted,
        };
        if (outdated) _learner = null;
    }

    public void Reset()
    {
        _learner = null;
        _lastDecision = null;
    }

    /// <summary>
    /// How the latest round was decided. After a load it is worked out again from what was known then.
    /// </summary>
    public Decision? LastDecision()
    {
        if (_lastDecision is not null || history.LastDecided() is not var (begun, before)) return _lastDecision;
        return _lastDecision = begun.FromVersion1 && history.Options.Policy == LivePolicy.Recommended
            ? Version1Policy.Decide(before, history.Options, begun.Owners)
            : Decide(NewLearner(before), before, history.Logbook.Rounds[^1].Availability);
    }

    private LiveLearner NewLearner(Logbook logbook)
    {
        var (options, members) = (history.Options, logbook.Members);
        if (options.Policy == LivePolicy.Paper) return new PaperLearner(members.Founding, members.Problem);
        var random = Streams.Random(options.Seed, 0, Purpose.Policy);
        return new BalancedLearner(members.Founding.Agents, members.Problem, options.Horizon, options.Memory, random);
    }

    private Decision Decide(LiveLearner learner, Logbook logbook, Availability next)
    {
        while (learner.Rounds < logbook.Rounds.Count)
        {
            StoppableWork.ThrowIfStopped();
            var round = logbook.Rounds[learner.Rounds];
            learner.Learn(round.Availability, round.Owners, round.Values(history.Options.Scale));
        }
        return learner.Decide(next);
    }

    // What the policy handed out always fits, but a correction or a log need not, and a veto may be new.
    private void RequireKeptItemsFit(Availability next)
    {
        var logbook = history.Logbook;
        var kept = new List<Pair>();
        foreach (int e in Enumerable.Range(0, next.Items).Where(next.IsKept))
        {
            kept.Add(new Pair(next.Keepers[e], e));
            string rule = next.Vetoes.Has(next.Keepers[e], e) ? "their veto" : "the constraint";
            Require.That(next.Constraint?.IsIndependent(kept) != false,
                $"{logbook.Agents[next.Keepers[e]]} cannot keep {logbook.Items[e]}: {rule} forbids it.");
        }
    }
}
