using System.Runtime.CompilerServices;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Works out what went wrong, by making each usual mistake and seeing which gives the student's values.</summary>
internal sealed class Diagnosis(Evidence evidence, AnswerReader reader, Expr typed)
{
    /// <summary>Where several apply, the first is reported. Any other comes after these.</summary>
    private static readonly string[] Precedence = ["dimension", "units", "branch", "sign", "inverse", "sin-cos", "missing-term"];

    private static readonly Phrase Opposite = new("check-sign");

    private static readonly ConditionalWeakTable<Answer, List<Slip>> KnownSlips = [];

    private readonly Dictionary<Trial, Amount> found = evidence.All.ToDictionary(trial => trial, trial => reader.Value(typed, trial.Pose));

    private Question Question => evidence.Question;

    private Mechanism Mechanism => Question.Mechanism;

    /// <summary>The trials that it fails, those with the file's constants first.</summary>
    private List<Trial> Failed => field ??= evidence.All.FindAll(trial => !evidence.Agree(found[trial], trial.Expected));

    private bool IsPartlyRight => evidence.Own.Count(trial => evidence.Agree(found[trial], trial.Expected, Tolerance.Closed)) > 1;

    /// <summary>Why an answer cannot be of the result's dimension; null when it can, or when the file's own formula would not pass.</summary>
    public static Phrase? UnitFault(Question question, AnswerReader reader, Expr typed) =>
        (
            typed.HasLetters()
                ? question.Formula is null || Dimensions.Fault(question.Formula, question.Unit, reader) is null
                : typed.HasUnit()
        )
            ? Dimensions.Fault(typed, question.Unit, reader)
            : null;

    public Verdict Explain()
    {
        var slips = Slips();
        if (UnitFault(Question, reader, typed) is { } fault)
        {
            var advice = HasValuesForLetters() ? new("check-file-values") : slips.FirstOrDefault().Advice;
            return Verdict.Wrong(
                typed,
                "dimension",
                fault.Then(advice).Then(Failed.Count == 0 ? null : Counterexample(isComparable: false))
            );
        }

        // A topic's slip names a mistake that a general one only describes, unless the whole answer is the opposite.
        var general = General().Where(mistake => mistake.Applies()).Select(mistake => (mistake.Diagnosis, mistake.Advice)).Take(1).ToList();
        List<(string Diagnosis, Phrase Advice)> all =
            general is [var only] && only.Advice == Opposite ? [only, .. slips] : [.. slips, .. general];
        var first = all.Count == 0 ? default : all.MinBy(mistake => (uint)Array.IndexOf(Precedence, mistake.Diagnosis));
        var further =
            Precedence.Contains(first.Diagnosis) && first.Advice != Opposite
                ? slips.Find(slip => !Precedence.Contains(slip.Diagnosis)).Advice
                : null;
        return Verdict.Wrong(typed, first.Diagnosis, (first.Advice ?? Phrase.Empty).Then(further).Then(Counterexample(isComparable: true)));
    }

    /// <summary>The mistakes of the question's topic that give this answer.</summary>
    private List<(string Diagnosis, Phrase Advice)> Slips()
    {
        if (Failed.Count == 0)
        {
            return [];
        }

        var slips = KnownSlips
            .GetValue(Question.Expected, expected => [.. IExerciseTopic.All.SelectMany(topic => topic.Slips(expected))])
            .FindAll(Explains)
            .ConvertAll(slip => (slip.Diagnosis, slip.Advice));

        // Turning round one of two equal terms, such as a half of Coriolis's, comes to leaving both out, which is the likelier slip.
        return slips.Exists(slip => slip.Diagnosis == "missing-term") ? slips.FindAll(slip => slip.Diagnosis != "sign") : slips;
    }

    /// <summary>The values of the constants, put in for their letters, take their dimension away.</summary>
    private bool HasValuesForLetters() =>
        !evidence.IsNumeric
        && ((double[])[1, 1e3]).Any(factor => evidence.Own.TrueForAll(trial => evidence.Agree(found[trial], trial.Expected * factor)));

