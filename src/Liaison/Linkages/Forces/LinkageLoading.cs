using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Linkages;

/// <summary>What keeps a machine moving: one of the file's unknowns, or a motor. It takes one freedom from a pair of bodies.</summary>
/// <param name="Units">The efforts that hold it, each with what one unit of it adds.</param>
internal sealed record Drive(Symbol Letter, Unit Unit, Pair Pair, List<(Effort Effort, Share Share)> Units);

/// <summary>A planar linkage's <see cref="Statics.Loading"/>, with the order in which its groups can be solved one by one.</summary>
internal sealed class LinkageLoading
{
    private readonly Mechanism mechanism;
    private readonly Plane plane;
    private readonly Dictionary<Joint, Effort> reactions;

    public LinkageLoading(Mechanism given)
    {
        given.RequireSound(Role.Load, Role.Inertia, Role.Friction);
        if (given.Joints.FirstOrDefault(joint => !joint.IsStandard) is { } transmission)
        {
            throw transmission.Place.Refuse("machine.not-a-linkage", transmission.Description);
        }

        plane = Plane.Of(given);
        mechanism = given.InPlane(plane.Axis);
        Loading = Loading.Of(mechanism, withInertia: true);
        reactions = Loading.Efforts.Where(effort => !effort.IsLoad).ToDictionary(effort => effort.Joint!);
        var pairs = Pair.All(mechanism, plane);
        Drives =
            mechanism.Unknowns.Count > 0
                ? [.. mechanism.Unknowns.Select(DriveOf)]
                : [.. mechanism.Inputs.Select(input => Motor(input, pairs))];
        Groups = InSolvingOrder([.. pairs, .. Drives.Select(drive => drive.Pair)]);
    }

    public Loading Loading { get; }

    /// <summary>The file's unknowns, or else a motor in each driven joint.</summary>
    public List<Drive> Drives { get; }

    /// <summary>From the last to the driver.</summary>
    public List<Group> Groups { get; }

    /// <summary>Of the joint's first body on its second.</summary>
    public Effort ReactionOf(Joint joint) => reactions[joint];

    /// <summary>The cones of a joint on which its friction lies while the machine runs.</summary>
    public IEnumerable<Cone> SlippingIn(Joint joint) => Loading.Cones.Where(cone => cone.Joint == joint && cone.CanSlip);

    /// <summary>The unknowns of a joint that no law of friction gives.</summary>
    public IEnumerable<Share> PerfectSharesOf(Joint joint) =>
        ReactionOf(joint)
            .Shares.ExceptBy(SlippingIn(joint).SelectMany(cone => cone.Tangents).Select(share => share.Unknown), share => share.Unknown);

    /// <summary>The bodies of the first group to be solved that has one of some joints.</summary>
    public List<string> FirstWith(List<Joint> joints) =>
        StructureSteps.Names(Groups.First(group => group.Pairs.Any(pair => joints.Contains(pair.Joint!))).Bodies);

    private List<Group> InSolvingOrder(List<Pair> pairs)
    {
        var parts = Decomposition.Of(
            [.. mechanism.Bodies.Select(body => body.IsGround ? 0 : 3)],
            pairs.Select(pair => (pair.First.Index, pair.Second.Index, pair.Constraints))
        ) ?? throw new LiaisonException("machine.reactions-open", 3 * (mechanism.Bodies.Count - 1), pairs.Sum(pair => pair.Constraints));
        return [.. Enumerable.Reverse(Group.From(parts.ConvertAll(part => part.ConvertAll(index => mechanism.Bodies[index])), pairs))];
    }

    private Drive DriveOf(Symbol unknown)
    {
        List<(Effort Effort, Share Share)> units =
        [
            .. from effort in Loading.Efforts from share in effort.Shares where share.Unknown.Equals(unknown) select (effort, share),
        ];
        var bodies = units
            .SelectMany(unit => (Body[])[unit.Effort.On, unit.Effort.From ?? unit.Effort.On])
            .Where(body => !body.IsGround)
            .Distinct()
            .ToList();
        return bodies.Count is 1 or 2
            ? new(
                unknown,
                mechanism.UnitOf(unknown),
                new(bodies.Count == 2 ? bodies[1] : mechanism.Ground, bodies[0], PairKind.TwoPins, null),
                units
            )
            : throw units[0].Effort.Action!.Place.Refuse("machine.unknown-spread", unknown);
    }

    private Drive Motor(Parameter input, List<Pair> pairs)
    {
        if (new Drivers(mechanism, plane, pairs).Of(input.Symbol) is not { Joint: { } joint } pair)
        {
            throw new LiaisonException("machine.no-motor", input);
        }

        var turns = pair.Kind == PairKind.Pin;
        var letter = Symbol.Constant(
            (turns ? "C_m" : "F_m") + (mechanism.Inputs.Count > 1 ? $"{mechanism.Motion.IndexOf(input) + 1}" : "")
        );
        var unit = turns
            ? new Screw(Vector.Zero, plane.Normal)
            : new(JointEfforts.Unit(joint.Motions(plane.Normal)[0].Moment), Vector.Zero);
        var motor = new Effort(EffortKind.Applied, joint.Second, joint.First, turns ? null : ReactionOf(joint).At, []);

        // Its sense is that of the input, so that a motor that drives is positive.
        var pose = mechanism.Pose.DrivenBy(input);
        var share = new Share(letter, Math.Sign(pose.Power(motor.ValueOf(unit, pose), motor.On, motor.From)) * unit);
        return new(
            letter,
            turns ? Units.NewtonMetre : Units.Newton,
            new(joint.First, joint.Second, PairKind.TwoPins, null),
            [(motor with { Shares = [share] }, share)]
        );
    }
}
