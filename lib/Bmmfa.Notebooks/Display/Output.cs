using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;
using Bmmfa.Notebooks.Figures;
using Bmmfa.Notebooks.Figures.Drawing;
using Bmmfa.Notebooks.Figures.Layout;

namespace Bmmfa.Notebooks.Display;

/// <summary>A claim, and whether the run bore it out.</summary>
internal sealed record CheckedClaim(string Claim, bool Holds, string Evidence) : IDisplayed
{
    private string Verdict => Holds ? "✓" : "✗ This check FAILED:";

    public override string ToString() => $"{Verdict} {Claim} {Evidence}".TrimEnd();

    public string ToHtml()
    {
        string evidence = Evidence.Length == 0 ? "" : $"<br><small>{Text.Html(Evidence)}</small>";
        var (result, colour) = Holds ? ("passed", Output.Good) : ("failed", Output.Bad);
        return Output.Notice($"data-check=\"{result}\"", colour, $"<b>{Verdict}</b> {Text.Html(Claim)}{evidence}");
    }
}

/// <summary>A sentence with numbers from the run.</summary>
internal sealed record Remark(string Sentence) : IDisplayed
{
    public override string ToString() => Sentence;

    public string ToHtml() => $"<p class=\"{Text.NoMaths}\">{Text.Html(Sentence)}</p>";
}

/// <summary>The HTML of a cell's output. It sets no text colour, so it suits light and dark editors alike.</summary>
internal static class Output
{
    public const string Good = "#009E73", Bad = "#D55E00", Neutral = "#8C8C8C";

    private static readonly ConditionalWeakTable<Figure, Still> Stills = [];

    /// <summary>HTML beside a coloured bar. Scripts find it by its attribute.</summary>
    public static string Notice(string attribute, string colour, string html) =>
        $"<div class=\"{Text.NoMaths}\" {attribute} style=\"border-left:4px solid {colour};padding:2px 10px;margin:4px 0\">{html}</div>";

    public static string Html(Figure figure)
    {
        var still = StillOf(figure);
        string chart = LiveChart.Json(still.Scene), id = Id(figure.Name, chart);
        bool isWide = still.Picture.Width == FigureDrawing.PageWidth;
        string shape = Text.Of($"{(still.Picture.Height + (isWide ? 40.0 : 0)) / still.Picture.Width:F2}");
        return $"""
            <figure class="{Text.NoMaths}" data-figure="{id}" style="margin:8px 0;max-width:{(isWide ? 960 : 640)}px">
            <img src="data:image/png;base64,{still.Png}" alt="{Text.Attribute(figure.Title)}" data-shape="{shape}"
            style="width:100%;max-width:{(isWide ? 960 : 560)}px">
            {Caption(figure, still.Scene.Notes)}
            </figure>
            {ChartScript.Html(id, chart)}
            """.ReplaceLineEndings("\n");
    }

    public static string Png(Figure figure) => StillOf(figure).Png;

    /// <summary>A picture in base 64, with about two pixels for each that it takes on the screen.</summary>
    public static string Png(Picture picture) =>
        Convert.ToBase64String(picture.ToSmallPng(scale: picture.Width == FigureDrawing.PageWidth ? 1.6f : 2));

    /// <summary>What a script finds its figure by. It differs whenever the content does.</summary>
    public static string Id(string name, string content) =>
        $"{name}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content)))[..8]}";

    public static string Caption(IExhibit exhibit, string notes) =>
        $"<figcaption style=\"margin-top:4px\"><b><span data-title>{Text.Html(exhibit.Title)}</span></b><br>"
        + $"<small>{Text.Html(exhibit.Name)}: <span data-notes>{Text.Html(notes)}</span>.</small></figcaption>";

    /// <summary>An output holds a figure both as HTML and as an image, and it is drawn once for the two.</summary>
    private static Still StillOf(Figure figure) => Stills.GetValue(figure, _ =>
    {
        var scene = new Scene(figure);
        var picture = FigureDrawing.Of(scene);
        return new(scene, picture, Png(picture));
    });

    private sealed record Still(Scene Scene, Picture Picture, string Png);
}
