using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>A straight line, by one of its points and a unit vector.</summary>
internal readonly record struct Ruling(Vector3 Point, Vector3 Direction)
{
    public Vector3 this[double distance] => Point + (distance * Direction);
}

/// <summary>
/// The instantaneous axis of a motion, followed in numbers. In the observer it sweeps the fixed axode, and in the body the moving one.
/// </summary>
internal sealed class Axodes
{
    // Of the duration: the time to the next axis, short enough for the two to be neighbours.
    private const double Instant = 1e-5;

    private const int MostTurns = 8;

    private readonly Mechanism mechanism;
    private readonly Twist twist;
    private readonly double[] rates;

    public Axodes(Mechanism mechanism, Body body, Body observer)
    {
        (this.mechanism, twist) = (mechanism, mechanism.Twist(body, observer));
        var start = twist.MovingPose();
        rates = [.. mechanism.Inputs.Select(input => start[input.Symbol.Rate])];
        if (start.Value(twist.Spin).Length < Tolerance.Rounding)
        {
            throw new LiaisonException("twist-no-axis", twist.Name);
        }

        var periods = mechanism
            .Variables.Where(variable => variable.IsAngle)
            .Select(angle => Math.Tau / Math.Abs(start[angle.Symbol.Rate]))
            .Where(period => period < 1e9)
            .DefaultIfEmpty(1)
            .ToList();
        Duration = Math.Min(periods.Max(), MostTurns * periods.Min());
    }

    /// <summary>The time that the slowest angle takes to go round.</summary>
    public double Duration { get; }

    /// <summary>Poses at equal intervals of time, as far as the mechanism can go.</summary>
    public List<Pose> Poses(int intervals) =>
        [
            .. Enumerable
                .Range(0, intervals + 1)
                .Select(i => After(mechanism.Pose, Duration * i / intervals))
                .TakeWhile(pose => pose is { State.IsDeadPoint: false })
                .OfType<Pose>(),
        ];

    /// <summary>The axis at a pose, in the ground's coordinates. Its point is the nearest to that of the twist.</summary>
    public Ruling Axis(Pose pose)
    {
        var spin = pose.Value(twist.Spin);
        return new(pose.Position(twist.Point) + (spin.Cross(pose.Value(twist.Velocity)) / spin.Dot(spin)), spin.Unit);
    }

    /// <summary>A line that is drawn in a body at one pose, as it lies at another.</summary>
    public static Ruling Carried(Ruling line, Body body, Pose from, Pose to)
    {
        Vector3 Turned(Vector3 vector) =>
            from.Axes(body.Basis)
                .Zip(to.Axes(body.Basis))
                .Aggregate(Vector3.Zero, (sum, axis) => sum + (vector.Dot(axis.First) * axis.Second));
        var anchor = body.IsGround
            ? null
            : body.Points.FirstOrDefault(from.CanPlace) ?? throw body.Place.Refuse("body-has-no-point", body.Name);
        return anchor is null ? line : new(to.Position(anchor) + Turned(line.Point - from.Position(anchor)), Turned(line.Direction));
    }

    /// <summary>Where the axis comes nearest to its next place in the observer: a cone's apex, a hyperboloid's throat.</summary>
    public Ruling Centred(Pose pose)
    {
        var now = Axis(pose);
        var next = After(pose, Instant * Duration) is { State.IsDeadPoint: false } then
            ? Carried(Axis(then), twist.Observer, then, pose)
            : now;
        var across = now.Direction.Cross(next.Direction);
        return across.Length < Tolerance.Solved
            ? now
            : now with
            {
                Point = now[(next.Point - now.Point).Cross(next.Direction).Dot(across) / across.Dot(across)],
            };
    }

    private Pose? After(Pose pose, double time) =>
        mechanism.Motion.TryAt([.. mechanism.Inputs.Select((input, i) => pose[input.Symbol] + (time * rates[i]))]) is { } position
            ? new(mechanism, position, rates, null)
            : null;
}
