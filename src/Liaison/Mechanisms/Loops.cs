using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>A cycle of points: its vectors add up to zero.</summary>
internal sealed class PointLoop(IReadOnlyList<Leg> legs, Basis ground)
{
    public IReadOnlyList<Leg> Legs => legs;

    public Vector Sum { get; } = Vector.Sum(legs.Select(leg => leg.Vector));

    public string Name => string.Join('–', legs.Select(leg => leg.From).Append(legs[0].From));

    /// <summary>The ground and the bases of its vectors: those worth projecting on.</summary>
    public IEnumerable<Basis> Bases => Sum.Bases.Prepend(ground).Distinct();

    /// <summary>The ground's basis, unless its projections are much shorter in another.</summary>
    public Basis Basis =>
        field ??= Bases.MinBy(basis =>
            (basis == ground ? 0.6 : 1) * Sum.Parts.Sum(part => basis.ComponentsOf(part.Direction).Sum(component => component.TermCount))
        )!;

    public Scalar[] Equations => field ??= Array.FindAll(Sum.Components(Basis), component => !component.IsZero);

    /// <summary>The independent loops, each bringing as few new variables as it can, which is the order that solves them.</summary>
    public static List<PointLoop> All(PointGraph points, Body ground, IEnumerable<Symbol> inputs)
    {
        var variablesOf = points
            .Legs.Select(leg =>
                leg.Vector.Symbols.Concat(
                        leg.Vector.Bases.SelectMany(basis => ground.Basis.PathTo(basis)).SelectMany(turn => turn.Angle.Symbols)
                    )
                    .Where(letter => letter.IsVariable)
                    .ToArray()
            )
            .ToList();
        var known = inputs.ToHashSet();
        IEnumerable<Symbol> VariablesOf(List<Crossing> cycle) => cycle.SelectMany(crossing => variablesOf[crossing.Edge]);
        return points
            .Graph.Cycles(
                (candidates, _) =>
                {
                    var next = candidates.MinBy(cycle => VariablesOf(cycle).Where(letter => !known.Contains(letter)).Distinct().Count())!;
                    known.UnionWith(VariablesOf(next));
                    return next;
                }
            )
            .ConvertAll(cycle =>
            {
                var start = ground.Points.FirstOrDefault(point => cycle.Exists(crossing => points.Graph.Start(crossing) == point));
                return new PointLoop((start is null ? cycle : points.Graph.From(cycle, start)).ConvertAll(points.LegOf), ground.Basis);
            });
    }
}

/// <summary>A cycle of bases: its turns, one after the other, bring the first basis back to itself.</summary>
internal sealed class AngularLoop
{
    /// <param name="closing">The turn that places a basis for the second time.</param>
    public AngularLoop(Turn closing, Place place)
    {
        List<Turn> cycle = [.. closing.To.TurnsTo(closing.From), closing];
        var start = cycle.IndexOf(cycle.MinBy(turn => turn.From.Depth)!);
        (Turns, Closing, Place) = ([.. cycle[start..], .. cycle[..start]], closing, place);
        var merged = Turn.Merged(Turns);
        AngleSum = merged.Count <= 1 ? Scalar.Sum(merged.Select(turn => turn.Angle)) : null;
    }

    public IReadOnlyList<Turn> Turns { get; }

    public Turn Closing { get; }

    public Place Place { get; }

    public string Name => string.Join('–', Turns.Select(turn => turn.From.Name).Append(Turns[0].From.Name));

    /// <summary>When all the turns share an axis, the sum of their angles: a whole number of turns.</summary>
    public Scalar? AngleSum { get; }

    /// <summary>
    /// The nine dot products of the axes of two of its bases, each worked out both ways round the loop.
    /// The bases are given by the turns that leave them.
    /// </summary>
    public IEnumerable<(Direction U, Direction V, Scalar OneWay, Scalar OtherWay)> DotProducts(int first, int second)
    {
        var ahead = Turn.Merged(Turns.Take(second).Skip(first));
        var behind = Turn.Merged(Turns.Skip(second).Concat(Turns.Take(first)).Reverse().Select(turn => turn.Reversed));
        for (var column = 0; column < 3; column++)
        {
            var (one, other) = (ahead.Components(column), behind.Components(column));
            for (var row = 0; row < 3; row++)
            {
                yield return (new(Turns[first].From, row), new(Turns[second].From, column), one[row], other[row]);
            }
        }
    }
}
