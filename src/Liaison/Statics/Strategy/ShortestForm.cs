using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>Among equal ways of writing an effort, the one that a teacher would leave on the board.</summary>
internal static class ShortestForm
{
    private const int MostTerms = 24;
    private const int MostBases = 8;

    /// <summary>An angular closure may trade a sum of angles for one angle.</summary>
    public static Scalar Of(Scalar value, Mechanism mechanism) =>
        value.TermCount > MostTerms
            ? value
            : (
                from sum in mechanism.AngularLoops.Select(loop => loop.AngleSum).OfType<Scalar>()
                from angle in sum.Symbols.Intersect(value.Symbols)
                where angle.IsVariable && sum.Partial(angle).AsRational is { } slope && slope.Abs() == 1 && !value.Atoms.Contains(angle)
                select value.Substitute(angle, Scalar.Of(angle) - (sum / sum.Partial(angle)))
            )
                .Where(other => other.TermCount <= value.TermCount)
                .Prepend(value)
                .MinBy(form => form.ToExpr().Size)!;

    /// <summary>The part that each load brings may be simplest in a basis of its own.</summary>
    public static Vector Of(Vector vector, Mechanism mechanism)
    {
        if (vector.TermCount > MostTerms)
        {
            return vector;
        }

        var bases = mechanism
            .Bases.Where(basis => basis.Placing?.Axis is not null)
            .Prepend(mechanism.Ground.Basis)
            .Take(MostBases)
            .ToList();
        Vector Best(Vector part) => bases.Select(part.In).Prepend(part).MinBy(form => (form.Parts.Count, form.TermCount))!;
        var groups = vector.Parts.SelectMany(part =>
            part.Amount.Numerator.GroupBy(atom => atom is not Wave)
                .Select(group =>
                    (group.Part, Vector: Vector.Along(part.Direction, Scalar.Of(group.Part) * part.Amount.WithNumerator(group.Coefficient)))
                )
        );
        var mixed = Vector.Sum(groups.GroupBy(group => group.Part, group => group.Vector).Select(same => Best(Vector.Sum(same))));
        return ((Vector[])[vector.Simplest(mechanism.Ground.Basis), mixed]).MinBy(form => Written(form).Size)!;
    }

    /// <summary>With what its parts have in common taken out, where that is clearly shorter: a force along a slanting bar, say.</summary>
    public static Expr Written(Vector vector)
    {
        var plain = vector.ToExpr();
        if (vector.Parts.Count < 2 || vector.TermCount > MostTerms)
        {
            return plain;
        }

        var parts = vector.Parts.Select(part => part.Amount.Factors()).ToList();
        Scalar Common(Func<int[], int> exponentOf) =>
            parts
                .SelectMany(part => part.Factors)
                .Select(factor => factor.Base)
                .Distinct()
                .Aggregate(Scalar.Of(parts.Min(part => part.Coefficient.Abs())), (product, factor) =>
                    product
                    * Scalar
                        .Of(factor)
                        .Pow(exponentOf([.. parts.Select(part => part.Factors.Find(own => own.Base.Equals(factor)).Exponent)]))
                );
        return ((Scalar[])[Common(all => all.Min()), Common(all => Math.Clamp(0, all.Min(), all.Max()))])
            .Select(common => common.ToExpr() * (vector / common).ToExpr())
            .Where(form => form.Size < 0.85 * plain.Size)
            .DefaultIfEmpty(plain)
            .MinBy(form => form.Size)!;
    }
}
