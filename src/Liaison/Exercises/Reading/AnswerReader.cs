using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Reads what a student types about one mechanism, and gives its value at any pose.</summary>
internal sealed partial class AnswerReader
{
    public const int MostResults = 24;

    private const int LargestFormula = 4000;

    private readonly Dictionary<Expr, Answer> results = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, Answer?> asked = [];
    private readonly Dictionary<string, Expr> shorthands = [];
    private readonly Dictionary<(Answer, Pose), Amount> values = [];

    /// <param name="expected">The letters of its own that it has, such as a joint's unknowns, may be typed too.</param>
    public AnswerReader(Mechanism mechanism, IEnumerable<(string Name, string Meaning)>? definitions = null, Answer? expected = null)
    {
        (Mechanism, Vocabulary) = (mechanism, mechanism.Scope.LenientVocabulary with { ReadPart = ReadResult, HasOneLetterUnits = false });
        foreach (var name in expected?.Literal is Relation equation ? equation.Names.Where(name => Vocabulary.Find(name.Text) is null) : [])
        {
            Vocabulary = Vocabulary.With(name.Text, name);
        }

        foreach (var (name, meaning) in definitions ?? [])
        {
            Define(name, Read(Transcript.Of(meaning)));
        }
    }

    public Mechanism Mechanism { get; }

    public Vocabulary Vocabulary { get; private set; }

    /// <summary>Lets a letter stand for a formula in all that is read from now on.</summary>
    public void Define(string name, Expr meaning)
    {
        var isLetter = meaning is Name && !results.ContainsKey(meaning);
        var key = isLetter ? null : $"{name}#{shorthands.Count}";
        Vocabulary = Vocabulary.With(name, key is null ? (Name)meaning : new(key));
        _ = key is not null && shorthands.TryAdd(key, meaning);
    }

    /// <summary>A name that is free to be defined. A bare k is, though it also names a unit vector.</summary>
    public bool IsNewName(Transcript text) =>
        NewName().IsMatch(text.Text) && Attempt.Of(() => Read(text)) is null or Name { IsVector: true, Text.Length: 1 };

    /// <summary>What stands for a result in formulas.</summary>
    public Expr StandFor(Answer result)
    {
        var standing = new Notation("#0", "#0", result.Subject ?? new Words(result.Title));
        results[standing] = result;
        return standing;
    }

    /// <summary>The result that a part of a formula names: <c>AB</c>, <c>V(B,2/0)</c>, or an unknown of the file.</summary>
    public Answer? ResultOf(Expr part) =>
        part switch
        {
            Notation => results.GetValueOrDefault(part),
            Name { IsVector: false } name when Mechanism.Unknowns.Any(unknown => unknown.Name == name.Text) => Ask(name.Text),
            _ => null,
        };

    /// <summary>A formula, or three components with perhaps their basis: <c>(0, R θ', 0)_1</c>.</summary>
    public Expr Read(Transcript text) => Read(text, Vocabulary);

    /// <summary>A formula, or else a number with its unit.</summary>
    public Expr ReadEither(Transcript text) =>
        Attempt.Of(() => Read(text)) is { } formula && formula.HasLetters() ? formula : TryReadNumber(text) ?? Read(text);

    /// <summary>A value with no letter in it, and perhaps a unit after the whole; null when the text is anything else.</summary>
    public Expr? TryReadNumber(Transcript text)
    {
        var vocabulary = Vocabulary.WithoutLetters();
        Expr? Plain(Transcript part) =>
            Attempt.Of(() => Read(part, vocabulary)) ?? Attempt.Of(() => Read(Handwriting.WithCrosses(part), vocabulary));
        var whole = text.Text.Contains("10", StringComparison.Ordinal)
            ? Attempt.Of(() => Read(Handwriting.WithCrosses(text), vocabulary))
            : Plain(text);
        static Expr Measured(Expr amount, Unit unit) =>
            amount is Negation negation ? -new Measure(negation.Operand, unit) : new Measure(amount, unit);
        var measured = UnitStart()
            .Matches(text.Text)
            .TakeLast(Quantity.MostWordsInAUnit)
            .Select(start =>
                UnitAtTheEnd(text.Text[start.Index..]) is { Symbol.Length: > 0 } unit
                && Plain(text[..start.Index]) is { } amount
                && !amount.Parts().Any(part => part is Measure { Unit.IsAngle: false })
                    ? Measured(amount, unit)
                    : null
            )
            .FirstOrDefault(found => found is not null);

        // In "1/2 m" the unit is that of the whole; in "180° - 30°" it is not.
        return measured?.Parts().OfType<Measure>().First().Unit.IsAngle == true ? whole ?? measured : measured ?? whole;
    }

