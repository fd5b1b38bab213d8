using System.Globalization;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Graphical;

/// <summary>One force of a construction, with what was known of it beforehand.</summary>
/// <param name="Through">A point of its line; null for a guide, whose force may act anywhere.</param>
/// <param name="Along">Its direction; null for a pin.</param>
internal sealed record DrawnForce(Effort Effort, int Sign, Vector3? Through, Vector3? Along)
{
    public Vector3 Value { get; init; }

    public Expr Name => EffortNotations.Force(Effort.NameOf(Sign).Children[0], Effort.NameOf(Sign).Children[1]);

    /// <summary>To the three digits that a ruler gives.</summary>
    public Quantity Size =>
        new(double.Parse(Value.Length.ToString("E2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture), Units.Newton);
}

/// <summary>
/// Graphical statics for a body under two or three forces: their lines meet in one point, and end to end they close a triangle.
/// It is worked out as on paper, by crossing lines, and owes nothing to the equations but the force that it starts from.
/// </summary>
internal sealed class ForceTriangle
{
    private readonly Vector3 normal;

    /// <param name="knownFrom">The body whose force an earlier isolation gave; null to start from a given load.</param>
    public ForceTriangle(Isolation isolation, Body? knownFrom)
    {
        var (mechanism, pose) = (isolation.Mechanism, isolation.Mechanism.Pose);
        mechanism.RequireValues(EffortSolver.AllLetters(mechanism));
        normal = pose.Value(mechanism.PlaneNormal ?? throw new LiaisonException("triangle-not-planar"));
        var others =
            mechanism.Bodies.Count > IsolationPlanner.MostBodies
                ? []
                : CandidateTheorems.Sets(isolation.Loading).Where(set => !set.Intersect(isolation.Bodies).Any());
        var (loading, members) = TwoForceMember.Reduce(isolation.Loading, others, EffortSolver.Ordinary(mechanism));
        var forces = loading.On(isolation.Bodies).ConvertAll(entry => Read(entry.Effort, entry.Sign, pose));
        Members = members.FindAll(member => forces.Exists(force => force.Effort.Shares.Any(share => share.Unknown.Equals(member.Force))));
        var start = forces.Count is not (2 or 3)
            ? throw new LiaisonException("triangle-count", Theorem.Named(isolation.Bodies), forces.Count)
            : forces.Find(force => knownFrom is null ? force.Effort.Shares.Count == 0 : force.Effort.SignOn([knownFrom]) != 0)
                ?? (forces.Count == 2 && knownFrom is null ? forces[0] : throw new LiaisonException("triangle-nothing-known"));
        var whole = new Equilibrium(loading, pose) is { Exists: true } solved ? solved : throw new Equilibrium(loading, pose).Driven();
        var value = start.Effort.Shares.All(share => whole.Determines(share.Unknown))
            ? start.Sign * whole.ValueOf(start.Effort).Resultant
            : Vector3.Zero;
        Known =
            value.Length > 0 && start.Through is not null
                ? start with
                {
                    Value = value,
                    Along = value.Unit,
                }
                : throw new LiaisonException("triangle-nothing-known");
        var rest = forces.Where(force => force != start).OrderBy(force => force.Through is null || force.Along is null).ToList();
        if (rest is [var only])
        {
            (Sought, Meeting) = ([only with { Value = -value }], Known.Through!.Value);
            return;
        }

        Meeting = rest[0] is { Through: { } point, Along: { } line }
            ? Known.Through!.Value + (Split(point - Known.Through!.Value, value, line).First * value)
            : throw new LiaisonException("triangle-too-little", rest.ConvertAll(force => force.Name));
        var last = rest[1].Along ?? (rest[1].Through!.Value - Meeting).Unit;
        var (first, second) = Split(-value, line, last);
        Sought = [rest[0] with { Value = first * line }, rest[1] with { Value = second * last }];
    }

    /// <summary>The two-force members next to the body, which give directions.</summary>
    public List<TwoForceMember> Members { get; }

    public DrawnForce Known { get; }

    /// <summary>The force whose line is known beforehand comes first.</summary>
    public IReadOnlyList<DrawnForce> Sought { get; }

    public Vector3 Meeting { get; }

    public IEnumerable<Step> Steps(string meeting) =>
        Sought is [var second, var third]
            ?
            [
                .. Members.Select(member => member.ToStep()),
                new(new("triangle-known", Known.Name, Known.Size, second.Name)),
                new(
                    new(
                        third.Along is null ? "triangle-meet" : "triangle-meet-guide",
                        Notations.Point(meeting),
                        third.Name,
                        Notations.Point(third.Effort.At ?? meeting)
                    )
                ),
                Step.Result(new("triangle-triangle", Known.Name), EffortNotations.Beside([.. Sought.Select(Measured)])),
            ]
            : [Step.Result(new("triangle-two"), EffortNotations.Beside([Measured(Known), Measured(Sought[0])]))];

    private static Expr Measured(DrawnForce force) => new Relation([Notations.Norm(force.Name), force.Size.ToExpr()], "≈");

    private static DrawnForce Read(Effort effort, int sign, Pose pose)
    {
        var (forces, place) = (
            effort.Shares.Where(share => share.IsForce).Select(share => pose.Value(share.Unit.Resultant)).ToList(),
            effort.PlaceAt(pose)
        );
        var given = effort.GivenValue(pose);
        var isGuide = effort.Shares.Count == 2 && forces.Count == 1 && effort.Kind == EffortKind.Joint;
        if (given.Resultant.Length > 0 && effort.Shares.Count == 0)
        {
            // A force with a moment is the same force on another line.
            return new(
                effort,
                sign,
                place + (given.Resultant.Cross(given.MomentAt(place)) / given.Resultant.Dot(given.Resultant)),
                given.Resultant.Unit
            );
        }

        return forces.Count > 0 && given == default && (isGuide || forces.Count == effort.Shares.Count)
            ? new(effort, sign, isGuide ? null : place, forces is [var along] ? along.Unit : null)
            : throw new LiaisonException("triangle-not-a-force", effort.Description);
    }

    /// <summary>A vector as so much of one direction plus so much of another.</summary>
    private (double First, double Second) Split(Vector3 vector, Vector3 first, Vector3 second) =>
        first.Cross(second).Dot(normal) is var area && Math.Abs(area) > Tolerance.Same * first.Length * second.Length
            ? (vector.Cross(second).Dot(normal) / area, first.Cross(vector).Dot(normal) / area)
            : throw new LiaisonException("triangle-parallel");
}