    private IEnumerable<(string Diagnosis, Phrase Advice, Func<bool> Applies)> General()
    {
        var (formula, isLiteral) = (Question.Formula, !evidence.IsNumeric);
        bool Mends(IEnumerable<Expr> variants) =>
            variants.Any(variant => Holds(trial => evidence.Agree(reader.Value(variant, trial.Pose), trial.Expected)));
        bool Spoils(IEnumerable<Expr>? variants) => variants?.Any(variant => Gives(trial => reader.Value(variant, trial.Pose))) == true;

        foreach (var (advice, factor) in UnitSlips.Factors(Question.Unit, evidence.IsNumeric))
        {
            yield return ("units", advice, () => Gives(trial => trial.Expected * factor));
        }

        yield return ("units", new("check-degrees"), () => Mends([typed.Everywhere(UnitSlips.AsDegrees)]));
        yield return ("units", new("check-calculator"), () =>
            !isLiteral && Spoils(formula is null ? null : UnitSlips.InWrongMode(formula))
        );
        yield return ("branch", new("check-branch"), IsOtherBranch);
        yield return ("sign", Opposite, () => Gives(trial => -trial.Expected));
        yield return ("inverse", new("check-inverse"), () =>
            Gives(trial => trial.Expected.IsVector ? double.NaN : 1 / trial.Expected.Scalar)
        );
        yield return ("sin-cos", new("check-sin-cos"), () =>
            (isLiteral && Mends(typed.WithCofunctions())) || Spoils(formula?.WithCofunctions().Take(isLiteral ? 200 : 1))
        );
        if (isLiteral)
        {
            yield return ("sign", new("check-one-sign"), () => Mends(typed.WithOneSignChanged()) || Spoils(formula?.WithOneSignChanged()));
            yield return ("missing-term", new("check-missing-term"), () =>
                !typed.IsZero && (Spoils(formula?.WithOneTermLess()) || LacksTerms())
            );
            yield return ("file-values", new("check-file-values"), () => !Failed.Intersect(evidence.Own).Any());
            yield return ("range", new("check-range"), () => IsPartlyRight);
            yield return ("rounded", new("check-rounded"), () =>
                typed.HasDecimals() && Failed.TrueForAll(trial => evidence.Agree(found[trial], trial.Expected, 0.01))
            );
            yield return ("extra-term", new("check-extra-term"), () => Mends(typed.WithOneTermLess()));
            yield return ("factor", new("check-factor"), () =>
                IsProportional() || Mends(typed.WithOneFactorLess()) || Spoils(formula?.WithOneFactorLess())
            );
        }
        else
        {
            yield return ("rounded", new("check-near", 100 * Question.Tolerance), () =>
                evidence.Agree(found[Failed[0]], Failed[0].Expected, 3 * Question.Tolerance)
            );
        }

        if (WrongComponent() is { } direction)
        {
            yield return ("component", new("check-component", direction), () => true);
        }

        yield return ("direction", new("check-direction"), () =>
            Holds(trial => trial.Expected.IsVector && evidence.Agree(found[trial].Size, trial.Expected.Size))
        );
    }

    /// <summary>At every trial. One that was failed comes first, since it is the likeliest to say no.</summary>
    private bool Holds(Func<Trial, bool> test) => Attempt.Of(() => Failed.Take(1).Concat(evidence.All).All(test));

    /// <summary>Zero is put down to no slip: beside a large result, any slip that gives a small one would seem to fit.</summary>
    private bool Gives(Func<Trial, Amount> mistaken) =>
        found.Values.Any(value => value.Size != 0) && Holds(trial => evidence.Agree(found[trial], mistaken(trial)));

    /// <summary>A topic's slips are many and some are costly, so each is tried at one pose in eight.</summary>
    private bool Explains(Slip slip) =>
        Attempt.Of(() =>
            evidence
                .All.Where((_, i) => i % 8 == 7 || evidence.All.Count < 8)
                .Prepend(Failed[0])
                .All(trial => evidence.Agree(found[trial], Amount.Of(slip.ValueAt(trial.Pose))))
        );

    private bool IsProportional() =>
        Failed[0].Expected is { Size: > 0 } first
        && found[Failed[0]].Size > 0
        && (found[Failed[0]] * first).Scalar / (first * first).Scalar is var ratio
        && Gives(trial => trial.Expected * ratio);

