using Bmmfa.Experiments;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace Bmmfa.Notebooks;

/// <summary>The only part of this library that knows .NET Interactive.</summary>
internal static class KernelDisplay
{
    public static void Show(object value)
    {
        if (KernelInvocationContext.Current is { } context) context.Display(value);
        else Console.WriteLine(value);
    }

    public static void Register()
    {
        Register<Verdict>(Output.Html, verdict => verdict.ToString());
        Register<Remark>(Output.Html, remark => remark.ToString());
        Register<Figure>(Output.Html, figure => $"Figure {figure.Name}: {figure.Title}");
        Formatter.Register<Figure>((figure, writer) => writer.Write(Output.Png(figure)), "image/png");
        Formatter.SetPreferredMimeTypesFor(typeof(Figure), HtmlFormatter.MimeType, "image/png", PlainTextFormatter.MimeType);
        AsTable<Table>(table => table);
        AsTable<Instance>(Views.Of);
        AsTable<Optimum>(Views.Of);
        AsTable<Results>(results => Views.Of(results, results.Parameter));
        AsTable<Result>(result => Views.Of([result], null));
        AsTable<Assignment[]>(Views.Of);
        AsTable<Explanation>(Views.Of);
        AsTable<Allocator>(Views.Of);
        AsTable<DataFrame>(Views.Of);
        Register<Estimate>(estimate => Text.Html(estimate.ToString()), estimate => estimate.ToString());
        Register<Bracket>(bracket => Text.Html(bracket.ToString()), bracket => bracket.ToString());
    }

    private static void AsTable<T>(Func<T, Table> view) => Register<T>(value => view(value).ToHtml(), value => view(value).ToString());

    private static void Register<T>(Func<T, string> html, Func<T, string> plain)
    {
        Formatter.Register<T>((value, writer) => writer.Write(html(value)), HtmlFormatter.MimeType);
        Formatter.Register<T>((value, writer) => writer.Write(plain(value)), PlainTextFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(typeof(T), HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }
}
