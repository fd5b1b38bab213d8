using System.Numerics;
using Vector3 = Liaison.Geometry.Vector3;

namespace Liaison.Figures;

/// <summary>A parallel projection: the directions of space that point right and up on the page.</summary>
internal sealed record View(Vector3 Right, Vector3 Up)
{
    /// <summary>x to the right, y up.</summary>
    public static View AlongZ { get; } = new(Vector3.UnitX, Vector3.UnitY);

    /// <summary>y to the right, z up.</summary>
    public static View AlongX { get; } = new(Vector3.UnitY, Vector3.UnitZ);

    /// <summary>z to the right, x up.</summary>
    public static View AlongY { get; } = new(Vector3.UnitZ, Vector3.UnitX);

    /// <summary>z up, y to the right, x toward the reader's left.</summary>
    public static View Perspective { get; } = Axonometric(Vector3.UnitZ, Vector3.UnitX);

    public Vector3 TowardReader => Right.Cross(Up);

    /// <summary>The eye starts on <paramref name="front"/>, goes round <paramref name="up"/>, then rises. Angles in degrees.</summary>
    public static View Axonometric(Vector3 up, Vector3 front, double azimuth = 35, double elevation = 24)
    {
        var (a, e) = (double.DegreesToRadians(azimuth), double.DegreesToRadians(elevation));
        var eye = Math.Cos(e) * (Math.Cos(a) * front + Math.Sin(a) * up.Cross(front)) + Math.Sin(e) * up;
        var right = up.Cross(eye).Unit;
        return new(right, eye.Cross(right));
    }

    public Complex Project(Vector3 point) => new(point.Dot(Right), point.Dot(Up));

    /// <summary>The unit vector of the page's plane that looks a quarter turn anticlockwise from a direction.</summary>
    public Vector3 Across(Vector3 direction) => TowardReader.Cross(direction.Unit) is { Length: > 1e-6 } across ? across.Unit : Up;

    /// <summary>The unit vector of the page's plane at an angle from the right.</summary>
    public Vector3 Heading(double angle) => Math.Cos(angle) * Right + Math.Sin(angle) * Up;
}
