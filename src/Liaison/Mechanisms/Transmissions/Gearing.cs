using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

public sealed partial class Mechanism
{
    internal Gearing Gearing => field ??= new(this);

    /// <summary>With no relations to shorten formulas by, for deriving one of them.</summary>
    internal Mechanism Untied => Copy(copy => copy.Relations = []);
}

/// <summary>A mechanism's transmissions, each mounted on its carrier, and their laws in the unknown speeds. It holds no values.</summary>
internal sealed class Gearing
{
    private readonly Mechanism mechanism;
    private Dictionary<Body, Body>? twins;

    public Gearing(Mechanism mechanism)
    {
        (this.mechanism, Shafting) = (mechanism, new(mechanism));
        var joints = mechanism.Joints.Where(joint => joint.Transmission is not null).ToList();
        var carriers = new Carriers(mechanism, Shafting, joints);
        Shafts = [.. Shafting.Hinges.Select((_, i) => carriers.Shafts[i])];
        Meshes = joints.ConvertAll(joint => Mount(joint, carriers.Mountings[joint]));
    }

    public Shafting Shafting { get; }

    public IReadOnlyList<Mesh> Meshes { get; }

    /// <summary>For each hinge, the first hinge on the same line.</summary>
    public IReadOnlyList<int> Shafts { get; }

    public Mesh MeshOf(Joint joint) => Meshes.First(mesh => mesh.Joint == joint);

    /// <summary>True of a part whose axis is carried round, or along, by another.</summary>
    public bool IsPlanet(Body body) =>
        Meshes
            .Where(mesh => !mesh.Carrier.IsGround)
            .SelectMany(mesh => mesh.Wheels)
            .Any(wheel => Shafting.PartOf(wheel.Body) == Shafting.PartOf(body) && wheel.Hinge is { } own && !IsStill(Shafts[own]));

    /// <summary>The first planet that is just like this one, when the file lists several; null for that first one.</summary>
    public Body? TwinOf(Body body)
    {
        string Likeness(Body part) =>
            string.Join(
                ';',
                from mesh in Meshes
                from wheel in mesh.Wheels
                where Shafting.PartOf(wheel.Body) == part
                orderby Shafting.PartOf(mesh.Other(wheel).Body).Index
                select $"{mesh.Carrier} {wheel.Size.Key} {Shafting.PartOf(mesh.Other(wheel).Body)}"
            );
        twins ??= Shafting
            .Parts.Where(IsPlanet)
            .GroupBy(Likeness)
            .SelectMany(alike => alike.Skip(1).Select(part => (part, alike.First())))
            .ToDictionary();
        return twins.GetValueOrDefault(Shafting.PartOf(body));
    }

    /// <summary>
    /// The wheel of an internal mesh that has its teeth inside: the larger, or with no values the one that is no planet.
    /// </summary>
    public Gearwheel? RingOf(Mesh mesh, Mechanism values)
    {
        var excess = mesh.First.Size - mesh.Second.Size;
        bool IsFirst() => values.HasValues(excess) ? values.Roughly(excess) > 0 : IsPlanet(mesh.Second.Body) && !IsPlanet(mesh.First.Body);
        return !mesh.Given.IsInternal ? null
            : IsFirst() ? mesh.First
            : mesh.Second;
    }

    /// <summary>A wheel's speed about or along its axis, seen from the carrier.</summary>
    public Scalar SpeedOf(Gearwheel wheel, Body carrier) =>
        (wheel.IsRack ? Shafting.Glide(wheel.Body, carrier) : Shafting.Spin(wheel.Body, carrier)).Dot(wheel.Axis);

    /// <summary>What the mesh keeps at zero.</summary>
    public Scalar LawOf(Mesh mesh) => Scalar.Sum(mesh.Wheels.Select(wheel => wheel.Lever * SpeedOf(wheel, mesh.Carrier)));

    private bool IsStill(int shaft) =>
        Shafting.Hinges.Where((_, i) => Shafts[i] == shaft).Any(hinge => hinge.First.IsGround || hinge.Second.IsGround);

