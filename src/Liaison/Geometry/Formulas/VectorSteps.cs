using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>Products, projections and rotation matrices, with their steps.</summary>
internal static class VectorSteps
{
    public static IEnumerable<Step> Cross(BasisGraph bases, Expr subject, Vector a, Vector b) =>
        Product(bases, subject, a, b, VectorNotations.Cross, pair => (pair.ExplainCross(), pair.Cross), bases.Cross(a, b));

    public static IEnumerable<Step> Dot(BasisGraph bases, Expr subject, Vector a, Vector b) =>
        Product(bases, subject, a, b, VectorNotations.Dot, pair => (pair.ExplainDot(), pair.Dot), bases.Dot(a, b));

    /// <summary>The same vector on one basis. Each unit vector comes down to it one figure at a time.</summary>
    public static Deduction Projected(this Deduction deduction, BasisGraph bases, Basis basis)
    {
        bool IsForeign(Direction unit) => basis.Direction(unit.Axis) != unit;
        var waiting = new Queue<Direction>(deduction.Value.Parts.Select(part => part.Direction).Where(IsForeign).Reverse());
        if (waiting.Count == 0)
        {
            return deduction;
        }

        var (read, projected) = (new OrderedDictionary<Direction, Vector>(), bases.In(deduction.Value, basis).InAxisOrder());
        while (waiting.TryDequeue(out var unit))
        {
            var turns = basis.PathTo(unit.Basis);
            turns = turns is [.. var others, var last] && last.Axis == unit.Axis ? others : turns;
            var nearer = bases.In(Vector.Along(unit, 1), turns.Count < 2 || bases.HasLoops ? basis : turns[^1].From).InAxisOrder();
            foreach (var next in read.TryAdd(unit, nearer) ? nearer.Parts.Select(part => part.Direction).Where(IsForeign) : [])
            {
                waiting.Enqueue(next);
            }
        }

        return deduction.Then(
            new("vector-project", Notations.Label(basis.Name)),
            projected,
            [
                .. read.Select(entry => Expr.Equal(entry.Key, entry.Value))
                    .Where(line => line.ToString() != Expr.Equal(deduction.Subject, projected).ToString()),
            ]
        );
    }

    /// <summary>The matrix whose columns are the unit vectors of one basis, written in another.</summary>
    public static Derivation Matrix(Basis of, Basis writtenIn)
    {
        static Expr Named(Basis from, Basis to) =>
            new Notation("P(#0->#1)", @"P_{#0\to #1}", Notations.Label(from.Name), Notations.Label(to.Name));
        static Expr Entries(Basis from, Basis to) =>
            Notations.Matrix([
                .. Enumerable
                    .Range(0, 3)
                    .Select(row => Enumerable.Range(0, 3).Select(axis => from.ComponentsOf(new(to, axis))[row].ToExpr()).ToList()),
            ]);
        var (subject, turns) = (Named(writtenIn, of), writtenIn.PathTo(of));
        var columns = Step.Result(
            new("matrix-columns", Notations.Label(of.Name), Notations.Label(writtenIn.Name)),
            Expr.Equal(subject, Entries(writtenIn, of))
        );
        return new(
            new("matrix-title", subject),
            turns.Count < 2
                ? [columns]
                :
                [
                    new(
                        new("matrix-each-turn"),
                        turns.ConvertAll(turn => Expr.Equal(Named(turn.From, turn.To), Entries(turn.From, turn.To)))
                    ),
                    new(new("matrix-multiply"), Expr.Equal(subject, new Product([.. turns.Select(turn => Named(turn.From, turn.To))]))),
                    columns,
                ]
        );
    }

    private static IEnumerable<Step> Product(
        BasisGraph bases,
        Expr subject,
        Vector a,
        Vector b,
        Func<IFormula, IFormula, Expr> sign,
        Func<UnitPair, (Step Step, IFormula Value)> unit,
        IFormula result
    )
    {
        var terms = (
            from u in a.Parts
            from v in b.Parts
            let pair = bases.Nearest(u.Direction, v.Direction)
            select (Amount: u.Amount * v.Amount, Written: sign(u.Direction, v.Direction), Unit: unit(pair))
        ).ToList();
        if (terms is [var only] && only.Amount == 1)
        {
            return [only.Unit.Step with { Lines = [Expr.Equal([subject, .. only.Unit.Step.Lines[0].Children])] }];
        }

        var distributed = VectorNotations.Sum(terms.Select(term => term.Amount.ToExpr() * term.Written));
        return terms.Count == 0
            ? [new(new("vector-zero-factor"), Expr.Equal(subject, result))]
            :
            [
                new(new("vector-distribute"), Expr.Equal(subject, sign(a, b).Size > subject.Size + 1 ? sign(a, b) : subject, distributed)),
                new(new("vector-unit-products"), [.. terms.Select(term => Expr.Equal(term.Written, term.Unit.Value))])
                {
                    Details = [.. terms.Select(term => term.Unit.Step)],
                },
                new(new("vector-gather"), Expr.Equal(subject, result)),
            ];
    }
}
