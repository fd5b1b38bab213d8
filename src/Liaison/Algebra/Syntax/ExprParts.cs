namespace Liaison.Algebra;

/// <summary>Looks into a formula as it is written.</summary>
internal static class ExprParts
{
    /// <summary>The formula and all its parts. A notation, such as V(B,2/0), has none.</summary>
    public static List<Expr> Parts(this Expr formula)
    {
        var parts = new List<Expr> { formula };
        for (var i = 0; i < parts.Count; i++)
        {
            parts.AddRange(parts[i] is Notation ? [] : parts[i].Children);
        }

        return parts;
    }

    /// <summary>The notations of a formula, from left to right, without those that stand inside one.</summary>
    public static IEnumerable<Expr> NamedParts(this Expr formula) =>
        formula is Notation ? [formula] : formula.Children.SelectMany(NamedParts);

    public static bool HasLetters(this Expr formula) =>
        formula.Parts().Exists(part => part is Name { IsVector: false, IsPi: false } or Notation { Children.Count: > 0 });

    public static bool HasUnit(this Expr formula) => formula.Parts().Exists(part => part is Measure);

    public static bool HasDecimals(this Expr formula) => formula.Parts().Exists(part => part is Number { IsDecimal: true });

    /// <summary>The formula with every part changed that can be, innermost first.</summary>
    public static Expr Everywhere(this Expr formula, Func<Expr, Expr?> change)
    {
        var rebuilt = formula is Notation or { Children: [] }
            ? formula
            : formula.With([.. formula.Children.Select(child => child.Everywhere(change))]);
        return change(rebuilt) ?? rebuilt;
    }

    /// <summary>The formula with each unit read as a value of this kind needs it: the lb of a mass is no force.</summary>
    public static Expr WithUnits(this Expr formula, Func<Unit, Unit> meaning) =>
        formula.Everywhere(part => part is Measure measure ? new Measure(part.Children[0], meaning(measure.Unit)) : null);
}
