using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Coulomb friction in a joint. <c>Radius</c> is a pin's, and <c>RollingResistance</c> a length.</summary>
internal sealed record Friction(Scalar Coefficient, Scalar? Radius, Scalar? RollingResistance);

/// <summary>A joint between two bodies. Its twists are those of <c>Second</c> seen from <c>First</c>, at <c>At</c>.</summary>
internal sealed partial record Joint(JointType Type, Body First, Body Second, Place Place)
{
    /// <summary>Null where the form holds at every point, or where the file gives no geometry.</summary>
    public string? At { get; init; }

    public Vector? Axis { get; init; }

    public Vector? Normal { get; init; }

    public Vector? Blocked { get; init; }

    /// <summary>The advance per turn; positive when right-handed.</summary>
    public Scalar? Pitch { get; init; }

    /// <summary>A contact that does not slip.</summary>
    public bool IsRolling { get; init; }

    public Friction? Friction { get; init; }

    public string? Title { get; init; }

    /// <summary>True of the eleven joints of the table; false of a transmission.</summary>
    public bool IsStandard => JointType.Standard.Contains(Type);

    public Freedom Freedoms => IsRolling ? Type.Freedoms & Freedom.Turns : Type.Freedoms;

    /// <summary>The directions u, v, w: square to each other and right-handed, but of unit length only if the file's are.</summary>
    public Vector[] Frame => (Type.Takes.Contains("axis") ? Axis : Type.Takes.Contains("normal") ? Normal : Blocked) switch
    {
        null => [First.Basis.Ground.X, First.Basis.Ground.Y, First.Basis.Ground.Z],
        var u when Type == JointType.CylinderPlane => [u, Normal!.Cross(u), Normal],
        var u => Complete(u),
    };

    /// <summary>"The revolute joint between 1 and 2".</summary>
    public Phrase Description => new("joint-between", Type.Title, First.Name, Second.Name);

    public bool Joins(Body body) => First == body || Second == body;

    public Body Other(Body body) => First == body ? Second : First;

    /// <summary>One twist for each freedom. In a planar model, only those that stay in the plane of this normal.</summary>
    public List<Screw> Motions(Vector? planeNormal = null)
    {
        var frame = Frame;
        List<Screw> motions =
        [
            .. Along(frame, Freedoms, Freedom.TurnU).Select(axis => new Screw(axis, Vector.Zero)),
            .. Along(frame, Freedoms, Freedom.SlideU).Select(axis => new Screw(Vector.Zero, axis)),
            .. Freedoms.HasFlag(Freedom.Screw) ? [new Screw(frame[0], Advance * frame[0])] : (Screw[])[],
        ];
        return planeNormal is null ? motions : motions.FindAll(twist => twist.Resultant.Cross(planeNormal).IsZero && twist.Moment.Dot(planeNormal).IsZero);
    }

    /// <summary>One wrench for each thing that the joint forbids: those whose power is zero in all its motions.</summary>
    public List<Screw> Efforts(Vector? planeNormal = null)
    {
        var (frame, isScrew) = (Frame, Freedoms.HasFlag(Freedom.Screw));
        var blocked = ~(Freedoms | (isScrew ? Freedom.TurnU | Freedom.SlideU : Freedom.None));
        List<Screw> efforts =
        [
            .. isScrew ? [new Screw(frame[0], planeNormal is null ? -Advance * frame[0] : Vector.Zero)] : (Screw[])[],
            .. Along(frame, blocked, Freedom.SlideU).Select(axis => new Screw(axis, Vector.Zero)),
            .. Along(frame, blocked, Freedom.TurnU).Select(axis => new Screw(Vector.Zero, axis)),
            .. isScrew && planeNormal is not null ? [new Screw(Vector.Zero, frame[0])] : (Screw[])[],
        ];
        return planeNormal is null ? efforts : efforts.FindAll(wrench => wrench.Resultant.Dot(planeNormal).IsZero && wrench.Moment.Cross(planeNormal).IsZero);
    }

    // Two joints may be alike in every respect and still be two.
    public bool Equals(Joint? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => HashCode.Combine(First, Second);

    public override string ToString() => Description.ToString();

    private Scalar Advance => Pitch! / (2 * Scalar.Pi);

    private static IEnumerable<Vector> Along(Vector[] frame, Freedom freedoms, Freedom first) =>
        frame.Where((_, axis) => freedoms.HasFlag((Freedom)((int)first << axis)));

    /// <summary>Two more directions square to one, taken among the axes of a basis wherever they can be.</summary>
    private static Vector[] Complete(Vector u)
    {
        if (u.Parts is [var ((basis, axis), amount)])
        {
            return [u, basis[(axis + 1) % 3], amount.Sign < 0 ? -basis[(axis + 2) % 3] : basis[(axis + 2) % 3]];
        }

        var axes = u.Bases.SelectMany(own => (Vector[])[own.Z, own.X, own.Y]).ToList();
        var v = axes.Find(candidate => candidate.Dot(u).IsZero) ?? u.Cross(axes[0]);
        return [u, v, u.Cross(v)];
    }
}
