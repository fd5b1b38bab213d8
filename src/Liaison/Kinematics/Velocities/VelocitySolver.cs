using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>
/// Angular velocities, velocities and accelerations in letters. A closed chain offers several ways to each, and they hold different
/// variables: all are worked out, and the shortest is kept. One solver serves one question.
/// </summary>
internal sealed partial class VelocitySolver
{
    private const int MostStartingPoints = 6;

    private readonly Mechanism mechanism;
    private readonly NamedSpins? named;
    private readonly Dictionary<Body, Observer> observers = [];

    public VelocitySolver(Mechanism mechanism, NamedSpins? named = null) =>
        (this.mechanism, this.named, Bases) =
            mechanism.Variables.Count > 0
                ? (mechanism, named, new BasisGraph(mechanism.Bases, mechanism.Turns))
                : throw new LiaisonException("motion-no-variables", mechanism.Name);

    public BasisGraph Bases { get; }

    private bool IsOpenChain =>
        mechanism.Joints.Count < mechanism.Bodies.Count && mechanism.PointLoops.Count + mechanism.AngularLoops.Count == 0;

    /// <summary>Ω(body/observer).</summary>
    public Deduction Spin(Body body, Body observer)
    {
        var subject = Notations.Spin(body.Name, observer.Name);
        if (body != observer && ((Body[])[body, observer]).FirstOrDefault(one => !HasOrientation(one)) is { } wheel)
        {
            var (carrier, own) = RollingSpin(wheel);
            var (rest, sign) = wheel == body ? (Spin(carrier, observer), 1) : (Spin(body, carrier), -1);
            var (value, first) = ((sign * own.Value) + rest.Value, sign == 1 ? own.Subject : -own.Subject);
            return carrier == observer
                ? own
                : new(subject, value, () =>
                    [.. own.Steps, new(new("spin-compose"), rest.Line, Expr.Equal(subject, first + rest.Subject, value))]
                );
        }

        return named?.SeenFrom == observer.Basis
            ? Deduction.Evident(subject, named.Spin(body.Basis), new("spin-named-above"))
            : Shortened(Deduction.Spin(Bases, body.Basis, observer.Basis), []);
    }

    /// <summary>Of two bodies, or of two bases, by their names.</summary>
    public Deduction Spin(string of, string seenFrom) =>
        mechanism.Bodies.FirstOrDefault(body => body.Name == of) is { } moving
        && mechanism.Bodies.FirstOrDefault(body => body.Name == seenFrom) is { } observer
            ? Spin(moving, observer)
            : Deduction.Spin(Bases, mechanism.FindBasis(of), mechanism.FindBasis(seenFrom));

    public Deduction Velocity(MovingPoint point, MotionMethod? method = null) =>
        Best(point, Velocities(point, method ?? MotionMethod.Shortest).Select(deduction => AlongJoint(point, deduction)));

    /// <summary>Not shortened: enough to tell how long the result will be.</summary>
    public Vector RoughVelocity(MovingPoint point) =>
        Velocities(point, MotionMethod.Shortest).MinBy(deduction => deduction.Value.Weight)?.Value ?? Vector.Zero;

    /// <summary>Those that the file fixes in the body, or in another that is welded to it.</summary>
    public List<string> PointsOf(Body body)
    {
        var welded = JointGraph.Tree(body.Name, edge => mechanism.Joints[edge].Type == JointType.Fixed ? 1 : double.PositiveInfinity);
        var points = mechanism.Bodies.Where(other => welded.ContainsKey(other.Name)).SelectMany(other => other.Points);
        List<string> all = [.. body.Points.Union(points)];
        return all.Count == 0 && welded.ContainsKey(mechanism.Ground.Name) && mechanism.Origin is { } origin ? [origin] : all;
    }

