using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Derivations;

namespace Liaison.Geometry;

/// <summary>
/// Bases turned one from another, for working on vectors without a whole mechanism: <c>new Bases().Turn("z", "psi").Turn("x", "theta")</c>.
/// The first is 0. Angles vary with time; any other letter is a positive constant until it is said to vary.
/// </summary>
public sealed partial class Bases : IReadable
{
    private const int MostBases = 12;
    private const int LongestFormula = 400;

    /// <summary>Basis 0 alone.</summary>
    public Bases()
        : this(new([], [new("0", ["x0", "y0", "z0"])])) { }

    private Bases(Scope scope) => Scope = scope;

    internal Scope Scope { get; }

    internal IEnumerable<Turn> Turns => Scope.Bases.Select(basis => basis.Placing).OfType<Turn>();

    private BasisGraph Graph => new(Scope.Bases, []);

    /// <summary>A basis by its name.</summary>
    public Basis this[string name] => Scope.FindBasis(name);

    /// <summary>Precession ψ about z, nutation θ about the new x, spin φ about the new z.</summary>
    public static Bases Euler() => new Bases().Turn("z", "psi").Turn("x", "theta").Turn("z", "phi");

    /// <summary>Yaw ψ about z, pitch θ about the new y, roll φ about the new x.</summary>
    public static Bases RollPitchYaw() => new Bases().Turn("z", "psi").Turn("y", "theta").Turn("x", "phi");

