using System.CommandLine;
using Liaison.Cli.Book;
using Liaison.Cli.Course;
using Liaison.Cli.Study;

namespace Liaison.Cli.Commands;

internal sealed class StudyCommand
{
    private readonly MechanismOptions options = new();
    private readonly Option<string> output = new("--output") { Description = Say("help.study.output"), HelpName = "DIR" };
    private readonly Option<bool> force = new("--force") { Description = Say("help.study.force") };

    public static Command Create()
    {
        var study = new StudyCommand();
        var command = new Command("study", Say("help.study"))
        {
            study.options.File,
            study.options.At,
            study.options.Spatial,
            study.output,
            study.force,
        };
        command.SetAction(study.Run);
        return command;
    }

    private void Run(ParseResult call)
    {
        var mechanism = options.Load(call);
        _ = mechanism.Pose;
        var folder = Path.GetFullPath(Path.Combine(".", call.GetValue(output) ?? ""));
        var name = Path.GetFileNameWithoutExtension(call.GetRequiredValue(options.File)) + "-study";
        string notebookPath = Path.Combine(folder, name + ".ipynb"),
            pagePath = Path.Combine(folder, name + ".html");
        if (!call.GetValue(force) && new[] { notebookPath, pagePath }.FirstOrDefault(Path.Exists) is { } taken)
        {
            throw Refuse("study.exists", taken);
        }

        var notebook = StudyNotebook.Run(name, mechanism, Loading(call, mechanism.Source, folder), folder);
        var (page, katex) = (ChapterPage.Of(notebook, folder), Katex.Install(CourseFolder.Nearest()));
        Files.Write(notebookPath, Ipynb.Write(notebook));
        Files.Write(pagePath, Frame.Around(page, new Assets(katex).Inline(page), contents: null));
        call.Output().WriteLine(Say("study.written", pagePath, notebookPath));
        if (!katex.IsLocal)
        {
            call.Output().WriteLine(Say("start.katex-online"));
        }
    }

    /// <summary>The code that loads what the command line asked for.</summary>
    private string Loading(ParseResult call, Mechanisms.Entry source, string folder)
    {
        var named = source.Folder is null
            ? call.GetRequiredValue(options.File)
            : Path.GetRelativePath(folder, Path.Combine(source.Folder, source.Place.File)).Replace(Path.DirectorySeparatorChar, '/');
        string[] settings =
        [
            .. (call.GetValue(options.At) ?? []).Select(setting =>
                $"({string.Join(", ", setting.Split('=', 2, StringSplitOptions.TrimEntries).Select(StudyPlan.Quote))})"
            ),
        ];
        return $"Mechanism.Load({StudyPlan.Quote(named)})"
            + (call.GetValue(options.Spatial) ? ".Spatial()" : "")
            + (settings.Length == 0 ? "" : $".With({string.Join(", ", settings)})");
    }
}
