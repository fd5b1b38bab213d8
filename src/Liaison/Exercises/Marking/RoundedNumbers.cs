using Fractions;
using Liaison.Algebra;
using Liaison.Mechanisms;
using MathNet.Numerics.LinearAlgebra.Double;

namespace Liaison.Exercises;

/// <summary>
/// Gives back to a formula's decimals the digits that rounding took: 0.159 may be 1/(2π). Only the numbers move, and each by its last
/// digit at most, so the formula must still be exactly right and no small term can go missing.
/// </summary>
internal static class RoundedNumbers
{
    private const int MostNumbers = 8;
    private const int MostSteps = 10;

    // 0.5 is a half, whoever writes it. An author's 0.25 is a quarter, where a student's 0.16 is likely rounded.
    private const int FewestDigitsOfAStudent = 2;
    private const int FewestDigitsOfAnAuthor = 3;

    /// <summary>The count of a number's significant digits.</summary>
    public static int Digits(Number number) =>
        Rationals.Decimals(number.Value)?.Replace(".", "", StringComparison.Ordinal).Trim('0').Length ?? 0;

    /// <summary>The decimals of an answer that may be rounded, where the solution has a number that needs it.</summary>
    public static List<Number> Of(Expr typed, Expr solution) => solution.HasEndlessNumber() ? Decimals(typed, FewestDigitsOfAStudent) : [];

    public static List<Number> OfSolution(Expr solution) => Decimals(solution, FewestDigitsOfAnAuthor);

    /// <summary>The formula with the numbers that make its misfits least; null when those are no roundings of its own.</summary>
    /// <param name="tolerance">The most that a number may move, relative to itself.</param>
    /// <param name="misfits">Relative, and all zero for a formula that is right.</param>
    public static Expr? Restored(Expr formula, List<Number> numbers, double tolerance, Func<Expr, double[]> misfits)
    {
        // Of two numbers that would do as well, the one with fewer digits takes more of the move.
        var leeways = numbers.ConvertAll(number => Math.Min(tolerance, LastDigit(number)));
        var widest = leeways.DefaultIfEmpty().Max();
        Expr Moved(double[] shares) =>
            formula.Everywhere(part =>
                numbers.FindIndex(number => ReferenceEquals(number, part)) is >= 0 and var i
                    ? new Number(
                        Fraction.FromDouble(Math.Abs(numbers[i].Value.ToDouble() * (1 + (shares[i] * leeways[i] / widest)))),
                        isDecimal: true
                    )
                    : null
            );
        double[] At(double[] shares) => misfits(Moved(shares));

        // What is far off at most poses has more wrong with it than its rounding.
        var first = numbers.Count is > 0 and <= MostNumbers ? misfits(formula) : [];
        if (
            first.Length == 0
            || !Array.TrueForAll(first, double.IsFinite)
            || first.Count(misfit => Math.Abs(misfit) > 5 * tolerance) > first.Length / 2
        )
        {
            return null;
        }

        var steps = 0;
        var fitted = Assembler.Minimise(
            new double[numbers.Count],
            At,
            shares =>
                ++steps <= MostSteps && At(shares) is var here
                    ? DenseMatrix.OfColumnArrays(
                        numbers.Select(
                            (_, k) =>
                                At([.. shares.Select((share, i) => share + (i == k ? Tolerance.Nudge : 0))])
                                    .Zip(here, (a, b) => (a - b) / Tolerance.Nudge)
                                    .ToArray()
                        )
                    )
                    : null,
            (shares, move) => [.. shares.Select((share, i) => double.IsFinite(move[i]) ? share + move[i] : share)]
        );
        return fitted.All(share => Math.Abs(share) <= widest) ? Moved(fitted) : null;
    }

    private static List<Number> Decimals(Expr formula, int fewestDigits) =>
        [.. formula.Parts().OfType<Number>().Where(number => number.IsDecimal && Digits(number) >= fewestDigits).Distinct()];

    /// <summary>What a number's last digit is worth, relative to it.</summary>
    private static double LastDigit(Number number)
    {
        var value = number.Value.ToDouble();
        return Math.Max(Tolerance.Rounding, Math.Pow(10, Math.Floor(Math.Log10(value)) + 1 - Digits(number)) / value);
    }
}
