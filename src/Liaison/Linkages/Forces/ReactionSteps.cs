using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Linkages;

/// <summary>The kinetostatics of one pose, written out. Without a rate for any input, the machine runs at the speed of its cycle.</summary>
internal sealed class ReactionSteps
{
    // In N or N·m: what solving the groups leaves in place of a zero.
    public const double NoEffort = 1e-7;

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

    public LinkageLoading Linkage => machine.Sweeper.Model.Linkage;

    private Mechanism Mechanism => machine.Mechanism;

    private Plane Plane => machine.Sweeper.Model.Fed.Poses.Plane;

    /// <summary>The known part of the actions, the weights, and d'Alembert's efforts.</summary>
    public List<EffortValue> Given() => Values("given", at => Linkage.Loading.Efforts.Where(effort => effort.IsLoad).Select(at.Given));

    public List<EffortValue> Values(string name, Func<SweptMachine, IEnumerable<SweptEffort>> pick) =>
        machine.Sweeper.Efforts(name, pick, Pose);

    /// <summary>What one unit of a drive exerts.</summary>
    public List<EffortValue> UnitsOf(Drive drive) => Values("unit " + drive.Letter, at => at.Units(drive));

    /// <summary>The value of each drive, by default with friction.</summary>
    public double[] Efforts(int passes = Kinetostatics.UntilSettled)
    {
        var values = machine.Sweeper.At(
            new($"efforts {passes}", at => Linkage.Drives.Select(drive => at.Balance(passes)[drive.Letter])),
            Pose
        );
        var where = Mechanism.Inputs.Select(input => Expr.Equal(input, input.Show(Pose[input.Symbol]))).ToList();
        var jammed = Mechanism
            .Joints.Zip(Sizes(passes))
            .Where(joint => !double.IsFinite(joint.Second))
            .Select(joint => joint.First)
            .ToList();
        if (jammed.Count == 0 && values.All(double.IsFinite))
        {
            return values;
        }

        throw jammed.Count > 0 && Sizes(0).All(double.IsFinite)
            ? new JamException(where, Linkage.FirstWith(jammed))
            : new LiaisonException("machine.singular", where);
    }

    public Answer Write(bool hasFriction)
    {
        var passes = hasFriction ? Kinetostatics.UntilSettled : 0;
        var values = Efforts(passes);
        var efforts = Linkage.Drives.ConvertAll(drive => new Component(drive.Letter.ToExpr(), drive.Unit, UnitsOf(drive)));
        var steps = Steps(efforts, values, hasFriction);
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

    private static Expr Shown(double value, Unit unit) => Math.Abs(value) < NoEffort ? 0 : Expr.Approximately(value, unit);

    private static object Named(string? point) => point is null ? "" : Notations.Point(point);

    private static object[] Headings(params string[] keys) => [.. keys.Select(key => new Phrase("machine.heading-" + key))];

    private double[] Sizes(int passes) =>
        machine.Sweeper.At(
            new($"sizes {passes}", at => Mechanism.Joints.Select(joint => at.Balance(passes).Normal(joint).Force.Length)),
            Pose
        );

    private List<Step> Steps(List<Component> drives, double[] values, bool hasFriction)
    {
        var loads = Given();
        List<Step> steps = [Inertia(loads), .. Actions(loads)];
        var power = loads.Sum(load => load.Power(Pose));
        foreach (var group in Linkage.Groups)
        {
            var own = drives.Where((_, i) => group.Pairs.Contains(Linkage.Drives[i].Pair));
            steps.AddRange(new GroupWorking(group, Linkage, Pose, Plane).Solve(loads, own));
        }

        Quantity Supplied(double[] amounts) =>
            Units.Power(drives.Select((drive, i) => amounts[i] * drive.Units.Sum(unit => unit.Power(Pose))).Sum());
        steps.Add(new(new(isStill ? "machine.check-virtual" : "machine.check-power", Units.Power(-power), Supplied(Efforts(0)))));
        return hasFriction && machine.Sweeper.At(new("wasted", at => [SweptNumber.Sum(at.Losses())]), Pose)[0] is > 0 and var wasted
            ?
            [
                new(new("machine.smooth-first")) { Details = steps },
                Passes(drives),
                new(new("machine.check-friction", Units.Power(wasted), Units.Power(wasted - power), Supplied(values))),
            ]
            : steps;
    }

    private Expr Force(Screw3 wrench) =>
        Expr.Add(
            ((int[])[Plane.Axes.Across, Plane.Axes.Up])
                .Select(Plane.Ground.Direction)
                .Select(axis => Shown(wrench.Resultant.Dot(Pose.Axis(axis)), Unit.None) * axis.ToExpr())
        );

    private Expr Moment(EffortValue value) => Shown(value.Moment(Pose).Dot(Pose.Value(Plane.Normal)), Unit.None);

    private Step Inertia(List<EffortValue> loads)
    {
        var settings = Mechanism
            .Inputs.SelectMany(input =>
                Enumerable
                    .Range(0, isStill ? 1 : 3)
                    .Where(order => order == 0 || Pose[input.Symbol.Derived(order)] != 0)
                    .Select(order => Expr.Equal(input.Symbol.Derived(order), input.Show(Pose[input.Symbol.Derived(order)], order)))
            )
            .ToList();
        Screw3 WeightOf(Body body) => loads.Find(load => load.Effort.Kind == EffortKind.Weight && load.Effort.On == body).Wrench;
        var rows = loads
            .FindAll(load => load.Effort.Kind == EffortKind.Inertia)
            .ConvertAll(
                object[] (load) =>
                    [load.Effort.On.Name, Named(load.Effort.At), Force(WeightOf(load.Effort.On)), Force(load.Wrench), Moment(load)]
            );
        return rows.Count == 0
            ? new(new("machine.massless", settings))
            : new(new("machine.dalembert", settings))
            {
                Table = [Headings("body", "centre", "weight", "inertia-force", "inertia-moment"), .. rows],
            };
    }

    private Step[] Actions(List<EffortValue> loads)
    {
        var rows = loads
            .FindAll(load => load.Effort.Action is not null && (load.Effort.Shares.Count == 0 || load.Wrench != default))
            .ConvertAll(
                object[] (load) => [CycleSteps.Describe(load.Effort.Action!), Named(load.Effort.At), Force(load.Wrench), Moment(load)]
            );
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
                        passes switch
                        {
                            0 => "machine.without-friction",
                            Kinetostatics.UntilSettled => "machine.settled",
                            _ => "machine.pass",
                        },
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
