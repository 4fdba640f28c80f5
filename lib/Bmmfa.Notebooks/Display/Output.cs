using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace Bmmfa.Notebooks;

/// <summary>A claim, and whether the run bore it out.</summary>
internal sealed record Verdict(string Claim, bool Holds, string Evidence)
{
    public override string ToString() => $"{(Holds ? "✓ Passed" : "✗ FAILED")}: {Claim}{(Evidence.Length == 0 ? "" : $" ({Evidence})")}";
}

/// <summary>A sentence with numbers from the run.</summary>
internal sealed record Remark(string Sentence)
{
    public override string ToString() => Sentence;
}

/// <summary>The HTML of a cell's output. It sets no text colour, so it suits light and dark editors alike.</summary>
internal static class Output
{
    private static readonly ConditionalWeakTable<Figure, string> Images = [];

    public static string Html(Verdict verdict) =>
        $"<div class=\"{Text.NoMaths}\" data-check=\"{(verdict.Holds ? "passed" : "failed")}\" style=\"border-left:4px solid {(verdict.Holds ? "#009E73" : "#D55E00")};padding:2px 10px;margin:4px 0\">" +
        $"<b>{(verdict.Holds ? "✓ Passed" : "✗ FAILED")}:</b> {Text.Html(verdict.Claim)}{(verdict.Evidence.Length == 0 ? "" : $"<br><small>{Text.Html(verdict.Evidence)}</small>")}</div>";

    public static string Html(Remark remark) => $"<p class=\"{Text.NoMaths}\">{Text.Html(remark.Sentence)}</p>";

    public static string Html(Figure figure)
    {
        var scene = new Scene(figure);
        string chart = LiveChart.Json(scene), id = $"{figure.Name}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(chart)))[..8]}";
        string shape = Text.Of($"{(double)new Drawing(scene).Height / Drawing.Width:F2}");
        return $"""
            <figure class="{Text.NoMaths}" data-figure="{id}" style="margin:8px 0;max-width:640px">
            <img src="data:image/png;base64,{Png(figure)}" alt="{Text.Attribute(figure.Title)}" data-shape="{shape}" style="width:100%;max-width:560px">
            <figcaption style="margin-top:4px"><b>{Text.Html(figure.Title)}</b><br><small>{Text.Html(figure.Name)}: {Text.Html(scene.Notes)}.</small></figcaption>
            </figure>
            {ChartScript.Html(id, chart)}
            """.ReplaceLineEndings("\n");
    }

    public static string Png(Figure figure) => Images.GetValue(figure, _ => Convert.ToBase64String(FigureFiles.Png(new Drawing(new Scene(figure)), scale: 1.6f)));
}
