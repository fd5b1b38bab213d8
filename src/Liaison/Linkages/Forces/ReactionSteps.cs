using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The kinetostatics of one pose, written out. Without a rate for any input, the machine runs at the speed of its cycle.</summary>
internal sealed class ReactionSteps
{
    private static readonly int[] PassesShown = [0, 1, 2, Kinetostatics.UntilSettled];

    private readonly Machine machine;
    private readonly bool isStill;

    public ReactionSteps(Mechanism mechanism)
    {
        machine = new(mechanism);
        var (rates, accelerations) = (mechanism.Rates(1), mechanism.Rates(2));
        rates[0] = machine.GivenSpeed ?? 0;
        isStill = rates.Concat(accelerations).All(rate => rate == 0);

        // The pose carries the true rates. At rest it carries a forward start instead, which only gives friction its sense.
        rates[0] = isStill ? 1 : rates[0];
        (Pose, machine.Sweeper[SweptMachine.Speed]) = (mechanism.Pose.Moving(rates, accelerations), isStill ? 0 : 1);
    }

    public Pose Pose { get; }

    public Kinetostatics Ideal => machine.Sweeper.Model.Fed.Balance(0);

    private Mechanism Mechanism => machine.Mechanism;

    private Plane Plane => machine.Sweeper.Model.Fed.Poses.Plane;

    /// <summary>Weights, d'Alembert's forces and the known actions, for each moving body.</summary>
    public (List<Push> Weights, List<Push> Inertial, List<Push> Applied) Known() =>
        (
            Loads("weights", at => at.Moving.Select(at.Weight)),
            Loads("inertial", at => at.Moving.Select(at.Inertial)),
            Loads("applied", at => Mechanism.Actions.SelectMany(action => at.Applied(action)))
        );

    public List<Push> Loads(string name, Func<SweptMachine, IEnumerable<Load>> pick) => machine.Sweeper.Loads(name, pick, Pose);

    /// <summary>The unknown efforts, with friction.</summary>
    public double[] Efforts(int passes = Kinetostatics.UntilSettled)
    {
        var values = machine.Sweeper.At(
            new($"efforts {passes}", at => at.Balance(passes).Efforts.Select(effort => at.Balance(passes).Values[effort.Letter])),
            Pose
        );
        var where = Mechanism.Inputs.Select(input => Expr.Equal(input, input.Show(Pose[input.Symbol]))).ToList();
        var jammed = Mechanism
            .Joints.Zip(Sizes(passes))
            .Where(joint => !double.IsFinite(joint.Second))
            .Select(joint => joint.First)
            .ToList();
        return jammed.Count == 0 && values.All(double.IsFinite) ? values
            : jammed.Count > 0 && Sizes(0).All(double.IsFinite) ? throw new JamException(where, Ideal.FirstWith(jammed))
            : throw new LiaisonException("machine.singular", where);
    }

    public Answer Write(bool hasFriction)
    {
        var passes = hasFriction ? Kinetostatics.UntilSettled : 0;
        var (values, (weights, inertial, applied)) = (Efforts(passes), Known());
        var efforts = Ideal.Efforts.ConvertAll(effort => new Component(
            effort.Letter.ToExpr(),
            effort.Unit[0].HasForce ? Units.Newton : Units.NewtonMetre,
            Loads("unit " + effort.Letter, _ => effort.Unit)
        ));
        List<Push> loads = [.. weights, .. inertial, .. applied];
        List<Step> steps = [Inertia(weights, inertial), .. Actions()];
        var power = loads.Sum(load => load.Power(Pose));
        foreach (var group in Ideal.Groups)
        {
            steps.AddRange(
                new GroupWorking(group, Pose, Plane).Solve(loads, efforts.Where((_, i) => group.Pairs.Contains(Ideal.Efforts[i].Pair)))
            );
        }

        Quantity Supplied(double[] amounts) =>
            Units.Power(efforts.Select((effort, i) => amounts[i] * effort.Pushes.Sum(push => push.Power(Pose))).Sum());
        steps.Add(new(new(isStill ? "machine.check-virtual" : "machine.check-power", Units.Power(-power), Supplied(Efforts(0)))));
        if (hasFriction && machine.Sweeper.At(new("wasted", at => [SweptNumber.Sum(at.Losses())]), Pose)[0] is > 0 and var wasted)
        {
            steps =
            [
                new(new("machine.smooth-first")) { Details = steps },
                Passes(efforts),
                new(new("machine.check-friction", Units.Power(wasted), Units.Power(wasted - power), Supplied(values))),
            ];
        }

        Expr[] results = [.. efforts.Select((effort, i) => new Relation([effort.Letter, Shown(values[i], effort.Unit)], "≈"))];
        steps.Add(Step.Result(new("machine.balancing"), Notations.System(results)));
        return new(Mechanism, new("machine.reactions-title", Mechanism.Name), steps)
        {
            Subject = efforts[0].Letter,
            Unit = efforts[0].Unit,
            Needs = [],
            ValueAt = pose =>
                new ReactionSteps(pose.Mechanism.With(Mechanism.Inputs.Select(input => (input.Symbol, pose[input.Symbol])))).Efforts(
                    passes
                )[0],

            Notes = [.. Pose.Notes],
        };
    }

