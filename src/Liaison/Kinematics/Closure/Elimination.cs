using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;

namespace Liaison.Kinematics;

/// <summary>The moves that rid equations of an unknown that is not wanted.</summary>
internal static class Elimination
{
    private const int MostTerms = 400;

    /// <summary>The equations free of all the unwanted letters that some moves lead to, those that take fewest moves first.</summary>
    public static IEnumerable<ScalarEquation> Without(IReadOnlyList<ScalarEquation> equations, IReadOnlyList<Symbol> unwanted)
    {
        var present = unwanted.Where(letter => equations.Any(equation => equation.Residual.Holds(letter))).ToList();
        var clear = equations.Where(equation => !present.Exists(equation.Residual.Holds)).ToList();
        var others = equations.Except(clear).ToList();
        foreach (var equation in clear)
        {
            yield return equation;
        }

        if (others.Count < 2 || others.Sum(equation => equation.Residual.TermCount) > MostTerms)
        {
            yield break;
        }

        if (present.Count > 1 && SquareAndAdd(others, present) is { } atOnce)
        {
            yield return atOnce;
        }

        foreach (var letter in present)
        {
            var holding = others.FindAll(equation => equation.Residual.Holds(letter));
            var left = others.Except(holding).Concat(Moves(holding, letter)).ToList();
            foreach (var equation in left.Count == 0 ? [] : Without(left, present.FindAll(other => !other.Equals(letter))))
            {
                yield return equation;
            }
        }
    }

    /// <summary>Puts an unknown's value, from an equation that is linear in it, into other equations.</summary>
    public static EquationSet? Substituted(EquationSet family, ScalarEquation relation, Symbol letter)
    {
        if (relation.Residual.Partial(letter) is not { IsZero: false, IsConstant: true } slope)
        {
            return null;
        }

        var value = Scalar.Of(letter) - (relation.Residual / slope);
        var changed = family.Equations.Select(equation => equation.Residual.Substitute(letter, value)).ToList();
        var working = new Working(
            () =>
                [
                    new Step(
                        new("eliminate-substitute", Expr.Equal(letter, value)),
                        Notations.System(changed.ConvertAll(residual => Expr.Equal(residual, (Expr)0)))
                    ),
                ],
            [.. family.Equations.Select(equation => equation.Working), relation.Working]
        );
        return new(
            changed.ConvertAll(residual => new ScalarEquation(residual, working)),
            [.. family.Angles.Select(angle => angle.Substitute(letter, value))]
        );
    }

    /// <summary>An equation whose unknown stands under one root, with that root isolated and squared; any other, as it is.</summary>
    public static ScalarEquation WithoutRoot(ScalarEquation equation, Symbol letter)
    {
        bool IsRoot(Atom atom) => atom is Root or Opaque { Function: "abs" } && atom.Symbols.Contains(letter);
        if (Array.FindAll(equation.Residual.Numerator.Atoms, IsRoot) is not [var root])
        {
            return equation;
        }

        var left = Scalar.Of(equation.Residual.Numerator.Where(term => term.Monomial.Degree(root) > 0));
        var right = left - Scalar.Of(equation.Residual.Numerator);
        Expr Line() => Expr.Equal(left.Pow(2), Squared(right));
        Step Working() => new(new("eliminate-root", Scalar.Of(root)), Line());
        return new(left.Pow(2) - right.Pow(2), new(() => [Working()], equation.Working), Line);
    }

    /// <summary>An equation as (its terms with some letters) = (the rest), the left side not leading with a minus.</summary>
    public static (Scalar Left, Scalar Right) Isolate(Scalar residual, IReadOnlyList<Symbol> letters)
    {
        var above = Array.Exists(residual.Denominator, factor => letters.Any(Scalar.Of(factor.Base).Holds))
            ? Scalar.Of(residual.Numerator)
            : residual;
        var left = above.WithNumerator(
            above.Numerator.Where(term => term.Monomial.Powers.Any(power => power.Atom.Symbols.Any(letters.Contains)))
        );
        return !left.IsZero && left.Numerator.Terms[0].Coefficient.IsNegative ? (-left, above - left) : (left, left - above);
    }

    private static IEnumerable<ScalarEquation> Moves(List<ScalarEquation> holding, Symbol letter)
    {
        if (holding.Count >= 2 && SquareAndAdd(holding, [letter]) is { } squared)
        {
            return holding.Count == 2 ? [squared] : [squared, .. Pairs().Select(pair => Combine(pair, letter)).OfType<ScalarEquation>()];
        }

        return Pairs()
            .Select(pair => Combine(pair, letter) ?? SolveThenSquare(pair, letter) ?? SolveThenSubstitute(pair, letter))
            .OfType<ScalarEquation>();

        IEnumerable<ScalarEquation[]> Pairs() =>
            holding.SelectMany((first, i) => holding.Skip(i + 1).Select(second => (ScalarEquation[])[first, second])).Take(3);
    }

