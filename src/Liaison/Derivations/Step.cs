using Liaison.Algebra;

namespace Liaison.Derivations;

/// <summary>One move of a derivation: why it is made, and the lines that it writes.</summary>
internal sealed record Step(Phrase Reason, IReadOnlyList<Expr> Lines)
{
    public Step(Phrase reason, params IFormula[] lines)
        : this(reason, (IReadOnlyList<Expr>)Array.ConvertAll(lines, line => line.ToExpr())) { }

    /// <summary>Smaller moves that a reader may unfold.</summary>
    public IReadOnlyList<Step> Details { get; init; } = [];

    /// <summary>A table under the reason. Its first row holds the headings; a cell is anything that can fill a phrase.</summary>
    public IReadOnlyList<IReadOnlyList<object>> Table { get; init; } = [];

    /// <summary>Its last line is a result, and is boxed.</summary>
    public bool IsResult { get; init; }

    /// <summary>It only puts the values of one pose into the result.</summary>
    public bool IsInNumbers { get; init; }

    public static Step Result(Phrase reason, params IFormula[] lines) => new(reason, lines) { IsResult = true };
}
