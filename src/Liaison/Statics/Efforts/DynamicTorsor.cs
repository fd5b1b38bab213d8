using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>
/// A body's dynamic torsor at its centre, seen from the ground: m Γ(G), and δ(G) = d/dt σ(G). Whatever counts inertia, at one pose or over
/// a cycle, knows it only by this.
/// </summary>
internal sealed class DynamicTorsor(Body body, Mechanism mechanism)
{
    public Scalar Mass { get; } = body.Mass ?? 0;

    /// <summary>Null when the body has no mass, so that its torsor is a couple.</summary>
    public string? Centre { get; } = body.Mass is { IsZero: false } ? Loads.CentreOf(body) : null;

    /// <summary>σ(G) = I(G) Ω.</summary>
    public Vector KineticMoment => field ??= (body.Inertia ?? 0) * body.Basis.Spin(Ground);

    /// <summary>Worked out when first needed, since an acceleration in letters may be long.</summary>
    public Screw InLetters =>
        field ??= new(
            Centre is null ? Vector.Zero : Mass * Loading.Position(Centre, mechanism).Derivative(Ground).Derivative(Ground),
            KineticMoment.Derivative(Ground)
        );

    private Basis Ground => mechanism.Ground.Basis;

    public Screw3 At(Pose pose) =>
        Centre is null
            ? Screw3.Couple(pose.Rate(KineticMoment))
            : Screw3.At(pose.Position(Centre), pose.Value(Mass) * pose.Acceleration(Centre), pose.Rate(KineticMoment));
}
