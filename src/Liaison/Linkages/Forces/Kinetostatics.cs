using Liaison.Algebra;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Linkages;

/// <summary>
/// Solves a linkage's loading group by group, from the last to the driver: the equations of the full system, in an order that needs no large
/// matrix. Within a group, friction is taken from the reactions of the pass before, until the two agree.
/// </summary>
internal sealed class Kinetostatics
{
    public const int UntilSettled = -1;

    private readonly SweptMachine machine;
    private readonly LinkageLoading linkage;
    private readonly Dictionary<Symbol, SweptNumber> values = [];
    private readonly Dictionary<Body, List<SweptEffort>> known;

    public Kinetostatics(SweptMachine machine, LinkageLoading linkage, int passes)
    {
        (this.machine, this.linkage) = (machine, linkage);
        known = machine.Mechanism.Bodies.ToDictionary(body => body, List<SweptEffort> (_) => []);
        Add(linkage.Loading.Efforts.Where(effort => effort.IsLoad).Select(machine.Given));
        linkage.Groups.ForEach(group => Solve(group, passes));
    }

    /// <summary>What the drives are worth on the input.</summary>
    public SweptNumber BalancingMoment =>
        SweptNumber.Sum(linkage.Drives.Select(drive => values[drive.Letter] * machine.Power(machine.Units(drive))));

    private SweptPose Pose => machine.Poses;

    /// <summary>Any unknown of the loading, or a motor's.</summary>
    public SweptNumber this[Symbol unknown] => values[unknown];

    /// <summary>The whole of an effort, friction included.</summary>
    public SweptEffort ValueOf(Effort effort) => machine.Given(effort) + Sum(effort, effort.Shares);

    /// <summary>Of a joint's first body on its second, without the friction.</summary>
    public SweptEffort Normal(Joint joint) => Sum(linkage.ReactionOf(joint), linkage.PerfectSharesOf(joint));

    /// <summary>The power that a joint wastes for a unit speed, under its normal reaction.</summary>
    public SweptNumber Loss(Joint joint) =>
        SweptNumber.Sum(linkage.SlippingIn(joint).Select(cone => -machine.Sense * UnitFriction(cone).Power(Pose) * Pressure(cone, values)));

    /// <summary>|N|.</summary>
    private static SweptNumber Pressure(Cone cone, Dictionary<Symbol, SweptNumber> found) =>
        new SweptVector(found[cone.Normals[0].Unknown], cone.Normals.Count > 1 ? found[cone.Normals[1].Unknown] : 0).Length;

    private SweptEffort Sum(Effort effort, IEnumerable<Share> shares) =>
        shares.Aggregate(new SweptEffort(effort, default, 0), (sum, share) => sum + (values[share.Unknown] * machine.Unit(effort, share)));

    private void Add(IEnumerable<SweptEffort> efforts)
    {
        foreach (var value in efforts)
        {
            known[value.Effort.On].Add(value);
            known[value.Effort.From ?? machine.Mechanism.Ground].Add(value);
        }
    }

    /// <summary>Coulomb's law for a normal reaction of 1: each tangent's value, against the slip.</summary>
    private SweptNumber[] Tangents(Cone cone)
    {
        var slips = cone.Tangents.Select(share => machine.Sense * machine.Unit(cone.Effort, share).Power(Pose)).ToArray();
        var ratio = Pose.Value(cone.Ratio);
        if (slips is [var only])
        {
            return [ratio * (SweptNumber.Step(-only - Tolerance.Rounding) - SweptNumber.Step(only - Tolerance.Rounding))];
        }

        var speed = SweptNumber.Sqrt(SweptNumber.Sum(slips.Select(slip => slip * slip))) + Tolerance.Rounding;
        return Array.ConvertAll(slips, slip => -ratio * slip / speed);
    }

    private SweptEffort UnitFriction(Cone cone) =>
        cone.Tangents.Zip(Tangents(cone), (share, value) => value * machine.Unit(cone.Effort, share)).Aggregate((a, b) => a + b);

