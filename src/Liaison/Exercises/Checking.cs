using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Marks an answer to any question on any mechanism.</summary>
public static class Checking
{
    private const int MostRemembered = 64;

    // A student tries one question many times: its derivation and its trial values are worked out once.
    private static readonly ConditionalWeakTable<Mechanism, ConcurrentDictionary<string, Question>> Asked = [];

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
            if (
                IExerciseTopic.All.Select(topic => topic.Mark(question.Expected, typed)).FirstOrDefault(verdict => verdict is not null) is
                { } own
            )
            {
                return own;
            }

            if (question.Expected.Details is Selection selection)
            {
                return WordMarker.MarkSet(selection.Chosen, selection.Offered, text);
            }

            if (question.Expected.Details is EquivalentJoint joint)
            {
                var (isRight, diagnosis, message, read) = joint.Mark(
                    text.Text,
                    needsGeometry: question.Form is not (Form.Any or Form.Type)
                );
                return isRight ? Verdict.Right(read, message) : Verdict.Wrong(read, diagnosis, message);
            }

            var reader = new AnswerReader(question.Mechanism, question.Shorthands, question.Expected);
            if (LineByLine.Lines(text) is not [_, _, ..] lines || !text.Text.Contains('=', StringComparison.Ordinal))
            {
                return MarkLine(question, reader, text);
            }

            var calculation = new LineByLine(reader, Trials.Of(question.Mechanism, question.Assumed));
            return calculation.Check(lines[..^1]) is { IsCorrect: false } fault
                ? fault
                : LineByLine.Conclude(lines, last => MarkLine(question, reader, last));
        });

    private static Verdict Reading(string? typed, Func<Transcript, Verdict> mark)
    {
        try
        {
            return Handwriting.Tidied(Transcript.Of(typed ?? "")) is { IsBlank: false } text ? mark(text) : Verdict.Prompt;
        }
        catch (LiaisonException refusal)
        {
            return Verdict.Unreadable(refusal.Cause);
        }
    }

    private static Verdict MarkLine(Question question, AnswerReader reader, Transcript text)
    {
        var expected = question.Expected;
        if (expected.IsUndetermined || WordMarker.SaysUndetermined(text))
        {
            return WordMarker.MarkUndetermined(expected.IsUndetermined, reader, text);
        }

        if (expected.Literal is Relation { Sign: "=" } equation && (expected.ValueAt is null || expected.Subject is null))
        {
            return new EquationMarker(question, reader).Mark(equation, text);
        }

        var value = Attempt.Of(() => expected.ValueAt?.Invoke(question.Mechanism.Pose))
            ?? Trials
                .Of(question.Mechanism, [])
                .Select(pose => Attempt.Of(() => expected.ValueAt?.Invoke(pose)))
                .FirstOrDefault(found => found is not null);
        return value switch
        {
            double or Vector3 => new FormulaMarker(question, reader).Mark(text),
            Vector3[] => new TorsorMarker(question, reader).Mark(text),
            IEnumerable<double> => new SolutionsMarker(question, reader).Mark(text),
            int count => WordMarker.MarkCount(question, count, reader, text),
            bool holds => WordMarker.MarkYesOrNo(holds, text),
            string word => WordMarker.MarkWord(word, text),
            IEnumerable<string> words => WordMarker.MarkList([.. words], text),
            _ => throw new LiaisonException("check-no-value"),
        };
    }
}
