using Liaison.Cli.Course;
using Liaison.Figures;
using Liaison.Mechanisms;
using Liaison.Pages;
using static Liaison.Pages.Html;

namespace Liaison.Cli.Book;

/// <summary>Every file of data/mechanisms: a page each, and one that shows them all.</summary>
internal static class Gallery
{
    private const string Prefix = Links.MechanismPrefix;

    public static IReadOnlyList<Page> Exhibits(CourseFolder course) =>
        [.. Files.In(course.PathOf("data", "mechanisms"), "*.yaml").AsParallel().AsOrdered().Select(path => Exhibit(path, course))];

    public static Page Overview(IReadOnlyList<Page> exhibits) =>
        new(
            "gallery",
            Say("book.gallery"),
            $"""
            <h1>{Word("gallery")}</h1>
            <p>{Word("gallery-intro", exhibits.Count)}</p>
            <ul class="cards">{Each(exhibits.OrderBy(page => page.Title, StringComparer.InvariantCulture), Card)}</ul>
            """
        );

    private static string Card(Page page) =>
        $"<li><div class=\"picture\" aria-hidden=\"true\">{page.Picture}</div>"
        + $"<h2><a href=\"{page.Address}\">{Text(page.Title)}</a></h2><p>{Text(page.Name[Prefix.Length..])}.yaml</p></li>";

    private static Page Exhibit(string path, CourseFolder course)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        try
        {
            var (mechanism, source) = (Mechanism.Load(path), DataFiles.ReadText(path));
            var (still, graph) = (Attempt.Of(() => mechanism.Diagram()), Attempt.Of(() => mechanism.Graph()));
            Figure?[] figures = [Attempt.Of(() => mechanism.Animate()) ?? still, graph];
            var body = $"""
                <h1 id="top">{Text(mechanism.Name)}</h1>
                {Each(figures.OfType<Figure>(), figure => OutputHtml.Figure(figure.Svg, sliders: Sliders.Of(figure, course.Notebooks)))}
                <h2>{Word("its-file")}</h2>
                <pre>{Text(source)}</pre>
                <p>{Word("how-to-load")}</p>
                <pre>{Text($"Mechanism.Load(\"{name}\")")}</pre>
                <pre>{Text($"liaison study {name}")}</pre>
                """;
            var words = $"{name} {string.Join(", ", mechanism.Bodies.Select(part => part.Title).OfType<string>())}";
            return new(Prefix + name, mechanism.Name, body)
            {
                Picture = (still ?? graph)?.Svg,
                Sections = [new(1, "top", mechanism.Name, words)],
            };
        }
        catch (LiaisonException refusal)
        {
            return new(Prefix + name, name, $"<h1>{Text(name)}</h1><pre class=\"output failure\">{Text(refusal.Message)}</pre>");
        }
    }
}
