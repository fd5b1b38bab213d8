using System.CommandLine;
using Liaison.Cli.Book;
using Liaison.Cli.Course;

namespace Liaison.Cli.Commands;

internal static class StartCommand
{
    public static Command Create()
    {
        var noOpen = new Option<bool>("--no-open") { Description = Say("help.no-open") };
        var command = new Command("start", Say("help.start")) { noOpen };
        command.SetAction(call => Run(call, open: !call.GetValue(noOpen)));
        return command;
    }

    private static int Run(ParseResult call, bool open)
    {
        var course = CourseFolder.Find();
        var kernel = Task.Run(() => InstallKernel(course));
        var katex = Task.Run(() => Katex.Install(course));
        var runtime = Runtime.Prepare(call.Output());
        var run = CourseRun.Of(course, course.Chapters, call.Output());
        var home = BookWriter.Write(course, [.. run.Chapters.Select(chapter => chapter.Run)], katex.Result, runtime.Result);
        string[] problems = [.. run.Problems, .. kernel.Result, .. new[] { runtime.Result.Failure }.OfType<string>()];
        foreach (var problem in problems)
        {
            call.Error().WriteLine(problem);
        }

        if (!katex.Result.IsLocal)
        {
            call.Output().WriteLine(Say("start.katex-online"));
        }

        call.Output().WriteLine();
        call.Output().WriteLine(Say("start.book", home));
        call.Output().WriteLine(Say("start.notebooks"));
        foreach (var (index, step) in StepsInVsCode(course).Index())
        {
            call.Output().WriteLine($"  {index + 1}. {step}");
        }

        if (open)
        {
            Programs.Open(home);
        }

        return problems.Length == 0 ? 0 : 1;
    }

    /// <summary>Trust comes first: a kernel that is chosen before it cannot be restarted.</summary>
    private static string[] StepsInVsCode(CourseFolder course) =>
        [
            Say("start.step-folder", course.Root),
            Say("start.step-trust"),
            Say("start.step-extension"),
            Say("start.step-kernel"),
            Say("start.step-run"),
        ];

    /// <summary>What went wrong, if anything: the book is worth building without a kernel.</summary>
    private static string[] InstallKernel(CourseFolder course)
    {
        try
        {
            KernelSpec.Install(course);
            return [];
        }
        catch (Exception failure) when (failure is LiaisonException or IOException or UnauthorizedAccessException)
        {
            return [failure.Message];
        }
    }
}
