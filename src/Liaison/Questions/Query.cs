using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>A question as it is parsed: the name of a result, or a formula of such names.</summary>
internal abstract record Query
{
    /// <summary>The answer, with its derivation in letters.</summary>
    public abstract Answer Solve(Mechanism mechanism);

    /// <summary>The answer from the pose alone, for when the letters are too many; null when there is none.</summary>
    public virtual Answer? FromPose(Mechanism mechanism) => null;

    /// <summary>The answer as a formula uses it, when that needs fewer steps.</summary>
    public virtual Answer AsOperand(Mechanism mechanism) => Solve(mechanism);

    /// <summary>The basis in which the result is to be written, when the question names one.</summary>
    public Basis? Basis { get; init; }

    /// <summary>An answer that has a value at each pose, and no formula.</summary>
    /// <param name="order">That of the rates on which it depends.</param>
    protected static Answer Numeric(Mechanism mechanism, Expr subject, Func<Pose, AnswerValue> valueAt, Unit unit, int order) =>
        new Answer(mechanism, new("work-title", subject), [new(new("work-from-pose"))])
        {
            Subject = subject,
            ValueAt = valueAt,
            Unit = unit,
            Needs = [.. EffortSolver.AllLetters(mechanism).Union(mechanism.Inputs.Select(input => input.Symbol.Derived(order)))],
        }.WithNumbers();

    /// <summary>A vector in one step, with the way to it folded.</summary>
    protected static Answer Briefly(Mechanism mechanism, Deduction deduction, Unit unit) =>
        Answer.Exactly(mechanism, Phrase.Empty, Operand.Of(deduction).Steps, deduction.Subject, deduction.Value, unit);
}

/// <summary>A family of results, by the names that ask for them.</summary>
internal interface ITopic
{
    /// <summary>Null when the term is not of this family. One that is, but names no body or point of the mechanism, is refused.</summary>
    Query? Read(Mechanism mechanism, TermSyntax term, Clauses clauses);

    /// <summary>Questions of this family that suit the mechanism, to suggest in place of a misspelt one.</summary>
    IEnumerable<string> Examples(Mechanism mechanism);
}
