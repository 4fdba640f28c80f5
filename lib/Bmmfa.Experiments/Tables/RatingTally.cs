using System.Runtime.InteropServices;

namespace Bmmfa.Experiments;

/// <summary>The values read so far, by pair, with agents and items numbered as they first appear.</summary>
internal sealed class RatingTally
{
    private readonly OrderedDictionary<string, int> _agents = [], _items = [];
    private readonly Dictionary<Pair, List<(double Value, double Count)>> _values = [];
    private readonly Dictionary<Pair, (int Row, int Column)> _blanks = [];

    /// <summary>Whether the values are ratings that form each pair's distribution, rather than Bernoulli means.</summary>
    public bool IsSample { get; set; }

    public int Agent(string name, Row row, int column) => Number(_agents, name, row, column);

    public int Item(string name, Row row, int column) => Number(_items, name, row, column);

    public void Add(int agent, int item, double value, long count)
    {
        if (count == 0) return;
        var values = CollectionsMarshal.GetValueRefOrAddDefault(_values, new Pair(agent, item), out _) ??= new(1);

        // Ratings mostly take a few values, so merging with a recent one keeps a long file small in memory.
        for (int k = values.Count - 1; k >= Math.Max(0, values.Count - 16); k--)
        {
            if (values[k].Value != value) continue;
            values[k] = (value, values[k].Count + count);
            return;
        }
        values.Add((value, count));
    }

    public void NoteBlank(int agent, int item, Row row, int column) => _blanks.TryAdd(new Pair(agent, item), (row.Number, column + 1));

    public Instance ToInstance(string path, bool missingIsZero)
    {
        var (n, m) = (_agents.Count, _items.Count);
        if (_values.Count == 0) throw new InvalidDataException($"{path}: there are no ratings below the headings. Add a row for each agent, or for each rating.");
        if (_values.Count < n * m && !missingIsZero)
        {
            var first = Enumerable.Range(0, n * m).Select(pair => new Pair(pair / m, pair % m)).First(pair => !_values.ContainsKey(pair));
            string place = _blanks.TryGetValue(first, out var blank) ? $", row {blank.Row}, column {blank.Column}" : "";
            throw new InvalidDataException(FormattableString.Invariant(
                $"{path}{place}: {Row.Quote(_agents.GetAt(first.Agent).Key)} has no rating for {Row.Quote(_items.GetAt(first.Item).Key)}; {(n * m) - _values.Count:N0} of the {n * m:N0} pairs have none. Add them, or count them as worthless with --missing zero (MissingIsZero in ReadOptions)."));
        }
        List<(double Value, double Count)> zero = [(0, 1)];
        var instance = IsSample
            ? Instance.Empirical(Matrix.Of<IEnumerable<(double, double)>>(n, m, (i, e) => _values.GetValueOrDefault(new Pair(i, e), zero)))
            : Instance.Bernoulli(Matrix.Of(n, m, (i, e) => _values.GetValueOrDefault(new Pair(i, e), zero)[0].Value));
        return instance.Named(_agents.Keys, _items.Keys);
    }

    private int Number(OrderedDictionary<string, int> names, string name, Row row, int column)
    {
        if (!names.TryAdd(name, names.Count, out int number)) return number;
        return (long)Math.Max(1, _agents.Count) * Math.Max(1, _items.Count) <= Limits.Pairs ? number
            : throw row.Error(column, $"{_agents.Count:N0} agents × {_items.Count:N0} items is over the limit of {Limits.Pairs:N0} pairs. Group the agents, or keep fewer items.");
    }
}
