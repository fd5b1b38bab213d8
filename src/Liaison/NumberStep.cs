using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison;

/// <summary>"At θ = 50°: λ = 141.7 mm", which ends a derivation.</summary>
internal static class NumberStep
{
    // In SI: no result of a mechanism is this small but by rounding.
    private const double Zero = 1e-13;

    /// <summary>No step while a value is missing.</summary>
    /// <param name="needs">The letters that the value depends on. The inputs' rates are named only if it has rates.</param>
    public static IEnumerable<Step> Of(
        Mechanism mechanism,
        Expr subject,
        Func<Pose, AnswerValue> valueAt,
        Unit unit,
        IReadOnlyCollection<Symbol> needs
    )
    {
        mechanism.RequireSound(needs, unit);
        var order = needs.Select(letter => letter.Order).DefaultIfEmpty(0).Max();
        var settings = Settings(mechanism, Math.Min(order, 2));

        // With every input at rest, a velocity in numbers would only be zero.
        if (mechanism.MissingValues(needs).Count > 0 || (order > 0 && settings.Count == mechanism.Inputs.Count))
        {
            return [];
        }

        var reason = settings.Count == 0 ? new Phrase("in-numbers") : new("in-numbers-at", settings);
        return [new(reason, new Relation([subject, Shown(valueAt(mechanism.Pose), unit, mechanism)], "≈")) { IsInNumbers = true }];
    }

    /// <summary>A number with its unit, or a vector on the ground's axes.</summary>
    public static Expr Shown(AnswerValue value, Unit unit, Mechanism mechanism)
    {
        Expr Rounded(double number, double noise, Unit? shown) =>
            double.IsFinite(number)
                ? Expr.Approximately(Math.Abs(number) <= noise ? 0 : number / unit.Factor, shown)
                : throw new LiaisonException("not-finite");
        if (value is not VectorValue(var vector))
        {
            return Rounded(value.AsNumber, Zero, unit);
        }

        var sum = Expr.Add(
            Enumerable
                .Range(0, 3)
                .Select(axis =>
                    Rounded(vector[axis], (Tolerance.Closed * vector.Length) + Zero, null) * mechanism.Ground.Basis.Direction(axis).ToExpr()
                )
        );
        if (sum.IsZero)
        {
            return Notations.ZeroVector;
        }

        return unit.Symbol.Length == 0 ? sum : new Measure(sum, unit);
    }

    /// <summary>Each input, and those of its rates that are not zero.</summary>
    private static List<Expr> Settings(Mechanism mechanism, int highestOrder) =>
        [
            .. from input in mechanism.Inputs
            from order in Enumerable.Range(0, highestOrder + 1)
            let value = mechanism.Pose[input.Symbol.Derived(order)]
            where order == 0 || value != 0
            select Expr.Equal(input.Symbol.Derived(order), input.Show(value, order)),
        ];
}