    private static Expr Shown(double value, Unit unit) => Math.Abs(value) < 1e-7 ? 0 : Expr.Approximately(value, unit);

    private static object Named(string? point) => point is null ? "" : Notations.Point(point);

    private static object[] Headings(params string[] keys) => [.. keys.Select(key => new Phrase("machine.heading-" + key))];

    private double[] Sizes(int passes) =>
        machine.Sweeper.At(
            new($"sizes {passes}", at => Mechanism.Joints.Select(joint => at.Balance(passes).Normal(joint).Force.Length)),
            Pose
        );

    private Expr Force(Push push) =>
        Expr.Add(
            ((int[])[Plane.Axes.Across, Plane.Axes.Up])
                .Select(Plane.Ground.Direction)
                .Select(axis => Shown(push.Force.Dot(Pose.Axis(axis)), Unit.None) * axis.ToExpr())
        );

    private Expr Moment(Push push) => Shown(push.Moment.Dot(Pose.Value(Plane.Normal)), Unit.None);

    private Step Inertia(List<Push> weights, List<Push> inertial)
    {
        var settings = Mechanism
            .Inputs.SelectMany(input =>
                Enumerable
                    .Range(0, isStill ? 1 : 3)
                    .Where(order => order == 0 || Pose[input.Symbol.Derived(order)] != 0)
                    .Select(order => Expr.Equal(input.Symbol.Derived(order), input.Show(Pose[input.Symbol.Derived(order)], order)))
            )
            .ToList();
        var rows = weights
            .Zip(inertial)
            .Where(row => (row.First.Body.Mass ?? row.First.Body.Inertia) is not null)
            .Select(object[] (row) => [row.First.Body.Name, Named(row.Second.At), Force(row.First), Force(row.Second), Moment(row.Second)])
            .ToList();
        return rows.Count == 0
            ? new(new("machine.massless", settings))
            : new(new("machine.dalembert", settings))
            {
                Table = [Headings("body", "centre", "weight", "inertia-force", "inertia-moment"), .. rows],
            };
    }

    private Step[] Actions()
    {
        var rows = Mechanism
            .Actions.Zip(Loads("actions alone", at => Mechanism.Actions.Select(action => at.Applied(action)[0])))
            .Where(row => !Mechanism.Unknowns.Any(row.First.Holds) || row.Second.Force != Vector3.Zero || row.Second.Moment != Vector3.Zero)
            .Select(object[] (row) => [CycleSteps.Describe(row.First), Named(row.First.At), Force(row.Second), Moment(row.Second)])
            .ToList();
        object[] headings = [new Phrase("machine.action"), .. Headings("point", "force", "moment")];
        return rows.Count == 0 ? [] : [new(new("machine.applied")) { Table = [headings, .. rows] }];
    }

    private Step Passes(List<Component> efforts)
    {
        var (sizes, values) = (Array.ConvertAll(PassesShown, Sizes), Array.ConvertAll(PassesShown, Efforts));
        return new(new("machine.iterate"))
        {
            Table =
            [
                [
                    Phrase.Empty,
                    .. PassesShown.Select(passes => new Phrase(
                        passes == 0 ? "machine.without-friction"
                            : passes < 0 ? "machine.settled"
                            : "machine.pass",
                        passes
                    )),
                ],
                .. Mechanism.Joints.Select(
                    object[] (joint, i) => [CycleSteps.Describe(joint), .. sizes.Select(pass => Shown(pass[i], Units.Newton))]
                ),
                .. efforts.Select(object[] (effort, i) => [effort.Letter, .. values.Select(pass => Shown(pass[i], effort.Unit))]),
            ],
        };
    }
}
