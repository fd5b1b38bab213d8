using Liaison.Algebra;

namespace Liaison.Statics;

/// <summary>The notations of statics. A source is a body's label, or any other short name such as <c>g</c>.</summary>
internal static class EffortNotations
{
    public static readonly Expr Resultant = new Name("R", isVector: true);

    public static Expr MomentAt(string point) => new Notation("M(#0)", @"\vec{M}(#0)", Notations.Point(point));

    /// <summary>R ∧ M / ‖R‖², the vector from a point to the central axis.</summary>
    public static Expr ToAxis(string point) =>
        new Quotient(new Infix(Infix.Cross, Resultant, MomentAt(point)), Notations.Norm(Resultant).Pow(2));

    public static Expr Force(Expr source, Expr on) => new Notation("F(#0->#1)", @"\vec{F}(#0\to #1)", source, on);

    public static Expr Force(string from, string on) => Force(Notations.Label(from), Notations.Label(on));

    public static Expr Force(string point, string from, string on) =>
        new Notation("F(#0,#1->#2)", @"\vec{F}(#0,\,#1\to #2)", Notations.Point(point), Notations.Label(from), Notations.Label(on));

    public static Expr Moment(string point, Expr source, Expr on) =>
        new Notation("M(#0,#1->#2)", @"\vec{M}(#0,\,#1\to #2)", Notations.Point(point), source, on);

    /// <param name="isActuator">Marks it with an m, to tell it from the joint between the same two bodies.</param>
    public static Expr Wrench(Expr source, Expr on, bool isActuator = false) =>
        isActuator
            ? new Notation("Tm(#0->#1)", @"\{\mathcal{T}^{m}(#0\to #1)\}", source, on)
            : new Notation("T(#0->#1)", @"\{\mathcal{T}(#0\to #1)\}", source, on);

    /// <summary>The sum of the external forces, or of their moments at a point.</summary>
    public static Expr Total(string? point) =>
        point is null ? new Notation("ΣF", @"\sum\vec{F}") : new Notation("ΣM(#0)", @"\sum\vec{M}(#0)", Notations.Point(point));

    /// <summary>The part of a vector along some axes.</summary>
    public static Expr Part(Expr vector, Expr[] axes)
    {
        var list = string.Join(',', axes.Select((_, i) => $"#{i + 1}"));
        return new Notation($"[#0]_({list})", $@"\left[#0\right]_{{{list}}}", [vector, .. axes]);
    }

    /// <summary>A sum that is zero, its terms kept apart.</summary>
    public static Expr Balance(IEnumerable<Scalar> terms) => new Relation([Expr.Add(terms.Select(term => term.ToExpr())), 0], "=");

    public static Expr Dot(IFormula left, IFormula right) => new Infix(Infix.Dot, left.ToExpr(), right.ToExpr());

    public static Expr Abs(IFormula value) => new Call("abs", value.ToExpr());

    public static Expr Implies(params Expr[] lines) => new Relation(lines, "⇒");

    /// <summary>Formulas side by side on one line.</summary>
    public static Expr Beside(IReadOnlyList<Expr> lines) =>
        lines.Count == 1
            ? lines[0]
            : new Notation(
                string.Join(",   ", lines.Select((_, i) => $"#{i}")),
                string.Join(@",\qquad ", lines.Select((_, i) => $"#{i}")),
                Binding.Relation,
                [.. lines]
            );
}
