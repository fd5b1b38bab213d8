using System.Text.Json.Nodes;
using Liaison.Cli.Course;

namespace Liaison.Cli.Book;

/// <summary>Writes the course as web pages that need no server.</summary>
internal static class BookWriter
{
    /// <summary>The pages of docs/ that belong to the course; the others are its manual.</summary>
    private static readonly string[] Reference = ["tasks", "glossary", "notation"];

    private static readonly string[] Guides = ["students", "teachers", "command"];

    /// <summary>Returns the path of the home page.</summary>
    public static string Write(CourseFolder course, IReadOnlyList<Chapter> chapters, Katex katex, bool withGallery = true)
    {
        Page[] docs = [.. Files.In(course.PathOf("docs"), "*.md").Select(Document)];
        IEnumerable<Page> Named(string[] names) => names.SelectMany(name => docs.Where(page => page.Name == name));
        var exhibits = withGallery ? Gallery.Exhibits(course) : [];
        var contents = new Contents(
            [.. chapters.Select(chapter => ChapterPage.Of(chapter, course.Notebooks))],
            [.. Named(Reference), Gallery.Overview(exhibits)],
            [.. Named(Guides), .. docs.Where(page => !Reference.Concat(Guides).Contains(page.Name))]
        );
        var assets = new Assets(katex);
        assets.WriteTo(course.Book);
        Files.Write(Path.Combine(course.Book, "assets", "index.js"), $"const liaisonIndex = {Index(contents.All.Concat(exhibits))};\n");
        foreach (var page in contents.All.Concat(exhibits).Append(HomePage.Of(contents)).Append(Search()))
        {
            Files.Write(Path.Combine(course.Book, page.Name + ".html"), Frame.Around(page, assets.Linked(page), contents));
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
