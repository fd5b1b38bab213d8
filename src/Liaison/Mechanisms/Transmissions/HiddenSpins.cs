namespace Liaison.Mechanisms;

/// <summary>
/// A body with no entry in <c>bases</c> is parallel to the ground, as a table or a rack is; or else it is a wheel that was given no angle,
/// as a planet or an idle roller often is. This tells the two apart.
/// </summary>
internal static class HiddenSpins
{
    /// <summary>False of a body that has no basis although a mesh turns it.</summary>
    public static bool TellsSpin(this Mechanism mechanism, Body body)
    {
        if (body.HasOwnBasis || mechanism.Joints.All(joint => joint.IsStandard))
        {
            return true;
        }

        var (gearing, shafting) = (mechanism.Gearing, mechanism.Gearing.Shafting);
        var turns = shafting.Speeds.Select(speed => speed.Letter).Intersect(shafting.Spin(body, mechanism.Ground).Symbols);
        return !turns.Any(turn => gearing.Meshes.Any(mesh => gearing.LawOf(mesh).Holds(turn)));
    }

    /// <summary>True when the bases give the turn of both bodies of a screw, or of a contact that rolls.</summary>
    public static bool TellsSpinsAt(this Mechanism mechanism, Joint joint) =>
        ((Body[])[joint.First, joint.Second]).All(body =>
            body.HasOwnBasis || (joint.IsRolling ? mechanism.IsTrack(body, joint) : mechanism.TellsSpin(body))
        );

    /// <summary>A point of a body from which vectors lead to a joint; null when there is none.</summary>
    public static string? PointOf(this Mechanism mechanism, Body body, Joint joint) =>
        joint.At is { } at ? body.Points.FirstOrDefault(point => mechanism.Points.AreJoined(point, at)) : null;

    /// <summary>A contact travels along a plank, whereas it keeps its distance from the centre of a wheel.</summary>
    private static bool IsTrack(this Mechanism mechanism, Body body, Joint contact) =>
        mechanism.PointOf(body, contact) is { } point
        && mechanism.Points.Between(point, contact.At!) is var arm
        && !arm.Dot(arm).IsConstant;
}
