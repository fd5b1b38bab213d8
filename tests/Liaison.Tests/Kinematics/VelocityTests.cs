using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Tests.Contract;

namespace Liaison.Tests.Kinematics;

public class VelocityTests
{
    // The roller has no basis, so only its rolling says how it turns.
    private const string RollerFollower = """
        plane: z
        constants: {e: 10 mm, R: 40 mm, r: 10 mm}
        variables: {theta: 20 deg, beta: 95 deg, lambda: 52 mm}
        inputs: [theta]
        bodies: {frame: {points: [O]}, cam: {points: [O, A]}, roller: {}, rod: {}}
        bases:
          - {basis: cam, from: frame, about: z, by: theta, axes: [u, v, z]}
          - {basis: n, from: frame, about: z, by: beta}
        vectors: {OA: e*u, AI: R*xn, IB: r*xn, OB: lambda*y}
        joints:
          - {between: [frame, cam], type: revolute, at: O, axis: z}
          - {between: [cam, roller], type: sphere-plane, at: I, normal: xn, rolling: true}
          - {between: [roller, rod], type: revolute, at: B, axis: z}
          - {between: [frame, rod], type: prismatic, axis: y}
        """;

    private static readonly Mechanism Arm = Mechanism.Load("two-link-arm");

    public static TheoryData<int, string> Cases => ContractCases.Of("kinematics");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_contract_holds(int number, string description) => ContractCases.Check(number, description);

    [Theory]
    [InlineData("two-link-arm", "Omega(2/0)", "(theta' + phi')*z0")]
    [InlineData("two-link-arm", "V(B,2/0)", "R*theta'*y1 + L*(theta' + phi')*y2")]
    [InlineData("two-link-arm", "V(B,2/1)", "L*phi'*y2")]
    [InlineData("two-link-arm", "V(B,1/0)", "R*theta'*y1 + L*theta'*y2")]
    [InlineData("two-link-arm", "Gamma(A,1/0)", "R*theta''*y1 - R*theta'^2*x1")]
    [InlineData("two-link-arm", "Gamma(B,2/0)", "R*theta''*y1 - R*theta'^2*x1 - L*(theta' + phi')^2*x2 + L*(theta'' + phi'')*y2")]
    [InlineData("two-link-arm", "OB in 0", "(R*cos(theta) + L*cos(theta + phi))*x0 + (R*sin(theta) + L*sin(theta + phi))*y0")]
    [InlineData("two-link-arm", "|OB|", "sqrt(R^2 + L^2 + 2*R*L*cos(phi))")]
    [InlineData("two-link-arm", "V(B,2/0).AB", "R*L*theta'*sin(phi)")]
    [InlineData("tower-crane", "V(B,2/0)", "lambda'*x1 + lambda*theta'*y1")]
    [InlineData("tower-crane", "V(B,1/0)", "lambda*theta'*y1")]
    [InlineData("tower-crane", "Gamma(B,2/0)", "(lambda'' - lambda*theta'^2)*x1 + (lambda*theta'' + 2*theta'*lambda')*y1")]
    [InlineData("rolling-wheel", "V(I,1/0)", "0")]
    [InlineData("rolling-wheel", "V(I/0)", "-R*theta'*x0")]
    [InlineData("rolling-wheel", "V(M,1/0)", "r*theta'*y1 - R*theta'*x0")]
    [InlineData("rolling-wheel", "Gamma(I,1/0)", "R*theta'^2*y0")]
    [InlineData("big-wheel", "Omega(2/0)", "0")]
    [InlineData("big-wheel", "V(G,2/0)", "R*theta'*y1")]
    [InlineData("edge-mill", "V(C,2/0)", "L*psi'*y1")]
    [InlineData("wind-turbine", "V(P,2/0)", "a*psi'*y1 - R*psi'*cos(phi)*x1 + R*phi'*z2")]
    [InlineData("wind-turbine", "d/dt(Omega(2/0), 0)", "psi''*z0 + phi''*x1 + psi'*phi'*y1")]
    [InlineData("pilot-centrifuge", "V(G,2/0)", "psi'*(R - l*sin(theta))*y1 - l*theta'*x2")]
    [InlineData("fire-ladder", "Omega(3/0)", "psi'*k0 + theta'*i1")]
    [InlineData("fire-ladder", "V(B,3/0)", "lambda'*j2 - lambda*psi'*cos(theta)*i1 + lambda*theta'*k2")]
    [InlineData("spatial-arm", "V(B,2/0)", "L2*theta'*z2 - L2*psi'*cos(theta)*x1")]
    [InlineData("spatial-arm", "Omega(3/0) in 2", "theta'*x1 + (phi' + psi'*sin(theta))*y2 + psi'*cos(theta)*z2")]
    [InlineData("slider-crank", "V(B,2/0)", "R*theta'*y1")]
    [InlineData("slider-crank", "Gamma(C,3/0)", "lambda''*x0")]
    [InlineData("four-bar", "V(C,2/0)", "L3*theta03'*y3")]
    [InlineData("four-bar", "Omega(3/0)", "-theta03'*z0")]
    [InlineData("cardan", "Omega(3/0)", "theta3'*x0a")]
    [InlineData("eccentric-cam", "V(I,2/1)", "lambda*theta'*x0")]
    [InlineData("eccentric-cam", "V(I,1/0)", "e*theta'*y1 - R*theta'*x0")]
    [InlineData("screw-arm", "V(G,4/0)", "L*theta'*y4")]
    [InlineData("skew-shafts", "V(A,2/1)", "-d*theta2'*ya")]
    public void A_result_is_written_as_on_a_blackboard(string name, string question, string blackboard)
    {
        var answer = Mechanism.Load(name).Ask(question);
        Assert.Equal(blackboard, answer.Formula);
        Assert.True(answer.StepCount >= 2);
    }

