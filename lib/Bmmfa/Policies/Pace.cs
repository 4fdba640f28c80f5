namespace Bmmfa;

/// <summary>The parts of <see cref="Recommended"/> that depend on the clock alone.</summary>
internal sealed class Pace
{
    /// <summary>An agent who has long been ahead must be able to come back, so anchors stop here.</summary>
    public const double LeastAnchor = -10;

    private readonly double _n, _m;
    private double _rounds, _nextGuess = double.PositiveInfinity;

    public Pace(Problem problem, bool knowsHorizon)
    {
        (_n, _m) = (problem.Agents, problem.Items);
        if (knowsHorizon) Share = problem.Horizon / _n;
        else GuessHorizon();
    }

    /// <summary>T/n: an agent's even share of an item's rounds.</summary>
    public double Share { get; private set; }

    /// <summary>η times (ΣU + n). This makes η = 0.3/(P̂√t), where P̂ is the average utility per round so far and stands in for P*.</summary>
    public double Step { get; private set; }

    /// <summary>The part of the way that an anchor moves toward its ln weight in this round.</summary>
    public double Drift { get; private set; }

    /// <summary>Counts a round, and tells whether <see cref="Share"/> has changed.</summary>
    public bool EndRound()
    {
        _rounds++;
        Step = 0.3 * _n * (_rounds + (2 * _n / _m)) / Math.Sqrt(_rounds + 1);
        Drift = 4 / (_rounds + 5);
        if (_rounds < _nextGuess) return false;
        GuessHorizon();
        return true;
    }

    // The guess is that half of the rounds are still to come. A new guess changes every index, so it waits until t has grown by a quarter.
    private void GuessHorizon() => (Share, _nextGuess) = (2 * (_rounds + (2 * _n)) / _n, (_rounds * 1.25) + 1);
}
