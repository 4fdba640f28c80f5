using System.Globalization;
using System.Numerics;
using System.Xml.Linq;
using Bmmfa.Files;
using Bmmfa.Model;
using Bmmfa.Notebooks.Display;
using Bmmfa.Notebooks.Figures;
using Bmmfa.Notebooks.Figures.Drawing;
using Bmmfa.Notebooks.Figures.Layout;
using Bmmfa.Notebooks.Sliders;
using Bmmfa.Notebooks.Widgets;

namespace Bmmfa.Notebooks;

/// <summary>
/// A figure with a slider for one parameter. Every frame is drawn at once, on the same axes, so the stored output
/// needs neither a kernel nor a network.
/// </summary>
public sealed class Slider : IExhibit
{
    private const int MostFrames = 60;

    private readonly string _parameter;
    private readonly double[] _values;
    private readonly string[] _labels;
    private readonly Scene[] _frames;
    private readonly int _start;
    private Picture? _still;
    private string? _png;

    private Slider(string parameter, double[] values, Scene[] frames, int start)
    {
        _parameter = parameter;
        _values = values;
        _labels = LabelsOf(values);
        _frames = frames;
        _start = start;
    }

    /// <summary>The name of its frames, and the stem of its files.</summary>
    public string Name => _frames[0].Figure.Name;

    /// <summary>The caption of the frame that is shown first.</summary>
    public string Title => _frames[_start].Figure.Title;

    /// <summary>The two ends, and between them the frame that is shown first or else the middle one.</summary>
    private Picture Still => _still ??= Strip.Of(
        [.. _frames.Select(frame => frame.Figure)],
        [.. new[] { 0, IsAtAnEnd ? _frames.Length / 2 : _start, _frames.Length - 1 }.Distinct()],
        frame => $"{_parameter} = {_labels[frame]}");

    private bool IsAtAnEnd => _start == 0 || _start == _frames.Length - 1;

    /// <summary>
    /// Draws a frame for each of 2 to 60 values of a parameter, whose name may have subscripts as an axis' title does.
    /// The figures must agree in their name and their axes.
    /// </summary>
    public static Slider Of<T>(string parameter, IEnumerable<T> values, Func<T, Figure> draw) where T : INumber<T>
    {
        T[] given = [.. values];
        double[] numbers = [.. given.Select(double.CreateChecked)];
        Require.That(given.Length is >= 2 and <= MostFrames,
            $"The slider for {parameter} takes 2 to {MostFrames} values, but got {given.Length}.");
        Require.That(numbers.All(double.IsFinite) && numbers.Distinct().Count() == numbers.Length,
            $"The values of the slider for {parameter} must be finite, and each must appear once.");
        List<Figure> figures = [];
        foreach (var value in given)
        {
            StoppableWork.ThrowIfStopped();
            figures.Add(draw(value));
            Require.That(figures[^1].Name == figures[0].Name,
                $"A slider's figures share a name, but at {parameter} = {value} "
                + $"'{figures[0].Name}' became '{figures[^1].Name}'.");
            Require.That(HaveSameAxes(figures[^1], figures[0]),
                $"A slider's axes are fixed, but at {parameter} = {value} "
                + $"'{figures[0].Name}' changes their titles, ranges or categories.");
        }
        return new(parameter, numbers, Scene.Alike(figures), given.Length / 2);
    }

    /// <summary>
    /// The same slider, standing at first on the value nearest to this one instead of the middle one.
    /// </summary>
    public Slider StartAt(double value)
    {
        Require.That(double.IsFinite(value), $"The slider for {_parameter} cannot start at {value}.");
        return new(_parameter, _values, _frames, _values.Index().MinBy(one => Math.Abs(one.Item - value)).Index);
    }

    /// <summary>
    /// Writes the still as NAME.pdf, .svg and .png, the data of all frames as .csv and .tsv, and the settings as
    /// .json. Each frame is saved like any figure in the folder NAME-frames, as NAME-01 and so on.
    /// </summary>
    public void Save(string folder)
    {
        string stem = Path.Combine(folder, Name);
        var files = new FileBatch();
        FigureFiles.WritePicture(files, stem, Still, Title);
        var rows = _frames.SelectMany((frame, k) =>
            FigureTable.Rows(frame).Skip(1).Select(row => (object[])[_values[k], .. row]));
        FigureFiles.WriteTable(files, stem, [["parameter", .. FigureTable.Rows(_frames[0]).First()], .. rows]);
        var frames = _values.Select((value, k) => new { value, name = FrameName(k), title = _frames[k].Figure.Title });
        long seed = _frames[_start].Seed;
        var settings = new { name = Name, title = Title, parameter = _parameter, seed, effort = Course.Effort, frames };
        FigureFiles.WriteSettings(files, stem, settings);

        string frameFolder = stem + "-frames";
        foreach (var (k, frame) in _frames.Index())
        {
            StoppableWork.ThrowIfStopped();
            files.Try(() => FigureFiles.Write(frame, frameFolder, FrameName(k)));
        }
        files.ThrowIfAnyFailed();
        for (int k = _frames.Length; k < MostFrames; k++) FigureFiles.Delete(Path.Combine(frameFolder, FrameName(k)));
    }

    string IExhibit.Png() => _png ??= Output.Png(Still);

    string IExhibit.Html()
    {
        Picture[] pictures = [.. _frames.Select(FigureDrawing.Of)];
        int height = pictures.Max(picture => picture.Height);
        var frames = _frames.Select((frame, k) => new
        {
            Value = _labels[k],
            frame.Figure.Title,
            frame.Notes,
            Svg = (pictures[k] with { Height = height }).ToElement().ToString(SaveOptions.DisableFormatting),
        });
        var data = new
        {
            Parameter = TextRun.Html(_parameter, Text.Html),
            Start = _start,
            IsWide = pictures[0].Width == FigureDrawing.PageWidth,
            Frames = frames,
        };
        string notes = _frames[_start].Notes;
        if (_frames.Any(frame => frame.Figure.Title != Title || frame.Notes != notes))
            notes = $"any numbers here are for {_parameter} = {_labels[_start]}; {notes}";
        return Widget.Html(this, notes, "slider", ["slider.js"], data);
    }

    private static bool HaveSameAxes(Figure one, Figure other) =>
        one.Parts.Count == other.Parts.Count && one.Parts.Zip(other.Parts).All(pair =>
            pair.First.X.Matches(pair.Second.X) && pair.First.Y.Matches(pair.Second.Y)
            && pair.First.Cells?.Measure == pair.Second.Cells?.Measure);

    /// <summary>The values rounded for reading, unless that would make two of them the same.</summary>
    private static string[] LabelsOf(double[] values)
    {
        string[] rounded = [.. values.Select(Text.Number)];
        return rounded.Distinct().Count() == values.Length
            ? rounded
            : [.. values.Select(value => value.ToString(CultureInfo.InvariantCulture))];
    }

    private string FrameName(int frame) => Text.Of($"{Name}-{frame + 1:00}");
}
