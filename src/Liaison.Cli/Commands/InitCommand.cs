using System.CommandLine;
using Liaison.Cli.Course;

namespace Liaison.Cli.Commands;

internal static class InitCommand
{
    public static Command Create()
    {
        var folder = new Argument<string>("DIR") { Description = Say("help.init.folder") };
        var command = new Command("init", Say("help.init")) { folder };
        command.SetAction(call => Run(call.Output(), Path.GetFullPath(Path.Combine(".", call.GetRequiredValue(folder)))));
        return command;
    }

    private static void Run(TextWriter output, string root)
    {
        if (File.Exists(root))
        {
            throw Refuse("init.not-a-folder", root);
        }

        var (written, kept) = CourseKit.LayOut(CourseKit.Source, root);
        output.WriteLine(Say("init.written", written, root));
        foreach (var name in kept)
        {
            output.WriteLine(Say("init.kept", name, CourseKit.NewVersionsIn(root)));
        }

        output.WriteLine(Say("init.next"));
    }
}
