using static Liaison.Pages.Html;

namespace Liaison.Cli.Book;

/// <summary>The book's pages, in the groups of its table of contents.</summary>
internal sealed record Contents(IReadOnlyList<Page> Chapters, IReadOnlyList<Page> Reference, IReadOnlyList<Page> Manual)
{
    public IEnumerable<Page> All => [.. Chapters, .. Reference, .. Manual];
}

/// <summary>What surrounds a page: its head, the top bar, the contents and the links onwards. A page that stands alone has no contents.</summary>
internal static class Frame
{
    private const string Logo = """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 24" width="32" height="24" fill="none" stroke-width="2.4" aria-hidden="true"><path d="M5.2 16.3 9.8 7.7" stroke="#e0492f"/><path d="m13.5 6.7 11.5 10.6" stroke="#2f81e0"/><g stroke="#7d8590"><circle cx="4" cy="19" r="2.6"/><circle cx="11" cy="5" r="2.6"/><path d="M22 17.5h9v5h-9z"/></g></svg>
        """;

    public static string Around(Page page, string assets, Contents? contents) =>
        $$"""
            <!doctype html>
            <html lang="{{(Wording.Language is Language.French ? "fr" : "en")}}"{{(page.Exercises.Count > 0 ? " data-has-questions" : "")}}>
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{{Text(page.Title)}} · Liaison</title>
            <link rel="icon" href="data:image/svg+xml,{{Uri.EscapeDataString(Logo)}}">
            <script>try { document.documentElement.dataset.theme = localStorage.theme ?? ''; } catch {}</script>
            {{assets}}
            </head>
            <body class="{{(contents is null ? "alone" : "")}}" data-page="{{Text(page.Name)}}">
            <header>
            <a class="skip" href="#text">{{Word("skip")}}</a>
            <a class="brand"{{(contents is null ? "" : " href=\"index.html\"")}}>{{Logo}}<span>Liaison</span></a>
            {{(contents is null ? "" : SearchBox())}}
            {{(page.IsLesson ? $"<button id=\"present\">{Word("present")}</button>" : "")}}
            <button id="theme" aria-label="{{Word("theme")}}" title="{{Word("theme")}}">◐</button>
            </header>
            {{(contents is null ? "" : Menu(contents, page))}}
            <main id="text">
            {{page.Body}}
            {{(contents is not null && page.IsLesson ? Onwards([.. contents.Chapters], page) : "")}}
            </main>
            </body>
            </html>

            """;

    private static string SearchBox() =>
        $"<form role=\"search\" action=\"search.html\"><input type=\"search\" name=\"q\" aria-label=\"{Word("search")}\" placeholder=\"{Word("search")}\"></form>";

    private static string Menu(Contents contents, Page current)
    {
        string Entry(Page page) =>
            $"<li><a href=\"{page.Address}\"{(page.Name == current.Name ? " aria-current=\"page\"" : "")}>"
            + $"{(page.IsLesson ? $"<b>{page.Number}</b> " : "")}{Text(page.Title)}</a>{(page.Name == current.Name ? Outline(page) : "")}</li>";
        string Group(string key, IReadOnlyList<Page> pages) => pages.Count == 0 ? "" : $"<p>{Word(key)}</p><ul>{Each(pages, Entry)}</ul>";
        return $"<nav class=\"menu\" aria-label=\"{Word("contents")}\"><details open><summary>{Word("contents")}</summary>"
            + $"{Group("chapters", contents.Chapters)}{Group("reference", contents.Reference)}{Group("manual", contents.Manual)}</details></nav>";
    }

    private static string Outline(Page page) =>
        !page.IsLesson
            ? ""
            : "<ul>"
                + Each(page.Sections.Where(section => section.Level == 2), section =>
                    $"<li><a href=\"#{section.Id}\">{Text(section.Title)}</a></li>"
                )
                + "</ul>";

    private static string Onwards(List<Page> chapters, Page page)
    {
        string Link(int offset, string relation, string key) =>
            chapters.ElementAtOrDefault(chapters.IndexOf(page) + offset) is { } other
                ? $"<a rel=\"{relation}\" href=\"{other.Address}\"><small>{Word(key)}</small> {Text(other.Title)}</a>"
                : "";
        return $"<p class=\"source\">{Word("run", $"notebooks/{page.Name}.ipynb")}</p>"
            + $"<nav class=\"onwards\" aria-label=\"{Word("neighbours")}\">{Link(-1, "prev", "previous")}{Link(1, "next", "next")}</nav>";
    }
}
