using System.Text.Json.Nodes;
using Liaison.Cli.Course;
using Liaison.Mechanisms;

namespace Liaison.Cli.Book;

/// <summary>
/// The teacher's own files that cells may load in a page: the gallery's mechanisms, and what a chapter names. An exercise that no chapter
/// sets may be next week's test, and stays out of the book.
/// </summary>
internal static class CourseFiles
{
    private static readonly string[] Endings = [".yaml", ".yml", ".csv", ".tsv", ".txt"];

    /// <summary>The text of each, by its path in the course.</summary>
    public static JsonObject Of(CourseFolder course, IEnumerable<Chapter> chapters)
    {
        var paths = new[] { course.PathOf("data"), course.Notebooks }.SelectMany(folder =>
            Files.In(folder, "*", SearchOption.AllDirectories)
        );
        var left = (
            from path in paths
            where Endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
            let text = Attempt.Of(() => DataFiles.ReadText(path))
            where text is not null
            select (Path: Path.GetRelativePath(course.Root, path).Replace('\\', '/'), Text: text)
        ).ToList();
        var taken = left.FindAll(file => file.Path.StartsWith("data/mechanisms/", StringComparison.Ordinal));
        var naming = new Queue<string>([
            .. chapters.SelectMany(chapter => chapter.Cells).Where(cell => cell.IsCode).Select(cell => cell.Source),
            .. taken.Select(file => file.Text),
        ]);
        left.RemoveAll(taken.Contains);
        while (naming.TryDequeue(out var text))
        {
            var named = left.FindAll(file => Names(text, file.Path));
            left.RemoveAll(named.Contains);
            taken.AddRange(named);
            named.ForEach(file => naming.Enqueue(file.Text));
        }

        return new(
            taken.Where(file => !IsBuiltIn(file.Path, file.Text)).Select(file => KeyValuePair.Create(file.Path, (JsonNode?)file.Text))
        );
    }

    /// <summary>By its file's name, by that name alone between quotes, or as an exercise's mechanism.</summary>
    private static bool Names(string text, string path)
    {
        var stem = Path.GetFileNameWithoutExtension(path);
        return new[] { Path.GetFileName(path), $"\"{stem}\"", $"/{stem}\"", $"mechanism: {stem}" }.Any(form =>
            text.Contains(form, StringComparison.Ordinal)
        );
    }

    private static bool IsBuiltIn(string path, string text) =>
        path.Split('/') is ["data", var kind, var name] && DataFiles.BuiltInText(kind, Path.GetFileNameWithoutExtension(name)) == text;
}
