using Bmmfa.Live.History;
using Bmmfa.Matroids;

namespace Bmmfa.Tests;

/// <summary>
/// Makes random calls of every kind on two allocators, one of which is often saved and loaded. Beside them it keeps a
/// plain record of its own, to check them against.
/// </summary>
internal sealed class RandomSeason
{
    private readonly Random _random;
    private readonly string _path;
    private readonly List<string> _everyAgent = ["Ann", "\"</script>\\", "李 😀"];
    private readonly List<string> _everyItem = ["a", "b", "=1+1", "d"];
    private readonly Stack<Record> _earlier = [];
    private Record _record;

    public RandomSeason(int seed, string path)
    {
        _random = new Random(seed);
        _path = path;
        var options = new AllocatorOptions
        {
            Policy = (LivePolicy)(seed % 2),
            Horizon = seed % 4 == 0 ? null : 20,
            Memory = seed % 6 == 2 ? 5 : null,
            Seed = _random.NextInt64(),
            Scale = new(-1, 7),
            Constraint = RandomConstraint(),
        };
        Unbroken = new Allocator(_everyAgent, _everyItem, options);
        Resumed = new Allocator(_everyAgent, _everyItem, options);
        var forbidden = (options.Constraint as Caps)?.Forbidden ?? [];
        var vetoes = forbidden.Select(pair => new Assignment(_everyAgent[pair.Agent], _everyItem[pair.Item]));
        _record = new Record(0, [.. _everyAgent], [.. _everyItem], [], [.. vetoes]);
    }

    public Allocator Unbroken { get; }

    public Allocator Resumed { get; private set; }

    /// <summary>Takes one random step, and returns its kind, or null if it was not possible.</summary>
    public string? Step()
    {
        Func<bool>[] steps =
            [Begin, Begin, Begin, Rate, Rate, Rate, Rate, End, Correct, Undo, Join, Leave, AddLog, Refused, Veto, Lift];
        var step = Pick(steps);
        bool taken = step();
        if (_random.Next(4) == 0) Reload();
        return taken ? step.Method.Name : null;
    }

    /// <summary>No rating is lost or counted twice.</summary>
    public void AssertMatchesRecord(Allocator allocator)
    {
        Assert.Equal(_record.Rounds, allocator.Rounds);
        Assert.Equal(_record.Agents.Order(), allocator.Agents.Order());
        Assert.Equal(_record.Items.Order(), allocator.Items.Order());
        Assert.Equal(_record.Vetoes, allocator.Vetoes);
        Assert.Equal(Sorted(_record.Log), Sorted(allocator.Log()));
        foreach (string agent in _record.Agents.Union(_record.Log.Select(entry => entry.Agent)))
        {
            var rated = _record.Log.Where(entry => entry.Agent == agent && entry.Rating is not null).ToList();
            Assert.Equal(rated.Sum(entry => (entry.Rating!.Value + 1) / 8), allocator.Total(agent), 1e-9);
            foreach (string item in _record.Items)
                Assert.Equal(rated.Count(entry => entry.Item == item), allocator.Count(agent, item));
        }
    }

    private static IEnumerable<LogEntry> Sorted(IEnumerable<LogEntry> log) =>
        log.OrderBy(entry => entry.Round).ThenBy(entry => entry.Item, StringComparer.Ordinal);

    private Matroid? RandomConstraint() => _random.Next(9) switch
    {
        0 => Matroid.ItemsPerAgent(_random.Next(1, 3)),
        1 => Matroid.ItemsPerAgent([1, 2, 1]),
        2 => Matroid.ItemsPerCategory([0, 0, 1, 1], [1, 2]).Without([new(0, 1)]),
        3 => Matroid.FromOracle(pairs => pairs.Count <= 3 && pairs.Count(pair => pair.Agent == 0) <= 1),
        4 => Matroid.Forbidding([new(0, 0), new(1, 0), new(2, 0), new(0, 1), new(1, 2)]),
        5 => Matroid.ItemsPerAgent(1).Without([new(0, 0), new(0, 1), new(2, 3)]),
        6 => Matroid.Graphic(RandomEdges()),
        _ => null,
    };

    private (int, int)[,] RandomEdges()
    {
        var edges = new (int, int)[_everyAgent.Count, _everyItem.Count];
        for (int i = 0; i < _everyAgent.Count; i++)
            for (int e = 0; e < _everyItem.Count; e++)
                edges[i, e] = (_random.Next(5), _random.Next(5));
        return edges;
    }

