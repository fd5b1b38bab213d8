using Liaison.Algebra;

namespace Liaison.Geometry;

/// <summary>The letters and unit vectors that have been declared, by which text becomes a scalar or a vector.</summary>
internal sealed class Scope
{
    private readonly Dictionary<string, Symbol> letters = [];
    private readonly Dictionary<string, Direction> directions = [];

    /// <param name="bases">The ground first.</param>
    public Scope(IEnumerable<Symbol> declared, IReadOnlyList<Basis> bases)
    {
        foreach (var letter in declared)
        {
            letters.TryAdd(letter.Name, letter);
        }

        var own = bases.SelectMany(basis => basis.AxisNames.Select((name, axis) => (name, basis, axis)));
        var usual = bases.SelectMany(basis => "xyzijk".Select((letter, i) => (letter + basis.Name, basis, i % 3)));
        var bare = bases.Take(1).SelectMany(ground => "xyzijk".Select((letter, i) => (letter.ToString(), ground, i % 3)));
        foreach (var (name, basis, axis) in own.Concat(usual).Concat(bare))
        {
            directions.TryAdd(name, new(basis, axis));
        }

        Bases = bases;
        Vocabulary = new(letters.Values, directions.Keys);
    }

    public Vocabulary Vocabulary { get; }

    /// <summary>For answers, which may spell a letter in other ways.</summary>
    public Vocabulary LenientVocabulary => field ??= Vocabulary.Lenient();

    public IReadOnlyList<Basis> Bases { get; }

    public IEnumerable<Symbol> Letters => letters.Values;

    /// <summary>This scope with further letters, such as the unknowns of a question.</summary>
    public Scope With(IEnumerable<Symbol> more) => new(letters.Values.Concat(more), Bases);

    public Symbol LetterOf(Name name) => letters[name.Text].Derived(name.Order);

    public Direction DirectionOf(Name name) => directions[name.Text];

    public Basis FindBasis(string name) =>
        Bases.FirstOrDefault(basis => basis.Name == name.Trim())
        ?? throw new LiaisonException("unknown-basis", name, Suggestion.For(name, Bases.Select(basis => basis.Name)));

    public Expr Parse(string text) => Parser.Parse(text, Vocabulary);

    public Scalar ReadScalar(string text) => ToScalar(Parse(text));

    /// <param name="meaning">Chooses among the meanings of a unit.</param>
    public Scalar ReadScalar(string text, Func<Unit, Unit> meaning) => ToScalar(Parse(text).WithUnits(meaning));

    public Vector ReadVector(string text) => ToVector(Parse(text));

    public Scalar ToScalar(Expr expr) => Bind(expr) as Scalar ?? throw new LiaisonException("not-a-scalar", expr);

    public Vector ToVector(Expr expr) =>
        Bind(expr) switch
        {
            Vector vector => vector,
            Scalar { IsZero: true } => Vector.Zero,
            _ => throw new LiaisonException("not-a-vector", expr),
        };

    /// <summary>A <see cref="Scalar"/> or a <see cref="Vector"/>. Between vectors, <c>*</c> is the dot product and <c>^</c> the cross product.</summary>
    public IFormula Bind(Expr expr)
    {
        if (!expr.Names.Any(name => name.IsVector))
        {
            return expr.ToScalar(name => Scalar.Of(LetterOf(name)));
        }

        if (expr is Name unit)
        {
            return Vector.Along(DirectionOf(unit), 1);
        }

        var parts = expr.Children.Select(Bind).ToArray();
        return (expr, parts) switch
        {
            (Sum, _) when parts.All(part => part is Scalar) => Scalar.Sum(parts.Cast<Scalar>()),
            (Sum, _) when parts.All(part => part is Vector or Scalar { IsZero: true }) => Vector.Sum(parts.OfType<Vector>()),
            (Sum, _) => throw new LiaisonException("scalar-plus-vector", expr),
            (Negation, [var operand]) => Times((Scalar)(-1), operand),
            (Infix { Sign: Infix.Cross } or Power, [Vector a, Vector b]) => a.Cross(b),
            (Product or Infix, _) => parts.Aggregate(Times),
            (Quotient, [var above, Scalar below]) => Times(1 / below, above),
            (Call { Function: "abs" }, [Vector vector]) => vector.Norm(),
            (Call call, _) when parts.All(part => part is Scalar) => Functions.Apply(call.Function, [.. parts.Cast<Scalar>()]),
            (Power, [Scalar value, Scalar exponent]) => Functions.Apply("pow", value, exponent),
            _ => throw new LiaisonException("vector-misused", expr),
        };
    }

    private static IFormula Times(IFormula left, IFormula right) =>
        (left, right) switch
        {
            (Vector a, Vector b) => a.Dot(b),
            (Vector a, Scalar b) => a * b,
            (Scalar a, Vector b) => a * b,
            _ => (Scalar)left * (Scalar)right,
        };
}
