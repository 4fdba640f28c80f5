namespace Bmmfa;

/// <summary>
/// Allocates real items to named agents, round after round: <see cref="Allocate"/>, then <see cref="Report"/> each rating.
/// A call that throws changes nothing. It is not thread-safe.
/// </summary>
public sealed class Allocator
{
    private readonly Roster _agents, _items;
    private readonly Problem _problem;
    private readonly IScoringLearner _learner;
    private readonly List<SavedRound> _rounds = [];
    private readonly int[,] _counts;
    private readonly double[,] _sums;
    private Decision? _decision;
    private bool _open;

    /// <summary>Starts with no history. Names must be distinct and not blank.</summary>
    public Allocator(IEnumerable<string> agents, IEnumerable<string> items, AllocatorOptions? options = null)
    {
        (_agents, _items, Options) = (new Roster(agents, "agent"), new Roster(items, "item"), options ?? new());
        Require.That(Enum.IsDefined(Options.Policy), $"There is no live policy {Options.Policy}.");
        Require.That(Options.Policy != LivePolicy.Paper || Options.Horizon is not null, $"Algorithm 1 needs a horizon: set Horizon, or use the recommended policy.");
        _problem = new Problem(_agents.Count, _items.Count, Options.Horizon ?? Limits.Horizon, Options.Constraint);
        _learner = Options.Policy == LivePolicy.Paper
            ? new Algorithm1(_problem)
            : new Recommended(_problem, Options.Horizon is not null, Streams.Random(Options.Seed, 0, Purpose.Policy));
        (_counts, _sums) = (new int[_agents.Count, _items.Count], new double[_agents.Count, _items.Count]);
    }

    /// <summary>The agents' names.</summary>
    public IReadOnlyList<string> Agents => _agents.Names;

    /// <summary>The items' names.</summary>
    public IReadOnlyList<string> Items => _items.Names;

    /// <summary>The settings it was started with.</summary>
    public AllocatorOptions Options { get; }

    /// <summary>How many rounds have begun, past ones included.</summary>
    public int Rounds => _rounds.Count;

    /// <summary>The assignments of the current round whose rating has not been reported.</summary>
    public IReadOnlyList<Assignment> Awaited => _open ? Assignments(e => _rounds[^1].Ratings[e] is null) : [];

    /// <summary>Resumes a saved allocator. Caps and forbidden pairs are in the file; any other constraint must be given again.</summary>
    /// <exception cref="InvalidDataException">The file is damaged, is not a saved allocator, or has a newer version.</exception>
    public static Allocator Load(string path, Matroid? constraint = null) => SavedState.Read(path, state =>
    {
        var allocator = new Allocator(state.Agents, state.Items, state.Options(constraint));
        foreach (var (t, round) in state.Rounds.Index())
        {
            round.RequireFits(t + 1, allocator._problem, allocator.Options.Scale);
            allocator.Begin(round, decided: t == state.Rounds.Count - 1 && state.LastRound != RoundStatus.Logged);
        }
        if (state.LastRound != RoundStatus.Open) allocator.EndRound();
        return allocator;
    });

    /// <summary>Saves everything as versioned JSON. The file is replaced whole or not at all.</summary>
    public void Save(string path) =>
        SavedState.Of(this, _rounds, _open ? RoundStatus.Open : _decision is null ? RoundStatus.Logged : RoundStatus.Ended).Write(path);

    /// <summary>This round's allocation. It stays the same while a rating is awaited; after that, the next call begins a new round.</summary>
    public IReadOnlyList<Assignment> Allocate()
    {
        if (Awaited.Count == 0)
        {
            EndRound();
            var round = SavedRound.Empty(_items.Count);
            _learner.Allocate(Rounds, round.Owners);
            Begin(round, decided: true);
        }
        return Assignments(_ => true);
    }

    /// <summary>Records what an item of the current round was worth to its agent, on the scale of <see cref="Options"/>.</summary>
    public void Report(string agent, string item, double rating)
    {
        var (i, e) = (_agents.Number(agent), _items.Number(item));
        RequireOnScale(agent, item, rating);
        Require.That(_open, $"No round is open for {agent}'s rating of {item}: call Allocate first. A round that has ended takes no more ratings.");
        var round = _rounds[^1];
        Require.That(round.Owners[e] == i, $"In round {Rounds}, {item} went to {(round.Owners[e] == Problem.Nobody ? "nobody" : _agents[round.Owners[e]])}, not to {agent}.");
        Require.That(round.Ratings[e] is null, $"In round {Rounds}, {agent} has already rated {item} {round.Ratings[e]}.");
        round.Ratings[e] = rating;
        Tally(i, e, rating);
    }

