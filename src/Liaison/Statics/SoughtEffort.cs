using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>What a question of statics asks: an unknown; or the force, or the moment at a point, of one body on another.</summary>
internal sealed partial record SoughtEffort(Expr Subject, Unit Unit) : IAnswerDetails
{
    public Symbol? Unknown { get; private init; }

    public Body? From { get; private init; }

    public Body? On { get; private init; }

    /// <summary>Null for a force.</summary>
    public string? Point { get; private init; }

    /// <summary>The point of the one joint that is meant, among several between the two bodies.</summary>
    public string? Through { get; private init; }

    /// <summary>The ground axes along which it is wanted, when not all are determined.</summary>
    public IReadOnlyList<int>? Axes { get; init; }

    public static SoughtEffort Of(Symbol unknown, Mechanism mechanism) => Of(unknown, mechanism.UnitOf(unknown));

    public static SoughtEffort Of(Symbol unknown, Unit unit) => new(unknown.ToExpr(), unit) { Unknown = unknown };

    /// <summary>An unknown, <c>F(1->2)</c> or <c>M(B,1->2)</c>; null for any other question.</summary>
    public static SoughtEffort? Read(Mechanism mechanism, string question) =>
        mechanism.Unknowns.FirstOrDefault(letter => Spelling.Key(letter.Name) == Spelling.Key(question)) is { } unknown
            ? Of(unknown, mechanism)
            : ReadAction(mechanism, question) switch
            {
                ('M', null, _, _) => throw new LiaisonException("statics-moment-needs-point", question),
                ('F' or 'R', { } point, var from, var on) => mechanism.Joints.Any(joint =>
                    joint.Joins(from) && joint.Joins(on) && joint.At == point
                )
                    ? Between(mechanism, from, on, null) with
                    {
                        Subject = EffortNotations.Force(point, from.Name, on.Name),
                        Through = point,
                    }
                    : throw new LiaisonException("statics-no-joint-at", from.Name, on.Name, Notations.Point(point)),
                (not 'T' and var kind, var point, var from, var on) => Between(mechanism, from, on, kind == 'M' ? point : null),
                _ => null,
            };

    /// <summary>The letter, the point and the two bodies of <c>M(B,1->2)</c>.</summary>
    public static (char Kind, string? Point, Body From, Body On)? ReadAction(Mechanism mechanism, string question) =>
        Action().Match(question) is { Success: true } match
            ? (
                char.ToUpperInvariant(match.Groups["kind"].Value[0]),
                match.Groups["point"] is { Success: true } at ? mechanism.Points.Find(at.Value) : null,
                mechanism.FindBody(match.Groups["from"].Value),
                mechanism.FindBody(match.Groups["on"].Value)
            )
            : null;

    /// <param name="point">Null for the force.</param>
    public static SoughtEffort Between(Mechanism mechanism, Body from, Body on, string? point) =>
        !mechanism
            .Joints.Select(joint => (joint.First, (Body?)joint.Second))
            .Concat(mechanism.Actions.Select(action => (action.Body, action.From)))
            .Any(pair => pair == (from, on) || pair == (on, from))
            ? throw new LiaisonException("statics-not-joined", from.Name, on.Name)
        : point is null ? new(EffortNotations.Force(from.Name, on.Name), Units.Newton) { From = from, On = on }
        : new(EffortNotations.Moment(point, Notations.Label(from.Name), Notations.Label(on.Name)), Units.NewtonMetre)
        {
            From = from,
            On = on,
            Point = point,
        };

    /// <summary>
    /// The efforts that make it up: the joints between the two bodies; if they have none, the other actions between them.
    /// </summary>
    public List<(Effort Effort, int Sign)> Efforts(Loading loading)
    {
        var between = loading
            .On([On!])
            .FindAll(entry =>
                entry.Effort.SignOn([From!]) != 0 && !entry.Effort.IsStandIn && (Through is null || entry.Effort.At == Through)
            );
        return between.Exists(entry => !entry.Effort.IsLoad) ? between.FindAll(entry => !entry.Effort.IsLoad) : between;
    }

