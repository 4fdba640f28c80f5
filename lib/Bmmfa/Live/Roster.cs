namespace Bmmfa;

/// <summary>The names of the agents or of the items, and their numbers.</summary>
internal sealed class Roster
{
    private readonly Dictionary<string, int> _numbers;
    private readonly string _what;

    public Roster(IEnumerable<string> names, string what)
    {
        (Names, _what) = (Require.Names(names, what).AsReadOnly(), what);
        _numbers = Names.Index().ToDictionary(entry => entry.Item, entry => entry.Index, StringComparer.Ordinal);
    }

    public IReadOnlyList<string> Names { get; }

    public int Count => Names.Count;

    public string this[int number] => Names[number];

    public int Number(string name)
    {
        Require.That(_numbers.TryGetValue(name ?? "", out int number),
            $"There is no {_what} '{name}'. The {_what}s are {string.Join(", ", Names.Take(8))}{(Count > 8 ? $" and {Count - 8} more" : "")}.");
        return number;
    }
}
