using Liaison.Cli.Course;

namespace Liaison.Benchmarks;

internal sealed class BookBenchmarks : ITopic
{
    public IEnumerable<Case> Cases() =>
        [
            // As `start` does it, without registering the kernel. `liaison refresh --check` prints each chapter's slowest cell.
            Case.Cold(
                $"run the {new CourseFolder(Repository.Root).Chapters.Count} chapters and write the book",
                ["refresh", "--check", "--book"]
            ),
        ];
}
