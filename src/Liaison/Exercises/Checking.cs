using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Liaison.Algebra;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Marks an answer to any question on any mechanism.</summary>
public static class Checking
{
    private const int MostRemembered = 64;

    // A student tries one question many times: its derivation and its trial values are worked out once.
    private static readonly ConditionalWeakTable<Mechanism, ConcurrentDictionary<string, Question>> Asked = [];
    private static readonly ConditionalWeakTable<Answer, StrongBox<AnswerValue?>> Values = [];

    /// <summary>Judges an answer by its meaning. Of several lines, the first that is false is reported, and the last is the answer.</summary>
    public static Verdict Check(this Mechanism mechanism, string question, string answer)
    {
        var known = Asked.GetOrCreateValue(mechanism);
        var asked =
            known.Count < MostRemembered
                ? known.GetOrAdd(question, _ => Question.Of(mechanism, question))
                : Question.Of(mechanism, question);
        var verdict = Mark(asked, answer);

        // With every input at rest an effort leaves inertia out, and an answer that counts it is no less right.
        var hasRates =
            asked.Expected.Unit.Dimension.Mass != 0
            && verdict.Outcome == Outcome.Incorrect
            && verdict.Read!.Contains('\'', StringComparison.Ordinal);
        return
            hasRates
            && InMotion(mechanism) is { } moving
            && Attempt.Of(() => Mark(Question.Of(moving, question) with { Form = Form.Literal }, answer)) is { } other
            && (other.IsTrue || verdict.Diagnosis is null or "extra-term")
            ? other
            : verdict;
    }

    /// <summary>Checks a calculation, one equality a line, and finds the first line that is false.</summary>
    public static Verdict CheckWorking(this Mechanism mechanism, string lines) =>
        Reading(lines, text => new LineByLine(new(mechanism), Trials.Of(mechanism, [])).Check(LineByLine.Lines(text)));

    /// <summary>A mechanism that has mass and is at rest, with its inputs set moving; null for any other.</summary>
    internal static Mechanism? InMotion(Mechanism mechanism) =>
        mechanism.Bodies.Any(body => (body.Mass ?? body.Inertia) is not null)
        && mechanism.Rates(1).Concat(mechanism.Rates(2)).All(rate => rate == 0)
            ? mechanism.With(mechanism.Inputs.Select(input => (input.Symbol.Rate, 1.0)))
            : null;

    internal static Verdict Mark(Question question, string typed) => Reading(typed, text =>
        {
            if (question.Expected.Details is Selection { Offered: not null } choices)
            {
                return new ChoiceMarker(choices, question.Words).Mark(text);
            }

            text = AnswerWords.WithoutReason(text);
            Verdict? Tried(Transcript other) => other.Text == text.Text || other.IsBlank ? null : Guarded(() => MarkText(question, other));
            var verdict = Guarded(() => MarkText(question, text));

            // What cannot be read as it stands may have words round it. A misspelt letter is forgiven only in a true answer.
            if (verdict.Outcome != Outcome.Unreadable)
            {
                return verdict;
            }

            if (Tried(AnswerWords.Bare(text, question.Words)) is { Outcome: not Outcome.Unreadable } bare)
            {
                return bare;
            }

            return Tried(Handwriting.Respelt(text)) is { IsTrue: true } respelt ? respelt : verdict;
        });

    /// <summary>How each line of an answer is read, or why it cannot be. Unlike the verdict, this does not tell which line is false.</summary>
    internal static List<Verdict> Readings(Question question, string typed, Verdict whole)
    {
        var lines = Attempt.Of(() => LineByLine.Lines(Handwriting.Tidied(typed))) ?? [];
        if (lines.Count < 2 || !lines[0].Text.Contains('=', StringComparison.Ordinal))
        {
            return [whole];
        }

        var reader = new AnswerReader(question.Mechanism, question.Shorthands, question.Expected);
        var working = new LineByLine(reader, Trials.Of(question.Mechanism, question.Assumed)).Verdicts(lines).ToList();
        return working.ConvertAll(line =>
            line.Verdict.Reading is null && Mark(question, lines[line.Line].Text) is { Reading: not null } alone ? alone : line.Verdict
        );
    }

