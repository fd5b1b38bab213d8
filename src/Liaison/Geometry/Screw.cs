using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>The two vectors of a torsor at a point that the context gives.</summary>
internal sealed record Screw(Vector Resultant, Vector Moment)
{
    public static readonly Screw Zero = new(Vector.Zero, Vector.Zero);

    public static Screw operator +(Screw a, Screw b) => new(a.Resultant + b.Resultant, a.Moment + b.Moment);

    public static Screw operator -(Screw a) => new(-a.Resultant, -a.Moment);

    public static Screw operator *(Scalar factor, Screw screw) => new(factor * screw.Resultant, factor * screw.Moment);

    public static Screw Sum(IEnumerable<Screw> screws) => screws.Aggregate(Zero, (sum, screw) => sum + screw);

    /// <summary>Varignon: M(B) = M(A) + BA ∧ R.</summary>
    /// <param name="back">The vector from the new point to the old.</param>
    public Screw Moved(Vector back) => this with { Moment = Moment + back.Cross(Resultant) };

    /// <summary>With another at the same point. Between a twist and a wrench it is a power.</summary>
    public Scalar Comoment(Screw other) => Resultant.Dot(other.Moment) + other.Resultant.Dot(Moment);

    public Screw Map(Func<Scalar, Scalar> change) => new(Resultant.Map(change), Moment.Map(change));

    /// <summary>In braces, as two vectors.</summary>
    public Expr AsVectors(string? point) => Braces(Resultant.ToExpr(), Moment.ToExpr(), point);

    /// <summary>Two vectors in braces, as they are written.</summary>
    public static Expr Braces(Expr resultant, Expr moment, string? point) =>
        new Notation("{#0 ; #1}#2", @"\left\{\begin{array}{c}#0\\[3pt]#1\end{array}\right\}_{#2}", resultant, moment, Where(point));

    /// <summary>In braces, as two columns of components.</summary>
    public Expr AsColumns(string? point, Basis basis) =>
        new Notation(
            "{#0, #1, #2 ; #3, #4, #5}#6,B#7",
            @"\left\{\begin{array}{cc}#0 & #3\\#1 & #4\\#2 & #5\end{array}\right\}_{#6,\,\mathcal{B}_{#7}}",
            [
                .. Resultant.Components(basis).Concat(Moment.Components(basis)).Select(part => part.ToExpr()),
                Where(point),
                Notations.Label(basis.Name),
            ]
        );

    private static Expr Where(string? point) => point is null ? new Notation("∀P", @"\forall P") : Notations.Point(point);
}
