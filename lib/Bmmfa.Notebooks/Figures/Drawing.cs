using ScottPlot;
using SkiaSharp;

namespace Bmmfa.Notebooks;

/// <summary>A scene on a Skia canvas, in units of half a point: ScottPlot draws the data, and the lettering goes around it.</summary>
internal sealed class Drawing
{
    /// <summary>3.4 inches.</summary>
    public const int Width = 490;

    private const float Line = 21, Key = 34, Top = 10;

    private readonly Scene _scene;
    private readonly float _left, _right, _bottom, _titleY, _rowSize, _columnSize;
    private readonly bool _slanted;
    private readonly (float X, float Y)[] _keys;

    public Drawing(Scene scene)
    {
        _scene = scene;
        var (x, y) = (scene.X, scene.Y);
        float height = y.Axis.Labels is { } rows ? Math.Clamp(rows.Count * 36, 110, 400) : 260;
        _rowSize = Math.Min(Lettering.Size, 0.9f * height / y.Ticks.Length);
        _columnSize = x.Ticks.Length > 16 ? 11 : Lettering.Size;
        float widest = x.Ticks.Max(tick => Lettering.Width(tick.Label, _columnSize));
        _left = 42 + y.Ticks.Max(tick => Lettering.Width(tick.Label, _rowSize));
        _right = Width - (scene.IsDots ? 8 : 24);
        _slanted = scene.IsDots && widest + 4 > (_right - _left) / x.Ticks.Length;
        if (_slanted) _left = Math.Max(_left, 0.6f * Lettering.Width(x.Ticks[0].Label, _columnSize));
        _bottom = Top + height;
        _titleY = _bottom + (_slanted ? 28 + (0.8f * widest) : 40);
        _keys = PlaceKeys();
        Height = (int)((scene.Figure.Cells is null ? _keys[^1].Y : _titleY + 50) + 15);
    }

    public int Height { get; }

    public void On(SKCanvas canvas)
    {
        using var plot = new Plot();
        plot.Axes.Frameless();
        plot.HideGrid();
        plot.Layout.Fixed(new PixelPadding(_left, Width - _right, Height - _bottom, Top));
        plot.Axes.SetLimits(_scene.X.Low, _scene.X.High, _scene.Y.Low, _scene.Y.High);
        if (_scene.Figure.Cells is { } cells) AddCells(plot, cells.Values);
        else AddSeries(plot);
        canvas.Save();
        plot.Render(canvas, Width, Height);
        canvas.Restore();
        DrawAxes(canvas);
        if (_scene.Figure.Cells is { } map) DrawCellKey(canvas, map.Values, map.Measure);
        else DrawKeys(canvas);
    }

    private static Func<double, double> Fraction(double[,] values)
    {
        double least = values.Cast<double>().Min(), span = values.Cast<double>().Max() - least;
        return value => span > 0 ? (value - least) / span : 0.5;
    }

    private float Across(double place) => (float)(_left + ((place - _scene.X.Low) / (_scene.X.High - _scene.X.Low) * (_right - _left)));

    /// <summary>Numbers rise up the page, and categories run down it.</summary>
    private float Down(double place)
    {
        float part = (float)((place - _scene.Y.Low) / (_scene.Y.High - _scene.Y.Low) * (_bottom - Top));
        return _scene.Y.Axis.Labels is null ? _bottom - part : Top + part;
    }

    private (float, float)[] PlaceKeys()
    {
        float column = _scene.Figure.Series.Select(series => Key + 20 + Lettering.Width(series.Label)).DefaultIfEmpty(Width).Max();
        int across = Math.Clamp((int)(Width / column), 1, Math.Max(1, _scene.Figure.Series.Count));
        float start = Math.Max(4, Math.Min(_left, Width - (across * column) + 10));
        return [.. _scene.Figure.Series.Select((_, k) => (start + (k % across * column), _titleY + 28 + (k / across * Line)))];
    }

    private void AddSeries(Plot plot)
    {
        var grid = Color.FromHex("#E6E6E6");
        foreach (var (place, _) in _scene.Y.Ticks) plot.Add.HorizontalLine(place, 1, grid);
        foreach (var (place, _) in _scene.X.Ticks) plot.Add.VerticalLine(_scene.IsDots ? place + 0.5 : place, 1, grid);
        foreach (var (k, series) in _scene.Figure.Series.Index())
        {
            var (style, colour) = (_scene.Styles[k], Color.FromHex(_scene.Styles[k].Colour));
            double[] Ys(Func<Point, double> y) => [.. series.Points.Select(point => _scene.Y.Clamp(y(point)))];
            double[] xs = [.. _scene.Xs(k).Select(_scene.X.Axis.Place)], ys = Ys(point => point.Y), lows = Ys(point => point.Low), highs = Ys(point => point.High);
            if (series.HasBand && _scene.IsDots)
                foreach (int p in Enumerable.Range(0, xs.Length)) plot.Add.Line(xs[p], lows[p], xs[p], highs[p]).LineStyle = new() { Color = colour, Width = 1.5f };
            else if (series.HasBand)
            {
                var band = plot.Add.FillY(xs, lows, highs);
                (band.FillColor, band.LineWidth, band.MarkerSize) = (colour.WithAlpha(0.2), 0, 0);
            }
            if (!_scene.IsDots || series.Kind != SeriesKind.Data)
            {
                var line = plot.Add.ScatterLine(xs, ys, colour);
                (line.LineWidth, line.LinePattern) = (series.Kind == SeriesKind.Data ? 2 : 1.6f, style.Pattern);
            }
            if (series.Kind != SeriesKind.Data) continue;
            foreach (int p in _scene.IsDots ? Enumerable.Range(0, xs.Length) : series.Marked(k)) plot.Add.Marker(xs[p], ys[p]).MarkerStyle = Marker(style);
        }
    }

