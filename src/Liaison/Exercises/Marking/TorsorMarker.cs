using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>A torsor as it is written: its two vectors, and its point unless it is given for every point.</summary>
internal sealed record WrittenTorsor(Expr Resultant, Expr Moment, string? Point) : IFormula, IAtPoint
{
    public Expr ToExpr() =>
        Screw.Zero.AsVectors(Point) is var braces ? braces.With([Shown(Resultant), Shown(Moment), braces.Children[2]]) : braces;

    private static Expr Shown(Expr vector) => vector.IsZero ? Notations.ZeroVector : vector;
}

/// <summary>Marks a twist or a wrench, written at any point, as two vectors or as columns in any basis.</summary>
internal sealed partial class TorsorMarker(Question question, AnswerReader reader)
{
    private Mechanism Mechanism => question.Mechanism;

    /// <summary>Reads <c>{R ; M}_A</c>, <c>A: {R | M}</c>, <c>{X, Y, Z ; L, M, N} at A in 1</c>, and the rows of a LaTeX array.</summary>
    /// <param name="usualPoint">Taken when the text names none.</param>
    public static WrittenTorsor Read(Transcript text, AnswerReader reader, string? usualPoint)
    {
        var open = text.Text.IndexOfAny(['{', '[', '(']);
        var close = open < 0 ? -1 : text.Closing(open);
        if (close < 0)
        {
            throw text.Refuse(Math.Max(open, 0), new(open < 0 ? "check-torsor-syntax" : "bracket-not-closed"));
        }

        var label = (text[(close + 1)..].IsBlank ? text[..open] : text[(close + 1)..]).Trim();
        var named = PointAndBasis().Match(label.Text);
        var point =
            named.Groups["any"].Success ? null
            : named.Groups["point"].Success ? reader.Mechanism.Points.Find(named.Groups["point"].Value)
            : usualPoint;
        var basis = reader.BasisOf(label[named.Length..]) ?? throw label.Refuse(named.Length, new("check-torsor-syntax"));

        Expr Vector(Transcript part) =>
            reader.Components(part.Closing(0) == part.Text.Length - 1 && !part.IsBlank ? part[1..^1] : part) is { } items
                ? AnswerReader.Along(items.Select(reader.ReadEither), basis)
                : reader.ReadEither(part);
        var inner = text[(open + 1)..close].Trim();
        foreach (var parts in ((Regex[])[AnswerReader.Semicolon(), Bar(), AnswerReader.PlainComma()]).Select(inner.Split))
        {
            if (parts is [var resultant, var moment])
            {
                return new(Vector(LineByLine.Sides(resultant)[^1]), Vector(LineByLine.Sides(moment)[^1]), point);
            }

            if (
                parts.ConvertAll(row =>
                    ((Regex[])[Bar(), AnswerReader.PlainComma(), Gap()]).Select(row.Split).FirstOrDefault(cells => cells.Count == 2)
                )
                is [[_, _], [_, _], [_, _]] rows
            )
            {
                return new(
                    AnswerReader.Along(rows.Select(row => reader.ReadEither(row![0])), basis),
                    AnswerReader.Along(rows.Select(row => reader.ReadEither(row![1])), basis),
                    point
                );
            }
        }

        return inner.Text == "0" ? new(0, 0, null) : throw text.Refuse(open, new("check-torsor-syntax"));
    }

    /// <summary>With no braces: <c>Ω(2/0) = … ; V(A,2/0) = …</c>.</summary>
    public static bool IsInTwoParts(Transcript text) =>
        text.Split(PartBreak()) is [_, _] parts && parts.TrueForAll(part => LineByLine.Sides(part) is [_, .., { Text: not ['{', ..] }]);

    public Verdict Mark(Transcript text)
    {
        var own = (question.Expected.Exact as IAtPoint)?.Point;

        // The moment's own name may say where it is taken.
        var named = NamedMoment()
            .Matches(text.Text)
            .Select(match => match.Groups["point"].Value)
            .LastOrDefault(Mechanism.Points.Names.Contains);
        var typed =
            IsInTwoParts(text)
            && text.Split(PartBreak()).ConvertAll(part => reader.ReadEither(LineByLine.Sides(part)[^1])) is [var top, var bottom]
                ? new(top, bottom, named ?? own)
                : Read(LineByLine.Sides(text)[^1], reader, named ?? own);
        var (resultantFormula, momentFormula) = question.Formula is Notation { Children: [var first, var second, _] }
            ? (first, second)
            : (null, null);
        var unit =
            resultantFormula?.HasLetters() == true && Dimensions.Of(resultantFormula, reader) is { } dimension ? Unit.Of(dimension) : null;
        var momentUnit = unit is null ? null : Unit.Of(unit.Dimension * Dimension.OfLength);
        Screw3 Torsor(Pose pose) => ((TorsorValue)question.Expected.ValueAt!(pose)).Torsor;
        Verdict Part(Expr part, Func<Pose, AnswerValue> valueAt, Expr? formula, Unit? partUnit) =>
            new FormulaMarker(question.ForPart(valueAt, formula, partUnit), reader).MarkTree(part).ReadAs(typed);
        Verdict MomentAt(string? point)
        {
            var back = point is null || own is null || point == own ? null : Mechanism.Points.Between(point, own);
            var formula = back is null ? momentFormula : null;
            return Part(typed.Moment, pose => Torsor(pose).MomentAt(back is null ? default : -pose.Value(back)), formula, momentUnit);
        }

        var resultant = Part(typed.Resultant, pose => Torsor(pose).Resultant, resultantFormula, unit);
        if (!resultant.IsCorrect)
        {
            return Part(typed.Moment, pose => Torsor(pose).Resultant, null, null).IsCorrect && !typed.Moment.IsZero
                ? Verdict.Wrong(typed, "swapped", new("check-torsor-swapped"))
                : resultant with
                {
                    Reason = new Phrase("check-resultant").Then(resultant.Reason),
                };
        }

        if (typed.Point is null && own is not null && !Part(0, pose => Torsor(pose).Resultant, null, null).IsCorrect)
        {
            return Verdict.Wrong(typed, "point", new("check-torsor-point"));
        }

        var moment = MomentAt(typed.Point);
        return moment.IsCorrect ? moment
            : !moment.IsTrue
            && Mechanism.Points.Names.Take(12).Any(other => other != typed.Point && Attempt.Of(() => MomentAt(other).IsCorrect))
                ? Verdict.Wrong(typed, "point", new("check-torsor-moved", Notations.Point(typed.Point!)))
            : moment with { Reason = new Phrase("check-moment").Then(moment.Reason) };
    }

    [GeneratedRegex(
        @"^[\s_({,]*(?:(?:at|en|au|in|point|the)\s+)*(?:(?<any>∀ *\p{Lu}?|(?:everywhere|partout|any point|tout point)\b)|(?<point>\p{Lu}(?:[\p{Ll}0-9₀-₉']|_[0-9])*))?[\s:=_)}]*"
    )]
    private static partial Regex PointAndBasis();

    [GeneratedRegex(@"\||\s*\n\s*")]
    private static partial Regex Bar();

    [GeneratedRegex(@"[;,]?\s*(?:\n|\b(?:et|and)\b)|;|,(?= [^,=]*(?:\([^()]*\))? *=)")]
    private static partial Regex PartBreak();

    [GeneratedRegex(@"\b[VM] ?[_(] *(?<point>\p{Lu}[\p{Ll}0-9']*)[^=;{}]*=(?! *[{(\[].*;)")]
    private static partial Regex NamedMoment();

    [GeneratedRegex(" +")]
    private static partial Regex Gap();
}