    /// <summary>True when it is the same in all the solutions.</summary>
    public bool IsFixedIn(Equilibrium equilibrium)
    {
        if (Unknown is not null)
        {
            return equilibrium.Determines(Unknown);
        }

        var (loading, pose) = (equilibrium.Loading, equilibrium.Pose);
        var weights = Enumerable.Range(0, 3).Select(_ => new double[loading.Unknowns.Count]).ToArray();
        foreach (var (effort, sign) in equilibrium.Solutions.Free.Count == 0 ? [] : Efforts(loading))
        {
            foreach (var share in effort.Shares)
            {
                var vector = sign * effort.ValueOf(share.Unit, pose).Reduce(Place(pose));
                for (var axis = 0; axis < 3; axis++)
                {
                    weights[axis][loading.Columns[share.Unknown]] += vector[axis];
                }
            }
        }

        return (Axes ?? [0, 1, 2]).All(axis => equilibrium.Solutions.Fix(weights[axis], Point is null ? 1 : pose.Mechanism.Motion.Size));
    }

    /// <summary>A number or a vector, whether or not it is determined.</summary>
    public AnswerValue ValueIn(Equilibrium equilibrium)
    {
        if (Unknown is not null)
        {
            return equilibrium[Unknown];
        }

        var total = Efforts(equilibrium.Loading)
            .Aggregate(default(Screw3), (sum, entry) => sum + (entry.Sign * equilibrium.ValueOf(entry.Effort)));
        var vector = total.Reduce(Place(equilibrium.Pose));
        var noise =
            1e-12
            * (
                Point is null
                    ? total.Resultant.Length
                    : total.Moment.Length + (total.Resultant.Length * equilibrium.Pose.Mechanism.Motion.Size)
            );
        double Part(int axis) => Axes?.Contains(axis) != false && vector[axis] is var part && Math.Abs(part) > noise ? part : 0;
        return new Vector3(Part(0), Part(1), Part(2));
    }

    /// <summary>True when a formula has the value that the full system gives.</summary>
    public bool IsGivenBy(Expr formula, Equilibrium equilibrium)
    {
        var (pose, scope) = (equilibrium.Pose, equilibrium.Loading.Mechanism.Scope);
        double Along(Vector3 axis) =>
            formula == Notations.ZeroVector
                ? 0
                : formula.Evaluate(name => name.IsVector ? pose.Axis(scope.DirectionOf(name)).Dot(axis) : pose[scope.LetterOf(name)]);
        var (value, gap) = ValueIn(equilibrium) switch
        {
            VectorValue(var vector) => (
                vector.Length,
                (vector - new Vector3(Along(Vector3.UnitX), Along(Vector3.UnitY), Along(Vector3.UnitZ))).Length
            ),
            var number => (Math.Abs(number.AsNumber), Math.Abs(number.AsNumber - Along(default))),
        };
        return gap <= (1e-6 * value) + (1e-8 * equilibrium.Greatest * (1 + pose.Mechanism.Motion.Size));
    }

    /// <summary>What a screw of an effort adds to it.</summary>
    public Vector PartOf(Effort effort, Screw screw, Mechanism mechanism)
    {
        var vector = effort.Reduce(screw, Point, mechanism);
        var ground = mechanism.Ground.Basis;
        return Axes is not null ? Vector.Sum(Axes.Select(axis => vector.Dot(ground[axis]) * ground[axis]))
            : mechanism.PlaneNormal is not { } normal || !effort.IsLoad ? vector
            : Point is null ? vector - (vector.Dot(normal) * normal)
            : vector.Dot(normal) * normal;
    }

    [GeneratedRegex(
        @"^(?<kind>[FRMTfrmt])\s*\(\s*(?:(?<point>[^,;()]+?)\s*[,;]\s*)?(?<from>[^,;()]+?)\s*(?:->|→)\s*(?<on>[^,;()]+?)\s*\)$"
    )]
    private static partial Regex Action();

    private Vector3? Place(Pose pose) => Point is null ? null : pose.Position(Point);
}
