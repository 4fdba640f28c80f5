namespace Bmmfa;

/// <summary>What a constraint still permits while a round is put together a pair at a time.</summary>
internal abstract class Room
{
    /// <summary>The room in an empty round, or null if the problem has no constraint.</summary>
    public static Room? Under(Problem problem) => problem.Constraint switch
    {
        null => null,
        Caps caps => new UnderCaps(caps, problem.Agents),
        var matroid => new UnderAnyMatroid(matroid),
    };

    /// <summary>Empties the round.</summary>
    public abstract void Clear();

    /// <summary>Whether the round stays independent with this pair.</summary>
    public abstract bool Fits(int agent, int item);

    public abstract void Take(int agent, int item);

    /// <summary>Whether the agent has reached every cap. Under any other matroid this is never known.</summary>
    public virtual bool IsFull(int agent) => false;

    private sealed class UnderCaps(Caps caps, int agents) : Room
    {
        private readonly int[,] _loads = new int[agents, caps.CategoryCount];

        public override void Clear() => Array.Clear(_loads);

        public override bool Fits(int agent, int item) => HasRoom(agent, caps.Category(item)) && caps.Allows(agent, item);

        public override void Take(int agent, int item) => _loads[agent, caps.Category(item)]++;

        public override bool IsFull(int agent)
        {
            for (int category = 0; category < caps.CategoryCount; category++)
                if (HasRoom(agent, category)) return false;
            return true;
        }

        private bool HasRoom(int agent, int category) => _loads[agent, category] < caps.Cap(agent, category);
    }

    private sealed class UnderAnyMatroid(Matroid matroid) : Room
    {
        private readonly List<Pair> _pairs = [];

        public override void Clear() => _pairs.Clear();

        public override bool Fits(int agent, int item)
        {
            Work.ThrowIfStopped();
            Take(agent, item);
            bool fits = matroid.IsIndependent(_pairs);
            _pairs.RemoveAt(_pairs.Count - 1);
            return fits;
        }

        public override void Take(int agent, int item) => _pairs.Add(new Pair(agent, item));
    }
}
