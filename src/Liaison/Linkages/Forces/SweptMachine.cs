using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The loads on a machine whose input moves at a steady speed, and what they are worth on that input.</summary>
internal sealed class SweptMachine(SweptPose poses)
{
    /// <summary>The input's rate, with its sign. At rest, friction opposes a forward start.</summary>
    public static readonly Symbol Speed = Symbol.Constant("#speed");

    private readonly Dictionary<int, Kinetostatics> balances = [];

    public SweptPose Poses => poses;

    public Mechanism Mechanism => poses.Mechanism;

    /// <summary>1 when the input moves forward, −1 when backward.</summary>
    public SweptNumber Sense => (2 * SweptNumber.Step(Rate(1))) - 1;

    public LoadDiagrams Diagrams => field ??= new(this);

    /// <summary>The inertia on the input that would hold the machine's kinetic energy.</summary>
    public SweptNumber ReducedInertia =>
        SweptNumber.Sum(
            Moving.Select(body =>
                (body.Mass is null ? 0 : poses.Value(body.Mass) * poses.Point(CentreOf(body), 1).Square)
                + (poses.Value(body.Inertia ?? 0) * poses.Spin(body.Basis) * poses.Spin(body.Basis))
            )
        );

    public SweptNumber WeightMoment => Reduced(Moving.Select(Weight));

    public SweptNumber InertiaMoment => Reduced(Moving.Select(Inertial));

    public SweptNumber LoadMoment => Reduced(Mechanism.Actions.SelectMany(action => Applied(action)));

    /// <summary>By power, without friction: the moment on the input that keeps its speed steady.</summary>
    public SweptNumber BalancingMoment => -(LoadMoment + WeightMoment + InertiaMoment);

    public IEnumerable<Body> Moving
    {
        get
        {
            Mechanism.RequireSound(Role.Load, Role.Inertia);
            return Mechanism.Bodies.Skip(1);
        }
    }

    /// <summary>The joints that waste power, in the file's order.</summary>
    public static List<Joint> JointsWithLosses(Mechanism mechanism) =>
        [.. mechanism.Joints.Where(joint => joint.Friction is not null || joint.Transmission?.Efficiency is not null)];

    /// <summary>The speed to a power, which turns an analogue of that order into a rate.</summary>
    public SweptNumber Rate(int order) => order == 0 ? 1 : Rate(order - 1) * poses.Circuit.Parameter(Speed);

    public SweptNumber Reduced(IEnumerable<Load> loads) => SweptNumber.Sum(loads.Select(load => load.Reduced(poses)));

    /// <param name="passes">How many times friction is worked out from the reactions before; by default, until they agree.</param>
    public Kinetostatics Balance(int passes = Kinetostatics.UntilSettled)
    {
        Mechanism.RequireSound(Role.Friction);
        return balances.TryGetValue(passes, out var known) ? known : balances[passes] = new(this, passes);
    }

    /// <summary>For each joint with friction, the power that it wastes for a unit speed.</summary>
    public IEnumerable<SweptNumber> Losses(int passes = Kinetostatics.UntilSettled) =>
        JointsWithLosses(Mechanism).Select(joint => Balance(passes).Loss(joint));

    /// <summary>An action's known part, with its loads read from their diagrams; or what one unit of an unknown adds to it.</summary>
    public Load[] Applied(AppliedAction action, Symbol? unknown = null)
    {
        Mechanism.RequireSound(Role.Load);
        Scalar Part(Scalar amount) => unknown is null ? amount : amount.Partial(unknown);
        SweptNumber? Special(Symbol letter) => Mechanism.Unknowns.Contains(letter) ? 0 : Diagrams.Of(letter) ?? InTime(letter);
        return new Load(
            action.Body,
            action.At,
            poses.Value(action.Force.Map(Part), special: Special),
            poses.Across(action.Moment.Map(Part), Special)
        ).From(action.From);
    }

    /// <summary>A rate in time, from its analogue; null for any other letter.</summary>
    public SweptNumber? InTime(Symbol letter) => letter.Order > 0 ? Rate(letter.Order) * poses.Value(letter) : (SweptNumber?)null;

    public Load Weight(Body body) =>
        body.Mass is null || Mechanism.Gravity is null
            ? new(body, null, default, 0)
            : new(body, CentreOf(body), poses.Value(body.Mass) * poses.Value(Mechanism.Gravity), 0);

    /// <summary>D'Alembert's force and moment: −m Γ at the centre, and −J ε.</summary>
    public Load Inertial(Body body)
    {
        var moment = -poses.Value(body.Inertia ?? 0) * Rate(2) * poses.Spin(body.Basis, 2);
        return body.Mass is null
            ? new(body, null, default, moment)
            : new(body, CentreOf(body), -poses.Value(body.Mass) * Rate(2) * poses.Point(CentreOf(body), 2), moment);
    }

    private static string CentreOf(Body body) =>
        body.Centre ?? (body.Points is [var only] ? only : throw body.Place.Refuse("machine.no-centre", body.Name));
}
