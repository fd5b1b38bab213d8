using System.CommandLine;
using Liaison.Derivations;
using Liaison.Exercises;
using Liaison.Figures;

namespace Liaison.Cli.Commands;

/// <summary><c>liaison worksheet FILE…</c>: a handout in LaTeX, with or without its solutions.</summary>
internal static class WorksheetCommand
{
    public static Command Create()
    {
        var files = new Argument<string[]>("FILE") { Description = Say("worksheet-help-file"), Arity = ArgumentArity.OneOrMore };
        var solutions = new Option<bool>("--solutions") { Description = Say("worksheet-help-solutions") };
        var title = new Option<string>("--title") { Description = Say("worksheet-help-title") };
        var output = Destination.Option();
        var command = new Command("worksheet", Say("worksheet-help")) { files, solutions, title, output };
        command.SetAction(call =>
        {
            var destination = Destination.Of(call, output);
            destination.WriteLine(
                Write([.. call.GetRequiredValue(files).Select(ExerciseNames.Load)], call.GetValue(title), call.GetValue(solutions))
            );
        });
        return command;
    }

    /// <summary>The solutions start a page of their own, so that the statements can be handed out alone.</summary>
    private static string Write(Exercise[] exercises, string? title, bool withSolutions)
    {
        static string Heading(Exercise exercise, int index) =>
            $@"\section*{{{new Phrase("worksheet-exercise", index + 1, exercise.Statement.Heading).ToLatex()}}}";
        static string Centred(string words) => $@"\begin{{center}}\LARGE\bfseries {Escape.LatexText(words)}\end{{center}}";
        string[] blocks =
        [
            Centred(title ?? Say("worksheet-title")),
            .. exercises.SelectMany(
                (exercise, i) =>
                    (string[])
                        [
                            (i > 0 ? @"\filbreak" : "") + Heading(exercise, i),
                            exercise.Statement.Body.ToLatex(),
                            .. exercise.Statement.Figures.Select(figure =>
                                $"\\begin{{center}}\\fit{{{Tikz.Of(figure.Draw())}}}\\end{{center}}"
                            ),
                            exercise.Questions.ToLatex(),
                        ]
            ),
            .. withSolutions ? [@"\clearpage", Centred(Say("worksheet-solutions"))] : (string[])[],
            .. exercises
                .Where(_ => withSolutions)
                .SelectMany((exercise, i) => exercise.Problems.Select(problem => problem.Solution.ToLatex()).Prepend(Heading(exercise, i))),
        ];
        const string Start = @"\begin{document}";
        var document = LatexWriter.Document(string.Join("\n\n", blocks));
        return exercises.Any(exercise => exercise.Statement.Figures.Count > 0)
            ? document.Insert(document.IndexOf(Start, StringComparison.Ordinal), Tikz.Preamble + "\n")
            : document;
    }
}
