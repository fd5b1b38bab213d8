using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>Writes a mechanism's scalar equations: its loops projected, its angular closures and its relations.</summary>
internal sealed class ClosureEquations
{
    private const int MostLoopsReopened = 3;

    private readonly Mechanism mechanism;
    private readonly List<Turn> turns;
    private readonly Graph graph;
    private readonly Dictionary<PointLoop, Working> chasles = [];
    private readonly Dictionary<(PointLoop, Basis, string), EquationSet?> projections = [];
    private readonly Dictionary<AngularLoop, EquationSet> angular = [];

    public ClosureEquations(Mechanism mechanism)
    {
        this.mechanism = mechanism;
        var tree = mechanism.Bases.Select(basis => basis.Placing).OfType<Turn>();
        turns = [.. tree, .. mechanism.AngularLoops.Select(loop => loop.Closing)];
        graph = new([.. turns.Select(turn => (turn.From.Name, turn.To.Name))]);
        Relations =
        [
            .. mechanism.Relations.Select(relation => new ScalarEquation(
                relation.Left - relation.Right,
                new(() => [new Step(relation.Origin ?? new("closure-relation"), relation)]),
                relation.ToExpr
            )),
        ];
    }

    public IReadOnlyList<ScalarEquation> Relations { get; }

    /// <summary>The relations, and the angular closures that are plain sums.</summary>
    public IEnumerable<ScalarEquation> Sums =>
        Relations.Concat(mechanism.AngularLoops.Where(loop => loop.AngleSum is not null).SelectMany(loop => Of(loop).Equations));

    public Working Chasles(PointLoop loop) =>
        chasles.TryGetValue(loop, out var known)
            ? known
            : chasles[loop] = new(() =>
                [
                    new Step(
                        new("closure-chasles", loop.Name),
                        Expr.Equal(Expr.Add(loop.Legs.Select(leg => leg.Name)), Notations.ZeroVector)
                    ),
                    new Step(
                        new("closure-vectors"),
                        Expr.Equal(
                            Expr.Add(PartsOf(loop).Select(part => part.Amount.ToExpr() * part.Direction.ToExpr())),
                            Notations.ZeroVector
                        )
                    ),
                ]
            );

    /// <summary>A loop on one basis, its vectors placed as the file places them.</summary>
    public EquationSet Projected(PointLoop loop, Basis basis) =>
        Projected(loop, basis, [.. mechanism.AngularLoops.Select(other => other.Closing)])!;

    /// <summary>
    /// A loop's projections, the likeliest first. An angular closure lets a basis be reached either way round, so each of its
    /// unknown angles can in turn be left out.
    /// </summary>
    public IEnumerable<EquationSet> Projections(PointLoop loop, Func<Symbol, bool> isUnknown)
    {
        var own = loop.Equations.SelectMany(equation => equation.Symbols).Where(isUnknown).ToHashSet();
        var reopened = mechanism
            .AngularLoops.Where(other => other.Turns.Any(turn => turn.Angle.Symbols.Any(own.Contains)))
            .Take(MostLoopsReopened)
            .ToList();
        IEnumerable<Turn[]> cuts =
        [
            [.. mechanism.AngularLoops.Except(reopened).Select(other => other.Closing)],
        ];
        foreach (var other in reopened)
        {
            var choices = turns.Where(turn => turn.Angle.Symbols.Any(isUnknown) && other.Turns.Any(step => Joins(step, turn)));
            cuts = cuts.SelectMany(cut => choices.Select(turn => (Turn[])[.. cut, turn])).ToList();
        }

        var first = reopened.Count == 0 ? loop.Basis : mechanism.Ground.Basis;
        return loop
            .Bases.Prepend(first)
            .Distinct()
            .SelectMany(basis =>
                cuts.Select(cut => Projected(loop, basis, cut))
                    .OfType<EquationSet>()
                    .OrderBy(family => family.Variables.Count(isUnknown))
                    .ThenBy(family => family.Equations.Sum(equation => equation.Residual.TermCount))
            );
    }

    /// <summary>The sum of a planar loop's angles; or, in space, every dot product of two axes, each by both ways round.</summary>
    public EquationSet Of(AngularLoop loop) =>
        angular.TryGetValue(loop, out var known)
            ? known
            : angular[loop] = new(
                loop.AngleSum is { } sum ? [Summed(loop, sum)] : [.. DotProducts(loop)],
                [.. loop.Turns.Select(turn => turn.Angle)]
            );

    /// <summary>Three of a spatial angular loop's dot products that say all that it says, the shortest that do.</summary>
    public EquationSet Independent(AngularLoop loop)
    {
        var (all, pose, kept) = (Of(loop), mechanism.AtStart.Pose, new List<ScalarEquation>());
        var variables = all.Variables.ToList();
        foreach (var equation in all.Equations.OrderBy(equation => equation.Residual.TermCount).TakeWhile(_ => kept.Count < 3))
        {
            if (Rank([.. kept, equation], variables, pose) > kept.Count)
            {
                kept.Add(equation);
            }
        }

        return all with
        {
            Equations = kept,
        };
    }

