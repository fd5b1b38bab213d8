using Fractions;

namespace Liaison.Algebra;

/// <summary>Expands the cosine and sine of any angle into those of base angles.</summary>
internal static class Angles
{
    private const int LargestMultiple = 8;

    public static (Scalar Cos, Scalar Sin) CosSin(Scalar angle)
    {
        // Expanded, an angle that holds knots or waves would double the terms at each of them, and no identity would be gained.
        var isCompound = angle.Atoms.Any(atom => atom is Opaque { IsKnot: true } or Wave { Angle.IsConstant: false });
        if (isCompound && angle.Numerator.Terms.Length > 1)
        {
            var sign = angle.Numerator.Terms[0].Coefficient.Numerator.Sign;
            var whole = Base(sign * angle);
            return (whole.Cos, sign * whole.Sin);
        }

        (Scalar Cos, Scalar Sin) total = (1, 0);
        foreach (var term in angle.Numerator.Terms)
        {
            var part = angle.WithNumerator(Polynomial.Of(term));
            var coefficient = Factorisation.ContentOf(part.Numerator);
            var (cos, sin) = OfMultiple(coefficient.Abs(), part / Scalar.Of(coefficient));
            total = Add(total, (cos, coefficient.IsNegative ? -sin : sin));
        }

        return total;
    }

    /// <summary>The multiple of π/12 in (−π, π] nearest to an angle, if it is that angle but for rounding.</summary>
    public static Scalar? Remarkable(double angle)
    {
        var twelfths = Math.Round(angle * 12 / Math.PI);
        return Math.Abs(twelfths - (angle * 12 / Math.PI)) < 10 * Tolerance.Rounding ? (int)twelfths * Scalar.Pi / 12 : null;
    }

    private static (Scalar Cos, Scalar Sin) Add((Scalar Cos, Scalar Sin) a, (Scalar Cos, Scalar Sin) b) =>
        ((a.Cos * b.Cos) - (a.Sin * b.Sin), (a.Sin * b.Cos) + (a.Cos * b.Sin));

    private static (Scalar Cos, Scalar Sin) OfMultiple(Fraction times, Scalar unit)
    {
        if (Symbol.Pi.Equals(unit.AsAtom))
        {
            return OfHalfTurns(times % 2);
        }

        if (unit.AsRational is not null || times.Numerator > LargestMultiple || times.Denominator > LargestMultiple)
        {
            return Base(Scalar.Of(times) * unit);
        }

        var once = Base(unit / (int)times.Denominator);
        return Enumerable.Repeat(once, (int)times.Numerator).Aggregate(Add);
    }

    private static (Scalar Cos, Scalar Sin) OfHalfTurns(Fraction halfTurns)
    {
        var quarter = new Fraction(1, 2);
        if (halfTurns >= quarter)
        {
            var (cos, sin) = OfHalfTurns(halfTurns - quarter);
            return (-sin, cos);
        }

        var twelfths = halfTurns * 12;
        return !twelfths.Denominator.IsOne
            ? Base(Scalar.Of(halfTurns) * Scalar.Pi)
            : (int)twelfths.Numerator switch
            {
                0 => (1, 0),
                2 => (Scalar.Sqrt(3) / 2, (Scalar)1 / 2),
                3 => (Scalar.Sqrt(2) / 2, Scalar.Sqrt(2) / 2),
                4 => ((Scalar)1 / 2, Scalar.Sqrt(3) / 2),
                5 => Add(OfHalfTurns(new Fraction(1, 4)), OfHalfTurns(new Fraction(1, 6))),
                _ => Add(OfHalfTurns(new Fraction(1, 3)), OfHalfTurns(new Fraction(7, 4))),
            };
    }

    private static (Scalar Cos, Scalar Sin) Base(Scalar angle)
    {
        switch (angle.AsAtom)
        {
            case Opaque { Function: "asin", Arguments: [var sine] }:
                return (Scalar.Sqrt(1 - (sine * sine)), sine);
            case Opaque { Function: "acos", Arguments: [var cosine] }:
                return (cosine, Scalar.Sqrt(1 - (cosine * cosine)));
            case Opaque { Function: "atan", Arguments: [var slope] }:
                return Direction(slope, 1);
            case Opaque { Function: "atan2", Arguments: [var y, var x] }:
                return Direction(y, x);
            default:
                var wave = new Wave(false, angle);
                return (Scalar.Of(wave), Scalar.Of(wave.Sine));
        }
    }

    private static (Scalar Cos, Scalar Sin) Direction(Scalar y, Scalar x)
    {
        var norm = Scalar.Sqrt((x * x) + (y * y));
        return (x / norm, y / norm);
    }
}
