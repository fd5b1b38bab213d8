using System.CommandLine;
using Liaison.Cli.Book;
using Liaison.Cli.Course;

namespace Liaison.Cli.Commands;

internal static class DoctorCommand
{
    public static Command Create()
    {
        var command = new Command("doctor", Say("help.doctor"));
        command.SetAction(call => Run(call.Output()));
        return command;
    }

    private static int Run(TextWriter output)
    {
        var course = CourseFolder.Nearest();
        var checks = Checks(course).ToArray();
        foreach (var check in checks)
        {
            var sign =
                check.Holds ? "✓"
                : check.IsNeeded ? "✗"
                : "–";
            output.WriteLine($"{sign} {Say($"doctor.{check.Key}{(check.Holds ? "" : "-missing")}", check.Place)}");
        }

        var isWell = checks.All(check => check.Holds || !check.IsNeeded);
        output.WriteLine(Say(isWell ? "doctor.well" : "doctor.unwell"));
        return isWell ? 0 : 1;
    }

    private static IEnumerable<Check> Checks(CourseFolder? course)
    {
        var host = Path.GetDirectoryName(Programs.Dotnet)!;
        var sdks = Path.Combine(host, "sdk");
        yield return new(
            "sdk",
            Directory.Exists(sdks) && Directory.EnumerateDirectories(sdks, $"{Environment.Version.Major}.*").Any(),
            host
        );
        yield return new("course", course is not null, course?.Root ?? Environment.CurrentDirectory);
        if (course is not null)
        {
            var broken = course.Chapters.FirstOrDefault(path => Attempt.Of(() => Ipynb.Read(path)) is null);
            yield return new("chapters", broken is null, broken ?? $"{course.Chapters.Count}");
            yield return new("library", Library.IsCurrent(course.Root), Library.FolderIn(course.Root));
            yield return new("runtime", Runtime.Existing() is not null, "", IsNeeded: false);
            yield return new("katex", Katex.In(course).IsLocal, "", IsNeeded: false);
        }

        yield return new("kernel", KernelSpec.Works(), KernelSpec.Folder);
        if (File.Exists(KernelSpec.FilePath))
        {
            yield return new("port", KernelSpec.IsClosed(KernelSpec.FilePath), KernelSpec.FilePath);
        }

        var extensions = Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".vscode", "extensions");
        var hasJupyter = Directory.Exists(extensions) && Directory.EnumerateDirectories(extensions, "ms-toolsai.jupyter-2*").Any();
        yield return new("extension", hasJupyter, "", IsNeeded: false);
    }

    private sealed record Check(string Key, bool Holds, string Place, bool IsNeeded = true);
}
