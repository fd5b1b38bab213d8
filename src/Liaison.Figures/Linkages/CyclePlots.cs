using Liaison.Algebra;
using Liaison.Figures.Linkages;
using Liaison.Linkages;

namespace Liaison.Figures;

/// <summary>Plots of a machine over its cycle.</summary>
public static class CyclePlots
{
    /// <summary>Shows how a map advances, given its title. The host sets it.</summary>
    internal static Func<string, IProgress<double>?>? StartProgress { get; set; }

    /// <summary>Any columns that <c>Tabulate</c> takes, against the input. Those in one unit share a panel.</summary>
    public static Chart Plot(this Cycle cycle, params string[] columns) =>
        cycle.Draw("cycle", columns, machine => new CycleChart(machine).Of(columns));

    /// <summary>The position, velocity and acceleration of a variable, by default the first output, with its dead points.</summary>
    public static Chart PlotMotion(this Cycle cycle, string? variable = null) => cycle.Draw("cycle-motion", [variable], machine =>
        {
            var (chart, moved) = (
                new CycleChart(machine),
                variable is null ? machine.Output : machine.Mechanism.FindVariable(variable).Variable
            );
            var (name, input) = (moved.Name, machine.Input.Name);
            var lines = chart.Of(
                machine.GivenSpeed is null ? [name, $"d{name}/d{input}", $"d2{name}/d{input}2"] : [name, name + "'", name + "''"]
            );
            ChartMark End(double at, double value) =>
                ChartMark.Point(at / machine.Input.Unit.Factor, value / moved.Unit.Factor, machine.Input.Show(at).ToString());
            return machine.TryTravelOf(moved.Symbol) is { } travel
                ? lines.With(End(travel.AtLowest, travel.Lowest), End(travel.AtHighest, travel.Highest))
                : lines;
        });

    /// <summary>
    /// A load against the variable that it is given for: the area that the loop encloses is its work. By default, the first load.
    /// </summary>
    public static Chart PlotLoad(this Cycle cycle, string? load = null) => cycle.Draw("cycle-load", [load], machine =>
        {
            var (mechanism, chart) = (machine.Mechanism, new CycleChart(machine) { StepsInATurn = 360 });
            var pieces = mechanism.OperatingCycle.Loads.FirstOrDefault(diagram =>
                load is null || diagram.Key.Equals(mechanism.TryFindLetter(load))
            )
                ?? throw new LiaisonException(
                    "machine.no-diagram",
                    load ?? mechanism.Name,
                    Suggestion.For(load ?? "", mechanism.OperatingCycle.Loads.Select(diagram => diagram.Key.Name))
                );
            var columns = chart.Columns(pieces.First().Variable.Name, pieces.Key.Name);
            var (along, value) = (columns[^2], columns[^1]);
            return Chart.Lines(
                mechanism.Name,
                CycleChart.Axis(along),
                CycleChart.Axis(value),
                new Curve(CycleChart.Label(value.Subject), CycleChart.Shown(along), CycleChart.Shown(value))
            );
        });

    /// <summary>
    /// The driving moment with and without friction; below it, what the loads, the weights and inertia are worth on the input.
    /// </summary>
    public static Chart PlotMoments(this Cycle cycle) => cycle.Draw("cycle-moments", [], machine =>
        {
            var chart = new CycleChart(machine);
            var curves = chart.Curves("moment", "frictionless-moment", "load-moment", "weight-moment", "inertia-moment");
            var mean = ChartMark.Horizontal(machine.ShaftPower / machine.Speed, Wording.Of("machine.mean"));
            List<Curve> driving =
                SweptMachine.JointsWithLosses(machine.Mechanism).Count > 0
                    ? [curves[0], curves[1] with { Style = CurveStyle.Dashed }]
                    : [curves[0]];
            return chart.Of(
                new ChartPanel(new(Wording.Of("machine.column-moment"), Units.NewtonMetre.Symbol), driving) { Marks = [mean] },
                new ChartPanel(new(Wording.Of("machine.reduced-moments"), Units.NewtonMetre.Symbol), curves[2..])
            );
        });

