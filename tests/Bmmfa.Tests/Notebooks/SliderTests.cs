using System.Text.Json;
using System.Xml.Linq;
using Bmmfa.Notebooks;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures.Drawing;
using Bmmfa.Notebooks.Figures.Layout;

namespace Bmmfa.Tests;

public class SliderTests : Sandbox
{
    [Fact]
    public void Frames_ShareTheirAxes_AndDifferInTheirLine()
    {
        var frames = StoredWidget.DataOf(Slider.Of("k", [1, 10, 100], Ramp)).GetProperty("frames").EnumerateArray();
        XElement[] drawn = [.. frames.Select(frame => XElement.Parse(frame.GetProperty("svg").GetString()!))];
        string Words(XElement svg) => string.Join('|', svg.Descendants(Shape.Svg + "text"));
        Assert.Contains(">100<", Assert.Single(drawn.Select(Words).Distinct()));
        Assert.Equal(3, drawn.Select(svg => svg.ToString()).Distinct().Count());
    }

    [Fact]
    public void Heatmaps_ShareTheirColours()
    {
        var axis = Axis.Categories("x", ["a", "b"]);
        Figure UpTo(int most) => Figure.Heatmap("map", "", axis, axis, "v", (row, _) => row * most);
        var scenes = Scene.Alike([UpTo(1), UpTo(2)]);
        Assert.All(scenes, scene => Assert.Equal(0.5, scene.Heat!.Fraction(1)));
    }

    [Fact]
    public void Save_WritesEachFrameLikeAFigure_AndRemovesThoseOfALongerSlider()
    {
        Slider.Of("k", [1, 2, 3], Ramp).Save(Folder);
        Slider.Of("k", [5, 7], Ramp).StartAt(4).Save(Folder);
        Assert.Equal(12, Directory.GetFiles(PathOf("ramp-frames")).Length);
        Assert.Equal("line,data,1,7,,", File.ReadAllLines(PathOf("ramp-frames/ramp-02.csv"))[^1]);
        Assert.Contains("/MediaBox [0 0 245 ", File.ReadAllText(PathOf("ramp-frames/ramp-02.pdf")));
        Assert.Equal("5,line,data,1,5,,", File.ReadAllLines(PathOf("ramp.csv"))[2]);
        Assert.Contains("(b) k = 7", File.ReadAllText(PathOf("ramp.svg")));
        var settings = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(PathOf("ramp.json")));
        Assert.Equal("Slope 5", settings.GetProperty("title").GetString());
    }

    [Fact]
    public void Names_StayText()
    {
        const string Awkward = "</script><img src=x>";
        var slider = Slider.Of(Awkward, [1, 2], k => Ramp(k).Level(Awkward, 1).Note($"{Awkward}"));
        var data = StoredWidget.DataOf(slider);
        Assert.DoesNotContain("<img src=x", ((IExhibit)slider).Html());
        Assert.DoesNotContain("<img", data.GetProperty("parameter").GetString());
        Assert.Contains("&lt;img src=x&gt;", data.GetProperty("frames")[0].GetProperty("svg").GetString());
    }

    [Fact]
    public void BadSliders_AreRefusedWithTheCause()
    {
        static string Refusal(int[] values, Func<int, Figure> draw) =>
            Assert.Throws<ArgumentException>(() => Slider.Of("k", values, draw)).Message;
        Assert.Contains("2 to 60 values", Refusal([1], Ramp));
        Assert.Contains("appear once", Refusal([1, 1], Ramp));
        Assert.Contains("at k = 2", Refusal([1, 2], k => new Figure("a", "", Axis.Linear($"x{k}"), Axis.Linear("y"))));
    }

    private static Figure Ramp(int slope) =>
        new Figure("ramp", $"Slope {slope}", Axis.Linear("x"), Axis.Linear("y")).Line("line", [0, 1], x => slope * x);
}
