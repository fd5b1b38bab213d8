using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>Time derivatives seen from one basis, by Bour's formula.</summary>
/// <param name="spinOf">Gives Ω of a basis in other terms than the angles', when those would be too long.</param>
internal sealed class Observer(BasisGraph bases, Basis basis, Func<Basis, Vector>? spinOf = null)
{
    private readonly Dictionary<Direction, (Vector Spin, Vector Rate)> known = [];

    public string Name => basis.Name;

    public Vector Rate(Vector vector) =>
        Vector.Sum(
            vector.Parts.SelectMany(part =>
                (Vector[])[Vector.Along(part.Direction, part.Amount.Derivative()), part.Amount * Bour(part.Direction).Rate]
            )
        );

    /// <summary>What each unit vector adds to the derivative by turning.</summary>
    public IEnumerable<(Direction Unit, Vector Share)> Turning(Vector vector) =>
        vector.Parts.Where(part => Turns(part.Direction)).Select(part => (part.Direction, part.Amount * Bour(part.Direction).Rate));

    /// <summary>The product rule, Bour's formula for each unit vector that turns, then the sum.</summary>
    public IEnumerable<Step> Explain(Expr subject, Vector vector)
    {
        var (turning, label) = (Turning(vector).Select(entry => entry.Unit).ToList(), Notations.Label(Name));
        if (turning.Count == 0)
        {
            yield return new(new("bour-components-only", label), Expr.Equal(subject, VectorNotations.Rate(vector, Name), Rate(vector)));
            yield break;
        }

        Expr Expanded(Func<Direction, Scalar, Expr> share) =>
            VectorNotations.Sum(
                vector.Parts.SelectMany(part =>
                    (Expr[])
                        [
                            part.Amount.Derivative().ToExpr() * part.Direction.ToExpr(),
                            Turns(part.Direction) ? share(part.Direction, part.Amount) : 0,
                        ]
                )
            );
        var isUnit = subject.ToString() == VectorNotations.Rate(turning[0], Name).ToString();
        if (!isUnit)
        {
            var still = vector.Parts.Select(part => part.Direction).Except(turning).ToList();
            yield return new(
                new Phrase("bour-product-rule").Then(still.Count == 0 ? null : new("bour-still-units", label, still)),
                Expr.Equal(subject, Expanded((unit, length) => length.ToExpr() * VectorNotations.Rate(unit, Name)))
            );
        }

        yield return new(new("bour-each-unit", label), [.. turning.Select(Line)])
        {
            Details =
            [
                .. turning
                    .SelectMany(unit => Bour(unit).Spin.Parts.Select(part => bases.Nearest(part.Direction, unit)))
                    .Where(pair => pair.Turns.Count > 0)
                    .Select(pair => pair.ExplainCross()),
            ],
        };
        if (isUnit)
        {
            yield break;
        }

        var gathered = Expanded(
            (unit, length) =>
                Bour(unit).Rate is { Parts.Count: 1 } rate ? (length * rate).ToExpr() : length.ToExpr() * Bour(unit).Rate.ToExpr()
        );
        yield return new(new("bour-gather"), Expr.Equal(subject, gathered, Rate(vector)));
    }

    private bool Turns(Direction unit) => Bour(unit).Rate.Parts.Count > 0;

    private Expr Line(Direction unit) =>
        Expr.Equal(
            VectorNotations.Rate(unit, Name),
            VectorNotations.Cross(Notations.Spin(unit.Basis.Name, Name), unit),
            VectorNotations.Cross(Bour(unit).Spin, unit),
            Bour(unit).Rate
        );

    private (Vector Spin, Vector Rate) Bour(Direction unit)
    {
        if (!known.TryGetValue(unit, out var found))
        {
            var spins = spinOf is null ? bases.Chains(basis, unit.Basis).Select(BasisGraph.Spin) : [spinOf(unit.Basis)];
            known[unit] = found = spins
                .Select(spin => (Spin: spin, Rate: bases.Cross(spin, Vector.Along(unit, 1))))
                .MinBy(way => way.Rate.Weight);
        }

        return found;
    }
}