    /// <summary>A refusal on the way makes the answer unreadable.</summary>
    internal static Verdict Guarded(Func<Verdict> mark)
    {
        try
        {
            return mark();
        }
        catch (LiaisonException refusal)
        {
            return Verdict.Unreadable(refusal.Cause);
        }
    }

    private static Verdict Reading(string? typed, Func<Transcript, Verdict> mark) =>
        Guarded(() =>
            Handwriting.Tidied(typed ?? "") is { IsBlank: false } text
                ? mark(text) with
                {
                    Note = Numeral.Doubts(text.Text).FirstOrDefault(),
                }
                : Verdict.Prompt
        );

    private static Verdict MarkText(Question question, Transcript text)
    {
        var expected = question.Expected;
        var value = expected.Literal is null ? ValueOf(question) : null;
        if (value is YesOrNo(var holds))
        {
            return WordMarker.MarkYesOrNo(holds, text);
        }

        if (AnswerWords.Denies(text))
        {
            return Verdict.Wrong(text.Text, "negation", new("check-negation"));
        }

        if (IExerciseTopic.All.Select(topic => topic.Mark(expected, text.Text)).FirstOrDefault(verdict => verdict is not null) is { } own)
        {
            return own;
        }

        if (expected.Details is Selection names)
        {
            return WordMarker.MarkNames(names.Chosen, question.Mechanism, AnswerWords.WithoutLeadIn(text));
        }

        if (expected.Details is EquivalentJoint joint)
        {
            var (isRight, diagnosis, message, read) = joint.Mark(text.Text, needsGeometry: question.Form is not (Form.Any or Form.Type));
            return isRight ? Verdict.Right(read, message) : Verdict.Wrong(read, diagnosis, message);
        }

        var reader = new AnswerReader(question.Mechanism, question.Shorthands, expected);
        return ValueOf(question) switch
        {
            CountValue(var count) => new CountMarker(question, reader).Mark(count, text),
            NumberList => MarkLine(question, reader, text),
            TorsorValue when TorsorMarker.IsInTwoParts(text) => MarkLine(question, reader, text),
            _ => new WorkingMarker(question, reader, line => MarkLine(question, reader, line)).Mark(text),
        };
    }

    private static Verdict MarkLine(Question question, AnswerReader reader, Transcript text)
    {
        var (expected, value) = (question.Expected, ValueOf(question));
        if (expected.IsUndetermined || WordMarker.SaysUndetermined(text))
        {
            return WordMarker.MarkUndetermined(expected.IsUndetermined, reader, text);
        }

        if (InequalityMarker.IsInequality(text))
        {
            return new InequalityMarker(question, reader).Mark(text, value);
        }

        if (expected.Literal is Relation equation && (expected.ValueAt is null || expected.Subject is null))
        {
            var verdict = new EquationMarker(question, reader).Mark(equation, text);
            return equation.Sign == "≤" && verdict.IsCorrect ? Verdict.Unfinished(verdict.Reading!, new("check-which-side")) : verdict;
        }

        return value switch
        {
            RealValue => new EqualityMarker(question, reader).Mark(text),
            VectorValue => new EqualityMarker(question, reader).Mark(Handwriting.WithComponentsTogether(text)),
            TorsorValue => new TorsorMarker(question, reader).Mark(text),
            NumberList => new SolutionsMarker(question, reader).Mark(text),
            WordValue(var word) => WordMarker.MarkWord(word, text),
            WordList(var words) => WordMarker.MarkList([.. words], text),
            _ => throw new LiaisonException("check-no-value"),
        };
    }

    /// <summary>A value of the result, which tells its kind. The pose of the settings may be one that has none.</summary>
    private static AnswerValue? ValueOf(Question question) =>
        question.Expected is { ValueAt: { } valueAt, IsUndetermined: false }
            ? Values
                .GetValue(question.Expected, _ =>
                    new(
                        Attempt.Of(() => valueAt(question.Mechanism.Pose))
                            ?? Trials
                                .Of(question.Mechanism, [])
                                .Select(pose => Attempt.Of(() => valueAt(pose)))
                                .FirstOrDefault(found => found is not null)
                    )
                )
                .Value
            : null;
}