    /// <summary>
    /// Ends the current round without the ratings still awaited. Such a rating changes no estimate or total,
    /// but the policy counts the item at its estimate, so that silence does not win an agent more items.
    /// </summary>
    public void EndRound()
    {
        if (!_open) return;
        var round = _rounds[^1];
        _learner.Observe(round.Owners, [.. round.Ratings.Select(rating => rating is { } given ? Options.Scale.ToValue(given) : double.NaN)]);
        _open = false;
    }

    /// <summary>Learns from rounds that were allocated some other way, in order of their numbers. All are added, or none.</summary>
    public void AddPastRounds(IEnumerable<LogEntry> log)
    {
        Require.That(Awaited.Count == 0, $"Round {Rounds} still awaits ratings: report them or call EndRound first.");
        var rounds = new SortedDictionary<long, SavedRound>();
        foreach (var entry in log)
        {
            if (!rounds.TryGetValue(entry.Round, out var round)) rounds[entry.Round] = round = SavedRound.Empty(_items.Count);
            try
            {
                var (i, e) = (_agents.Number(entry.Agent), _items.Number(entry.Item));
                if (entry.Rating is { } rating) RequireOnScale(entry.Agent, entry.Item, rating);
                Require.That(round.Owners[e] == Problem.Nobody, $"The item {entry.Item} appears twice.");
                (round.Owners[e], round.Ratings[e]) = (i, entry.Rating);
            }
            catch (ArgumentException error)
            {
                throw new ArgumentException(FormattableString.Invariant($"Round {entry.Round} of the log: {error.Message}"), error);
            }
        }
        foreach (var round in rounds.Values) Begin(round, decided: false);
        if (rounds.Count > 0) EndRound();
    }

    /// <summary>N_ie: how many ratings the agent has given the item.</summary>
    public int Count(string agent, string item) => _counts[_agents.Number(agent), _items.Number(item)];

    /// <summary>v̂_ie on the ratings' scale: their average, or null before the first.</summary>
    public double? Estimate(string agent, string item) =>
        Count(agent, item) is > 0 and int count ? Options.Scale.ToRating(_sums[_agents.Number(agent), _items.Number(item)] / count) : null;

    /// <summary>U_i: the sum of the agent's ratings, each counted from 0 at the bottom of the scale to 1 at the top.</summary>
    public double Total(string agent)
    {
        int i = _agents.Number(agent);
        return Enumerable.Range(0, _items.Count).Sum(e => _sums[i, e]);
    }

    /// <summary>The scores that decided the item in the latest round, as they were then.</summary>
    public Explanation Explain(string item)
    {
        int e = _items.Number(item);
        return _decision?.Explain(_agents, _items, e, _rounds[^1].Owners[e]) ?? throw new InvalidOperationException("There is nothing to explain yet: call Allocate first.");
    }

    private void Begin(SavedRound round, bool decided)
    {
        EndRound();
        _decision = decided ? new Decision(_learner, _problem) : null;
        _rounds.Add(round);
        _open = true;
        for (int e = 0; e < _items.Count; e++)
            if (round.Ratings[e] is { } rating) Tally(round.Owners[e], e, rating);
    }

    private void Tally(int agent, int item, double rating)
    {
        _counts[agent, item]++;
        _sums[agent, item] += Options.Scale.ToValue(rating);
    }

    private void RequireOnScale(string agent, string item, double rating) =>
        Require.That(Options.Scale.Contains(rating), $"{agent}'s rating of {item} must be a number on the scale {Options.Scale}, but it is {rating}.");

    private Assignment[] Assignments(Func<int, bool> wanted) =>
        [.. _rounds[^1].Owners.Index().Where(pair => pair.Item != Problem.Nobody && wanted(pair.Index)).Select(pair => new Assignment(_agents[pair.Item], _items[pair.Index]))];
}