    /// <param name="letter">Another value for some letters, to try a formula away from the closure.</param>
    public Amount Value(Expr formula, Pose pose, Func<Name, double?>? letter = null) => Amount.Of(formula, part => part switch
            {
                Name { IsPi: true } or not (Name or Notation) => null,
                Name { IsVector: true } name => pose.Axis(Mechanism.Scope.DirectionOf(name)),
                Name name when letter?.Invoke(name) is { } value => value,
                _ when ResultOf(part) is { } result => values.TryGetValue((result, pose), out var known)
                    ? known
                    : values[(result, pose)] = Amount.Of(Attempt.Of(() => result.ValueAt?.Invoke(pose))),
                Name name => LetterOf(name) is { Order: <= 2 } symbol && !Mechanism.Unknowns.Contains(symbol) ? pose[symbol] : double.NaN,
                _ => part == Notations.ZeroVector ? Vector3.Zero : (Amount)double.NaN,
            });

    /// <summary>The declared letter that a name is; null for π, a unit vector, or a letter that only the answer has.</summary>
    public Symbol? LetterOf(Name name) =>
        Mechanism.Scope.Vocabulary.Find(name.Text) is { IsVector: false, IsPi: false } declared && declared.Text == name.Text
            ? Mechanism.Scope.LetterOf(name)
            : null;

    /// <summary>The letters of a formula, without those inside the results that it names.</summary>
    public IEnumerable<Symbol> LettersOf(Expr formula) => formula.Parts().OfType<Name>().Select(LetterOf).OfType<Symbol>().Distinct();

    /// <summary>The basis that is named after components, as <c>_1</c>, <c>in B1</c> or <c>(x1, y1, z1)</c>; the ground's when none is.</summary>
    public Basis? BasisOf(Transcript label)
    {
        var name = BasisLabel().Replace(label.Text, "").Trim(' ', '(', ')', '{', '}', '_');
        return name.Length == 0
            ? Mechanism.Ground.Basis
            : Mechanism.Bases.FirstOrDefault(basis =>
                Spelling.Key(name) is var key && (key == basis.Name || (key is ['B' or 'b' or 'R', .. var rest] && rest == basis.Name))
            )
                ?? (
                    name.Split([',', ';'], StringSplitOptions.TrimEntries).Select(Vocabulary.Find).ToList()
                        is [{ IsVector: true }, { IsVector: true }, { IsVector: true }] axes
                        ? Mechanism.Bases.FirstOrDefault(basis =>
                            axes.Index()
                                .All(axis =>
                                    Mechanism.Scope.DirectionOf(axis.Item!) is var given
                                    && given.Basis.Direction(given.Axis) == basis.Direction(axis.Index)
                                )
                        )
                        : null
                );
    }

    /// <summary>The components in a list: three, or two in the plane (x, y). Null when its commas are decimal ones.</summary>
    public List<Transcript>? Components(Transcript list) => Components(list, Vocabulary with { HasOneLetterUnits = true });

    public static Expr Along(IEnumerable<Expr> components, Basis basis) =>
        Expr.Add(components.Select((component, axis) => component * basis.Direction(axis).ToExpr()));

    [GeneratedRegex(";")]
    public static partial Regex Semicolon();

    [GeneratedRegex(@"^\p{L}[\p{L}\p{N}_]{0,20}$")]
    private static partial Regex NewName();

    [GeneratedRegex(",")]
    private static partial Regex Comma();

    [GeneratedRegex("(?<![0-9]),|,(?![0-9])")]
    public static partial Regex PlainComma();

    [GeneratedRegex(@"(?<=[\s0-9)\]π])(?:[\[( ]{0,4}[\p{L}°%]|/ ?(?=s|min))")]
    private static partial Regex UnitStart();

