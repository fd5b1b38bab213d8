using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// The reactions in every joint, found group by group from the last to the driver. Within a group, friction is taken from the
/// reactions of the pass before, until the two agree.
/// </summary>
internal sealed class Kinetostatics
{
    public const int UntilSettled = -1;

    private readonly SweptMachine machine;
    private readonly Dictionary<Body, List<Load>> loads;
    private readonly Dictionary<Joint, (Load Normal, Load Friction)> reactions = [];

    public Kinetostatics(SweptMachine machine, int passes)
    {
        this.machine = machine;
        var (mechanism, plane) = (machine.Mechanism, machine.Poses.Plane);
        foreach (var joint in mechanism.Joints.Where(joint => !joint.IsStandard))
        {
            throw joint.Place.Refuse("machine.not-a-linkage", joint.Description);
        }

        loads = mechanism.Bodies.ToDictionary(
            body => body,
            List<Load> (body) => body.IsGround ? [] : [machine.Weight(body), machine.Inertial(body)]
        );
        Add(mechanism.Actions.SelectMany(action => machine.Applied(action)));

        var pairs = Pair.All(mechanism, plane);
        Efforts =
            mechanism.Unknowns.Count > 0
                ? [.. mechanism.Unknowns.Select(Unknown)]
                : [.. mechanism.Inputs.Select(input => Motor(input, pairs))];
        pairs.AddRange(Efforts.Select(effort => effort.Pair));
        var parts = Decomposition.Of(
            [.. mechanism.Bodies.Select(body => body.IsGround ? 0 : 3)],
            pairs.Select(pair => (pair.First.Index, pair.Second.Index, pair.Constraints))
        ) ?? throw new LiaisonException("machine.reactions-open", 3 * (mechanism.Bodies.Count - 1), pairs.Sum(pair => pair.Constraints));
        Groups =
        [
            .. Group.From(parts.ConvertAll(part => part.ConvertAll(index => mechanism.Bodies[index])), pairs).AsEnumerable().Reverse(),
        ];
        Groups.ForEach(group => Solve(group, passes));
    }

    /// <summary>In the order in which their reactions are found.</summary>
    public List<Group> Groups { get; }

    /// <summary>What keeps the machine moving: the file's unknowns, or else a motor in each driven joint.</summary>
    public List<Drive> Efforts { get; }

    public Dictionary<Symbol, SweptNumber> Values { get; } = [];

    /// <summary>What the efforts are worth on the input.</summary>
    public SweptNumber BalancingMoment => SweptNumber.Sum(Efforts.Select(effort => Values[effort.Letter] * machine.Reduced(effort.Unit)));

    private SweptPose Poses => machine.Poses;

    /// <summary>Where a joint's reaction is taken. A guide's is at the pin of the block, the body with fewer points.</summary>
    public static string? PointOf(Joint joint) =>
        joint.At
        ?? ((Body[])[joint.Second, joint.First])
            .Where(body => body.Points.Count > 0)
            .MinBy(body => (body.IsGround, body.Points.Count))
            ?.Points[0];

    /// <summary>The bodies of the first group to be solved that has one of some joints.</summary>
    public List<string> FirstWith(List<Joint> joints) =>
        StructureSteps.Names(Groups.First(group => group.Pairs.Any(pair => joints.Contains(pair.Joint!))).Bodies);

    /// <summary>Of the joint's first body on its second, without the friction.</summary>
    public Load Normal(Joint joint) => reactions.TryGetValue(joint, out var found) ? found.Normal : new(joint.Second, null, default, 0);

    public Load Friction(Joint joint) => reactions.TryGetValue(joint, out var found) ? found.Friction : Normal(joint);

    /// <summary>All that a joint puts on one of its bodies.</summary>
    public IEnumerable<Load> On(Body body, Joint joint) =>
        Normal(joint).From(joint.First).Concat(Friction(joint).From(joint.First)).Where(load => load.Body == body);

    /// <summary>The power that a joint wastes for a unit speed, under its normal reaction.</summary>
    public SweptNumber Loss(Joint joint) =>
        -machine.Sense * machine.Reduced(UnitFriction(joint).From(joint.First)) * Normal(joint).Force.Length;

