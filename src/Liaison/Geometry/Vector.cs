using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>A vector whose parts each stay in their own basis until a projection is asked for.</summary>
public sealed class Vector : IEquatable<Vector>, IFormula, IReadable
{
    internal static readonly Vector Zero = new([]);

    private Vector((Direction Direction, Scalar Amount)[] parts) => Parts = parts;

    /// <summary>True also when parts in different bases cancel.</summary>
    public bool IsZero =>
        Parts.Count == 0 || (Parts.Count > 1 && Array.TrueForAll(Components(Parts[Parts.Count / 2].Direction.Basis), part => part.IsZero));

    /// <summary>From the ground outward.</summary>
    internal IReadOnlyList<(Direction Direction, Scalar Amount)> Parts { get; }

    internal IEnumerable<Basis> Bases => Parts.Select(part => part.Direction.Basis).Distinct();

    /// <summary>The letters of the amounts; not those that place the bases.</summary>
    internal IEnumerable<Symbol> Symbols => Parts.SelectMany(part => part.Amount.Symbols).Distinct();

    internal int TermCount => Parts.Sum(part => part.Amount.TermCount);

    /// <summary>About how many signs it takes to write, found without laying it out.</summary>
    internal int Weight =>
        Parts.Sum(part => 1 + WeightOf(part.Amount.Numerator) + part.Amount.Denominator.Sum(factor => WeightOf(factor.Base)));

    /// <summary>The letters that its value depends on: those of the amounts, and those that place the bases.</summary>
    internal IReadOnlyCollection<Symbol> Letters =>
        [.. Symbols.Union(Bases.SelectMany(basis => basis.Ground.PathTo(basis)).SelectMany(turn => turn.Angle.Symbols))];

    private bool IsProjection { get; init; }

    public static Vector operator +(Vector a, Vector b) => Sum([a, b]);

    public static Vector operator -(Vector a) => a.Map(amount => -amount);

    public static Vector operator -(Vector a, Vector b) => a + -b;

    public static Vector operator *(Scalar factor, Vector vector) => vector.Map(amount => factor * amount);

    public static Vector operator *(Vector vector, Scalar factor) => factor * vector;

    public static Vector operator /(Vector vector, Scalar divisor) => vector.Map(amount => amount / divisor);

    public static bool operator ==(Vector? a, Vector? b) => a?.Equals(b) ?? b is null;

    public static bool operator !=(Vector? a, Vector? b) => !(a == b);

    public Scalar Dot(Vector other) =>
        Scalar.Sum(
            from a in Parts
            from b in other.Parts
            select a.Amount * b.Amount * a.Direction.Basis.ComponentsOf(b.Direction)[a.Direction.Axis]
        );

    public Vector Cross(Vector other) =>
        Sum(from a in Parts from b in other.Parts select a.Amount * b.Amount * CrossProduct.Of(a.Direction, b.Direction));

    public Scalar Norm() => Scalar.Sqrt(Dot(this));

    /// <summary>The same vector, projected on one basis.</summary>
    public Vector In(Basis basis) => Of(basis, Components(basis)).InAxisOrder();

    /// <summary>Bour's formula: d/dt|R u = d/dt|B u + Ω(B/R) ∧ u, for each basis B that u is written in.</summary>
    public Vector Derivative(Basis seenFrom) =>
        Sum(
            Parts.Select(part =>
                Along(part.Direction, part.Amount.Derivative())
                + part.Direction.Basis.Spin(seenFrom).Cross(Along(part.Direction, part.Amount))
            )
        );

    public bool Equals(Vector? other) => other is not null && (this - other).IsZero;

    public override bool Equals(object? obj) => Equals(obj as Vector);

    // Equal vectors may be written in different bases, so the form cannot be hashed.
    public override int GetHashCode() => 0;

    public override string ToString() => ToExpr().ToString();

    public string ToMarkdown() => $"$$\n{LineBreaker.Display(ToExpr(), boxed: false)}\n$$\n";

    Expr IFormula.ToExpr() => ToExpr();

    internal static Vector Along(Direction direction, Scalar amount) =>
        amount.IsZero ? Zero : new([(direction.Basis.Direction(direction.Axis), amount)]);

    internal static Vector Of(Basis basis, IReadOnlyList<Scalar> components) =>
        Sum(components.Select((amount, axis) => Along(new(basis, axis), amount)));

    internal static Vector Sum(IEnumerable<Vector> vectors) =>
        new([
            .. vectors
                .SelectMany(vector => vector.Parts)
                .GroupBy(part => part.Direction, part => part.Amount)
                .Select(same => (Direction: same.Key, Amount: Scalar.Sum(same)))
                .Where(part => !part.Amount.IsZero)
                .OrderBy(part => part.Direction.Basis.Depth)
                .ThenBy(part => part.Direction.Basis.Name, StringComparer.Ordinal)
                .ThenBy(part => part.Direction.Axis),
        ]);

    internal Scalar[] Components(Basis basis) =>
        [
            .. Enumerable
                .Range(0, 3)
                .Select(axis => Scalar.Sum(Parts.Select(part => part.Amount * basis.ComponentsOf(part.Direction)[axis]))),
        ];

    internal Vector Map(Func<Scalar, Scalar> change) =>
        new([.. Parts.Select(part => (part.Direction, Amount: change(part.Amount))).Where(part => !part.Amount.IsZero)]);

    internal bool IsFixedIn(Basis basis) => Array.TrueForAll(Components(basis), component => component.IsConstant);

    /// <summary>As it is, or projected on one of its own bases or of those offered, whichever is shortest.</summary>
    internal Vector Simplest(params IEnumerable<Basis> offered)
    {
        const int MostTermsTried = 40;
        return TermCount > MostTermsTried
            ? this
            : Bases
                .Union(offered)
                .Select(basis => Of(basis, Components(basis)))
                .Where(form => form.TermCount <= (2 * TermCount) + 2)
                .Prepend(this)
                .MinBy(form => form.ToExpr().Size)!;
    }

    /// <summary>The same vector, to be written in the order x, y, z whatever the signs, as a projection is.</summary>
    internal Vector InAxisOrder() => new([.. Parts]) { IsProjection = true };

    internal Expr ToExpr() =>
        Parts.Count == 0 ? Notations.ZeroVector
        : IsProjection ? Terms(Parts.OrderBy(part => part.Direction.Axis))
        : Blackboard.PositiveFirst(Terms(Parts));

    private static Expr Terms(IEnumerable<(Direction Direction, Scalar Amount)> parts) =>
        Expr.Add(parts.Select(part => Signed(part.Amount) * part.Direction.ToExpr()));

    private static int WeightOf(Polynomial sum) => sum.Terms.Sum(term => 1 + term.Monomial.Powers.Length);

    // −a − b before a unit vector reads better as −(a + b).
    private static Expr Signed(Expr amount) =>
        amount is Sum && amount.Children.All(term => term is Negation) ? -Expr.Add(amount.Children.Select(term => -term)) : amount;
}
