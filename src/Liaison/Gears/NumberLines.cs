using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>Numerical results, as lines of a derivation.</summary>
internal static class NumberLines
{
    private const long LongestFraction = 1_000_000;

    public static readonly Unit Millimetre = Unit.Parse("mm");

    /// <summary>"d = m Z = 208 mm", with ≈ in place of the last sign when the value is rounded.</summary>
    public static Expr Line(double value, Unit? unit, params IFormula[] sides)
    {
        const int Digits = 5;
        var size = value / (unit?.Factor ?? 1);
        var shown = Expr.Approximately(size, unit, Digits);
        return Math.Abs(Expr.Approximately(size, digits: Digits).Evaluate(_ => 0) - size) <= 10 * Tolerance.Rounding * Math.Abs(size)
            ? Expr.Equal([.. sides, shown])
            : new Relation([sides is [var only] ? only.ToExpr() : Expr.Equal(sides), shown], "≈");
    }

    /// <summary>A ratio of tooth counts is a fraction, and is given as one before its decimals.</summary>
    public static Expr Line(Mechanism mechanism, Expr subject, IReadOnlyList<Scalar> factors, double value, Unit unit)
    {
        var areWhole = factors
            .SelectMany(factor => factor.Symbols)
            .All(letter => mechanism.Pose[letter] is > 0 and < LongestFraction and var count && double.IsInteger(count));
        var exact =
            areWhole && unit == Unit.None
                ? factors.Aggregate((Scalar)1, (product, factor) =>
                    product * factor.Substitute(letter => letter.Equals(Symbol.Pi) ? null : (int)mechanism.Pose[letter])
                )
                : null;
        return
            exact?.AsRational is { } fraction
            && fraction.Denominator < LongestFraction
            && System.Numerics.BigInteger.Abs(fraction.Numerator) < LongestFraction
            ? Line(value, unit, subject, exact)
            : Line(value, unit, subject);
    }
}
