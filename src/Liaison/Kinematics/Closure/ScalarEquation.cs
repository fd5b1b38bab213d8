using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Kinematics;

/// <summary>An equation that holds at every assembled pose, with the working that gave it.</summary>
/// <param name="residual">Its left side minus its right.</param>
internal sealed class ScalarEquation(Scalar residual, Working working, Func<Expr>? write = null) : IFormula
{
    public Scalar Residual => residual;

    public Working Working => working;

    private Expr Line => field ??= write?.Invoke() ?? Expr.Equal(residual, (Expr)0);

    public Expr ToExpr() => Line;
}

/// <summary>Equations that are worked on together, such as the projections of one loop on one basis.</summary>
/// <param name="Angles">The sums of angles that stand in them, any of which may be a better unknown than a variable alone.</param>
internal sealed record EquationSet(IReadOnlyList<ScalarEquation> Equations, IReadOnlyList<Scalar> Angles)
{
    public IEnumerable<Symbol> Variables =>
        Equations.SelectMany(equation => equation.Residual.Symbols).Where(letter => letter.IsVariable).Distinct();
}
