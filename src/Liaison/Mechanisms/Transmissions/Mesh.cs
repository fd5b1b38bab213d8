using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>One side of a mesh: a wheel, a pulley, a worm or a rack.</summary>
/// <param name="Axis">Of unit length: what it turns about on the carrier, or slides along.</param>
/// <param name="Size">Its teeth, radius or diameter, as the file gives it.</param>
/// <param name="Hinge">The index of a hinge on its axis; null when it is one with the carrier.</param>
internal sealed record Gearwheel(Body Body, Vector Axis, Scalar Size, bool IsRack, int? Hinge, string? Centre)
{
    /// <summary>Its signed weight in the law of the mesh.</summary>
    public Scalar Lever { get; init; } = Size;

    /// <summary>The wrench whose power, in the wheel's motion on the carrier, is its lever times its speed.</summary>
    public Screw Share => IsRack ? new(Lever * Axis, Vector.Zero) : new(Vector.Zero, Lever * Axis);
}

/// <summary>
/// Where teeth touch, from a named point, with two unit vectors: the common tangent, and the way that the first wheel pushes the second
/// off.
/// </summary>
internal sealed record PitchPoint(string From, Vector Offset, Vector Tangent, Vector Outward)
{
    /// <summary>At <c>From</c>: a unit force through the pitch point.</summary>
    public Screw Force(Vector direction) => new(direction, Offset.Cross(direction));
}

/// <summary>
/// A transmission on its carrier. Its one law is Willis's: seen from the carrier, the two levers times the two speeds add up to zero.
/// </summary>
internal sealed record Mesh(Joint Joint, Body Carrier, Gearwheel First, Gearwheel Second)
{
    public Transmission Given => Joint.Transmission!;

    public Gearwheel[] Wheels => [First, Second];

    public bool IsBelt => Joint.Type == Transmissions.Belt || Joint.Type == Transmissions.Chain;

    public bool IsParallel => !HasRack && First.Axis.Cross(Second.Axis).IsZero;

    public bool IsSpur => Joint.Type == Transmissions.Gear && IsParallel;

    public string Name => $"{First.Body} – {Second.Body}";

    public bool HasRack => First.IsRack || Second.IsRack;

    /// <summary>The file would also allow another carrier.</summary>
    public bool IsAssumed { get; init; }

    /// <summary>What to ask of the user when the file does not fix the sign of the law. The levers are then right in size only.</summary>
    public Phrase? Doubt { get; init; }

    /// <summary>Null for a belt or a worm, and when the file does not place the wheels.</summary>
    public PitchPoint? Pitch { get; init; }

    /// <summary>
    /// Wrenches on the two wheels and the carrier whose total power is the law. Times one unknown, they give the right torques with no
    /// geometry, but not the loads on the bearings.
    /// </summary>
    public (Body Body, Screw Wrench)[] Shares =>
        [(First.Body, First.Share), (Second.Body, Second.Share), (Carrier, -(First.Share + Second.Share))];

    public Mesh Signed() => Doubt is null ? this : throw Joint.Place.Refuse(Doubt);

    public Gearwheel Other(Gearwheel wheel) => ReferenceEquals(wheel, First) ? Second : First;

    public bool Equals(Mesh? other) => other?.Joint == Joint;

    public override int GetHashCode() => Joint.GetHashCode();
}
