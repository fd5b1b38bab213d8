using ColorCode;
using Liaison.Cli.Course;
using Liaison.Notebooks;

namespace Liaison.Cli.Book;

/// <summary>A notebook as a page.</summary>
internal static class ChapterPage
{
    public const string ChartData = "<script type=\"application/json\">";

    public static Page Of(Chapter chapter, string folder)
    {
        var prose = new Prose(folder);
        var body = Html.Each(chapter.Cells, cell =>
            cell.IsCode ? Code(cell, prose) : $"<div class=\"prose\">{prose.Text(cell.Source)}</div>"
        );
        var drawings = chapter
            .Cells.SelectMany(cell => cell.Outputs)
            .OrderBy(output => output[Formats.Plotly] is not null)
            .Select(output => output[Formats.Svg])
            .OfType<string>();
        return new(chapter.Name, prose.Title ?? chapter.Name, body)
        {
            Sections = prose.Sections,
            Picture = drawings.FirstOrDefault(),
            IsLesson = true,
        };
    }

    public static string Figure(string svg) => $"<figure class=\"output\">{(Scrubber.IsAnimated(svg) ? Scrubber.Bar() : "")}{svg}</figure>";

    private static string Code(Cell cell, Prose prose)
    {
        var source = string.Join('\n', cell.Source.Split('\n').Where(line => !line.StartsWith("#!import", StringComparison.Ordinal)))
            .Trim();
        prose.Note(source);
        var code = source.Length == 0 ? "" : new HtmlClassFormatter().GetHtmlString(source, Languages.CSharp);
        return code.Length + cell.Outputs.Count == 0
            ? ""
            : $"<div class=\"cell\">{code}{Html.Each(cell.Outputs, output => Shown(output, prose))}</div>";
    }

    private static string Shown(Output output, Prose prose)
    {
        if (output[Formats.Svg] is { } svg)
        {
            return output[Formats.Plotly] is { } json
                ? $"<figure class=\"output chart\">{svg}{ChartData}{Html.Scripted(json)}</script></figure>"
                : Figure(svg);
        }

        if (output[Formats.Markdown] is { } markdown)
        {
            return $"<div class=\"output worked\">{prose.Output(markdown)}</div>";
        }

        if (output[Formats.Html] is { } html)
        {
            return Scrubber.Is(html) ? "" : $"<div class=\"output\">{html}</div>";
        }

        return output[Output.Failure] is { } failure
            ? $"<pre class=\"output failure\">{Html.Text(failure)}</pre>"
            : $"<pre class=\"output\">{Html.Text(output[Output.Printed] ?? output[Formats.Plain] ?? "")}</pre>";
    }
}
