using Liaison.Cli.Course;
using Liaison.Mechanisms;

namespace Liaison.Cli.Study;

/// <summary>Writes a study as a notebook that runs in its own folder, and runs it.</summary>
internal static class StudyNotebook
{
    private const string Setup = ".liaison/setup.csx";

    /// <param name="loading">The C# expression that gives the mechanism, from <paramref name="folder"/>.</param>
    public static Chapter Run(string name, Mechanism mechanism, string loading, string folder)
    {
        Library.Install(folder);
        var script = File.ReadAllText(Path.Combine(CourseKit.Source, "notebooks", "setup.csx"));
        Files.Write(Path.Combine(folder, Setup), script.Replace("../.liaison/", ".liaison/"));

        var language = Wording.Language is Language.English ? "" : $"Wording.Language = Language.{Wording.Language};\n";
        Cell[] opening =
        [
            Text($"# {Escape.Markdown(mechanism.Name)}"),
            new(true, $"#!import {Setup}"),
            new(true, $"{language}var mechanism = {loading};"),
        ];
        var parts = new StudyPlan(mechanism).Parts.ToArray();
        var run = ChapterRunner
            .Run(new(name, [.. opening, .. parts.SelectMany(part => part.Code).Select(code => new Cell(true, code))]), folder)
            .Cells;

        // A cell that is refused leaves the notebook, which must run from top to bottom, and its reason is listed at the end.
        var done = run.Skip(opening.Length).Where(cell => cell.Failure is null).ToLookup(cell => cell.Source);
        var sections =
            from part in parts
            let cells = part.Code.SelectMany(code => done[code]).ToArray()
            where cells.Length > 0
            from cell in cells.Prepend(Text($"## {Say($"study.{part.Key}")}\n\n{Say($"study.{part.Key}-intro")}"))
            select cell;
        return new(name, [.. run.Take(opening.Length), .. sections, .. LeftOut([.. run.Where(cell => cell.Failure is not null)])]);
    }

    private static Cell Text(string markdown) => new(false, markdown);

    private static Cell[] LeftOut(Cell[] refused) =>
        refused.Length == 0
            ? []
            :
            [
                Text(
                    $"## {Say("study.left-out")}\n\n"
                        + string.Join(
                            '\n',
                            refused.Select(cell => $"- **{Escape.Markdown(cell.Source)}** {Escape.Markdown(cell.Failure!.Split('\n')[0])}")
                        )
                ),
            ];
}