    private static ScalarEquation? SquareAndAdd(List<ScalarEquation> equations, List<Symbol> letters)
    {
        var sides = equations.ConvertAll(equation => Isolate(equation.Residual, letters));
        var left = Scalar.Sum(sides.Select(side => side.Left.Pow(2)));
        if (letters.Exists(left.Holds))
        {
            return null;
        }

        var right = Scalar.Sum(sides.Select(side => side.Right.Pow(2)));
        var squares = () => Expr.Add(sides.Select(side => Squared(side.Right)));
        Expr Line() => Expr.Equal(left, squares().Size < right.ToExpr().Size ? squares() : right.ToExpr());
        IEnumerable<Step> Steps() =>
            [
                new(new(letters.Count == 1 ? "eliminate-isolate" : "eliminate-isolate-several", letters), Isolated(sides)),
                new(new("eliminate-square", letters), squares().Size < right.ToExpr().Size ? Line() : Expr.Equal(left, squares(), right)),
            ];
        return (left - right).IsZero ? null : new(left - right, new(Steps, Behind(equations)), Line);
    }

    /// <summary>For a letter that stands in both equations as one same factor: a length, or a lone sine or cosine.</summary>
    private static ScalarEquation? Combine(ScalarEquation[] pair, Symbol letter)
    {
        var sides = pair.Select(equation => Isolate(equation.Residual, [letter])).ToList();
        var groups = sides.ConvertAll(side => side.Left.Numerator.GroupBy(atom => atom.Symbols.Contains(letter)));
        if (groups is not [[var first], [var second]] || !first.Part.Equals(second.Part))
        {
            return null;
        }

        var (a, b) = (sides[0].Left.WithNumerator(first.Coefficient), sides[1].Left.WithNumerator(second.Coefficient));
        var (left, right) = (b * sides[0].Right, a * sides[1].Right);
        var divides = !(a / b).IsConstant && !sides.Exists(side => side.Right.IsZero);

        // A tangent reads better than its inverse.
        var (top, bottom) = a.Atoms.Any(atom => atom is Wave { IsSine: true }) ? (0, 1) : (1, 0);
        Expr Line() => Expr.Equal(left, right);
        IEnumerable<Step> Steps() =>
            [
                new(new("eliminate-isolate-factor", letter), Isolated(sides)),
                divides
                    ? new(
                        new("eliminate-divide", letter),
                        Expr.Equal(sides[top].Left / sides[bottom].Left, sides[top].Right.ToExpr() / sides[bottom].Right.ToExpr()),
                        Line()
                    )
                    : new Step(new("eliminate-combine", b, a, letter), Line()),
            ];
        return (left - right).IsZero ? null : new(left - right, new(Steps, Behind(pair)), Line);
    }

    private static ScalarEquation? SolveThenSquare(ScalarEquation[] pair, Symbol letter)
    {
        if (
            pair.Select(equation => HarmonicEquation.Of(equation.Residual, letter)).ToArray() is not [{ } one, { } other]
            || one.With(other) is not var (cos, sin, determinant)
        )
        {
            return null;
        }

        var residual = cos.Pow(2) + sin.Pow(2) - determinant.Pow(2);
        Expr Line() => Expr.Equal(Squared(cos) + Squared(sin), Squared(determinant));
        IEnumerable<Step> Steps() =>
            [
                new(
                    new("eliminate-solve-waves", letter),
                    Isolated([(determinant * Scalar.Cos(Scalar.Of(letter)), cos), (determinant * Scalar.Sin(Scalar.Of(letter)), sin)])
                ),
                new(new("eliminate-square", letter), Line()),
            ];
        return residual.IsZero ? null : new(residual, new(Steps, Behind(pair)), Line);
    }

    /// <summary>For a letter outside any function, when one equation, or the difference of the two, is linear in it.</summary>
    private static ScalarEquation? SolveThenSubstitute(ScalarEquation[] pair, Symbol letter)
    {
        var sides = Array.ConvertAll(pair, equation => Scalar.Of(equation.Residual.Numerator));
        if (sides.Any(side => side.Atoms.Any(atom => atom is not Symbol && atom.Symbols.Contains(letter))))
        {
            return null;
        }

        // Two circles differ by a line.
        var curvatures = Array.ConvertAll(sides, side => side.Partial(letter).Partial(letter));
        var (linear, other) =
            curvatures[0].IsZero ? (sides[0], sides[1])
            : curvatures[1].IsZero ? (sides[1], sides[0])
            : (sides[0] - (sides[1] * curvatures[0] / curvatures[1]), sides[0]);
        if (linear.Partial(letter) is var slope && (slope.IsZero || slope.Holds(letter)))
        {
            return null;
        }

        var value = Scalar.Of(letter) - (linear / slope);
        var residual = Scalar.Of(other.Substitute(letter, value).Numerator);
        Step Working() => new(new("eliminate-linear", Expr.Equal(letter, value)), Expr.Equal(residual, (Expr)0));
        return residual.IsZero ? null : new(residual, new(() => [Working()], Behind(pair)));
    }

    private static Expr Squared(Scalar value) =>
        value.ToExpr() switch
        {
            Sum sum => sum.Children[0] is Negation ? (-value).ToExpr().Pow(2) : sum.Pow(2),
            Negation { Operand: Sum inner } => inner.Pow(2),
            _ => value.Pow(2),
        };

    private static Expr Isolated(List<(Scalar Left, Scalar Right)> sides) =>
        Notations.System(sides.ConvertAll(side => Expr.Equal(side.Left, side.Right)));

    private static Working[] Behind(IEnumerable<ScalarEquation> equations) => [.. equations.Select(equation => equation.Working)];
}
