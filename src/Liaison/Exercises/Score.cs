using Liaison.Derivations;

namespace Liaison.Exercises;

/// <summary>How many questions of some exercises had been answered rightly when it was made.</summary>
internal sealed class Score(IReadOnlyList<Exercise> exercises) : IReadable
{
    private readonly Derivation table = Table(exercises);

    public IReadOnlyList<Exercise> Exercises => exercises;

    public string ToMarkdown() => table.ToMarkdown();

    public override string ToString() => table.ToString();

    private static int Right(Exercise exercise) => exercise.Outcomes.Count(outcome => outcome == Outcome.Correct);

    private static char Sign(Outcome outcome) =>
        outcome switch
        {
            Outcome.Correct => '✓',
            Outcome.Unanswered => '○',
            _ => '✗',
        };

    private static Derivation Table(IReadOnlyList<Exercise> exercises)
    {
        var (right, all) = (exercises.Sum(Right), exercises.Sum(exercise => exercise.QuestionCount));
        var isUntried = exercises.All(exercise => exercise.Outcomes.All(outcome => outcome == Outcome.Unanswered));
        var advice = new Phrase(
            isUntried ? "score-untried"
            : right == all ? "score-full"
            : "score-partial"
        );
        IReadOnlyList<object> headings = [new Phrase("score-exercise"), new Phrase("score-answers"), new Phrase("score-right")];
        static object[] Row(Exercise exercise) =>
            [exercise.Statement.Title, string.Join(' ', exercise.Outcomes.Select(Sign)), $"{Right(exercise)} / {exercise.QuestionCount}"];
        return new(new("score-title", right, all), [new Step(advice) { Table = [headings, .. exercises.Select(Row)] }]);
    }
}
