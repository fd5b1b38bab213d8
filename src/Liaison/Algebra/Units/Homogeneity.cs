namespace Liaison.Algebra;

/// <summary>The check that every teacher asks for first: is the formula homogeneous?</summary>
/// <param name="dimensionOf">Of a letter or a notation; null when it could be any.</param>
/// <param name="isPure">Whether a number is a pure one, given that it divides or not. Any other may be a value of any kind, in SI.</param>
internal sealed class Homogeneity(Func<Expr, Dimension?> dimensionOf, Func<Number, bool, bool>? isPure = null)
{
    /// <summary>For a calculation that has no letters.</summary>
    public static Homogeneity OfNumbers => new(_ => null);

    private Phrase? fault;

    /// <summary>"in N.m", "an angle" or "a pure number".</summary>
    public static Phrase Describe(Unit unit) =>
        unit.IsAngle ? new("check-an-angle")
        : unit.Symbol.Length == 0 ? new("check-pure-number")
        : new("check-in-unit", unit.Symbol);

    /// <summary>The dimension of a formula, which is null when it could be any, as zero's can; and its first fault.</summary>
    public (Dimension? Dimension, Phrase? Fault) Of(Expr formula)
    {
        fault = null;
        return (Measured(formula, divides: false), fault);
    }

    private Dimension? Measured(Expr formula, bool divides)
    {
        var parts = formula is Notation ? [] : formula.Children.Select((part, i) => Measured(part, formula is Quotient && i == 1)).ToList();
        return formula switch
        {
            Notation or Name { IsVector: false, IsPi: false } => dimensionOf(formula),
            Number number => number.IsZero || isPure?.Invoke(number, divides) == false ? null : Dimension.None,
            Measure measure => (parts[0] ?? Dimension.None) * measure.Unit.Dimension,
            Sum or Relation => Common(formula, parts),
            Quotient => parts[0] / parts[1],
            Power => Raised(formula.Children[1], parts),
            Call { Function: "sqrt" } => parts[0]?.Pow(0.5),
            Call { Function: "abs" } => parts[0],
            Call { Function: "atan2" } => Common(formula, parts)?.Pow(0),
            Call call => Pure(call, parts[0]),
            _ => parts.Aggregate((Dimension?)Dimension.None, (product, factor) => product * factor),
        };
    }

    /// <summary>Between vectors, ^ is the cross product.</summary>
    private static Dimension? Raised(Expr exponent, List<Dimension?> parts)
    {
        if (exponent.Names.Any(name => name.IsVector))
        {
            return parts[0] * parts[1];
        }

        if (parts[0] == Dimension.None)
        {
            return Dimension.None;
        }

        return exponent.HasLetters() ? null : parts[0]?.Pow(exponent.Evaluate(_ => 0));
    }

    private Dimension? Common(Expr formula, List<Dimension?> parts)
    {
        // Where numbers may be values in SI, a term that is all numbers takes the kind of the others, as in lambda - 2.
        bool IsBare(Expr term) => isPure is not null && !term.HasLetters() && !term.HasUnit();
        parts = [.. parts.Select((part, i) => IsBare(formula.Children[i]) ? null : part)];
        var first = parts.FindIndex(part => part is not null);
        var other = parts.FindIndex(part => part is not null && part != parts[first]);
        Expr Bare(int i) => formula.Children[i] is Negation negation ? negation.Operand : formula.Children[i];
        Phrase Kind(int i) => Describe(Unit.Of(parts[i]!.Value));
        fault ??= other < 0 ? null : new("check-unlike-terms", Bare(first), Kind(first), Bare(other), Kind(other));
        return first < 0 ? null : parts[first];
    }

    private Dimension Pure(Call call, Dimension? argument)
    {
        var isPureNumber = argument is null || argument == Dimension.None;
        fault ??= isPureNumber ? null : new("check-argument", call.Function, Describe(Unit.Of(argument!.Value)));
        return Dimension.None;
    }
}