    private Mesh Mount(Joint joint, Mounting mounting)
    {
        var given = joint.Transmission!;
        var (one, other) = (Lead(mounting.FirstHinges), Lead(mounting.SecondHinges));
        var fallback = (one ?? other) is { } any ? Shafting.Hinges[any].Axis : mechanism.Ground.Basis.Z;
        Gearwheel WheelOf(Body body, Scalar size, int? hinge, bool isRack) =>
            new(
                body,
                hinge is { } i ? Shafting.Hinges[i].Axis : fallback,
                size,
                isRack,
                hinge,
                hinge is { } j ? Shafting.Hinges[j].Joint.At : null
            );
        var isRack = joint.Type == Transmissions.Rack;
        var rackIsFirst = isRack && Slackness(mounting.FirstHinges) > Slackness(mounting.SecondHinges);
        var (first, second) = (
            WheelOf(joint.First, given.FirstSize, one, rackIsFirst),
            WheelOf(joint.Second, given.SecondSize, other, isRack && !rackIsFirst)
        );
        var mesh = new Mesh(joint, mounting.Carrier, first, second) { IsAssumed = mounting.IsAssumed };
        return joint.Type switch
        {
            _ when one is null || other is null => Weighted(mesh, given.IsInternal ? -1 : 1),
            _ when isRack => AsRack(mesh),
            var type when type == Transmissions.Worm => AsWorm(mesh),
            _ when !first.Axis.Cross(second.Axis).IsZero => AsBevel(mesh),
            var type when type == Transmissions.Bevel => throw joint.Place.Refuse("gear-axes-parallel", joint.Description),
            _ => AsParallel(mesh),
        };
    }

    private int? Lead(int[] hinges) => hinges.OrderBy(i => !Shafting.Hinges[i].Turns).Select(i => (int?)i).FirstOrDefault();

    /// <summary>How much a way to the carrier looks like a rack's.</summary>
    private int Slackness(int[] hinges) =>
        hinges.Length == 0
            ? 1
            : hinges.Min(i =>
                !Shafting.Hinges[i].Turns ? 2
                : Shafting.Hinges[i].Slides ? 1
                : 0
            );

    private static Mesh Weighted(Mesh mesh, int sign) => mesh with { Second = mesh.Second with { Lever = sign * mesh.Second.Size } };

    private Mesh AsParallel(Mesh mesh)
    {
        var (first, second) = (mesh.First, mesh.Second);
        var sign = (mesh.IsBelt ? !mesh.Given.IsCrossed : mesh.Given.IsInternal) ? -1 : 1;
        var share = first.Size + (sign * second.Size);
        var offset = mesh.IsBelt
            ? null
            : ToContact(mesh, first)
                ?? (
                    share.IsZero || Shafting.Offset(first.Centre, second.Centre, first.Axis) is not { } gap
                        ? null
                        : first.Size / share * gap
                );
        return Weighted(mesh, sign * SignOf(first.Axis.Dot(second.Axis))) with { Pitch = PitchOn(mesh, first, offset) };
    }

    // With both axes pointing away from the apex, bevel wheels turn opposite ways, as external wheels do.
    private Mesh AsBevel(Mesh mesh)
    {
        var (first, second) = (mesh.First, mesh.Second);
        if (mesh.IsBelt)
        {
            throw mesh.Joint.Place.Refuse("gear-belt-twisted", mesh.Joint.Description);
        }

        var (one, other) = (ToContact(mesh, first), ToContact(mesh, second));
        var sign =
            mesh.Given.Sides is var (toFirst, toSecond)
                ? SignOf(toFirst.Dot(first.Axis)) * SignOf(toSecond.Dot(second.Axis)) * (mesh.Given.IsInternal ? -1 : 1)
            : one is not null && other is not null ? -SignOf(first.Axis.Cross(one).Dot(second.Axis.Cross(other)))
            : 0;
        var doubt = new Phrase(
            "gear-ask-sides",
            mesh.Joint.Description,
            first.Body.Name,
            first.Axis,
            second.Body.Name,
            second.Axis,
            first.Axis.ToString(),
            (-second.Axis).ToString()
        );
        return sign == 0 ? mesh with { Doubt = doubt } : Weighted(mesh, sign) with { Pitch = PitchOn(mesh, first, one) };
    }

