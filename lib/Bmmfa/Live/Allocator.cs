using Bmmfa.Live.History;
using Bmmfa.Live.Learners;
using Bmmfa.Live.Saved;
using Bmmfa.Model;

namespace Bmmfa;

/// <summary>
/// Allocates real items to named agents, round after round: <see cref="Allocate"/> or <see cref="BeginRound"/>, then
/// report each rating. Rounds count from 1. A call that throws changes nothing. It is not thread-safe.
/// </summary>
public sealed partial class Allocator
{
    private readonly Planner _planner;

    /// <summary>Starts with no history. Names must be distinct and not blank.</summary>
    public Allocator(IEnumerable<string> agents, IEnumerable<string> items, AllocatorOptions? options = null)
        : this(new AllocatorHistory(agents, items, options ?? new()))
    {
    }

    private Allocator(AllocatorHistory history)
    {
        History = history;
        _planner = new Planner(history);
    }

    internal AllocatorHistory History { get; }

    internal Logbook Logbook => History.Logbook;

    /// <summary>
    /// Resumes a saved allocator. A constraint other than caps and forbidden pairs must be given again.
    /// </summary>
    /// <exception cref="InvalidDataException">The file is damaged, is not a saved allocator, or is too new.</exception>
    public static Allocator Load(string path, Matroid? constraint = null) => new(SavedState.Read(path, constraint));

    /// <summary>Saves everything as versioned JSON. The file is replaced whole or not at all.</summary>
    public void Save(string path) => SavedState.Write(path, History);

    /// <summary>
    /// This round's allocation. It stays the same while a rating is awaited; after that, the next call begins a new
    /// round with everyone present.
    /// </summary>
    public IReadOnlyList<Assignment> Allocate() => Awaited.Count > 0 ? Current : BeginRound();

    /// <summary>Begins a new round and returns its allocation. Ratings still awaited may be reported later.</summary>
    /// <param name="away">Agents who get nothing new. Each is credited with the average of those present.</param>
    /// <param name="outOfService">Items that go to nobody.</param>
    /// <param name="kept">Items that stay with their holder. Each counts, and is rated, like any other item.</param>
    public IReadOnlyList<Assignment> BeginRound(
        IEnumerable<string>? away = null, IEnumerable<string>? outOfService = null, IEnumerable<string>? kept = null)
    {
        int[] absent = NumbersOf(away, Logbook.Agents);
        int[] unusable = NumbersOf(outOfService, Logbook.Items);
        int[] staying = NumbersOf(kept, Logbook.Items);
        var decision = _planner.Decide(Logbook.Next(absent, unusable, staying));
        Record(new RoundBegun(decision.Owners, absent, unusable, staying));
        _planner.Remember(decision);
        return Current;
    }

    /// <summary>Records what an item of the current round was worth to its agent, on the allocator's scale.</summary>
    public void Report(string agent, string item, double rating)
    {
        Logbook.RequireOnScale(Logbook.Agents.Number(agent), Logbook.Items.Number(item), rating);
        Require.That(Logbook.IsOpen,
            $"No round is open for {agent}'s rating of {item}: call Allocate first, or give a late rating's round.");
        Report(Rounds, agent, item, rating);
    }

    /// <summary>Records a rating for any round so far. A late one replaces the estimate that stood in for it.</summary>
    public void Report(long round, string agent, string item, double rating)
    {
        int i = Logbook.Agents.Number(agent);
        int e = Logbook.Items.Number(item);
        Logbook.RequireOwner(round, i, e);
        Record(new Rated((int)round, e, rating));
    }

    /// <summary>
    /// Ends the current round without the ratings still awaited. Until such a rating comes, it changes no estimate or
    /// total, and the policy credits the agent with its own estimate of the item.
    /// </summary>
    public void EndRound()
    {
        if (Logbook.IsOpen) Record(new RoundEnded());
    }

    /// <summary>
    /// Learns from rounds allocated some other way, in order of their numbers. All are added, or none.
    /// </summary>
    public void AddPastRounds(IEnumerable<LogEntry> log)
    {
        Require.That(Awaited.Count == 0, $"Round {Rounds} still awaits ratings: report them or call EndRound first.");
        Record(Steps.OfLog(Logbook, log));
    }

    /// <summary>Replaces what is recorded of an item in a round: who really had it, and their rating.</summary>
    /// <param name="round">Any round so far.</param>
    /// <param name="agent">Who had the item, whatever the constraint or a veto says, or null for nobody.</param>
    /// <param name="item">The item's name.</param>
    /// <param name="rating">Their rating, or null if they have given none.</param>
    public void Correct(long round, string? agent, string item, double? rating)
    {
        int i = agent is null ? Problem.Nobody : Logbook.Agents.Number(agent);
        Logbook.RequireRound(round);
        Record(new Corrected((int)round, Logbook.Items.Number(item), i, rating));
    }

    /// <summary>Takes back the last call that changed anything, and says what that was. It can be repeated.</summary>
    /// <exception cref="InvalidOperationException">There is nothing to undo.</exception>
    public string Undo()
    {
        if (History.Steps.Count == 0) throw new InvalidOperationException("There is nothing to undo.");
        string undone = Steps.Describe(Logbook, History.Steps[^1]);
        History.RemoveLast();
        _planner.Reset();
        return undone;
    }

    /// <summary>Adds an agent from the next round on, level with the median of the others, or takes one back.</summary>
    /// <param name="agent">A new name, or that of an agent who has left.</param>
    /// <param name="cap">A new agent's cap, if the constraint gives each agent their own.</param>
    public void AddAgent(string agent, int? cap = null) => Record(new AgentAdded(agent, cap));

    /// <summary>
    /// Gives the agent nothing from the next round on. Their ratings stay, and late ones still count.
    /// </summary>
    public void RemoveAgent(string agent) => Record(new AgentRemoved(agent));

    /// <summary>Adds an item from the next round on, or takes one back.</summary>
    /// <param name="item">A new name, or that of an item that was removed.</param>
    /// <param name="category">A new item's category, if the constraint has categories.</param>
    public void AddItem(string item, int? category = null) => Record(new ItemAdded(item, category));

    /// <summary>Gives the item to nobody from the next round on. Its ratings stay, and late ones still count.</summary>
    public void RemoveItem(string item) => Record(new ItemRemoved(item));

    /// <summary>Never gives the item to the agent, from the next round on. The current round stays as it is.</summary>
    public void Veto(string agent, string item) =>
        Record(new VetoAdded(Logbook.Agents.Number(agent), Logbook.Items.Number(item)));

    /// <summary>Lifts one of the <see cref="Vetoes"/> from the next round on.</summary>
    public void LiftVeto(string agent, string item) =>
        Record(new VetoLifted(Logbook.Agents.Number(agent), Logbook.Items.Number(item)));

    /// <summary>Takes the events as one step, which one <see cref="Undo"/> takes back.</summary>
    internal void Record(params LiveEvent[] step)
    {
        if (step.Length == 0) return;
        History.Add(step);
        foreach (var happened in step) _planner.Notice(happened);
    }

    private static int[] NumbersOf(IEnumerable<string>? names, Roster roster) =>
        names is null ? [] : [.. names.Select(roster.MemberNumber).Distinct().Order()];
}
