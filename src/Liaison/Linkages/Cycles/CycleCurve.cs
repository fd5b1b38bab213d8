using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>A quantity that varies over a machine's cycle, and that no question on one pose names.</summary>
/// <param name="Values">At each value of the input.</param>
internal sealed record CycleCurve(string Name, Func<Machine, Unit> UnitOf, Func<Machine, Grid, double[]> Values)
{
    private static readonly CycleCurve[] All =
    [
        Moment("moment", at => at.BalancingMoment() + (at.Sense * SweptNumber.Sum(at.Losses()))) with
        {
            NeedsReactions = true,
        },
        Moment("frictionless-moment", at => at.BalancingMoment()),
        Moment("load-moment", at => at.Power(at.Actions())),
        Moment("weight-moment", at => at.Power(at.Weights())),
        Moment("inertia-moment", at => at.Power(at.Inertias())),
        Friction("friction-power", at => at.Losses()),
        new(
            "inertia",
            machine => machine.Input.IsAngle ? Units.KilogramSquareMetre : Unit.Parse("kg"),
            (machine, grid) => machine.Column("inertia", at => at.ReducedInertia(), grid)
        ),
        new("energy", _ => Units.Joule, (machine, grid) => OnGrid(machine, grid, energy => energy.Gained)),
        new(
            "speed",
            _ => Units.RadianPerSecond,
            (machine, grid) => OnGrid(machine, grid, energy => energy.Speeds(Energy.Wittenbauer(machine).Flywheel).Speeds)
        ),
    ];

    /// <summary>It then has no value where the machine jams.</summary>
    public bool NeedsReactions { get; private init; }

    /// <summary>Null when it is known by its name as it is typed.</summary>
    public Phrase? Title => Array.IndexOf(All, this) < 0 ? null : new("machine.column-" + Name);

    public static CycleCurve? Find(string name) => Array.Find(All, curve => curve.Name == name);

    /// <summary>The power that the joints between two bodies waste.</summary>
    public static CycleCurve FrictionBetween(Mechanism mechanism, Body one, Body other)
    {
        var joints = mechanism.Joints.Where(joint => joint.Joins(one) && joint.Other(one) == other).ToList();
        return joints.Count > 0
            ? Friction($"friction-power({one},{other})", at =>
                joints.Intersect(SweptMachine.JointsWithLosses(mechanism)).Select(joint => at.Balance().Loss(joint))
            )
            : throw new LiaisonException("statics-not-joined", one.Name, other.Name);
    }

    private static CycleCurve Moment(string name, Func<SweptMachine, SweptNumber> of) =>
        new(name, machine => machine.Input.IsAngle ? Units.NewtonMetre : Units.Newton, (machine, grid) => machine.Column(name, of, grid));

    private static CycleCurve Friction(string name, Func<SweptMachine, IEnumerable<SweptNumber>> losses) =>
        new(
            name,
            _ => Units.Watt,
            (machine, grid) => machine.Column(name, at => SweptNumber.Abs(machine.Rate(at, 1)) * SweptNumber.Sum(losses(at)), grid)
        )
        {
            NeedsReactions = true,
        };

    private static double[] OnGrid(Machine machine, Grid grid, Func<Energy, double[]> of)
    {
        var energy = new Energy(machine);
        var values = of(energy);
        return [.. Enumerable.Range(0, grid.Count).Select(i => energy.Between(values, grid[i]))];
    }
}
