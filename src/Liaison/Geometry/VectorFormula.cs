using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>A vector that a formula calls by a name of its own, such as <c>AB</c> or <c>Omega(2/0)</c>, and where the name stands.</summary>
internal sealed record Mention(int Index, int Length, Deduction Deduction, Dimension Dimension);

/// <summary>Works out a formula of vectors from the inside outward: products, norms, and derivatives written <c>d/dt(L*x2, 0)</c>.</summary>
/// <param name="mentions">Finds the named vectors of a text.</param>
/// <param name="dimensionOf">Null when letters need no declaration: each new one is then a positive constant, or a variable if it has a rate.</param>
internal sealed partial class VectorFormula(
    Scope scope,
    BasisGraph bases,
    Func<string, IEnumerable<Mention>> mentions,
    Func<Symbol, Dimension>? dimensionOf
)
{
    // A named vector is parsed as one of these letters, which no one types, padded so that places in the text do not move.
    private const char FirstStandIn = '\ua000';

    private readonly List<Step> steps = [];
    private readonly Dictionary<string, Piece> standIns = [];

    /// <summary>True once the text has shown itself to be about vectors, even if it is then refused.</summary>
    public bool HasMetVectors { get; private set; }

    /// <summary>The formula as it is typeset, its value (a <see cref="Scalar"/> or a <see cref="Vector"/>), and the steps, which end on it.</summary>
    public (Expr Subject, IFormula Value, Dimension Dimension, List<Step> Steps) Work(string text, Basis? writtenIn = null)
    {
        var (subject, written, dimension) = Read(text);
        var value = scope.Bind(written);
        if (steps.Count == 0 || steps[^1].Lines[^1].Children[0].ToString() != subject.ToString())
        {
            var isPlain = steps.Count == 0 && writtenIn is not null && subject.ToString() == value.ToExpr().ToString();
            steps.AddRange(
                isPlain && value is Vector plain && plain.Bases.Any(basis => basis != writtenIn)
                    ? []
                    : [new(new("vector-gather"), Expr.Equal(subject, value))]
            );
        }

        if (writtenIn is null)
        {
            return (subject, value, dimension, Deduction.Concluded(steps, subject, value.ToExpr()));
        }

        var projected = new Deduction(subject, value as Vector ?? throw new LiaisonException("not-a-vector", subject), () =>
            steps
        ).Projected(bases, writtenIn);
        return (subject, projected.Value, dimension, projected.Concluded());
    }

    [GeneratedRegex(
        @"d\s*/\s*dt\s*[(\[](?<vector>(?>[^()\[\]]|(?<open>[(\[])|(?<-open>[)\]]))*)(?(open)(?!))[)\]](?:\s*[_|]\s*\{?(?<basis>\w+)\}?)?"
    )]
    private static partial Regex Derivative();

    [GeneratedRegex(@"^(?<vector>.*)[,;](?<basis>[^,;()]+)$")]
    private static partial Regex WithObserver();

    [GeneratedRegex(@"^[xyzijk][0-9]+$")]
    private static partial Regex UnitVector();

    private static Expr Written(IFormula value, Direction any) =>
        value is Vector { Parts.Count: 0 } ? new Product([0, any.ToExpr()]) : value.ToExpr();

    private Piece Known(Expr shown, IFormula value, Dimension dimension) =>
        new(shown, Written(value, scope.Bases[0].Direction(0)), dimension);

    private Piece Read(string text)
    {
        string StandIn(Piece piece, int length)
        {
            var letter = $"{(char)(FirstStandIn + standIns.Count)}";
            standIns[letter] = piece;
            return letter.PadLeft(2).PadRight(length);
        }

        HasMetVectors |= Derivative().IsMatch(text) || text.Contains(Infix.Cross, StringComparison.Ordinal);
        var plain = Derivative().Replace(text, match => StandIn(Differentiated(match), match.Length));
        foreach (var (index, length, deduction, dimension) in mentions(plain).ToList())
        {
            HasMetVectors = true;
            if (!standIns.Values.Any(piece => piece.Shown.ToString() == deduction.Subject.ToString()))
            {
                var own = deduction.Steps;
                steps.Add(own is [var single] ? single : deduction.Folded(new("vector-first", deduction.Subject)));
            }

            plain = plain[..index] + StandIn(Known(deduction.Subject, deduction.Value, dimension), length) + plain[(index + length)..];
        }

        try
        {
            scope = dimensionOf is null ? scope.With(Undeclared(plain)) : scope;
            var units = scope.Vocabulary.Spellings.Where(name => scope.Vocabulary.Find(name)!.IsVector);
            var tree = Parser.Parse(plain, new(scope.Letters, units.Concat(standIns.Keys)));
            HasMetVectors |= tree.Names.Any(name => name.IsVector);
            return Reduced(tree);
        }
        catch (LiaisonException refusal)
            when (refusal is { Column: { } column, Cause: { Key: "in-expression", Arguments: [_, Phrase cause] } })
        {
            throw Parser.Refuse(text, column, cause);
        }
    }

    private List<Symbol> Undeclared(string text) =>
        Parser
            .Parse(text, Vocabulary.Open)
            .Names.Where(name => scope.Vocabulary.Find(name.Text) is null && !standIns.ContainsKey(name.Text))
            .GroupBy(name => name.Text)
            .Select(
                (same, rank) =>
                    UnitVector().IsMatch(same.Key) ? throw UnknownBasis(same.Key[1..])
                    : same.Any(name => name.Order > 0) ? Symbol.Variable(same.Key, PrintOrder.CellRates + rank)
                    : Symbol.Constant(same.Key, sign: 1, rank)
            )
            .ToList();

    private LiaisonException UnknownBasis(string name) =>
        new("unknown-basis", name, Suggestion.For(name, scope.Bases.Select(basis => basis.Name)));

    private Piece Differentiated(Match match)
    {
        var named = match.Groups["basis"].Success ? match : WithObserver().Match(match.Groups["vector"].Value);
        var name = named.Success ? named.Groups["basis"].Value.Trim() : null;
        var inner = Read((named.Success ? named : match).Groups["vector"].Value);
        var dimension = inner.Dimension / Dimension.OfTime;
        if (scope.Bind(inner.Value) is Scalar scalar)
        {
            var rate = new Notation("d/dt(#0)", @"\frac{d}{dt}\left(#0\right)", inner.Shown);
            steps.Add(new(new("bour-scalar"), Expr.Equal(rate, scalar.Derivative())));
            return Known(rate, scalar.Derivative(), dimension);
        }

        var basis = scope.Bases.FirstOrDefault(known => known.Name == name)
            ?? throw (
                name is null ? new LiaisonException("bour-needs-observer", inner.Shown.ToString(), scope.Bases[0].Name) : UnknownBasis(name)
            );
        var (observer, vector, subject) = (
            new Observer(bases, basis),
            scope.ToVector(inner.Value),
            VectorNotations.Rate(inner.Shown, basis.Name)
        );
        steps.AddRange(observer.Explain(subject, vector));
        return Known(subject, observer.Rate(vector), dimension);
    }

    private Piece Reduced(Expr expr)
    {
        if (expr is Name name)
        {
            return standIns.GetValueOrDefault(name.Text)
                ?? new(name, name, name.IsVector || name.IsPi || dimensionOf is null ? Dimension.None : dimensionOf(scope.LetterOf(name)));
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
            _ => new(
                expr.With([.. parts.Select(part => part.Shown)]),
                expr.With([.. parts.Select(part => part.Value)]),
                DimensionOf(expr, parts)
            ),
        };
    }

    private static Piece Times(Piece a, Piece b) => new(a.Shown * b.Shown, new Product([a.Value, b.Value]), a.Dimension * b.Dimension);

    private static Dimension DimensionOf(Expr expr, List<Piece> parts) =>
        expr switch
        {
            Measure measure => measure.Unit.Dimension,
            Sum or Negation or Call { Function: "abs" } => parts
                .Select(part => part.Dimension)
                .FirstOrDefault(dimension => dimension != Dimension.None),
            Product or Infix => parts.Aggregate(Dimension.None, (product, part) => product * part.Dimension),
            Quotient => parts[0].Dimension / parts[1].Dimension,
            Power when !expr.Children[1].Names.Any() => parts[0].Dimension.Pow(expr.Children[1].Evaluate(_ => 0)),
            Call { Function: "sqrt" } => parts[0].Dimension.Pow(0.5),
            _ => Dimension.None,
        };

    private Piece Multiplied(Piece left, Piece right, bool isCross)
    {
        var (a, b) = (scope.ToVector(left.Value), scope.ToVector(right.Value));
        var subject = isCross ? VectorNotations.Cross(left.Shown, right.Shown) : VectorNotations.Dot(left.Shown, right.Shown);
        steps.AddRange(isCross ? VectorSteps.Cross(bases, subject, a, b) : VectorSteps.Dot(bases, subject, a, b));
        return Known(subject, isCross ? bases.Cross(a, b) : bases.Dot(a, b), left.Dimension * right.Dimension);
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
        return Known(subject, Scalar.Sqrt(square), piece.Dimension);
    }

    /// <param name="Value">With its products and derivatives carried out, so that the scope can read it.</param>
    private sealed record Piece(Expr Shown, Expr Value, Dimension Dimension);
}
