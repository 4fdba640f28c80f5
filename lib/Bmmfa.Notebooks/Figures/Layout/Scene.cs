using Bmmfa.Notebooks.Display;

namespace Bmmfa.Notebooks.Figures.Layout;

/// <summary>
/// Everything that the live chart and the static image must agree on: scales, ticks, styles and labels.
/// </summary>
internal sealed class Scene
{
    public Scene(Figure figure) : this(figure, new Scales([figure]))
    {
    }

    public Scene(Figure figure, Scales scales)
        : this(figure, scales.Heat, figure.Parts.Select((_, k) => scales.Lay(figure, k)))
    {
    }

    private Scene(Figure figure, HeatScale? heat, IEnumerable<Panel> panels)
    {
        Figure = figure;
        Heat = heat;
        Panels = [.. panels];
    }

    public Figure Figure { get; }

    public Panel[] Panels { get; }

    /// <summary>The colour scale of its heat maps, if it has any.</summary>
    public HeatScale? Heat { get; }

    public long Seed => Figure.Seed ?? Course.Seed;

    /// <summary>One trace for each entry of the legend.</summary>
    public Trace[] Keys =>
    [
        .. Panels.SelectMany(panel => panel.Traces)
            .Where(trace => !trace.Series.IsLabelledInPlace && trace.Series.Label != "" && !IsNamedByAxis(trace.Series))
            .Where(trace => trace.Series.LabelAt is null)
            .DistinctBy(trace => trace.Key),
    ];

    /// <summary>What a reader needs to know beside the caption.</summary>
    public string Notes
    {
        get
        {
            List<string> notes = [.. Figure.Settings, .. Counts(), FormattableString.Invariant($"seed {Seed}, effort {Course.Effort}")];
            var intervals = Panels.SelectMany(panel => panel.Traces).Where(trace => trace.Series.HasBand)
                .Select(trace => trace.HasErrorBars ? "bars" : "bands").Distinct().ToList();
            if (intervals.Count > 0) notes.Add($"{string.Join(" and ", intervals)} are 95% intervals");
            if (Panels.Any(panel => panel.LostLogAxis))
                notes.Add("a value is not positive, so the log axis is drawn linear");
            return string.Join("; ", notes);
        }
    }

    /// <summary>Scenes on the same axes and colours, which hold the data of all the figures.</summary>
    public static Scene[] Alike(IReadOnlyList<Figure> figures)
    {
        var scales = new Scales(figures);
        return [.. figures.Select(figure => new Scene(figure, scales))];
    }

    /// <summary>A scene whose panels are some of a slider's frames, on the axes of all of them.</summary>
    public static Scene OfFrames(Figure row, IReadOnlyList<Figure> frames)
    {
        var scales = new Scales(frames, Scales.PlotSize(row.Parts));
        return new(row, scales.Heat, row.Parts.Select(frame => scales.Lay(frame, 0)));
    }

    /// <summary>A panel's heading, which is empty if it is the only one.</summary>
    public string Heading(int panel) =>
        Panels.Length == 1 ? "" : $"({Figure.Letter(panel)}) {Panels[panel].Figure.Title}".TrimEnd();

    /// <summary>Whether a panel leaves the labels of its y axis to its neighbour on the left.</summary>
    public bool SharesY(int panel) => panel > 0 && Panels[panel].Figure.Y.Matches(Panels[panel - 1].Figure.Y);

    private bool IsNamedByAxis(Series series) => series.Points.Length == 1 && Figure.X.Labels?.Contains(series.Label) is true;

    /// <summary>The points of the estimated lines, and their runs unless a simulation's settings have given them.</summary>
    private IEnumerable<string> Counts()
    {
        var estimated = Figure.Parts.SelectMany(part => part.Series).Where(series => series.Runs is not null).ToList();
        if (estimated.Count == 0) yield break;
        string points = Text.Count(estimated.Select(series => series.Points.Length), "point");
        string runs = Text.Count(estimated.Select(series => series.Runs!.Value), "run");
        bool areGiven = Figure.Settings.Exists(setting => setting.Contains(runs, StringComparison.Ordinal));
        yield return areGiven ? $"{points} a series" : $"{points} a series, from {runs}";
    }
}
