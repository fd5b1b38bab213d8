using Fractions;
using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>What an exact value is: fractions, roots and π, with no function or sum left to work out, and no calculator's digits.</summary>
internal static class ExactValues
{
    // With fewer digits than these, a decimal or a fraction cannot come near enough to an endless number to pass for it.
    private const int DigitsOfARoundedDecimal = 4;
    private const int DigitsOfARoundedFraction = 5;

    /// <summary>The verdict on a formula that has the right value, but not exactly or not yet; null when it is finished.</summary>
    public static Verdict? Unmet(Question question, Expr typed)
    {
        if (question is not { WantsExact: true, Formula: { } solution })
        {
            return null;
        }

        var (parts, own) = (typed.Parts(), solution.Parts());
        var most = own.OfType<Number>().Select(RoundedNumbers.Digits).DefaultIfEmpty(0).Max();
        bool IsRounded(Expr part) =>
            part is Number number
            && RoundedNumbers.Digits(number) >= Math.Max(most + 1, number.IsDecimal ? DigitsOfARoundedDecimal : DigitsOfARoundedFraction);
        if (solution.HasEndlessNumber() && parts.Exists(IsRounded))
        {
            return Verdict.Unfinished(typed, new("check-exact"), "rounded");
        }

        var left = (own.Exists(IsTableValue) ? null : parts.Find(IsTableValue))
            ?? (question.Form != Form.Exact || own.Exists(IsArithmetic) ? null : parts.Find(IsArithmetic));
        return left is null ? null : Verdict.Unfinished(typed, new("check-work-out", left));
    }

    /// <summary>A function of a number, such as cos 30°.</summary>
    private static bool IsTableValue(Expr part) => part is Call { Function: not ("sqrt" or "abs") } && !part.HasLetters();

    /// <summary>3 + 4, 3² or √16.</summary>
    private static bool IsArithmetic(Expr part) =>
        part switch
        {
            Sum => part.Children.Count(term => Rational(term) is not null) > 1,
            Power => Rational(part.Children[0]) is { } raised
                && raised != 10
                && Rational(part.Children[1]) is { Denominator.IsOne: true, IsPositive: true },
            Call { Function: "sqrt" } => Rational(part.Children[0]) is { IsPositive: true } radicand
                && radicand != 1
                && Rationals.SquareRoot(radicand) is not null,
            _ => false,
        };

    private static Fraction? Rational(Expr part) =>
        part switch
        {
            Number number => number.Value,
            Negation negation => -Rational(negation.Operand),
            Product => part.Children.Aggregate((Fraction?)Fraction.One, (product, factor) => product * Rational(factor)),
            Quotient when Rational(part.Children[1]) is { IsZero: false } below => Rational(part.Children[0]) / below,
            _ => null,
        };
}
