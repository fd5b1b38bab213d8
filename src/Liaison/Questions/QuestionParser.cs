using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>
/// The one grammar of questions. A question is a formula, then clauses such as <c>in 0</c>. A formula is an expression whose parts may be
/// terms, and a term is whatever a topic reads: <c>lambda'</c>, <c>AC</c>, <c>V(C,2/0)</c>, <c>Y03</c>, <c>stroke</c>.
/// </summary>
internal sealed class QuestionParser(Mechanism mechanism)
{
    private const int LongestQuestion = 200;

    // Where two could read one term, the first does. Two points come last, since T_A may be a joint's unknown.
    private static readonly ITopic[] Topics =
    [
        new LawTopic(),
        new CycleTopic(),
        new EffortTopic(),
        new FrictionTopic(),
        new JointsTopic(),
        new MotionTopic(),
        new StructureTopic(),
        new TransmissionTopic(),
        new PositionTopic(),
    ];

    public Query Parse(string question)
    {
        var (body, clauses) = Clauses.Split(Plain(question));
        var basis = clauses.In is null
            ? null
            : mechanism.FindBasis(Twists.BareName(clauses.In, mechanism.Bases.Select(known => known.Name)));
        return Whole(body, clauses) switch
        {
            null => Formula(body, question) with { Basis = basis },
            (MotionQuery or PositionQuery) and var own => own with { Basis = basis },
            _ when clauses.NamesAMethod => throw Unknown(question),
            var other when basis is null || other is EffortQuery(SoughtUnknown { Basis: not null }) => other,
            var other => new FormulaQuery(new NamedPart<Query>(other, body)) { Basis = basis },
        };
    }

    /// <summary>A text that is one term; null for any other.</summary>
    public Query? TryTerm(string text) => Whole(Plain(text), new());

    /// <summary>The term that starts at a place of a formula; null when none does.</summary>
    public (Query Query, TermSyntax Term)? TermAt(string text, int at) =>
        (
            from term in TermSyntax.At(text, at)
            where !IsMadeOfLetters(term)
            let query = Read(term, new())
            where query is not null
            select ((Query, TermSyntax)?)(query, term)
        ).FirstOrDefault();

    private static string Plain(string question) =>
        question.Length <= LongestQuestion
            ? Transcript.Of(question).Text.Replace('\n', ' ').Trim()
            : throw new LiaisonException("question-too-long", LongestQuestion);

    /// <summary>A name that the file declares wins over any other reading.</summary>
    private Query? Whole(string text, Clauses clauses) =>
        mechanism.TryFindLetter(text) is { } letter
            ? OfLetter(letter)
            : TermSyntax.Whole(text).Select(term => Read(term, clauses)).FirstOrDefault(query => query is not null);

    private Query OfLetter(Symbol letter) =>
        mechanism.Unknowns.Contains(letter) ? new EffortQuery(SoughtUnknown.Of(letter, mechanism)) : new LawQuery(letter);

    private Query? Read(TermSyntax term, Clauses clauses) =>
        Topics.Select(topic => topic.Read(mechanism, term, clauses)).FirstOrDefault(query => query is not null);

    /// <summary>With a constant named a, a(b/2) is a product.</summary>
    private bool IsMadeOfLetters(TermSyntax term) =>
        !term.Text.AsSpan().ContainsAny(",;∈")
        && mechanism.Scope.Vocabulary.Find(term.Text.Split('(')[0].TrimEnd(' ', '\'')) is not null
        && Attempt.Of(() => mechanism.Scope.Bind(mechanism.Scope.Parse(term.Text))) is not null;

    private Query Formula(string text, string question)
    {
        // One name that is no formula is a misspelt question.
        var isOneName = TermSyntax
            .Whole(text)
            .Take(1)
            .Any(term => !term.Head.Contains('/', StringComparison.Ordinal) && Functions.Find(term.Head) is null);
        var tree = isOneName || text.Length == 0 ? Attempt.Of(() => Tree(text)) : Tree(text);
        if (tree is null || !(tree.Names.Any(name => !name.IsPi) || tree.NamedParts().Any()))
        {
            throw Unknown(question);
        }

        Expr? Named(Expr part) =>
            part is Name { IsVector: false, IsPi: false } name
            && mechanism.Scope.LetterOf(name) is var letter
            && mechanism.Unknowns.Contains(letter)
                ? new NamedPart<Query>(OfLetter(letter), name.Text)
                : null;
        return SpeedQuotients.AsRatios(tree.Replace(Named)) switch
        {
            NamedPart<Query> { Meaning: RatioQuery ratio } => ratio,
            var formula => new FormulaQuery(formula),
        };
    }

    private Expr Tree(string formula)
    {
        (Expr, int)? ReadPart(string text, int at, bool isProduct) =>
            TimeDerivative.At(text, at, Tree)
            ?? (TermAt(text, at) is var (query, term) ? (new NamedPart<Query>(query, term.Text), at + term.Text.Length) : null);
        return Parser.Parse(formula, mechanism.Scope.Vocabulary with { ReadPart = ReadPart });
    }

    private LiaisonException Unknown(string question)
    {
        var examples = Topics.SelectMany(topic => topic.Examples(mechanism)).Distinct().ToList();
        return new(
            "unknown-question",
            question,
            Suggestion.Nearest(Plain(question), examples) is { } nearest
                ? new Phrase("did-you-mean", nearest)
                : new("try-questions", examples)
        );
    }
}
