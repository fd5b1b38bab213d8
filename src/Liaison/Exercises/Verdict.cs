using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Exercises;

/// <summary>What becomes of an answer.</summary>
public enum Outcome
{
    Unanswered,
    Correct,
    Incorrect,
    Unreadable,
}

/// <summary>The judgement of an answer: how it was read, whether it is right, and what went wrong.</summary>
public sealed record Verdict : IReadable
{
    internal static readonly Verdict Prompt = new(Outcome.Unanswered, new("check-prompt"));

    private Verdict(Outcome outcome, Phrase reason) => (Outcome, Reason) = (outcome, reason);

    public Outcome Outcome { get; }

    public bool IsCorrect => Outcome == Outcome.Correct;

    /// <summary>The kind of mistake, such as <c>sign</c> or <c>missing-term</c>; null when none is recognised.</summary>
    public string? Diagnosis { get; private init; }

    /// <summary>How the answer was read; null when it could not be.</summary>
    public string? Read => Reading?.ToString();

    public string Message => new Passage.Line(Headline, Remark, Explanation).ToString();

    internal Phrase Reason { get; init; }

    internal Phrase? Reading { get; init; }

    /// <summary>It states a truth, but not the one that was asked for, or not in that form.</summary>
    internal bool IsTrue { get; private init; }

    /// <summary>The author's words on this very mistake.</summary>
    internal AuthorText? Remark { get; init; }

    /// <summary>On a number of the answer that may have been meant otherwise.</summary>
    internal Phrase? Note { get; init; }

    /// <summary>Its question's number in an exercise.</summary>
    internal int? Number { get; init; }

    /// <summary>As the command's JSON and the book name it.</summary>
    internal string Word => (Outcome is Outcome.Correct or Outcome.Incorrect ? Outcome : Outcome.Unreadable).ToString().ToLowerInvariant();

    /// <summary>A right answer shows that its numbers were read as they were meant.</summary>
    private Phrase Explanation => Reason.Then(IsCorrect ? null : Note);

    private Phrase? Headline =>
        Outcome switch
        {
            Outcome.Unanswered => null,
            Outcome.Correct => new("check-correct"),
            Outcome.Unreadable => new("check-unreadable"),
            _ => new(IsTrue ? "check-not-yet" : "check-incorrect"),
        };

    private Passage Shown =>
        new(
            new Passage.Line(
                Outcome switch
                {
                    Outcome.Correct => "✓",
                    Outcome.Incorrect => "✗",
                    Outcome.Unreadable => "?",
                    _ => null,
                },
                Number is { } number ? new Passage.Strong(new("exercise-question", number)) : null,
                Headline is { } headline ? new Passage.Strong(headline) : null,
                Remark,
                Explanation
            ),
            Reading is null ? null : new Passage.Line(new Phrase("check-read", Reading))
        );

    public string ToMarkdown() => Shown.ToMarkdown();

    public override string ToString() => Shown.ToString();

    /// <param name="read">The answer as it was understood: a formula, a phrase or a text.</param>
    internal static Verdict Right(object read, Phrase? remark = null) =>
        new(Outcome.Correct, remark ?? Phrase.Empty) { Reading = new("verbatim", read), IsTrue = true };

    internal static Verdict Wrong(object read, string? diagnosis, Phrase reason) =>
        new(Outcome.Incorrect, reason) { Reading = new("verbatim", read), Diagnosis = diagnosis };

    /// <summary>True, and yet no answer.</summary>
    internal static Verdict Unfinished(object read, Phrase reason, string diagnosis = "unfinished") =>
        Wrong(read, diagnosis, reason) with
        {
            IsTrue = true,
        };

    internal static Verdict Unreadable(Phrase reason) => new(Outcome.Unreadable, reason);

    internal Verdict ReadAs(IFormula read) => this with { Reading = new("verbatim", read) };
}
