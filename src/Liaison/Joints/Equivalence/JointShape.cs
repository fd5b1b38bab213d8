using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>Recognises a standard joint in a space of twists, wherever its centre and its axes lie.</summary>
internal sealed class JointShape
{
    public JointShape(Subspace twists, Vector3? planeNormal)
    {
        (Twists, Turns, Slides) = (twists, twists.Resultants(), twists.PureMoments());
        static Vector3 First(Subspace directions) => directions.Directions().FirstOrDefault();
        var (turn, slide, noTurn, noSlide) = (First(Turns), First(Slides), First(Turns.Complement), First(Slides.Complement));
        Centre = FindCentre();
        (Type, Axis) = (Turns.Dimension, Slides.Dimension) switch
        {
            (0, 0) => (JointType.Fixed, default),
            (0, 1) => (JointType.Prismatic, slide),
            (1, 0) => (Centre is null ? JointType.Helical : JointType.Revolute, turn),
            _ when Centre is null => (null, default),
            (1, 1) when planeNormal is { } normal => (JointType.SpherePlane, normal.Cross(slide)),
            (1, 1) when turn.IsParallelTo(slide) => (JointType.Cylindrical, turn),
            (1, 2) when turn.IsParallelTo(noSlide) => (JointType.Planar, turn),
            (2, 0) => (JointType.PinnedSpherical, noTurn),
            (2, 2) when noTurn.IsSquareTo(noSlide) => (JointType.CylinderPlane, noTurn.Cross(noSlide)),
            (3, 0) => (JointType.Spherical, default),
            (3, 1) => (JointType.SphereCylinder, slide),
            (3, 2) => (JointType.SpherePlane, noSlide),
            _ => ((JointType?)null, default(Vector3)),
        };
        Normal = Type == JointType.CylinderPlane ? noSlide : default;
        if (Type == JointType.Helical)
        {
            var only = twists.Screws().First();
            var (spin, velocity) = 1 / only.Resultant.Length * only;
            (Centre, Advance) = (spin.Cross(velocity), spin.Dot(velocity));
        }
    }

    public Subspace Twists { get; }

    /// <summary>The directions about which it turns.</summary>
    public Subspace Turns { get; }

    /// <summary>The directions of its pure translations.</summary>
    public Subspace Slides { get; }

    /// <summary>Null when it is no standard joint.</summary>
    public JointType? Type { get; }

    public string Name => Type?.Name ?? "non-standard";

    /// <summary>The first direction that its type takes: an axis, a normal, or the blocked one.</summary>
    public Vector3 Axis { get; }

    /// <summary>The second direction, of a cylinder on a plane.</summary>
    public Vector3 Normal { get; }

    /// <summary>A point where the canonical form holds, if there is one.</summary>
    public Vector3? Centre { get; }

    /// <summary>A screw's advance for one radian.</summary>
    public double Advance { get; }

    /// <summary>True where the canonical form holds: each of its rotations is possible about a line through that point.</summary>
    public bool HoldsAt(Vector3 point) => Turns.Directions().All(axis => Twists.Contains(Screw3.At(point, axis, Advance * axis)));

    // A rotation ω about C is allowed when no wrench (F, M) of the joint works in it: C · (ω ∧ F) + ω · M = 0, linear in C.
    private Vector3? FindCentre()
    {
        var equations = Subspace.Of(
            4,
            from axis in Turns.Directions()
            from wrench in Twists.Reciprocal().Screws()
            select (double[])[.. axis.Cross(wrench.Resultant).ToArray(), axis.Dot(wrench.Moment)]
        );
        var nearest = equations.Remainder([0, 0, 0, 1]);
        return nearest.Norm() > Tolerance.Rank ? Vector3.Of(nearest) / nearest[3] : null;
    }
}