    /// <summary>How many of some variables the equations fix, around a pose.</summary>
    public static int Rank(IReadOnlyList<ScalarEquation> equations, IReadOnlyCollection<Symbol> variables, Pose pose)
    {
        double[] Gradient(ScalarEquation equation) =>
            [.. variables.Select(equation.Residual.Partial).Select(slope => pose.Vanishes(slope) ? 0 : pose.Value(slope))];
        return Subspace.Of(variables.Count, equations.Select(equation => Gradient(equation).Normalised()), Tolerance.Same).Dimension;
    }

    private static bool Joins(Turn a, Turn b) =>
        a.Axis == b.Axis
        && (a.From == b.From ? a.To == b.To && a.Angle == b.Angle : a.From == b.To && a.To == b.From && a.Angle == -b.Angle);

    private static IEnumerable<(Direction Direction, Scalar Amount)> PartsOf(PointLoop loop) =>
        loop.Legs.SelectMany(leg => leg.Vector.Parts);

    private static IEnumerable<ScalarEquation> DotProducts(AngularLoop loop)
    {
        var intro = new Working(() => [new Step(new("closure-angular-space", loop.Name))]);
        var products =
            from second in Enumerable.Range(1, loop.Turns.Count - 1)
            from first in Enumerable.Range(0, second)
            from product in loop.DotProducts(first, second)
            select (product, residual: product.OneWay - product.OtherWay);
        foreach (
            var ((u, v, one, other), residual) in products.Where(entry => !entry.residual.IsZero).DistinctBy(entry => entry.residual.Key)
        )
        {
            var dot = new Infix(Infix.Dot, u.ToExpr(), v.ToExpr());
            yield return new(residual, new(() => [new Step(new("closure-dot", dot), Expr.Equal(dot, one, other))], intro), () =>
                Expr.Equal(one, other)
            );
        }
    }

    private ScalarEquation Summed(AngularLoop loop, Scalar sum)
    {
        var whole = 2 * (int)Math.Round(mechanism.Pose.Value(sum) / Math.Tau) * Scalar.Pi;
        var turning = loop.Turns.Where(turn => turn.Axis is not null).ToList();
        var across = turning.Count == 0 ? 0 : (turning[0].Axis!.Value + 1) % 3;
        Expr Line() => Expr.Equal(sum, whole);
        return new(
            sum - whole,
            new(() =>
                [
                    new Step(
                        new("closure-angular", loop.Name),
                        Expr.Equal(
                            Expr.Add(
                                turning.Select(turn =>
                                    Notations.Angle(new Direction(turn.From, across).ToExpr(), new Direction(turn.To, across).ToExpr())
                                )
                            ),
                            whole
                        ),
                        Line()
                    ),
                ]
            ),
            Line
        );
    }

    /// <param name="cut">Turns not to go through.</param>
    private EquationSet? Projected(PointLoop loop, Basis basis, Turn[] cut)
    {
        bool IsCut(int edge) => Array.Exists(cut, turn => ReferenceEquals(turn, turns[edge]));
        var crossings = PartsOf(loop)
            .Select(part => part.Direction.Basis)
            .Distinct()
            .ToDictionary(own => own, own => graph.Path(basis.Name, own.Name, edge => IsCut(edge) ? double.PositiveInfinity : 1));
        if (crossings.ContainsValue(null))
        {
            return null;
        }

        var key = (loop, basis, string.Join('|', crossings.Values.Select(way => string.Join(',', way!.Select(crossing => crossing.Edge)))));
        if (projections.TryGetValue(key, out var known))
        {
            return known;
        }

        var paths = crossings.ToDictionary(
            way => way.Key,
            way => Turn.Merged(way.Value!.Select(crossing => crossing.IsForward ? turns[crossing.Edge] : turns[crossing.Edge].Reversed))
        );
        var parts = PartsOf(loop)
            .Select(part => (part.Amount, Components: paths[part.Direction.Basis].Components(part.Direction.Axis)))
            .ToList();
        var axes = Enumerable
            .Range(0, 3)
            .Select(axis => (axis, sum: Scalar.Sum(parts.Select(part => part.Amount * part.Components[axis]))))
            .Where(row => !row.sum.IsZero)
            .ToList();
        Expr Line(int axis) =>
            Expr.Equal(Blackboard.PositiveFirst(Expr.Add(parts.Select(part => (part.Amount * part.Components[axis]).ToExpr()))), (Expr)0);
        var borrowed = mechanism
            .AngularLoops.Where(other =>
                other.AngleSum is not null
                && crossings.Values.Any(way => way!.Exists(crossing => ReferenceEquals(turns[crossing.Edge], other.Closing)))
            )
            .ToList();
        var working = new Working(
            () =>
                [
                    new Step(
                        new Phrase("closure-project", axes.ConvertAll(row => basis.Direction(row.axis))).Then(
                            borrowed.Count > 0 ? new("closure-project-round") : null
                        ),
                        Notations.System(axes.ConvertAll(row => Line(row.axis)))
                    ),
                ],
            [Chasles(loop), .. borrowed.Select(other => Of(other).Equations[0].Working)]
        );
        return projections[key] = new(
            [.. axes.Select(row => new ScalarEquation(row.sum, working, () => Line(row.axis)))],
            [.. paths.Values.SelectMany(path => path.Select(turn => turn.Angle))]
        );
    }
}