    private void Solve(Group group, int passes)
    {
        var joints = group.Pairs.Select(pair => pair.Joint).OfType<Joint>().ToList();
        var drives = linkage.Drives.FindAll(drive => group.Pairs.Contains(drive.Pair));
        var cones = joints.SelectMany(linkage.SlippingIn).ToList();
        var found = Equations(group, joints, drives, cones);
        SweptNumber[] Pass(SweptNumber[] pressures) =>
            found(pressures) is var unknowns ? [.. cones.Select(cone => Pressure(cone, unknowns))] : [];

        var smooth = new SweptNumber[cones.Count];
        var pressed =
            passes == UntilSettled && cones.Count > 0
                ? Pose.Circuit.Settle(Pass(smooth), Pass)
                : Enumerable.Range(0, Math.Max(passes, 0)).Aggregate(smooth, (before, _) => Pass(before));
        var frictions = cones.SelectMany(
            (cone, i) => cone.Tangents.Zip(Tangents(cone), (share, unit) => KeyValuePair.Create(share.Unknown, pressed[i] * unit))
        );
        foreach (var (unknown, value) in found(pressed).Concat(frictions))
        {
            values[unknown] = value;
        }

        Add(joints.Select(linkage.ReactionOf).Select(reaction => Sum(reaction, reaction.Shares)));
        Add(drives.SelectMany(drive => machine.Units(drive).Select(unit => values[drive.Letter] * unit)));
    }

    /// <summary>The group's equilibrium, as what gives its unknowns from the pressure on each cone.</summary>
    private Func<SweptNumber[], Dictionary<Symbol, SweptNumber>> Equations(
        Group group,
        List<Joint> joints,
        List<Drive> drives,
        List<Cone> cones
    )
    {
        var poles = group.Bodies.ToDictionary(body => body, body => PoleOf(body, group));
        SweptNumber[] Column(Func<Body, IEnumerable<SweptEffort>> on) =>
            [.. group.Bodies.SelectMany(body => Terms(on(body), body, poles[body]))];

        List<(Symbol Letter, SweptNumber[] Column)> unknowns =
        [
            .. from joint in joints
            from share in linkage.PerfectSharesOf(joint)
            select (share.Unknown, Column(_ => [machine.Unit(linkage.ReactionOf(joint), share)])),
            .. drives.Select(drive => (drive.Letter, Column(_ => machine.Units(drive)))),
        ];
        var (given, rubbing) = (Column(body => known[body]), cones.ConvertAll(cone => Column(_ => [UnitFriction(cone)])));
        SweptNumber[] Row(int row, SweptNumber[] pressures) =>
            [
                .. unknowns.Select(unknown => unknown.Column[row]),
                pressures.Zip(rubbing).Aggregate(given[row], (sum, rub) => sum + (rub.First * rub.Second[row])),
            ];
        return pressures =>
            unknowns
                .Select(unknown => unknown.Letter)
                .Zip(Pivoting.Solve([.. given.Select((_, row) => Row(row, pressures))]))
                .ToDictionary();
    }

    /// <summary>The point about which a body's moments are taken: a pin of its own, the inner one if it can.</summary>
    private string? PoleOf(Body body, Group group) =>
        group
            .Pairs.Where(pair => pair.Joins(body) && pair.Joint is not null)
            .OrderBy(pair => (pair.Kind != PairKind.Pin, !group.Inner.Contains(pair)))
            .Select(pair => linkage.ReactionOf(pair.Joint!).At)
            .FirstOrDefault();

    /// <summary>What some efforts add to a body's three equations: two of forces, and one of moments.</summary>
    private SweptNumber[] Terms(IEnumerable<SweptEffort> efforts, Body body, string? pole)
    {
        var own = efforts.Select(value => value.Effort.SignOn([body]) * value).ToList();
        var force = SweptVector.Sum(own.Select(value => value.Force));
        return [force.X, force.Y, SweptNumber.Sum(own.Select(value => value.MomentAbout(pole, Pose)))];
    }
}
