using System.Globalization;
using System.Numerics;
using Fractions;

namespace Liaison.Algebra;

/// <summary>What the algebra needs of rationals beyond arithmetic.</summary>
internal static class Rationals
{
    private const int LargestTrialPrime = 1000;

    /// <summary>The exact value of digits with a point and perhaps an exponent: 0.1 is 1/10.</summary>
    public static Fraction Parse(string digits)
    {
        var parts = digits.Split('e', 'E');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal);
        var exponent =
            (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - (point < 0 ? 0 : parts[0].Length - point - 1);
        var whole = BigInteger.Parse(parts[0].Replace(".", "", StringComparison.Ordinal), CultureInfo.InvariantCulture);
        return exponent >= 0 ? new Fraction(whole * BigInteger.Pow(10, exponent)) : new Fraction(whole, BigInteger.Pow(10, -exponent));
    }

    /// <summary>The digits of a value that is not negative, or null when they never end.</summary>
    public static string? Decimals(Fraction value)
    {
        for (var places = 0; places <= 60; places++)
        {
            var scaled = value * new Fraction(BigInteger.Pow(10, places));
            if (scaled.Denominator.IsOne)
            {
                var digits = scaled.Numerator.ToString(CultureInfo.InvariantCulture).PadLeft(places + 1, '0');
                return places == 0 ? digits : digits.Insert(digits.Length - places, ".");
            }
        }

        return null;
    }

    /// <summary>True of 0.12 and 392.4, which were surely typed with a point; false of 1/2 and 2/5.</summary>
    public static bool LooksDecimal(Fraction value) =>
        ((value.Denominator >= 10 && value.Denominator % 5 == 0) || (!value.Denominator.IsOne && value.Abs() > 20))
        && Decimals(value.Abs()) is not null;

    /// <summary>The largest positive rational of which all the values are whole multiples.</summary>
    public static Fraction Content(IEnumerable<Fraction> values)
    {
        var (top, bottom) = (BigInteger.Zero, BigInteger.One);
        foreach (var value in values)
        {
            top = BigInteger.GreatestCommonDivisor(top, value.Numerator);
            bottom *= value.Denominator / BigInteger.GreatestCommonDivisor(bottom, value.Denominator);
        }

        return new Fraction(top, bottom);
    }

    public static Fraction? SquareRoot(Fraction value) =>
        value.IsPositive && SplitSquare(value) is (var outside, { Count: 0 }) ? outside : null;

    /// <summary>√value = outside × √(the product of the factors), for a positive value.</summary>
    public static (Fraction Outside, List<BigInteger> Factors) SplitSquare(Fraction value)
    {
        var (rest, outside, factors) = (value.Numerator * value.Denominator, BigInteger.One, new List<BigInteger>());
        for (var prime = 2; prime <= LargestTrialPrime && prime * prime <= rest; prime++)
        {
            for (; rest % (prime * prime) == 0; rest /= prime * prime)
            {
                outside *= prime;
            }

            if (rest % prime == 0)
            {
                factors.Add(prime);
                rest /= prime;
            }
        }

        var root = new BigInteger(Math.Round(Math.Sqrt(Math.Min((double)rest, double.MaxValue))));
        if (root * root == rest)
        {
            outside *= root;
        }
        else
        {
            factors.Add(rest);
        }

        return (new Fraction(outside, value.Denominator), factors);
    }
}
