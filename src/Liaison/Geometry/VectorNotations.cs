using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>Operations on vectors, written but not carried out.</summary>
internal static class VectorNotations
{
    public static Expr Cross(IFormula a, IFormula b) => new Infix(Infix.Cross, a.ToExpr(), b.ToExpr());

    public static Expr Dot(IFormula a, IFormula b) => new Infix(Infix.Dot, a.ToExpr(), b.ToExpr());

    /// <summary>The time derivative of a vector, seen from a basis.</summary>
    public static Expr Rate(IFormula vector, string seenFrom) =>
        new Notation(
            "d/dt(#0, #1)",
            vector.ToExpr().Binding == Binding.Atom ? @"\left[\frac{d\,#0}{dt}\right]_{#1}" : @"\frac{d}{dt}\left[#0\right]_{#1}",
            vector.ToExpr(),
            Notations.Label(seenFrom)
        );

    /// <summary>A sum of vectors as they stand, without those that are zero.</summary>
    public static Expr Sum(params IEnumerable<IFormula> terms) =>
        Expr.Add(terms.Select(term => term.ToExpr()).Where(term => term != Notations.ZeroVector)) is { IsZero: false } sum
            ? sum
            : Notations.ZeroVector;

    /// <summary><c>AC = AB + BC</c>, then the vectors put in.</summary>
    public static Expr Chasles(string from, string to, IReadOnlyList<Leg> path) =>
        Expr.Equal(Notations.Between(from, to), Sum(path.Select(leg => leg.Name)), Vector.Sum(path.Select(leg => leg.Vector)));
}
