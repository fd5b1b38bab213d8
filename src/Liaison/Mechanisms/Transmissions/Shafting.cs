using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>All the joints between two parts, when together they guide one along or about a single axis.</summary>
/// <param name="Axis">Of unit length, and along the positive side of a basis's axis however the file writes it.</param>
internal sealed record Hinge(Body First, Body Second, JointType Type, Vector Axis, Joint Joint)
{
    public bool Turns => Type != JointType.Prismatic;

    public bool Slides => Type != JointType.Revolute;

    public bool IsAlong(Vector direction) => Axis.Cross(direction).IsZero;
}

/// <summary>An unknown speed: of a body, seen from another, about or along an axis.</summary>
internal sealed record Speed(Symbol Letter, Body Body, Body Observer, Vector Axis, bool IsSlide);

/// <summary>
/// A mechanism without its meshes: parts on hinges. It needs no lengths. Every part gets a speed of its own, seen from the ground
/// as long as the axes on the way are parallel, and from the part that carries it otherwise.
/// </summary>
internal sealed class Shafting
{
    private static readonly JointType[] Guides = [JointType.Prismatic, JointType.Revolute, JointType.Cylindrical, JointType.Helical];

    private readonly Mechanism mechanism;
    private readonly Dictionary<Body, Body> leaders = [];
    private readonly Dictionary<Body, Placing> placings = [];
    private readonly List<Speed> speeds = [];

    public Shafting(Mechanism mechanism)
    {
        this.mechanism = mechanism;
        var welds = new Graph([
            .. mechanism.Joints.Where(joint => joint.Type == JointType.Fixed).Select(joint => (joint.First.Name, joint.Second.Name)),
        ]);
        foreach (var body in mechanism.Bodies.Where(body => !leaders.ContainsKey(body)))
        {
            welds.Tree(body.Name).Keys.ToList().ForEach(name => leaders[mechanism.FindBody(name)] = body);
        }

        Hinges =
        [
            .. mechanism
                .Joints.Where(joint => joint.IsStandard && PartOf(joint.First) != PartOf(joint.Second))
                .GroupBy(joint =>
                    (
                        Math.Min(PartOf(joint.First).Index, PartOf(joint.Second).Index),
                        Math.Max(PartOf(joint.First).Index, PartOf(joint.Second).Index)
                    )
                )
                .Select(pair => HingeOf([.. pair]))
                .OfType<Hinge>(),
        ];
        Graph = new([.. Hinges.Select(hinge => (hinge.First.Name, hinge.Second.Name))]);

        // Screws are left to close the loops, so that each gives its law as an equation.
        var joined = new Partition(mechanism.Bodies.Count);
        var closing = Hinges
            .OrderBy(hinge => Array.IndexOf(Guides, hinge.Type))
            .ThenBy(hinge => !hinge.First.IsGround && !hinge.Second.IsGround)
            .ToLookup(hinge => !joined.Join(hinge.First.Index, hinge.Second.Index));
        Closing = [.. closing[true]];
        foreach (var root in Parts.Where(part => !placings.ContainsKey(part)))
        {
            Grow(root, new(root, null, null, Vector.Zero, Vector.Zero), [.. closing[false]]);
        }
    }

    /// <summary>One body for each group that fixed joints make one: the first in the file.</summary>
    public IEnumerable<Body> Parts => mechanism.Bodies.Where(body => PartOf(body) == body);

    public IReadOnlyList<Hinge> Hinges { get; }

    /// <summary>Its edges are the hinges, in order.</summary>
    public Graph Graph { get; }

    /// <summary>The hinges that close a loop, and so have no speed of their own.</summary>
    public IReadOnlyList<Hinge> Closing { get; }

    public IReadOnlyList<Speed> Speeds => speeds;

    public static Expr SpeedName(Body body, Body observer, bool isSlide) =>
        new Notation(
            isSlide ? "v(#0/#1)" : "omega(#0/#1)",
            isSlide ? "v_{#0/#1}" : @"\omega_{#0/#1}",
            Notations.Label(body.Name),
            Notations.Label(observer.Name)
        );

    public static Vector UnitAlong(Vector axis) => axis.Parts is [var only] ? Vector.Along(only.Direction, 1) : axis / axis.Norm();

    public Body PartOf(Body body) => leaders[body];

    /// <summary>The part that holds this one, on the way to the ground.</summary>
    public Body? HolderOf(Body body) => placings[PartOf(body)].Holder;

    public bool AreLinked(Body body, Body other) => placings[PartOf(body)].Root == placings[PartOf(other)].Root;

