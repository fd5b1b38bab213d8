using Liaison.Algebra;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Marks a scalar or a vector, in letters or in numbers, with no left side.</summary>
internal sealed class FormulaMarker(Question question, AnswerReader reader)
{
    private Mechanism Mechanism => question.Mechanism;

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
        return others.Find(other => other.IsCorrect)
            ?? others.Find(other => other.IsTrue)
            ?? others.Find(_ => plain.Diagnosis == "not-a-scalar")
            ?? plain;
    }

    public Verdict MarkTree(Expr typed) => typed.HasLetters() ? MarkFormula(typed) : MarkNumber(typed);

    public Verdict MarkFormula(Expr typed)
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
                    ? Verdict.Wrong(typed, "not-a-vector", new("check-not-a-vector", question.Subject, Mechanism.Ground.Basis.Direction(0)))
                : Verdict.Wrong(typed, "not-a-scalar", new("check-not-a-scalar", question.Subject));
        }
        catch (LiaisonException misuse)
        {
            return Verdict.Wrong(typed, "dimension", misuse.Cause);
        }
    }
}
