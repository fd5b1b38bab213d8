namespace Liaison.Algebra;

/// <summary>Where a formula may jump, fold or stop being defined. In between it is analytic, so one value speaks for all.</summary>
internal static class Breaks
{
    // A longer formula is not shown either, and its shared parts would be walked many times over.
    private const int LongestFormula = 4000;

    /// <summary>The parts whose zeros are those places, the shortest first: denominators, radicands, and the like.</summary>
    public static List<Expr> Of(IEnumerable<Expr> formulas) =>
        [
            .. formulas
                .Where(formula => formula.Size <= LongestFormula)
                .SelectMany(Within)
                .SelectMany(Factors)
                .Where(part => part.Names.Any(name => !name.IsPi))
                .DistinctBy(part => part.ToString())
                .OrderBy(part => part.Size),
        ];

    private static IEnumerable<Expr> Within(Expr formula) =>
        formula is Notation ? [] : Own(formula).Concat(formula.Children.SelectMany(Within));

    private static IEnumerable<Expr> Own(Expr formula) =>
        formula switch
        {
            Quotient { Children: [_, var below] } => [below],
            Power { Children: [_, Number { Value.Denominator.IsOne: true }] } => [],
            Power { Children: [var value, _] } => [value],
            Call { Function: "sqrt" or "abs" or "ln" or "atan2" } => formula.Children,
            Call { Function: "asin" or "acos", Children: [var ratio] } => [(Expr)1 - ratio, (Expr)1 + ratio],
            Call { Function: "tan", Children: [var angle] } => [new Call("cos", angle)],
            Call { Function: "cot", Children: [var angle] } => [new Call("sin", angle)],
            _ => [],
        };

    /// <summary>Taken apart, two close zeros or a double one are each a plain change of sign.</summary>
    private static IEnumerable<Expr> Factors(Expr part) =>
        part switch
        {
            Product => part.Children.SelectMany(Factors),
            Negation or Quotient or Power or Call { Function: "sqrt" or "abs" } => Factors(part.Children[0]),
            _ => [part],
        };
}
