using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Marks a scalar or a vector that is given in a chain of equalities: <c>λ = R cos θ + … = 141.7 mm</c>.</summary>
internal sealed class EqualityMarker(Question question, AnswerReader reader)
{
    private readonly LeftSides labels = new(question, reader);
    private readonly FormulaMarker values = new(question, reader);

    private Mechanism Mechanism => question.Mechanism;

    /// <summary>An answer with or without its left side.</summary>
    public Verdict Mark(Transcript text)
    {
        var sides = LineByLine.Sides(
            question.Unit?.IsAngle == true && reader.Vocabulary.Find("k")?.IsVector != false ? Handwriting.WithoutTurns(text) : text
        );
        if (sides is [_, _, ..] && labels.IsSubject(sides[^1]) && !labels.IsSubject(sides[0]))
        {
            sides.Reverse();
        }

        if (sides is [var only])
        {
            return values.MarkValue(only);
        }

        // A calculation that opens the chain is no left side.
        if (sides.TrueForAll(side => reader.TryReadNumber(side) is not null))
        {
            sides.Insert(0, text[..0]);
        }

        // In a chain, the numbers put into a formula often have no units, and a side may be in the student's own letters: λmax − λmin.
        bool Counts(Transcript side) => reader.TryReadNumber(side) is null ? CanRead(side) : question.WantsExact || IsOneValue(side);
        var verdicts = sides[1..^1]
            .Where(side => Counts(side) && !LeadsToTheNumber(side, sides[^1]))
            .Append(sides[^1])
            .Select(values.MarkValue)
            .ToList();
        var verdict = verdicts.Find(found => !found.IsTrue) ?? verdicts.Find(found => found.IsCorrect) ?? verdicts[^1];
        if (verdict.IsTrue && labels.NamesSomethingElse(sides[0]))
        {
            return Verdict.Wrong(verdict.Reading!, "other-variable", new("check-other-name", sides[0].Text, question.Subject));
        }

        if (verdict.IsTrue && sides[1..^1].Find(side => !Counts(side) && IsMiscalculated(side, sides[^1])) is { } sum)
        {
            return Verdict.Wrong(verdict.Reading!, null, new("check-false-side", sum.Text));
        }

        return labels.IsLabel(sides[0]) ? verdict : MarkEquation(sides, verdict);
    }

    /// <summary>
    /// A calculation without its units gives the result's digits, in SI or in the result's unit, whatever the power of ten.
    /// </summary>
    private bool IsMiscalculated(Transcript calculation, Transcript result)
    {
        if (
            reader.TryReadNumber(calculation) is not { } sum
            || reader.TryReadNumber(result) is not { } number
            || sum.Names.Concat(number.Names).Any(name => name.IsVector)
        )
        {
            return false;
        }

        double ValueOf(Expr formula) => formula.Evaluate(_ => 0);
        Expr Bare(Expr formula) => formula.Everywhere(part => part is Measure ? part.Children[0] : null);
        bool HasTheDigitsOf(double found, double wanted) =>
            wanted == 0
            || (
                found / wanted > 0 && Math.Abs(Math.IEEERemainder(Math.Log10(found / wanted), 1)) < Math.Log10(1 + (3 * question.Tolerance))
            );

        // The 50 of cos 50 may well be degrees.
        return !sum.Parts().Exists(part => part is Call { Function: not "sqrt" } && !part.HasUnit())
            && !HasTheDigitsOf(ValueOf(sum), ValueOf(number))
            && !HasTheDigitsOf(ValueOf(sum), ValueOf(Bare(number)));
    }

    /// <summary>On the way to the number that is asked for, a formula need hold at that pose only.</summary>
    private bool LeadsToTheNumber(Transcript formula, Transcript result) =>
        question.Form == Form.Number
        && reader.TryReadNumber(result) is not null
        && Attempt.Of(() =>
            Evidence.AtPose(question) is var here
            && reader.Read(formula) is var read
            && read.HasLetters()
            && here.Agree(reader.Value(read, Mechanism.Pose), here.All[0].Expected)
        );

    private bool CanRead(Transcript side) => Attempt.Of(() => reader.Read(LineByLine.Alternatives(side)[0])) is not null;

    private bool IsOneValue(Transcript side) =>
        reader.TryReadNumber(side) is Measure { Children: [Number] } or Negation { Operand: Measure { Children: [Number] } };

    /// <summary>The left side is a formula: the same result in other words, or an equation that is still to be solved.</summary>
    private Verdict MarkEquation(List<Transcript> sides, Verdict onTheRight)
    {
        var isWordy = !sides[0].Text.Any("+-*^²(".Contains);
        if ((onTheRight.IsCorrect || isWordy ? Attempt.Of(() => reader.Read(sides[0])) : reader.Read(sides[0])) is not { } left)
        {
            return onTheRight;
        }

        if ((left.HasLetters() ? values.MarkFormula(left) : values.MarkValue(sides[0])) is { IsTrue: true } onTheLeft)
        {
            return onTheLeft.IsCorrect && onTheRight is { IsTrue: true, IsCorrect: false } ? onTheLeft : onTheRight;
        }

        if (onTheRight.IsTrue && labels.IsNamedByTheAuthor(left))
        {
            return onTheRight;
        }

        var verdict = new LineByLine(reader, Trials.Of(Mechanism, question.Assumed)).CheckSides(sides);
        if (!verdict.IsCorrect)
        {
            return verdict;
        }

        var equation = new Relation([left, reader.ReadEither(sides[^1])], "=");
        if (new EquationMarker(question, reader).IsIdentity(equation))
        {
            return Verdict.Unfinished(equation, new("check-identity"), "restated");
        }

        var unknowns = reader.LettersOf(equation).Where(letter => letter.IsVariable && !Mechanism.IsInput(letter)).ToList();
        return
            question is { IsPositionLaw: true, Formula: null, Form: not Form.Number }
            && unknowns is [var unknown]
            && unknown.Equals(question.Letter)
            && Demands.VectorOperation(equation, reader) is null
            && !equation.Parts().Exists(part => reader.ResultOf(part) is not null)
            ? Verdict.Right(equation, new("check-implicit"))
            : Verdict.Unfinished(equation, new("check-solve-for", question.Subject));
    }
}
