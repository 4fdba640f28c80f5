using System.Globalization;
using System.Text.Json.Nodes;
using Bmmfa.Notebooks;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures.Layout;
using Plotly.NET.CSharp;
using GenericChart = Plotly.NET.GenericChart;

namespace Bmmfa.Tests;

public class PlotsTests : Sandbox
{
    private static readonly Simulation Few = new() { Replications = 6 };
    private static readonly Policy[] Two = [Policies.Paper(), Policies.Uniform];

    private static Results ByT => Few.Sweep("T", [100, 400, 1600], horizon => Uniform(2, 3, horizon), Two);

    [Fact]
    public void PlainRace_PlotsAnIntervalForEachPolicy()
    {
        var race = Few.Race(Uniform(2, 3, 200), Two);
        var panel = new Scene(race.Plot("race", "", Quantity.Shortfall)).Panels[0];
        Assert.Equal(race.Policies, panel.X.Axis.Labels);
        Assert.All(panel.Traces, trace => Assert.True(trace.HasErrorBars));
        Assert.Equal([(0, race[0].Shortfall.High), (1, race[1].Shortfall.High)], panel.Traces.Select(trace => (trace.Points[0].X, trace.Points[0].High)));
    }

    [Fact]
    public void PlainRace_PlotsItsCourse_AsIfItHadCheckpoints()
    {
        var race = Few.Race(Uniform(2, 3, 200), Two);
        var watched = (Few with { Checkpoints = Course.EvenlySpaced(200, 20) }).Race(Uniform(2, 3, 200), Two);
        var line = race.PlotTrajectories("race", "").Series[0].Points;
        Assert.Equal(watched[0].Trajectory.Select(stop => ((double)stop.Round, stop.Shortfall.Low)), line.Select(point => (point.X, point.Low)));
        Assert.Equal(watched[0].Trajectory[^1], Assert.Single(race[0].Trajectory));
    }

    [Fact]
    public void Sweeps_ArePanelsHeadedByTheFixedSizes_AndEachGetsTheBound()
    {
        Results[] sweeps = [ByT, Few.Sweep("n", [2, 4], agents => Uniform(agents, 2 * agents, 1000), Two)];
        var figure = sweeps.Plot("sizes", "", Quantity.Shortfall).Bound("mT/n", (n, m, horizon) => m * horizon / n);
        Assert.Equal(["n = 2, m = 3", "m/n = 2, T = 1,000"], figure.Parts.Select(part => part.Title));
        Assert.Equal([150, 600, 2400, 2000, 2000], figure.Parts.SelectMany(part => part.Series[^1].Points).Select(point => point.Y));
        Assert.Contains(Text.Value(sweeps[1].Of("uniform").Slope(Quantity.Shortfall)), sweeps.Slopes(Quantity.Shortfall).ToString().Split('\n')[2]);
    }

    [Fact]
    public void MeasuredLines_NeverLookLikeBounds()
    {
        var figure = new Figure("long", "", "x", "y").Lines(["a", "b", "c"], k => Course.Range(50).Select(x => ((double)x, (double)k)));
        var styles = new Scene(figure.Bound("bound", x => 5)).Panels[0].Traces.Select(trace => trace.Style);
        Assert.Equal([false, false, false, true], styles.Select(style => style.Dash != "" && style.Symbol is null));
        Assert.Equal(4, styles.DistinctBy(style => style.Symbol).Count());
    }

    [Fact]
    public void ToDataFrame_HasTheColumnsOfTheCsv_AsNumbers()
    {
        var sweep = ByT;
        var frame = sweep.Plot("f", "", Quantity.Shortfall).Bound("T", (_, _, horizon) => horizon).ToDataFrame();
        Assert.Equal(["series", "kind", "x", "y", "low", "high"], frame.Columns.Select(column => column.Name));
        var last = sweep.Of("Algorithm 1")[^1].Shortfall;
        Assert.Equal(["Algorithm 1", "data", 1600.0, last.Mean, last.Low, last.High], frame.Rows[2]);
        Assert.Equal(new object?[] { "T", "bound", 1600.0, 1600.0, null, null }, frame.Rows[8]);
    }

