using System.CommandLine;
using Liaison.Cli.Book;
using Liaison.Cli.Course;

namespace Liaison.Cli.Commands;

/// <summary>The maintainer's command: the only one that writes to a chapter.</summary>
internal static class RefreshCommand
{
    public static Command Create()
    {
        var chapters = new Argument<string[]>("CHAPTER") { Description = Say("help.refresh.chapter"), Arity = ArgumentArity.ZeroOrMore };
        var check = new Option<bool>("--check") { Description = Say("help.refresh.check") };
        var book = new Option<bool>("--book") { Description = Say("help.refresh.book") };
        var command = new Command("refresh", Say("help.refresh")) { chapters, check, book };
        command.SetAction(call => Run(call, call.GetValue(chapters) ?? [], call.GetValue(check), call.GetValue(book)));
        return command;
    }

    private static int Run(ParseResult call, string[] names, bool onlyCheck, bool withBook)
    {
        var course = CourseFolder.Find();
        var run = CourseRun.Of(course, course.Choose(names), call.Output());
        var problems = run.Problems.ToList();
        foreach (var (stored, fresh) in run.Chapters)
        {
            var bytes = Ipynb.Write(fresh);
            call.Output().WriteLine(Summary(fresh, bytes.Length));
            if (bytes.Length > Ipynb.SizeLimit)
            {
                problems.Add(Say("refresh.too-big", fresh.Name, bytes.Length / 1000, Ipynb.SizeLimit / 1000));
            }

            if (onlyCheck)
            {
                problems.AddRange(Staleness.Of(stored, fresh));
            }
            else if (!fresh.Failures.Any())
            {
                Files.Write(Path.Combine(course.Notebooks, fresh.Name + ".ipynb"), bytes);
            }
        }

        if (withBook)
        {
            var fresh = run.Chapters.ToDictionary(chapter => chapter.Run.Name, chapter => chapter.Run);
            Chapter[] all =
            [
                .. course.Chapters.Select(path => fresh.GetValueOrDefault(Path.GetFileNameWithoutExtension(path)) ?? Ipynb.Read(path)),
            ];
            var runtime = Runtime.Prepare(call.Output()).Result;
            BookWriter.Write(course, all, Katex.Install(course), runtime, names.Length == 0 ? null : fresh.Keys);
            problems.AddRange(runtime.Failure is null ? [] : [runtime.Failure]);
        }

        problems.ForEach(call.Error().WriteLine);
        return problems.Count == 0 ? 0 : 1;
    }

    /// <summary>The first cell of code starts the kernel, so it is no candidate for the slowest.</summary>
    private static string Summary(Chapter chapter, int size)
    {
        var slowest = chapter.Cells.Where(cell => cell.IsCode).Skip(1).MaxBy(cell => cell.Time) ?? new(true, "");
        var total = chapter.Cells.Sum(cell => cell.Time.TotalMilliseconds);
        return Say("refresh.summary", chapter.Name, size / 1000, (int)total, (int)slowest.Time.TotalMilliseconds, slowest.FirstLine);
    }
}
