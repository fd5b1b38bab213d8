using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

internal enum EffortKind
{
    Joint,
    Transmission,
    Applied,
    Weight,
    Inertia,
}

/// <summary>What one unit of an unknown adds to an effort.</summary>
internal sealed record Share(Symbol Unknown, Screw Unit)
{
    public bool IsForce => Unit.Moment.Parts.Count == 0;

    public bool IsCouple => Unit.Resultant.Parts.Count == 0;
}

/// <summary>A mechanical action on a body: a given wrench, plus a share for each unknown. <c>From</c> takes the opposite.</summary>
/// <param name="At">Null for a couple, and where the file gives no geometry.</param>
internal sealed record Effort(EffortKind Kind, Body On, Body? From, string? At, IReadOnlyList<Share> Shares)
{
    /// <summary>The part that holds no unknown.</summary>
    public Screw Given
    {
        get => Inertia is null ? field : -Times * Inertia.InLetters;
        init;
    } = Screw.Zero;

    /// <summary>For the effort of inertia, the torsor whose opposite it is.</summary>
    public DynamicTorsor? Inertia { get; init; }

    public Joint? Joint { get; init; }

    public AppliedAction? Action { get; init; }

    /// <summary>The same two bodies have another joint, so that this one is told by its point.</summary>
    public bool HasTwin { get; init; }

    public string? Title => Action?.Title;

    public bool IsLoad => Kind is not (EffortKind.Joint or EffortKind.Transmission);

    /// <summary>A couple that stands in for a force on teeth that the file does not place.</summary>
    public bool IsStandIn => Kind == EffortKind.Transmission && At is null;

    public Screw Screw => Screw.Sum(Shares.Select(share => Scalar.Of(share.Unknown) * share.Unit).Prepend(Given));

    /// <summary>What exerts it, as it stands before the arrow.</summary>
    public Expr Source =>
        Kind switch
        {
            EffortKind.Weight => new Name("g"),
            EffortKind.Inertia => new Words(new("statics-source-inertia")),
            EffortKind.Applied when Title is not null => Notations.Label(Title),
            EffortKind.Applied when From is null => Notations.Label("ext"),
            _ => Notations.Label(From!.Name),
        };

    public Phrase Description =>
        Kind switch
        {
            EffortKind.Weight => new("statics-weight-of", On.Name),
            EffortKind.Inertia => new("statics-inertia-of", On.Name),
            EffortKind.Applied when Title is not null => new("statics-named-action", Title),
            EffortKind.Applied when From is not null => new("statics-actuator-between", From.Name, On.Name),
            EffortKind.Applied when Action!.Force.Parts.Count > 0 => new("statics-force-on", On.Name, Notations.Point(At!)),
            EffortKind.Applied => new("statics-couple-on", On.Name),
            _ when HasTwin && At is not null => new("statics-joint-at", Joint!.Type.Title, Notations.Point(At)),
            _ => Joint!.Description,
        };

    private int Times { get; init; } = 1;

    /// <summary>With its given part left out (0) or turned round (−1).</summary>
    public Effort Scaled(int times) => Inertia is null ? this with { Given = times * Given } : this with { Times = times * Times };

    /// <summary>1 when it acts on a set of bodies from outside, −1 when its opposite does, 0 when it is internal or foreign.</summary>
    public int SignOn(IReadOnlyCollection<Body> bodies) =>
        (bodies.Contains(On) ? 1 : 0) - (From is not null && bodies.Contains(From) ? 1 : 0);

    /// <summary>It, or its reciprocal action, named as a wrench.</summary>
    public Expr NameOf(int sign) =>
        EffortNotations.Wrench(
            sign > 0 || Title is not null ? Source : Notations.Label(On.Name),
            Notations.Label(sign > 0 ? On.Name : From!.Name),
            isActuator: IsStandIn || (Kind == EffortKind.Applied && From is not null && Title is null)
        );

    /// <summary>Where it acts. A wheel that the file does not place carries only couples, so anywhere will do.</summary>
    public Vector3 PlaceAt(Pose pose) => IsPlacedIn(pose.Mechanism) ? pose.Position(At!) : default;

    public Screw3 GivenValue(Pose pose) => Inertia is null ? ValueOf(Given, pose) : -Times * Inertia.At(pose);

    public Screw3 ValueOf(Screw screw, Pose pose) => Screw3.At(PlaceAt(pose), pose.Value(screw.Resultant), pose.Value(screw.Moment));

    /// <summary>The vector to its point from another, through the rigid vectors where there is a choice.</summary>
    public Vector LeverFrom(string point, Mechanism mechanism)
    {
        var own = IsPlacedIn(mechanism) ? At! : mechanism.Origin ?? point;
        return own == point
            ? Vector.Zero
            : mechanism.Points.Between(point, own, leg =>
                1 + (0.1 * leg.Vector.TermCount) + (leg.Vector.Symbols.Any(letter => letter.IsVariable) ? 0.05 : 0)
            );
    }

    /// <summary>The resultant of a screw at its point; or, given a point, its moment there.</summary>
    public Vector Reduce(Screw screw, string? point, Mechanism mechanism) =>
        point is null ? screw.Resultant
        : screw.Resultant.Parts.Count == 0 ? screw.Moment
        : screw.Moved(LeverFrom(point, mechanism)).Moment;

    public bool IsPlacedIn(Mechanism mechanism) =>
        At is not null && (mechanism.Placings.ContainsKey(At) || mechanism.Joints.All(joint => joint.IsStandard));

    // Two efforts may be alike in every respect and still be two.
    public bool Equals(Effort? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
