using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Graphical;

/// <summary>A line that holds an instant centre: through two others, or along the normal of a contact.</summary>
internal sealed record CentreLine(Vector3 Line, InstantCentre[] Through, Joint? Contact = null);

/// <summary>The instant centre of two bodies, and how it was found: from a joint, from other centres, or by computing.</summary>
/// <param name="Point">Homogeneous: its part in the plane, over its part along the normal, which is zero at infinity.</param>
internal sealed record InstantCentre(Body Body, Body SeenFrom, Vector3 Point)
{
    public Joint? Joint { get; init; }

    public CentreLine[] Lines { get; init; } = [];

    /// <summary>How many steps it takes to draw. One that must be computed is a last resort.</summary>
    public int Cost =>
        Joint is not null ? 0
        : Lines.Length == 0 ? 20
        : 1 + Lines.SelectMany(line => line.Through).Sum(centre => centre.Cost);

    /// <summary>Those that its construction passes through, then itself.</summary>
    public IEnumerable<InstantCentre> Needed => Lines.SelectMany(line => line.Through).SelectMany(centre => centre.Needed).Append(this);

    public Expr Name => JointUnknown.Indexed('I', SeenFrom, Body, false, null);
}

/// <summary>
/// Finds every instant centre of a planar mechanism by the three-centre theorem. The geometry is projective, so infinity is no special
/// case.
/// </summary>
internal sealed class InstantCentres
{
    public const int MostBodies = 20;

    // In units of the mechanism's size: how far the sheet reaches from its middle.
    private const double Reach = 4.5;

    private readonly PlaneMotion motion;
    private readonly OrderedDictionary<(int, int), InstantCentre> found = [];

    public InstantCentres(PlaneMotion motion)
    {
        this.motion = motion.Mechanism.Bodies.Count <= MostBodies ? motion : throw new LiaisonException("graphical-too-many", MostBodies);
        foreach (var joint in motion.Mechanism.Joints)
        {
            var pair = Ordered(joint.First, joint.Second);
            if (CentreOf(joint) is { } centre)
            {
                Keep(new(pair.Body, pair.SeenFrom, centre) { Joint = joint });
            }
        }

        // Each round uses only what the rounds before it gave, which keeps the constructions short.
        for (var more = true; more;)
        {
            var open = Pairs.Where(pair => Of(pair.Body, pair.SeenFrom) is null).ToList();
            var next = open.Select(pair => Construct(pair.Body, pair.SeenFrom)).OfType<InstantCentre>().ToList();
            next = next.Count > 0 ? next : [.. open.Select(pair => Compute(pair.Body, pair.SeenFrom)).OfType<InstantCentre>().Take(1)];
            more = next.FindAll(Keep).Count > 0;
        }
    }

    /// <summary>In the order in which they were found.</summary>
    public IEnumerable<InstantCentre> All => found.Values;

    public IEnumerable<(Body Body, Body SeenFrom)> Pairs =>
        from seenFrom in motion.Mechanism.Bodies
        from body in motion.Mechanism.Bodies.Skip(seenFrom.Index + 1)
        select (body, seenFrom);

    private Vector3 Normal => motion.Normal;

    /// <summary>Null when the two bodies have no motion relative to each other, or one that the inputs leave free.</summary>
    public InstantCentre? Of(Body one, Body other) =>
        found.GetValueOrDefault((Math.Max(one.Index, other.Index), Math.Min(one.Index, other.Index)));

    /// <summary>In metres; null at infinity.</summary>
    public Vector3? Position(InstantCentre centre) =>
        centre.Point.Dot(Normal) is var weight && Math.Abs(weight) > Tolerance.Rank ? motion.World(centre.Point / weight) : null;

    /// <summary>Its position, if that is on the sheet.</summary>
    public Vector3? OnSheet(InstantCentre centre) =>
        motion.Flat(centre.Point).Length <= Reach * Math.Abs(centre.Point.Dot(Normal)) ? Position(centre) : null;

    /// <summary>The unit vector from a point toward a centre; zero at the centre itself.</summary>
    public Vector3 Toward(InstantCentre centre, Vector3 from) =>
        Position(centre) is not { } at ? motion.Flat(centre.Point).Unit
        : (at - from).Length > Tolerance.Same * motion.Geometry.Size ? (at - from).Unit
        : default;

