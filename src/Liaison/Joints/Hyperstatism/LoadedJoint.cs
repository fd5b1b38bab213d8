using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>What a drawing gives a tolerance to, in a joint.</summary>
internal enum Feature
{
    Axis,
    Centre,
    Contact,
    Line,
    Plane,
    Normal,
    Guide,
    Joint,
}

/// <summary>A joint that carries a redundant effort: where it is, and what it bears.</summary>
/// <param name="Direction">Its axis, its guide, its line or its normal; zero when it has none of these.</param>
internal sealed record LoadedJoint(Joint Joint, Expr Label, Feature Feature, Vector3 At, Vector3 Direction, Screw3 Wrench)
{
    private static readonly Dictionary<JointType, Feature> Features = new()
    {
        [JointType.Revolute] = Feature.Axis,
        [JointType.Cylindrical] = Feature.Axis,
        [JointType.Helical] = Feature.Axis,
        [JointType.Spherical] = Feature.Centre,
        [JointType.PinnedSpherical] = Feature.Centre,
        [JointType.SphereCylinder] = Feature.Centre,
        [JointType.SpherePlane] = Feature.Contact,
        [JointType.CylinderPlane] = Feature.Line,
        [JointType.Planar] = Feature.Plane,
        [JointType.Prismatic] = Feature.Guide,
        [JointType.Fixed] = Feature.Joint,
    };

    public Vector3 Force => Wrench.Resultant;

    /// <summary>At its own point.</summary>
    public Vector3 Moment => Wrench.MomentAt(At);

    public bool IsPoint => Feature is Feature.Centre or Feature.Contact;

    public Body[] Bodies => [Joint.First, Joint.Second];

    public static LoadedJoint Of(JointGeometry geometry, Joint joint, Screw3 wrench)
    {
        var feature = Features[joint.Type];
        var direction = feature is Feature.Centre or Feature.Contact or Feature.Joint ? default : geometry.Value(joint.Frame[0]).Unit;
        return new(joint, JointWords.Label(geometry.Mechanism, joint), feature, geometry.Place(geometry.PointOf(joint)), direction, wrench);
    }

    /// <summary>In units of the mechanism's size, and of the whole effort.</summary>
    public static bool IsZero(Vector3 vector) => vector.Length < Tolerance.Same;

    /// <summary>"the axes of L1 and L2", "the guide L4": to be written as a list.</summary>
    public static List<Phrase> Named(IEnumerable<LoadedJoint> seats) =>
        [
            .. from seat in seats
            group seat.Label by seat.Feature into alike
            orderby alike.Key
            select new Phrase($"seat-{alike.Key.ToString().ToLowerInvariant()}{(alike.Count() > 1 ? "-several" : "")}", alike.ToList()),
        ];

    /// <summary>The bodies that hold a seat of each group, the first of the file first.</summary>
    public static List<Body> Shared(IEnumerable<LoadedJoint> some, IEnumerable<LoadedJoint> others) =>
        [.. some.SelectMany(seat => seat.Bodies).Intersect(others.SelectMany(seat => seat.Bodies)).OrderBy(body => body.Index)];

    public bool IsOn(Vector3 point, Vector3 direction) => IsZero((At - point).Cross(direction));

    public bool PassesThrough(Vector3 point) => IsOn(point, Direction);
}
