using System.Text.Json;
using System.Xml.Linq;
using Bmmfa.Notebooks;

namespace Bmmfa.Tests;

public class FigureTests : Sandbox
{
    private static readonly string[] Awkward = ["</script>", "<b>", "$x$", "=1+1"];

    private static Figure Blank => new("demo", "A title", Axis.Log("horizon T"), Axis.Log("regret R_T"));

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
        Assert.Equal((true, false, true), (scene.X.Axis.IsLog, scene.Y.Axis.IsLog, scene.Y.Low < -2));
        Assert.Contains("drawn linear", scene.Notes);
    }

    [Theory]
    [InlineData(0, 0), InlineData(3, 3), InlineData(1e-12, 1e12), InlineData(-1e-9, 1e-9), InlineData(1000, 1000.001), InlineData(0.3, 0.31)]
    public void AnyRange_GetsDistinctTicksAndDraws(double low, double high)
    {
        var scene = new Scene(Blank.Line("a", [(low, low), (high, high)]));
        Assert.All([scene.X, scene.Y], ruler => Assert.InRange(ruler.Ticks.DistinctBy(tick => tick.Label).Count(), Math.Max(2, ruler.Ticks.Length), 10));
        Assert.NotEmpty(FigureFiles.Png(new Drawing(scene), 1));
    }

    [Fact]
    public void Policy_KeepsItsStyle_WhateverItIsDrawnWith()
    {
        var alone = new Scene(Blank.Line("recommended", [(1, 1)])).Styles[0];
        var together = new Scene(Blank.Lines(["mine", "Algorithm 1", "recommended"], _ => [(1, 1)])).Styles;
        Assert.Equal(alone, together[2]);
        Assert.Equal(3, together.DistinctBy(style => style.Marker).Count());
    }

    [Fact]
    public void BadFigures_AreRefusedWithTheCause()
    {
        Assert.Contains("file name", Assert.Throws<ArgumentException>(() => new Figure("../x", "", Axis.Log("x"), Axis.Log("y"))).Message);
        Assert.Contains("Point 1 of the line 'a'", Assert.Throws<ArgumentException>(() => Blank.Line("a", [(1, 1), (2, double.NaN)])).Message);
        Assert.Contains("is empty", Assert.Throws<ArgumentException>(() => Blank.Save(Folder)).Message);
    }
}
