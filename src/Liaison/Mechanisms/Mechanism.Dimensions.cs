using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

// The kind of quantity that a letter is. That of a formula follows by Homogeneity.
public sealed partial class Mechanism
{
    /// <summary>Of a constant, a variable, a rate or an unknown: the unit in which it is shown.</summary>
    internal Unit UnitOf(Symbol letter) =>
        Unknowns.Contains(letter) ? Unit.Of(DimensionOf(letter)) : ParameterOf(letter).Unit.PerSecond(letter.Order);

    internal Dimension DimensionOf(Symbol letter) =>
        Unknowns.Contains(letter) ? DimensionOfUnknown(letter) : ParameterOf(letter).Unit.Dimension / Dimension.OfTime.Pow(letter.Order);

    /// <summary>That of its first term that has letters. A letter that the file does not declare as a value is a pure number.</summary>
    internal Dimension DimensionOf(Scalar value)
    {
        Dimension? OfLetter(Expr part) =>
            part is Name name && Indices.ContainsKey(name.Text) ? DimensionOf(Scope.LetterOf(name)) : Dimension.None;
        return new Homogeneity(OfLetter, isPure: (_, _) => true).Of(value).Dimension ?? Dimension.None;
    }

    /// <summary>An unknown has no unit in the file: it makes a force, or a moment, with what multiplies it.</summary>
    private Dimension DimensionOfUnknown(Symbol unknown) =>
        (
            from action in Actions
            from given in ((Vector Vector, Dimension Whole)[])[(action.Force, Dimension.OfForce), (action.Moment, Dimension.OfMoment)]
            from part in given.Vector.Parts
            where part.Amount.Holds(unknown)
            select given.Whole / DimensionOf(part.Amount.Partial(unknown))
        ).FirstOrDefault();
}
