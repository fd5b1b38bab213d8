using Liaison.Figures;
using Liaison.Mechanisms;
using Liaison.Pages;
using static Liaison.Pages.Html;

namespace Liaison.Cli.Book;

/// <summary>The course at a glance: a card a chapter, with its first drawing and its sections.</summary>
internal static class HomePage
{
    private const int SectionsShown = 4;

    public static Page Of(Contents contents) =>
        new(
            "index",
            Say("book.title"),
            $"""
            <div class="hero">
            <div>
            <h1>{Word("title")}</h1>
            <p>{Word("pitch")}</p>
            <p>{Button(contents.Chapters.Take(1), "begin", "first")} {Button(contents.Reference.Take(1), "find-method", "")}</p>
            </div>
            {Emblem()}
            </div>
            <section id="progress" hidden></section>
            <h2>{Word("chapters")}</h2>
            <ul class="cards">{Each(contents.Chapters, Card)}</ul>
            <h2>{Word("reference")}</h2>
            <ul class="links">{Each(contents.Reference.Concat(contents.Manual), page =>
                $"<li><a href=\"{page.Address}\">{Text(page.Title)}</a></li>"
            )}</ul>
            """
        );

    private static string Emblem() =>
        Attempt.Of(() => Mechanism.Load("slider-crank").Animate()) is { } film ? OutputHtml.Figure(film.Svg) : "";

    private static string Button(IEnumerable<Page> pages, string key, string style) =>
        Each(pages, page => $"<a class=\"button {style}\" href=\"{page.Address}\">{Word(key)}</a>");

    private static string Card(Page chapter)
    {
        var topics = chapter.Sections.Where(section => section.Level == 2).Take(SectionsShown).Select(section => section.Title);
        return $"<li><div class=\"picture\" aria-hidden=\"true\">{chapter.Picture}</div>"
            + $"<h3><a href=\"{chapter.Address}\"><b>{chapter.Number}</b> {Text(chapter.Title)}</a></h3><p>{Text(string.Join(" · ", topics))}</p>"
            + $"{Data("cards", ExerciseCard.Json(chapter.Exercises).ToJsonString())}</li>";
    }
}