    /// <summary>Listed in the body, or joined to one of its points by a vector that is constant in it.</summary>
    public bool IsFixedIn(string point, Body body) =>
        PointsOf(body) is var own
        && (
            own.Contains(point)
            || (
                HasOrientation(body)
                && Nearest(own, point)
                    .Take(1)
                    .SelectMany(start => mechanism.Points.Paths(start, point, leg => SeenFrom(body).Rate(leg.Vector).Weight))
                    .Any(path => SeenFrom(body).Rate(Along(path)).Parts.Count == 0)
            )
        );

    private static Vector Along(IEnumerable<Leg> path) => Vector.Sum(path.Select(leg => leg.Vector));

    private static Expr Label(Body body) => Notations.Label(body.Name);

    private IEnumerable<Deduction> Velocities(MovingPoint point, MotionMethod method)
    {
        if (point.Body == point.Observer)
        {
            return [Deduction.Evident(point.Velocity, Vector.Zero, new("motion-same-body"))];
        }

        var isFixed = point.Body is null || IsFixedIn(point.Point, point.Body);
        return method.Approach switch
        {
            Approach.Composition when method.Through is null && point.Body is not null => ByComposition(point),
            Approach.Composition => Carriers(point, method.Through).Select(carrier => Through(point, carrier)),
            Approach.Field => ByField(point, method.From),
            Approach.Position => isFixed ? ByPosition(point) : ByField(point, null),
            _ when point.Body is null => ByPosition(point),
            _ when isFixed && HasOrientation(point.Observer) && (IsOpenChain || !HasOrientation(point.Body)) => ByPosition(point),
            _ => [.. isFixed ? ByPosition(point) : [], .. ByComposition(point), .. ByField(point, null)],
        };
    }

    private Deduction Best(MovingPoint point, IEnumerable<Deduction> deductions)
    {
        Basis[] offered = [point.Observer.Basis, (point.Body ?? point.Observer).Basis];
        return Shortest(Distinct(deductions).Select(deduction => Shortened(deduction, offered))) ?? throw WhyNoWay(point);
    }

    private Deduction? Shortest(IEnumerable<Deduction> deductions) =>
        Deduction.Shortest(deductions, letter => letter.IsVariable && !mechanism.IsInput(letter));

    private LiaisonException WhyNoWay(MovingPoint point)
    {
        foreach (var body in ((Body?[])[point.Observer, point.Body]).OfType<Body>())
        {
            if (PointsOf(body) is not [var own, ..])
            {
                return body.Place.Refuse("body-has-no-point", body.Name);
            }

            if (!HasOrientation(body))
            {
                return body.Place.Refuse("motion-no-basis", body.Name);
            }

            if (!Nearest(PointsOf(body), point.Point).Any())
            {
                return new("points-not-joined", own, point.Point);
            }
        }

        return new("motion-no-such-route", point.Velocity);
    }

    private Observer SeenFrom(Body body) =>
        observers.TryGetValue(body, out var observer)
            ? observer
            : observers[body] = new(Bases, body.Basis, named?.SeenFrom == body.Basis ? named.Spin : null);

    /// <summary>Of some points, those that vectors join to another, the nearest first.</summary>
    private IEnumerable<string> Nearest(List<string> points, string target) =>
        mechanism.Points.Graph.Tree(target).Keys.Where(points.Contains).Take(MostStartingPoints);

    /// <summary>The derivative of the position, which is right only for a geometric point or one that is fixed in the body.</summary>
    private IEnumerable<Deduction> ByPosition(MovingPoint point)
    {
        var (origins, subject) = (PointsOf(point.Observer), point.Velocity);
        if (origins.Contains(point.Point))
        {
            var why = point.Body is null
                ? new Phrase("motion-still", point.Name, Label(point.Observer))
                : new("motion-fixed-in-both", point.Name, Label(point.Body), Label(point.Observer));
            return [Deduction.Evident(subject, Vector.Zero, why)];
        }

        var observer = SeenFrom(point.Observer);
        return from origin in HasOrientation(point.Observer) ? Nearest(origins, point.Point) : []
               from path in mechanism.Points.Paths(origin, point.Point, leg => observer.Rate(leg.Vector).Weight)
               let position = Along(path)
               select new Deduction(subject, observer.Rate(position), () =>
                   [
                       new(
                        (
                            point.Body is null
                                ? new Phrase("motion-geometric", point.Name)
                                : new("motion-material", point.Name, Label(point.Body))
                        ).Then(new("motion-derive-position", Notations.Point(origin), Label(point.Observer))),
                        Expr.Equal(subject, VectorNotations.Rate(Notations.Between(origin, point.Point), observer.Name)),
                        VectorNotations.Chasles(origin, point.Point, path)
                    ),
                    .. observer.Explain(subject, position),
                ]
               )
               {
                   Terms = () => TermsOfRate(observer, position),
               };
    }

