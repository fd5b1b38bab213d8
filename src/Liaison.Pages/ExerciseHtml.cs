using Liaison.Algebra;
using Liaison.Exercises;
using Liaison.Figures;
using static Liaison.Pages.Html;

namespace Liaison.Pages;

/// <summary>An exercise as a page holds it. Hints and solutions are folded in it, and need no script; the script adds the fields.</summary>
internal sealed class ExerciseHtml(Exercise exercise, Prose prose)
{
    private readonly ExerciseCard card = ExerciseCard.Of(exercise);

    public string Write()
    {
        var drill = exercise.Seed is { } seed ? $" data-seed=\"{seed}\"" : "";
        return $"""
            <section class="exercise" id="{Text(card.Name)}" data-name="{Text(card.Name)}" data-title="{Text(card.Title)}"{drill}>
            {Data("origin", Origins.Of(exercise, prose.Folder).ToJsonString())}
            <template class="keys">{Each(Keys(), key =>
                $"<i title=\"{Text(key.Name)}\" data-types=\"{Text(key.Typed)}\">{Tex(key.Tex)}</i>"
            )}</template>
            <div class="statement">{prose.Output(exercise.Statement.Text.ToMarkdown())}</div>
            {Each(exercise.Statement.Figures, wanted => OutputHtml.Figure(wanted.Draw().Svg))}
            {Each(exercise.Problems, Question)}
            </section>
            """;
    }

    private string Question(Problem problem)
    {
        var kind = problem.Fault is null ? "question" : "question faulty";
        return $"""
            <div class="{kind}" id="{Text(card.Name)}-{problem.Number}" data-exercise="{Text(
                card.Name
            )}" data-question="{problem.Number}" data-stamp="{card.Stamps[problem.Number - 1]}">
            <div class="asked">{Rendered(problem.Asked)}{Choices(problem)}</div>
            {(problem.Fault is null ? Help(problem) : "")}
            </div>
            """;
    }

    private string Choices(Problem problem)
    {
        string Choice((int Index, AuthorText Text) choice) =>
            $"<li data-letter=\"{Problem.LetterOf(choice.Index)}\">{Rendered(new(Problem.Lettered(choice.Text, choice.Index)))}</li>";
        var kind = problem.Question.Expected.Details is Selection { Chosen.Count: > 1 } ? "choices several" : "choices";
        return problem.Choices.Count == 0 ? "" : $"<ul class=\"{kind}\">{Each(problem.Choices.Index(), Choice)}</ul>";
    }

    private string Help(Problem problem)
    {
        string Hint((int Index, Hint Hint) entry) =>
            $"<details class=\"hint{(entry.Hint.Words is Phrase ? " derived" : "")}\"><summary>{Word("hint", entry.Index + 1)}</summary>{prose.Output(entry.Hint.Shown().ToMarkdown())}</details>";
        return $"<div class=\"help\">{Each(problem.AllHints().Index(), Hint)}<details class=\"solution\"><summary>{Word("solution")}</summary>"
            + $"{OutputHtml.Worked(problem.Working.ToMarkdown(), prose)}</details></div>";
    }

    private string Rendered(Passage.Line line) => prose.Output(new Passage(line).ToMarkdown());

    /// <summary>Its own letters, then its unit vectors.</summary>
    private IEnumerable<(string Name, string Typed, string Tex)> Keys()
    {
        var mechanism = exercise.Mechanism;
        IEnumerable<Name> names =
        [
            .. mechanism.Variables.Concat(mechanism.Constants).Select(letter => new Name(letter.Name)),
            .. mechanism.Unknowns.Select(unknown => new Name(unknown.Name)),
            .. exercise.Problems[0].Question.Shorthands.Select(shorthand => new Name(shorthand.Name)),
            .. mechanism.Bases.SelectMany(basis => Enumerable.Range(0, 3).Select(axis => basis.Direction(axis).ToExpr())).OfType<Name>(),
        ];
        static string Typed(string name) => Spelling.Of(name) is { GreekName: not null } greek ? greek.Stem + greek.Subscript : name;
        return names.DistinctBy(name => name.Text).Select(name => (name.Text, Typed(name.Text), name.ToLatex()));
    }
}
