using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>A declared letter with its value in SI: a constant, or a variable with its rough start.</summary>
/// <param name="Unit">The file's unit; where it gives none, the SI unit that the letter's use implies.</param>
/// <param name="IsGiven">False when the file leaves the value empty. The value then only stands in, for ranks and branches.</param>
internal sealed record Parameter(Symbol Symbol, double Value, Unit Unit, bool IsGiven, Place Place) : IFormula
{
    public string Name => Symbol.Name;

    public bool IsAngle => Unit.IsAngle;

    public Quantity Show(double value, int order = 0) => new(value, Unit.PerSecond(order));

    public Expr ToExpr() => Symbol.ToExpr();
}

/// <param name="Name">Its key in the file, which is also its basis's name.</param>
/// <param name="Points">Those fixed in it: the listed ones, its centre, and the centres of its pivots and balls.</param>
internal sealed record Body(string Name, int Index, Basis Basis, IReadOnlyList<string> Points, Place Place)
{
    /// <summary>What it is called in words, such as "crank".</summary>
    public string? Title { get; init; }

    /// <summary>False when no entry of <c>bases</c> places it, so that it is taken as parallel to the ground.</summary>
    public bool HasOwnBasis { get; init; }

    public Scalar? Mass { get; init; }

    public string? Centre { get; init; }

    /// <summary>About the plane's normal, at the centre.</summary>
    public Scalar? Inertia { get; init; }

    public bool IsGround => Index == 0;

    public bool Equals(Body? other) => other?.Name == Name;

    public override int GetHashCode() => Index;

    public override string ToString() => Name;
}

/// <summary>An equation between variables, other than a closure.</summary>
internal sealed record VariableRelation(Scalar Left, Scalar Right, Place Place) : IFormula
{
    /// <summary>Where it comes from, when the file does not state it: a gear mesh, say.</summary>
    public Phrase? Origin { get; init; }

    public Expr ToExpr() => Expr.Equal(Left, Right);
}
