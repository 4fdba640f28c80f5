using System.Text.Json;
using System.Xml.Linq;
using Bmmfa.Notebooks;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures;
using Bmmfa.Notebooks.Figures.Drawing;
using Bmmfa.Notebooks.Figures.Layout;
using SkiaSharp;

namespace Bmmfa.Tests;

public class FigureTests : Sandbox
{
    private static readonly string[] Awkward = ["</script>", "<b>", "$x$", "=1+1"];

    private static Figure Blank => new("demo", "A title", Axis.Log("horizon T"), Axis.Log("regret R_T"));

    private static Figure Plain => new("demo", "A title", Axis.Linear("x"), Axis.Linear("y"));

    [Fact]
    public void Save_WritesVectorFilesAtColumnWidth_WithTheirDataAndSeed()
    {
        var results = new Simulation { Replications = 4, Seed = 9 }.Sweep("T", [50, 500], horizon => new Scenario(Families.Uniform(2, 3, new Random(1)), horizon), Policies.Paper());
        results.Plot("demo", "A title", Quantity.SurrogateShortfall).Slope("slope ½", 0.5).Save(Folder);
        string pdf = File.ReadAllText(PathOf("demo.pdf"));
        Assert.Contains("/MediaBox [0 0 245 ", pdf);
        Assert.DoesNotContain("/Subtype /Image", pdf);
        Assert.Equal("245pt", (string?)XElement.Load(PathOf("demo.svg")).Attribute("width"));
        Assert.Equal(FormattableString.Invariant($"Algorithm 1,data,500,{results[1].SurrogateShortfall.Mean},{results[1].SurrogateShortfall.Low},{results[1].SurrogateShortfall.High}"), File.ReadAllLines(PathOf("demo.csv"))[2]);
        var settings = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(PathOf("demo.json")));
        Assert.Equal((9, "n = 2, m = 3, T = 50 to 500, 4 runs"), (settings.Whole("seed"), settings.GetProperty("settings")[0].GetString()));
    }

    [Fact]
    public void AwkwardNames_StayText()
    {
        var optimum = Optimum.Of(Families.Uniform(4, 4, new Random(1)).Named(Awkward, Awkward));
        foreach (var figure in (Figure[])[optimum.Plot("demo", Awkward[0]), Blank.Lines(Awkward, k => [(1, k + 1), (2, 3)])])
        {
            figure.Save(Folder);
            Assert.Contains("\n'=1+1,", File.ReadAllText(PathOf("demo.csv")));
            Assert.Subset(XElement.Load(PathOf("demo.svg")).Descendants().Select(element => element.Value.Trim()).ToHashSet(), Awkward.ToHashSet());
            Assert.All(Awkward[..3], name => Assert.DoesNotContain(name, LiveChart.Json(new Scene(figure))));
            Assert.Equal(2, Output.Html(figure).Split("</script>").Length);
        }
        string table = Views.Of(optimum).ToHtml();
        Assert.All(Awkward[..3], name => Assert.DoesNotContain(name, table));
        Assert.Contains("&lt;/script&gt;", table);
    }

    [Fact]
    public void LogAxis_WithANegativePoint_TurnsLinearAndSaysSo()
    {
        var scene = new Scene(Blank.Line("a", [(1, -2), (10, 5)]));
        var panel = scene.Panels[0];
        Assert.Equal((true, false, true), (panel.X.Axis.IsLog, panel.Y.Axis.IsLog, panel.Y.Low < -2));
        Assert.Contains("drawn linear", scene.Notes);
    }

    [Theory]
    [InlineData(0, 0), InlineData(3, 3), InlineData(1e-12, 1e12), InlineData(-1e-9, 1e-9), InlineData(1000, 1000.001), InlineData(0.3, 0.31)]
    public void AnyRange_GetsDistinctTicksAndDraws(double low, double high)
    {
        var scene = new Scene(Blank.Line("a", [(low, low), (high, high)]));
        Assert.All([scene.Panels[0].X, scene.Panels[0].Y], ruler =>
        {
            string[] labels = [.. ruler.Ticks.Select(tick => tick.Label).Where(label => label != "")];
            Assert.InRange(labels.Distinct().Count(), Math.Max(2, labels.Length), 10);
        });
        Assert.NotEmpty(FigureDrawing.Of(scene).ToPng(1));
    }

    [Fact]
    public void Policy_KeepsItsStyle_WhateverItIsDrawnWith()
    {
        var alone = Styles(Blank.Line("recommended", [(1, 1)]))[0];
        var together = Styles(Blank.Lines(["mine", "Algorithm 1", "recommended"], k => [(1, k + 1)]));
        Assert.Equal(alone, together[2]);
        Assert.Equal(3, together.DistinctBy(style => style.Symbol).Count());
    }

    [Theory]
    [InlineData("head start"), InlineData("poorest first")]
    public void Policy_DiffersInGreyAndInMarker_FromThoseItIsRacedAgainst(string policy)
    {
        string[] all = [policy, "head start", "poorest first", "Algorithm 1", "recommended", "rota", "thompson"];
        var styles = Styles(Plain.Lines([.. all.Distinct()], k => [(0, k)]));
        static double Grey(Style style)
        {
            var colour = SKColor.Parse(style.Colour);
            return (0.2126 * colour.Red) + (0.7152 * colour.Green) + (0.0722 * colour.Blue);
        }

        Assert.All(styles[1..], other => Assert.InRange(Math.Abs(Grey(other) - Grey(styles[0])), 20, 255));
        Assert.DoesNotContain(styles[0].Symbol, styles[1..].Select(other => other.Symbol));
    }

    [Fact]
    public void LabelAt_MovesALabelFromTheLegendToItsPoint()
    {
        var axis = Axis.Linear("x").Between(0, 4);
        var figure = new Figure("demo", "", axis, axis).Line("a", [0, 4], [0, 4]).LabelAt(1, 3).Line("b", [(2, 1)]);
        var scene = new Scene(figure);
        Assert.Equal("b", Assert.Single(scene.Keys).Series.Label);
        var tag = Assert.Single(scene.Panels[0].Tags);
        Assert.Equal(("a", 0.25, 0.75), (tag.Text, tag.X, tag.Y));
        Assert.Contains("finite", Assert.Throws<ArgumentException>(() => figure.LabelAt(double.NaN, 1)).Message);
    }

    [Fact]
    public void BadFigures_AreRefusedWithTheCause()
    {
        Assert.Contains("file name", Assert.Throws<ArgumentException>(() => new Figure("../x", "", Axis.Log("x"), Axis.Log("y"))).Message);
        Assert.Contains("Point 1 of the line 'a'", Assert.Throws<ArgumentException>(() => Blank.Line("a", [(1, 1), (2, double.NaN)])).Message);
        Assert.Contains("is empty", Assert.Throws<ArgumentException>(() => Blank.Save(Folder)).Message);
        Assert.Contains("2 xs but 1 ys", Assert.Throws<ArgumentException>(() => Blank.Line("a", [1, 2], [1])).Message);
        var stray = Blank.Line("a", [(1, 1)]).Level("b", 1).Like("c");
        Assert.Contains("like 'c'", Assert.Throws<ArgumentException>(() => stray.Save(Folder)).Message);
    }

    [Fact]
    public void Panels_AreAPageWide_WithOneLegendAndOneYRange()
    {
        var low = Blank.Line("mine", [1, 10], x => x).Line("theirs", [1, 10], x => 2 * x);
        var high = Blank.Line("theirs", [1, 10], x => 1000 * x);
        var figure = Figure.Panels("both", "Both", low, high);
        var scene = new Scene(figure);
        Assert.Equal(["mine", "theirs"], scene.Keys.Select(key => key.Series.Label));
        Assert.Equal(scene.Panels[0].Traces[1].Style, scene.Panels[1].Traces[0].Style);
        Assert.All(scene.Panels, panel => Assert.True(panel.Y.Low < 0 && panel.Y.High > 4));
        Assert.Contains("\"xaxis2\"", LiveChart.Json(scene));

        figure.Save(Folder);
        Assert.Contains("/MediaBox [0 0 504 ", File.ReadAllText(PathOf("both.pdf")));
        Assert.Equal("b,theirs,data,10,10000,,", File.ReadAllLines(PathOf("both.csv"))[^1]);
    }

    [Theory]
    [InlineData(1), InlineData(0.1)]
    public void Histogram_OfEvenCountsOnALattice_IsFlat(double spacing)
    {
        var figure = Plain.Histogram("a", Enumerable.Range(0, 1200).Select(k => k % 120 * spacing));
        double[] shares = [.. new Scene(figure).Panels[0].Traces[0].Series.Points.Select(bin => bin.Y)];
        Assert.Equal(1, shares.Sum(), 12);
        Assert.InRange(shares.Length, 8, 50);
        Assert.Single(shares[..^1].Distinct());
    }

    [Fact]
    public void LevelsAndMarks_WidenTheAxes_AndCanBorrowAColour()
    {
        var panel = new Scene(Plain.Line("Ann", [0, 1], [0, 1]).Level("cap", 5).Like("Ann").Mark("here", -3)).Panels[0];
        Assert.True(panel.Y.High > 5 && panel.X.Low < -3);
        Assert.Equal(panel.Traces[0].Style.Colour, panel.Traces[1].Style.Colour);
        Assert.Equal(["cap", "here"], panel.Tags.Select(tag => tag.Text));
    }

    [Fact]
    public void Slope_HasItsExponent_AndCrossesNoLine()
    {
        int[] horizons = [10, 100, 1000, 10_000];
        var figure = Blank.Line("a", horizons, x => Math.Sqrt(x)).Line("b", horizons, x => x / 2.0).Slope("¾", 0.75);
        var guide = new Scene(figure).Panels[0].Traces[2].Points;
        Assert.Equal(0.75, Math.Log(guide[^1].Y / guide[0].Y) / Math.Log(guide[^1].X / guide[0].X), 9);
        Assert.Single(guide.DistinctBy(point => (point.Y > Math.Sqrt(point.X), point.Y > point.X / 2)));
    }

    [Fact]
    public void LineUnderAnother_IsDrawnBroader()
    {
        var styles = Styles(Plain.Line("a", [0, 1], [0, 1]).Line("b", [0, 1], [0, 1]).Line("c", [0, 1], [1, 0]));
        Assert.Equal([6, 2, 2], styles.Select(style => style.Width));
    }

    [Fact]
    public void SixSeries_HaveColoursThatCanBeToldApart()
    {
        string[] labels = ["mine", "Algorithm 1", "recommended", "anytime", "yours", "full information"];
        string[] colours = [.. Styles(Plain.Lines(labels, k => [(0, k)])).Select(style => style.Colour)];
        var distances = colours.SelectMany((one, k) => colours.Take(k).Select(other => Palette.Distance(one, other)));
        Assert.True(distances.Min() > 130, $"{distances.Min()}");
    }

    [Fact]
    public void NarrowLogAxis_SpansADecadeAndSaysWhatItIs()
    {
        var y = new Scene(Blank.Line("a", [2, 8], [400, 600])).Panels[0].Y;
        Assert.Equal(1, y.High - y.Low, 9);
        Assert.EndsWith("(log scale)", y.Title);
    }

    [Theory]
    [InlineData(1e6, "10,000", "1,000,000"), InlineData(1e8, "10⁴", "10⁸")]
    public void Ticks_HaveOneFormatInAFigure(double top, string lastX, string lastY)
    {
        var panel = new Scene(Blank.Line("a", [1, 1e4], [1e2, top])).Panels[0];
        Assert.Equal((lastX, lastY), (panel.X.Ticks[^1].Label, panel.Y.Ticks[^1].Label));
    }

    [Fact]
    public void StoredImage_IsCloseToTheExactOne_AndUnderHalfItsSize()
    {
        var picture = FigureDrawing.Of(new Scene(Plain.Lines(["a", "b", "c"], k => [(0, k), (1, 3 * k), (2, 1)])));
        byte[] small = picture.ToSmallPng(2), exact = picture.ToPng(2);
        using SKBitmap stored = SKBitmap.Decode(small), original = SKBitmap.Decode(exact);
        Assert.Equal(original.Info.Size, stored.Info.Size);
        Assert.InRange(stored.Bytes.Zip(original.Bytes, (one, other) => Math.Abs(one - other)).Max(), 0, 18);
        Assert.InRange(small.Length, 1, exact.Length / 2);
    }

    [Fact]
    public void Chain_FailsOnAWrongLink_ButNotWithinNoise()
    {
        var chain = Chain.From("R_T", new Estimate(10, 1, 50)).AtMost("a", 12, "Lemma 1").AtLeast("b", 5, "Lemma 2");
        Assert.Equal([2, 7], chain.Steps.Skip(1).Select(step => step.Slack));
        Assert.True(chain.Holds);
        Assert.True(chain.EqualTo("c", new Estimate(7, 1, 50), "").Holds);
        Assert.False(chain.EqualTo("c", new Estimate(9, 1, 50), "").Holds);
        Assert.False(chain.Then("d", 2).AtMost("e", 1.999, "").Holds);
        Assert.DoesNotContain("<b>", ChainView.Html(chain.AtMost("<b>", 6, "<b>")));
    }

    private static Style[] Styles(Figure figure) => [.. new Scene(figure).Panels[0].Traces.Select(trace => trace.Style)];
}
