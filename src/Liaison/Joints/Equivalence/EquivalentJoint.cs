using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// A joint that was found, with its point and its axes: under the file's names where it has some, else in letters, else in numbers.
/// </summary>
internal sealed partial class EquivalentJoint : IAnswerDetails
{
    private readonly JointGeometry geometry;
    private readonly Landmarks landmarks;
    private readonly TorsorSpan? span;
    private readonly (object Shown, Vector? Exact)? axis,
        normal;
    private readonly Scalar? pitch;

    /// <param name="span">The same twists in letters, where they are known.</param>
    public EquivalentJoint(JointGeometry geometry, IReadOnlyList<Joint> joints, Subspace twists, TorsorSpan? span)
    {
        (this.geometry, this.span, landmarks) = (geometry, span, new(geometry, joints));
        Shape = ShapeOf(geometry, twists);
        axis = Shape.Axis == default ? null : Named(Shape.Axis);
        normal = Shape.Normal == default ? null : Named(Shape.Normal);
        pitch = Type == JointType.Helical && span is not null ? 2 * Scalar.Pi * span.Advance : null;

        // A train with no geometry has no point worth naming.
        if (
            Type?.HasPoint == true
            && (geometry.Mechanism.Points.Legs.Count > 0 || geometry.Mechanism.Joints.All(joint => joint.IsStandard))
        )
        {
            var named = landmarks
                .Points.OrderBy(point => point != span?.Point)
                .FirstOrDefault(point => Shape.HoldsAt(geometry.Place(point)));
            Point = named
                ?? "IJKQ".Select(letter => letter.ToString()).FirstOrDefault(name => !geometry.Points.Names.Contains(name), "Ieq");
            IsNamed = named is not null;
            Location =
                named is null ? Locate(Point)
                : span is null || named == span.Point ? null
                : Expr.Equal(Notations.Between(span.Point, named), geometry.Points.Between(span.Point, named));
        }
    }

    public JointShape Shape { get; }

    public JointType? Type => Shape.Type;

    public string? Point { get; }

    /// <summary>False when the file has no name for its point, so that one was made up.</summary>
    public bool IsNamed { get; } = true;

    /// <summary>Where its point is, when that has no name or is not the point of the working.</summary>
    public object? Location { get; }

    public Phrase Designation =>
        Type is null
            ? new("joints-non-standard")
            : JointWords.Designation(Type, Point is null ? null : Notations.Point(Point), axis?.Shown, normal?.Shown, PitchShown);

    /// <summary>Its type, point and directions, as a student would type them.</summary>
    public Expr Literal
    {
        get
        {
            Expr[] parts =
            [
                .. new object?[] { Point is null ? null : Notations.Point(Point), axis?.Shown, normal?.Shown, PitchShown }.OfType<Expr>(),
            ];
            var list = parts.Length == 0 ? "" : $" ({string.Join(", ", parts.Select((_, i) => $"#{i}"))})";
            return new Notation(Shape.Name + list, $@"\text{{{Shape.Name}}}" + list.Replace(" ", @"\ ", StringComparison.Ordinal), parts);
        }
    }

    /// <summary>Each of its freedoms, in words.</summary>
    public IEnumerable<Phrase> Freedoms =>
        landmarks
            .Name(Shape.Twists)
            .Select(twist => new Phrase(
                !twist.HasResultant ? "equivalent-slide"
                    : twist.Point is null ? "equivalent-tied-turn"
                    : "equivalent-turn",
                twist.Line
            ));

    private object? PitchShown =>
        Type != JointType.Helical
            ? null
            : pitch?.ToExpr() ?? (geometry.HasNumbers ? new Quantity(PitchValue, geometry.Mechanism.LengthUnit).ToExpr() : (object)"?");

    private double PitchValue => Math.Tau * Shape.Advance * geometry.Size;

    public static JointShape ShapeOf(JointGeometry geometry, Subspace twists) =>
        new(twists, geometry.PlaneNormal is { } plane ? geometry.Value(plane) : null);

    /// <summary>The twist of the table for its type, at its point; null when a direction is known only in numbers.</summary>
    public Expr? Canonical(Body first, Body second)
    {
        if (Type is null || axis is { Exact: null } || normal is { Exact: null } || (Type == JointType.Helical && pitch is null))
        {
            return null;
        }

        var joint = Joint.Along(Type, first, second, axis?.Exact, normal?.Exact) with { Pitch = pitch };
        return JointUnknown.Written([
            .. JointUnknown
                .Slots(joint.Motions(geometry.PlaneNormal), span?.Basis ?? geometry.Mechanism.Ground.Basis)
                .Select(free => new JointUnknown(joint, TorsorSpan.Letter(free.Slot, false), free.Screw, Point ?? span?.Point)),
        ]);
    }

    /// <summary>The same direction, with no denominator and no common factor.</summary>
    private static Vector Tidy(Vector direction)
    {
        var whole = direction;
        while (whole.Parts.SelectMany(part => part.Amount.Denominator).FirstOrDefault() is { Base: { } below })
        {
            whole *= Scalar.Of(below);
        }

        var common = Factorisation.CommonMonomial(
            Polynomial.Sum(whole.Parts.SelectMany(part => part.Amount.Numerator.Terms).DistinctBy(term => term.Monomial))
        );
        return whole / Scalar.Of(common);
    }

    private (object Shown, Vector? Exact) Named(Vector3 direction)
    {
        if (landmarks.Along(direction) is { } heading)
        {
            return (heading.Name, heading.Vector);
        }

        // Every direction of a standard joint is one of its own, or square to two of them.
        List<Vector> own = span is null ? [] : [.. span.Turns.Select(turn => turn.Resultant), .. span.Slides];
        var crossed = own.SelectMany((one, i) => own.Skip(i + 1).Select(one.Cross)).ToList();
        var found = own.Concat(crossed)
            .Concat(crossed.SelectMany(one => crossed.Select(one.Cross)))
            .Concat(geometry.PlaneNormal is { } plane ? own.Select(plane.Cross) : [])
            .FirstOrDefault(vector =>
                vector.Parts.Any(part => !geometry.Vanishes(part.Amount)) && geometry.Value(vector).IsParallelTo(direction)
            );
        return found is null ? (landmarks.InNumbers(direction), null) : (Tidy(found).ToExpr(), Tidy(found));
    }

    private object Locate(string point)
    {
        var from = span?.Point ?? landmarks.Points[0];
        return span is not null
                ? Expr.Equal(
                    Notations.Between(from, point),
                    span.ToCentre(Type == JointType.Helical).Simplest(geometry.Mechanism.Bases.Take(12))
                )
            : !geometry.HasNumbers ? new Phrase("equivalent-no-values")
            : new Relation(
                [
                    Notations.Between(from, point),
                    landmarks.Components(geometry.Size * (Shape.Centre!.Value - geometry.Place(from)), geometry.Mechanism.LengthUnit),
                ],
                "≈"
            );
    }
}
