using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;

namespace Liaison.Kinematics;

// What a twist is, whatever the point where it is written.
public sealed partial class Twist
{
    /// <summary>The advance along the central axis for each radian turned: zero for a pure rotation.</summary>
    public Scalar Pitch => Automoment / SpinSquared;

    /// <summary>From <see cref="Point"/> to the nearest point of the central axis.</summary>
    public Vector ToCentralAxis => (Bases.Cross(Spin, Velocity).Simplest() / SpinSquared).Simplest();

    private Scalar SpinSquared => Bases.Dot(Spin, Spin) is { IsZero: false } square ? square : throw new LiaisonException("twist-no-axis", Name);

    /// <summary>Its invariants, whether it is a couple, a slider or a screw, and its central axis.</summary>
    public Derivation Reduce() => new(new("twist-title", Name), Reduction());

    internal IEnumerable<Step> Reduction()
    {
        var (spin, velocity) = (Notations.Spin(Body.Name, Observer.Name), Notations.Velocity(Point, Body.Name, Observer.Name));
        yield return new(new("twist-written-at", Notations.Point(Point)), Expr.Equal(Name, Screw.AsVectors(Point)));
        if (Spin.IsZero)
        {
            yield return Step.Result(new(Velocity.IsZero ? "twist-is-zero" : "twist-is-couple"), Expr.Equal(Name, Screw.AsVectors(null)));
            yield break;
        }

        var (isSlider, square) = (Automoment.IsZero, Notations.Norm(spin).Pow(2));
        yield return new(new(isSlider ? "twist-is-slider" : "twist-is-screw"), Expr.Equal(Signs.Dot(spin, velocity), Automoment));
        var foot = Velocity.IsZero || ToCentralAxis.IsZero ? Point
            : ((string[])["I", "K", "H", "J"]).Concat(Enumerable.Range(0, Mechanism.Points.Names.Count + 1).Select(i => $"I{i}")).Except(Mechanism.Points.Names).First();
        yield return foot == Point
            ? new(new("twist-on-axis", Notations.Point(Point)))
            : new(new("twist-central-axis", Notations.Point(foot)), Expr.Equal(Notations.Between(Point, foot), Signs.Cross(spin, velocity) / square, ToCentralAxis));
        if (!isSlider)
        {
            yield return new(new("twist-pitch"), Expr.Equal(new Name("h"), Signs.Dot(spin, velocity) / square, Pitch));
        }

        var along = isSlider ? Notations.ZeroVector : new Name("h") * spin;
        yield return Step.Result(new(isSlider ? "twist-rotation" : "twist-helical", Notations.Point(foot)), Expr.Equal(Name, Screw.Braces(Spin.ToExpr(), along, foot)));
    }
}