    private static MarkerStyle Marker(Style style) => new(style.Marker, style.Symbol is "triangle-up" or "triangle-down" or "diamond" ? 11 : 8, Color.FromHex(style.Colour)) { LineWidth = 1.6f, OutlineWidth = 0 };

    private static void AddCells(Plot plot, double[,] values)
    {
        var fraction = Fraction(values);
        for (int row = 0, rows = values.GetLength(0); row < rows; row++)
            for (int column = 0; column < values.GetLength(1); column++)
            {
                var cell = plot.Add.Rectangle(column - 0.5, column + 0.5, rows - row - 1.5, rows - row - 0.5);
                (cell.FillColor, cell.LineColor, cell.LineWidth) = (Style.Heat(fraction(values[row, column])), Colors.White, values.Length <= 1000 ? 1 : 0);
            }
    }

    private void DrawAxes(SKCanvas canvas)
    {
        using var pen = new SKPaint { Color = new SKColor(0x55, 0x55, 0x55), StrokeWidth = 1, IsStroke = true, IsAntialias = true };
        canvas.DrawRect(_left, Top, _right - _left, _bottom - Top, pen);
        foreach (var (place, label) in _scene.X.Ticks)
        {
            canvas.DrawLine(Across(place), _bottom, Across(place), _bottom + 4, pen);
            Lettering.Draw(canvas, label, Across(place), _bottom + (_slanted ? 9 : 15), _slanted ? 1 : 0.5f, _columnSize, _slanted ? -50 : 0);
        }
        foreach (var (place, label) in _scene.Y.Ticks)
        {
            canvas.DrawLine(_left - 4, Down(place), _left, Down(place), pen);
            Lettering.Draw(canvas, label, _left - 7, Down(place), 1, _rowSize);
        }
        float SizeFor(Axis axis, float room) => Math.Min(16, 16 * room / Math.Max(1, Lettering.Width(axis.Title, 16)));
        Lettering.Draw(canvas, [.. Scene.Runs(_scene.X.Axis.Title)], (_left + _right) / 2, _titleY, 0.5f, SizeFor(_scene.X.Axis, _right - _left));
        Lettering.Draw(canvas, [.. Scene.Runs(_scene.Y.Axis.Title)], 15, (Top + _bottom) / 2, 0.5f, SizeFor(_scene.Y.Axis, _bottom + 4), -90);
    }

    private void DrawKeys(SKCanvas canvas)
    {
        using var paint = Paint.NewDisposablePaint();
        foreach (var (k, (x, y)) in _keys.Index())
        {
            var (series, style) = (_scene.Figure.Series[k], _scene.Styles[k]);
            if (!_scene.IsDots || series.Kind != SeriesKind.Data)
                new LineStyle { Color = Color.FromHex(style.Colour), Width = 2, Pattern = style.Pattern }.Render(canvas, new PixelLine(x, y, x + Key - 6, y), paint);
            if (series.Kind == SeriesKind.Data) ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(x + (Key / 2) - 3, y), Marker(style));
            Lettering.Draw(canvas, series.Label, x + Key, y, 0, Math.Min(Lettering.Size, Lettering.Size * (Width - x - Key) / Math.Max(1, Lettering.Width(series.Label))));
        }
    }

    /// <summary>Writes the values into cells that have room, and draws the colour bar.</summary>
    private void DrawCellKey(SKCanvas canvas, double[,] values, string measure)
    {
        var fraction = Fraction(values);
        var texts = Matrix.Of(values.GetLength(0), values.GetLength(1), (row, column) => Text.Brief(values[row, column]));
        if (values.GetLength(0) <= 20 && texts.Cast<string>().All(text => Lettering.Width(text, 13) + 4 < Across(1) - Across(0)))
            for (int row = 0; row < values.GetLength(0); row++)
                for (int column = 0; column < values.GetLength(1); column++)
                    Lettering.Draw(canvas, texts[row, column], Across(column), Down(row), 0.5f, 13, light: fraction(values[row, column]) > 0.55);

        const int Steps = 40, Step = 5;
        float start = (_left + _right - (Steps * Step)) / 2, y = _titleY + 28;
        using var fill = new SKPaint();
        for (int k = 0; k < Steps; k++)
        {
            fill.Color = Style.Heat(k / (Steps - 1.0)).ToSKColor();
            canvas.DrawRect(start + (k * Step), y - 6, Step + 0.5f, 12, fill);
        }
        Lettering.Draw(canvas, Text.Brief(values.Cast<double>().Min()), start - 6, y, 1);
        Lettering.Draw(canvas, Text.Brief(values.Cast<double>().Max()), start + (Steps * Step) + 6, y, 0);
        Lettering.Draw(canvas, [.. Scene.Runs(measure)], (_left + _right) / 2, y + 20, 0.5f);
    }
}
