using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Exercises;

/// <summary>An answer that is some names: the letters of a choice, or bodies.</summary>
/// <param name="Texts">The words of each choice; none where names are asked for.</param>
internal sealed record Selection(IReadOnlyList<string> Chosen, IReadOnlyList<AuthorText> Texts) : IAnswerDetails
{
    /// <summary>All that may be named; null when anything may.</summary>
    public IReadOnlyList<string>? Offered => LettersOf(Texts);

    public static IReadOnlyList<string>? LettersOf(IReadOnlyList<AuthorText> choices) =>
        choices.Count == 0 ? null : [.. choices.Select((_, i) => Problem.LetterOf(i))];
}

/// <param name="Words">An <see cref="AuthorText"/> or a phrase.</param>
internal sealed record Hint(object Words)
{
    /// <summary>What the hint before led to.</summary>
    public Derivation? Before { get; init; }

    /// <summary>The lines that its words announce.</summary>
    public Derivation? After { get; init; }

    public Passage Shown(Passage.Strong? label = null) => new(Before, new Passage.Line(label, Words), After);
}

/// <summary>A question as an exercise sets it: with its number, its words, its hints and its solution.</summary>
internal sealed record Problem(int Number, Question Question)
{
    // Choices no longer than this share a line.
    private const int ShortChoice = 16;

    /// <summary>The flaw of the file that keeps it from having an answer.</summary>
    public FlawException? Fault { get; init; }

    /// <summary>On the values of the file that may have been meant otherwise.</summary>
    public IReadOnlyList<Phrase> Warnings { get; init; } = [];

    public AuthorText? Words { get; init; }

    /// <summary>The settings that are its own, as equalities.</summary>
    public IReadOnlyList<Expr> Settings { get; init; } = [];

    public IReadOnlyList<AuthorText> Choices { get; init; } = [];

    public IReadOnlyList<AuthorText> OwnHints { get; init; } = [];

    public AuthorText? Explanation { get; init; }

    /// <summary>The wrong answers that the author foresaw, each as a question to which it is right.</summary>
    public IReadOnlyList<(Question Wrong, AuthorText Remark)> Mistakes { get; init; } = [];

    /// <summary>Its number and its words, without the choices.</summary>
    public Passage.Line Asked =>
        Fault is null ? new(Label, (object?)Words ?? UsualWords) : new(Label, Words, new Phrase("exercise-faulty", Fault.Whole));

    public Passage Text =>
        new([
            Asked,
            .. Choices
                .Select(Lettered)
                .Chunk(Choices.All(choice => choice.Text.Length <= ShortChoice) ? QuestionReader.MostChoices : 1)
                .Select(row => new Passage.Line([.. row.SelectMany((choice, i) => i == 0 ? choice : ["\u2003", .. choice])])),
        ]);

    public Passage Solution => new(new Passage.Line(new Phrase("exercise-solution", Number)) { IsHeading = true }, Working);

    /// <summary>The solution, without its heading.</summary>
    public Passage Working =>
        new(
            Explanation is null ? null : new Passage.Line(Explanation),
            new Derivation(Phrase.Empty, Expected.Steps) { Notes = [.. Expected.Notes, .. Warnings] }
        );

    private Answer Expected => Question.Expected;

    private Passage.Strong Label => new(new("exercise-question", Number));

    private Phrase UsualWords =>
        new Phrase(
            Question.Form switch
            {
                Form.Number => Settings.Count > 0 ? "exercise-compute-at" : "exercise-compute",
                _ => Expected.Subject is null ? "exercise-find-titled" : "exercise-find",
            },
            Expected.Subject ?? (object)Expected.Title,
            Settings
        ).Then(Question.Basis is { } basis ? new("exercise-in-basis", Notations.Label(basis.Name)) : null);

    public static string LetterOf(int choice) => ((char)('a' + choice)).ToString();

    /// <summary>The parts of a choice's line.</summary>
    public static object[] Lettered(AuthorText choice, int index) => [new Passage.Strong(Phrase.Verbatim($"({LetterOf(index)})")), choice];

    public Verdict Mark(string typed) =>
        Checking.Mark(Question, typed) is var verdict && verdict.Outcome == Outcome.Incorrect
            ? verdict with
            {
                Remark = Mistakes.FirstOrDefault(mistake => Checking.Mark(mistake.Wrong, typed).IsCorrect).Remark,
            }
            : verdict;

    /// <summary>The first hints, and how to get more.</summary>
    public Passage Hints(int count)
    {
        var all = AllHints();
        var shown = Math.Min(all.Count, count >= 1 ? count : throw new LiaisonException("exercise-no-such-hint", count));
        return new([
            .. all.Take(shown).Select((hint, i) => hint.Shown(new(new("exercise-hint", i + 1)))),
            new Passage.Line(
                shown < all.Count ? new Phrase("exercise-next-hint", Number, shown + 1) : new Phrase("exercise-last-hint", Number)
            ),
        ]);
    }

    /// <summary>The author's, then the derivation's: each of those shows what the one before led to, and says what to do next.</summary>
    public List<Hint> AllHints()
    {
        // "Hence:" says nothing without its lines.
        static bool IsBare(Step step) => step.Reason.ToString().EndsWith(':');
        var steps = Expected
            .Steps.Take(Expected.Steps.Count > 1 ? Expected.Steps.Index().LastOrDefault(step => step.Item.IsResult).Index + 1 : 0)
            .TakeWhile(step => !IsGivenAway(step.Reason) && !(IsBare(step) && GivesAway(step)))
            .ToList();
        Derivation? LinesOf(Step step) =>
            GivesAway(step) ? null : new(Phrase.Empty, [step with { Reason = Phrase.Empty, IsResult = false }]);
        Hint Derived(Step step, int i) =>
            new(step.Reason)
            {
                Before = i > 0 && !IsBare(steps[i - 1]) ? LinesOf(steps[i - 1]) : null,
                After = IsBare(step) ? LinesOf(step) : null,
            };
        return [.. OwnHints.Select(hint => new Hint(hint)), .. steps.Select(Derived)];
    }

    private bool GivesAway(Step step) =>
        ReferenceEquals(step, Expected.Steps.LastOrDefault(last => last.IsResult)) || step.Lines.Any(IsGivenAway);

    private bool IsGivenAway(object shown) =>
        Expected.Literal is { Size: > 1 } literal
        && new Phrase("verbatim", shown)
            .ToString()
            .TrimEnd('.')
            .EndsWith("= " + literal.ToText(Wording.Language), StringComparison.Ordinal);
}
