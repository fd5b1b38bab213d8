using System.ComponentModel;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Liaison.Cli.Course;

namespace Liaison.Cli.Book;

/// <summary>The pinned KaTeX: in a local folder, or else on its CDN.</summary>
internal sealed partial record Katex(string? Folder)
{
    private static readonly string Version = (string)JsonNode.Parse(Files.Resource("package.json"))!["dependencies"]!["katex"]!;

    public bool IsLocal => Folder is not null;

    public static string OnlineTags =>
        $"""
            <link rel="stylesheet" href="https://cdn.jsdelivr.net/npm/katex@{Version}/dist/katex.min.css">
            <script defer src="https://cdn.jsdelivr.net/npm/katex@{Version}/dist/katex.min.js"></script>
            """;

    public string Script => File.ReadAllText(Path.Combine(Folder!, "katex.min.js"));

    /// <summary>With the fonts inside, so that it is one file wherever it goes.</summary>
    public string Style =>
        Font()
            .Replace(File.ReadAllText(Path.Combine(Folder!, "katex.min.css")), font =>
                $"src:url(data:font/woff2;base64,{Convert.ToBase64String(File.ReadAllBytes(Path.Combine(Folder!, font.Groups[1].Value)))})"
            );

    public static Katex In(CourseFolder? course)
    {
        var package = course?.PathOf("node_modules", "katex", "package.json");
        return new(
            File.Exists(package) && (string?)JsonNode.Parse(File.ReadAllText(package))?["version"] == Version
                ? course!.PathOf("node_modules", "katex", "dist")
                : null
        );
    }

    /// <summary>Fetches it if npm is there and it is not.</summary>
    public static Katex Install(CourseFolder? course)
    {
        if (course is not null && !In(course).IsLocal && Programs.Find("npm") is { } npm)
        {
            try
            {
                Programs.Run(
                    new(npm, "ci --ignore-scripts --no-audit --no-fund --fetch-retries=0") { WorkingDirectory = course.Root },
                    TimeSpan.FromMinutes(1)
                );
            }
            catch (Win32Exception)
            {
                // An npm that cannot start is as good as none.
            }
        }

        return In(course);
    }

    [GeneratedRegex(@"src:url\((fonts/[\w-]+\.woff2)\)[^};]*")]
    private static partial Regex Font();
}
