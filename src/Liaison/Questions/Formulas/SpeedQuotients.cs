using Liaison.Algebra;

namespace Liaison.Questions;

/// <summary>
/// No vector divides another, so in ω(3/0)/ω(1/0) each is a signed speed, as in a gear train. The quotient is written with ratios, which
/// need no variables.
/// </summary>
internal static class SpeedQuotients
{
    public static Expr AsRatios(Expr formula) =>
        formula.Replace(part =>
            part is Quotient { Children: [var above, var below] } && IsSumOfSpeeds(above) && IsSumOfSpeeds(below)
                ? OverOneSpeed(above, below)
                : null
        );

    private static Expr OverOneSpeed(Expr above, Expr below)
    {
        var reference = below.NamedParts().Select(MotionOf).OfType<string>().First();
        Expr? Ratio(Expr part) =>
            MotionOf(part) switch
            {
                null => null,
                var motion when motion == reference && part != above => 1,
                var motion => new NamedPart<Query>(new RatioQuery(motion, reference), $"ratio({motion},{reference})"),
            };
        return above.Replace(Ratio) / below.Replace(Ratio);
    }

    /// <summary>That of ω(3/0), or of v(3/0) for a slide; null for any other part.</summary>
    private static string? MotionOf(Expr part) =>
        part is NamedPart<Query> { Meaning: MotionQuery { Kind: MotionKind.Spin or MotionKind.Twist, Point: null } motion }
            ? $"{motion.Body}/{motion.Observer}"
            : null;

    private static bool IsSumOfSpeeds(Expr part) =>
        part switch
        {
            Sum or Negation => part.Children.All(IsSumOfSpeeds),
            Product => part.Children.Count(IsSumOfSpeeds) == 1
                && part.Children.All(factor => IsSumOfSpeeds(factor) || IsCoefficient(factor)),
            _ => MotionOf(part) is not null,
        };

    private static bool IsCoefficient(Expr factor) => !factor.NamedParts().Any() && !factor.Names.Any(name => name.IsVector);
}