    private void Add(IEnumerable<Load> more)
    {
        foreach (var load in more)
        {
            loads[load.Body].Add(load);
        }
    }

    private Drive Unknown(Symbol letter)
    {
        var actions = machine.Mechanism.Actions.Where(action => action.Holds(letter)).ToList();
        var bodies = actions
            .SelectMany(action => (Body[])[action.Body, action.From ?? action.Body])
            .Where(body => !body.IsGround)
            .Distinct()
            .ToList();
        var isLinear = actions
            .SelectMany(action => action.Force.Parts.Concat(action.Moment.Parts))
            .All(part => !part.Amount.Partial(letter).Symbols.Intersect(machine.Mechanism.Unknowns).Any());
        return bodies.Count is 1 or 2 && isLinear
            ? new(
                letter,
                new(bodies.Count == 2 ? bodies[1] : machine.Mechanism.Ground, bodies[0], "RR", null),
                [.. actions.SelectMany(action => machine.Applied(action, letter))]
            )
            : throw actions[0].Place.Refuse("machine.unknown-spread", letter);
    }

    private Drive Motor(Parameter input, List<Pair> pairs)
    {
        if (new Drivers(machine.Mechanism, Poses.Plane, pairs).Of(input.Symbol) is not { Joint: { } joint } pair)
        {
            throw new LiaisonException("machine.no-motor", input);
        }

        // Its sense is that of the input, so that a motor that drives is positive.
        var (twist, pose) = (
            joint.Motions(Poses.Plane.Normal)[0],
            machine.Mechanism.Pose.Moving([.. machine.Mechanism.Inputs.Select(other => other == input ? 1.0 : 0)])
        );
        var sense =
            pair.Kind == "R"
                ? (pose.Spin(joint.Second.Basis) - pose.Spin(joint.First.Basis)).Dot(pose.Value(Poses.Plane.Normal))
                : (pose.Velocity(Vector3.Zero, joint.Second) - pose.Velocity(Vector3.Zero, joint.First)).Dot(pose.Value(twist.Moment));
        var along = Poses.Value(twist.Moment);
        var unit =
            Math.Sign(sense)
            * (pair.Kind == "R" ? new Load(joint.Second, null, default, 1) : new(joint.Second, PointOf(joint), along / along.Length, 0));
        var number = machine.Mechanism.Inputs.Count > 1 ? $"{machine.Mechanism.Motion.IndexOf(input) + 1}" : "";
        var name = (pair.Kind == "R" ? "C_m" : "F_m") + number;
        return new(Symbol.Constant(name), new(joint.First, joint.Second, "RR", null), unit.From(joint.First));
    }

    /// <summary>The friction on a joint's second body for a normal reaction of 1, against each motion that the joint allows.</summary>
    private Load UnitFriction(Joint joint)
    {
        SweptNumber Against(SweptNumber rate) =>
            SweptNumber.Step((-machine.Sense * rate) - 1e-12) - SweptNumber.Step((machine.Sense * rate) - 1e-12);
        var (friction, at) = (joint.Friction!, PointOf(joint));
        var (coefficient, load) = (Poses.Value(friction.Coefficient), new Load(joint.Second, at, default, 0));
        foreach (var twist in joint.Motions(Poses.Plane.Normal))
        {
            if (twist.Resultant.IsZero)
            {
                var along = Poses.Value(twist.Moment);
                var slip = along.Dot(Poses.Point(at, joint.Second, 1) - Poses.Point(at, joint.First, 1));
                load = load with { Force = coefficient * Against(slip) * (along / along.Length) };
            }
            else
            {
                var needsRadius = joint.Normal is null && !friction.Coefficient.IsZero;
                var radius = friction.Radius ?? (needsRadius ? throw joint.Place.Refuse("machine.no-radius", joint.Description) : 0);
                var arm = (coefficient * Poses.Value(radius)) + Poses.Value(friction.RollingResistance ?? 0);
                load = load with { Moment = arm * Against(Poses.Spin(joint.Second.Basis) - Poses.Spin(joint.First.Basis)) };
            }
        }

        return load;
    }