    private static IEnumerable<NamedTerm> TermsOfRate(Observer observer, Vector vector) =>
        observer
            .Turning(vector)
            .Select(entry => new NamedTerm("basis", new("term-basis", entry.Unit), entry.Share))
            .Append(new("length", new("term-length"), vector.Map(amount => amount.Derivative())));

    /// <summary>Varignon's formula, from a point that is fixed in the body.</summary>
    private IEnumerable<Deduction> ByField(MovingPoint point, string? start) =>
        from own in Starts(point, start)
        let known = Shortest(ByPosition(point with { Point = own }))
        where known is not null
        let why = IsFixedIn(point.Point, point.Body!) ? "motion-varignon" : "motion-varignon-passing"
        from carried in Carried(point, own, known.Value, new(why, point.Name, Label(point.Body!)))
        select carried with
        {
            Working = new(() => [known.Folded(new("motion-start-from", Notations.Point(own), Label(point.Body!))), .. carried.Steps]),
        };

    private IEnumerable<string> Starts(MovingPoint point, string? start)
    {
        var body = point.Body ?? throw new LiaisonException("motion-field-needs-body", point.Name);
        if (start is null)
        {
            return Nearest(PointsOf(body), point.Point).Where(own => own != point.Point);
        }

        return IsFixedIn(start, body) ? [start] : throw new LiaisonException("motion-start-not-fixed", Notations.Point(start), Label(body));
    }

    /// <summary>V(B) = V(A) + BA ∧ Ω, for each way to write BA.</summary>
    private IEnumerable<Deduction> Carried(MovingPoint point, string start, Vector known, Phrase reason)
    {
        var (subject, there, spin) = (point.Velocity, (point with { Point = start }).Velocity, Spin(point.Body!, point.Observer));
        if (spin.Value.Parts.Count == 0)
        {
            var why = new Phrase("motion-translates", Label(point.Body!), Label(point.Observer));
            return [new(subject, known, () => [new(why, Expr.Equal(subject, there, known))])];
        }

        return from path in mechanism.Points.Paths(point.Point, start, leg => Bases.Cross(leg.Vector, spin.Value).Weight)
               let arm = Along(path)
               let turning = Bases.Cross(arm, spin.Value)
               let written = VectorNotations.Cross(Notations.Between(point.Point, start), spin.Subject)
               select new Deduction(subject, known + turning, () =>
                   [
                       new(
                        reason,
                        Expr.Equal(
                            subject,
                            there + written,
                            VectorNotations.Sum(known, VectorNotations.Cross(arm, spin.Value)),
                            known + turning
                        )
                    )
                    {
                        Details =
                        [
                            new(new("motion-arm-and-spin"), VectorNotations.Chasles(point.Point, start, path), spin.Line),
                            .. HardProducts(arm, spin.Value),
                        ],
                    },
                ]
               )
               {
                   Terms = () =>
                       [new("transport", new("term-written", written), turning), new("transport", new("term-written", there), known)],
               };
    }

    /// <summary>The cross products of unit vectors that no single basis holds.</summary>
    private IEnumerable<Step> HardProducts(Vector a, Vector b) =>
        from u in a.Parts
        from v in b.Parts
        let pair = Bases.Nearest(u.Direction, v.Direction)
        where pair.Turns.Count > 0
        select pair.ExplainCross();
}
