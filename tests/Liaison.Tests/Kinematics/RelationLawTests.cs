using System.Globalization;
using Liaison.Kinematics;
using Liaison.Questions;

namespace Liaison.Tests.Kinematics;

public class RelationLawTests
{
    private const string Polar = "x = r*cos(t); y = r*sin(t)";
    private const string Spherical = "x = r*sin(t)*cos(p); y = r*sin(t)*sin(p); z = r*cos(t)";
    private const string Slot = "cos(p) = a*cos(t)/l; sin(p) = (b + a*sin(t))/l";
    private const string Crank = "x = a*cos(t) + b*cos(p); 0 = a*sin(t) + b*sin(p)";
    private const string Arm = "x = a*cos(t) + b*cos(t + p); y = a*sin(t) + b*sin(t + p)";

    // From 0 to 1 over the second quarter of a turn, and back over the fourth.
    private const string Ramp = "((abs(theta - pi/2) - abs(theta - pi) - abs(theta - 3*pi/2) + abs(theta - 2*pi))/pi)";

    [Theory]
    [InlineData("x: 3, y: 4, r: 5, t: 0.9", "x, y", Polar, "r", "sqrt(x^2 + y^2)")]
    [InlineData("x: 3, y: 4, r: 5, t: 0.9", "x, y", Polar, "t", "atan2(y, x)")]
    [InlineData("x: 1, y: 2, r: 0.6, t: 0.6", "x, y", "x = a*r*cos(t); y = b*r*sin(t)", "t", "atan2(a*y, b*x)")]
    [InlineData("x: 1, y: 2, z: 2, r: 3, t: 0.8, p: 1.1", "x, y, z", Spherical, "r", "sqrt(x^2 + y^2 + z^2)")]
    [InlineData("x: 1, y: 2, z: 2, r: 3, t: 0.8, p: 1.1", "x, y, z", Spherical, "p", "atan2(y, x)")]
    [InlineData("t: 0.5, l: 6, p: 1.3", "t", Slot, "l", "sqrt(a^2 + b^2 + 2*a*b*sin(t))")]
    [InlineData("t: 0.5, l: 6, p: 1.3", "t", Slot, "p", "atan2(b + a*sin(t), a*cos(t))")]
    [InlineData("t: 0.5, p: -0.2, x: 6.6", "x", Crank, "t", "acos((a^2 + x^2 - b^2)/(2*a*x))")]
    [InlineData("x: 4, y: 3, t: -0.7, p: 1.8", "x, y", Arm, "p", "acos((x^2 + y^2 - a^2 - b^2)/(2*a*b))")]
    [InlineData("k: 1, x: 1.4, y: 1.4", "k", "x^2 + y^2 = a^2; y = k*x", "x", "a/sqrt(1 + k^2)")]
    [InlineData("s: 3, x: 2.1, y: 0.9", "s", "x + y = s; x*y = a", "x", "s/2 + sqrt(s^2 - 4*a)/2")]
    [InlineData("d: 5, x: 0.4, y: 2", "d", "x^2 + y^2 = a^2; (x - d)^2 + y^2 = b^2", "x", "(a^2 - b^2 + d^2)/(2*d)")]
    [InlineData("d: 3, x: 2.2", "d", "d = sqrt(x^2 + a^2)", "x", "sqrt(d^2 - a^2)")]
    [InlineData("s: 3, x: 3, y: 2, r: 3.6, t: 0.6", "s", Polar + "; x = s; y = a", "t", "atan2(a, s)")]
    public void Relations_that_elimination_separates_get_the_textbook_s_law(
        string variables,
        string inputs,
        string relations,
        string variable,
        string textbook
    )
    {
        var mechanism = Relations.Of("a: 2, b: 5", variables, inputs, relations);
        var (law, known) = (mechanism.Law(variable).Literal!, mechanism.Scope.Parse(textbook));
        Assert.All(mechanism.Motion.Domain.Poses.Append(mechanism.Pose), pose => Assert.Equal(pose.Value(known), pose.Value(law), 1e-7));
        Assert.True(law.Size <= known.Size + 1, $"{law} is longer than {known}");
    }

    /// <param name="curvature">The second derivative of the rise in u, a fifth of the way up.</param>
    [Theory]
    [InlineData("u - sin(2*pi*u)/(2*pi)", 5.975664329483111)]
    [InlineData("(1 - cos(pi*u))/2", 3.992338844119533)]
    [InlineData("3*u^2 - 2*u^3", 3.6)]
    [InlineData("10*u^3 - 15*u^4 + 6*u^5", 5.76)]
    [InlineData("35*u^4 - 84*u^5 + 70*u^6 - 20*u^7", 6.4512)]
    [InlineData("u", 0)]
    public void A_cam_with_dwells_has_the_acceleration_of_its_rise_from_any_start(string rise, double curvature)
    {
        foreach (var start in (string[])["0", "45", "90", "90.01", "120", "200"])
        {
            var relation = $"s = h*({rise.Replace("u", Ramp, StringComparison.Ordinal)})";
            var cam = Relations.Of("h: 25 mm", $"theta: {start} deg, s: 0 mm", "theta", relation);

            // At a turn a second, u grows by 4 a second.
            foreach (var (angle, expected) in ((int, double)[])[(108, 0.025 * 16 * curvature), (225, 0), (342, 0.025 * 16 * curvature)])
            {
                var moving = cam.At(string.Create(CultureInfo.InvariantCulture, $"theta = {angle} deg; theta' = 60 rpm"));
                Assert.Equal(expected, moving.Pose[cam.Variables[1].Symbol.Derived(2)], 1e-8);
            }

            var rising = cam.At("theta = 108 deg; theta' = 60 rpm");
            Assert.Equal(0.025 * 16 * curvature, rising.Pose.Value(rising.Ask("s''").Literal!), 1e-8);
        }
    }
}
