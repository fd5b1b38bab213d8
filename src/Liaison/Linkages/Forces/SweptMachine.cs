using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Linkages;

/// <summary>The efforts on a machine whose input moves at a steady speed, at every pose of a sweep, and what they are worth on that input.</summary>
internal sealed class SweptMachine(SweptPose poses, Func<LinkageLoading> linkage)
{
    /// <summary>The input's rate, with its sign. At rest, friction opposes a forward start.</summary>
    public static readonly Symbol Speed = Symbol.Constant("#speed");

    private readonly Dictionary<int, Kinetostatics> balances = [];

    public SweptPose Poses => poses;

    public Mechanism Mechanism => poses.Mechanism;

    public LinkageLoading Linkage => linkage();

    /// <summary>1 when the input moves forward, −1 when backward.</summary>
    public SweptNumber Sense => (2 * SweptNumber.Step(Rate(1))) - 1;

    public LoadDiagrams Diagrams => field ??= new(this);

    /// <summary>The joints that waste power, in the file's order.</summary>
    public static List<Joint> JointsWithLosses(Mechanism mechanism) =>
        [.. mechanism.Joints.Where(joint => joint.Friction is not null || joint.Transmission?.Efficiency is not null)];

    /// <summary>The file's actions, with their loads read from the diagrams, and without their unknowns.</summary>
    public List<SweptEffort> Actions() => Given(Loads.Actions, Role.Load);

    public List<SweptEffort> Weights() => Given(Loads.Weights, Role.Load, Role.Inertia);

    public List<SweptEffort> Inertias() => Given(Loads.Inertias, Role.Load, Role.Inertia);

    /// <summary>By power, without friction: the moment on the input that keeps its speed steady.</summary>
    public SweptNumber BalancingMoment() => -(Power(Actions()) + Power(Weights()) + Power(Inertias()));

    /// <summary>The inertia on the input that would hold the machine's kinetic energy: m V(G)² + σ(G) · Ω, for a unit speed.</summary>
    public SweptNumber ReducedInertia() =>
        SweptNumber.Sum(
            from effort in Inertias().Select(value => value.Effort)
            let torsor = effort.Inertia!
            select (poses.Value(torsor.Mass) * poses.Point(torsor.Centre, 1).Square)
                + (poses.Across(torsor.KineticMoment) * poses.Spin(effort.On.Basis))
        );

    /// <summary>The speed to a power, which turns an analogue of that order into a rate.</summary>
    public SweptNumber Rate(int order) => order == 0 ? 1 : Rate(order - 1) * poses.Circuit.Parameter(Speed);

    public SweptNumber Power(IEnumerable<SweptEffort> efforts) => SweptNumber.Sum(efforts.Select(effort => effort.Power(poses)));

    /// <param name="passes">How many times friction is worked out from the reactions before; by default, until they agree.</param>
    public Kinetostatics Balance(int passes = Kinetostatics.UntilSettled) =>
        balances.TryGetValue(passes, out var known) ? known : balances[passes] = new(this, Linkage, passes);

    /// <summary>For each joint with friction, the power that it wastes for a unit speed.</summary>
    public IEnumerable<SweptNumber> Losses(int passes = Kinetostatics.UntilSettled) =>
        JointsWithLosses(Mechanism).Select(joint => Balance(passes).Loss(joint));

    /// <summary>The part of an effort that holds no unknown.</summary>
    public SweptEffort Given(Effort effort) =>
        effort.Inertia is { } torsor
            ? -Rate(2)
                * new SweptEffort(
                    effort,
                    poses.Value(torsor.Mass) * poses.Point(torsor.Centre, 2),
                    poses.Across(torsor.KineticMoment, order: 1)
                )
            : ValueOf(effort, effort.Given);

    /// <summary>What one unit of an unknown adds to an effort.</summary>
    public SweptEffort Unit(Effort effort, Share share) => ValueOf(effort, share.Unit);

    public IEnumerable<SweptEffort> Units(Drive drive) => drive.Units.Select(unit => Unit(unit.Effort, unit.Share));

    /// <summary>A rate in time, from its analogue; null for any other letter.</summary>
    public SweptNumber? InTime(Symbol letter) => letter.Order > 0 ? Rate(letter.Order) * poses.Value(letter) : (SweptNumber?)null;

    private List<SweptEffort> Given(Func<Mechanism, List<Effort>> loads, params Role[] needed)
    {
        Mechanism.RequireSound(needed);
        return loads(Mechanism.InPlane(poses.Plane.Axis)).ConvertAll(Given);
    }

    private SweptEffort ValueOf(Effort effort, Screw screw)
    {
        SweptNumber? OverTheCycle(Symbol letter) => (effort.Action is null ? null : Diagrams.Of(letter)) ?? InTime(letter);
        return new(effort, poses.Value(screw.Resultant, special: OverTheCycle), poses.Across(screw.Moment, special: OverTheCycle));
    }
}
