using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Figures;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace Liaison.Notebooks;

/// <summary>What each kind of value is sent to the host as.</summary>
internal static class Formats
{
    public const string Plain = "text/plain";
    public const string Markdown = "text/markdown";
    public const string Html = "text/html";
    public const string Svg = "image/svg+xml";
    public const string Plotly = "application/vnd.plotly.v1+json";

    /// <summary>Draws nothing, as Markdown or as HTML. For an empty Markdown output, VS Code writes "Empty markdown cell".</summary>
    public const string Nothing = "<!-- -->";

    public static void Register()
    {
        // The kernel's own default is an HTML tree, with a style sheet in every output.
        Formatter.DefaultMimeType = Plain;
        Formatter.Register<double>(Showing.Number, Plain);
        Formatter.Register<Geometry.Vector3>(vector => vector.ToString(), Plain);

        Type[] typeset = [typeof(IReadable), typeof(IFormula), typeof(ISheet), typeof(IEnumerable<IReadable>), typeof(IEnumerable<Figure>)];
        foreach (var type in typeset)
        {
            Formatter.SetPreferredMimeTypesFor(type, Markdown, Plain);
            Formatter.Register(type, (object value, TextWriter writer) => writer.Write(OrNothing(AsMarkdown(value))), Markdown);
            Formatter.Register(
                type,
                (object value, TextWriter writer) => writer.Write(Showing.Parts(value) is null ? value.ToString() : ""),
                Plain
            );
        }

        Formatter.SetPreferredMimeTypesFor(typeof(Figure), Svg, Plain);
        Formatter.SetPreferredMimeTypesFor(typeof(Chart), Plotly, Svg, Plain);
        Formatter.Register<Figure>(AsSvg, Svg);
        Formatter.Register<Figure>(figure => figure.Description, Plain);
        Formatter.Register<Chart>(PlotlyHost.Json, Plotly);
    }

    public static void Show(IEnumerable<object?> values)
    {
        var cell = KernelInvocationContext.Current;
        foreach (var value in values.OfType<object>())
        {
            if (Showing.Parts(value) is { } parts)
            {
                Show(parts);
            }
            else if (value is string text)
            {
                cell?.DisplayAs(OrNothing(text), Markdown);
            }
            else
            {
                cell?.Display(value);
            }
        }
    }

    /// <summary>The kernel makes one output of a cell's value, so a sheet sends its parts ahead and leaves that output empty.</summary>
    private static string AsMarkdown(object value)
    {
        if (Showing.Parts(value) is not { } parts)
        {
            return Showing.Markdown(value)!;
        }

        Show(parts);
        return "";
    }

    private static string OrNothing(string markdown) => string.IsNullOrWhiteSpace(markdown) ? Nothing : markdown;

    private static string AsSvg(Figure figure)
    {
        if (Scrubber.IsAnimated(figure.Svg))
        {
            KernelInvocationContext.Current?.DisplayAs(Scrubber.Html(), Html);
        }

        return figure.Svg;
    }
}
