using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>
/// A barrel and a rod between two hinges. A block on a slotted lever has the same joints, so only the use that the file makes of the pair
/// tells them apart: a ram's length is the input or the one output, or a force acts between its parts, or they are called so.
/// </summary>
internal sealed record Ram(Body Barrel, string Foot, string Head)
{
    private static readonly string[] Words = ["cylinder", "barrel", "ram", "jack", "actuator", "piston", "verin", "cylindre", "tige"];
    private static readonly string[] OtherWords = ["block", "slider", "guide", "slotted", "coulisseau", "coulisse", "glissiere"];

    public static Ram? Of(Mechanism mechanism, Joint joint)
    {
        if (
            joint.Type.Name is not ("prismatic" or "cylindrical")
            || joint.First.IsGround
            || joint.Second.IsGround
            || End(joint.First) is not { } first
            || End(joint.Second) is not { } second
            || !mechanism.Points.AreJoined(first, second)
            || mechanism.Points.Between(first, second).Parts is not [var (way, length)]
            || !Symbols.Space.IsAlong(mechanism.Pose.Axis(way), mechanism.Pose.Value(joint.Axis!))
        )
        {
            return null;
        }
        var called = $"{joint.First.Title} {joint.Second.Title}".Split(' ').Select(Typography.Folded).ToList();
        var isUsedSo =
            mechanism.Inputs.Concat(mechanism.Outputs is [_] only ? only : []).Any(variable => length.Holds(variable.Symbol))
            || mechanism.Actions.Any(action => action.From is { } from && joint.Joins(from) && joint.Joins(action.Body));
        var isRam = called.Intersect(Words).Any() || (isUsedSo && !called.Intersect(OtherWords).Any());
        return !isRam ? null
            : Others(joint.Second).Any(other => other.Joins(mechanism.Ground)) ? new(joint.Second, second, first)
            : new(joint.First, first, second);

        List<Joint> Others(Body body) => [.. mechanism.Joints.Where(other => other != joint && other.Joins(body))];
        string? End(Body body) =>
            body.Points is [var only] ? only
            : Others(body) is [{ Normal: null, At: { } hinge }] ? hinge
            : null;
    }

    public double Length(Pose pose) => (pose.Position(Head) - pose.Position(Foot)).Length;
}
