using Liaison.Figures;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Tests.Figures;

namespace Liaison.Tests.Geometry;

public class BasesTests
{
    private static readonly Bases Euler = Bases.Euler().Varying("lambda");

    [Theory]
    [InlineData("x0 . x1", "cos(psi)")]
    [InlineData("x0 · y1", "-sin(psi)")]
    [InlineData("x0 ^ y1", "cos(psi)*z0")]
    [InlineData("z0 ∧ z3", "sin(theta)*x1")]
    [InlineData("z0 × x3", "cos(phi)*y1 - cos(theta)*sin(phi)*x1")]
    [InlineData("y1 in 0", "-sin(psi)*x0 + cos(psi)*y0")]
    [InlineData("z3 in 0", "sin(psi)*sin(theta)*x0 - cos(psi)*sin(theta)*y0 + cos(theta)*z0")]
    [InlineData("|a*x0 + b*x1|", "sqrt(a^2 + b^2 + 2*a*b*cos(psi))")]
    [InlineData("(x1 ^ x1) ^ y2", "0")]
    [InlineData("(x0 ^ x1) . z0", "sin(psi)")]
    [InlineData("d/dt(lambda*x1, 0)", "lambda'*x1 + lambda*psi'*y1")]
    [InlineData("d/dt(lambda*x1, 1)", "lambda'*x1")]
    [InlineData("d/dt[L*x0]_1", "-L*psi'*y0")]
    [InlineData("Omega(3/0) in 2", "theta'*x1 + psi'*sin(theta)*y2 + (phi' + psi'*cos(theta))*z2")]
    public void A_formula_is_worked_out_as_on_a_blackboard(string question, string result) =>
        Assert.Equal(result, Euler.Ask(question).Steps[^1].Lines[^1].Children[^1].ToString());

    [Fact]
    public void Products_in_mixed_bases_equal_those_of_the_components()
    {
        var chain = Bases.Euler().Turn("y", "alpha", from: "1").Turn("x", "beta");
        var units = chain.Scope.Bases.SelectMany(basis => (Vector[])[basis.X, basis.Y, basis.Z]).Where((_, i) => i % 2 == 0).ToList();
        foreach (var (u, v) in units.SelectMany(u => units.Select(v => (u, v))))
        {
            var (a, b) = (u.In(chain["1"]), v.In(chain["1"]));
            Assert.Equal(a.Cross(b), u.Cross(v));
            Assert.Equal(a.Dot(b), u.Dot(v));
        }
    }

    [Fact]
    public void Bour_equals_the_derivative_of_the_components_in_the_observers_basis()
    {
        var vector = Euler.Vector("lambda*x3 + L*y2 - R*x0");
        Assert.All(Euler.Scope.Bases, basis => Assert.Equal(vector.In(basis).Map(amount => amount.Derivative()), vector.Derivative(basis)));
    }

    [Fact]
    public void The_last_row_of_the_roll_pitch_yaw_matrix_is_the_known_one() =>
        Assert.EndsWith(
            "-sin(theta), cos(theta)*sin(phi), cos(theta)*cos(phi)]",
            Bases.RollPitchYaw().Matrix("3").ToString(),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_constant_angle_has_no_rate_and_axes_may_be_named()
    {
        var slope = new Bases().Constant("alpha").Turn("y", "alpha").Turn("z", "theta", axes: "u v w");
        Assert.Equal("theta'*v", slope.Vector("d/dt(u, 0)").ToString());
    }

    [Fact]
    public void Faulty_declarations_are_refused()
    {
        Action[] faults =
        [
            () => new Bases().Turn("w", "psi"),
            () => new Bases().Turn("z", "psi", from: "4"),
            () => new Bases().Turn("z", "psi", axes: "u u w"),
            () => new Bases().Turn("z", "psi", axes: "x0 v w"),
            () => Euler.Constant("psi"),
            () => Euler.Ask("x1 ^ x7"),
            () => Euler.Ask("x1 + 2"),
            () => Euler.Ask("x1 . y2 in 0"),
            () => Euler.Vector("x1 . y2"),
            () => Euler.Ask(""),
        ];
        Assert.All(faults, fault => Assert.Throws<LiaisonException>(fault));
    }

    [Theory]
    [InlineData("x", "y1", "z1")]
    [InlineData("y", "z1", "x1")]
    [InlineData("z", "x1", "y1")]
    public void A_change_of_basis_figure_is_right_handed_with_a_small_positive_angle(string about, string right, string up)
    {
        var figure = BasisFigures.Of(new Bases().Turn(about, "-120°").Turns.Single(), _ => Pen.Ink);
        FigureChecks.LabelsStandApart(figure);
        Box Of(string name) => figure.Frames[0].Single(mark => mark.Caption?.ToString() == name).Bounds;
        Assert.True(Of(right).Centre.Real > Of(up).Centre.Real + 100);
    }

    [Fact]
    public void Every_figure_of_bases_is_plain_svg()
    {
        Figure[] figures =
        [
            Euler.Figures(),
            Euler.Animate("40°"),
            Mechanism.Load("cardan").Figures(),
            Coordinates.Cartesian("0", "0", "0").Figure(),
        ];
        Assert.All(figures, figure => FigureChecks.IsPlainSvg(figure));
    }
}
