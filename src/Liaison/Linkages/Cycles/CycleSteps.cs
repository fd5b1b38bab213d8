using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>How each figure of a cycle is reached. The figure itself ends the last step.</summary>
internal sealed class CycleSteps(Machine machine)
{
    private static readonly SweepRequest Driving = new("driving", at => [at.Balance().BalancingMoment]);
    private static readonly Expr Speed = new Name("omega");

    private Mechanism Mechanism => machine.Mechanism;

    private Travel Travel => machine.TravelOf(machine.Output.Symbol);

    public static Phrase Describe(AppliedAction action) =>
        action.Title is { } title ? Phrase.Verbatim(title) : new("machine.action-on", action.Body.Name);

    public static Phrase Describe(Joint joint) =>
        joint.Type == JointType.Revolute && joint.At is { } at
            ? new("machine.pin", joint.First.Name, joint.Second.Name, Notations.Point(at))
            : new(joint.Type == JointType.Prismatic ? "machine.guide" : "machine.joint", joint.First.Name, joint.Second.Name);

    public IEnumerable<Step> Stroke() => [Ends(), new(new("machine.stroke-between"))];

    public IEnumerable<Step> TimeRatio()
    {
        var (slow, quick) = Travel.Arcs(machine.Period);
        var ratio = machine.Input.Show(slow).ToExpr() / machine.Input.Show(quick).ToExpr();
        return [Ends(), new(new("machine.time-arcs", machine.Input), Expr.Equal(new Name("K"), ratio))];
    }

    public IEnumerable<Step> Transmission() =>
        [
            new(new("machine.transmission-each"))
            {
                Table =
                [
                    [new Phrase("machine.group"), new Phrase("machine.transmission-angle")],
                    .. TransmissionAngles
                        .Dyads(Mechanism)
                        .Zip(TransmissionAngles.Least(machine), object[] (dyad, angle) => [dyad, new Quantity(angle, Unit.Degree)]),
                ],
            },
            new(new("machine.transmission-least")),
        ];

    public IEnumerable<Step> Useful() =>
        [Works(), new(machine.IsEngine ? new("machine.useful-engine", Watts(-machine.ShaftPower)) : new("machine.useful-sum"))];

    public IEnumerable<Step> Friction() =>
        SweptMachine.JointsWithLosses(Mechanism).Count == 0
            ? [new(new("machine.no-friction"))]
            :
            [
                new(
                    new("machine.friction-laws"),
                    Notations.Joined(
                        "and",
                        new Notation("P = f r |R| |Δω|", @"P = f\,r\,\lVert\vec{R}\rVert\,\lvert\Delta\omega\rvert"),
                        new Notation("P = f |N| |Δv|", @"P = f\,\lvert N\rvert\,\lvert\Delta v\rvert")
                    )
                ),
                new(new("machine.friction-by-joint", machine.Cells.Count))
                {
                    Table =
                    [
                        [new Phrase("machine.joint-heading"), new Phrase("machine.first-pass"), new Phrase("machine.settled")],
                        .. SweptMachine
                            .JointsWithLosses(Mechanism)
                            .Zip(machine.JointPowers(isSettled: false), machine.JointPowers())
                            .Select(object[] (row) => [Describe(row.First), Watts(row.Second), Watts(row.Third)]),
                        [new Phrase("machine.total"), Watts(machine.JointPowers(isSettled: false).Sum()), Watts(machine.FrictionPower)],
                    ],
                },
            ];

    public IEnumerable<Step> Efficiency()
    {
        static Expr Share(Expr useful, Expr wasted) => useful / (useful + wasted);
        var ratio = Expr.Equal(
            new Name("eta"),
            Share(new Name("P_u"), new Name("P_f")),
            Share(Watts(machine.UsefulPower), Watts(machine.FrictionPower))
        );
        return
        [
            Works(),
            .. Useful().Skip(machine.IsEngine ? 1 : 2),
            Friction().Last(),
            .. Balance(),
            new(new("machine.efficiency-ratio"), ratio),
        ];
    }

