using Liaison.Exercises;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Kinematics;

/// <summary>A law, the solver's or a student's, must hold wherever the inputs can go.</summary>
public class DomainTests
{
    private const string Turning = "bases: [{basis: 1, from: 0, about: z, by: theta}]";

    [Theory]
    [InlineData("h: 0.025, a: 0.025", "s: 0.01, theta: 2.1, l: 0.03", "s - a", "s = 0.4", 0.375, 0.025)]
    [InlineData("h: 0.005, a: 20", "s: 0.01, theta: 3.1, l: 20", "s - a", "s = 20.01", 0.01, 0.005)]
    [InlineData("h: 0.025, a: 0.25", "s: 0.01, theta: 0.1, l: 0.26", "s + a", "s = -1", -0.75, 0.025)]
    [InlineData("h: 0.025", "s: -0.3, theta: 3, l: 0.3", "s", "s = 0.1", 0.1, 0.025)]
    [InlineData("h: 0.025, a: 0.4, b: 0.401", "s: 0, theta: 0.2, l: 0.16", "(s - a)*(s - b)", "s = 0.4005", -2.5e-7, 0.025)]
    [InlineData("h: 0.025, a: 0.4, e: 0.002", "s: 0, theta: 0.2, l: 0.16", "(s - a)^2 - e^2", "s = 0.4", -4e-6, 0.025)]
    [InlineData("h: 0.025, a: 0.4, p: 0.002", "s: 0 deg, theta: 3.1, l: 0.4", "p*s/(2*pi) - a", "s = 300 tr", 0.2, 0.025)]
    [InlineData("h: 0.05, a: 0.1, R: 0.1001", "s: 0.1, theta: 0.2, l: 0.2", "a + R*cos(s)", "s = 180 deg", -1e-4, 0.05)]
    public void A_pointer_s_law_holds_on_the_far_side_of_its_pivot(
        string constants,
        string variables,
        string abscissa,
        string elsewhere,
        double x,
        double y
    )
    {
        var pointer = Pointer(constants, variables, abscissa);
        var law = pointer.Law("theta");
        Assert.Equal(0, Math.IEEERemainder(pointer.At(elsewhere).Pose.Value(law.Literal!) - Math.Atan2(y, x), Math.Tau), 1e-9);
        Assert.True(((LawDetails)law.Details!).HoldsThroughout);
        Assert.True(pointer.Check("theta", $"atan2(h, {abscissa})").IsCorrect);
        Assert.True(pointer.Check("theta", $"acos(({abscissa})/sqrt(h^2 + ({abscissa})^2))").IsCorrect);
        Assert.False(pointer.Check("theta", $"atan(h/({abscissa}))").IsCorrect);
        Assert.False(pointer.Check("theta", $"pi + atan(h/({abscissa}))").IsCorrect);
    }

    [Theory]
    [InlineData("l", "sqrt(h^2 + (s - a)^2)", true)]
    [InlineData("l", "(a - s)*sqrt(1 + h^2/(s - a)^2)", false)]
    [InlineData("theta", "pi/2 - atan((s - a)/h)", true)]
    [InlineData("theta", "pi - asin(h/sqrt(h^2 + (s - a)^2))", false)]
    [InlineData("l'", "s'*cos(theta)", true)]
    [InlineData("l'", "-s'*sqrt(1 - h^2/l^2)", false)]
    [InlineData("l", "sqrt(h^2 + (s - a)^2) + abs(s - 200*a) + s - 200*a", false)]
    [InlineData("l", "sqrt(h^2 + (s - a)^2) + abs(s - 3*a) + abs(s - 301*a/100) - abs(2*s - 601*a/100)", false)]
    [InlineData("l", "sqrt(h^2 + (s - a)^2)*(s - 3*a)/(s - 3*a)", true)]
    public void An_answer_is_tried_on_each_side_of_its_own_breaks(string question, string answer, bool isCorrect) =>
        Assert.Equal(isCorrect, Pointer("h: 25 mm, a: 25 mm", "s: 10 mm, theta: 2.1, l: 29 mm", "s - a").Check(question, answer).IsCorrect);

    [Fact]
    public void A_law_that_rests_on_another_holds_as_far()
    {
        var follower = Pointer("h: 0.03, a: 0.09, c: 0.01", "s: 0, theta: 2.8, l: 0.09, y: -0.009", "s - a", "y = c*cos(theta)");
        Assert.Equal(0.01 * 4 / 5, follower.At("s = 0.13").Pose.Value(follower.Law("y").Literal!), 1e-12);
    }

    [Fact]
    public void With_several_inputs_every_quadrant_counts()
    {
        var arm = Relations.Of(
            "a: 1, b: 2",
            "u: 9, v: 8, theta: 0.6, l: 10",
            "u, v",
            "",
            Turning + "\nvectors: {AB: l*x1, AH: -a*x0 - b*y0, HB: u*x0 + v*y0}"
        );
        var law = arm.Law("theta").Literal!;
        Assert.Equal(Math.Atan2(-1, -3), arm.At("u = -2; v = 1").Pose.Value(law), 1e-9);
        Assert.True(arm.Check("theta", "atan2(v - b, u - a)").IsCorrect);
        Assert.False(arm.Check("theta", "atan((v - b)/(u - a))").IsCorrect);
        Assert.False(arm.Check("theta", "acos((u - a)/sqrt((u - a)^2 + (v - b)^2))").IsCorrect);
    }

    [Theory]
    [InlineData("|OA|", "r", true)]
    [InlineData("|OB|", "s", false)]
    [InlineData("|OB|", "sqrt(s^2)", true)]
    public void A_radius_keeps_its_sign_and_an_abscissa_does_not(string question, string answer, bool isCorrect)
    {
        var mechanism = Relations.Of("", "theta: 0.3, r: 1 m, s: 1 m", "theta, r, s", "", Turning + "\nvectors: {OA: r*x1, OB: s*x0}");
        Assert.Equal(isCorrect, mechanism.Check(question, answer).IsCorrect);
    }

    [Theory]
    [InlineData("theta^2", 400)]
    [InlineData("sin(theta/2)", -0.5440211108893698)]
    [InlineData("abs(theta - 15)", 5)]
    public void Whole_turns_are_not_skipped_where_each_differs_from_the_last(string law, double value)
    {
        var cam = Relations.Of("", "theta: 20 deg, s: 1", "theta", $"s = {law}");
        Assert.Equal(value, (double)cam.At("theta = 20").Ask("s").Value!, 1e-8);
    }

    [Fact]
    public void A_corner_is_no_dead_point()
    {
        var wedge = Relations.Of("a: 30 mm, k: 3", "x: 10 mm, y: 60 mm", "x", "y = k*abs(x - a)").At("x = 45 mm; x' = 1");
        Assert.Equal(0.045, (double)wedge.Ask("y").Value!, 1e-12);
        Assert.Equal(3, (double)wedge.Ask("y'").Value!, 1e-12);
        Assert.False(wedge.Check("y", "k*(a - x)").IsCorrect);
    }

    private static Mechanism Pointer(string constants, string variables, string abscissa, string relations = "") =>
        Relations.Of(constants, variables, "s", relations, $"{Turning}\nvectors: {{AB: l*x1, AH: h*y0, HB: \"({abscissa})*x0\"}}");
}
