using Fractions;

namespace Liaison.Algebra;

// Roots and the circular functions.
public sealed partial class Scalar
{
    public static Scalar Pi => Of(Symbol.Pi);

    public static Scalar Sin(Scalar angle) => Angles.CosSin(angle).Sin;

    public static Scalar Cos(Scalar angle) => Angles.CosSin(angle).Cos;

    public static Scalar Tan(Scalar angle) => Sin(angle) / Cos(angle);

    public static Scalar Abs(Scalar value)
    {
        if (value.IsZero)
        {
            return value;
        }

        var (coefficient, factors) = value.Factors();
        return factors.Aggregate(Of(coefficient.Abs()), (product, factor) => product * Magnitude(factor.Base).Pow(factor.Exponent));
    }

    public static Scalar Sqrt(Scalar value)
    {
        if (value.IsZero)
        {
            return value;
        }

        if (value.AsRational is { IsNegative: true })
        {
            throw new LiaisonException("negative-root", value);
        }

        var (coefficient, factors) = value.Factors();
        var (whole, primes) = Rationals.SplitSquare(coefficient.Abs());
        var (outside, inside) = (Of(whole), Polynomial.Of(new Fraction(coefficient.Numerator.Sign)));
        foreach (var (factor, exponent) in factors)
        {
            var odd = exponent & 1;
            outside *= Magnitude(factor).Pow((exponent - odd) / 2);
            inside *= factor.Pow(odd);
        }

        // Roots of primes stay apart, so that √2 √3 and √6 are one thing.
        var radicands = primes.ConvertAll(prime => Polynomial.Of(new Fraction(prime)));
        return inside.Equals(Polynomial.One)
            ? radicands.Aggregate(outside, (product, prime) => product * Of(new Root(prime)))
            : outside * Of(new Root(radicands.Aggregate(inside, (product, prime) => product * prime)));
    }

    /// <summary>The factors of a scalar that is not zero; those below the bar have negative exponents.</summary>
    internal Factorisation Factors()
    {
        var found = Factorisation.Of(Numerator);
        found.Factors.AddRange(Denominator.Select(factor => factor with { Exponent = -factor.Exponent }));
        return found;
    }

    private static Scalar Magnitude(Polynomial factor)
    {
        var sign = factor.Sign;
        if (sign == 0 && Of(factor).Symbols.Length == 0)
        {
            sign = Of(factor).Evaluate(_ => 0) < 0 ? -1 : 1;
        }

        return sign == 0 ? Of(new Opaque("abs", Of(factor))) : sign * Of(factor);
    }
}
