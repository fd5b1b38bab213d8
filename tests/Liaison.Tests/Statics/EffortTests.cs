using Liaison.Geometry;
using Liaison.Graphical;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Statics;

namespace Liaison.Tests.Statics;

public class EffortTests
{
    private const string Lever = """
        plane: z
        constants: {L: 0.5 m, h: 0.3 m, k: 2000 N/m, l0: 0.4 m, p: 3 bar, S: 10 cm2}
        bodies: {0: {points: [O, B]}, 1: {points: [O, A]}}
        vectors: {OA: L*x0, OB: h*y0}
        joints: [{between: [0, 1], type: revolute, at: O, axis: z0}]
        unknowns: [C]
        actions:
          - {body: 1, moment: C*z0}
        """;

    public static Mechanism Edited(string name, string old, string replacement) => Edited(name, (old, replacement));

    public static Mechanism Edited(string name, params (string Old, string New)[] edits) =>
        Mechanism.Parse(
            edits.Aggregate(File.ReadAllText(Repository.PathOf("data", "mechanisms", name + ".yaml")), (text, edit) =>
                text.Replace(edit.Old, edit.New, StringComparison.Ordinal)
            )
        );

    [Theory]
    [InlineData("at: A, pressure: p, area: S, normal: y0", 150)]
    [InlineData("at: A, from: 0, anchor: B, thrust: 100", 25.7247877)]
    [InlineData("at: A, from: 0, anchor: B, spring: k, free-length: l0", -94.2016978)]
    [InlineData("at: O, over: {x: 0..L}, density: -600*x/L*y0", 50)]
    [InlineData("at: O, over: {x: 0..L, z: 0..0.01}, pressure: p", 375)]
    public void Each_kind_of_action_gives_its_moment(string action, double torque) =>
        Assert.Equal(torque, (double)Mechanism.Parse($"{Lever}\n  - {{body: 1, {action}}}").Ask("C").Value!, 1e-5);

