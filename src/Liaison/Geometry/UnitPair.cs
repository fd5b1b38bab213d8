using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>Two unit vectors: their products, and how each is read on the change-of-basis figures.</summary>
/// <param name="Original">The basis that each of theirs stands for.</param>
internal sealed record UnitPair(Direction U, Direction V, Func<Basis, Basis> Original)
{
    /// <summary>One for each figure that separates them.</summary>
    public List<Turn> Turns => field ??= CrossProduct.TurnsBetween(U, V);

    public Scalar Dot => U.Basis.ComponentsOf(V)[U.Axis];

    public Vector Cross => Restored(CrossProduct.Of(U, V));

    public Step ExplainCross()
    {
        var subject = VectorNotations.Cross(U, V);
        if (Turns.Count < 2)
        {
            var reason = Turns is [var turn]
                ? new Phrase("vector-cross-on-figure", U, V, Declared(turn))
                : new(Cross.Parts.Count == 0 ? "vector-cross-same" : "vector-cross-in-basis", U, V);
            return new(reason, Expr.Equal(subject, Cross));
        }

        var (projectsFirst, projected, _) = CrossProduct.ByProjecting(U, V);
        return Projecting(projectsFirst, Restored(projected), VectorNotations.Cross, Cross);
    }

    public Step ExplainDot()
    {
        var subject = VectorNotations.Dot(U, V);
        if (Turns.Count < 2)
        {
            var reason = Turns is [var turn]
                ? new Phrase("vector-dot-on-figure", U, V, Declared(turn))
                : new(Dot.IsZero ? "vector-dot-square" : "vector-cross-same", U, V);
            return new(reason, Expr.Equal(subject, Dot));
        }

        return Projecting(first: false, Restored(Vector.Along(V, 1).In(Turns[^1].From)), VectorNotations.Dot, Dot);
    }

    // Going back through a figure negates its angle, which is not how the figure is labelled.
    private static Scalar Declared(Turn turn) => turn.From.Depth > turn.To.Depth ? -turn.Angle : turn.Angle;

    private Step Projecting(bool first, Vector projected, Func<IFormula, IFormula, Expr> product, IFormula result) =>
        new(
            new("vector-must-project", U, V, first ? U : V),
            Expr.Equal(product(U, V), first ? product(projected, V) : product(U, projected), result)
        );

    private Vector Restored(Vector vector) =>
        Vector.Sum(vector.Parts.Select(part => Vector.Along(new(Original(part.Direction.Basis), part.Direction.Axis), part.Amount)));
}
