using Spectre.Console;

namespace Liaison.Cli.Course;

/// <summary>Chapters as stored and as just run, and what went wrong.</summary>
internal sealed record CourseRun(IReadOnlyList<(Chapter Stored, Chapter Run)> Chapters, IReadOnlyList<string> Problems)
{
    /// <summary>Runs them all, whatever fails: with a progress bar on a terminal, and a line a chapter elsewhere.</summary>
    public static CourseRun Of(CourseFolder course, IReadOnlyList<string> paths, TextWriter output)
    {
        Library.Install(course.Root);
        List<Chapter> stored = [],
            run = [];
        List<string> problems = [];
        foreach (var path in paths)
        {
            try
            {
                stored.Add(Ipynb.Read(path));
            }
            catch (LiaisonException refusal)
            {
                problems.Add(refusal.Message);
            }
        }

        void RunAll(Action<string> onChapter, Action? onCell) =>
            run.AddRange(
                stored.Select(chapter =>
                {
                    onChapter(chapter.Name);
                    return ChapterRunner.Run(chapter, course.Notebooks, onCell);
                })
            );

        if (output == Console.Out && !Console.IsOutputRedirected)
        {
            AnsiConsole
                .Progress()
                .AutoClear(true)
                .Start(display =>
                {
                    var bar = display.AddTask("…", maxValue: stored.Sum(chapter => chapter.Cells.Count));
                    RunAll(name => bar.Description = Markup.Escape(name.PadRight(24)), () => bar.Increment(1));
                });
        }
        else
        {
            RunAll(name => output.WriteLine(Say("course.running", name, run.Count + 1, stored.Count)), null);
        }

        return new([.. stored.Zip(run)], [.. problems, .. run.SelectMany(chapter => chapter.Failures)]);
    }
}
