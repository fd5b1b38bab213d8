using System.Globalization;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Kinematics;

public class ClosureLawTests
{
    public static TheoryData<string> Mechanisms =>
        [
            .. Loops.Names,
            "antenna",
            "cardan",
            "five-bar",
            "four-bar",
            "screw-arm",
            "shaper-cutting",
            "slider-crank",
            "tangent-drive",
            "triad",
            "triple-rocker",
        ];

    [Theory]
    [MemberData(nameof(Mechanisms))]
    public void Every_law_in_letters_equals_the_numeric_motion(string name)
    {
        var mechanism = Loops.Load(name);
        foreach (var variable in mechanism.Variables.Except(mechanism.Inputs))
        {
            AssertLaws(mechanism, variable, variable == mechanism.Outputs[0] ? 2 : 1, hasClosedForm: name is not ("triad" or "involute"));
        }
    }

    [Fact]
    public void Generated_dyads_on_a_crank_get_closed_forms_that_hold()
    {
        var random = new Random(7);
        string Between(double low, double high) =>
            (low + ((high - low) * random.NextDouble())).ToString("0.000", CultureInfo.InvariantCulture);
        (string Variables, string Bases, string Vectors)[] dyads =
        [
            ("u, v", "2 0 z u; 3 0 z v", "AB: b*x2, DB: c*x3"),
            ("u, v", "2 1 z u; 3 2 z v", "AB: b*x2 + e*y2, BD: c*y3"),
            ("u, v", "2 0 z u; 3 0 z delta", "AB: b*x2, DB: v*x3 + e*y3"),
            ("u, v", "2 1 z -u", "DA: v*y2 + e*x2"),
            ("u, v", "2 0 z delta", "DB: u*x2, BA: v*y0"),
        ];
        foreach (var (variables, bases, vectors) in dyads.SelectMany(dyad => Enumerable.Repeat(dyad, 4)))
        {
            var mechanism = Mechanism.Parse(
                Loops.File(
                    $"a: {Between(0.5, 1)}, b: {Between(3.7, 4)}, c: {Between(2, 3)}, d: {Between(2.5, 3)}, e: {Between(-0.2, 0.2)}, delta: {Between(-1, 1)}",
                    string.Join(", ", $"t, {variables}".Split(", ").Select(letter => $"{letter}: {Between(-3, 3)}")),
                    "1 0 z t; " + bases,
                    "OA: a*x1, OD: d*x0, " + vectors
                )
            );
            Assert.All(mechanism.Outputs, variable => AssertLaws(mechanism, variable, 1, hasClosedForm: true));
        }
    }

    [Theory]
    [InlineData("antenna", "alpha1", "acos((L0^2 + L1^2 - d^2)/(2*L0*L1))")]
    [InlineData("slider-crank", "lambda", "R*cos(theta) + sqrt(L^2 - R^2*sin(theta)^2)")]
    [InlineData("radial pump", "lambda", "e*cos(theta) + sqrt(R^2 - e^2*sin(theta)^2)")]
    [InlineData("radial pump", "phi", "theta + asin(e*sin(theta)/R)")]
    [InlineData("parallelogram", "psi", "theta")]
    [InlineData("parallelogram", "phi", "0")]
    [InlineData("scissor", "h", "sqrt(4*L^2 - x^2)")]
    [InlineData("scissor", "alpha'", "-x'/(2*L*sin(alpha))")]
    [InlineData("swash plate", "lambda", "-R*tan(alpha)*cos(theta)")]
    [InlineData("two-link arm", "q2'", "-(X*X' + Y*Y')/(a*b*sin(q2))")]
    [InlineData("roller follower", "lambda", "e*sin(theta) + sqrt((R + r)^2 - e^2*cos(theta)^2)")]
    [InlineData("oldham", "beta", "alpha")]
    [InlineData("cardan", "theta3'", "theta1'*cos(delta)/(1 - sin(delta)^2*sin(theta1)^2)")]
    public void A_law_is_no_longer_than_the_textbook_s(string name, string variable, string textbook)
    {
        var mechanism = Loops.Load(name);
        var (law, known) = (mechanism.Law(variable).Literal!, mechanism.Scope.Parse(textbook));
        var pose = mechanism.Pose.Moving([.. mechanism.Inputs.Select((_, i) => 1.0 + i)]);
        Assert.Equal(pose.Value(known), pose.Value(law), 1e-9);
        Assert.True(law.Size <= known.Size, $"{law} is longer than {known}");
    }

