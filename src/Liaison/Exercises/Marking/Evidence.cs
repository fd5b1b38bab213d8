using System.Runtime.CompilerServices;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>The true value of a result at one pose.</summary>
internal sealed record Trial(Pose Pose, Amount Expected);

/// <summary>The true values that an answer is compared with, and how near it must come to them.</summary>
internal sealed class Evidence
{
    // In SI: a result that never exceeds this is zero, or the second bound when it is known by numbers alone.
    private const double ZeroOfFormula = 1e-11;
    private const double ZeroOfNumbers = 1e-7;

    public const double Rounding = Tolerance.Same;

    // Where no closure is solved and the solution is a formula, values are good to their last digits, and a small term cannot hide.
    private const double FineRounding = Tolerance.Solved;

    private static readonly ConditionalWeakTable<Question, Evidence> Known = [];

    private readonly double typical;
    private readonly bool isAngle;
    private readonly double floor;
    private double? precision;

    private Evidence(Question question, List<Trial> trials, bool isNumeric)
    {
        (Question, All, IsNumeric) = (question, trials, isNumeric);
        typical = isNumeric || trials.Count == 0 ? 0 : trials.Select(trial => trial.Expected.Size).Order().ElementAt(trials.Count / 2);

        // A count of turns is no angle modulo a turn.
        isAngle = question.Unit is { IsAngle: true } unit && unit.Factor < Math.PI;
        floor = Math.Min(isNumeric ? Tolerance.Solved : Tolerance.Rounding, Tolerance.Solved * ScaleOf(question));
    }

    public Question Question { get; }

    public List<Trial> All { get; }

    /// <summary>It holds the one pose of the settings.</summary>
    public bool IsNumeric { get; }

    /// <summary>Those with the file's own constants.</summary>
    public List<Trial> Own => field ??= All.FindAll(trial => trial.Pose.Mechanism == Question.Mechanism);

    /// <summary>How near a formula must come, relative to the values.</summary>
    public double Precision => precision ??= IsExactlyKnown() ? FineRounding : Rounding;

    public bool Varies => !Own.TrueForAll(trial => Agree(Own[0].Expected, trial.Expected));

    /// <summary>For a number: the value at the settings.</summary>
    public static Evidence AtPose(Question question) =>
        new(question, [new(question.Mechanism.Pose, Amount.Of(question.Expected.ValueAt!(question.Mechanism.Pose)))], isNumeric: true);

    /// <summary>For a formula: the values at every trial pose.</summary>
    public static Evidence Everywhere(Question question) => Known.GetValue(question, _ =>
        {
            var trials = Trials
                .Of(question.Mechanism, question.Assumed)
                .GroupBy(pose => pose.Mechanism)
                .SelectMany(poses => Values(question.Expected, [.. poses]))
                .Where(trial => trial.Expected.IsFinite)
                .ToList();

            // What is zero comes out of a linear system as rounding, whose size says nothing.
            var noise = Math.Min(
                question.Formula?.Names.Any() == false ? ZeroOfNumbers : ZeroOfFormula,
                Tolerance.Solved * ScaleOf(question)
            );
            var isZero = trials.TrueForAll(trial => trial.Expected.Size < noise);
            trials = isZero ? trials.ConvertAll(trial => trial with { Expected = trial.Expected * 0 }) : trials;
            return trials.Count > 0 ? new(question, trials, isNumeric: false) : throw new LiaisonException("check-no-value");
        });

    /// <summary>
    /// Past a change point, or with friction, the solver's own formula holds over a part of the motion only. These are then its values,
    /// since an answer that says the same cannot be called wrong. Null in any other case.
    /// </summary>
    public Evidence? OfPartialFormula(AnswerReader reader)
    {
        if (Question.Formula is not { } formula || Question.Expected.Details is LawDetails { HoldsThroughout: true })
        {
            return null;
        }

        var own = All.ConvertAll(trial =>
            trial with
            {
                Expected = Attempt.Of<Amount?>(() => reader.Value(formula, trial.Pose)) ?? double.NaN,
            }
        );
        return
            own.Zip(All).Count(pair => Agree(pair.First.Expected, pair.Second.Expected)) is var right
            && right < All.Count
            && right >= All.Count / 8.0
            ? new(Question, own.FindAll(trial => trial.Expected.IsFinite), isNumeric: false)
            : null;
    }