    /// <summary>The power that friction wastes, in all and joint by joint.</summary>
    public static Chart PlotFriction(this Cycle cycle) => cycle.Draw("cycle-friction", [], machine =>
        {
            var (chart, joints) = (
                new CycleChart(machine),
                SweptMachine.JointsWithLosses(machine.Mechanism).DistinctBy(joint => (joint.First, joint.Second)).ToList()
            );
            var curves =
                joints.Count > 0
                    ? chart.Curves(["friction-power", .. joints.Select(joint => $"friction-power({joint.First},{joint.Second})")])
                    : throw new LiaisonException("machine.no-friction");
            var mean = ChartMark.Horizontal(machine.FrictionPower, Wording.Of("machine.mean"));
            return chart.Of(
                new ChartPanel(new(Wording.Of("machine.total"), "W") { Min = 0 }, curves[0]) { Marks = [mean] },
                new ChartPanel(
                    new(Wording.Of("machine.by-joint"), "W") { Min = 0 },
                    [.. joints.Select((joint, i) => curves[i + 1] with { Name = CycleChart.Label(CycleSteps.Describe(joint)) })]
                )
            );
        });

    /// <summary>
    /// The force of one body on another over the cycle, by its direction in the ground: where a bearing is pressed, and how hard.
    /// </summary>
    public static Chart PlotBearing(this Cycle cycle, string from, string on) => cycle.Draw("cycle-bearing", [from, on], machine =>
        {
            const int Marked = 6;
            var (one, other) = (machine.Mechanism.FindBody(from), machine.Mechanism.FindBody(on));
            _ = machine.FrictionPower;
            var columns = new CycleChart(machine) { StepsInATurn = 360 }.Columns($"F({one}->{other})");
            var unit = columns[1].Values.Concat(columns[2].Values).Any(force => Math.Abs(force) > 1000) ? Unit.Parse("kN") : Units.Newton;
            var points = columns[1]
                .Values.Zip(columns[2].Values, (x, y) =>
                    (Angle: double.RadiansToDegrees(Math.Atan2(-y, -x)) + 180, Size: double.Hypot(x, y) / unit.Factor)
                )
                .ToList();
            var marks = Enumerable
                .Range(0, Marked)
                .Select(i => ((2 * i) + 1) * (points.Count - 1) / (2 * Marked))
                .Select(i => ChartMark.Point(points[i].Angle, points[i].Size, machine.Input.Show(columns[0].Values[i]).ToString()));
            var title = CycleChart.Label(new Phrase("machine.bearing", one.Name, other.Name, machine.Input));
            return Chart.Polar(title, new($"F({one}→{other})", unit.Symbol), Curve.Through($"F({one}→{other})", points)).With([.. marks]);
        });

    /// <summary>
    /// Wittenbauer's diagram: the energy gained against the reduced inertia, with the two tangents that size the flywheel.
    /// </summary>
    public static Chart PlotEnergy(this Cycle cycle) => cycle.Draw("cycle-energy", [], machine =>
        {
            var (columns, tangents) = (new CycleChart(machine).Columns("inertia", "energy"), Energy.Wittenbauer(machine));
            var reach = 1.1 * columns[1].Values.Max();
            Curve Tangent(string bound, double slope, double height) =>
                new(
                    $"ω_{{{bound}}} = {new Quantity(Math.Sqrt(2 * slope), Units.RadianPerSecond)}",
                    [0, reach],
                    [height, height + (slope * reach)]
                )
                {
                    Style = CurveStyle.Dashed,
                };
            return Chart
                .Lines(
                    $"{machine.Mechanism.Name}, J_{{w}} = {new Quantity(tangents.Flywheel, Units.KilogramSquareMetre)}",
                    CycleChart.Axis(columns[1]) with
                    {
                        Min = -0.03 * reach,
                    },
                    CycleChart.Axis(columns[2]),
                    new Curve(Wording.Of("machine.one-cycle"), columns[1].Values, columns[2].Values),
                    Tangent("max", tangents.SteepSlope, tangents.SteepHeight),
                    Tangent("min", tangents.ShallowSlope, tangents.ShallowHeight)
                )
                .With(ChartMark.Point(0, tangents.SteepHeight, "A"), ChartMark.Point(0, tangents.ShallowHeight, "B"));
        });

