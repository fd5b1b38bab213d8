using System.Globalization;

namespace Liaison.Geometry;

/// <summary>Three numbers: the components of a vector, or the coordinates of a point, in the ground's basis and in SI.</summary>
public readonly record struct Vector3(double X, double Y, double Z)
{
    public static Vector3 Zero => default;

    public static Vector3 UnitX => new(1, 0, 0);

    public static Vector3 UnitY => new(0, 1, 0);

    public static Vector3 UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The same direction with length 1. The zero vector stays zero.</summary>
    public Vector3 Unit => Length is > 0 and var length ? this / length : Zero;

    internal double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    public double Dot(Vector3 other) => X * other.X + Y * other.Y + Z * other.Z;

    public Vector3 Cross(Vector3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    public static Vector3 operator +(Vector3 a, Vector3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3 operator -(Vector3 a, Vector3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3 operator -(Vector3 a) => new(-a.X, -a.Y, -a.Z);

    public static Vector3 operator *(double factor, Vector3 a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Vector3 operator *(Vector3 a, double factor) => factor * a;

    public static Vector3 operator /(Vector3 a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    // Adding 0.0 turns −0 into 0.
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"({X + 0.0:G6}, {Y + 0.0:G6}, {Z + 0.0:G6})");

    /// <summary>From the first three numbers.</summary>
    internal static Vector3 Of(double[] components) => new(components[0], components[1], components[2]);

    internal double[] ToArray() => [X, Y, Z];

    internal bool IsParallelTo(Vector3 other) => Unit.Cross(other.Unit).Length < Tolerance.Same;

    internal bool IsSquareTo(Vector3 other) => Math.Abs(Unit.Dot(other.Unit)) < Tolerance.Same;
}
