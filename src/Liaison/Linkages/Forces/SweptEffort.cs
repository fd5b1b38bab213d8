using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Linkages;

/// <summary>The value of an effort, or of a part of it, at every pose of a sweep: a force at its point, and a moment.</summary>
internal readonly record struct SweptEffort(Effort Effort, SweptVector Force, SweptNumber Moment)
{
    private bool HasForce => !Force.X.IsZero || !Force.Y.IsZero;

    public static SweptEffort operator *(SweptNumber factor, SweptEffort value) =>
        new(value.Effort, factor * value.Force, factor * value.Moment);

    /// <summary>Two parts of one effort.</summary>
    public static SweptEffort operator +(SweptEffort a, SweptEffort b) => new(a.Effort, a.Force + b.Force, a.Moment + b.Moment);

    public SweptNumber MomentAbout(string? point, SweptPose pose) =>
        HasForce && Effort.At != point ? Moment + (pose.Point(Effort.At) - pose.Point(point)).Cross(Force) : Moment;

    /// <summary>For a unit rate of the input: the moment that it is worth on the crank.</summary>
    public SweptNumber Power(SweptPose pose) => PowerOn(Effort.On, pose) - (Effort.From is { } from ? PowerOn(from, pose) : 0);

    private SweptNumber PowerOn(Body body, SweptPose pose) =>
        (HasForce ? Force.Dot(pose.Point(Effort.At, body, 1)) : 0) + (Moment * pose.Spin(body.Basis));
}

/// <summary>The same at one pose.</summary>
internal readonly record struct EffortValue(Effort Effort, Screw3 Wrench)
{
    public static EffortValue operator *(double factor, EffortValue value) => value with { Wrench = factor * value.Wrench };

    /// <summary>What a set of bodies takes from it.</summary>
    public Screw3 On(IReadOnlyCollection<Body> bodies) => Effort.SignOn(bodies) * Wrench;

    /// <summary>The moment at its own point.</summary>
    public Vector3 Moment(Pose pose) => Wrench.MomentAt(Effort.PlaceAt(pose));

    public double Power(Pose pose) => pose.Power(Wrench, Effort.On, Effort.From);
}
