using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Linkages;

/// <summary>The groups and the full system solve one description of the efforts.</summary>
public class OneLoadingTests
{
    private const string Cam = """
        plane: z
        constants: {e: 20 mm, R: 50 mm, m: 3 kg, J: 0.01 kg.m2, F: 200 N}
        variables: {theta: 20 deg, lambda: 57 mm, mu: 19 mm}
        inputs: [theta]
        bodies: {0: {points: [O]}, 1: {points: [O, C], mass: m, centre: C, inertia: J}, 2: {points: [B], mass: m}}
        bases: [{basis: 1, from: 0, about: z, by: theta}, {basis: 2, from: 0}]
        vectors: {OC: e*x1, CI: R*y0, OB: lambda*y0, BI: mu*x0}
        joints:
          - {between: [0, 1], type: revolute, at: O, axis: z0, friction: 0.1, radius: 10 mm}
          - {between: [1, 2], type: sphere-plane, at: I, normal: y0, friction: 0.15, rolling-resistance: 0.5 mm}
          - {between: [0, 2], type: prismatic, axis: y0, friction: 0.2}
        actions: [{body: 2, at: B, force: -F*y0}, {name: motor, body: 1, moment: Cm*z0}]
        unknowns: [Cm]
        gravity: -9.81*y0
        cycle: {speed: 30 rad/s}
        """;

    [Theory]
    [InlineData("Cm")]
    [InlineData("N12")]
    [InlineData("T12")]
    [InlineData("Cm*theta'")]
    [InlineData("abs(F(0->1))")]
    [InlineData("M(O,0->2).z0")]
    [InlineData("F(inertia->1).x1")]
    [InlineData("M(O,motor).z0")]
    public void With_constant_loads_a_sweep_gives_what_each_pose_gives_at_the_same_speed(string question)
    {
        var cam = Mechanism.Parse(Cam);
        var table = cam.Tabulate(7, question);
        foreach (var (theta, swept) in table["theta"].Zip(table[question]))
        {
            Assert.Equal((double)cam.With("theta", theta).With("theta'", 30).Ask(question).Value!, swept, 1e-5);
        }
    }

    [Fact]
    public void A_pose_and_a_sweep_each_say_which_effort_they_give()
    {
        var cam = Mechanism.Parse(Cam);
        Assert.Contains("at rest in this pose", cam.Ask("Cm").ToString(), StringComparison.Ordinal);
        Assert.Contains("at the rates that were set", cam.With("theta'", 30).Ask("2*Cm").ToString(), StringComparison.Ordinal);
        Assert.Contains("running machine, at theta' = 30 rad/s", cam.Tabulate(2, "Cm").ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("sweep", Mechanism.Load("slider-crank").Ask("Cm").ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_formula_of_a_load_follows_its_diagram()
    {
        var table = Mechanism.Load("shaper").Tabulate(12, "P", "2*P", "abs(F(cutting force))");
        Assert.Contains(0, table["P"]);
        Assert.Equal(table["P"].Select(load => 2 * load), table["2*P"]);
        Assert.Equal(table["P"], table["abs(F(cutting force))"]);
    }

    [Fact]
    public void The_inertia_of_a_turning_cam_is_the_opposite_of_its_dynamic_torsor()
    {
        var cam = Mechanism.Parse(Cam).With(("theta", "0"), ("theta'", "30"), ("theta''", "5"));
        Assert.Equal(0, (new Vector3(3 * 0.02 * 900, -3 * 0.02 * 5, 0) - (Vector3)cam.Ask("F(inertia->1)").Value!).Length, 1e-9);
        Assert.Equal(-(0.01 + (3 * 0.02 * 0.02)) * 5, ((Vector3)cam.Ask("M(O,inertia->1)").Value!).Z, 1e-12);
    }
}
