using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>
/// Every mechanical action in a mechanism, with its unknowns and its cones of friction. Isolation, virtual power, the dyads' reactions and
/// the cycle all solve this one description.
/// </summary>
internal sealed class Loading
{
    private Loading(Mechanism mechanism, IReadOnlyList<Effort> efforts, IReadOnlyList<Cone> cones)
    {
        (Mechanism, Efforts, Cones) = (mechanism, efforts, cones);
        Unknowns = [.. efforts.SelectMany(effort => effort.Shares).Select(share => share.Unknown).Distinct()];
        Columns = Unknowns.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
    }

    public Mechanism Mechanism { get; }

    public IReadOnlyList<Effort> Efforts { get; }

    public IReadOnlyList<Cone> Cones { get; }

    public IReadOnlyList<Symbol> Unknowns { get; }

    /// <summary>Each unknown's place in <see cref="Unknowns"/>.</summary>
    public Dictionary<Symbol, int> Columns { get; }

    public bool HasFriction => Cones.Any(cone => cone.Tangents.Count > 0);

    public bool HasInertia => Efforts.Any(effort => effort.Kind == EffortKind.Inertia);

    /// <summary>The ground axes along which forces count, then those about which moments do.</summary>
    public (int[] Forces, int[] Moments) Axes =>
        Mechanism.Plane is { } normal ? ([.. Enumerable.Range(0, 3).Where(axis => axis != normal)], [normal]) : ([0, 1, 2], [0, 1, 2]);

    /// <summary>True when an input has been given a rate, so that inertia counts and friction slides.</summary>
    public static bool IsMoving(Mechanism mechanism) => mechanism.Rates(1).Concat(mechanism.Rates(2)).Any(rate => rate != 0);

    /// <param name="basisOf">The basis to write a joint's components in; null for that of the joint table.</param>
    /// <param name="withInertia">By default, inertia counts if the mechanism moves.</param>
    public static Loading Of(Mechanism mechanism, Func<Joint, Basis?>? basisOf = null, bool? withInertia = null)
    {
        var names = new JointEfforts(mechanism);
        var joints = mechanism.Joints.Where(joint => joint.IsStandard).Select(joint => names.Of(joint, basisOf?.Invoke(joint))).ToList();
        var meshes = mechanism.Joints.Where(joint => !joint.IsStandard).Select(joint => Transmitted(mechanism, joint, names)).ToList();
        Effort[] efforts =
        [
            .. joints.Select(joint => joint.Effort),
            .. meshes.SelectMany(mesh => mesh.Efforts),
            .. Loads.Actions(mechanism).Select(action => Linear(action, mechanism)),
            .. Loads.Weights(mechanism),
            .. withInertia ?? IsMoving(mechanism) ? Loads.Inertias(mechanism) : [],
        ];
        return new(mechanism, efforts, [.. joints.SelectMany(joint => joint.Cones), .. meshes.SelectMany(mesh => mesh.Cones)]);
    }

    /// <summary>From a point of the ground, by the way whose derivative is shortest.</summary>
    public static Vector Position(string point, Mechanism mechanism)
    {
        int Weight(Vector vector) => vector.Derivative(mechanism.Ground.Basis).TermCount;
        return mechanism
            .Ground.Points.Append(mechanism.Origin!)
            .Distinct()
            .Where(start => mechanism.Points.AreJoined(start, point) || start == mechanism.Origin)
            .Select(start => mechanism.Points.Between(start, point, leg => 0.1 + Weight(leg.Vector)))
            .MinBy(Weight)!;
    }

    /// <summary>The same with other efforts, which need no cone.</summary>
    public Loading With(IEnumerable<Effort> efforts) => new(Mechanism, [.. efforts], []);

    /// <summary>The efforts that cross the boundary of a set of bodies, each with its sign on the set.</summary>
    public List<(Effort Effort, int Sign)> On(IReadOnlyCollection<Body> bodies) =>
        [.. Efforts.Select(effort => (effort, sign: effort.SignOn(bodies))).Where(entry => entry.sign != 0)];

    private static Effort Linear(Effort action, Mechanism mechanism) =>
        action.Shares.FirstOrDefault(share =>
            share.Unit.Resultant.Symbols.Concat(share.Unit.Moment.Symbols).Intersect(mechanism.Unknowns).Any()
        )
            is { } bent
            ? throw action.Action!.Place.Refuse("statics-not-linear", bent.Unknown)
            : action;

    /// <summary>The real force on the teeth where the file places them; otherwise the couples that have the same power.</summary>
    private static (Effort[] Efforts, Cone[] Cones) Transmitted(Mechanism mechanism, Joint joint, JointEfforts names)
    {
        var (mesh, tag) = (mechanism.Gearing.MeshOf(joint).Signed(), names.TagOf(joint));
        var isWhole = mesh is { Pitch: not null, Given.PressureAngle: not null };
        foreach (
            var bearing in mechanism.Joints.Where(other =>
                !isWhole && other.Friction is not null && other.Joins(mesh.Carrier) && mesh.Wheels.Any(wheel => other.Joins(wheel.Body))
            )
        )
        {
            throw bearing.Place.Refuse("statics-bearing-friction", bearing.Description, joint.Description);
        }

        if (mesh.Pitch is not { } pitch)
        {
            var unknown = names.Declare("K", tag);
            return (
                [
                    .. mesh
                        .Wheels.Where(wheel => wheel.Body != mesh.Carrier)
                        .Select(wheel => new Effort(EffortKind.Transmission, wheel.Body, mesh.Carrier, null, [new(unknown, wheel.Share)])
                        {
                            Joint = joint,
                        }),
                ],
                []
            );
        }

        Share[] shares =
        [
            new(names.Declare("T", tag), pitch.Force(pitch.Tangent)),
            new(names.Declare("R", tag), pitch.Force(pitch.Outward)),
        ];
        var effort = new Effort(EffortKind.Transmission, mesh.Second.Body, mesh.First.Body, pitch.From, shares) { Joint = joint };
        return ([effort], isWhole ? [new(effort, shares[..1], shares[1..], Scalar.Tan(mesh.Given.PressureAngle!))] : []);
    }
}