    private bool Begin()
    {
        string[] away = Some(_record.Agents);
        string[] broken = Some(_record.Items);
        var held = _record.Log.Where(entry => entry.Round == _record.Rounds && _record.Agents.Contains(entry.Agent));
        LogEntry[] kept = Some(held.Where(entry => _record.Items.Except(broken).Contains(entry.Item)));
        Assignment[] staying = [.. kept.Select(entry => new Assignment(entry.Agent, entry.Item))];
        if (!Fits(staying))
        {
            Assert.Throws<ArgumentException>(() => Unbroken.BeginRound(away, broken, kept.Select(entry => entry.Item)));
            return false;
        }

        var given = Unbroken.BeginRound(away, broken, kept.Select(entry => entry.Item));
        Assert.Equal(given, Resumed.BeginRound(away, broken, kept.Select(entry => entry.Item)));
        AssertOnlyAvailable(given, staying, [.. _record.Agents.Except(away)], [.. _record.Items.Except(broken)]);

        int round = _record.Rounds + 1;
        var entries = given.Select(assignment => new LogEntry(round, assignment.Agent, assignment.Item, null));
        return Become(_record with { Rounds = round, Log = [.. _record.Log, .. entries] });
    }

    private void AssertOnlyAvailable(
        IReadOnlyList<Assignment> given, Assignment[] staying, string[] agents, string[] items)
    {
        Assert.Empty(staying.Except(given));
        Assert.True(Fits(given));
        foreach (var (agent, item) in given.Except(staying))
        {
            Assert.Contains(agent, agents);
            Assert.Contains(item, items);
        }
        foreach (string item in items)
            foreach (var claim in Unbroken.Explain(item).Claims)
                Assert.Equal(_record.Vetoes.Contains(new(claim.Agent, item)), claim.IsVetoed);
        if (IsAlgorithm1sOwnFirstRound(items)) return;
        foreach (string idle in items.Except(given.Select(assignment => assignment.Item)))
            Assert.DoesNotContain(agents, agent => Fits([.. given, new(agent, idle)]));
    }

    // While a season is a run of Algorithm 1 it must allocate as that does, whose first rounds offer only new pairs.
    private bool IsAlgorithm1sOwnFirstRound(string[] items) =>
        Unbroken.Options.Constraint is not null
        && Unbroken.Logbook.Rounds.All(round => round.Availability is { IsFull: true, Agents: 3, Items: 4 })
        && Unbroken.Logbook.Rounds.All(round => round.Availability.Vetoes.AreFounding)
        && items.Any(item => Unbroken.Explain(item).Reason.Contains("first rounds"));

    private bool Fits(IEnumerable<Assignment> assignments)
    {
        var logbook = Unbroken.Logbook;
        Pair[] pairs =
            [.. assignments.Select(a => new Pair(logbook.Agents.Number(a.Agent), logbook.Items.Number(a.Item)))];
        var rest = logbook.Members.Problem.Constraint is Caps caps
            ? new Caps(caps.Categories, caps.CategoryCaps, caps.AgentCaps, [])
            : Unbroken.Options.Constraint;
        return !assignments.Intersect(_record.Vetoes).Any() && rest?.IsIndependent(pairs) != false;
    }

    private bool Veto()
    {
        var pair = new Assignment(Pick(_record.Agents), Pick(_record.Items));
        if (_record.Vetoes.Contains(pair)) return false;
        Both(allocator => allocator.Veto(pair.Agent, pair.Item));
        return Become(_record with { Vetoes = [.. _record.Vetoes, pair] });
    }

    private bool Lift()
    {
        if (_record.Vetoes.Length == 0) return false;
        var pair = Pick(_record.Vetoes);
        Both(allocator => allocator.LiftVeto(pair.Agent, pair.Item));
        return Become(_record with { Vetoes = [.. _record.Vetoes.Except([pair])] });
    }

    private bool Rate()
    {
        LogEntry[] unrated = [.. _record.Log.Where(entry => entry.Rating is null)];
        if (unrated.Length == 0) return false;
        var entry = Pick(unrated);
        double rating = Rating();
        Both(allocator => allocator.Report(entry.Round, entry.Agent, entry.Item, rating));
        return Replace(entry, entry with { Rating = rating });
    }

