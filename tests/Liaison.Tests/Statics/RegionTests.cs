using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;
using Liaison.Statics;

namespace Liaison.Tests.Statics;

/// <summary>Regions that reach across their axis, run backward or cover a place twice.</summary>
public class RegionTests
{
    [Theory]
    [InlineData("r: -R..R, theta: 0..pi", "r: 0..R, theta: 0..2*pi")]
    [InlineData("r: -R..0, theta: 0..pi", "r: 0..R, theta: pi..2*pi")]
    [InlineData("r: -2*R..-R, theta: 0..pi/2, z: 0..h", "r: R..2*R, theta: pi..3*pi/2, z: 0..h")]
    [InlineData("r: -R, theta: 0..pi", "r: R, theta: pi..2*pi")]
    [InlineData("r: -R, theta: 0..pi/2, z: 0..h", "r: R, theta: pi..3*pi/2, z: 0..h")]
    [InlineData("r: -R..R, theta: 0..pi, z: abs(r)", "r: 0..R, theta: 0..2*pi, z: r")]
    [InlineData("r: -R*(1 - z/h)..R*(1 - z/h), theta: 0..pi, z: 0..h", "r: 0..R*(1 - z/h), theta: 0..2*pi, z: 0..h")]
    [InlineData("r: R, theta: 0..pi, psi: -pi/2..pi/2", "r: R, theta: 0..2*pi, psi: 0..pi/2")]
    [InlineData("r: R, theta: 0..pi, psi: -alpha..alpha", "r: R, theta: 0..2*pi, psi: 0..alpha")]
    [InlineData("r: R, theta: 0..pi, psi: 0..2*pi", "r: R, theta: 0..2*pi, psi: 0..pi")]
    [InlineData("r: R, theta: 0..pi/2, psi: pi..3*pi/2", "r: R, theta: pi..3*pi/2, psi: pi/2..pi")]
    [InlineData("r: -R, theta: 0..pi, psi: 0..pi/2", "r: R, theta: pi..2*pi, psi: pi/2..pi")]
    [InlineData("r: -R, theta: 0..pi, psi: -pi/2..0", "r: R, theta: 0..pi, psi: pi/2..pi")]
    [InlineData("r: R, theta: 0..pi, psi: -pi/6", "r: R, theta: pi..2*pi, psi: pi/6")]
    [InlineData("r: 0..R, theta: 0..pi, psi: -pi/6", "r: 0..R, theta: pi..2*pi, psi: pi/6")]
    [InlineData("r: -R..0, theta: 0..pi, psi: pi/6", "r: 0..R, theta: pi..2*pi, psi: 5*pi/6")]
    [InlineData("r: -R..R, theta: 0..pi, psi: -pi/2..pi/2", "r: 0..R, theta: 0..2*pi, psi: 0..pi")]
    [InlineData("r: -R..R, psi: 0..pi", "r: 0..R, psi: 0..2*pi")]
    public void A_region_across_its_axis_is_the_same_as_when_it_is_written_as_usual(string across, string usual)
    {
        static Shape Valued(string bounds) => Shape.Of(bounds).With(("R", "2 m"), ("h", "3 m"), ("alpha", "40 deg"), ("p", "5 Pa"));
        var (one, other) = (Valued(across), Valued(usual));
        static void AssertSame(Answer a, Answer b) => Assert.Equal(0, ((Vector3)a.Value! - (Vector3)b.Value!).Length, 1e-9);
        Assert.Equal((double)other.Size().Value!, (double)one.Size().Value!, 1e-9);
        AssertSame(one.Centroid(), other.Centroid());
        AssertSame(one.Load("p*z0").Moment(), other.Load("p*z0").Moment());
        if (other.Patches[0].Normal is not null)
        {
            AssertSame(one.Pressure("p").Resultant(), other.Pressure("p").Resultant());
            AssertSame(one.Pressure("p").Moment(), other.Pressure("p").Moment());
        }
    }

    [Fact]
    public void Snow_weighs_on_the_whole_dome() =>
        Assert.Equal(-200 * Math.PI, Force(Loaded("r: R, theta: 0..pi, psi: -pi/2..pi/2")).Z, 1e-9);

    [Fact]
    public void A_disc_of_diameters_rubs_as_any_disc()
    {
        var answer = Shape.Of("r: -R..R, theta: 0..pi").FrictionTorque("p");
        Assert.Equal(answer.Mechanism.Scope.ReadScalar("2*f*R/3"), answer.Exact);
    }

    [Fact]
    public void A_load_on_a_negative_radius_must_have_one_meaning()
    {
        var disc = Shape.Of("r: -R..R, theta: 0..pi");
        var force = disc.Load("k*(r*cos(theta))^2*z0").Resultant();
        Assert.Equal(force.Mechanism.Scope.ReadVector("pi*k*R^4/4*z0"), force.Exact);
        Assert.Contains("radius r", Assert.ThrowsAny<LiaisonException>(() => disc.Pressure("k*r")).Message);
        Assert.Contains("radius r", Assert.ThrowsAny<LiaisonException>(() => disc.Load("p*er")).Message);
    }

