using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Marks a scalar or a vector, in letters or in numbers.</summary>
internal sealed class FormulaMarker(Question question, AnswerReader reader)
{
    private readonly LeftSides labels = new(question, reader);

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
            return MarkValue(only);
        }

        // A calculation that opens the chain is no left side.
        if (sides.TrueForAll(side => reader.TryReadNumber(side) is not null))
        {
            sides.Insert(0, text[..0]);
        }

        // In a chain, the numbers put into a formula often have no units, and a side may be in the student's own letters: λmax − λmin.
        bool Counts(Transcript side) =>
            reader.TryReadNumber(side) is null ? CanRead(side) : question.WantsExact || IsOneValue(side);
        var verdicts = sides[1..^1].Where(side => Counts(side) && !LeadsToTheNumber(side, sides[^1])).Append(sides[^1]).Select(MarkValue).ToList();
        var verdict = verdicts.Find(found => !found.IsTrue) ?? verdicts.Find(found => found.IsCorrect) ?? verdicts[^1];
        if (verdict.IsTrue && labels.NamesSomethingElse(sides[0]))
        {
            return Verdict.Wrong(verdict.Reading!, "other-variable", new("check-other-name", sides[0].Text, Subject));
        }

        if (verdict.IsTrue && sides[1..^1].Find(side => !Counts(side) && IsMiscalculated(side, sides[^1])) is { } sum)
        {
            return Verdict.Wrong(verdict.Reading!, null, new("check-false-side", sum.Text));
        }

        return labels.IsLabel(sides[0]) ? verdict : MarkEquation(sides, verdict);
    }

    /// <summary>An answer with no left side.</summary>
    public Verdict MarkValue(Transcript text)
    {
        if (LineByLine.Alternatives(text) is [var plus, var minus])
        {
            var (first, second) = (MarkValue(plus), MarkValue(minus));
            var read = new Phrase("check-either", first.Reading!, second.Reading!);
            return first.IsTrue || second.IsTrue
                ? Verdict.Unfinished(read, new("check-choose-sign"), "branch")
                : Verdict.Wrong(read, null, new("check-neither-sign"));
        }

        // "2 m" is two metres, or twice the mass m.
        if (reader.TryReadNumber(text) is { } number)
        {
            var asNumber = MarkNumber(number);
            return
                !asNumber.IsCorrect
                && Attempt.Of(() => reader.Read(text)) is { } other
                && other.HasLetters()
                && MarkFormula(other) is var asFormula
                && (asFormula.IsTrue || asNumber.Diagnosis == "dimension")
                ? asFormula
                : asNumber;
        }

        var plain = MarkFormula(reader.Read(text));
        var others = Handwriting
            .OtherReadings(text, reader.Vocabulary)
            .Where(_ => !plain.IsCorrect)
            .Select(reading => Attempt.Of(() => MarkFormula(reader.Read(reading))))
            .OfType<Verdict>()
            .ToList();
        return others.Find(other => other.IsCorrect) ?? others.Find(other => other.IsTrue) ?? others.Find(_ => plain.Diagnosis == "not-a-scalar") ?? plain;
    }

    public Verdict MarkTree(Expr typed) => typed.HasLetters() ? MarkFormula(typed) : MarkNumber(typed);

    /// <summary>A calculation without its units gives the result's digits, in SI or in the result's unit, whatever the power of ten.</summary>
    private bool IsMiscalculated(Transcript calculation, Transcript result)
    {
        if (reader.TryReadNumber(calculation) is not { } sum || reader.TryReadNumber(result) is not { } number || sum.Names.Concat(number.Names).Any(name => name.IsVector))
        {
            return false;
        }

        double ValueOf(Expr formula) => formula.Evaluate(_ => 0);
        Expr Bare(Expr formula) => formula.Everywhere(part => part is Measure ? part.Children[0] : null);
        bool HasTheDigitsOf(double found, double wanted) =>
            wanted == 0 || (found / wanted > 0 && Math.Abs(Math.IEEERemainder(Math.Log10(found / wanted), 1)) < Math.Log10(1 + (3 * question.Tolerance)));

        // The 50 of cos 50 may well be degrees.
        return !sum.Parts().Exists(part => part is Call { Function: not "sqrt" } && !part.HasUnit())
            && !HasTheDigitsOf(ValueOf(sum), ValueOf(number))
            && !HasTheDigitsOf(ValueOf(sum), ValueOf(Bare(number)));
    }

    /// <summary>On the way to the number that is asked for, a formula need hold at that pose only.</summary>
    private bool LeadsToTheNumber(Transcript formula, Transcript result) =>
        question.Form == Form.Number
        && reader.TryReadNumber(result) is not null
        && Attempt.Of(() => Evidence.AtPose(question) is var here && reader.Read(formula) is var read && read.HasLetters() && here.Agree(reader.Value(read, Mechanism.Pose), here.All[0].Expected));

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

        if ((left.HasLetters() ? MarkFormula(left) : MarkValue(sides[0])) is { IsTrue: true } onTheLeft)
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
            : Verdict.Unfinished(equation, new("check-solve-for", Subject));
    }

    private object Subject => question.Expected.Subject ?? (object)new Phrase("check-the-result");

    private Verdict MarkFormula(Expr typed)
    {
        var evidence = Evidence.Everywhere(question);
        if (Misshapen(typed, evidence) is { } misshapen)
        {
            return misshapen;
        }

        evidence = evidence.With(BreakTrials.Of(question, reader, typed));
        var isWhole = Fits(typed, evidence);
        if (!isWhole && evidence.OfPartialFormula(reader) is var partial && (partial is null || !Fits(typed, partial)))
        {
            return new Diagnosis(evidence, reader, typed).Explain();
        }

        if (typed.HasUnit() && Diagnosis.UnitFault(question, reader, typed) is { } fault)
        {
            return Verdict.Wrong(typed, "dimension", fault);
        }

        return Demands.Unmet(question, reader, typed)
            ?? (
                question.Form == Form.Number && typed.HasLetters()
                    ? Verdict.Unfinished(typed, new("check-now-numbers"))
                    : Verdict.Right(typed, isWhole ? null : new("check-partial"))
            );
    }

    /// <summary>At every trial. Where the result has a number with no end, 0.159 p is as good as p/(2π), and the reverse.</summary>
    private bool Fits(Expr typed, Evidence evidence)
    {
        if (evidence.All.TrueForAll(trial => evidence.Agree(reader.Value(typed, trial.Pose), trial.Expected)))
        {
            return true;
        }

        if (question is not { WantsExact: false, Formula: { } solution } || !solution.HasLetters())
        {
            return false;
        }

        var own = RoundedNumbers.OfSolution(solution);
        IEnumerable<(Amount Found, Amount Wanted)> Values(Expr both) =>
            evidence.All.Select(trial =>
                (reader.Value(both.Children[0], trial.Pose), own.Count == 0 ? trial.Expected : reader.Value(both.Children[1], trial.Pose))
            );
        var restored = RoundedNumbers.Restored(
            new Relation([typed, solution], "="),
            [.. RoundedNumbers.Of(typed, solution), .. own],
            question.Tolerance,
            both => [.. Values(both).SelectMany(pair => evidence.Misfit(pair.Found, pair.Wanted))]
        );
        return restored is not null && Values(restored).All(pair => evidence.Agree(pair.Found, pair.Wanted));
    }

    private Verdict MarkNumber(Expr typed)
    {
        var units = new TypedUnits(question, reader);
        if (units.Fault(typed) is { } fault)
        {
            return Verdict.Wrong(typed, "dimension", fault);
        }

        var verdicts = units.Meanings(typed).Select(MarkMeaning).ToList();
        var verdict = verdicts.Find(found => found.IsTrue) ?? verdicts[0];
        return question.IsBareNumber ? verdict.ReadAs(typed) : verdict;
    }

    private Verdict MarkMeaning(Expr typed)
    {
        var lacksValues = Mechanism.MissingValues(question.Expected.Needs).Count > 0;
        var atPose = lacksValues ? null : Attempt.Of(() => Evidence.AtPose(question));
        var isNumber = question.Form is Form.Number || (question.Form is Form.Any or Form.Complete && IsMeantAsNumber(typed));
        if (atPose is not { All: [{ Expected.IsFinite: true } trial] })
        {
            return typed.HasUnit() && lacksValues && !MarkFormula(typed).IsTrue
                ? Verdict.Wrong(typed, null, new("check-no-values"))
                : MarkFormula(typed);
        }

        if (Misshapen(typed, atPose) is { } misshapen)
        {
            return misshapen;
        }

        var isNear = atPose.Agree(reader.Value(typed, trial.Pose), trial.Expected) && Diagnosis.UnitFault(question, reader, typed) is null;
        if (!isNumber)
        {
            var verdict = MarkFormula(typed);
            return verdict.IsTrue || !isNear || atPose.Agree(0, trial.Expected) ? verdict
                : question.Expected.Needs.Count == 0 && question.Formula?.HasLetters() != true
                    ? Verdict.Unfinished(typed, new("check-exact"), "rounded")
                : Verdict.Unfinished(typed, new("check-in-letters"));
        }

        var lacksUnit = !typed.HasUnit() && !typed.IsZero && question.Unit is { Symbol.Length: > 0, IsAngle: false };
        return !isNear
            ? new Diagnosis(atPose, reader, typed).Explain()
            : Demands.Unmet(question, reader, typed) ?? Verdict.Right(typed, lacksUnit ? new("check-taken-as-si") : null);
    }

    /// <summary>A bare 0 or x0 is a formula: it is not made right by a mechanism that happens to start at rest, or at a zero angle.</summary>
    private bool IsMeantAsNumber(Expr typed) =>
        typed.HasUnit()
        || (
            reader.Value(typed, Mechanism.Pose).Size == 0
                ? Mechanism.Settings.Any(setting => setting.Key.Order > 0 && setting.Value != 0)
                : typed.HasDecimals() || Mechanism.Settings.Count > 0 || !Evidence.Everywhere(question).Varies
        );

    /// <summary>The verdict on what is no scalar or no vector, when the result is one.</summary>
    private Verdict? Misshapen(Expr typed, Evidence evidence)
    {
        try
        {
            var (found, wanted) = (reader.Value(typed, evidence.All[0].Pose), evidence.All[0].Expected);
            return found.IsVector == wanted.IsVector || found.Bulk == 0 ? null
                : wanted.IsVector
                    ? Verdict.Wrong(typed, "not-a-vector", new("check-not-a-vector", Subject, Mechanism.Ground.Basis.Direction(0)))
                : Verdict.Wrong(typed, "not-a-scalar", new("check-not-a-scalar", Subject));
        }
        catch (LiaisonException misuse)
        {
            return Verdict.Wrong(typed, "dimension", misuse.Cause);
        }
    }
}
