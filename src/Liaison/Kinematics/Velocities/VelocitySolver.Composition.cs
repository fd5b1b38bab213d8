using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

// Velocities joint by joint.
internal sealed partial class VelocitySolver
{
    private const int MostCombinations = 8;

    private Graph JointGraph => field ??= new([.. mechanism.Joints.Select(joint => (joint.First.Name, joint.Second.Name))]);

    /// <summary>The bodies that lie between two others on some chain of joints, those next to the first one first.</summary>
    public IEnumerable<Body> Between(Body body, Body observer) =>
        Chains(body, observer)
            .SelectMany(chain => chain.Skip(1).Select((link, rank) => (link.Moving, rank)))
            .OrderBy(entry => entry.rank)
            .Select(entry => entry.Moving)
            .Distinct();

    /// <summary>True of a joint whose centre has no velocity: a pivot, a ball, a contact that rolls.</summary>
    private static bool HoldsCentre(Joint joint) =>
        joint is { At: not null, IsStandard: true } && (joint.Freedoms & ~Freedom.Turns) == Freedom.None;

    /// <summary>False of a wheel that turns although no basis says by how much.</summary>
    public bool HasOrientation(Body body)
    {
        var joints = mechanism.Joints.Where(joint => joint.Joins(body));
        return body.IsGround
            || body.HasOwnBasis
            || joints.All(joint => joint.IsStandard && !joint.IsRolling)
            || joints.Any(joint => joint.Type == JointType.Prismatic || joint.Type == JointType.Fixed);
    }

    /// <summary>Each chain as its links, from the body down to the observer. None passes through a wheel of unknown spin.</summary>
    private IEnumerable<List<(Joint Joint, Body Moving)>> Chains(Body body, Body observer)
    {
        bool IsPassable(Body other) => other == body || other == observer || HasOrientation(other);
        double Cost(Joint joint) =>
            joint.IsStandard && IsPassable(joint.First) && IsPassable(joint.Second)
                ? 1 + (0.1 * int.PopCount((int)joint.Freedoms))
                : double.PositiveInfinity;
        return JointGraph
            .Paths(body.Name, observer.Name, edge => Cost(mechanism.Joints[edge]))
            .Select(way => way.ConvertAll(crossing => (mechanism.Joints[crossing.Edge], mechanism.FindBody(JointGraph.Start(crossing)))));
    }

    private IEnumerable<Deduction> ByComposition(MovingPoint point) =>
        from chain in Chains(point.Body!, point.Observer)
        let choices = chain.Select(link => AcrossJoint(new(point.Point, link.Moving, link.Joint.Other(link.Moving)), link.Joint).ToList())
        from links in choices.Aggregate(
            (List<Deduction[]>)
                [
                    [],
                ],
            Extended
        )
        select links is [var only] ? only : Added(point.Velocity, links, new("motion-compose"), links.Select(AsOneStep));

    private static List<Deduction[]> Extended(List<Deduction[]> heads, List<Deduction> choices) =>
        [.. heads.SelectMany(head => choices.Select(choice => (Deduction[])[.. head, choice])).Take(MostCombinations)];

    private static Step AsOneStep(Deduction link) =>
        link.Steps is [.. var before, var last] && before.Count > 0
            ? new(new("motion-link", link.Subject), last.Lines.TakeLast(1).ToList()) { Details = [.. before, last] }
            : link.Steps.Single();

    private static Deduction Added(Expr subject, Deduction[] parts, Phrase reason, IEnumerable<Step> steps)
    {
        var total = Vector.Sum(parts.Select(part => part.Value));
        return new(subject, total, () =>
            [
                new(reason, Expr.Equal(subject, VectorNotations.Sum(parts.Select(part => part.Subject)))),
                .. steps,
                new(new("motion-add"), Expr.Equal(subject, total)),
            ]
        )
        {
            Terms = () => parts.Select(part => new NamedTerm("link", new("term-written", part.Subject), part.Value)),
        };
    }