    // To the wheel, a right-handed worm is a rack that backs along its own axis as it turns.
    private Mesh AsWorm(Mesh mesh)
    {
        var (worm, wheel) = (mesh.First, mesh.Second);
        var across = Across(mesh, wheel, worm);
        var side = mesh.Given.Side ?? ToContact(mesh, wheel) ?? Shafting.Offset(wheel.Centre, worm.Centre, wheel.Axis);
        var sign = side is null ? 0 : SignOf(side.Dot(across));
        return mesh.Given.Hand is not { } hand ? mesh with { Doubt = new("gear-ask-hand", mesh.Joint.Description) }
            : sign == 0 ? mesh with { Doubt = AskSide(mesh, wheel, across) }
            : Weighted(mesh, hand * sign);
    }

    private Mesh AsRack(Mesh mesh)
    {
        var (rack, pinion) = mesh.First.IsRack ? (mesh.First, mesh.Second) : (mesh.Second, mesh.First);
        var (across, radius) = (Across(mesh, pinion, rack), mesh.Given.RadiusOf(pinion.Size)!);
        var sign = (mesh.Given.Side ?? ToContact(mesh, pinion)) is { } side ? SignOf(side.Dot(across)) : 0;
        Gearwheel Weighed(Gearwheel wheel) =>
            wheel with
            {
                Lever =
                    wheel.IsRack ? -1
                    : sign < 0 ? -radius
                    : radius,
            };
        return mesh with
        {
            First = Weighed(mesh.First),
            Second = Weighed(mesh.Second),
            Doubt = sign == 0 ? AskSide(mesh, pinion, across) : null,
            Pitch = PitchOn(mesh, pinion, sign * radius * across),
        };
    }

    /// <summary>The side of a wheel that moves along the other's axis when the wheel turns forward.</summary>
    private static Vector Across(Mesh mesh, Gearwheel wheel, Gearwheel straight) =>
        wheel.Axis.Dot(straight.Axis).IsZero
            ? straight.Axis.Cross(wheel.Axis)
            : throw mesh.Joint.Place.Refuse("gear-axes-not-square", mesh.Joint.Description, wheel.Axis, straight.Axis);

    private static Phrase AskSide(Mesh mesh, Gearwheel wheel, Vector across) =>
        new(
            "gear-ask-side",
            mesh.Joint.Description,
            wheel.Body.Name,
            Shafting.UnitAlong(across).ToString(),
            (-Shafting.UnitAlong(across)).ToString()
        );

    private Vector? ToContact(Mesh mesh, Gearwheel wheel) =>
        Shafting.Offset(wheel.Centre, mesh.Joint.At, wheel.Axis) is { IsZero: false } offset ? offset : null;

    private PitchPoint? PitchOn(Mesh mesh, Gearwheel wheel, Vector? offset)
    {
        if (offset is null or { IsZero: true } || wheel.Centre is null)
        {
            return null;
        }

        var radial = offset.Parts is [var only] ? SignOf(only.Amount) * Shafting.UnitAlong(offset) : offset / offset.Norm();
        var isRing = mesh.Given.IsInternal && mechanism.Roughly(wheel.Size - mesh.Other(wheel).Size) > 0;
        var outward = isRing == ReferenceEquals(wheel, mesh.First) ? -radial : radial;
        return ToContact(mesh, wheel) is null
            ? new(wheel.Centre, offset, wheel.Axis.Cross(radial), outward)
            : new(mesh.Joint.At!, Vector.Zero, wheel.Axis.Cross(radial), outward);
    }

    private int SignOf(Scalar scalar) =>
        mechanism.Roughly(scalar) is var value && Math.Abs(value) > Tolerance.Precision ? Math.Sign(value) : 0;
}