    [Theory]
    [InlineData("at: A, force: x0, spring: k", "does not go with")]
    [InlineData("at: A, area: S, moment: z0", "goes with")]
    [InlineData("at: A, force: C^2*y0", "not linear in C")]
    [InlineData("at: O, over: {x: 0..L}, density: -y", "must be a vector")]
    [InlineData("at: O, over: {x: 0..L}, density: exp(x)*y0", "polynomial or trigonometric")]
    [InlineData("at: O, over: {x: 0..y, y: 0..x}, density: y0", "in a circle")]
    public void A_bad_action_is_refused_with_its_line(string action, string cause)
    {
        var refusal = Assert.Throws<LiaisonException>(() => Mechanism.Parse($"{Lever}\n  - {{body: 1, {action}}}").Ask("C"));
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
        Assert.Contains("line 9", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void With_no_equilibrium_the_driven_mobility_is_named()
    {
        var refusal = Assert.Throws<LiaisonException>(() => Edited("slider-crank", "moment: Cm*z0", "at: A, force: Cm*x0").Ask("F(1->2)"));
        Assert.Contains("moves 1, 2 and 3", refusal.Message, StringComparison.Ordinal);
        Assert.Contains("a slide in the prismatic joint between 0 and 3", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hyperstatic_shaft_keeps_its_total_but_not_its_shares()
    {
        var shaft = Edited("shaft-on-two-bearings", "sphere-cylinder, at: B, axis: x0", "spherical, at: B");
        Assert.True((new Vector3(-240, 330, -900) - (Vector3)shaft.Ask("F(0->1)").Value!).Length < 1e-8);
        var share = shaft.Ask("F(B,0->1)");
        Assert.Null(share.Value);
        Assert.Contains("X_B", share.ToString(), StringComparison.Ordinal);
        Assert.Contains("-T*a/L*z0", share.ToString().Replace("- T", "-T", StringComparison.Ordinal), StringComparison.Ordinal);
    }

    [Fact]
    public void At_a_dead_point_there_is_a_formula_but_no_value()
    {
        var reversed = Edited("slider-crank", ("F: 500 N", "Cm: 10 N.m"), ("[Cm]", "[F]"));
        var answer = reversed.With("theta", 0).Ask("F");
        Assert.Equal(reversed.Ask("F").Formula, answer.Formula);
        Assert.Contains("dead point", Assert.Throws<LiaisonException>(() => answer.Value).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Lengths_that_happen_to_be_equal_do_not_shorten_a_formula()
    {
        var beam = Mechanism.Parse(
            """
            plane: z
            constants: {a: 1 m, b: 1 m, P: 10 N}
            bodies: {0: {}, 1: {}}
            vectors: {OA: a*x0, OB: b*x0, OC: 3*b*x0}
            joints: [{between: [0, 1], type: sphere-plane, at: A, normal: y0}]
            actions: [{body: 1, at: B, force: -P*y0}, {body: 1, at: C, force: F*y0}]
            unknowns: [F]
            """
        );
        var answer = beam.Ask("F");
        Assert.Equal(beam.Scope.ReadScalar("P*(b - a)/(3*b - a)"), answer.Exact);
        Assert.Equal(0.0, answer.Value);
    }

    [Fact]
    public void A_leg_of_a_tripod_pushes_along_itself()
    {
        var tripod = Mechanism.Parse(
            """
            constants: {a: 1 m, b: 0.8 m, h: 2 m, P: 1 kN, Q: 200 N}
            bodies: [0, 1, 2, 3, 4]
            vectors: {OA: a*x, OB: -a*x + b*y, OC: -a*x - b*y, OS: h*z}
            joints:
              - {between: [0, 1], type: ball, at: A}
              - {between: [0, 2], type: ball, at: B}
              - {between: [0, 3], type: ball, at: C}
              - {between: [1, 4], type: ball, at: S}
              - {between: [2, 4], type: ball, at: S}
              - {between: [3, 4], type: ball, at: S}
            actions: [{body: 4, at: S, force: -P*z + Q*y}]
            """
        );
        var formula = tripod.Ask("F(2->4)").Formula!;
        Assert.Equal(tripod.Scope.ReadVector("(P/(4*h) + Q/(2*b))*(a*x - b*y + h*z)"), tripod.Scope.ReadVector(formula));
        Assert.InRange(formula.Length, 1, 48);
    }

    [Fact]
    public void A_reducer_divides_the_torque_and_its_teeth_load_the_bearing()
    {
        var pump = Edited("geared-crank", "teeth: [Z1, Z2]", "teeth: [Z1, Z2], pressure-angle: pi/9");
        var (theta, phi) = (pump.Pose[pump.FindVariable("theta").Variable.Symbol], pump.Pose[pump.FindVariable("phi").Variable.Symbol]);
        var torque = 400 * 0.03 * Math.Sin(theta - phi) / Math.Cos(phi) / 3;
        Assert.Equal(torque, (double)pump.Ask("Cm").Value!, 1e-9);
        Assert.Equal(torque / 0.015 / Math.Cos(Math.PI / 9), ((Vector3)pump.Ask("F(0->1)").Value!).Length, 1e-6);
        Assert.Null(Mechanism.Load("geared-crank").Ask("F(0->1)").Value);
    }

    [Fact]
    public void A_train_with_no_geometry_passes_torques_by_its_ratio()
    {
        const string Torques = "actions: [{body: 1, moment: Cm*z0}, {body: 3, moment: -50*z0}]\nunknowns: [Cm]\njoints:";
        var train = Edited("planetary", "joints:", Torques);
        Assert.Equal(train.Scope.ReadScalar("50*Z1/(Z1 + Z0)"), train.Ask("Cm").Exact);
        Assert.Null(train.Ask("F(1->2)").Value);
    }

    [Theory]
    [InlineData("BC: -s*x0", 0.3)]
    [InlineData("BC: s*x0", -0.3)]
    [InlineData("BC: (s - 1)*x0", 0.7)]
    public void A_stretched_spring_pulls_whichever_way_its_length_is_measured(string vector, double start)
    {
        var slider = Mechanism.Parse(
            FormattableString.Invariant(
                $$"""
                variables: {s: {{start}} m}
                inputs: [s]
                bodies: { 0: {points: [B]}, 1: {points: [C]} }
                vectors: { {{vector}} }
                joints: [{between: [0, 1], type: prismatic, axis: x0}]
                actions: [{body: 1, from: 0, at: C, anchor: B, spring: 100, free-length: 0.1}, {body: 1, at: C, force: F*x0}]
                unknowns: [F]
                """
            )
        );
        Assert.Equal(-20, (double)slider.Ask("F").Value!, 1e-9);
        Assert.DoesNotContain("abs", slider.Ask("F").Formula, StringComparison.Ordinal);
    }

    [Fact]
    public void A_relation_with_no_joint_is_a_transmission()
    {
        var tied = Edited(
            "geared-crank",
            ("  - {between: [1, 2], type: gear, teeth: [Z1, Z2]}\n", ""),
            ("joints:", "relations: [Z1*alpha + Z2*theta = 0]\njoints:")
        );
        Assert.Equal((double)Mechanism.Load("geared-crank").Ask("Cm").Value!, (double)tied.Ask("Cm").Value!, 1e-9);
    }

    [Fact]
    public void An_isolation_says_when_it_cannot_succeed()
    {
        var crank = Mechanism.Load("slider-crank");
        Assert.Contains(
            "cannot be isolated",
            Assert.Throws<LiaisonException>(() => crank.Isolate("0", "1")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains("4 unknowns for 3 equations", crank.Isolate("piston").ToString(), StringComparison.Ordinal);
        Assert.Contains("Y03 = -F*tan(phi)", crank.Isolate("3").Knowing("2").Equations("C").ToString(), StringComparison.Ordinal);
        Assert.Throws<LiaisonException>(() => crank.Isolate("3").Knowing("1"));
    }

    [Fact]
    public void The_loads_one_at_a_time_add_up()
    {
        var shaper = Mechanism.Load("shaper-cutting").With("FI", "30 deg");
        var parts = shaper.Superpose("Cm").Steps[0].Table.Skip(1).Sum(row => shaper.Pose.Value((Liaison.Algebra.Expr)row[1]));
        Assert.Equal((double)shaper.Ask("Cm").Value!, parts, 1e-8);
    }

    [Theory]
    [InlineData("workshop-crane", "1")]
    [InlineData("slider-crank", "3")]
    public void The_triangle_of_forces_agrees_with_the_equations(string name, string body)
    {
        var mechanism = Mechanism.Load(name);
        var triangle = new ForceTriangle(mechanism.Isolate(body), null);
        Assert.Equal(2, triangle.Sought.Count);
        Assert.All(triangle.Sought, force =>
            Assert.True((force.Value - (Vector3)mechanism.Ask(force.Name.ToString()).Value!).Length < 1e-6)
        );
    }

    [Fact]
    public void A_construction_may_start_from_an_earlier_result_and_refuses_what_it_cannot_draw()
    {
        var engine = Mechanism.Load("slider-crank");
        var rod = new ForceTriangle(engine.Isolate("2"), engine.FindBody("3"));
        Assert.True((rod.Sought.Single().Value - (Vector3)engine.Ask("F(1->2)").Value!).Length < 1e-9);
        Assert.Contains(
            "not one force",
            Assert.Throws<LiaisonException>(() => new ForceTriangle(engine.Isolate("1"), null)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_wrench_keeps_its_invariant_as_it_moves()
    {
        var hand = Mechanism.Load("wheel-spanner").Force("F*y0", "B", "F*e*y0");
        Assert.Equal(hand.Resultant.Dot(hand.Moment), hand.At("O").Resultant.Dot(hand.At("O").Moment));
        Assert.True((hand.At("O") - hand).Moment.IsZero);
    }
}
