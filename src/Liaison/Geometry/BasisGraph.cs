using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>
/// Bases and every turn between them. <see cref="Vector"/> knows only the tree that places each basis; where a turn closes an
/// angular loop, this takes whichever way round is shorter, so its results hold on the closure only.
/// </summary>
internal sealed class BasisGraph
{
    private readonly List<Turn> turns;
    private readonly Graph? loops;

    public BasisGraph(IEnumerable<Basis> bases, IEnumerable<Turn> given)
    {
        var closing = given.Where(turn => turn.To.Placing?.From != turn.From && turn.From.Placing?.From != turn.To).ToList();
        turns = [.. bases.Select(basis => basis.Placing).OfType<Turn>(), .. closing];
        loops = closing.Count == 0 ? null : new([.. turns.Select(turn => (turn.From.Name, turn.To.Name))]);
    }

    public bool HasLoops => loops is not null;

    /// <summary>Ω of the last basis of a way, seen from the first.</summary>
    public static Vector Spin(IEnumerable<Turn> way) => Vector.Sum(Turn.Merged(way).Select(turn => turn.Angle.Derivative() * turn.Pivot));

    public IEnumerable<List<Turn>> Chains(Basis from, Basis to) =>
        loops is null
            ?
            [
                [.. from.TurnsTo(to)],
            ]
            : loops
                .Paths(from.Name, to.Name, edge => 0.1 + turns[edge].Angle.TermCount)
                .Select(way => way.ConvertAll(crossing => crossing.IsForward ? turns[crossing.Edge] : turns[crossing.Edge].Reversed));

    public Vector Cross(Vector a, Vector b) =>
        loops is null
            ? a.Cross(b)
            : Vector.Sum(from u in a.Parts from v in b.Parts select u.Amount * v.Amount * Nearest(u.Direction, v.Direction).Cross);

    public Scalar Dot(Vector a, Vector b) =>
        loops is null
            ? a.Dot(b)
            : Scalar.Sum(from u in a.Parts from v in b.Parts select u.Amount * v.Amount * Nearest(u.Direction, v.Direction).Dot);

    public Vector In(Vector vector, Basis basis) =>
        Vector.Of(basis, loops is null ? vector.Components(basis) : [Dot(vector, basis.X), Dot(vector, basis.Y), Dot(vector, basis.Z)]);

    /// <summary>Two unit vectors, joined by the way that has the fewest turns.</summary>
    public UnitPair Nearest(Direction u, Direction v) =>
        loops is null
            ? new(u, v, basis => basis)
            : Chains(u.Basis, v.Basis).Select(way => Unrolled(u, way, v)).MinBy(pair => (pair.Turns.Count, pair.Dot.TermCount))!;

    /// <summary>Copies of the bases along one way, which make a tree of their own.</summary>
    private static UnitPair Unrolled(Direction u, List<Turn> way, Direction v)
    {
        var first = new Basis(u.Basis.Name, u.Basis.AxisNames);
        var (last, originals) = (first, new Dictionary<Basis, Basis> { [first] = u.Basis });
        foreach (var turn in way)
        {
            last = new(turn.To.Name, turn.To.AxisNames, last, turn.Axis, turn.Angle);
            originals[last] = turn.To;
        }

        return new(new(first, u.Axis), new(last, v.Axis), copy => originals[copy]);
    }
}
