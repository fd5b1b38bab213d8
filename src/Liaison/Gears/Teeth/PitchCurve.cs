using System.Numerics;

namespace Liaison.Gears;

/// <summary>
/// A circle or a line that touches the x axis at the origin, the pitch point. Its curvature is negative below the axis and positive above.
/// </summary>
internal readonly record struct PitchCurve(double Curvature)
{
    public bool IsStraight => Curvature == 0;

    public Complex Centre => Complex.ImaginaryOne / Curvature;

    /// <summary>Where a point of its wheel goes when this length of the curve passes through the origin, toward +x.</summary>
    public Complex Carry(Complex point, double length) =>
        IsStraight ? point + length : Centre + ((point - Centre) * Complex.FromPolarCoordinates(1, Curvature * length));

    /// <summary>
    /// The length that must pass for the normal at a point of its wheel to go through the origin; not finite if it never does.
    /// </summary>
    /// <param name="side">1 or −1: a line meets a circle twice.</param>
    public double LengthUntilContact(Complex point, Complex normal, int side)
    {
        if (IsStraight)
        {
            return (point.Imaginary * normal.Real / normal.Imaginary) - point.Real;
        }

        var local = (point - Centre) / normal;
        var foot =
            new Complex(side * Math.Sqrt((1 / (Curvature * Curvature)) - (local.Imaginary * local.Imaginary)), local.Imaginary) * normal;
        return -(foot / -Centre).Phase / Curvature;
    }
}
