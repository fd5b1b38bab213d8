using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Statics;

namespace Liaison.Exercises;

/// <summary>Marks a limit that is given as an inequality, such as <c>F ≤ f P</c>: its boundary, then its side.</summary>
internal sealed partial class InequalityMarker(Question question, AnswerReader reader)
{
    private FrictionLimit? Limit => question.Expected.Details as FrictionLimit;

    public static bool IsInequality(Transcript text) => text.Split(Sign()).Count > 1;

    /// <summary>The sides from the least to the greatest.</summary>
    public static List<Transcript> Ascending(Transcript text)
    {
        var (sides, descends) = (text.Split(Sign()), text.Split(Greater()).Count - 1);
        if (sides.Count > 3 || (descends > 0 && descends < sides.Count - 1))
        {
            var last = Sign().Matches(text.Text)[^1];
            throw text.Refuse(last.Index, new("unexpected-sign", last.Value));
        }

        return descends > 0 ? [.. Enumerable.Reverse(sides)] : sides;
    }

    /// <param name="value">One that the result takes, which tells its kind.</param>
    public Verdict Mark(Transcript text, AnswerValue? value)
    {
        var sides = Ascending(text);
        if (question.Expected.Literal is Relation condition && (condition.Sign == "≤" || Limit is not null))
        {
            // The solver's condition is a margin that is not negative.
            return MarkCondition(condition.Sign == "≤" ? condition : new([condition.Children[1], condition.Children[0]], "≤"), sides);
        }

        if (value is not (RealValue or NumberList))
        {
            return Verdict.Wrong(text.Text, "inequality", new("check-no-inequality"));
        }

        var marker = new EqualityMarker(question, reader);
        bool IsBounded(Transcript side) =>
            Limit is { } limit && Attempt.Of(() => reader.Read(side)) is Name name && limit.Letter.Equals(reader.LetterOf(name));
        var label = sides.Find(IsBounded)
            ?? sides
                .Where(side => new LeftSides(question, reader).IsLabel(side) && !NamesAnotherLetter(side))
                .MinBy(side => side.Text.Length);
        if (value is NumberList ends)
        {
            return MarkRange(sides, label, ends.Numbers.Length);
        }

        var way = QuestionWords.BoundAskedBy(question.Words) ?? Limit?.Side;
        if (label is null)
        {
            return Limit is { } limit && question.Formula is { } formula
                ? MarkCondition(new(way > 0 ? [limit.Letter.ToExpr(), formula] : [formula, limit.Letter.ToExpr()], "≤"), sides)
                : Verdict.Wrong(Written(sides), "inequality", new("check-no-inequality"));
        }

        // The bound on the side that is asked for; else the only one there is.
        var place = sides.IndexOf(label);
        var given = place == 0 || (place < sides.Count - 1 && way != -1) ? 1 : -1;
        var verdict = marker.Mark(sides[place + given]);
        if (verdict.IsTrue && way is null)
        {
            return Verdict.Unfinished(verdict.Reading!, new("check-no-inequality"), "inequality");
        }

        var isTurnedRound = verdict.IsTrue && given != way && !IsEitherSide;
        return isTurnedRound ? Verdict.Wrong(verdict.Reading!, "inequality", new("check-inequality-side")) : verdict;
    }

    [GeneratedRegex("[≤≥]|<(?![-=])|(?<![-=])>")]
    private static partial Regex Sign();

    [GeneratedRegex("≥|(?<![-=])>")]
    private static partial Regex Greater();

    /// <summary>"The force at which it starts to slide" bounds rest on one side, and sliding on the other.</summary>
    private bool IsEitherSide => question.Words.Length > 0 && QuestionWords.BoundAskedBy(question.Words) is null;

    /// <summary>In <c>h ≤ f a</c>, h is no name for the limit of f.</summary>
    private bool NamesAnotherLetter(Transcript side) =>
        Limit is not null && Attempt.Of(() => reader.Read(side)) is { } read && reader.LettersOf(read).Any();

    private Relation Written(List<Transcript> sides) => new([.. sides.Select(reader.ReadEither)], "≤");

    private Verdict MarkCondition(Relation wanted, List<Transcript> sides)
    {
        // A condition holds what is asked for, so that is no restatement here.
        var asked = question with { Expected = new(question.Mechanism, Phrase.Empty, []) { Literal = wanted } };
        var (marker, typed) = (new EquationMarker(asked, reader), Written(sides[^2..]));
        var verdict = marker.Mark(wanted, new Relation([.. typed.Children], "=")).ReadAs(typed);
        return !verdict.IsCorrect || marker.HoldTogether(typed, wanted)
            ? verdict
            : Verdict.Wrong(typed, "inequality", new("check-inequality-side"));
    }

    private Verdict MarkRange(List<Transcript> sides, Transcript? label, int ends)
    {
        if (Limit is not { } limit || label is null)
        {
            return Verdict.Wrong(Written(sides), "inequality", new("check-no-inequality"));
        }

        var bounds = sides.FindAll(side => side != label);
        var verdict = new SolutionsMarker(question, reader).Mark(bounds);
        double ValueOf(Transcript side) => reader.Value(reader.ReadEither(side), question.Mechanism.Pose).Scalar;
        var isInOrder =
            !verdict.IsCorrect
            || (ends == 1 ? (sides[0] == label ? 1 : -1) == limit.Side : sides[1] == label && ValueOf(bounds[0]) <= ValueOf(bounds[^1]));
        return isInOrder ? verdict : Verdict.Wrong(verdict.Reading!, "inequality", new("check-inequality-side"));
    }
}