    /// <summary>The input's true speed under a constant driving moment, without a flywheel and with one.</summary>
    /// <param name="flywheel">An inertia, such as "50 kg.m2"; by default, the one that gives the file's irregularity.</param>
    public static Chart PlotSpeed(this Cycle cycle, string? flywheel = null) => cycle.Draw("cycle-speed", [flywheel], machine =>
        {
            var added =
                flywheel is null ? Energy.Wittenbauer(machine).Flywheel
                : Quantity.Parse(flywheel) is { Value: >= 0 } given
                && (given.Unit.Symbol.Length == 0 || given.Unit.Dimension == Units.KilogramSquareMetre.Dimension)
                    ? given.Value
                : throw new LiaisonException("machine.not-an-inertia", flywheel);
            var (chart, energy) = (new CycleChart(machine), new Energy(machine));
            var angles = chart.Columns(machine.Input.Name)[0];
            Curve Run(double inertia, Phrase name)
            {
                var (speeds, stalls) = energy.Speeds(inertia);
                var outcome = stalls
                    ? new("machine.stalls", name)
                    : new Phrase("machine.with-irregularity", name, (speeds.Max() - speeds.Min()) / Math.Abs(machine.Speed));
                return new(outcome.ToString(), CycleChart.Shown(angles), [.. angles.Values.Select(at => energy.Between(speeds, at))]);
            }

            var with = Run(added, new("machine.with-flywheel", new Quantity(added, Units.KilogramSquareMetre).ToString()));
            var (axis, hasInertia) = (new ChartAxis("ω", Units.RadianPerSecond.Symbol), energy.Inertia.Min() > 1e-9 * energy.Inertia.Max());
            var close = new ChartPanel(axis with { Title = Wording.Of("machine.magnified") }, with)
            {
                Marks = [ChartMark.Horizontal(Math.Abs(machine.Speed))],
            };
            return hasInertia && added > 0
                ? chart.Of(new ChartPanel(axis with { Min = 0 }, Run(0, new("machine.without-flywheel")), with), close)
                : chart.Of(close with { Axis = axis });
        });

    /// <summary>
    /// A figure of the cycle, such as "efficiency", over two constants. Designs that cannot turn fully, or that jam, are left blank.
    /// </summary>
    /// <param name="count">Values of each constant.</param>
    /// <param name="poses">For each turn of each design.</param>
    public static Chart Map(
        this Cycle cycle,
        string figure,
        (string Name, string From, string To) across,
        (string Name, string From, string To) up,
        int count = 40,
        int poses = 360
    ) =>
        cycle.Use(machine =>
        {
            var (mechanism, shown) = (machine.Mechanism, CycleFigure.Named(figure));
            var (xs, ys, unit) = (
                MapAxis.Read(mechanism, across, count),
                MapAxis.Read(mechanism, up, count),
                shown.Unit ?? machine.Output.Unit
            );
            var (values, factor) = (
                DesignMap.Of(machine.Sweeper.Model, shown, xs, ys, poses, () => StartProgress?.Invoke(shown.Title.ToString())),
                unit.Factor
            );
            for (var i = 0; i < values.Length; i++)
            {
                values[i / count, i % count] /= factor;
            }

            static ChartAxis Axis(MapAxis axis) => new(CycleChart.Label(axis.Constant), axis.Constant.Unit.Symbol);
            static double In(MapAxis axis, double value) => value / axis.Constant.Unit.Factor;
            static double[] Ticks(MapAxis axis) => Array.ConvertAll(axis.Values, value => In(axis, value));
            static bool Covers(MapAxis axis) => axis.Constant.Value >= axis.Values[0] && axis.Constant.Value <= axis.Values[^1];
            var map = Chart.Map(mechanism.Name, Axis(xs), Ticks(xs), Axis(ys), Ticks(ys), new(shown.Title.ToString(), unit.Symbol), values);
            return Covers(xs) && Covers(ys)
                ? map.With(ChartMark.Point(In(xs, xs.Constant.Value), In(ys, ys.Constant.Value), Wording.Of("machine.this-design")))
                : map;
        });
}
