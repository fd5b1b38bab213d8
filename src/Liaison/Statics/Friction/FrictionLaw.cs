using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Coulomb's bound on some unknowns of a joint: |tangents| ≤ ratio × |normals|.</summary>
internal sealed record Cone(Effort Effort, IReadOnlyList<Share> Normals, IReadOnlyList<Share> Tangents, Scalar Ratio)
{
    public Joint Joint => Effort.Joint!;

    /// <summary>Its normal points from the joint's first body into the second, and it can only push.</summary>
    public bool IsOneSided => !IsTooth && Joint.Type.HasNormal;

    /// <summary>It bounds the moment that resists rolling, and its ratio is a length.</summary>
    public bool IsRollingResistance { get; init; }

    /// <summary>It is no friction but the slope of gear teeth, which always push the wheels apart.</summary>
    public bool IsTooth => Effort.Kind == EffortKind.Transmission;

    public bool IsLinear => Normals.Count == 1 && Tangents.Count == 1;

    /// <summary>False where the contact rolls without slip: its tangent force is then one more unknown, whatever the motion.</summary>
    public bool CanSlip => Tangents.Count > 0 && (IsRollingResistance || !Joint.IsRolling);

    public Expr Bound =>
        Tangents.Count == 0 ? new Relation([Normals[0].Unknown.ToExpr(), 0], "≥") : new Relation([SizeOf(Tangents), Greatest], "≤");

    public Expr Limit => Expr.Equal(SizeOf(Tangents), Greatest);

    public Phrase Pulling => new("friction-would-pull", Effort.Description, Joint.First.Name, Joint.Second.Name);

    private Expr Greatest => Ratio.ToExpr() * (IsOneSided ? Normals[0].Unknown.ToExpr() : SizeOf(Normals));

    public bool Pulls(Equilibrium equilibrium) =>
        IsOneSided && !IsRollingResistance && equilibrium.Determines(Normals[0].Unknown) && equilibrium[Normals[0].Unknown] < 0;

    /// <summary>True when the reaction is determined, and lies outside.</summary>
    public bool IsLeftBy(Equilibrium equilibrium)
    {
        double Size(IEnumerable<Share> shares) => Math.Sqrt(shares.Sum(share => Math.Pow(equilibrium[share.Unknown], 2)));
        return Normals.Concat(Tangents).All(share => equilibrium.Determines(share.Unknown))
            && Size(Tangents) > (1 + Tolerance.Same) * equilibrium.Pose.Value(Ratio) * Size(Normals);
    }

    /// <summary>The speed against which each tangent works: the power of one unit of it.</summary>
    public double[] Slip(Pose pose) => [.. Tangents.Select(share => pose.Power(Effort.ValueOf(share.Unit, pose), Effort.On, Effort.From))];

    private static Expr SizeOf(IReadOnlyList<Share> shares) =>
        shares is [var only]
            ? EffortNotations.Abs(only.Unknown)
            : new Call("sqrt", Expr.Add(shares.Select(share => share.Unknown.ToExpr().Pow(2))));
}

/// <summary>
/// Sorts a joint's unit wrenches into those that press and those that rub. Friction adds one for each freedom that rubs:
/// a force along a slide, and for a turn a force at the pin's radius.
/// </summary>
internal sealed class FrictionLaw
{
    private readonly Joint joint;
    private readonly List<Screw> rolling = [];

    public FrictionLaw(Joint joint, List<Screw> perfect, Vector? plane)
    {
        (this.joint, Units) = (joint, perfect);
        var forces = perfect.FindAll(unit => unit.Moment.Parts.Count == 0);
        var isContact = joint.Type.HasNormal;
        Normals =
            isContact ? forces.FindAll(unit => unit.Resultant.Cross(joint.Normal!).IsZero)
            : joint.Type == JointType.Revolute ? forces.FindAll(unit => unit.Resultant.Dot(joint.Axis!).IsZero)
            : forces;
        if (joint.Friction is not { } friction)
        {
            return;
        }

        var motions = joint.Motions(plane);
        var turns = motions.Where(twist => twist.Moment.Parts.Count == 0).Select(twist => JointEfforts.Unit(twist.Resultant)).ToList();
        if (isContact && friction.RollingResistance is not null)
        {
            rolling.AddRange(turns.Where(axis => axis.Dot(joint.Normal!).IsZero).Select(axis => new Screw(Vector.Zero, axis)));
        }

        if (friction.Coefficient.IsZero)
        {
            Units = [.. perfect, .. rolling];
        }
        else if (joint.Type == JointType.Helical)
        {
            // The thread, unrolled, is a slope of tan α = p/(2πr). Both forces are counted times cos α, which spares a root.
            var (axis, radius, advance) = (JointEfforts.Unit(joint.Axis!), Radius, joint.Pitch! / (2 * Scalar.Pi));
            Normals = [new(axis, -advance * axis)];
            Tangents = [new(advance / radius * axis, radius * axis)];
            Units = [Normals[0], .. perfect.Skip(1), Tangents[0]];
        }
        else
        {
            var slides = motions
                .Where(twist => twist.Resultant.Parts.Count == 0)
                .Select(twist => new Screw(JointEfforts.Unit(twist.Moment), Vector.Zero));
            var rubsInTurning = !isContact && (friction.Radius is not null || !slides.Any());
            Tangents =
            [
                .. isContact ? forces.Except(Normals) : [],
                .. slides,
                .. rubsInTurning ? turns.Select(axis => new Screw(Vector.Zero, Radius * axis)) : [],
            ];
            Units = [.. perfect.Union(Tangents), .. rolling];
        }
    }

    public List<Screw> Units { get; }

    public List<Screw> Normals { get; }

    public List<Screw> Tangents { get; } = [];

    private Scalar Radius => joint.Friction!.Radius ?? throw joint.Place.Refuse("friction-needs-radius", joint.Description);

    public List<Cone> Cones(Effort effort)
    {
        List<Share> Shares(List<Screw> units) => [.. effort.Shares.Where(share => units.Contains(share.Unit))];
        List<Cone> cones =
        [
            new(effort, Shares(Normals), Shares(Tangents), joint.Friction?.Coefficient ?? 0),
            .. rolling.Count > 0
                ? [new(effort, Shares(Normals), Shares(rolling), joint.Friction!.RollingResistance!) { IsRollingResistance = true }]
                : (Cone[])[],
        ];
        return cones.FindAll(cone => cone.Normals.Count > 0 && (cone.IsOneSided || cone.Tangents.Count > 0));
    }
}