    private void Solve(Group group, int passes)
    {
        var joints = group.Pairs.Select(pair => pair.Joint).OfType<Joint>().ToList();
        var efforts = Efforts.FindAll(effort => group.Pairs.Contains(effort.Pair));
        var components = joints
            .SelectMany(joint =>
                joint
                    .Efforts(Poses.Plane.Normal)
                    .Select(wrench =>
                        (
                            Joint: joint,
                            Unit: new Load(joint.Second, PointOf(joint), Poses.Value(wrench.Resultant), Poses.Across(wrench.Moment))
                        )
                    )
            )
            .ToList();

        // Three equations for each body: two of forces, and one of moments about a pin of its own.
        var poles = group
            .Bodies.Select(body =>
                group
                    .Pairs.Where(pair => pair.Joins(body) && pair.Joint is not null)
                    .OrderBy(pair => (pair.Kind != "R", !group.Inner.Contains(pair)))
                    .Select(pair => PointOf(pair.Joint!))
                    .FirstOrDefault()
            )
            .ToList();
        SweptNumber[] Terms(IEnumerable<Load> own, string? pole)
        {
            var force = SweptVector.Sum(own.Select(load => load.Force));
            return [force.X, force.Y, SweptNumber.Sum(own.Select(load => load.MomentAbout(pole, Poses)))];
        }

        SweptNumber[] Column(Load[] some) =>
            [.. group.Bodies.SelectMany((body, i) => Terms(some.Where(load => load.Body == body), poles[i]))];
        List<SweptNumber[]> columns =
        [
            .. components.Select(part => Column(part.Unit.From(part.Joint.First))),
            .. efforts.Select(effort => Column(effort.Unit)),
        ];
        var known = Column([.. group.Bodies.SelectMany(body => loads[body])]);
        var rough = joints.FindAll(joint => joint.Friction is not null);
        var rubbing = rough.ConvertAll(joint => Column(UnitFriction(joint).From(joint.First)));

        SweptNumber[] Unknowns(SweptNumber[] pressures) =>
            Pivoting.Solve([
                .. known.Select(
                    (term, row) =>
                        (SweptNumber[])
                            [
                                .. columns.Select(column => column[row]),
                                pressures.Zip(rubbing).Aggregate(term, (sum, rub) => sum + (rub.First * rub.Second[row])),
                            ]
                ),
            ]);
        Load Reaction(Joint joint, SweptNumber[] found) =>
            components
                .Zip(found)
                .Where(part => part.First.Joint == joint)
                .Select(part => part.Second * part.First.Unit)
                .Aggregate((sum, part) => sum with { Force = sum.Force + part.Force, Moment = sum.Moment + part.Moment });
        SweptNumber[] Pass(SweptNumber[] pressures)
        {
            var found = Unknowns(pressures);
            return [.. rough.Select(joint => Reaction(joint, found).Force.Length)];
        }

        var pressed = new SweptNumber[rough.Count];
        pressed =
            passes == UntilSettled && rough.Count > 0
                ? Poses.Circuit.Settle(Pass(pressed), Pass)
                : Enumerable.Range(0, Math.Max(passes, 0)).Aggregate(pressed, (before, _) => Pass(before));
        var values = Unknowns(pressed);
        foreach (var joint in joints)
        {
            var normal = Reaction(joint, values);
            reactions[joint] = (normal, rough.IndexOf(joint) is >= 0 and var i ? pressed[i] * UnitFriction(joint) : 0 * normal);
            Add([.. normal.From(joint.First), .. Friction(joint).From(joint.First)]);
        }

        foreach (var (effort, value) in efforts.Zip(values.Skip(components.Count)))
        {
            Values[effort.Letter] = value;
            Add(effort.Unit.Select(load => value * load));
        }
    }
}

/// <summary>An unknown action, by the loads that one unit of it puts on the bodies of a pair.</summary>
internal sealed record Drive(Symbol Letter, Pair Pair, Load[] Unit);
