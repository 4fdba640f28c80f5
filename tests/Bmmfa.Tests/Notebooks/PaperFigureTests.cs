using System.Text.Json.Nodes;
using Bmmfa.Notebooks;
using Bmmfa.Notebooks.Figures;
using Bmmfa.Notebooks.Figures.Layout;
using SkiaSharp;

namespace Bmmfa.Tests;

/// <summary>Figures in a paper: their data in pgfplots, and their fills in grey.</summary>
public class PaperFigureTests : Sandbox
{
    private static readonly string[] Seasons = ["spring", "summer", "autumn", "winter"];

    // .ci/pgfplots has pgfplots draw these two stored files, and checks the points and the labels.
    [Fact]
    public void Tsv_IsTheFileThatPgfplotsIsKnownToRead()
    {
        string[] names =
            ["50% off", "#1 & co", "{open", @"a\b^^5c ~_$", "tab\there\nnew", "=1+1", "", "Zoë", "\"q\" <|>"];
        new Figure("awkward", "", "x", "y").Lines(names, k => [(k + 1, (k + 1) * 1e-7)]).Save(Folder);
        new Figure("ramp", "A line.", "x", "y").Line("greedy, tuned", [1, 2, 3], [1, 3, 4]).Save(Folder);
        foreach (string file in (string[])["awkward.tsv", "ramp.tsv"])
        {
            byte[] stored = File.ReadAllBytes(Repository.PathOf("tests", "data", "figures", file));
            Assert.Equal(stored, File.ReadAllBytes(PathOf(file)));
        }
    }

    [Fact]
    public void Tsv_OfEveryKindOfExhibit_HasTheRowsAndColumnsOfItsCsv()
    {
        var instance = Families.Uniform(2, 3, new Random(1));
        Figure Line(double top) => new Figure("slider", "", "x", "y").Line("a", [(0, 0), (1, top)]).Level("b", 1);
        Optimum.Of(instance).Plot("map", "").Save(Folder);
        Slider.Of("top", [1.0, 2], Line).Save(Folder);
        Replay.Of("replay", "", instance, Policies.Uniform, horizon: 5).Save(Folder);
        foreach (string name in (string[])["map", "slider", "replay"])
        {
            var csv = File.ReadAllLines(PathOf(name + ".csv")).Select(line => line.Split(','));
            var tsv = File.ReadAllLines(PathOf(name + ".tsv")).Select(line => line.Split('\t')).ToList();
            Assert.DoesNotContain("", tsv.SelectMany(row => row));
            Assert.Equal(csv, tsv.Select(row => Array.ConvertAll(row, cell => cell is "nan" or "{}" ? "" : cell)));
        }
    }

    [Theory]
    [InlineData(true), InlineData(false)]
    public void BarsAndHistograms_DifferInTexture_InTheImageAndInTheLiveChart(bool areBars)
    {
        var figure = new Figure("f", "", areBars ? Axis.Categories("who", ["Ulla"]) : Axis.Linear("x"), "y");
        foreach (var (k, season) in Seasons.Index())
            figure = areBars ? figure.Bars(season, [3]) : figure.Histogram(season, [2 * k, 2 * k, (2 * k) + 1]);
        figure.Save(Folder);
        using var image = SKBitmap.Decode(PathOf("f.png"));
        var scene = new Scene(figure);
        var textures = scene.Panels[0].Traces.Select(trace => Texture(image, trace));
        Assert.Equal(["plain", "/", "-", "\\"], textures);

        var traces = JsonNode.Parse(LiveChart.Json(scene))!["data"]!.AsArray();
        var patterns = traces.Select(trace => areBars ? trace!["marker"]!["pattern"] : trace!["fillpattern"]);
        Assert.Equal([null, "/", "-", "\\"], patterns.Select(pattern => (string?)pattern!["shape"]));
    }

    /// <summary>The direction along which the grey changes least, in a patch of the trace's fill.</summary>
    private static string Texture(SKBitmap image, Trace trace)
    {
        const int Side = 24;
        var colour = SKColor.Parse(trace.Style.Colour);
        bool Matches(byte shown, byte own) => Math.Abs(shown - double.Lerp(255, own, trace.FillOpacity)) < 3;
        bool IsFill(SKColor pixel) =>
            Matches(pixel.Red, colour.Red) && Matches(pixel.Green, colour.Green) && Matches(pixel.Blue, colour.Blue);
        int Grey(int x, int y) => image.GetPixel(x, y) is var pixel ? pixel.Red + pixel.Green + pixel.Blue : 0;

        // The first patch that has the most of the fill's own colour lies within it, and clear of the grid.
        (int X, int Y)[] offsets =
            [.. from x in Enumerable.Range(0, Side) from y in Enumerable.Range(0, Side) select (x, y)];
        var corners = from x in Enumerable.Range(1, (image.Width / Side) - 2)
                      from y in Enumerable.Range(1, (image.Height * 2 / 3 / Side) - 2)
                      select (X: x * Side, Y: y * Side);
        var (left, top) = corners.MaxBy(at => offsets.Count(by => IsFill(image.GetPixel(at.X + by.X, at.Y + by.Y))));
        int Change(int across, int down) => offsets.Sum(by =>
            Math.Abs(Grey(left + by.X, top + by.Y) - Grey(left + by.X + across, top + by.Y + down)));

        (string Name, int Change)[] directions = [("/", Change(1, -1)), ("-", Change(1, 0)), ("\\", Change(1, 1))];
        bool isPlain = directions.Max(direction => direction.Change) < 4 * offsets.Length;
        return isPlain ? "plain" : directions.MinBy(direction => direction.Change).Name;
    }
}