    /// <summary>The same, with the true values at some more poses.</summary>
    public Evidence With(List<Pose> poses)
    {
        var factor = All.TrueForAll(trial => trial.Expected.Size == 0) ? 0 : 1;
        var more = Values(Question.Expected, poses).Select(trial => trial with { Expected = trial.Expected * factor });
        return poses.Count == 0
            ? this
            : new(Question, [.. All, .. more.Where(trial => trial.Expected.IsFinite)], IsNumeric) { precision = Precision };
    }

    public bool Agree(Amount found, Amount wanted) => Agree(found, wanted, IsNumeric ? Question.Tolerance : Precision);

    public bool Agree(Amount found, Amount wanted, double tolerance)
    {
        var noise = floor + (Tolerance.Solved * Math.Min(found.Bulk, 1e3));
        bool IsNear(double gap, double size) => gap <= (tolerance * (1 + Tolerance.Solved) * (size + typical)) + noise;
        return (found.IsVector == wanted.IsVector || found.Bulk == 0 || wanted.Bulk == 0)
            && found.IsFinite
            && wanted.IsFinite
            && (
                IsNear((found - wanted).Size, wanted.Size)
                || (
                    isAngle
                    && IsNear(
                        Math.Abs(Math.IEEERemainder(found.Scalar - wanted.Scalar, Math.Tau)),
                        Math.Abs(Math.IEEERemainder(wanted.Scalar, Math.Tau))
                    )
                )
            );
    }

    /// <summary>The components of the gap between a value and the true one, relative to that.</summary>
    public double[] Misfit(Amount found, Amount wanted)
    {
        var (x, y, z) = (found - wanted).Components;
        var size = Math.Max(wanted.Size + typical, double.Epsilon);
        return wanted.IsVector ? [x / size, y / size, z / size] : [(isAngle ? Math.IEEERemainder(x, Math.Tau) : x) / size];
    }

    /// <summary>
    /// The size of the solution's terms, where it holds constants alone: 10⁻¹² m⁴ is then no rounding error. Else infinite.
    /// </summary>
    private static double ScaleOf(Question question) =>
        question.Formula is { } formula
        && !question.Expected.Needs.Any(letter => letter.IsVariable)
        && Attempt.Of(() => new AnswerReader(question.Mechanism).Value(formula, question.Mechanism.Pose).Bulk) is > 0 and var bulk
            ? bulk
            : double.PositiveInfinity;

    private bool IsExactlyKnown() =>
        Question is { Formula: { } formula, Mechanism.Motion.System.RowCount: 0 }
        && new AnswerReader(Question.Mechanism) is var reader
        && Attempt.Of(() => All.TrueForAll(trial => Agree(reader.Value(formula, trial.Pose), trial.Expected, FineRounding / 100)));

    /// <summary>A value that depends on no variable, such as a machine's efficiency, may be costly: it is worked out three times at most.</summary>
    private static IEnumerable<Trial> Values(Answer expected, List<Pose> poses)
    {
        Trial At(Pose pose) => new(pose, Amount.Of(Attempt.Of(() => expected.ValueAt!(pose))));
        var first = poses.Take(expected.Needs.Count == 0 && expected.Literal is null ? 1 : 3).Select(At).ToList();
        var isSteady =
            !expected.Needs.Any(letter => letter.IsVariable)
            && first.TrueForAll(trial => trial.Expected.IsFinite && trial.Expected == first[0].Expected);
        return first.Concat(poses.Skip(first.Count).Select(pose => isSteady ? new(pose, first[0].Expected) : At(pose)));
    }
}