    /// <summary>Ω(body/observer), in the unknown speeds.</summary>
    public Vector Spin(Body body, Body observer) => placings[PartOf(body)].Spin - placings[PartOf(observer)].Spin;

    /// <summary>The part of V(body/observer) that comes from sliding. Turning adds nothing along the axis of the turn.</summary>
    public Vector Glide(Body body, Body observer) => placings[PartOf(body)].Glide - placings[PartOf(observer)].Glide;

    /// <summary>Whether two parallel hinges lie on one line; null when the file's points do not tell.</summary>
    public bool? AreCoaxial(Hinge one, Hinge other) => Offset(one.Joint.At, other.Joint.At, one.Axis)?.IsZero;

    /// <summary>From a line to a point, square to the line; null when no vector joins the two points.</summary>
    public Vector? Offset(string? onLine, string? point, Vector axis) =>
        onLine is null || point is null || !mechanism.Points.AreJoined(onLine, point) ? null
        : mechanism.Points.Between(onLine, point) is var gap ? gap - (gap.Dot(axis) * axis)
        : null;

    private Hinge? HingeOf(List<Joint> joints)
    {
        Hinge Of(JointType type, Vector axis, Joint joint) => new(PartOf(joint.First), PartOf(joint.Second), type, UnitAlong(axis), joint);
        Joint? Find(JointType type) =>
            joints.Find(joint => joint.Type == type && joint.Axis?.IsZero != true && joint.Normal?.IsZero != true);
        var balls = joints.FindAll(joint => joint.Type == JointType.Spherical);
        if ((Find(JointType.Prismatic) ?? Find(JointType.Revolute) ?? Find(JointType.Helical) ?? Find(JointType.Cylindrical)) is { } guide)
        {
            var hinge = Of(guide.Type, guide.Axis!, guide);
            var isKeyed =
                guide.Type == JointType.Cylindrical
                && joints.Exists(other => other.Type == guide.Type && Offset(guide.At, other.At, hinge.Axis) is { IsZero: false });
            return isKeyed ? hinge with { Type = JointType.Prismatic } : hinge;
        }

        // A shaft on two bearings.
        return balls switch
        {
            _ when joints.Count > 1 && Find(JointType.SphereCylinder) is { } bearing => Of(JointType.Revolute, bearing.Axis!, bearing),
            [{ At: { } one }, { At: { } other }, ..]
                when mechanism.Points.AreJoined(one, other) && mechanism.Points.Between(one, other) is { IsZero: false } line => Of(
                JointType.Revolute,
                line,
                balls[0]
            ),
            [var ball, ..] when (Find(JointType.Planar)?.Normal ?? mechanism.PlaneNormal) is { } normal => Of(
                JointType.Revolute,
                normal,
                ball
            ),
            _ => null,
        };
    }

    private void Grow(Body part, Placing placing, List<Hinge> branches)
    {
        placings[part] = placing;
        foreach (var hinge in branches.Where(hinge => hinge.First == part || hinge.Second == part))
        {
            if ((hinge.First == part ? hinge.Second : hinge.First) is var child && !placings.ContainsKey(child))
            {
                Grow(child, Place(child, part, hinge), branches);
            }
        }
    }

    private Placing Place(Body child, Body holder, Hinge hinge)
    {
        var above = placings[holder];
        var (turn, spin) = (above.Turn, above.Spin);
        if (hinge.Turns)
        {
            var (observer, axis) = turn is not null && hinge.IsAlong(turn.Axis) ? (turn.Observer, turn.Axis) : (holder, hinge.Axis);
            turn = Declare(child, observer, axis, isSlide: false);
            spin = placings[observer].Spin + (Scalar.Of(turn.Letter) * axis);
        }

        var glide =
            hinge.Type == JointType.Helical ? hinge.Joint.Pitch! / (2 * Scalar.Pi) * (spin - above.Spin)
            : hinge.Slides ? Scalar.Of(Declare(child, holder, hinge.Axis, isSlide: true).Letter) * hinge.Axis
            : Vector.Zero;
        return new(above.Root, holder, turn, spin, above.Glide + glide);
    }

    private Speed Declare(Body body, Body observer, Vector axis, bool isSlide)
    {
        var letter = Symbol.Constant(
            $"{(isSlide ? 'v' : 'w')}#{body.Index:D3}",
            rank: PrintOrder.Speeds + body.Index,
            shown: SpeedName(body, observer, isSlide)
        );
        speeds.Add(new(letter, body, observer, axis, isSlide));
        return speeds[^1];
    }

    private sealed record Placing(Body Root, Body? Holder, Speed? Turn, Vector Spin, Vector Glide);
}
