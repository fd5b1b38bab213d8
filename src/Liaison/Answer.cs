using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison;

/// <summary>What only its own topic knows how to use in an answer: a law's other branches, an equivalent joint's axes.</summary>
internal interface IAnswerDetails;

/// <summary>A result with the derivation that led to it.</summary>
public sealed class Answer : Derivation
{
    internal Answer(Mechanism mechanism, Phrase title, IEnumerable<Step> steps)
        : base(title, steps) => Mechanism = mechanism;

    /// <summary>The literal answer without its left side, in the syntax of the files; null when there is none.</summary>
    public string? Formula => Literal?.ToString();

    /// <summary>
    /// At the mechanism's pose, in SI: a <c>double</c>, a <see cref="Vector3"/> in the ground's basis, an <c>int</c>, a <c>string</c>
    /// or a list of strings. Null when it is undetermined, or needs a constant that has no value.
    /// </summary>
    public object? Value => ValueHere?.Untyped;

    internal Mechanism Mechanism { get; }

    /// <summary>What is asked, as it stands on the left of the equals sign.</summary>
    internal Expr? Subject { get; init; }

    internal Expr? Literal { get; init; }

    /// <summary>The <see cref="Scalar"/> or <see cref="Vector"/> that the literal answer writes, where it has a normal form.</summary>
    internal IFormula? Exact { get; init; }

    /// <summary>The value at any pose, of this mechanism or of a copy with other constants. Plots and marking use it.</summary>
    internal Func<Pose, AnswerValue>? ValueAt { get; init; }

    /// <summary>The letters that the value depends on: by default those of the literal answer and of its bases.</summary>
    internal IReadOnlyCollection<Symbol> Needs
    {
        get => field ??= Literal is null ? [] : Mechanism.LettersOf(Literal);
        init;
    }

    /// <summary>The unit in which the value is shown.</summary>
    internal Unit Unit { get; init; } = Unit.None;

    /// <summary>The equations leave the result open, as they do a hyperstatic reaction.</summary>
    internal bool IsUndetermined { get; init; }

    /// <summary>Of an equivalent joint.</summary>
    internal int? Freedoms { get; init; }

    internal IAnswerDetails? Details { get; init; }

    /// <summary>The value at the mechanism's pose; null when it is undetermined, or needs a constant that has no value.</summary>
    internal AnswerValue? ValueHere =>
        Checked().IsUndetermined || Mechanism.MissingValues(Needs).Count > 0 ? null : ValueAt?.Invoke(Mechanism.Pose);

    /// <summary>Its steps as a part of a longer derivation: nothing is boxed, and the numbers are left for the end.</summary>
    internal IEnumerable<Step> AsWorking => Steps.Where(step => !step.IsInNumbers).Select(step => step with { IsResult = false });

    private protected override IEnumerable<Phrase> Warnings => Mechanism.Warnings;

    /// <summary>This answer, unless it depends on a flaw of the file.</summary>
    internal Answer Checked()
    {
        Mechanism.RequireSound(Mechanism.Flaws.Count == 0 ? [] : Needs, Unit);
        return this;
    }

    /// <summary>An answer that is a <see cref="Scalar"/> or a <see cref="Vector"/> in letters, from which all else follows.</summary>
    internal static Answer Exactly(Mechanism mechanism, Phrase title, IEnumerable<Step> steps, Expr subject, IFormula exact, Unit unit) =>
        new(mechanism, title, steps)
        {
            Subject = subject,
            Literal = exact.ToExpr(),
            Exact = exact,
            ValueAt = pose => AnswerValue.Of(exact, pose),
            Needs = (exact as Vector)?.Letters ?? ((Scalar)exact).Symbols,
            Unit = unit,
        };

    /// <summary>An answer in letters within the budget of work; past it, the one in numbers, with a note that says so.</summary>
    /// <param name="inNumbers">Gives null when there is none, and the question is then refused.</param>
    internal static Answer Bounded(Func<Answer> inLetters, Func<Answer?> inNumbers) =>
        Work.Bounded(() =>
        {
            var bounded = new Phrase("work-bounded");
            try
            {
                var answer = inLetters();
                return Work.HasRunOut && answer.Literal is null ? answer.Noting(bounded) : answer;
            }
            catch (TooLargeException refusal)
            {
                return Work.Anew(inNumbers)?.Noting(bounded) ?? throw new TooLargeException(refusal.Cause);
            }
        });

    /// <summary>This answer with one more step after its result, which gives the same thing in a shorter form.</summary>
    internal Answer Shortened(Phrase reason, IFormula exact)
    {
        var at = Steps.ToList().FindLastIndex(step => step.IsResult);
        Step[] steps =
        [
            .. Steps.Take(at),
            Steps[at] with
            {
                IsResult = false,
            },
            Step.Result(reason, Expr.Equal(Subject!, exact)),
            .. Steps.Skip(at + 1),
        ];
        return new(Mechanism, Title, steps)
        {
            Subject = Subject,
            Literal = exact.ToExpr(),
            Exact = exact,
            ValueAt = ValueAt,
            Needs = Needs,
            Unit = Unit,
            Details = Details,
            Notes = Notes,
        };
    }

    /// <summary>This answer, ending with its value in numbers.</summary>
    internal Answer WithNumbers() => (Answer)WithSteps([.. Steps, .. NumberStep.Of(Mechanism, Subject!, ValueAt!, Unit, Needs)]);

    /// <summary>This answer, after some steps that lead to it.</summary>
    internal Answer After(params IEnumerable<Step> steps) => (Answer)WithSteps([.. steps, .. Steps]);

    internal Answer Noting(params IEnumerable<Phrase> remarks) => (Answer)WithNotes(remarks);
}
