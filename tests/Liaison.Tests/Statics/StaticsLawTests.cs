using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Statics;

namespace Liaison.Tests.Statics;

public class StaticsLawTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_a_linkage_the_short_route_the_full_system_and_virtual_power_agree(int seed)
    {
        var mechanism = new Generated(seed).Linkage(1 + (seed % 2));
        mechanism = seed % 3 == 0 ? mechanism.With(("q1'", "3"), ("q1''", "-5")) : mechanism;
        AssertAgree(mechanism, "C1");
        AssertRoute(mechanism.Ask("F(0->3)"));
        Assert.Equal(-(Vector3)mechanism.Ask("F(1->2)").Value!, (Vector3)mechanism.Ask("F(2->1)").Value!);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_serial_arm_takes_one_equation_an_actuator(int seed)
    {
        var mechanism = new Generated(seed).Arm(2 + (seed % 3));
        mechanism = seed % 6 == 0 ? mechanism.With(("q1'", "2"), ("q2'", "-1"), ("q2''", "4")) : mechanism;
        foreach (var unknown in mechanism.Unknowns)
        {
            Assert.Single(Theorems(AssertAgree(mechanism, unknown.Name)));
        }

        AssertRoute(mechanism.Ask("M(G1,1->2)"));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Friction_never_supplies_energy(int seed)
    {
        var rate = seed % 2 == 0 ? 2.0 : -2.0;
        var rough = new Generated(seed).Linkage(1 + (seed / 8), friction: 0.08, pinsRub: seed % 3 > 0).With("q1'", rate);
        var equilibrium = EffortSolver.At(Loading.Of(rough), rough.Pose);
        var losses = equilibrium
            .Loading.Efforts.Where(effort => !effort.IsLoad)
            .Select(effort => -rough.Pose.Power(equilibrium.ValueOf(effort), effort.On, effort.From))
            .ToList();
        var answer = rough.Ask("C1");
        var smooth = (double)new Generated(seed).Linkage(1 + (seed / 8)).With("q1'", rate).Ask("C1").Value!;
        Assert.All(losses, loss => Assert.True(loss > -1e-9));
        Assert.Equal(losses.Sum(), ((double)answer.Value! - smooth) * rate, 1e-6);
        if (seed % 3 == 0)
        {
            AssertRoute(answer);
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_range_that_holds_ends_where_slow_motion_either_way_begins(int seed)
    {
        var mechanism = new Generated(seed).Linkage(1, friction: 0.08, pinsRub: seed % 2 == 0);
        double Moving(double rate) => (double)mechanism.With("q1'", rate).Ask("C1").Value!;
        Assert.Equal(Moving(-1e-6), (double)mechanism.Ask("min(C1)").Value!, 1e-3);
        Assert.Equal(Moving(1e-6), (double)mechanism.Ask("max(C1)").Value!, 1e-3);
    }

    [Fact]
    public void A_long_chain_falls_back_on_numbers_and_says_so()
    {
        var mechanism = new Generated(5).Linkage(13);
        var answer = mechanism.Ask("C1");
        Assert.Null(answer.Formula);
        Assert.Contains(answer.Steps, step => step.Reason.Key == "statics-in-numbers");
        Assert.Equal(
            VirtualPower.ValueAt(Loading.Of(mechanism), mechanism.Unknowns[0], mechanism.Pose)!.Value,
            (double)answer.Value!,
            1e-6
        );
    }

    [Fact]
    public void Where_no_equation_parts_the_unknowns_the_full_system_is_solved_in_letters()
    {
        var part = Mechanism.Parse(
            """
            constants: {P: 100 N}
            bodies: [0, 1]
            vectors: {OA: x, OB: y + 2*z, OC: 3*z - x, OD: 2*x + y, OE: -2*y + z, OF: x + 3*y - z, OG: x + y + z}
            joints:
              - {between: [0, 1], type: sphere-plane, at: A, normal: x + 2*y + 2*z}
              - {between: [0, 1], type: sphere-plane, at: B, normal: 2*x - y + 2*z}
              - {between: [0, 1], type: sphere-plane, at: C, normal: 2*x + 3*y + 6*z}
              - {between: [0, 1], type: sphere-plane, at: D, normal: -6*x + 2*y + 3*z}
              - {between: [0, 1], type: sphere-plane, at: E, normal: x - 4*y + 8*z}
              - {between: [0, 1], type: sphere-plane, at: F, normal: 4*x + 4*y - 7*z}
            actions: [{body: 1, at: G, force: -P*z}]
            """
        );
        var answer = part.Ask("F(A,0->1)");
        AssertRoute(answer);
        Assert.Contains(answer.Steps, step => step.Reason.Key == "statics-full-system");
    }

    [Fact]
    public void The_slider_crank_takes_the_rod_the_piston_the_crank()
    {
        var steps = Mechanism.Load("slider-crank").Ask("Cm").Steps.Take(3).Select(step => step.Reason.ToString()).ToList();
        Assert.Collection(
            steps,
            rod => Assert.StartsWith("Isolate 2 (rod): only two forces", rod, StringComparison.Ordinal),
            piston => Assert.StartsWith("Isolate 3 (piston), and write the resultant theorem along x0", piston, StringComparison.Ordinal),
            crank => Assert.StartsWith("Isolate 1 (crank), and write the moment theorem about (A, z0)", crank, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("slider-crank", "Cm")]
    [InlineData("screw-arm", "Cm")]
    [InlineData("spatial-arm", "C2")]
    public void A_derivation_fits_two_screens_of_24_lines(string name, string question) =>
        Assert.InRange(Mechanism.Load(name).Ask(question).ToString().Split('\n').Length, 5, 48);

    private static IEnumerable<Derivations.Step> Theorems(Answer answer) => answer.Steps.Where(step => step.Details.Count > 0);

    private static Answer AssertAgree(Mechanism mechanism, string unknown)
    {
        var answer = mechanism.Ask(unknown);
        var byPower = mechanism.VirtualPower(unknown);
        AssertRoute(answer);
        Assert.Equal((double)answer.Value!, (double)byPower.Value!, 1e-7);
        if (byPower.Literal is not null)
        {
            AssertRoute(byPower);
        }

        return answer;
    }

    /// <summary>The formula, read back from its text, gives the value of the full system.</summary>
    private static void AssertRoute(Answer answer)
    {
        var (pose, scope) = (answer.Mechanism.Pose, answer.Mechanism.Scope);
        Assert.NotNull(answer.Literal);
        var formula = answer.Formula!.Length < 1000 ? scope.Parse(answer.Formula) : answer.Literal;
        double Along(Vector3 axis) =>
            formula.Evaluate(name => name.IsVector ? pose.Axis(scope.DirectionOf(name)).Dot(axis) : pose[scope.LetterOf(name)]);
        var (wanted, found) = answer.Value is Vector3 vector
            ? (vector, new Vector3(Along(Vector3.UnitX), Along(Vector3.UnitY), Along(Vector3.UnitZ)))
            : ((double)answer.Value! * Vector3.UnitX, Along(default) * Vector3.UnitX);
        Assert.True((wanted - found).Length <= 1e-7 * (1 + wanted.Length), $"{answer.Formula} gives {found}, not {wanted}");
    }
}
