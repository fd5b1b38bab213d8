using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>A force at a point and a moment, on a body, at every pose of a sweep.</summary>
internal readonly record struct Load(Body Body, string? At, SweptVector Force, SweptNumber Moment)
{
    public bool HasForce => !Force.X.IsZero || !Force.Y.IsZero;

    public static Load operator *(SweptNumber factor, Load load) =>
        load with
        {
            Force = factor * load.Force,
            Moment = factor * load.Moment,
        };

    /// <summary>This load, and its opposite on the body that exerts it, if any.</summary>
    public Load[] From(Body? other) => other is null ? [this] : [this, (-1 * this) with { Body = other }];

    public SweptNumber MomentAbout(string? point, SweptPose poses) =>
        HasForce && At != point ? Moment + (poses.Point(At) - poses.Point(point)).Cross(Force) : Moment;

    /// <summary>Its power for a unit rate of the input: the moment that it is worth on the crank.</summary>
    public SweptNumber Reduced(SweptPose poses) => (HasForce ? Force.Dot(poses.Point(At, Body, 1)) : 0) + (Moment * poses.Spin(Body.Basis));
}

/// <summary>A load in numbers, at one pose.</summary>
internal sealed record Push(Body Body, string? At, Vector3 Force, Vector3 Moment)
{
    public static Push operator *(double factor, Push push) => push with { Force = factor * push.Force, Moment = factor * push.Moment };

    public Vector3 MomentAbout(string? point, Pose pose) =>
        Force == default ? Moment : Moment + (Place(At, pose) - Place(point, pose)).Cross(Force);

    public double Power(Pose pose) =>
        (Force == default ? 0 : Force.Dot(pose.Velocity(Place(At, pose), Body))) + Moment.Dot(pose.Spin(Body.Basis));

    private static Vector3 Place(string? point, Pose pose) => point is null ? default : pose.Position(point);
}

internal static class AppliedActions
{
    public static bool Holds(this AppliedAction action, Symbol letter) =>
        action.Force.Symbols.Concat(action.Moment.Symbols).Contains(letter);
}
