using System.Text.RegularExpressions;
using ColorCode;
using Liaison.Cli.Course;
using Liaison.Exercises;
using Liaison.Figures;
using Liaison.Notebooks;
using Liaison.Pages;

namespace Liaison.Cli.Book;

/// <summary>A notebook as a page. One that has just been run still has its values, from which its exercises and sliders are made.</summary>
internal sealed partial class ChapterPage(string folder)
{
    private const string Import = "#!import";
    private readonly Prose prose = new(folder);

    public static Page Of(Chapter chapter, string folder) => new ChapterPage(folder).Write(chapter);

    /// <summary>Without the paragraphs that are marked as the notebook's alone, and with those that a comment hides from it.</summary>
    public static string ForTheBook(string markdown) => BookOnly().Replace(NotebookOnly().Replace(markdown, ""), "$1");

    [GeneratedRegex(@"^<!-- notebook only -->\n(?:.+\n?)+", RegexOptions.Multiline)]
    private static partial Regex NotebookOnly();

    [GeneratedRegex(@"^<!-- book only\n([\s\S]*?)\n-->", RegexOptions.Multiline)]
    private static partial Regex BookOnly();

    private static Exercise? ExerciseOf(Output output) => (output.Value as Passage)?.Exercise;

    /// <summary>For each output, the exercise that it is a part of. An exercise's figures lie between two parts that know it.</summary>
    private static Exercise?[] Owners(IReadOnlyList<Output> outputs)
    {
        var known = outputs.Select(ExerciseOf).ToList();
        return [.. known.Select((own, i) => own ?? known.Take(i).Intersect(known.Skip(i)).OfType<Exercise>().FirstOrDefault())];
    }

    /// <summary>A cell where a notebook's reader types answers: the exercise's own fields stand for it.</summary>
    private static bool OnlyPrompts(Cell cell) =>
        cell.Outputs.Count > 0 && cell.Outputs.All(output => output.Value is Verdict { Outcome: Outcome.Unanswered, Number: not null });

    private Page Write(Chapter chapter)
    {
        var body = Html.Each(chapter.Cells, cell =>
            cell.IsCode ? Code(cell) : $"<div class=\"prose\">{prose.Text(ForTheBook(cell.Source))}</div>"
        );
        var outputs = chapter.Cells.SelectMany(cell => cell.Outputs).ToList();
        var drawings = outputs.OrderBy(output => output[Formats.Plotly] is not null).Select(output => output[Formats.Svg]).OfType<string>();
        return new(chapter.Name, prose.Title ?? chapter.Name, body)
        {
            Sections = prose.Sections,
            Picture = drawings.FirstOrDefault(),
            IsLesson = true,
            Exercises =
            [
                .. outputs
                    .Select(ExerciseOf)
                    .OfType<Exercise>()
                    .Distinct()
                    .Where(exercise => exercise.Seed is null)
                    .Select(ExerciseCard.Of),
            ],
        };
    }

    private string Code(Cell cell)
    {
        if (OnlyPrompts(cell))
        {
            return "";
        }

        if (cell.Outputs is [{ Value: Score score }])
        {
            return $"<div class=\"score\">{Html.Data("cards", ExerciseCard.Json(score.Exercises.Select(ExerciseCard.Of)).ToJsonString())}</div>";
        }

        var lines = cell.Source.Split('\n').ToLookup(line => line.StartsWith(Import, StringComparison.Ordinal));
        var (source, owners) = (string.Join('\n', lines[false]).Trim(), Owners(cell.Outputs));
        var showsCode = source.Length > 0 && (owners.Length == 0 || owners.Contains(null));
        prose.Note(showsCode ? source : "");
        var shown = cell.Outputs.Select(
            (output, i) => owners[i] is { } exercise ? Set(exercise, isFirst: Array.IndexOf(owners, exercise) == i) : Shown(output)
        );
        var code = showsCode ? new HtmlClassFormatter().GetHtmlString(source, Languages.CSharp) : "";
        return Html.Each(lines[true], Imported)
            + $"<div class=\"cell\" data-code=\"{Html.Text(source)}\">{code}{string.Join('\n', shown)}</div>";
    }

    private string Set(Exercise exercise, bool isFirst)
    {
        prose.Note(isFirst ? $"{exercise.Name}. {exercise.Statement.Words}" : "");
        return isFirst ? new ExerciseHtml(exercise, prose).Write() : "";
    }

    /// <summary>An unseen cell with the script's code, for the cells below. Its references are already loaded in a page.</summary>
    private string Imported(string line)
    {
        var path = Path.Combine(folder, line[Import.Length..].Trim().Trim('"'));
        var code = File.Exists(path) ? File.ReadAllLines(path).Where(text => !text.StartsWith('#')) : [];
        return $"<div class=\"cell\" hidden data-code=\"{Html.Text(string.Join('\n', code))}\"></div>";
    }

    private string Shown(Output output)
    {
        if (output[Formats.Svg] is { } svg)
        {
            return OutputHtml.Figure(svg, output[Formats.Plotly], output.Value is Figure figure ? Sliders.Of(figure, folder) : null);
        }

        if (output[Formats.Markdown] is { } markdown)
        {
            return OutputHtml.Worked(markdown, prose);
        }

        if (output[Formats.Html] is { } html)
        {
            return Scrubber.Is(html) ? "" : $"<div class=\"output\">{html}</div>";
        }

        return output[Output.Failure] is { } failure
            ? OutputHtml.Failure(failure)
            : OutputHtml.Printed(output[Output.Printed] ?? output[Formats.Plain] ?? "");
    }
}