    private bool Correct()
    {
        if (_record.Log.Length == 0) return false;
        var entry = Pick(_record.Log);
        string? agent = _random.Next(5) == 0 ? null : Pick(_record.Agents);
        double? rating = agent is null || _random.Next(3) == 0 ? null : Rating();
        Both(allocator => allocator.Correct(entry.Round, agent, entry.Item, rating));
        return Replace(entry, agent is null ? null : entry with { Agent = agent, Rating = rating });
    }

    private bool End()
    {
        if (!Unbroken.Logbook.IsOpen) return false;
        Both(allocator => allocator.EndRound());
        return Become(_record);
    }

    private bool Undo()
    {
        if (!_earlier.TryPop(out var before)) return false;
        Assert.Equal(Unbroken.Undo(), Resumed.Undo());
        _record = before;
        return true;
    }

    private bool Join()
    {
        if (Unbroken.Options.Constraint is GraphicMatroid) return false;
        var caps = Unbroken.Options.Constraint as Caps;
        if (_random.Next(2) == 0)
        {
            string agent = NewOrReturning(_everyAgent, _record.Agents, "agent");
            int? cap = caps?.AgentCaps is not null && !Unbroken.Logbook.Agents.Knows(agent) ? 2 : null;
            Both(allocator => allocator.AddAgent(agent, cap));
            return Become(_record with { Agents = [.. _record.Agents, agent] });
        }
        string item = NewOrReturning(_everyItem, _record.Items, "item");
        int? category = caps?.Categories is not null && !Unbroken.Logbook.Items.Knows(item) ? 1 : null;
        Both(allocator => allocator.AddItem(item, category));
        return Become(_record with { Items = [.. _record.Items, item] });
    }

    private string NewOrReturning(List<string> every, string[] members, string stem)
    {
        every.Add(stem + every.Count);
        return Pick([.. every.Except(members)]);
    }

    private bool Leave()
    {
        bool isAgent = _random.Next(2) == 0;
        string[] members = isAgent ? _record.Agents : _record.Items;
        if (members.Length == 1) return false;
        string name = Pick(members);
        string[] rest = [.. members.Except([name])];
        Both(isAgent ? allocator => allocator.RemoveAgent(name) : allocator => allocator.RemoveItem(name));
        return Become(isAgent ? _record with { Agents = rest } : _record with { Items = rest });
    }

    private bool AddLog()
    {
        if (Unbroken.Awaited.Count > 0) return false;
        LogEntry[] log =
        [
            new(_record.Rounds + 1, Pick(_record.Agents), Pick(_record.Items), Rating()),
            new(_record.Rounds + 2, Pick(_record.Agents), Pick(_record.Items), null),
        ];
        Both(allocator => allocator.AddPastRounds(log));
        return Become(_record with { Rounds = _record.Rounds + 2, Log = [.. _record.Log, .. log] });
    }

    // Only one of the two is asked, so any trace of the call would set them apart.
    private bool Refused()
    {
        LogEntry[] rated = [.. _record.Log.Where(entry => entry.Rating is not null)];
        if (rated.Length == 0) return false;
        var (round, agent, item, _) = Pick(rated);
        Assert.Throws<ArgumentException>(Pick<Action>(
        [
            () => Unbroken.Report(round, agent, item, 0),
            () => Unbroken.Correct(round, agent, item, 8),
            () => Unbroken.BeginRound(outOfService: [item], kept: [item]),
            () => Unbroken.AddAgent(_record.Agents[0]),
            () => Unbroken.Record(
                new Corrected((int)round, Unbroken.Logbook.Items.Number(item), 0, 1), new Rated(0, 0, 0)),
        ]));
        return true;
    }

    private void Reload()
    {
        var constraint = Unbroken.Options.Constraint;
        Resumed.Save(_path);
        Resumed = Allocator.Load(_path, constraint is Caps ? null : constraint);
    }

    private void Both(Action<Allocator> call)
    {
        call(Unbroken);
        call(Resumed);
    }

    private bool Replace(LogEntry old, LogEntry? entry) =>
        Become(_record with { Log = [.. _record.Log.Except([old]).Append(entry).OfType<LogEntry>()] });

    private bool Become(Record next)
    {
        _earlier.Push(_record);
        _record = next;
        return true;
    }

    private double Rating() => (8 * _random.NextDouble()) - 1;

    private T Pick<T>(T[] options) => options[_random.Next(options.Length)];

    private T[] Some<T>(IEnumerable<T> options) => [.. options.Where(_ => _random.Next(4) == 0)];

    private sealed record Record(int Rounds, string[] Agents, string[] Items, LogEntry[] Log, Assignment[] Vetoes);
}
