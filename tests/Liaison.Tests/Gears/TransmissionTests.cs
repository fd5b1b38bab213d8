using Liaison.Gears;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;
using static Liaison.Tests.Gears.TextbookTrainTests;

namespace Liaison.Tests.Gears;

/// <summary>Transmissions among linkages, contacts, and the files that are refused.</summary>
public class TransmissionTests
{
    private const string PlacedPlanetary = """
        plane: z
        constants: {Z1: 18, Z2: 27, Z0: 72, a: 45 mm}
        variables: {theta1: 0 deg, theta3: 0 deg}
        inputs: [theta1]
        bodies: {0: {points: [O]}, 1: {}, 2: {}, 3: {}}
        bases: [{basis: 1, from: 0, about: z, by: theta1}, {basis: 3, from: 0, about: z, by: theta3}]
        vectors: {OA: a*x3}
        joints:
          - {between: [0, 1], type: revolute, at: O, axis: z0}
          - {between: [0, 3], type: revolute, at: O, axis: z0}
          - {between: [3, 2], type: revolute, at: A, axis: z0}
          - {between: [1, 2], type: gear, teeth: [Z1, Z2]}
          - {between: [2, 0], type: gear, teeth: [Z2, Z0], internal: true}

        """;

    private const string GearedFiveBar = """
        plane: z
        constants: {d: 80 mm, r: 25 mm, L: 110 mm}
        variables: {a: 60 deg, b: 150 deg, u: 70 deg, v: 100 deg}
        inputs: [a]
        bodies: {0: {}, 1: {}, 2: {}, 3: {}, 4: {}}
        bases:
          - {basis: 1, from: 0, about: z, by: a}
          - {basis: 2, from: 0, about: z, by: u}
          - {basis: 3, from: 0, about: z, by: v}
          - {basis: 4, from: 0, about: z, by: b}
        vectors: {OE: d*x0, OA: r*x1, AB: L*x2, ED: r*x4, DB: L*x3}
        joints:
          - {between: [0, 1], type: revolute, at: O, axis: z0}
          - {between: [1, 2], type: revolute, at: A, axis: z0}
          - {between: [2, 3], type: revolute, at: B, axis: z0}
          - {between: [3, 4], type: revolute, at: D, axis: z0}
          - {between: [0, 4], type: revolute, at: E, axis: z0}
          - {between: [1, 4], type: gear, teeth: [20, 40]}
        """;

    [Theory]
    [InlineData("", 0)]
    [InlineData("relations: [theta3 = Z1*theta1/(Z0 + Z1)]", 0)]
    [InlineData("relations: [theta3 = 0.2*theta1 + 0.1]", 0.1)]
    public void MeshesTieTheVariablesUnlessTheFileDoes(string relation, double offset) =>
        Assert.Equal(2 + offset, (double)Mechanism.Parse(PlacedPlanetary + relation).With("theta1", 10).Ask("theta3").Value!, 1e-9);

    [Fact]
    public void AGearInALoopKeepsThePhaseOfItsStart()
    {
        var moved = Mechanism.Parse(GearedFiveBar).With("a", "100 deg");
        Assert.Equal(double.DegreesToRadians(130), (double)moved.Ask("b").Value!, 1e-9);
        AssertRatioIsASlope(moved, "2", "1", "u", "a");
    }

    [Theory]
    [InlineData("geared-crank", "4", "1", "lambda", "alpha")]
    [InlineData("belt-driven-crank", "4", "1", "lambda", "alpha")]
    [InlineData("slider-crank", "3", "1", "lambda", "theta")]
    [InlineData("slider-crank", "2", "3", "phi", "lambda")]
    [InlineData("screw-arm", "4", "2/1", "theta", "gamma")]
    public void ALinkagesRatioIsTheSlopeOfItsLaw(string name, string output, string input, string above, string below) =>
        AssertRatioIsASlope(Mechanism.Load(name), output, input, above, below);

    [Fact]
    public void APistonFreeToTurnStillHasItsVelocityForSpeed() =>
        AssertRatioIsASlope(Edited("geared-crank", "type: prismatic,", "type: cylindrical, at: C,").Spatial(), "4", "1", "lambda", "alpha");

    [Fact]
    public void AScrewTiesItsTurnToItsSlide()
    {
        var (stated, found) = (Mechanism.Load("screw-arm"), Edited("screw-arm", "relations:\n  - lambda = lambda0 - p*gamma/(2*pi)\n", ""));
        double Advance(Mechanism arm) => (double)arm.With("gamma", 20).Ask("lambda").Value! - (double)arm.Ask("lambda").Value!;
        Assert.Equal(Advance(stated), Advance(found), 1e-12);
    }

    // The cage of a bearing whose outer ring is at rest turns at r1/(r1 + r2) of its shaft's speed.
    [Fact]
    public void RollingGivesARatioWithNoVariables() =>
        Assert.Equal(
            0.4,
            (double)
                Mechanism
                    .Parse(
                        """
                        plane: z
                        constants: {r: 20 mm, b: 5 mm}
                        bodies: [0, 1, 2, 3]
                        vectors: {OI: r*y0, IC: b*y0, CJ: b*y0}
                        joints:
                          - {between: [0, 1], type: revolute, at: O, axis: z0}
                          - {between: [0, 3], type: revolute, at: O, axis: z0}
                          - {between: [3, 2], type: revolute, at: C, axis: z0}
                          - {between: [1, 2], type: sphere-plane, at: I, normal: y0, rolling: true}
                          - {between: [0, 2], type: sphere-plane, at: J, normal: y0, rolling: true}
                        """
                    )
                    .Ratio("3", "1")
                    .Value!,
            1e-12
        );

