using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>The cross product of two unit vectors, projecting only when no change-of-basis figure holds both.</summary>
internal static class CrossProduct
{
    // A product's terms multiply with each figure that it crosses.
    private const int MostFigures = 9;

    public static Vector Of(Direction u, Direction v) => u.Basis.Ground.CrossProducts.GetOrAdd((u, v), _ => Find(u, v));

    /// <summary>The turns between two unit vectors, without those at either end that leave its vector in place.</summary>
    public static List<Turn> TurnsBetween(Direction u, Direction v)
    {
        var turns = u.Basis.PathTo(v.Basis);
        turns = turns is [var first, .. var rest] && first.Axis == u.Axis ? rest : turns;
        return turns is [.. var others, var last] && last.Axis == v.Axis ? others : turns;
    }

    /// <summary>For vectors two turns apart or more: the one to project, and its projection, that give the shortest product.</summary>
    public static (bool ProjectsFirst, Vector Projected, Vector Product) ByProjecting(Direction u, Direction v)
    {
        var turns = TurnsBetween(u, v);
        var (nearerU, nearerV) = (Vector.Along(u, 1).In(turns[0].To), Vector.Along(v, 1).In(turns[^1].From));
        var (first, second) = (nearerU.Cross(Vector.Along(v, 1)), Vector.Along(u, 1).Cross(nearerV));
        return (first.TermCount, first.Parts.Count).CompareTo((second.TermCount, second.Parts.Count)) < 0
            ? (true, nearerU, first)
            : (false, nearerV, second);
    }

    private static Vector Find(Direction u, Direction v)
    {
        var turns = TurnsBetween(u, v);
        if (turns.Count > 1)
        {
            return turns.Count <= MostFigures
                ? ByProjecting(u, v).Product
                : throw new TooLargeException(new("vector-too-far", u, v, MostFigures));
        }

        var basis =
            turns is [var turn] ? turn.From
            : u.Basis.PathTo(v.Basis) is [var lead, ..] && lead.Axis == u.Axis ? lead.To
            : u.Basis;
        var (next, last) = ((u.Axis + 1) % 3, (u.Axis + 2) % 3);
        var of = basis.ComponentsOf(v);
        Scalar[] product = [0, 0, 0];
        (product[next], product[last]) = (-of[last], of[next]);
        return Vector.Of(basis, product);
    }
}