    public IEnumerable<Step> MeanMoment() =>
        [
            Works(),
            Friction().Last(),
            new(
                new("machine.mean-moment-power"),
                Expr.Equal(new Name("C_mean"), Watts(machine.ShaftPower) / new Quantity(machine.Speed, Units.RadianPerSecond).ToExpr())
            ),
        ];

    public IEnumerable<Step> Flywheel()
    {
        var (energy, tangents, irregularity) = (new Energy(machine), Energy.Wittenbauer(machine), new Name("delta"));
        static Expr Span(Expr letter, double[] values, Unit unit) =>
            new Relation([new Quantity(values.Min(), unit).ToExpr(), letter, new Quantity(values.Max(), unit).ToExpr()], "≤");
        static Expr Extreme(string bound, double slope) =>
            Expr.Equal(new Name("omega_" + bound), new Quantity(Math.Sqrt(2 * slope), Units.RadianPerSecond));
        static Expr Height(string letter, string bound, double value) =>
            Expr.Equal(
                new Name(letter),
                new Notation($"{bound}(ΔE - J #0^2/2)", $@"\{bound}\left(\Delta E - \tfrac12 J\,#0^2\right)", new Name("omega_" + bound)),
                new Quantity(value, Units.Joule)
            );
        return
        [
            new(
                new("machine.flywheel-energy", new Quantity(Math.Round(machine.SteadyMoment, 9), Units.NewtonMetre)),
                Span(new Notation("ΔE", @"\Delta E"), energy.Gained, Units.Joule)
            ),
            new(new("machine.flywheel-inertia"), Span(new Name("J"), energy.Inertia, Units.KilogramSquareMetre)),
            new(
                new("machine.flywheel-speeds", Expr.Equal(irregularity, Expr.Approximately(machine.Irregularity))),
                Notations.Joined("and", Extreme("max", tangents.SteepSlope), Extreme("min", tangents.ShallowSlope))
            ),
            new(new("machine.flywheel-tangents"), Height("A", "max", tangents.SteepHeight), Height("B", "min", tangents.ShallowHeight)),
            tangents.Flywheel > 0
                ? new(
                    new("machine.flywheel-result"),
                    Expr.Equal(new Name("J_w"), (new Name("A") - new Name("B")) / (irregularity * Speed.Pow(2)))
                )
                : new(new("machine.flywheel-none")),
        ];
    }

    private static Expr Watts(double power) => Units.Power(power).ToExpr();

    /// <summary>The mean of the moment that the reactions lead to, against what the powers say that it must be.</summary>
    private Step[] Balance() =>
        SweptMachine.JointsWithLosses(Mechanism).Count == 0
            ? []
            : [new(new("machine.balance", Watts(machine.Means(Driving)[0] * machine.Speed), Watts(machine.ShaftPower)))];

    private Step Ends() =>
        new(new(machine.TurnsFully ? "machine.ends" : "machine.ends-in-range", machine.Output, machine.Input))
        {
            Table =
            [
                [Phrase.Empty, machine.Input, machine.Output],
                [new Phrase("machine.least"), machine.Input.Show(Travel.AtLowest), machine.Output.Show(Math.Round(Travel.Lowest, 9))],
                [new Phrase("machine.greatest"), machine.Input.Show(Travel.AtHighest), machine.Output.Show(Math.Round(Travel.Highest, 9))],
            ],
        };

    private Step Works()
    {
        var time = machine.Length / Math.Abs(machine.Speed);
        return new(
            new("machine.works", Expr.Equal(Speed, new Quantity(machine.Speed, Units.RadianPerSecond)), new Quantity(time, Unit.Parse("s")))
        )
        {
            Table =
            [
                [new Phrase("machine.action"), new Phrase("machine.work"), new Phrase("machine.mean-power")],
                .. Mechanism
                    .Actions.Zip(machine.ActionPowers)
                    .Where(row => row.Second != 0 || !Mechanism.Unknowns.Any(row.First.Holds))
                    .Select(
                        object[] (row) =>
                            [
                                Describe(row.First),
                                new Quantity(Math.Round(row.Second * time, 9), Units.Joule),
                                Watts(Math.Round(row.Second, 9)),
                            ]
                    ),
            ],
        };
    }
}