    /// <summary>It gives the law of the mechanism assembled another way.</summary>
    private bool IsOtherBranch()
    {
        if (
            Question.Letter is not { IsVariable: true } letter
            || reader.LettersOf(typed).Any(other => other.IsVariable && !Mechanism.IsInput(other))
            || IsPartlyRight
            || (letter.Order > 0 && Gives(trial => -trial.Expected))
        )
        {
            return false;
        }

        return Attempt.Of(() =>
            Failed
                .Take(3)
                .All(trial =>
                {
                    double[] Rates(int order) => [.. Mechanism.Inputs.Select(input => trial.Pose[input.Symbol.Derived(order)])];
                    return found[trial].IsFinite
                        && trial
                            .Pose.Mechanism.Motion.OtherAssemblies(trial.Pose.State)
                            .Exists(other =>
                                evidence.Agree(found[trial], new Pose(trial.Pose.Mechanism, other, Rates(1), Rates(2))[letter])
                            );
                })
        );
    }

    /// <summary>It is the expanded answer less some of its terms. Of a long one, only a few may be lacking, or only a few kept.</summary>
    private bool LacksTerms()
    {
        if (Question.Formula?.Terms() is not { Count: > 1 and <= 40 } terms)
        {
            return false;
        }

        var (most, values) = (terms.Count <= 14 ? 7 : 3, terms.ConvertAll(term => Attempt.Of(() => reader.Value(term, Failed[0].Pose))));
        Amount Total(int[] chosen, Trial trial) => chosen.Aggregate((Amount)0, (sum, i) => sum + reader.Value(terms[i], trial.Pose));
        bool Accounts(int[] chosen, Amount sum) =>
            (evidence.Agree(found[Failed[0]], Failed[0].Expected - sum) && Gives(trial => trial.Expected - Total(chosen, trial)))
            || (chosen.Length > 0 && evidence.Agree(found[Failed[0]], sum) && Gives(trial => Total(chosen, trial)))
            || (
                chosen.Length < most
                && Enumerable.Range(0, chosen is [.., var last] ? last : terms.Count).Any(i => Accounts([.. chosen, i], sum + values[i]))
            );
        return Accounts([], 0);
    }

    /// <summary>The one unit vector along which it is wrong, while some other part of it is right.</summary>
    private Direction? WrongComponent() =>
        !Failed[0].Expected.IsVector
            ? null
            : typed
                .Names.Concat(Question.Formula?.Names ?? [])
                .Where(name => name.IsVector)
                .Select(Mechanism.Scope.DirectionOf)
                .Distinct()
                .Cast<Direction?>()
                .FirstOrDefault(direction =>
                {
                    Amount Across(Amount value, Trial trial) => trial.Pose.Axis(direction!.Value).Cross(value.Components);
                    return Across(Failed[0].Expected, Failed[0]).Size > Tolerance.Same * Failed[0].Expected.Size
                        && Holds(trial => evidence.Agree(Across(found[trial], trial), Across(trial.Expected, trial)));
                });

    /// <summary>The true value is shown only beside a formula, and at a pose that no question asks about.</summary>
    private Phrase Counterexample(bool isComparable)
    {
        // In single precision, so that equal gaps are not told apart by one processor's last digit.
        var trial = Failed
            .Intersect(evidence.Own)
            .DefaultIfEmpty(Failed[0])
            .Take(5)
            .MaxBy(trial => (float)(found[trial] - trial.Expected).Size)!;
        var letters = reader.LettersOf(typed).Concat(reader.LettersOf(Question.Formula ?? 0)).Concat(Question.Expected.Needs);
        var where = Witness.Where(Mechanism, trial.Pose, letters);
        var (given, wanted) = Witness.Apart(found[trial], trial.Expected, Question.Unit, Mechanism);
        if (!found[trial].IsFinite)
        {
            return new("check-undefined", where);
        }

        if (!isComparable && where == Witness.WithData)
        {
            return Phrase.Empty;
        }

        var mayShow = isComparable && !evidence.IsNumeric && (trial.Pose.Mechanism != Mechanism || evidence.Varies);
        return mayShow ? new("check-gives", where, given, wanted) : new("check-other-value", where);
    }
}
