using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>The line a cos x + b sin x = c, in the plane of the circle.</summary>
internal readonly record struct Chord(double A, double B, double C);

/// <summary>A trigonometric equation, solved.</summary>
public sealed class TrigSolutions : Derivation
{
    internal TrigSolutions(Phrase title, Expr unknown, IEnumerable<Step> steps)
        : base(title, steps) => Unknown = unknown;

    /// <summary>The solutions above −π and up to π, in radians. Empty when there is none, or when the equation has other letters.</summary>
    public IReadOnlyList<double> Angles => [.. OnCircle.Select(solution => solution.Value)];

    internal Expr Unknown { get; }

    internal IReadOnlyList<(Expr Written, double Value)> OnCircle { get; init; } = [];

    /// <summary>The lines that cut the circle at the solutions, where the equation is about the unknown's own cosine and sine.</summary>
    internal IReadOnlyList<Chord> Chords { get; init; } = [];

    internal bool HasLetters { get; init; }
}
