using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

// What a twist is, whatever the point where it is written.
public sealed partial class Twist
{
    /// <summary>The advance along the central axis for each radian turned: zero for a pure rotation.</summary>
    public Scalar Pitch => Automoment / SpinSquared;

    /// <summary>From <see cref="Point"/> to the nearest point of the central axis.</summary>
    public Vector ToCentralAxis => (Bases.Cross(Spin, Velocity).Simplest() / SpinSquared).Simplest();

    private Scalar SpinSquared =>
        Bases.Dot(Spin, Spin) is { IsZero: false } square ? square : throw new LiaisonException("twist-no-axis", Name);

    /// <summary>Its invariants, whether it is a couple, a slider or a screw, and its central axis.</summary>
    public Derivation Reduce() => new(new("twist-title", Name), Reduction());

    /// <summary>The nearest point of the central axis: the mechanism's own name for it, or else a new one.</summary>
    internal string NameOfFoot()
    {
        var (points, way) = (Mechanism.Points, ToCentralAxis);
        var fresh = ((string[])["I", "K", "H", "J"])
            .Concat(Enumerable.Range(0, points.Names.Count + 1).Select(i => $"I{i}"))
            .Except(points.Names);
        return points.Graph.Tree(Point).Keys.FirstOrDefault(name => points.Between(Point, name) == way) ?? fresh.First();
    }

    /// <summary>The mechanism's pose, with the rates that were set; if none was, the first input alone moves.</summary>
    internal Pose MovingPose()
    {
        Mechanism.RequireValues();
        var rates = Mechanism.Inputs.Count > 0 ? Mechanism.Rates(1) : throw new LiaisonException("no-input", Mechanism.Name);
        return Mechanism.Pose.Moving(Array.Exists(rates, rate => rate != 0) ? rates : [1, .. rates[1..]]);
    }

    private IEnumerable<Step> Reduction()
    {
        var (spin, velocity) = (Notations.Spin(Body.Name, Observer.Name), Notations.Velocity(Point, Body.Name, Observer.Name));
        yield return new(new("twist-written-at", Notations.Point(Point)), Expr.Equal(Name, Screw.AsVectors(Point)));
        if (Spin.IsZero)
        {
            yield return Step.Result(new(Velocity.IsZero ? "twist-is-zero" : "twist-is-couple"), Expr.Equal(Name, Screw.AsVectors(null)));
            yield break;
        }

        var (isSlider, square) = (Automoment.IsZero, Notations.Norm(spin).Pow(2));
        yield return new(new(isSlider ? "twist-is-slider" : "twist-is-screw"), Expr.Equal(VectorNotations.Dot(spin, velocity), Automoment));
        var foot = NameOfFoot();
        var pitch = new Name(
            ((string[])["h", "k", "p"]).FirstOrDefault(letter => Mechanism.Scope.Vocabulary.Find(letter) is null, "pitch")
        );
        yield return foot == Point
            ? new(new("twist-on-axis", Notations.Point(Point)))
            : new(
                new("twist-central-axis", Notations.Point(foot)),
                Expr.Equal(Notations.Between(Point, foot), VectorNotations.Cross(spin, velocity) / square, ToCentralAxis)
            );
        if (!isSlider)
        {
            yield return new(new("twist-pitch"), Expr.Equal(pitch, VectorNotations.Dot(spin, velocity) / square, Pitch));
        }

        var along = isSlider ? Notations.ZeroVector : pitch * spin;
        yield return Step.Result(
            new(isSlider ? "twist-rotation" : "twist-helical", Notations.Point(foot)),
            Expr.Equal(Name, Screw.Braces(Spin.ToExpr(), along, foot))
        );
    }
}
