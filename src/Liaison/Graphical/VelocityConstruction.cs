using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Mechanisms;

namespace Liaison.Graphical;

/// <summary>
/// Finds a velocity with ruler and set square. From the input, it looks for the shortest chain of constructions that reaches the point.
/// Each arrow is where the lines of its construction cross; only the input's is computed.
/// </summary>
internal sealed partial class VelocityConstruction(Mechanism mechanism, bool prefersTriangle)
{
    private readonly PlaneMotion motion = new(mechanism);
    private readonly OrderedDictionary<(string Point, Body Body), Arrow> arrows = [];

    private InstantCentres Centres => field ??= new(motion);

    private Body Ground => mechanism.Ground;

    private double Size => Math.Max(motion.Geometry.Size, 0.7 * mechanism.Motion.Size);

    private Unit Speed => mechanism.LengthUnit.PerSecond(1);

    public static bool IsTriangle(string? method) =>
        Typography.Folded(method ?? "equiprojectivity") switch
        {
            "equiprojectivity" or "equiprojectivite" => false,
            "triangle" => true,
            _ => throw new LiaisonException("construct-unknown-method", method!),
        };

    /// <summary>The construction, and the velocity that it ends on.</summary>
    public (ConstructionSheet Board, Vector3 Velocity) Draw(string point, Body body, Body seenFrom)
    {
        Search(point);
        Arrow Absolute(Body of) =>
            of.IsGround
                ? new(point, of, default, 0, [], _ => { })
                : arrows.GetValueOrDefault((point, of))
                    ?? throw new LiaisonException("construct-no-way", Notations.Velocity(point, body.Name, seenFrom.Name));
        var last = seenFrom.IsGround ? Absolute(body) : Difference(Absolute(body), Absolute(seenFrom));
        static IEnumerable<Arrow> Sources(Arrow arrow) => arrow.From.SelectMany(Sources).Append(arrow);
        var order = Sources(last).DistinctBy(arrow => (arrow.Point, arrow.Body, ReferenceEquals(arrow, last))).ToList();

        var (subject, fastest) = (Notations.Velocity(point, body.Name, seenFrom.Name), order.Max(arrow => arrow.Velocity.Length));
        var board = new ConstructionSheet(mechanism, new("construct-title", subject)) { Seconds = fastest > 0 ? 0.85 * Size / fastest : 0 };
        order.ForEach(arrow => arrow.Draw(board));
        var computed = motion.Velocity(point, body, seenFrom).Length;
        board.Add(Step.Result(new("construct-measure", Shown(computed, fastest)), Measured(subject, last.Velocity.Length, fastest)));
        return (board, last.Velocity);
    }

    private Expr Shown(double speed, double fastest = 0) =>
        new Quantity(
            speed <= Tolerance.Solved * fastest ? 0 : speed,
            speed > 0.9999 && Speed.Factor < 1 ? Unit.Metre.PerSecond(1) : Speed
        ).ToExpr();

    private Relation Measured(Expr velocity, double speed, double fastest = 0) =>
        new([Notations.Norm(velocity), Shown(speed, fastest)], "≈");

    private void Search(string target)
    {
        // A slide has no point of its own: it is crossed at any point of either body.
        var points = mechanism.Bodies.ToDictionary(
            body => body,
            body =>
                mechanism
                    .Joints.Where(joint => joint.Joins(body))
                    .SelectMany(joint =>
                        (joint.At is { } at ? [at] : Array.Empty<string>()).Concat(IsPinned(joint) ? [] : joint.Other(body).Points)
                    )
                    .Concat(body.Points)
                    .Append(target)
                    .Distinct()
                    .ToList()
        );
        for (var improved = true; improved;)
        {
            improved = false;
            foreach (
                var arrow in mechanism
                    .Bodies.Skip(1)
                    .SelectMany(body => points[body].SelectMany(point => Constructions(point, body).ToList()))
            )
            {
                if (arrows.GetValueOrDefault((arrow.Point, arrow.Body)) is not { } best || arrow.Cost < best.Cost - Tolerance.Solved)
                {
                    (arrows[(arrow.Point, arrow.Body)], improved) = (arrow, true);
                }
            }
        }
    }

