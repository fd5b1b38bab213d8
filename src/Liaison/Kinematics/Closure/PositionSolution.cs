using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Kinematics;

/// <summary>A variable in closed form, on the mechanism's branch, in terms of variables that were known before it.</summary>
/// <param name="Equation">The equation, in this one unknown, that it solves.</param>
/// <param name="Working">From that equation to its branches.</param>
/// <param name="Reason">Why this branch.</param>
internal sealed record PositionSolution(Symbol Variable, Expr Formula, ScalarEquation Equation, Working Working, Phrase Reason)
{
    public Step Conclusion => new(Reason, Expr.Equal(Variable, Formula));

    public IReadOnlyList<Expr> OtherBranches { get; init; } = [];

    /// <summary>False when the motion passes from one branch to the other, so that the formula holds only around the pose.</summary>
    public bool HoldsThroughout { get; init; }

    public bool IsModuloTurn { get; init; }

    public Expr? Condition { get; init; }

    /// <summary>The equations that it was drawn from, and those of their variables that were unknown then.</summary>
    public (EquationSet Family, IReadOnlyList<Symbol> Unknowns)? Source { get; init; }
}