    /// <summary>A centre, or the edge of the sheet on the way to it.</summary>
    public Vector3 Shown(InstantCentre centre, Vector3 from) =>
        OnSheet(centre) ?? from + (1.2 * motion.Geometry.Size * Toward(centre, from));

    /// <summary>Draws a centre, after those that it needs: a line a step.</summary>
    public void Draw(InstantCentre centre, ConstructionSheet board)
    {
        if (!board.IsNew(centre.Name.ToString()))
        {
            return;
        }

        foreach (var needed in centre.Lines.SelectMany(line => line.Through))
        {
            Draw(needed, board);
        }

        var (mark, where) = (
            Mark(centre),
            Position(centre) is null ? "infinite"
            : OnSheet(centre) is null ? "far"
            : "near"
        );
        var outcome = new Phrase("centre-crossing-" + where, centre.Name, centre.Body.Name, centre.SeenFrom.Name);
        switch (centre)
        {
            case { Joint: { } joint }:
                board.Add(new(Seen(centre, joint)), mark);
                break;
            case { Lines: [] }:
                board.Add(new(new("centre-computed", centre.Name)), mark);
                break;
            case { Lines: [{ Through: [var one, var other] }] }:
                board.Add(new(new("centre-coincide", centre.Name, one.Name, other.Name)), mark);
                break;
            default:
                board.Add(new(Along(centre, centre.Lines[0])), Guide(centre, centre.Lines[0]));
                board.Add(new(Along(centre, centre.Lines[1]).Then(outcome)), [.. Guide(centre, centre.Lines[1]), mark]);
                break;
        }
    }

    /// <summary>Draws in one step all those that the joints show.</summary>
    public void DrawEvident(IReadOnlyList<InstantCentre> centres, ConstructionSheet board)
    {
        var fresh = centres.Where(centre => centre.Joint is not null && board.IsNew(centre.Name.ToString())).ToList();
        if (fresh.Count > 0)
        {
            board.Add(
                new(fresh.Aggregate(new Phrase("centre-evident"), (text, centre) => text.Then(Seen(centre, centre.Joint!)))),
                fresh.Select(Mark)
            );
        }
    }

    private static (Body Body, Body SeenFrom) Ordered(Body one, Body other) => one.Index > other.Index ? (one, other) : (other, one);

    /// <summary>The centre that a joint gives at sight: a pin, the point at infinity of a guide, a pitch point.</summary>
    private Vector3? CentreOf(Joint joint) =>
        joint switch
        {
            { IsStandard: true } when PointsOf(joint) is [var only] => only,
            { At: { } pitch } when joint.Type == Transmissions.Gear => (motion.Flat(motion.Geometry.Place(pitch)) + Normal).Unit,
            _ => null,
        };

    private bool Keep(InstantCentre centre) => found.TryAdd((centre.Body.Index, centre.SeenFrom.Index), centre);

    // I = n ∧ V / ω, for the twist (ω n, V).
    private Vector3 PointOf(Screw3 twist) => (Normal.Cross(twist.Moment) + twist.Resultant).Unit;

    private Vector3[] PointsOf(Joint joint) => [.. motion.System.IndicesOf(joint).Select(i => PointOf(motion.System.Twists[i]))];

    private InstantCentre? Construct(Body body, Body seenFrom)
    {
        var contacts = motion
            .System.Network.Joints.Where(joint => joint.Joins(body) && joint.Joins(seenFrom))
            .Select(joint => PointsOf(joint) is [var one, var other] ? new CentreLine(one.Cross(other), [], joint) : null);
        var triples = motion.Mechanism.Bodies.Select(third =>
            (Of(body, third), Of(third, seenFrom)) is ({ } one, { } other)
                ? new CentreLine(one.Point.Cross(other.Point), [one, other])
                : null
        );
        var lines = contacts.Concat(triples).OfType<CentreLine>().OrderBy(line => line.Through.Sum(centre => centre.Cost)).ToList();
        var proper = lines.FindAll(line => line.Line.Length > Tolerance.Same);
        return proper.Find(line => !line.Line.IsParallelTo(proper[0].Line)) is { } second
                ? new(body, seenFrom, proper[0].Line.Cross(second.Line).Unit) { Lines = [proper[0], second] }
            : lines.Find(line => line.Line.Length <= Tolerance.Same) is { } pinched
                ? new(body, seenFrom, pinched.Through[0].Point) { Lines = [pinched] }
            : null;
    }