    [Fact]
    public void Past_a_change_point_the_law_is_the_branch_that_holds_there_and_says_so()
    {
        var law = Mechanism.Load("square-rod").With("theta", "120 deg").Law("lambda");
        Assert.Equal("R*cos(theta) - sqrt(L^2 - (e + R*sin(theta))^2)", law.Formula);
        Assert.False(((LawDetails)law.Details!).HoldsThroughout);
        Assert.Contains("change point", law.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_parallelogram_by_its_values_alone_gets_the_law_that_holds_all_round_and_its_condition()
    {
        var law = Mechanism.Load("parallelogram").Law("psi");
        Assert.Equal("theta", law.Formula);
        Assert.Contains("c = a and d = b", law.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_coupler_of_a_parallelogram_does_not_turn() =>
        Assert.Equal("0", Mechanism.Load("parallelogram").Ask("Omega(2/0)").Formula);

    [Fact]
    public void Constants_without_values_give_a_formula_and_no_number()
    {
        var mechanism = Loops.Load("relative angles, no values");
        var law = mechanism.Law("lambda30");
        Assert.Equal(("L1*cos(theta10) + sqrt(L2^2 - L1^2*sin(theta10)^2)", null), (law.Formula, law.Value));
        Assert.DoesNotContain("≈", law.ToString(), StringComparison.Ordinal);
        Assert.Equal(0.16, (double)mechanism.With(("L1", "40 mm"), ("L2", "120 mm"), ("theta10", "0")).Law("lambda30").Value!, 1e-12);
    }

    [Fact]
    public void The_moves_made_one_by_one_reach_the_same_law()
    {
        var antenna = Mechanism.Load("antenna");
        var loop = antenna.Closure("A", "B", "C");
        var equation = loop.Project("x0").Eliminate("alpha2", loop.Project("y0"));
        Assert.Equal(antenna.Law("alpha1").Formula, equation.SolveFor("alpha1").Formula);
        Assert.Equal(antenna.Law("alpha1").Formula, antenna.Closure().Eliminate("alpha2").SolveFor("alpha1").Formula);
        Assert.Equal("d*d'/(L0*L1*sin(alpha1))", equation.Differentiate().SolveFor("alpha1'").Formula);
        Assert.Contains("not yet", loop.Project("y0").SolveFor("alpha1").ToString(), StringComparison.Ordinal);
        Assert.Contains(
            "uses up one equation",
            Assert.Throws<LiaisonException>(() => loop.Project("x0").Eliminate("alpha2")).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_half_angle_gives_the_same_pose()
    {
        var mechanism = Mechanism.Load("four-bar").With("theta10", "200 deg");
        Assert.Equal(
            0.774217047317,
            mechanism.Pose.Value(mechanism.Closure().Eliminate("theta21").SolveFor("theta03", halfAngle: true).Literal!),
            1e-9
        );
    }

    [Fact]
    public void The_stroke_of_a_slider_crank_is_twice_its_crank() =>
        Assert.Contains("stroke is 80 mm", Mechanism.Load("slider-crank").Range().ToString(), StringComparison.Ordinal);

    private static void AssertLaws(Mechanism mechanism, Parameter variable, int highestOrder, bool hasClosedForm)
    {
        var sweep = mechanism.Sweep();
        foreach (var letter in Enumerable.Range(0, highestOrder + 1).Select(variable.Symbol.Derived))
        {
            var law = mechanism.Law(letter);
            Assert.Contains(@"\boxed", law.ToMarkdown(), StringComparison.Ordinal);
            Assert.Equal(hasClosedForm || letter.Order > 0, law.Literal is not null);
            if (law.Literal is not { } formula)
            {
                continue;
            }

            Assert.All(formula.Names.Where(name => !name.IsPi && letter.Order == 0).Select(mechanism.Scope.LetterOf), used =>
                Assert.True(!used.IsVariable || mechanism.IsInput(used))
            );
            foreach (var pose in sweep.InnerValues(11).Select(value => sweep.At(value, 1.3, 0.4)))
            {
                var gap = pose.Value(formula) - pose[letter];
                Assert.Equal(
                    0,
                    letter.Order == 0 && variable.IsAngle ? Math.IEEERemainder(gap, Math.Tau) : gap,
                    1e-7 * (1 + Math.Abs(pose[letter]))
                );
            }
        }
    }
}
