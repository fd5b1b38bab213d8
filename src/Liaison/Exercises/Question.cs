using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>The form in which an answer is wanted.</summary>
internal enum Form
{
    /// <summary>In letters, or as a number at the pose.</summary>
    Any,
    Literal,
    Number,

    /// <summary>With no rounding: √3/2, and not 0.866.</summary>
    Exact,

    /// <summary>A joint's type, without its point and axis.</summary>
    Type,

    /// <summary>As <see cref="Any"/>, but a joint needs its point and axis.</summary>
    Complete,
}

/// <summary>A letter that is held at a value, or kept between two, while a literal answer is tried.</summary>
internal sealed record Assumption(Symbol Letter, double Least, double Most);

/// <summary>A result, and the terms on which an answer to it is accepted.</summary>
internal sealed record Question(Answer Expected)
{
    public Form Form { get; init; }

    /// <summary>Of a number, relative to it.</summary>
    public double Tolerance { get; init; } = 0.01;

    /// <summary>The only basis whose vectors may appear.</summary>
    public Basis? Basis { get; init; }

    /// <summary>The letters, functions and parts that may not remain, as they are printed.</summary>
    public IReadOnlyList<string> Without { get; init; } = [];

    public IReadOnlyList<Assumption> Assumed { get; init; } = [];

    /// <summary>Further letters that an answer may use, each with the text that it stands for.</summary>
    public IReadOnlyList<(string Name, string Meaning)> Shorthands { get; init; } = [];

    /// <summary>What is to be simplified, where that is the question.</summary>
    public Expr? Unsimplified { get; init; }

    /// <summary>The author's words for it, which may name a unit, a bound or the left side of the answer.</summary>
    public AuthorText? Text { get; init; }

    /// <summary>The statement of its exercise.</summary>
    public AuthorText? Statement { get; init; }

    /// <summary>Its text in plain signs, in both languages; empty when it has none.</summary>
    public string Words => string.Join('\n', Text?.PlainVersions ?? []);

    /// <summary>Null when the dimension of the result is not known.</summary>
    public Unit? Unit { get; init; } =
        Expected.Subject is Name name
        && Expected.Mechanism.Variables.Any(variable => variable.Name == name.Text && variable.Unit.Symbol.Length == 0)
            ? null
            : Expected.Unit;

    public Mechanism Mechanism => Expected.Mechanism;

    /// <summary>What is asked for, as a message names it.</summary>
    public object Subject => Expected.Subject ?? (object)new Phrase("check-the-result");

    /// <summary>The variable, the rate or the unknown that is asked for, when it is one.</summary>
    public Symbol? Letter =>
        Expected.Subject is Name { IsVector: false } name
        && Mechanism.TryFindLetter(name.ToString()) is { } letter
        && (letter.IsVariable || Mechanism.Unknowns.Contains(letter))
            ? letter
            : null;

    public bool IsPositionLaw => Letter is { IsVariable: true, Order: 0 };

    /// <summary>The literal answer, unless it is only an implicit equation.</summary>
    public Expr? Formula => Expected.Literal is Relation ? null : Expected.Literal;

    /// <summary>True when the answer must keep its roots, fractions and π.</summary>
    public bool WantsExact =>
        Form == Form.Exact || (Form == Form.Literal && Formula is { } formula && !formula.HasLetters() && !formula.HasDecimals());

    /// <summary>An author's number that has no unit, and so is in whatever unit the words name.</summary>
    public bool IsBareNumber => Unit is null && Formula?.HasLetters() == false && !Formula.HasUnit();

    /// <summary>A question for the solver. One that names a basis wants its answer there.</summary>
    public static Question Of(Mechanism mechanism, string text)
    {
        var query = new QuestionParser(mechanism).Parse(text);
        return new(mechanism.Ask(query)) { Basis = query.Basis };
    }

    /// <summary>The same terms for one part of the result, such as the moment of a torsor.</summary>
    public Question ForPart(Func<Pose, AnswerValue> valueAt, Expr? formula, Unit? unit) =>
        this with
        {
            Expected = new(Mechanism, Phrase.Empty, [])
            {
                ValueAt = valueAt,
                Literal = formula,
                Needs = Expected.Needs,
                Unit = unit ?? Unit.None,
            },
            Unit = unit,
        };
}
