using System.Collections.Immutable;
using Bmmfa.Experiments;
using Bmmfa.Model;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures;
using Bmmfa.Notebooks.Figures.Layout;
using Bmmfa.Numerics;
using Microsoft.Data.Analysis;

namespace Bmmfa.Notebooks;

/// <summary>
/// A figure as data. A notebook shows it as a live chart over a static image. Each method returns a new figure.
/// </summary>
public sealed partial class Figure : IExhibit
{
    /// <summary>
    /// An empty figure. Its name, of letters, digits, '-' and '_', is also its files' name; its title is the caption.
    /// </summary>
    public Figure(string name, string title, Axis x, Axis y)
    {
        Name = FigureFiles.RequireName(name);
        Title = title;
        X = x;
        Y = y;
    }

    /// <summary>The stem of its files.</summary>
    public string Name { get; }

    /// <summary>Its caption.</summary>
    public string Title { get; private set; }

    internal Axis X { get; }

    internal Axis Y { get; }

    internal ImmutableList<Series> Series { get; private set; } = [];

    internal ImmutableList<string> Settings { get; private set; } = [];

    internal long? Seed { get; private set; }

    internal HeatCells? Cells { get; private init; }

    /// <summary>The figures that stand side by side in this one, or this one alone.</summary>
    internal IReadOnlyList<Figure> Parts => Subfigures ?? [this];

    private Figure[]? Subfigures { get; set; }

    /// <summary>The first simulation that it was drawn from, whose sizes a formula in n, m and T is given.</summary>
    private Results? Source { get; set; }

    /// <summary>
    /// A heat map of a finite value for each (row, column), on two <see cref="Axis.Categories"/> axes.
    /// Row 0 is at the top.
    /// </summary>
    public static Figure Heatmap(
        string name, string title, Axis columns, Axis rows, string measure, Func<int, int, double> value)
    {
        Require.That(rows.Labels is not null && columns.Labels is not null,
            $"The heat map '{name}' needs two category axes.");
        var values = Matrix.Of(rows.Labels.Count, columns.Labels.Count, value);
        Require.That(values.Cast<double>().All(double.IsFinite),
            $"The values of the heat map '{name}' must be finite.");
        return new Figure(name, title, columns, rows) { Cells = new(values, measure) };
    }

    /// <summary>
    /// Two to four figures side by side at the width of a page, with one legend and their titles as headings.
    /// Those with the same y axis share its range.
    /// </summary>
    public static Figure Panels(string name, string title, params Figure[] panels)
    {
        Require.That(panels.Length is >= 2 and <= 4, $"'{name}' takes 2 to 4 panels, but got {panels.Length}.");
        Require.That(panels.All(panel => panel.Subfigures is null), $"A panel of '{name}' has panels of its own.");
        Require.That(panels.Select(panel => panel.Cells?.Measure).OfType<string>().Distinct().Count() <= 1,
            $"The heat maps of '{name}' share one colour bar, so they must have the same measure.");
        long[] seeds = [.. panels.Select(panel => panel.Seed).OfType<long>().Distinct()];
        IEnumerable<string> SettingsOf(Figure panel) =>
            seeds.Length > 1 && panel.Seed is { } seed && seed != seeds[0]
                ? panel.Settings.Add(FormattableString.Invariant($"seed {seed}"))
                : panel.Settings;
        string[] settings = [.. panels.Select(panel => string.Join(", ", SettingsOf(panel)))];
        var lettered = settings.Index().Where(one => one.Item != "").Select(one => $"({Letter(one.Index)}) {one.Item}");
        return new Figure(name, title, panels[0].X, panels[0].Y)
        {
            Subfigures = [.. panels],
            Seed = seeds.Length > 0 ? seeds[0] : null,
            Settings = settings.Distinct().Count() == 1 ? panels[0].Settings : [.. lettered],
        };
    }

    /// <summary>Records how the data were made. It is shown under the figure and saved with it.</summary>
    public Figure Note(FormattableString settings) => Copy(figure => figure.Settings = Settings.Add(Text.Of(settings)));

    /// <inheritdoc cref="Note(FormattableString)"/>
    public Figure Note(object settings) => Note($"{settings}");

    /// <summary>Records a simulation's seed and sizes, for a figure whose lines were added by hand.</summary>
    public Figure From(Results results)
    {
        string Span(Func<Result, int> size) => Text.Span(results.Select(size));
        string settings = $"n = {Span(result => result.Problem.Agents)}, m = {Span(result => result.Problem.Items)}, "
            + $"T = {Span(result => result.Problem.Horizon)}, {Text.Count(results.Select(result => result.Replications), "run")}";
        return Copy(figure =>
        {
            figure.Seed = results[0].Seed;
            figure.Source ??= results;
            figure.Settings = Settings.Contains(settings) ? Settings : Settings.Add(settings);
        });
    }

    /// <summary>
    /// Writes NAME.pdf, .svg and .png at the width of a journal column (of a page, for panels), with the data as .csv
    /// and .tsv, and the seed and settings as .json.
    /// </summary>
    public void Save(string folder) => FigureFiles.Write(new Scene(this), folder, Name);

    /// <summary>The figure as a Plotly.NET chart under its title, to restyle or to combine with others.</summary>
    public Plotly.NET.GenericChart ToPlotly() => EditableChart.Of(new Scene(this));

    /// <summary>The figure's data, with the columns of its .csv file.</summary>
    public DataFrame ToDataFrame() => FigureTable.Frame(new Scene(this));

    string IExhibit.Html() => Output.Html(this);

    string IExhibit.Png() => Output.Png(this);

    /// <summary>The letter of the panel with this number.</summary>
    internal static char Letter(int panel) => (char)('a' + panel);

    internal Figure Titled(string title) => Copy(figure => figure.Title = title);

    private Figure Copy(Action<Figure> change)
    {
        var copy = (Figure)MemberwiseClone();
        change(copy);
        return copy;
    }
}
