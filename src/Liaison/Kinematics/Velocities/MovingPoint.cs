using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>One body's motion, seen from another.</summary>
internal readonly record struct RelativeMotion(Body Body, Body Observer);

/// <summary>The point of <c>Body</c> that is at <c>Point</c> now; with no body, the geometric point, which may move in all of them.</summary>
internal sealed record MovingPoint(string Point, Body? Body, Body Observer)
{
    public Expr Name => Notations.Point(Point);

    public Expr Velocity => Body is null ? Geometric("V", @"\vec{V}") : Notations.Velocity(Point, Body.Name, Observer.Name);

    public Expr Acceleration =>
        Body is null ? Geometric("Gamma", @"\vec{\Gamma}") : Notations.Acceleration(Point, Body.Name, Observer.Name);

    /// <summary>In numbers: the absolute velocity less the one that the observer carries it with.</summary>
    public Vector3 VelocityAt(Pose pose) =>
        (Body is null ? pose.Velocity(Point) : pose.Velocity(Point, Body)) - pose.Velocity(Point, Observer);

    /// <summary>In numbers: the absolute acceleration less the carried one and Coriolis's.</summary>
    public Vector3 AccelerationAt(Pose pose) =>
        (Body is null ? pose.Acceleration(Point) : pose.Acceleration(Point, Body))
        - pose.Acceleration(Point, Observer)
        - (2 * pose.Spin(Observer.Basis).Cross(VelocityAt(pose)));

    private Notation Geometric(string text, string latex) => new(text + "(#0/#1)", latex + "(#0/#1)", Name, Notations.Label(Observer.Name));
}

internal enum Approach
{
    Shortest,

    /// <summary>Chasles's relation, then Bour's formula.</summary>
    Position,

    /// <summary>Joint by joint with Varignon's formula; for an acceleration, relative, carried and Coriolis.</summary>
    Composition,

    /// <summary>From another point of the same body.</summary>
    Field,
}

/// <param name="Through">The body that a composition passes through.</param>
/// <param name="From">The point that a field starts from.</param>
internal sealed record MotionMethod(Approach Approach = Approach.Shortest, Body? Through = null, string? From = null)
{
    public static readonly MotionMethod Shortest = new();
}
