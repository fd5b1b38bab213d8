using Liaison.Figures;
using Liaison.Geometry;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Tests.Figures;
using MathNet.Numerics.LinearAlgebra.Double;
using MathNet.Numerics.OdeSolvers;

namespace Liaison.Tests.Linkages;

public class CycleTests
{
    private static readonly string Crank = File.ReadAllText(Repository.PathOf("data", "mechanisms", "slider-crank.yaml"))
        .ReplaceLineEndings("\n");

    /// <summary>The slider-crank, with some friction in its guide and a cycle.</summary>
    internal static string CrankWith(string cycle, double friction = 0) =>
        Crank.Replace("type: prismatic,", FormattableString.Invariant($"type: prismatic, friction: {friction},"), StringComparison.Ordinal)
        + $"\ncycle: {cycle}\n";

    // The expected values come from a Newton-Euler computation of each machine as one system, at 7,200 poses.
    [Theory]
    [InlineData("shaper", 116.4, 243.6, 99.82, 581.1, -851, 777, 2.000, 9.925)]
    [InlineData("drawing-press", 16.3, 213.3, 502.1, 399.2, -61, 4368, 2.032, 3.477)]
    public void The_thesis_machines_have_their_reference_figures(
        string name,
        double top,
        double bottom,
        double mean,
        double wasted,
        double least,
        double most,
        double light,
        double heavy
    )
    {
        var machine = new Machine(Mechanism.Load(name));
        var (travel, table) = (machine.TravelOf(machine.Output.Symbol), machine.Tabulate(7200, ["frictionless-moment", "inertia"]));
        Assert.Equal(top, double.RadiansToDegrees(travel.AtHighest), 0.05);
        Assert.Equal(bottom, double.RadiansToDegrees(travel.AtLowest), 0.05);
        Assert.Equal(mean, machine.SteadyMoment, 0.05);
        Assert.Equal(wasted, machine.JointPowers(isSettled: false).Sum(), 0.1);
        Assert.Equal(least, table["frictionless-moment"].Min(), 1.0);
        Assert.Equal(most, table["frictionless-moment"].Max(), 2.0);
        Assert.Equal(light, table["inertia"].Min(), 1e-3);
        Assert.Equal(heavy, table["inertia"].Max(), 1e-3);
    }

    [Theory]
    [InlineData("shaper", 1 / 30.0)]
    [InlineData("drawing-press", 1 / 6.0)]
    [InlineData("engine-compressor", 1 / 80.0)]
    public void With_its_flywheel_the_integrated_motion_has_the_asked_irregularity(string name, double irregularity)
    {
        const int Steps = 14_400;
        var machine = new Machine(Mechanism.Load(name));
        var (flywheel, table) = (
            Energy.Wittenbauer(machine).Flywheel,
            machine.Tabulate(Steps, ["load-moment", "weight-moment", "inertia", "inertia-moment", "speed"])
        );
        double At(string column, double angle) => table[column][(int)Math.Round(angle / machine.Length * Steps) % Steps];

        // Lagrange's equation in time: (J + flywheel) ω' + ½ J' ω² = the moments. D'Alembert's moment at the mean speed gives ½ J'.
        var motion = RungeKutta.FourthOrder(new DenseVector([0, At("speed", 0)]), 0, machine.Length / machine.Speed, 20_000, (_, state) =>
            new DenseVector([
                state[1],
                (
                    machine.SteadyMoment
                    + At("load-moment", state[0])
                    + At("weight-moment", state[0])
                    + (At("inertia-moment", state[0]) * Math.Pow(state[1] / machine.Speed, 2))
                ) / (At("inertia", state[0]) + flywheel),
            ])
        );
        var (slowest, fastest) = (motion.Min(state => state[1]), motion.Max(state => state[1]));
        Assert.Equal(irregularity, (fastest - slowest) / machine.Speed, 0.003 * irregularity);
        Assert.Equal(machine.Speed, (fastest + slowest) / 2, 0.003 * irregularity * machine.Speed);
    }

    [Fact]
    public void Strokes_time_ratios_and_transmission_angles_are_those_of_the_textbook_formulas()
    {
        var (shaper, swing) = (Mechanism.Load("shaping-vice").Cycle(), Math.Asin(100 / 250.0));
        Assert.Equal(2 * 0.46 * Math.Sin(swing), shaper.Stroke, 1e-9);
        Assert.Equal((Math.PI + (2 * swing)) / (Math.PI - (2 * swing)), shaper.TimeRatio, 1e-6);
        Assert.Equal(Math.Acos(40 / 120.0), Mechanism.Load("slider-crank").Cycle().TransmissionAngle, 1e-6);
        Assert.Equal(
            Math.Acos(((300 * 300) + (250 * 250) - (200 * 200)) / (2.0 * 300 * 250)),
            Mechanism.Load("four-bar").Cycle().TransmissionAngle,
            1e-6
        );
    }

    [Theory]
    [InlineData("{while: rising, value: F}", 40)]
    [InlineData("{while: rising, from: 25 %, to: 0.5, value: 1 kN}", 20)]
    [InlineData("{while: rising, value: F*stroke^2}", 40 / 3.0)]
    [InlineData("{while: rising, value: F*stroke, at-most: F/2}", 15)]
    [InlineData("{while: rising, table: [[0, 0], [0.5, 0], [0.5, 1 kN], [1, 0]]}", 20)]
    [InlineData("{while: rising, against: lambda, table: [[100 mm, 1], [140 mm, 1]], times: F}", 20)]
    [InlineData("{against: angle, from: 180 deg, value: F}", 40)]
    [InlineData("[{while: rising, value: F}, {while: falling, value: -F/2}]", 60)]
    public void The_useful_work_is_the_area_of_the_load_diagram(string diagram, double joules) =>
        Assert.Equal(joules, Mechanism.Parse(CrankWith($"{{speed: 60 rpm, loads: {{F: {diagram}}}}}")).Cycle().UsefulPower, 1e-4 * joules);

