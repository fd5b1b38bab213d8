using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>A part of a formula that is known in letters, with the steps that gave it.</summary>
/// <param name="Value">A <see cref="Scalar"/> or a <see cref="Vector"/>.</param>
internal sealed record Operand(Expr Subject, IFormula Value, IReadOnlyList<Step> Steps)
{
    public static Operand Of(Deduction deduction) =>
        new(
            deduction.Subject,
            deduction.Value,
            [deduction.Steps is [var single] ? single : deduction.Folded(new("vector-first", deduction.Subject))]
        );
}

/// <summary>Works out a formula of vectors from the inside outward: its derivatives, then its products and norms.</summary>
/// <param name="operandOf">Gives what a named part of the formula stands for.</param>
internal sealed class VectorFormula(Scope scope, BasisGraph bases, Func<Expr, Operand> operandOf)
{
    private readonly List<Step> steps = [];
    private readonly Dictionary<Expr, Piece> known = [];

    /// <summary>The formula as it is typeset, its value, and the steps, which end on it.</summary>
    public Operand Work(Expr formula, Basis? writtenIn = null)
    {
        var (subject, written) = Read(formula);
        var value = scope.Bind(written);
        var isOnlyProjected =
            steps.Count == 0
            && writtenIn is not null
            && subject.ToString() == value.ToExpr().ToString()
            && value is Vector plain
            && plain.Bases.Any(basis => basis != writtenIn);
        var isStated = steps is [.., { Lines: [.., { Children: [var left, ..] }] }] && left.ToString() == subject.ToString();
        if (!isOnlyProjected && !isStated)
        {
            steps.Add(new(new("vector-gather"), Expr.Equal(subject, value)));
        }

        if (writtenIn is null)
        {
            return new(subject, value, Deduction.Concluded(steps, subject, value.ToExpr()));
        }

        var projected = new Deduction(subject, value as Vector ?? throw new LiaisonException("not-a-vector", subject), () =>
            steps
        ).Projected(bases, writtenIn);
        return new(subject, projected.Value, projected.Concluded());
    }

    private static Piece Times(Piece a, Piece b) => new(a.Shown * b.Shown, new Product([a.Value, b.Value]));

    /// <summary>A zero vector keeps a unit vector, so that the scope does not read it as a scalar.</summary>
    private Piece Known(Expr shown, IFormula value) =>
        new(shown, value is Vector { Parts.Count: 0 } ? new Product([0, scope.Bases[0].Direction(0).ToExpr()]) : value.ToExpr());

    private Piece Read(Expr formula)
    {
        foreach (var part in formula.NamedParts().OrderBy(part => part is not TimeDerivative))
        {
            known[part] = part is TimeDerivative rate ? Differentiated(rate) : Named(operandOf(part));
        }

        return Reduced(formula);
    }

    private Piece Named(Operand operand)
    {
        if (!known.Values.Any(piece => piece.Shown.ToString() == operand.Subject.ToString()))
        {
            steps.AddRange(operand.Steps);
        }

        return Known(operand.Subject, operand.Value);
    }

    private Piece Differentiated(TimeDerivative derivative)
    {
        var inner = Read(derivative.Children[0]);
        if (scope.Bind(inner.Value) is Scalar scalar)
        {
            var rate = new TimeDerivative(inner.Shown, null);
            steps.Add(new(new("bour-scalar"), Expr.Equal(rate, scalar.Derivative())));
            return Known(rate, scalar.Derivative());
        }

        var basis = scope.FindBasis(
            derivative.Observer ?? throw new LiaisonException("bour-needs-observer", inner.Shown.ToString(), scope.Bases[0].Name)
        );
        var (observer, vector, subject) = (
            new Observer(bases, basis),
            scope.ToVector(inner.Value),
            VectorNotations.Rate(inner.Shown, basis.Name)
        );
        steps.AddRange(observer.Explain(subject, vector));
        return Known(subject, observer.Rate(vector));
    }

    private Piece Reduced(Expr expr)
    {
        if (expr is Name or Notation)
        {
            return known.GetValueOrDefault(expr) ?? new(expr, expr);
        }

        if (expr is Product { Children: [Infix bracketed] })
        {
            return Reduced(bracketed);
        }

        var parts = expr.Children.Select(Reduced).ToList();
        var vectors = parts.Index().Where(part => scope.Bind(part.Item.Value) is Vector).Select(part => part.Index).ToList();
        return (expr, vectors) switch
        {
            (Infix or Power, [0, 1]) => Multiplied(parts[0], parts[1], isCross: true),
            (Product, [_, var second, ..]) => parts
                .Skip(second + 1)
                .Aggregate(Multiplied(parts.Take(second).Aggregate(Times), parts[second], isCross: false), Times),
            (Call { Function: "abs" }, [0]) => Norm(parts[0]),
            _ => new(expr.With([.. parts.Select(part => part.Shown)]), expr.With([.. parts.Select(part => part.Value)])),
        };
    }

    private Piece Multiplied(Piece left, Piece right, bool isCross)
    {
        var (a, b) = (scope.ToVector(left.Value), scope.ToVector(right.Value));
        var subject = isCross ? VectorNotations.Cross(left.Shown, right.Shown) : VectorNotations.Dot(left.Shown, right.Shown);
        steps.AddRange(isCross ? VectorSteps.Cross(bases, subject, a, b) : VectorSteps.Dot(bases, subject, a, b));
        return Known(subject, isCross ? bases.Cross(a, b) : bases.Dot(a, b));
    }

    private Piece Norm(Piece piece)
    {
        var (vector, subject) = (scope.ToVector(piece.Value), Notations.Norm(piece.Shown));
        var square = bases.Dot(vector, vector);
        steps.Add(
            new(new("vector-norm-square"), Expr.Equal(subject.Pow(2), VectorNotations.Dot(piece.Shown, piece.Shown), square))
            {
                Details = [.. VectorSteps.Dot(bases, subject.Pow(2), vector, vector)],
            }
        );
        steps.Add(new(new("vector-norm-root"), Expr.Equal(subject, Scalar.Sqrt(square))));
        return Known(subject, Scalar.Sqrt(square));
    }

    /// <param name="Value">With its products and derivatives carried out, so that the scope can read it.</param>
    private sealed record Piece(Expr Shown, Expr Value);
}
