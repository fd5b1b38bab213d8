using Liaison.Algebra;

namespace Liaison.Exercises;

/// <summary>Makes the small changes to a formula that a slip of the pen makes.</summary>
internal static class Trees
{
    private const int MostTerms = 40;
    private const int MostVariants = 120;

    /// <summary>It holds a number that has to be rounded to be written with decimals, or already was.</summary>
    public static bool HasEndlessNumber(this Expr formula) =>
        formula
            .Parts()
            .Exists(part =>
                part switch
                {
                    Name name => name.IsPi,
                    Number number => number.IsDecimal,
                    Call => !part.HasLetters(),
                    Quotient { Children: [_, var below] } => (below is Product ? below.Children[0] : below)
                        is Number { Value.IsZero: false } divisor
                        && Rationals.Decimals(divisor.Value.Reciprocal()) is not { Length: < 6 },
                    _ => false,
                }
            );

    /// <summary>The formula with one part changed, for each change of each part.</summary>
    public static IEnumerable<Expr> Variants(this Expr formula, Func<Expr, IEnumerable<Expr>> changes)
    {
        IEnumerable<Expr> All(Expr part) =>
            changes(part)
                .Concat(
                    part is Notation
                        ? []
                        : part.Children.SelectMany(
                            (child, i) =>
                                All(child).Select(changed => part.With([.. part.Children.Select((other, j) => j == i ? changed : other)]))
                        )
                );
        return All(formula).Take(MostVariants);
    }

    /// <summary>A sine for a cosine, and so on; null for any other part.</summary>
    public static Expr? Cofunction(Expr part) =>
        (part as Call)?.Function switch
        {
            "sin" => new Call("cos", part.Children[0]),
            "cos" => new Call("sin", part.Children[0]),
            "tan" => new Call("cot", part.Children[0]),
            "cot" => new Call("tan", part.Children[0]),
            "asin" => new Call("acos", part.Children[0]),
            "acos" => new Call("asin", part.Children[0]),
            "atan" => new Call("atan", (Expr)1 / part.Children[0]),
            "atan2" => new Call("atan2", part.Children[1], part.Children[0]),
            _ => null,
        };

    /// <summary>Sines and cosines swapped: all of them, those of one angle, or one alone.</summary>
    public static IEnumerable<Expr> WithCofunctions(this Expr formula) =>
        formula.Parts().Where(part => Cofunction(part) is not null).Select(call => call.Children[0].ToString()).Distinct().Take(8).ToList()
            is [_, ..] angles
            ? angles
                .Select(angle => formula.Everywhere(part => part is Call && part.Children[0].ToString() == angle ? Cofunction(part) : null))
                .Prepend(formula.Everywhere(Cofunction))
                .Concat(formula.Variants(part => Cofunction(part) is { } other ? [other] : []))
            : [];

    public static IEnumerable<Expr> WithOneSignChanged(this Expr formula) =>
        formula.Variants(part =>
            part is Sum ? part.Children.Select((_, i) => part.With([.. part.Children.Select((term, j) => j == i ? -term : term)])) : []
        );

    public static IEnumerable<Expr> WithOneTermLess(this Expr formula) =>
        formula.Variants(part => part is Sum ? part.Children.Select((_, i) => Expr.Add(part.Children.Where((_, j) => j != i))) : []);

    public static IEnumerable<Expr> WithOneFactorLess(this Expr formula) =>
        formula.Variants(part =>
            part switch
            {
                Product => part
                    .Children.Index()
                    .Where(factor => factor.Item is not Name { IsVector: true })
                    .Select(factor =>
                        part.Children.Where((_, j) => j != factor.Index).Aggregate((Expr)1, (product, next) => product * next)
                    ),
                Quotient or Power => [part.Children[0]],
                _ => [],
            }
        );

    /// <summary>The terms of a formula with its brackets multiplied out, while they are few.</summary>
    public static List<Expr> Terms(this Expr formula) =>
        formula switch
        {
            Sum => [.. formula.Children.SelectMany(Terms)],
            Negation negation => negation.Operand.Terms().ConvertAll(term => -term),
            Quotient => formula.Children[0].Terms().ConvertAll(term => term / formula.Children[1]),
            Product => Multiplied(formula.Children) ?? [formula],
            Power { Children: [Sum sum, Number exponent] } when exponent.Value == 2 => Multiplied([sum, sum]) ?? [formula],
            _ => [formula],
        };

    private static List<Expr>? Multiplied(IEnumerable<Expr> factors) =>
        factors
            .Select(Terms)
            .Aggregate((List<Expr>?)[1], (products, terms) =>
                products?.Count * terms.Count <= MostTerms
                    ? [.. products!.SelectMany(product => terms.Select(term => product * term))]
                    : null
            );
}
