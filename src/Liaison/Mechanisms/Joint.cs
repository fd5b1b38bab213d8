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

    /// <summary>Without slip a ball still turns every way, but a roller only about its line: any other turn would slip along it.</summary>
    public Freedom Freedoms =>
        !IsRolling ? Type.Freedoms
        : Type == JointType.CylinderPlane ? Freedom.TurnU
        : Freedom.Turns;

    /// <summary>The directions u, v, w: square to each other and right-handed, but of unit length only if the file's are.</summary>
    public Vector[] Frame =>
        (
            Type.HasAxis ? Axis
            : Type.HasNormal ? Normal
            : Blocked
        ) switch
        {
            null => [First.Basis.Ground.X, First.Basis.Ground.Y, First.Basis.Ground.Z],
            var u when Type == JointType.CylinderPlane => [u, Normal!.Cross(u), Normal],
            var u => Complete(u),
        };

    /// <summary>"The revolute joint between 1 and 2".</summary>
    public Phrase Description => new("joint-between", Type.Title, First.Name, Second.Name);

    /// <summary>A joint that no file gives, from the directions u and w that its type takes.</summary>
    public static Joint Along(JointType type, Body first, Body second, Vector? u, Vector? w) =>
        new(type, first, second, second.Place)
        {
            Axis = type.HasAxis ? u : null,
            Normal =
                type == JointType.CylinderPlane ? w
                : type.HasNormal ? u
                : null,
            Blocked = type.HasBlockedAxis ? u : null,
        };

    public bool Joins(Body body) => First == body || Second == body;

    public Body Other(Body body) => First == body ? Second : First;

    /// <summary>One twist for each freedom. In a planar model, only the motions that stay in the plane of this normal.</summary>
    public List<Screw> Motions(Vector? planeNormal = null)
    {
        var frame = Frame;
        List<Screw> motions =
        [
            .. Along(frame, Freedoms, Freedom.TurnU).Select(axis => new Screw(axis, Vector.Zero)),
            .. Along(frame, Freedoms, Freedom.SlideU).Select(axis => new Screw(Vector.Zero, axis)),
            .. Freedoms.HasFlag(Freedom.Screw) ? [new Screw(frame[0], Advance * frame[0])] : (Screw[])[],
        ];
        if (planeNormal is not { } normal)
        {
            return motions;
        }

        // The joint's own directions are kept where they lie in the plane; an oblique one gives way to what the efforts leave free.
        var efforts = Efforts(normal);
        var (forces, turns) = (efforts.FindAll(effort => !effort.Resultant.IsZero), efforts.TrueForAll(effort => effort.Moment.IsZero));
        var turn = motions.Find(twist => !twist.Resultant.IsZero && twist.Resultant.Cross(normal).IsZero) ?? new(normal, Vector.Zero);
        var slides = motions.FindAll(twist => twist.Resultant.IsZero && twist.Moment.Dot(normal).IsZero);
        return
        [
            .. turns ? [turn] : (Screw[])[],
            .. forces.Count == 1 && slides.Count == 0 ? [new(Vector.Zero, normal.Cross(forces[0].Resultant))] : slides,
        ];
    }

    /// <summary>One wrench for each thing that the joint forbids: those whose power is zero in all its motions.</summary>
    public List<Screw> Efforts(Vector? planeNormal = null)
    {
        var (frame, isScrew) = (Frame, Freedoms.HasFlag(Freedom.Screw));
        var blocked = ~(Freedoms | (isScrew && planeNormal is null ? Freedom.TurnU | Freedom.SlideU : Freedom.None));
        var (forces, couples) = (Along(frame, blocked, Freedom.SlideU), Along(frame, blocked, Freedom.TurnU));
        if (planeNormal is { } normal)
        {
            var flat = forces.Select(force => force - (force.Dot(normal) * normal)).Where(force => !force.IsZero).ToList();
            forces = flat.Take(1).Concat(flat.Where(force => !force.Cross(flat[0]).IsZero).Take(1));
            couples = couples.Where(axis => !axis.Dot(normal).IsZero).Take(1).Select(axis => axis.Cross(normal).IsZero ? axis : normal);
        }

        return
        [
            .. isScrew && planeNormal is null ? [new Screw(frame[0], -Advance * frame[0])] : (Screw[])[],
            .. forces.Select(axis => new Screw(axis, Vector.Zero)),
            .. couples.Select(axis => new Screw(Vector.Zero, axis)),
        ];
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
