using Liaison.Geometry;

namespace Liaison.Figures.Symbols;

/// <summary>
/// A solid's displacement from the pose in which it was laid out: the images of the three unit vectors and of the origin.
/// </summary>
internal readonly record struct Shift(Vector3 X, Vector3 Y, Vector3 Z, Vector3 Origin)
{
    public static Shift None { get; } = new(Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, Vector3.Zero);

    public Shift Inverse =>
        new(new(X.X, Y.X, Z.X), new(X.Y, Y.Y, Z.Y), new(X.Z, Y.Z, Z.Z), -new Vector3(X.Dot(Origin), Y.Dot(Origin), Z.Dot(Origin)));

    /// <summary>A turn about a unit axis through the origin, then a translation.</summary>
    public static Shift Screw(Vector3 axis, double angle, Vector3 translation)
    {
        return new(Turned(Vector3.UnitX), Turned(Vector3.UnitY), Turned(Vector3.UnitZ), translation);

        Vector3 Turned(Vector3 v) => Math.Cos(angle) * v + Math.Sin(angle) * axis.Cross(v) + (1 - Math.Cos(angle)) * axis.Dot(v) * axis;
    }

    public Vector3 Turn(Vector3 vector) => vector.X * X + vector.Y * Y + vector.Z * Z;

    public Vector3 Move(Vector3 point) => Origin + Turn(point);

    public Shift After(Shift first) => new(Turn(first.X), Turn(first.Y), Turn(first.Z), Move(first.Origin));
}
