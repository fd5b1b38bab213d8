using System.IO.Compression;
using Liaison.Cli;
using Liaison.Cli.Course;

namespace Liaison.Tests.Released;

/// <summary>
/// The course as people have it on their disks, unpacked beside today's library. <c>course.zip</c> holds <c>data/</c> and
/// <c>notebooks/</c> of the release, commit fb77030, as <c>git archive</c> gives them, except that each chapter is cut down to the type
/// and source of its cells of code. It is never brought up to date: when a test fails on it, mend the library.
/// </summary>
public sealed class ReleasedCourse : IDisposable
{
    private static readonly string Archive = Repository.PathOf("tests", "Liaison.Tests", "Released", "course.zip");

    private readonly Scratch scratch = new();

    public ReleasedCourse()
    {
        ZipFile.ExtractToDirectory(Archive, scratch.Root);
        Library.Install(scratch.Root);
    }

    public static TheoryData<string> Chapters
    {
        get
        {
            using var archive = ZipFile.OpenRead(Archive);
            return [.. archive.Entries.Select(entry => entry.Name).Where(name => Path.GetExtension(name) == ".ipynb")];
        }
    }

    internal CourseFolder Folder => new(scratch.Root);

    /// <summary>The paths of its <c>mechanisms</c> or of its <c>exercises</c>.</summary>
    public string[] FilesOf(string kind)
    {
        var paths = Files.In(scratch.PathOf("data", kind), "*.yaml");
        Assert.NotEmpty(paths);
        return paths;
    }

    public void Dispose() => scratch.Dispose();
}
