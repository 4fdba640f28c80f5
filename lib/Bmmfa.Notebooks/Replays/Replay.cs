using Bmmfa.Files;
using Bmmfa.Model;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures;
using Bmmfa.Notebooks.Figures.Drawing;
using Bmmfa.Notebooks.Replays;
using Bmmfa.Notebooks.Widgets;

namespace Bmmfa.Notebooks;

/// <summary>
/// One run that a reader can play, pause, step and scrub, with the scores that decided each item. It is computed at
/// once, so the stored output needs neither a kernel nor a network.
/// </summary>
public sealed class Replay : IExhibit
{
    private const int MostAgents = 8, MostItems = 12;

    /// <summary>By about this round the bars have taken shape, and optimism still matters.</summary>
    private const int TellingRound = 50;

    private readonly Recording _run;
    private readonly int? _firstRound;
    private readonly int _start;
    private string? _png;

    private Replay(string name, string title, Recording run, int? firstRound)
    {
        Name = name;
        Title = title;
        _run = run;
        _firstRound = firstRound;
        _start = firstRound is null
            ? run.Moments.Index().MaxBy(one => (Variety(one.Item), -Math.Abs(one.Item.Round - TellingRound))).Index
            : Array.FindIndex(run.Moments, moment => moment.Round == firstRound);
    }

    /// <summary>The stem of its files.</summary>
    public string Name { get; }

    /// <summary>Its caption.</summary>
    public string Title { get; }

    /// <summary>The item that is explained first: one that optimism or balance decided, if there is one.</summary>
    private int FirstItem => Math.Max(0, Array.FindIndex(
        _run.Moments[_start].Contests, contest => contest.Verdict.Cause is Cause.Optimism or Cause.Balance));

    private Picture Still => new ReplayStill(_run, _start, FirstItem).Draw();

    private string Notes =>
        Text.Of($"{_run.Policy.Name}, n = {_run.Instance.Agents}, m = {_run.Instance.Items}, T = {_run.Horizon}, ")
        + Text.Of($"P* = {_run.PStar}; seed {_run.Seed:0}");

    /// <summary>
    /// Records a policy on up to 8 agents and 12 items: Algorithm 1 and the recommended policy with their scores, and any
    /// other with the averages that it has seen. The run is replication 0 of <see cref="Course.Seed"/>. Of a long one it
    /// keeps the first 60 rounds and 140 more at growing gaps.
    /// </summary>
    public static Replay Of(string name, string title, Instance instance, Policy policy, int horizon)
    {
        FigureFiles.RequireName(name);
        Require.That(instance.Agents <= MostAgents && instance.Items <= MostItems,
            $"A replay has room for {MostAgents} agents and {MostItems} items, "
            + $"but '{name}' has {instance.Agents} and {instance.Items}. Use a smaller instance.");
        var run = new Recording(instance, policy, horizon, Course.Seed, alsoKeep: null);
        return new(name, title, run, firstRound: null);
    }

    /// <summary>The same replay, showing this round (from 1) at first and in its still.</summary>
    public Replay StartAt(int round)
    {
        Require.That(round >= 1 && round <= _run.Horizon,
            $"'{Name}' has rounds 1 to {_run.Horizon}, so it cannot start at {round}.");
        bool isKept = _run.Moments.Any(moment => moment.Round == round);
        var run = isKept ? _run : new Recording(_run.Instance, _run.Policy, _run.Horizon, _run.Seed, round);
        return new(Name, Title, run, round);
    }

    /// <summary>
    /// Writes the still as NAME.pdf, .svg and .png, a row for each pair in each round kept as .csv and .tsv, and the
    /// seed and settings as .json.
    /// </summary>
    public void Save(string folder)
    {
        string stem = Path.Combine(folder, Name);
        var files = new FileBatch();
        FigureFiles.WritePicture(files, stem, Still, Title);
        FigureFiles.WriteTable(files, stem, ReplayData.Rows(_run));
        FigureFiles.WriteSettings(files, stem, new
        {
            name = Name,
            title = Title,
            policy = _run.Policy.Name,
            seed = _run.Seed,
            horizon = _run.Horizon,
            pStar = _run.PStar,
            round = _run.Moments[_start].Round,
        });
        files.ThrowIfAnyFailed();
    }

    string IExhibit.Png() => _png ??= Output.Png(Still);

    string IExhibit.Html() => Widget.Html(
        this, Notes, "replay", ["replay-board.js", "replay-cards.js", "replay.js"],
        ReplayData.ForScript(_run, _start, FirstItem, playsFromRoundOne: _firstRound is null));

    /// <summary>How many of estimate, optimism and balance decided an item.</summary>
    private static int Variety(Moment moment) => moment.Contests
        .Select(contest => contest.Verdict.Cause).Where(cause => cause <= Cause.Balance).Distinct().Count();
}
