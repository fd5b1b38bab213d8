using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Questions;

/// <summary>The unit in which a formula of results is shown.</summary>
/// <param name="unitOf">That of a result that the formula names; null for any other part.</param>
internal sealed class FormulaUnits(Mechanism mechanism, Func<Expr, Unit?> unitOf)
{
    // A bare number takes the kind of the terms that it is added to, as in a file.
    private Homogeneity Check => new(DimensionOf, isPure: (_, _) => true);

    public Unit Of(Expr formula) =>
        (Check.Of(formula).Dimension ?? Dimension.None) switch
        {
            var dimension when dimension == Dimension.OfLength => mechanism.LengthUnit,
            var dimension when dimension == Dimension.None => AngleUnitOf(formula) ?? Unit.None,
            var dimension => Unit.Of(dimension),
        };

    /// <summary>Why the formula is not homogeneous; null when it is, or when a letter with no unit could make it so.</summary>
    public Phrase? Fault(Expr formula) =>
        new Homogeneity(part => part is Name && UnitOf(part) is { Symbol: "" } ? null : DimensionOf(part), isPure: (_, _) => false)
            .Of(formula)
            .Fault;

    private Unit? UnitOf(Expr part) =>
        unitOf(part) ?? (part is Name { IsVector: false, IsPi: false } name ? mechanism.UnitOf(mechanism.Scope.LetterOf(name)) : null);

    private Dimension? DimensionOf(Expr part) =>
        part is TimeDerivative ? Check.Of(part.Children[0]).Dimension / Dimension.OfTime : UnitOf(part)?.Dimension;

    /// <summary>An angle has no dimension, so it is known by its form: a sum or a multiple of angles, or an inverse function.</summary>
    private Unit? AngleUnitOf(Expr part) =>
        part switch
        {
            Call { Function: "asin" or "acos" or "atan" or "atan2" } => Unit.Degree,
            Sum or Negation or Call { Function: "abs" } => part.Children.Select(AngleUnitOf).FirstOrDefault(unit => unit is not null),
            Product when part.Children.Where(factor => factor is not Number).ToList() is [var only] => AngleUnitOf(only),
            Quotient { Children: [var above, Number] } => AngleUnitOf(above),
            _ => UnitOf(part) is { IsAngle: true } unit ? unit : null,
        };
}