    [Fact]
    public void ToPlotly_CanBeRestyledAndCombined_AndKeepsTheRest()
    {
        var ours = ByT.Plot("f", "", Quantity.Regret).Level("level", 5).ToPlotly();
        var mine = Chart.Line<double, double, string>([100, 1e6], [1, 2], Name: "mine");
        var chart = Chart.Combine([ours, mine]).WithXAxisStyle<double, double, string>(TitleText: "weeks");
        var json = JsonNode.Parse(GenericChart.toJson(chart))!;
        var x = json["layout"]!["xaxis"]!;
        Assert.Equal(("weeks", "log", null), ((string?)x["title"]!["text"], (string?)x["type"], x["range"]));
        Assert.Equal(["Algorithm 1", "uniform", "level", "mine"], json["data"]!.AsArray().Select(trace => (string?)trace!["name"]).OfType<string>());
        Assert.Equal("level", (string?)json["layout"]!["annotations"]![0]!["text"]);
        Assert.Contains("<img ", OwnChart.Html(chart));
    }

    [Fact]
    public void ToPlotly_HasTheCaptionAsItsTitle_WhichCanBeReplaced()
    {
        static JsonNode Layout(GenericChart chart) => JsonNode.Parse(GenericChart.toJson(chart))!["layout"]!;
        static string Title(GenericChart chart) => (string)Layout(chart)["title"]!["text"]!;
        string caption = string.Join(' ', Enumerable.Repeat("a <b>", 20));
        var ours = new Figure("f", caption, "x", "y").Line("data", [(0, 0), (2, 4)]).ToPlotly();
        var mine = Chart.Line<double, double, string>([0, 1], [1, 2]);
        var renamed = Chart.Combine([ours, mine]).WithTitle("Mine").WithSize(800, 400);
        Assert.Equal(["Mine", "Alone"], [Title(renamed), Title(mine.WithTitle("Alone"))]);
        Assert.Equal(70, (double)Layout(renamed)["margin"]!["l"]!);
        Assert.Equal("x", (string?)Layout(renamed)["xaxis"]!["title"]!["text"]);

        string[] lines = Title(ours).Split("<br>");
        Assert.Equal((2, caption.Replace("<b>", "&lt;b&gt;")), (lines.Length, string.Join(' ', lines)));
    }

    [Fact]
    public void ToPlotly_AMark_KeepsItsHeightInTheStill()
    {
        var chart = new Figure("f", "", "x", "y").Line("data", [(0, 0), (2, 4)]).Mark("here", 1).ToPlotly();
        var mark = OwnChart.Still(JsonNode.Parse(GenericChart.toJson(chart))!)!.Series[^1].Points;
        Assert.Equal([1.0, 1.0], mark.Select(point => point.X));
        Assert.True(mark[0].Y <= 0 && mark[1].Y >= 4);
    }

    [Theory]
    [InlineData("sv-SE"), InlineData("ar-SA"), InlineData("tr-TR")]
    public void FiguresAndTheirFiles_AreTheSameInEveryCulture(string culture)
    {
        string[] Draw(CultureInfo current)
        {
            CultureInfo.CurrentCulture = current;
            var heat = Figure.Heatmap("h", "", Axis.Categories("x", ["a"]), Axis.Categories("y", ["b"]), "z", (_, _) => -0.003);
            var figure = Figure.Panels("f", "", ByT.Plot("p", "").Note($"{-1234.5}").Level("low", -0.25), heat);
            figure.Save(Folder);
            return [Output.Html(figure), .. ((string[])["csv", "json", "svg"]).Select(kind => File.ReadAllText(PathOf("f." + kind)))];
        }
        Assert.Equal(Draw(CultureInfo.InvariantCulture), Draw(new CultureInfo(culture)));
    }

    [Fact]
    public void TwoPoliciesOfOneName_AreToldOfNamed() => Assert.Contains(".Named(", Assert.Throws<ArgumentException>(
        () => Few.Race(Uniform(2, 3, 10), Policies.Paper(), Policies.Paper(new() { Clip = true }))).Message);

    private static Scenario Uniform(int agents, int items, int horizon) => new(Families.Uniform(agents, items, new Random(1)), horizon);
}