    [GeneratedRegex(@"^[\s,]*(?:(?:in|dans|la|the|basis|base)\s+)*")]
    private static partial Regex BasisLabel();

    [GeneratedRegex(@"^[\[( ]*(?:(?:en|in) +(?=\S))?|[\]) ]+$")]
    private static partial Regex AroundAUnit();

    /// <summary><c>m/s</c>, <c>[m/s]</c> or <c>(en m/s)</c>.</summary>
    private static Unit? UnitAtTheEnd(string text) => Unit.TryParse(text) ?? Unit.TryParse(AroundAUnit().Replace(text, ""));

    private Expr Read(Transcript text, Vocabulary vocabulary)
    {
        text = text.Trim();
        if (
            text.Closing(0) is > 0 and var end
            && Components(text[1..end], vocabulary) is { } items
            && BasisOf(text[(end + 1)..]) is { } basis
        )
        {
            return Along(items.ConvertAll(item => Read(item, vocabulary)), basis);
        }

        // Components may stand inside a formula too, as in R θ' (−sin θ, cos θ). A basis at the end is theirs.
        var last = text.Text.LastIndexOfAny([')', ']']) + 1;
        var named = last > 0 && text[last..].Trim() is { Text: ['_', ..] or [_, _, _, _, ..] } label ? BasisOf(label) : null;
        Expr? Column(IReadOnlyList<Expr> items) =>
            (items.Count == 3 || (items.Count == 2 && Mechanism.Plane is null or 2))
            && !items.Any(item => item.Names.Any(name => name.IsVector))
                ? new Product([Along(items, named ?? Mechanism.Ground.Basis)])
                : null;
        var tree = Parser.Parse(
            Handwriting.WithPlainRates(named is null ? text : text[..last], vocabulary),
            vocabulary with
            {
                Column = Column,
            }
        );
        var expanded =
            shorthands.Count == 0
                ? tree
                : tree.Replace(part => part is Name name ? shorthands.GetValueOrDefault(name.Text) : part as Notation);
        return expanded.Size <= LargestFormula ? expanded : throw new LiaisonException("text-too-long", Parser.LongestText);
    }

    private List<Transcript>? Components(Transcript list, Vocabulary vocabulary)
    {
        var ways = ((Regex[])[Semicolon(), PlainComma(), Comma()]).Select(list.Split).ToList();
        var items = ways.Take(ways[0].Count > 1 ? 1 : 3).FirstOrDefault(parts => parts.Count == 3)
            ?? ways[..2].Find(parts => parts.Count == 2 && Mechanism.Plane is null or 2);

        // Between brackets, 100,200,300 is three components rather than a hundred million.
        var isFormula =
            items is not null
            && Numeral.At(list.Text, 0) is not { ThousandsMark: ',', DecimalMark: null }
            && Attempt.Of(() => Parser.Parse(Handwriting.WithPlainRates(list, vocabulary), vocabulary)) is not null;
        return isFormula ? null : items;
    }

    /// <summary>An answer may name a vector between points, a motion or an action. With a constant named F, F(1/2) is a product.</summary>
    private (Expr, int)? ReadResult(string text, int at, bool isProduct)
    {
        if (Attempt.Of(() => new QuestionParser(Mechanism).TermAt(text, at)) is not var (query, term))
        {
            return null;
        }

        var isResult = query switch
        {
            PositionQuery => !isProduct && !term.HasBrackets,
            MotionQuery => term.Text.Contains('/', StringComparison.Ordinal),
            _ => term.Text.AsSpan().ContainsAny(">→"),
        };
        return isResult && Ask(term.Text) is { } result ? (StandFor(result), at + term.Text.Length) : null;
    }

    private Answer? Ask(string question)
    {
        if (asked.TryGetValue(question, out var known))
        {
            return known;
        }

        if (asked.Count == MostResults)
        {
            throw new LiaisonException("check-too-many-results", MostResults);
        }

        try
        {
            return asked[question] = Mechanism.Ask(question);
        }
        catch (LiaisonException refusal) when (refusal is not FlawException)
        {
            return asked[question] = null;
        }
    }
}
