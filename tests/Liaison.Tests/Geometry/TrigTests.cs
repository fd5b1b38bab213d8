using Liaison.Algebra;
using Liaison.Figures;
using Liaison.Geometry;
using Liaison.Tests.Figures;

namespace Liaison.Tests.Geometry;

public class TrigTests
{
    [Theory]
    [InlineData("cos(x) = 1/2", -60, 60)]
    [InlineData("sin θ = 1/2", 30, 150)]
    [InlineData("cos x = -1", 180)]
    [InlineData("cos x = 2")]
    [InlineData("tan(x) = 1", -135, 45)]
    [InlineData("sin(2x + pi/3) = 0", -120, -30, 60, 150)]
    [InlineData("cos(30° - x) = 1", 30)]
    [InlineData("√3 cos x + sin x = 1", -30, 90)]
    [InlineData("2cos²x - cos x - 1 = 0", -120, 0, 120)]
    [InlineData("2sin(x)^2 + sin(x) = 1", -90, 30, 150)]
    [InlineData("sin(x)*cos(x) = 1/4", -165, -105, 15, 75)]
    [InlineData("cos(2x) = sin(x)", -90, 30, 150)]
    [InlineData("sin(2x) - cos(x) = 0", -90, 30, 90, 150)]
    [InlineData("tan(3x) = tan(x)", 0, 180)]
    [InlineData("cos(x/2) + cos(x) = 0", -120, 120)]
    [InlineData("cos(x)^3 + sin(x)^3 = 1", 0, 90)]
    [InlineData("cos x = -1/2 and sin x = -√3/2", -120)]
    [InlineData("cos x = 1/2 and sin x = 1/2")]
    public void All_the_solutions_of_a_turn_are_found(string equation, params int[] degrees)
    {
        var solutions = Trig.Solve(equation);
        Assert.Equal(
            degrees.Select(angle => (double)angle),
            solutions.Angles.Select(angle => Math.Round(double.RadiansToDegrees(angle), 6))
        );
        FigureChecks.IsPlainSvg(solutions.Circle());
    }

    [Fact]
    public void There_is_one_solution_for_each_change_of_sign()
    {
        var random = new Random(3);
        string[] terms = ["cos(x)", "sin(x)", "cos(2x)", "sin(2x)", "cos(x)^3", "sin(x)^2"];
        foreach (var _ in Enumerable.Range(0, 40))
        {
            var left =
                string.Join(" + ", random.GetItems(terms, 2).Select(term => $"{random.Next(1, 9)}*{term}")) + $" - {random.Next(7)}.37";
            var formula = Parser.Parse(left, Vocabulary.Open);
            var signs = Enumerable.Range(-1000, 2001).Select(i => formula.Evaluate(_ => i * Math.PI / 1000) > 0).ToList();
            var angles = Trig.Solve(left + " = 0").Angles;
            Assert.Equal((left, signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second)), (left, angles.Count));
            Assert.All(angles, angle => Assert.Equal(0, formula.Evaluate(_ => angle), 1e-8));
        }
    }

    [Fact]
    public void An_equation_in_letters_states_its_condition() =>
        Assert.Contains("-1 ≤ c/sqrt(a^2 + b^2) ≤ 1", Trig.Solve("a*cos(x) + b*sin(x) = c").ToString(), StringComparison.Ordinal);

    [Fact]
    public void Every_line_on_the_way_to_an_exact_value_is_true()
    {
        foreach (
            var (function, angle) in ((string[])["cos", "sin", "tan"]).SelectMany(function =>
                Enumerable.Range(-30, 60).Select(k => (function, 15 * k))
            )
        )
        {
            var sides =
                function == "tan" && angle % 180 is 90 or -90
                    ? []
                    : Trig.Value($"{function}({angle}°)").Steps.SelectMany(step => step.Lines).SelectMany(line => line.Children);
            Assert.All(sides, side =>
                Assert.Equal(Functions.Apply(function, double.DegreesToRadians(angle), 0), side.Evaluate(_ => 0), 1e-9)
            );
        }
    }

    [Theory]
    [InlineData("cos(a - b)", "cos(a)*cos(b) + sin(a)*sin(b)")]
    [InlineData("sin(2a)", "2*sin(a)*cos(a)")]
    [InlineData("cos(3a)", "4*cos(a)^3 - 3*cos(a)")]
    [InlineData("cos(theta + pi/2)", "-sin(theta)")]
    public void Sums_of_angles_are_expanded(string formula, string expanded) =>
        Assert.Equal(expanded, Trig.Expand(formula).Steps[^1].Lines[^1].Children[^1].ToString());

    [Theory]
    [InlineData("cos(2a) = 1 - 2 sin(a)^2", "trig-is-identity")]
    [InlineData("1 + tan(a)^2 = 1/cos(a)^2", "trig-is-identity")]
    [InlineData("cos(a + b) = cos(a) + cos(b)", "trig-differs-at")]
    [InlineData("acos(cos(a)) = a", "trig-differs-at")]
    [InlineData("asin(a) + acos(a) = pi/2", "trig-undecided")]
    public void An_identity_is_proved_or_refuted(string identity, string verdict) =>
        Assert.Equal(verdict, Trig.Prove(identity).Steps[^1].Reason.Key);

    [Fact]
    public void The_three_systems_of_coordinates_name_one_point()
    {
        var point = Coordinates.Cartesian("-1", "sqrt(3)", "2");
        Assert.Contains("theta = atan2(y, x) = 2*pi/3", point.ToString(), StringComparison.Ordinal);
        Assert.InRange((Coordinates.Cylindrical("2", "120°", "2").Position - point.Position).Length, 0, 1e-12);
        Assert.InRange((Coordinates.Spherical("2*sqrt(2)", "120°", "45°").Position - point.Position).Length, 0, 1e-12);
    }

    [Fact]
    public void What_cannot_be_done_is_refused()
    {
        Action[] faults =
        [
            () => Trig.Solve("x = cos(x)"),
            () => Trig.Solve("cos(x^2) = 1"),
            () => Trig.Solve("cos(a) = sin(b)"),
            () => Trig.Solve("cos(x)"),
            () => Trig.Solve("2 = 3"),
            () => Trig.Solve("cos(100000x) = 0"),
            () => Trig.Solve("cos(x) = a").Circle(),
            () => Trig.Value("tan(90°)"),
            () => Trig.Value("cos(a)"),
            () => Coordinates.Cylindrical("-1", "0", "0"),
        ];
        Assert.All(faults, fault => Assert.Throws<LiaisonException>(fault));
    }
}