    [Theory]
    [InlineData("eccentric-cam", "theta", 2, 1)]
    [InlineData("edge-mill", "psi", 2, 0)]
    [InlineData("friction-wheels", "theta1", 2, 1)]
    [InlineData("rack-actuator", "lambda", 2, 1)]
    public void SlidingRollingAndSpinningMakeUpTheRelativeMotion(string name, string input, int body, int support)
    {
        var mechanism = Mechanism.Load(name).With((input, "0.03"), (input + "'", "2"));
        var (pose, one, other) = (mechanism.Pose, mechanism.Bodies[body], mechanism.Bodies[support]);
        Vector3 Asked(string what) => (Vector3)mechanism.Ask($"{what}({one}/{other})").Value!;
        Assert.Equal(0, (Asked("sliding") - pose.Velocity("I", one) + pose.Velocity("I", other)).Length, 1e-12);
        Assert.Equal(0, (Asked("rolling") + Asked("spinning") - pose.Spin(one.Basis) + pose.Spin(other.Basis)).Length, 1e-12);
        Assert.Equal(0, Asked("rolling").Dot(Asked("spinning")), 1e-12);
        Assert.Equal(name == "edge-mill" ? 2 : 0, Asked("spinning").Length, 1e-12);
    }

    [Fact]
    public void NoSlipGivesTheRatioOfTheRadii() =>
        Assert.Equal("theta2'/theta1' = -R1/R2", Mechanism.Load("friction-wheels").NoSlip("I").Steps[^1].Lines[^1].ToString());

    [Theory]
    [InlineData("planetary", "Z1: 18", "Z1: 18.5", "3,1", "line 12: the tooth count Z1 is 18.5")]
    [InlineData("planetary", "Z1: 18", "Z1: -18", "3,1", "positive whole number")]
    [InlineData("planetary", "[Z1, Z2]", "[Z1, 0]", "3,1", "positive whole number")]
    [InlineData("planetary", "teeth: [Z1, Z2]", "teeth: [Z1]", "3,1", "list of two")]
    [InlineData("planetary", ", teeth: [Z1, Z2]", "", "3,1", "teeth, radii, diameters")]
    [InlineData("planetary", "[3, 2], type: revolute, axis: z0", "[3, 2], type: planar, normal: z0", "3,1", "has no carrier")]
    [InlineData(
        "planetary",
        "internal: true}",
        "internal: true}\n  - {between: [1, 3], type: gear, teeth: [20, 30]}",
        "3,1",
        "has no carrier"
    )]
    [InlineData(
        "two-stage-reducer",
        "[Z2b, Z3]}",
        "[Z2b, Z3]}\n  - {between: [3, 1], type: gear, teeth: [Z3, Z1]}",
        "3,1",
        "line 14: the train is locked: the gear joint between 3 and 1"
    )]
    [InlineData("planetary", "name: ring", "name: ring", "3,0", "always zero")]
    [InlineData("differential", ", sides: [y0, -x0]", "", "4,5", "sides: [")]
    [InlineData("differential", "name: cage", "name: cage", "3,4", "one axis")]
    [InlineData("sliding-gate", " hand: right,", "", "3,1", "hand: right")]
    [InlineData("sliding-gate", " side: y0,", "", "3,1", "side: y0")]
    [InlineData("sliding-gate", "efficiency: 0.6", "efficiency: 60", "3,1", "at most 1")]
    [InlineData("wolfrom", "Z2b: 27, Z0: 72, Z3: 69", "Z2b: 30, Z0: 72, Z3: 72", "1,3", "With these sizes")]
    [InlineData("geared-crank", "joints:", "relations: [theta = Z1*alpha/Z2]\njoints:", "2,1", "contradicts")]
    public void ARefusalNamesItsCause(string name, string from, string to, string motions, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<LiaisonException>(() => Edited(name, from, to).Ask($"ratio({motions})")).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void AMissingSignMattersOnlyWhereItIsNeeded() =>
        Assert.Equal("Z1/Z2", Edited("sliding-gate", " side: y0,", "").Ratio("2", "1").Formula);

    private static void AssertRatioIsASlope(Mechanism mechanism, string output, string input, string above, string below)
    {
        const double Step = 1e-5;
        var driver = mechanism.Inputs[0];
        double Change(string name) =>
            (double)mechanism.With(driver.Name, mechanism.Pose[driver.Symbol] + Step).Ask(name).Value!
            - (double)mechanism.With(driver.Name, mechanism.Pose[driver.Symbol] - Step).Ask(name).Value!;
        var (answer, slope) = (mechanism.Ratio(output, input), Change(above) / Change(below));
        Assert.Equal(1, (double)answer.Value! / slope, 1e-6);
        Assert.Equal(1, mechanism.Pose.Value(mechanism.Scope.Parse(answer.Formula!)) / slope, 1e-6);
    }
}