    /// <summary>One more basis, numbered after the last.</summary>
    /// <param name="about">x, y or z: an axis of the basis that it is turned from.</param>
    /// <param name="from">That basis; the last one by default.</param>
    /// <param name="axes">Other names for its unit vectors, such as <c>"u v w"</c>.</param>
    public Bases Turn(string about, string by, string? from = null, string? axes = null)
    {
        var (parent, name) = (from is null ? Scope.Bases[^1] : this[from], $"{Scope.Bases.Count}");
        var axis =
            about.Trim() is [var letter, .. var owner] && (owner is "" || owner == parent.Name || owner == name)
                ? "xyzijk".IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal)
                : -1;
        var scope = Declaring(Parser.Parse(by, Vocabulary.Open).Names.Select(found => found.Text), Symbol.Variable);
        var angle = scope.ReadScalar(by);
        var names = axes?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) ?? [$"x{name}", $"y{name}", $"z{name}"];
        var taken = names.Where(
            (given, i) =>
                !CanName(given)
                || (scope.Vocabulary.Find(given) is { } known && !(known.IsVector && i == axis % 3 && scope.ToVector(known) == parent[i]))
        );
        var refusal = names switch
        {
            _ when axis < 0 => new Phrase("not-an-axis", about),
            _ when Scope.Bases.Count >= MostBases => new("bases-too-many", MostBases),
            _ when names.Length != 3 || names.Distinct().Count() < 3 => new("needs-three-axes"),
            _ => taken.Select(clash => new Phrase("axis-name-taken", clash)).FirstOrDefault(),
        };
        return refusal is null
            ? new(new(scope.Letters, [.. Scope.Bases, new(name, names, parent, axis % 3, angle)]))
            : throw new LiaisonException(refusal);
    }

    /// <summary>The same bases, with letters that are functions of time.</summary>
    public Bases Varying(params string[] letters) => new(Declaring(Fresh(letters), Symbol.Variable));

    /// <summary>The same bases, with letters that stay constant even as the angle of a later turn.</summary>
    public Bases Constant(params string[] letters) => new(Declaring(Fresh(letters), (name, rank) => Symbol.Constant(name, rank: rank)));

    /// <summary>A vector to compute with, such as <c>L*x1 + R*y2</c>.</summary>
    public Vector Vector(string formula)
    {
        var (subject, value, _) = Work(Plain(formula), null);
        return value as Vector ?? throw new LiaisonException("not-a-vector", subject);
    }

    /// <summary>Step by step: <c>x1 ^ y2</c>, <c>x1 . y2</c>, <c>y2 in 0</c>, <c>Omega(2/0)</c>, <c>d/dt(L*y2, 0)</c>.</summary>
    public Derivation Ask(string question)
    {
        var (body, clauses) = Clauses.Split(Plain(question));
        var writtenIn = clauses.In is null ? null : this[clauses.In];
        if (TermSyntax.Whole(body).Select(SpinOf).FirstOrDefault(found => found is not null) is { } spin)
        {
            return new(new("motion-title-0", spin.Subject), (writtenIn is null ? spin : spin.Projected(Graph, writtenIn)).Concluded());
        }

        var (subject, _, steps) = Work(body, writtenIn);
        return new(new(writtenIn is null ? "vector-title" : "vector-title-in", subject, Notations.Label(writtenIn?.Name ?? "")), steps);
    }

    /// <summary>The rotation matrix whose columns are the unit vectors of one basis, written in another.</summary>
    public Derivation Matrix(string of, string writtenIn = "0") => VectorSteps.Matrix(this[of], this[writtenIn]);

    public string ToMarkdown() => Description().ToMarkdown();

    public override string ToString() => Description().ToString();

    [GeneratedRegex("^[xyzijk][0-9]+$")]
    private static partial Regex UnitVector();

    [GeneratedRegex(@"^\p{L}\w{0,30}$")]
    private static partial Regex Word();

    private static bool CanName(string word) => Word().IsMatch(word) && Functions.Find(word) is null && word != "pi";

    private static string Plain(string formula) =>
        formula.Length <= LongestFormula
            ? string.Concat(formula.Select(Typography.Plain)).Trim()
            : throw new LiaisonException("text-too-long", LongestFormula);

    private static Notation Triple(Basis basis) =>
        new("#0, #1, #2", @"#0,\ #1,\ #2", [.. Enumerable.Range(0, 3).Select(axis => new Direction(basis, axis).ToExpr())]);

    private Derivation Description() =>
        new(
            Phrase.Empty,
            [
                new Step(Phrase.Empty)
                {
                    Table =
                    [
                        [
                            new Phrase("bases-basis"),
                            new Phrase("bases-vectors"),
                            new Phrase("bases-from"),
                            new Phrase("bases-about"),
                            new Phrase("bases-by"),
                        ],
                        .. Turns.Select(turn =>
                            (IReadOnlyList<object>)[turn.To.Name, Triple(turn.To), turn.From.Name, turn.Pivot, turn.Angle]
                        ),
                    ],
                },
            ]
        );

    private IEnumerable<string> Fresh(string[] letters)
    {
        foreach (var letter in letters.Select(letter => letter.Trim()))
        {
            if (!CanName(letter))
            {
                throw new LiaisonException("bases-bad-letter", letter);
            }

            if (Scope.Vocabulary.Find(letter) is { IsVector: false })
            {
                throw new LiaisonException("bases-letter-taken", letter);
            }

            yield return letter;
        }
    }

    // Constants are written before variables, and each in the order of its declaration.
    private Scope Declaring(IEnumerable<string> names, Func<string, int, Symbol> letter) =>
        Scope.With(
            names
                .Distinct()
                .Where(name => Scope.Vocabulary.Find(name) is null or { IsVector: true, Text.Length: 1 })
                .Select((name, i) => letter(name, PrintOrder.CellLetters + Scope.Letters.Count() + i))
        );

    private Operand Work(string formula, Basis? writtenIn)
    {
        var scope = Scope.With(Undeclared(Parse(formula, Vocabulary.Open)));
        return new VectorFormula(scope, Graph, part => Operand.Of(((NamedPart<Deduction>)part).Meaning)).Work(
            Parse(formula, scope.Vocabulary),
            writtenIn
        );
    }

    private Expr Parse(string formula, Vocabulary vocabulary)
    {
        (Expr, int)? ReadPart(string text, int at, bool isProduct) =>
            TimeDerivative.At(text, at, inner => Parse(inner, vocabulary))
            ?? (
                from term in TermSyntax.At(text, at)
                let spin = SpinOf(term)
                where spin is not null
                select ((Expr, int)?)(new NamedPart<Deduction>(spin, term.Text), at + term.Text.Length)
            ).FirstOrDefault();
        return Parser.Parse(formula, vocabulary with { ReadPart = ReadPart });
    }

    /// <summary>Letters need no declaration here: each new one is a positive constant, or a variable if it has a rate.</summary>
    private IEnumerable<Symbol> Undeclared(Expr formula)
    {
        var fresh = formula.Names.Where(name => Scope.Vocabulary.Find(name.Text) is null).GroupBy(name => name.Text).ToList();

        // x5 is the unit vector of a basis that is missing, rather than a new letter.
        fresh.FindAll(same => UnitVector().IsMatch(same.Key)).ForEach(same => Scope.FindBasis(same.Key[1..]));
        return fresh.Select(
            (same, rank) =>
                same.Any(name => name.Order > 0)
                    ? Symbol.Variable(same.Key, PrintOrder.CellRates + rank)
                    : Symbol.Constant(same.Key, sign: 1, rank)
        );
    }

    private Deduction? SpinOf(TermSyntax term) =>
        term is { Head: "omega", HasBrackets: true, Arguments: [var motion] } && motion.Split('/') is [var of, var seenFrom]
            ? Deduction.Spin(Graph, this[of], this[seenFrom])
            : null;
}
