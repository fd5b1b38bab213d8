using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>What ties two bodies in the plane, as a structural analysis sees it.</summary>
/// <param name="Kind">
/// <c>R</c> or <c>T</c> for a lower pair. For a higher pair, the two lower pairs of the link that can replace it, from
/// <c>First</c> to <c>Second</c>. Empty when nothing is left free.
/// </param>
internal sealed record Pair(Body First, Body Second, string Kind, Joint? Joint)
{
    /// <summary>A motor or a jack sets its motion.</summary>
    public bool IsDriven { get; init; }

    public bool IsLower => Kind.Length == 1;

    /// <summary>Its two bodies count as one link.</summary>
    public bool IsRigid => Constraints == 3;

    /// <summary>How many of the three motions of the plane it forbids or sets.</summary>
    public int Constraints => 3 - Kind.Length + (IsDriven && Joint is not null ? 1 : 0);

    public static List<Pair> All(Mechanism mechanism, Plane plane) =>
        [
            .. mechanism
                .Joints.Select(joint => KindOf(joint, plane) is { } kind ? new Pair(joint.First, joint.Second, kind, joint) : null)
                .OfType<Pair>(),
        ];

    public bool Joins(Body body) => First == body || Second == body;

    public Body Other(Body body) => First == body ? Second : First;

    private static string? KindOf(Joint joint, Plane plane)
    {
        // A profile is replaced by a pin at its centre of curvature, or by a guide if it is flat.
        static string Profile(Vector normal, Body body) => normal.IsFixedIn(body.Basis) ? "T" : "R";
        return !joint.IsStandard
            ? "RR"
            : joint.Motions(plane.Normal) switch
            {
                [] => "",
                [var only] => only.Resultant.IsZero ? "T" : "R",
                [_, _] when joint.Efforts(plane.Normal) is [{ Resultant: { IsZero: false } normal }, ..] => Profile(normal, joint.First)
                    + Profile(normal, joint.Second)
                    is var ends
                && ends == "TT"
                    ? "TR"
                    : ends,
                [_, _] => "TT",
                _ => null,
            };
    }
}
