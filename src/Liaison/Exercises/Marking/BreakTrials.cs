using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>Poses beside the breaks of an answer and of the result: the two may part only in a narrow window, or far away.</summary>
internal static class BreakTrials
{
    public static List<Pose> Of(Question question, AnswerReader reader, Expr typed)
    {
        var (mechanism, result) = (question.Mechanism, question.Formula ?? 0);

        double ValueOf(Expr part, Pose pose) => Attempt.Of<double?>(() => reader.Value(part, pose).Scalar) ?? double.NaN;
        var poses = mechanism.Motion.Domain.BesideBreaks([typed, result], ValueOf);
        return poses.Count == 0 ? [] : Trials.At(mechanism, poses, question.Assumed);
    }
}
