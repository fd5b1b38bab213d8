using System.Text.Json.Nodes;
using Liaison.Cli.Course;
using Liaison.Pages;

namespace Liaison.Cli.Book;

/// <summary>Writes the course as web pages that need no server.</summary>
internal static class BookWriter
{
    /// <summary>The pages of docs/ that belong to the course; the others are its manual.</summary>
    private static readonly string[] Reference = ["tasks", "glossary", "notation"];

    private static readonly string[] Guides = ["students", "teachers", "command"];

    /// <summary>Returns the path of the home page.</summary>
    /// <param name="only">The chapters to write again, leaving every other page that is there as it is.</param>
    public static string Write(
        CourseFolder course,
        IReadOnlyList<Chapter> chapters,
        Katex katex,
        Runtime runtime,
        IReadOnlyCollection<string>? only = null
    )
    {
        Page[] docs = [.. Files.In(course.PathOf("docs"), "*.md").Select(Document)];
        IEnumerable<Page> Named(string[] names) => names.SelectMany(name => docs.Where(page => page.Name == name));
        var exhibits = only is null ? Gallery.Exhibits(course) : [];
        var contents = new Contents(
            [.. chapters.Select(chapter => ChapterPage.Of(chapter, course.Notebooks))],
            [.. Named(Reference), Gallery.Overview(exhibits)],
            [.. Named(Guides), .. docs.Where(page => !Reference.Concat(Guides).Contains(page.Name))]
        );
        var assets = new Assets(katex, runtime, CourseFiles.Of(course, chapters));
        assets.WriteTo(course.Book);
        void Store(string file, string text)
        {
            var path = Path.Combine(course.Book, file);
            if (only is null || only.Contains(Path.GetFileNameWithoutExtension(file)) || !File.Exists(path))
            {
                Files.Write(path, text);
            }
        }

        Store(Path.Combine("assets", "index.js"), $"const liaisonIndex = {Index(contents.All.Concat(exhibits))};\n");
        foreach (var page in contents.All.Concat(exhibits).Append(HomePage.Of(contents)).Append(Search()))
        {
            Store(page.Name + ".html", Frame.Around(page, assets.Linked(), contents));
        }

        return Path.Combine(course.Book, "index.html");
    }

    private static Page Document(string path)
    {
        var (name, prose) = (Path.GetFileNameWithoutExtension(path), new Prose(Path.GetDirectoryName(path)!));
        var body = $"<div class=\"prose\">{prose.Text(File.ReadAllText(path))}</div>";
        return new(name, prose.Title ?? name, body) { Sections = prose.Sections };
    }

    private static Page Search() =>
        new(
            "search",
            Say("book.search"),
            $"<h1>{Html.Word("search")}</h1><p id=\"count\" role=\"status\"></p><ol id=\"results\"></ol><script src=\"assets/index.js\"></script>"
        );

    /// <summary>A script rather than JSON, which a page opened from disk may not fetch.</summary>
    private static string Index(IEnumerable<Page> pages) =>
        new JsonArray([
            .. from page in pages
            from section in page.Sections
            select new JsonObject
            {
                ["address"] = $"{page.Address}#{section.Id}",
                ["page"] = page.Title,
                ["title"] = section.Title,
                ["text"] = section.Text,
                ["isLesson"] = page.IsLesson,
            },
        ]).ToJsonString();
}
