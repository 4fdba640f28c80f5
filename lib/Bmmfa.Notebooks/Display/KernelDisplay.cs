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
        foreach (var type in typeof(IExhibit).Assembly.GetTypes().Where(IsExhibit)) RegisterExhibit(type);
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

    private static bool IsExhibit(Type type) => type.IsClass && type.IsAssignableTo(typeof(IExhibit));

    private static void RegisterExhibit(Type type)
    {
        void As(string mimeType, Func<IExhibit, string> format) =>
            Formatter.Register(type, (value, writer) => writer.Write(format((IExhibit)value)), mimeType);

        As(HtmlFormatter.MimeType, exhibit => exhibit.Html());
        As("image/png", exhibit => exhibit.Png());
        As(PlainTextFormatter.MimeType, exhibit => $"Figure {exhibit.Name}: {exhibit.Title}");
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, "image/png", PlainTextFormatter.MimeType);
    }

    private static void AsTable<T>(Func<T, Table> view) => Register<T>(value => view(value).ToHtml(), value => view(value).ToString());

    private static void Register<T>(Func<T, string> html, Func<T, string> plain)
    {
        Formatter.Register<T>((value, writer) => writer.Write(html(value)), HtmlFormatter.MimeType);
        Formatter.Register<T>((value, writer) => writer.Write(plain(value)), PlainTextFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(typeof(T), HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }
}