    private InstantCentre? Compute(Body body, Body seenFrom) =>
        PointOf(motion.Twist(body, seenFrom)) is { Length: > 0 } point && motion.IsKnown(body, seenFrom)
            ? new(body, seenFrom, point)
            : null;

    private Phrase Seen(InstantCentre centre, Joint joint) =>
        Position(centre) is null
            ? new("centre-slide", centre.Name, centre.Body.Name, centre.SeenFrom.Name, joint.Motions(motion.Geometry.PlaneNormal)[0].Moment)
            : new(
                joint.IsRolling || !joint.IsStandard ? "centre-rolling" : "centre-pivot",
                centre.Name,
                centre.Body.Name,
                centre.SeenFrom.Name,
                Notations.Point(joint.At ?? motion.Geometry.Origin)
            );

    private Phrase Along(InstantCentre centre, CentreLine line)
    {
        if (line.Through is not [var one, var other])
        {
            return new(
                "centre-on-normal",
                centre.Name,
                centre.Body.Name,
                centre.SeenFrom.Name,
                Notations.Point(line.Contact!.At ?? motion.Geometry.Origin)
            );
        }

        (one, other) = Position(one) is null ? (other, one) : (one, other);
        var bodies = ((Body[])[one.Body, one.SeenFrom, other.Body, other.SeenFrom])
            .Distinct()
            .OrderBy(body => body.Index)
            .Select(body => body.Name)
            .ToList();
        return new(
            Position(one) is null ? "centre-line-at-infinity"
                : Position(other) is null ? "centre-line-parallel"
                : "centre-line",
            centre.Name,
            bodies,
            one.Name,
            other.Name
        );
    }

    private IEnumerable<PencilStroke> Guide(InstantCentre centre, CentreLine line)
    {
        var known = line.Through.Select(OnSheet).OfType<Vector3>().Concat(line.Contact?.At is { } at ? [motion.Position(at)] : []).ToList();
        known = known.Count == 0 && OnSheet(centre) is { } own ? [own] : known;
        if (known.Count == 0)
        {
            return [];
        }

        var along = Normal.Cross(line.Line).Unit;
        var steps = known
            .Concat(
                line.Through.Append(centre)
                    .Where(other => other == centre || Position(other) is not null)
                    .Select(other => Shown(other, known[0]))
            )
            .Select(point => (point - known[0]).Dot(along))
            .ToList();
        var margin = 0.12 * motion.Geometry.Size;
        return [new(StrokeKind.Guide, known[0] + ((steps.Min() - margin) * along), known[0] + ((steps.Max() + margin) * along))];
    }

    private PencilStroke Mark(InstantCentre centre)
    {
        var (label, size) = (centre.Name.ToString()[1..], motion.Geometry.Size);
        if (OnSheet(centre) is { } at)
        {
            return new(StrokeKind.Centre, at) { Label = label };
        }

        // The arrow starts from a line that leads there, or from the body that slides.
        var from = centre
            .Lines.SelectMany(line => line.Through)
            .Select(OnSheet)
            .OfType<Vector3>()
            .Concat(centre.Body.Points.Concat(centre.SeenFrom.Points).Append(motion.Geometry.Origin).Select(motion.Position))
            .First();
        var way =
            Toward(centre, from)
            * (centre.Joint is not null && Toward(centre, from).Dot(motion.World(default) - from) >= -Tolerance.Solved * size ? -1 : 1);
        var (near, far) = centre.Joint is null ? (1.2, 1.5) : (0.3, 0.6);
        return new(StrokeKind.Away, from + (near * size * way), from + (far * size * way))
        {
            Label = label + (Position(centre) is null ? " ∞" : ""),
        };
    }
}
