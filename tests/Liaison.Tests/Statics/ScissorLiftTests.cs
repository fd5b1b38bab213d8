using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Tests.Statics;

/// <summary>The platform of n stages is at n L sin θ and the foot at L cos θ, so virtual power gives each effort at once.</summary>
public class ScissorLiftTests
{
    private const string AtTheFoot = "{body: 2, at: B0, force: -F*x0}";

    [Theory]
    [InlineData(1, "theta", false, AtTheFoot, "W/tan(theta)")]
    [InlineData(2, "theta", true, AtTheFoot, "2*W/tan(theta)")]
    [InlineData(3, "theta", false, AtTheFoot, "3*W/tan(theta)")]
    [InlineData(3, "s", false, AtTheFoot, "3*W/tan(theta)")]
    [InlineData(6, "theta", false, AtTheFoot, "6*W/tan(theta)")]
    [InlineData(2, "theta", false, "{body: 1, moment: F*z0}", "2*W*L*cos(theta)")]
    [InlineData(3, "theta", false, "{body: 1, at: C1, force: F*y0}", "6*W")]
    public void Letters_that_the_closure_cancels_are_gone(int stages, string input, bool hasTwoAngles, string drive, string expected)
    {
        var answer = Lift(stages, input, hasTwoAngles, drive).Ask("F");
        Assert.Equal(expected, answer.Formula);
        Assert.Contains("u = L*cos(theta)", answer.ToString(), StringComparison.Ordinal);
    }

    private static Mechanism Lift(int n, string input, bool hasTwoAngles, string drive)
    {
        string Each(Func<int, string> entry) => string.Join(", ", Enumerable.Range(1, n).Select(entry));
        static string Pin(int a, int b, string at) => $"{{between: [{a}, {b}], type: revolute, at: {at}, axis: z0}}";
        static string Roller(int a, int b, string at) => $"{{between: [{a}, {b}], type: sphere-plane, at: {at}, normal: y0}}";
        static string Basis(int body, string angle) => $"{{basis: {body}, from: 0, about: z, by: {angle}}}";
        static string Arms(int i) =>
            $"A{i - 1}C{i}: L/2*x{(2 * i) - 1}, A{i - 1}B{i}: L*x{(2 * i) - 1}, B{i - 1}C{i}: L/2*x{2 * i}, B{i - 1}A{i}: L*x{2 * i}";
        string Joints(int i) =>
            $"{Pin((2 * i) - 1, 2 * i, $"C{i}")}, {Pin(2 * i, (2 * i) + 1, $"A{i}")}, "
            + (i < n ? Pin((2 * i) - 1, (2 * i) + 2, $"B{i}") : Roller((2 * i) - 1, (2 * i) + 1, $"B{i}"));
        return Mechanism.Parse(
            $$"""
            name: Scissor lift
            plane: z
            constants: {L: 1 m, W: 100 N, e: 0.25 m}
            variables: {theta: 30 deg, s: 866 mm, u: 866 mm{{(hasTwoAngles ? ", beta: 150 deg" : "")}}}
            inputs: [{{input}}]
            bodies: {0: base, {{Each(i => $"{(2 * i) - 1}: rising, {2 * i}: falling")}}, {{(2 * n) + 1}}: {points: [G]} }
            bases: [{{Each(i => $"{Basis((2 * i) - 1, "theta")}, {Basis(2 * i, hasTwoAngles ? "beta" : "pi - theta")}")}}]
            vectors: {A0B0: s*x0, {{Each(Arms)}}, A{{n}}B{{n}}: u*x0, A{{n}}G: e*x0}
            joints: [{{Pin(0, 1, "A0")}}, {{Roller(0, 2, "B0")}}, {{Each(Joints)}}]
            actions: [{body: {{(2 * n) + 1}}, at: G, force: -W*y0}, {{drive}}]
            unknowns: [F]
            """
        );
    }
}