    [Theory]
    [InlineData("r: 0..R, theta: 0..3*pi", "of theta")]
    [InlineData("r: 0..R, theta: 0..361*pi/180", "of theta")]
    [InlineData("r: 0..R, theta: 0..360", "of theta")]
    [InlineData("r: a..b, theta: -2*pi..2*pi", "of theta")]
    [InlineData("r: -R..R, theta: 0..2*pi", "of r and theta")]
    [InlineData("r: R, theta: 0..2*pi, psi: -pi/2..pi/2", "of theta and psi")]
    [InlineData("r: R, theta: 0..2*pi, psi: 0..2*pi", "of theta and psi")]
    [InlineData("r: R, psi: 0..3*pi", "of psi")]
    [InlineData("r: R*(1 - z/h), theta: 0..pi, z: 0..2*h", "radius r")]
    [InlineData("r: R*cos(theta), theta: 0..pi", "radius r")]
    [InlineData("r: R, theta: 0..2*pi, psi: theta", "colatitude psi")]
    [InlineData("x: 0..2*b, y: 0..h*(1 - x/b)", "range of y")]
    [InlineData("x: -b..b, y: 0..x", "range of y")]
    [InlineData("x: 0..2*R, y: 0..sqrt(R^2 - x^2)", "range of y")]
    [InlineData("r: 0..R*cos(theta), theta: 0..pi", "range of r")]
    [InlineData("r: 0..R, theta: 4..pi", "range of theta")]
    public void What_no_value_can_mend_is_refused_by_name(string bounds, string named) =>
        Assert.Contains(named, Assert.ThrowsAny<LiaisonException>(() => Shape.Of(bounds)).Message);

    [Theory]
    [InlineData("r: R, theta: 0..4*pi, z: h*theta", "4*pi*sqrt(R^2 + h^2)")]
    [InlineData("r: R..2*R, theta: 0..4*pi, z: R*theta..R*theta + R", "6*pi*R^3")]
    [InlineData("r: 0..R, theta: 0..6.2832", "3.1416*R^2")]
    [InlineData("r: R, psi: 0..2*pi", "2*pi*R")]
    [InlineData("r: -R..R", "2*R")]
    [InlineData("x: a..b, y: b..c", "(b - a)*(c - b)")]
    [InlineData("r: 0..R*cos(theta), theta: -pi/2..pi/2", "pi*R^2/4")]
    public void What_only_looks_like_it_is_integrated(string bounds, string size)
    {
        var shape = Shape.Of(bounds);
        Assert.Equal(shape.Mechanism.Scope.ReadScalar(size), shape.Size().Exact);
    }

    [Theory]
    [InlineData("x: a..R", "a", "2 m", "range of x")]
    [InlineData("x: 0..s", "s", "-1 m", "range of x")]
    [InlineData("x: 0..R, y: 0..2*a - x", "a", "0.3 m", "range of y")]
    [InlineData("r: R - a, theta: 0..pi", "a", "2 m", "radius r")]
    [InlineData("r: R, theta: 0..alpha", "alpha", "400 deg", "of theta")]
    [InlineData("r: R, theta: 0..alpha", "alpha", "-40 deg", "range of theta")]
    [InlineData("r: R, theta: 0..pi, psi: 0..alpha", "alpha", "200 deg", "colatitude psi")]
    public void Another_value_is_checked_too(string bounds, string letter, string value, string named)
    {
        var sound = Loaded(bounds);
        Assert.True(Force(sound).Z < 0);
        Assert.Contains(named, Assert.ThrowsAny<LiaisonException>(() => sound.With(letter, value)).Message);
    }

    [Fact]
    public void A_load_may_shrink_to_nothing_and_a_radius_change_sign()
    {
        Assert.Equal(0, Force(Loaded("x: a..R").With("a", "1 m")).Length, 1e-12);
        Assert.Equal(-200 * Math.PI, Force(Loaded("r: R, theta: 0..pi").With("R", "-2 m")).Z, 1e-9);
    }

    private static Vector3 Force(Mechanism mechanism) => (Vector3)mechanism.Ask("F(snow)").Value!;

    private static Mechanism Loaded(string bounds) =>
        Mechanism.Parse(
            $$"""
            constants: {R: 1 m, a: 0.6 m, alpha: 90 deg, q: 100}
            variables: {s: 1 m}
            inputs: [s]
            bodies: {1: {points: [O]} }
            actions: [{name: snow, body: 1, at: O, over: { {{bounds}} }, density: -q*z1}]
            """
        );
}
