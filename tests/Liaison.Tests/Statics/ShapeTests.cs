using Liaison.Algebra;
using Liaison.Figures;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Tests.Statics;

public class ShapeTests
{
    [Theory]
    [InlineData("x: 0..b, y: 0..h*(1 - x/b)", "b*h/2", "b/3*x0 + h/3*y0")]
    [InlineData("x: 0..b, y: h*x/b", "sqrt(b^2 + h^2)", "b/2*x0 + h/2*y0")]
    [InlineData("r: R, theta: -alpha..alpha", "2*R*alpha", "R*sin(alpha)/alpha*x0")]
    [InlineData("r: 0..R, theta: 0..pi", "pi*R^2/2", "4*R/(3*pi)*y0")]
    [InlineData("r: 0..R*(1 - z/h), theta: 0..2*pi, z: 0..h", "pi*R^2*h/3", "h/4*z0")]
    [InlineData("r: R*(1 - z/h), θ: 0..2*pi, z: 0..h", "pi*R*sqrt(R^2 + h^2)", "h/3*z0")]
    [InlineData("r: R, theta: 0..2*pi, z: p*theta/(2*pi)", "sqrt(4*pi^2*R^2 + p^2)", "p/2*z0")]
    [InlineData("r: 0..R, theta: 0..2*pi, psi: 0..pi/2", "2*pi*R^3/3", "3*R/8*z0")]
    public void Sizes_and_centroids_are_those_of_the_tables(string bounds, string size, string centroid)
    {
        var shape = Shape.Of(bounds);
        Assert.Equal(shape.Mechanism.Scope.ReadScalar(size), shape.Size().Exact);
        Assert.Equal(shape.Mechanism.Scope.ReadVector(centroid), shape.Centroid().Exact);
    }

    [Fact]
    public void A_range_that_runs_backward_is_refused() =>
        Assert.ThrowsAny<LiaisonException>(() => Shape.Of("r: a..b, theta: 0..pi").With(("a", "2 m"), ("b", "1 m")));

    [Fact]
    public void A_hole_moves_the_centroid_away()
    {
        var crescent = Shape.Of("r: 0..2*a, theta: 0..2*pi") - Shape.Of("r: 0..a, theta: 0..2*pi, centre: a*x0");
        Assert.Equal("-a/3*x0", crescent.Centroid().Formula);
    }

    [Theory]
    [InlineData("x^3*sin(x)^3*cos(x)^2")]
    [InlineData("(a + x^2)*cos(pi*x/L)^4/L")]
    [InlineData("x*sin(3*x + a)")]
    public void A_primitive_differentiates_back(string text)
    {
        var integrand = Scalar.Parse(text);
        var x = integrand.Symbols.Single(letter => letter.Name == "x");
        Assert.Equal(integrand, Integral.Primitive(integrand, x)!.Partial(x));
    }

    [Fact]
    public void Other_densities_go_by_quadrature()
    {
        var wing = Shape.Of("x: 0..L").With(("L", "2 m"), ("q", "100 N/m")).Load("q*sqrt(1 - x^2/L^2)*y0");
        Assert.Null(wing.Resultant().Formula);
        Assert.Equal(50 * Math.PI, ((Vector3)wing.Resultant().Value!).Y, 1e-8);
        Assert.Equal(8 / (3 * Math.PI), ((Vector3)wing.CentralAxis().Value!).X, 1e-8);
        Assert.ThrowsAny<LiaisonException>(() => Shape.Of("x: 0..1").Load("y0/x").Resultant());
    }

    [Theory]
    [InlineData("r: 0..R, theta: 0..2*pi", "p", "2*f*R/3")]
    [InlineData("r: R, theta: -pi/2..pi/2, z: 0..L", "p", "pi*f*R/2")]
    [InlineData("r: R, theta: -pi/2..pi/2, z: 0..L", "p*cos(theta)", "4*f*R/pi")]
    [InlineData("r: a..b, theta: 0..2*pi, z: r", "k/r", "f*(a + b)/sqrt(2)")]
    public void The_local_law_gives_the_torque_of_a_disc_a_journal_and_a_cone(string bounds, string pressure, string ratio)
    {
        var answer = Shape.Of(bounds).FrictionTorque(pressure);
        Assert.Equal(answer.Mechanism.Scope.ReadScalar(ratio), answer.Exact);
    }

    [Fact]
    public void A_free_body_diagram_names_each_unknown_and_no_other()
    {
        var captions = Mechanism.Load("slider-crank").Isolate("3").Diagram().Frames[0].Select(mark => mark.Caption?.ToString()).ToList();
        Assert.Superset(new HashSet<string?> { "X23", "Y23", "Y03", "N03", "F" }, captions.ToHashSet());
        Assert.DoesNotContain("X12", captions);
    }
}
