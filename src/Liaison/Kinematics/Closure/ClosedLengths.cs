using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>
/// Lengths that the closure gives outright, with no root and no division by a variable, as a scissor lift's span is L cos θ. Put into
/// a result, they may show that letters cancel.
/// </summary>
internal static class ClosedLengths
{
    /// <summary>Each such length with its value; then the angles that copy another, without which two spans may not look alike.</summary>
    public static OrderedDictionary<Symbol, Scalar> Of(Mechanism mechanism)
    {
        var lengths = mechanism.Variables.Where((_, i) => !mechanism.Motion.System.IsAngle(i)).Select(length => length.Symbol).ToList();
        bool IsLinear(Scalar residual) => lengths.TrueForAll(length => !residual.Partial(length).Symbols.Intersect(lengths).Any());
        var angles = PlainLaws.Of(mechanism, [.. mechanism.Variables.Except(mechanism.Inputs).Where(variable => variable.IsAngle)]);
        var system = new LinearSystem(
            mechanism
                .Motion.Constraints.Rows.Select(row => row.Residual)
                .Where(residual => lengths.Exists(residual.Holds) && IsLinear(residual))
                .Select(residual => residual.Substitute(angles.GetValueOrDefault)),
            lengths,
            coefficient => !coefficient.IsConstant || mechanism.Pose.Vanishes(coefficient),
            keepFree: lengths.FindAll(mechanism.IsInput)
        );
        return new(lengths.Except(system.Free).Select(length => KeyValuePair.Create(length, system[length])).Concat(angles));
    }
}