    private bool IsPinned(Joint joint) =>
        Centres.Of(joint.First, joint.Second) is { Joint: not null } centre && Centres.Position(centre) is not null;

    private IEnumerable<Arrow> Constructions(string point, Body body)
    {
        var at = motion.Position(point);
        var inBody = arrows
            .Values.Where(known =>
                known.Body == body && known.Point != point && (motion.Position(known.Point) - at).Length > Tolerance.Same * Size
            )
            .ToList();
        var support = SupportOf(point, body);
        List<Arrow?> candidates = [AtRest(point, body)];
        foreach (var joint in mechanism.Joints.Where(joint => joint.Joins(body)))
        {
            var (other, isDriven) = (joint.Other(body), motion.Driven.Contains(joint));
            var known = arrows.GetValueOrDefault((point, other));
            candidates.Add(isDriven && other.IsGround ? Given(point, body) : null);
            candidates.Add(known is not null && IsCentre(point, body, other) ? Across(known, body) : null);
            candidates.Add(known is not null && isDriven ? Sum(known, body) : null);
            candidates.Add(
                known is not null && support is not null && SlideOf(joint, point) is { } slide
                    ? Composed(known, body, support, slide)
                    : null
            );
            candidates.Add(
                isDriven && !other.IsGround && support is not null && SupportOf(point, other) is { } carrier
                    ? Pushed(point, body, other, support, carrier)
                    : null
            );
        }

        var centre = Centres.Of(body, Ground);
        foreach (var known in inBody)
        {
            candidates.Add(centre is not null && Centres.Position(centre) is null ? Translated(known, point, centre) : null);
            candidates.Add(support is null ? null : Projected(known, point, support));
            candidates.Add(centre is not null && Centres.OnSheet(centre) is { } pole ? Proportional(known, point, centre, pole) : null);
        }

        // A pin belongs to two bodies, and each can give one projection of its velocity.
        var partners = arrows
            .Values.Where(known => known.Point != point && (known.Body == body || IsCentre(point, body, known.Body)))
            .ToList();
        candidates.AddRange(inBody.SelectMany(one => partners.Select(other => ProjectedTwice(one, other, point))));
        return candidates.OfType<Arrow>();
    }

    /// <summary>True where a joint shows that two bodies have the same velocity.</summary>
    private bool IsCentre(string point, Body one, Body other) =>
        Centres.Of(one, other) is { Joint: not null } centre && Centres.Toward(centre, motion.Position(point)) == default;

    /// <summary>The direction of a point's velocity, from the easiest centre: its body's, or that of a body pinned to it there.</summary>
    private Support? SupportOf(string point, Body body) =>
        mechanism
            .Bodies.Skip(1)
            .Where(other => other == body || IsCentre(point, body, other))
            .Select(other => Centres.Of(other, Ground))
            .OfType<InstantCentre>()
            .Select(centre => new Support(
                point,
                body,
                centre,
                motion.Normal.Cross(Centres.Toward(centre, motion.Position(point))),
                centre.Cost + (IsOffSheet(centre) ? 10 : 0)
            ))
            .Where(support => support.Direction != default)
            .MinBy(support => support.Cost);

    private bool IsOffSheet(InstantCentre centre) => Centres.Position(centre) is not null && Centres.OnSheet(centre) is null;

    /// <summary>The one direction in which a joint lets this point slip; null when there are two, or none.</summary>
    private Vector3? SlideOf(Joint joint, string point) =>
        motion.System.FreedomsOf(joint).Map(3, twist => Screw3.Of(twist).MomentAt(motion.Geometry.Place(point)).ToArray()).Basis
            is [var only]
        && !IsPinned(joint)
            ? Vector3.Of(only)
            : null;

    /// <summary>The velocity of a point of a body, seen from the ground, with the way to draw it once its sources are drawn.</summary>
    private sealed record Arrow(string Point, Body Body, Vector3 Velocity, double Effort, Arrow[] From, Action<ConstructionSheet> Draw)
    {
        public double Cost { get; } = Effort + From.Sum(source => source.Cost);
    }

    /// <summary>The line that carries a velocity: square to the way to a centre.</summary>
    private sealed record Support(string Point, Body Body, InstantCentre Centre, Vector3 Direction, int Cost);
}