    [Theory]
    [InlineData(0.3, 270)]
    [InlineData(2.7, 270)]
    [InlineData(0.3, 90)]
    [InlineData(4, 90)]
    public void Friction_in_a_guide_settles_on_its_closed_form(double friction, int degrees)
    {
        // The rod's thrust is F / (cos φ ∓ f sin φ), and at these poses the crank takes its part along the guide.
        var crank = Mechanism.Parse(CrankWith("{speed: 1}", friction)).With("theta", $"{degrees} deg");
        var (way, slope) = (degrees == 270 ? 1 : -1, Math.Tan(Math.Asin(1 / 3.0)));
        Assert.Equal(way * 0.04 * 500 / (1 - (way * friction * slope)), (double)crank.Reactions().Value!, 1e-4);
    }

    [Fact]
    public void Past_the_friction_angle_a_guide_jams_and_is_named()
    {
        var crank = Mechanism.Parse(CrankWith("{speed: 1}", friction: 3));
        Assert.Matches(@"jams at theta = 25\d.*on 2 and 3", Assert.Throws<JamException>(() => crank.Ask("efficiency")).Message);
        Assert.Contains(
            "jams at",
            Assert.Throws<JamException>(() => crank.With("theta", "270 deg").Reactions()).Message,
            StringComparison.Ordinal
        );
        var table = crank.Tabulate(4, "Cm");
        Assert.Equal([false, false, false, true, false], table["Cm"].Select(double.IsNaN));
        Assert.Contains("jams at", table.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_group_of_class_three_has_reactions_and_an_energy_balance()
    {
        var text = File.ReadAllText(Repository.PathOf("data", "mechanisms", "triad.yaml"));
        var smooth = Mechanism.Parse(text + "\ncycle: {speed: 10}").With("theta1", 2);
        var table = new Machine(smooth).Tabulate(1, ["Cm", "F(2->3)"], (2, 2));
        Assert.Equal(-0.608871983488, table["Cm"][0], 1e-9);
        Assert.Equal(((Vector3)smooth.Ask("F(2->3)").Value!).X, table["F(2->3).x"][0], 1e-7);
        Assert.Equal(-0.608871983488, ByHand.LastMoment(smooth), 1e-9);

        var rough = Mechanism
            .Parse(text.Replace("axis: z0}", "axis: z0, friction: 0.1, radius: 0.005}", StringComparison.Ordinal) + "\ncycle: {speed: 10}")
            .Tabulate(12, "Cm", "moment");
        Assert.Equal(rough["moment"], rough["Cm"], (a, b) => Math.Abs(a - b) < 1e-7);
    }

    [Fact]
    public void A_map_has_the_figures_of_each_design_and_is_blank_where_the_crank_cannot_turn()
    {
        var press = Mechanism.Load("drawing-press");
        var (across, up) = (MapAxis.Read(press, ("r", "80 mm", "200 mm"), 5), MapAxis.Read(press, ("f", "0", "0.2"), 3));
        var map = DesignMap.Of(new(press), CycleFigure.Named("efficiency"), across, up);
        Assert.Equal(press.With(("r", "80 mm"), ("f", "0.2")).Cycle().Efficiency, map[0, 2], 1e-3);
        Assert.Equal(press.With(("r", "110 mm"), ("f", "0.1")).Cycle().Efficiency, map[1, 1], 1e-3);
        Assert.True(double.IsNaN(map[4, 0]));
        Assert.Null(press.With("r", "200 mm").Sweep().Period);
    }

    [Theory]
    [InlineData("triple-rocker", "flywheel", "speed")]
    [InlineData("slider-crank", "useful-power", "theta'")]
    [InlineData("tangent-drive", "stroke", "no stroke")]
    [InlineData("cardan", "stroke", "no stroke")]
    public void A_figure_that_the_file_does_not_give_enough_for_is_refused(string name, string question, string cause) =>
        Assert.Contains(cause, Assert.Throws<LiaisonException>(() => Mechanism.Load(name).Ask(question)).Message, StringComparison.Ordinal);

    [Fact]
    public void Every_figure_is_plain_svg_under_a_french_locale()
    {
        var shaper = Mechanism.Load("shaper");
        var cycle = shaper.Cycle();
        Assert.All(
            FigureChecks.UnderFrenchLocale(() => (Figure[])[shaper.GroupDiagram(), shaper.ReactionDiagram(), cycle.Animate()]),
            figure => FigureChecks.IsPlainSvg(figure)
        );
        Chart[] charts = FigureChecks.UnderFrenchLocale(() =>
            (Chart[])
                [
                    cycle.PlotMotion(),
                    cycle.PlotLoad(),
                    cycle.PlotMoments(),
                    cycle.PlotFriction(),
                    cycle.PlotBearing("1", "0"),
                    cycle.PlotEnergy(),
                    cycle.PlotSpeed(),
                    cycle.Map("stroke", ("r", "80 mm", "160 mm"), ("e", "240 mm", "300 mm"), count: 4),
                ]
        );
        Assert.All(charts, chart => Assert.DoesNotContain("NaN", chart.Svg, StringComparison.Ordinal));
    }

    [Fact]
    public void A_plot_names_a_rate_with_its_primes() =>
        Assert.Contains(
            "s (mm), s′ (mm/s), s′′ (mm/s²)",
            Mechanism.Load("shaper").Cycle().PlotMotion().Description,
            StringComparison.Ordinal
        );
}
