using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Every mechanical action in a mechanism, with its unknowns: the joints, the file's actions, the weights, and inertia.</summary>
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

    public bool HasInertia => Efforts.Any(effort => effort.Kind == EffortKind.Inertia);

    /// <summary>The ground axes along which forces count, then those about which moments do.</summary>
    public (int[] Forces, int[] Moments) Axes =>
        Mechanism.Plane is { } normal ? ([.. Enumerable.Range(0, 3).Where(axis => axis != normal)], [normal]) : ([0, 1, 2], [0, 1, 2]);

    /// <summary>True when an input has been given a rate, so that inertia counts and friction slides.</summary>
    public static bool IsMoving(Mechanism mechanism) => mechanism.Rates(1).Concat(mechanism.Rates(2)).Any(rate => rate != 0);

    /// <param name="basisOf">The basis to write a joint's components in; null for that of the joint table.</param>
    public static Loading Of(Mechanism mechanism, Func<Joint, Basis?>? basisOf = null)
    {
        var names = new JointEfforts(mechanism);
        var joints = mechanism.Joints.Where(joint => joint.IsStandard).Select(joint => names.Of(joint, basisOf?.Invoke(joint))).ToList();
        var moving = mechanism.Bodies.Where(body => !body.IsGround).ToList();
        var (weighs, accelerates) = (mechanism.Gravity is not null, IsMoving(mechanism));
        foreach (var body in moving.Where(body => body.Mass is { IsZero: false } && body.Centre is null && (weighs || accelerates)))
        {
            throw body.Place.Refuse("statics-no-centre", body.Name);
        }

        Effort[] efforts =
        [
            .. joints.Select(joint => joint.Effort),
            .. mechanism.Joints.Where(joint => !joint.IsStandard).SelectMany(joint => Transmitted(mechanism, joint, names.Declare("K", names.TagOf(joint)))),
            .. mechanism.Actions.Select(action => Applied(action, mechanism)),
            .. moving.Where(body => weighs && body.Mass is { IsZero: false }).Select(body =>
                new Effort(EffortKind.Weight, body, null, body.Centre, []) { Given = new(new Screw(body.Mass! * mechanism.Gravity!, Vector.Zero)) }),
            .. moving.Where(body => accelerates && (body.Mass is { IsZero: false } || body.Inertia is not null)).Select(body => Inertia(body, mechanism)),
        ];
        return new(mechanism, efforts, [.. joints.SelectMany(joint => joint.Cones)]);
    }

    /// <summary>One of the file's actions, with the letters to solve for set apart.</summary>
    public static Effort Applied(AppliedAction action, Mechanism mechanism)
    {
        var screw = new Screw(action.Force, action.Moment);
        var shares = mechanism.Unknowns.Intersect(action.Force.Symbols.Concat(action.Moment.Symbols))
            .Select(unknown => new Share(unknown, screw.Map(amount => amount.Partial(unknown)))).ToList();
        foreach (var share in shares.Where(share => share.Unit.Resultant.Symbols.Concat(share.Unit.Moment.Symbols).Intersect(mechanism.Unknowns).Any()))
        {
            throw action.Place.Refuse("statics-not-linear", share.Unknown);
        }

        return new(EffortKind.Applied, action.Body, action.From, action.At, shares)
        {
            Title = action.Title,
            Given = new(screw.Map(amount => amount.Substitute(letter => mechanism.Unknowns.Contains(letter) ? 0 : null))),
        };
    }

    /// <summary>From a point of the ground, by the shortest way.</summary>
    public static Vector Position(string point, Mechanism mechanism) => mechanism.Ground.Points.Append(mechanism.Origin!)
        .Where(start => mechanism.Points.AreJoined(start, point) || start == mechanism.Origin)
        .Select(start => mechanism.Points.Between(start, point)).MinBy(vector => vector.TermCount)!;

    /// <summary>The same with other efforts, which need no cone.</summary>
    public Loading With(IEnumerable<Effort> efforts) => new(Mechanism, [.. efforts], []);

    /// <summary>The efforts that cross the boundary of a set of bodies, each with its sign on the set.</summary>
    public List<(Effort Effort, int Sign)> On(IReadOnlyCollection<Body> bodies) =>
        [.. Efforts.Select(effort => (effort, sign: effort.SignOn(bodies))).Where(entry => entry.sign != 0)];

    private static IEnumerable<Effort> Transmitted(Mechanism mechanism, Joint joint, Symbol unknown) =>
        ((AppliedAction[])[]).Select(action =>
            new Effort(EffortKind.Transmission, action.Body, action.From, action.At, [new(unknown, new(action.Force, action.Moment))]) { Joint = joint });

    /// <summary>D'Alembert: −m Γ(G) at the centre, and the couple −J dΩ/dt.</summary>
    private static Effort Inertia(Body body, Mechanism mechanism)
    {
        var (ground, mass, inertia) = (mechanism.Ground.Basis, body.Mass ?? 0, body.Inertia ?? 0);
        var centre = mass.IsZero ? null : body.Centre;
        return new(EffortKind.Inertia, body, null, centre, [])
        {
            Given = new(() => new(
                centre is null ? Vector.Zero : -mass * Position(centre, mechanism).Derivative(ground).Derivative(ground),
                inertia.IsZero ? Vector.Zero : -inertia * body.Basis.Spin(ground).Derivative(ground))),
            GivenAt = pose => Wrench3.At(
                centre is null ? default : pose.Position(centre),
                centre is null ? default : -pose.Value(mass) * pose.Acceleration(centre),
                -pose.Value(inertia) * pose.SpinRate(body.Basis)),
        };
    }
}