    [Theory]
    [InlineData(
        "V(B,2/0)",
        "V(B ∈ 2/0)",
        "V(B∈S2/R0)",
        "V(B in 2/0)",
        "v( B ; 2 / 0 )",
        "V_B(2/0)",
        "V_{B,2/0}",
        @"\vec{V}(B \in 2/0)",
        "V⃗(B,2/0)",
        "V(B,2)",
        "V(B,forearm/base)",
        "V(B 2/0)"
    )]
    [InlineData("Gamma(B,2/0)", "Γ(B,2/0)", "a(B,2/0)", "A(B∈2/0)", "gamma(B,2/0)", @"\vec\Gamma_{B,2/0}")]
    [InlineData("Omega(2/0)", "Ω(2/0)", "ω(2/0)", "Omega_{2/0}", "Ω2/0", "Ω20", "Ω₂₀", "omega(S2/S0)", "Omega(2)", "Omega(2,0)")]
    [InlineData("twist(B,2/0)", "{V(2/0)}_B", "torseur(B,2/0)")]
    public void Every_spelling_names_the_same_thing(string usual, params string[] others) =>
        Assert.All(others, other => Assert.Equal(Arm.Ask(usual).ToString(), Arm.Ask(other).ToString()));

    [Theory]
    [InlineData("V(Z,2/0)", "no point Z")]
    [InlineData("V(B,5/0)", "no body 5")]
    [InlineData("V(B,2/0) by magic", "by composition")]
    [InlineData("V(B,1/0) from B", "not fixed in 1")]
    [InlineData("d/dt(OB)", "d/dt(OB, 0)")]
    [InlineData("OA ^ AB + x7", "OA ^ AB + ▸x7")]
    public void A_faulty_question_is_told_what_is_wrong(string question, string told) =>
        Assert.Contains(told, Assert.Throws<LiaisonException>(() => Arm.Ask(question)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("four-bar")]
    [InlineData("eccentric-cam")]
    [InlineData("scotch-yoke")]
    [InlineData("screw-arm")]
    [InlineData("edge-mill")]
    public void Whichever_way_round_a_loop_is_taken_the_value_is_that_of_the_numeric_motion(string name)
    {
        var mechanism = Mechanism.Load(name);
        var input = mechanism.Inputs[0].Name;
        var pose = mechanism
            .With((input, Wording.Digits(mechanism.Pose[mechanism.Inputs[0].Symbol] + 0.3)), (input + "'", "2"), (input + "''", "-3"))
            .Pose;
        var solver = new VelocitySolver(mechanism);
        foreach (var (point, body) in mechanism.Points.Names.SelectMany(point => mechanism.Bodies.Select(body => (point, body))))
        {
            var (observer, place) = (mechanism.Bodies[(body.Index + point[0]) % mechanism.Bodies.Count], pose.Position(point));
            var velocity = pose.Velocity(place, body) - pose.Velocity(place, observer);
            var acceleration =
                pose.Acceleration(place, body) - pose.Acceleration(place, observer) - (2 * pose.Spin(observer.Basis).Cross(velocity));
            Assert.InRange((pose.Value(solver.Velocity(new(point, body, observer)).Value) - velocity).Length, 0, 1e-9);
            Assert.InRange((pose.Value(solver.Acceleration(new(point, body, observer)).Value) - acceleration).Length, 0, 1e-8);
        }
    }

    [Fact]
    public void A_roller_without_a_basis_turns_so_as_not_to_slip()
    {
        var follower = Mechanism.Parse(RollerFollower).With("theta'", "10");
        var (spin, pose) = ((Vector3)follower.Ask("Omega(roller/frame)").Value!, follower.Pose);
        var onRoller = pose.Velocity("B") + spin.Cross(pose.Position("I") - pose.Position("B"));
        Assert.InRange((onRoller - pose.Velocity("I", follower.FindBody("cam"))).Length, 0, 1e-12);
        Assert.Equal("lambda'*y", follower.Ask("V(B,roller/frame)").Formula);
    }

    [Fact]
    public void An_acceleration_carries_its_named_terms()
    {
        var terms = ((MotionTerms)Mechanism.Load("tower-crane").Ask("Gamma(B,2/0)").Details!).Terms.Value;
        string Of(string kind) => terms.First(term => term.Kind == kind).Value.ToString();
        Assert.Equal(
            ("lambda''*x1", "lambda*theta''*y1 - lambda*theta'^2*x1", "2*theta'*lambda'*y1"),
            (Of("relative"), Of("carried"), Of("coriolis"))
        );
    }

    [Fact]
    public void A_result_does_not_depend_on_what_was_asked_before()
    {
        string[] questions = ["Gamma(C,3/0)", "V(C,3/0) by composition", "V(A,0/3)", "z0 ^ z3", "Gamma(C,3/1) in 3"];
        var (one, other) = (Mechanism.Load("spatial-arm"), Mechanism.Load("spatial-arm"));
        var backward = questions.Reverse().Select(question => other.Ask(question).ToString()).Reverse().ToList();
        Assert.Equal(questions.Select(question => one.Ask(question).ToString()), backward);
    }

    [Fact]
    public void A_six_axis_arm_is_written_with_named_components_and_its_formula_without()
    {
        var arm = Mechanism.Load("six-axis-arm");
        arm = arm.With([
            .. Enumerable.Range(1, 6).SelectMany(i => ((string, string)[])[($"q{i}'", $"0.{i + 2}"), ($"q{i}''", $"{3 - i}")]),
        ]);
        var answer = arm.Ask("Gamma(P,6/0)");
        var expected = arm.Pose.Acceleration("P");
        Assert.InRange(answer.Steps.Single(step => step.IsResult).Lines[^1].Size, 1, 300);
        Assert.InRange(((Vector3)answer.Value! - expected).Length, 0, 1e-10);
        var components = Enumerable
            .Range(0, 3)
            .Select(axis =>
                answer.Literal!.Evaluate(name =>
                    name.IsVector
                        ? arm.Pose.Axis(arm.Scope.DirectionOf(name)).Dot(arm.Pose.Axes(arm.Ground.Basis)[axis])
                        : arm.Pose[arm.Scope.LetterOf(name)]
                )
            )
            .ToList();
        Assert.InRange((new Vector3(components[0], components[1], components[2]) - expected).Length, 0, 1e-10);
    }
}