    /// <summary>The velocity in the motion that one joint allows.</summary>
    private IEnumerable<Deduction> AcrossJoint(MovingPoint point, Joint joint)
    {
        if (joint.Type == JointType.Fixed)
        {
            return [Deduction.Evident(point.Velocity, Vector.Zero, new("motion-welded", Label(point.Body!), Label(point.Observer)))];
        }

        if (!HoldsCentre(joint))
        {
            return IsFixedIn(point.Point, point.Body!) ? ByPosition(point) : ByField(point, null);
        }

        var still = new Phrase(
            joint.IsRolling ? "motion-rolls" : "motion-centre",
            Label(point.Body!),
            Label(point.Observer),
            Notations.Point(joint.At!)
        );
        return joint.At == point.Point
            ? [Deduction.Evident(point.Velocity, Vector.Zero, still)]
            : Carried(point, joint.At!, Vector.Zero, still.Then(new("motion-varignon-from-there")));
    }

    /// <summary>The relative velocity in another body, and that of the point of that body which it is passing.</summary>
    private Deduction Through(MovingPoint point, Body carrier)
    {
        var relative = Velocity(point with { Observer = carrier });
        if (carrier.IsGround)
        {
            var other = Velocity(new(point.Point, point.Observer, carrier));
            Step[] absolute = [relative.Folded(new("vector-first", relative.Subject)), other.Folded(new("motion-then", other.Subject))];
            return Added(
                point.Velocity,
                [relative, other with { Subject = -other.Subject, Value = -other.Value }],
                new("motion-compose-by-ground"),
                absolute
            );
        }

        var carried = Velocity(point with { Body = carrier });
        Step[] steps =
        [
            relative.Folded(new("motion-relative-velocity", point.Name, Label(carrier))),
            carried.Folded(new("motion-carried-velocity", point.Name, Label(carrier))),
        ];
        return Added(point.Velocity, [relative, carried], new("motion-compose-through", Label(carrier)), steps);
    }

    /// <summary>The body that is named; or else the next on a chain, or the one in which a geometric point moves most simply.</summary>
    private IEnumerable<Body> Carriers(MovingPoint point, Body? carrier) =>
        carrier is not null ? [carrier]
        : point.Body is not null ? Between(point.Body, point.Observer).Take(1)
        : mechanism
            .Bodies.Where(body => body != point.Observer)
            .Select(body => (body, relative: Shortest(ByPosition(point with { Observer = body }))?.Value.Weight))
            .Where(entry => entry.relative is not null)
            .OrderBy(entry => entry.relative == 0)
            .ThenBy(entry => entry.relative)
            .Select(entry => entry.body)
            .Take(1);

    /// <summary>The spin on its axle of a wheel that has no angle in the file, from the condition that it does not slip.</summary>
    private (Body Carrier, Deduction Spin) RollingSpin(Body wheel)
    {
        var joints = mechanism
            .Joints.Where(joint => joint.Joins(wheel) && joint.At is not null && HasOrientation(joint.Other(wheel)))
            .ToList();
        if (
            joints.Find(joint => joint.Type == JointType.Revolute) is not { } axle
            || joints.Find(joint => joint.IsRolling) is not { } contact
        )
        {
            throw wheel.Place.Refuse("motion-no-basis", wheel.Name);
        }

        var (carrier, track) = (axle.Other(wheel), contact.Other(wheel));
        var (subject, arm) = (Notations.Spin(wheel.Name, carrier.Name), mechanism.Points.Between(contact.At!, axle.At!));
        var (carried, lever) = (Velocity(new(contact.At!, carrier, track)), Bases.Cross(arm, axle.Axis!));
        var spin = -Bases.Dot(carried.Value, lever) / Bases.Dot(lever, lever) * axle.Axis!;
        var noSlip = Expr.Equal(
            Notations.Velocity(contact.At!, wheel.Name, track.Name),
            VectorNotations.Cross(Notations.Between(contact.At!, axle.At!), subject) + carried.Subject,
            Notations.ZeroVector
        );
        return (
            carrier,
            new(subject, spin, () =>
                [
                    new(new("motion-rolls", Label(wheel), Label(track), Notations.Point(contact.At!)), noSlip),
                    carried.Folded(new("motion-link", carried.Subject)),
                    new(new("motion-solve-spin", axle.Axis!), Expr.Equal(subject, spin)),
                ]
            )
        );
    }
}
