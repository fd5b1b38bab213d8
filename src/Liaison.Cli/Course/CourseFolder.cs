namespace Liaison.Cli.Course;

/// <summary>A clone of the project, or a folder laid out by <c>liaison init</c>.</summary>
internal sealed record CourseFolder(string Root)
{
    public string Notebooks => PathOf("notebooks");

    public string Book => PathOf("book");

    public IReadOnlyList<string> Chapters => Files.In(Notebooks, "*.ipynb");

    /// <summary>The course around the current folder, or else the clone that this tool was built in.</summary>
    public static CourseFolder? Nearest() => Around(Environment.CurrentDirectory) ?? Around(AppContext.BaseDirectory);

    public static CourseFolder Find() => Nearest() ?? throw Refuse("course.not-found", Environment.CurrentDirectory);

    public string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    /// <summary>The chapters called by their number, their name or their path; all of them if none is.</summary>
    public IReadOnlyList<string> Choose(IReadOnlyList<string> names) =>
        names.Count == 0 ? Chapters : [.. names.SelectMany(Called).Distinct()];

    public static CourseFolder? Around(string? folder) =>
        folder is null ? null
        : File.Exists(Path.Combine(folder, "notebooks", "setup.csx")) ? new(folder)
        : Around(Path.GetDirectoryName(folder));

    private string[] Called(string name)
    {
        var wanted = Path.GetFileNameWithoutExtension(name);
        bool Fits(string stem) => stem == wanted || stem.Split('-', 2).Contains(wanted);
        return Chapters.Where(path => Fits(Path.GetFileNameWithoutExtension(path))).ToArray() is [_, ..] found
            ? found
            : throw Refuse("course.no-chapter", name, string.Join(", ", Chapters.Select(Path.GetFileNameWithoutExtension)));
    }
}
