using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// What a pair leaves free in the plane. A higher pair is named by the two lower pairs of the link that can replace it, from its first body
/// to its second.
/// </summary>
internal enum PairKind
{
    Fixed,
    Pin,
    Guide,
    TwoPins,
    PinThenGuide,
    GuideThenPin,
    TwoGuides,
}

/// <summary>What ties two bodies in the plane, as a structural analysis sees it.</summary>
internal sealed record Pair(Body First, Body Second, PairKind Kind, Joint? Joint)
{
    /// <summary>A motor or a jack sets its motion.</summary>
    public bool IsDriven { get; init; }

    public bool IsLower => Freedoms == 1;

    public bool IsHigher => Freedoms == 2;

    /// <summary>Its two bodies count as one link.</summary>
    public bool IsRigid => Constraints == 3;

    /// <summary>How many of the three motions of the plane it forbids or sets.</summary>
    public int Constraints => 3 - Freedoms + (IsDriven && Joint is not null ? 1 : 0);

    /// <summary>R or T for its lower pair on the side of each body, as a dyad's name spells them.</summary>
    public (char First, char Second) Letters =>
        (
            Kind is PairKind.Pin or PairKind.TwoPins or PairKind.PinThenGuide ? 'R' : 'T',
            Kind is PairKind.Pin or PairKind.TwoPins or PairKind.GuideThenPin ? 'R' : 'T'
        );

    private int Freedoms =>
        Kind switch
        {
            PairKind.Fixed => 0,
            PairKind.Pin or PairKind.Guide => 1,
            _ => 2,
        };

    public static List<Pair> All(Mechanism mechanism, Plane plane) =>
        [
            .. mechanism
                .Joints.Select(joint => KindOf(joint, plane) is { } kind ? new Pair(joint.First, joint.Second, kind, joint) : null)
                .OfType<Pair>(),
        ];

    public bool Joins(Body body) => First == body || Second == body;

    public Body Other(Body body) => First == body ? Second : First;

    private static PairKind? KindOf(Joint joint, Plane plane) =>
        !joint.IsStandard
            ? PairKind.TwoPins
            : joint.Motions(plane.Normal) switch
            {
                [] => PairKind.Fixed,
                [var only] => only.Resultant.IsZero ? PairKind.Guide : PairKind.Pin,
                [_, _] when joint.Efforts(plane.Normal) is [{ Resultant: { IsZero: false } normal }, ..] => OfContact(joint, normal),
                [_, _] => PairKind.TwoGuides,
                _ => null,
            };

    /// <summary>A profile is replaced by a pin at its centre of curvature, or by a guide if it is flat.</summary>
    private static PairKind OfContact(Joint joint, Vector normal) =>
        (normal.IsFixedIn(joint.First.Basis), normal.IsFixedIn(joint.Second.Basis)) switch
        {
            (true, _) => PairKind.GuideThenPin,
            (_, true) => PairKind.PinThenGuide,
            _ => PairKind.TwoPins,
        };
}
