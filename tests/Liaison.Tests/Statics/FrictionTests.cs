using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Statics;

namespace Liaison.Tests.Statics;

public class FrictionTests
{
    [Theory]
    [InlineData("ladder", "limit(f)", "s/(L*tan(alpha))")]
    [InlineData("column-clamp", "limit(d)", "h/(2*f)")]
    [InlineData("crate-on-ramp", "min(F)", "m*g*(sin(alpha) - f*cos(alpha))")]
    [InlineData("screw-jack", "max(C)", "P*r*(p/(2*pi*r) + f)/(1 - f*p/(2*pi*r))")]
    public void A_limit_is_the_textbook_one(string name, string question, string formula)
    {
        var mechanism = Mechanism.Load(name);
        Assert.Equal(mechanism.Scope.ReadScalar(formula), mechanism.Ask(question).Exact);
    }

    [Theory]
    [InlineData("ladder", "f", 0.2887)]
    [InlineData("ladder", "alpha", 0.8961)]
    [InlineData("column-clamp", "d", 0.1)]
    public void It_holds_on_the_side_that_the_condition_gives(string name, string letter, double limit)
    {
        var mechanism = Mechanism.Load(name);
        foreach (var (factor, holds) in ((double, bool)[])[(1.01, true), (0.99, false)])
        {
            var changed = mechanism.With(letter, factor * limit);
            Assert.Equal(holds, changed.Holds().Value);
            Assert.Contains("≥", changed.Jamming(letter).Result.ToString(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_ladder_between_two_rough_surfaces_has_the_classic_limit()
    {
        var ladder = EffortTests.Edited("ladder", "normal: -x0", "normal: -x0, friction: f");
        Assert.Equal(Math.Atan((1 - (0.4 * 0.4)) / (2 * 0.4)), (double)ladder.Ask("limit(alpha)").Value!, 1e-9);
    }

    [Fact]
    public void A_limit_follows_the_motion_past_the_poses_of_its_formula()
    {
        var pump = Mechanism.Load("rough-slider-crank");
        var later = pump.With("theta", "70 deg");
        Assert.Equal((double)later.With("theta'", 1).Ask("Cm").Value!, pump.Ask("max(Cm)").ValueAt!(later.Pose).AsNumber, 1e-5);
    }

    [Theory]
    [InlineData("0.5", true)]
    [InlineData("0.1", false)]
    public void A_driven_wheel_that_needs_more_grip_than_it_has_is_reported(string friction, bool grips)
    {
        var wheel = EffortTests.Edited(
            "wheel-on-slope",
            (", rolling-resistance: delta", ", rolling: true"),
            ("actions:", "unknowns: [C]\nactions:\n  - {body: 1, moment: C*z0}")
        );
        var answer = wheel.With(("alpha", "12 deg"), ("f", friction)).Ask("C");
        Assert.Equal(-2500 * 0.3 * Math.Sin(Math.PI / 15), (double)answer.Value!, 1e-8);
        Assert.Equal(grips, answer.Notes.Count == 0);
    }

    [Fact]
    public void A_contact_that_would_pull_is_reported()
    {
        var answer = Mechanism.Load("ladder").With("alpha", "110 deg").Holds();
        Assert.Equal(false, answer.Value);
        Assert.Contains("at B would have to pull", answer.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_pin_resists_with_the_moment_of_its_friction_circle()
    {
        var pulley = Mechanism.Parse(
            """
            plane: z
            constants: {R: 0.1 m, P: 100 N}
            bodies: {0: {points: [O]}, 1: {}}
            vectors: {OA: R*x0, OB: -R*x0}
            joints: [{between: [0, 1], type: revolute, at: O, axis: z0, friction: 0.2, radius: 0.025}]
            actions: [{body: 1, at: A, force: -P*y0}, {body: 1, at: B, force: -F*y0}]
            unknowns: [F]
            """
        );
        var range = (double[])pulley.HoldingRange("F").Value!;
        Assert.Equal(100 * 0.095 / 0.105, range[0], 1e-4);
        Assert.Equal(100 * 0.105 / 0.095, range[1], 1e-4);
        Assert.True(pulley.Ask("F").IsUndetermined);
    }

    [Fact]
    public void In_space_the_cone_is_round()
    {
        var crate = EffortTests.Edited("crate-on-ramp", "force: F*x1", "force: F*z0").Spatial().With("alpha", "10 deg");
        var (across, along) = (0.3 * Math.Cos(Math.PI / 18), Math.Sin(Math.PI / 18));
        var sideways = EffortTests.Edited("crate-on-ramp", "at: C, force: F*x1", "at: A, force: F*z0").Spatial().With("alpha", "10 deg");
        Assert.Equal(40 * 9.81 * Math.Sqrt((across * across) - (along * along)), (double)sideways.Ask("max(F)").Value!, 1e-3);

        // Off its point of contact the push would also spin the crate, which a planar joint does not resist.
        Assert.Equal(0, (double)crate.Ask("max(F)").Value!, 1e-3);
    }

    [Fact]
    public void A_push_inside_the_cone_never_moves_it()
    {
        var pressed = EffortTests.Edited("crate-on-ramp", "force: F*x1", "force: F*(x1/5 - y1)").With("alpha", "5 deg");
        Assert.Contains("jams", pressed.Ask("max(F)").ToString(), StringComparison.Ordinal);
        Assert.Null(pressed.Ask("max(F)").Value);
    }

    [Fact]
    public void A_motion_that_no_effort_keeps_going_is_reported_as_jamming()
    {
        var crank = EffortTests.Edited("slider-crank", "axis: x0}", "axis: x0, friction: 4}").With(("theta", "-90 deg"), ("theta'", "1"));
        Assert.Contains("jams", Assert.Throws<LiaisonException>(() => crank.Ask("Cm").Value).Message, StringComparison.Ordinal);
    }
}
