using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Carries a solver's answer on to what an exercise asks: under its assumptions, in its basis, in numbers.</summary>
internal sealed class Conclusion
{
    private readonly Question question;
    private List<Step> steps;
    private Expr? literal;
    private IFormula? exact;

    private Conclusion(Question question)
    {
        this.question = question;

        // The numbers of the file's starting pose are no part of a literal answer, and may be the next question's.
        var keepsNumbers = (question.Form == Form.Number || question.Formula is null) && question.Unit == Answer.Unit;
        steps = [.. Answer.Steps.Where(step => keepsNumbers || !step.IsInNumbers)];
        literal = Answer.Literal;
        exact = Answer.Exact
            ?? (question.Formula is { } formula && question.Assumed.Count > 0 ? Attempt.Of(() => Mechanism.Scope.Bind(formula)) : null);
    }

    private Answer Answer => question.Expected;

    private Mechanism Mechanism => question.Mechanism;

    public static Question Of(Question question)
    {
        var conclusion = new Conclusion(question);
        conclusion.Assume();
        conclusion.Project();
        conclusion.Compute();
        return question with { Expected = conclusion.ToAnswer() };
    }

    private void Assume()
    {
        var zeros = question
            .Assumed.Where(assumption => assumption is { Least: 0, Most: 0 })
            .Select(assumption => assumption.Letter)
            .ToList();
        Scalar Assumed(Scalar amount) => amount.Substitute(letter => zeros.Contains(letter) ? 0 : null);
        IFormula? simpler = exact switch
        {
            _ when zeros.Count == 0 => null,
            Scalar scalar => Attempt.Of(() => Assumed(scalar)),
            Vector vector => Attempt.Of(() => vector.Map(Assumed)),
            _ => null,
        };
        GoOn(new("exercise-assumed", zeros.ConvertAll(letter => Expr.Equal(letter, (Expr)0))), simpler);
    }

    private void Project()
    {
        if (question.Basis is { } basis)
        {
            GoOn(new("exercise-projected", Notations.Label(basis.Name)), (exact as Vector)?.In(basis));
        }
    }

    private void Compute()
    {
        if (question.Form != Form.Number || Answer.ValueAt is null)
        {
            return;
        }

        Mechanism.RequireValues(Answer.Needs);
        var endsInNumbers = steps is [.., var last] && last.Lines.Any(line => line is Relation { Sign: "≈" });
        if (
            question.Formula?.HasLetters() != false
            && !endsInNumbers
            && Amount.Of(Answer.ValueAt(Mechanism.Pose)) is { IsFinite: true } value
        )
        {
            var subject = Answer.Subject ?? literal ?? new Words(Answer.Title);
            steps.Add(new(new("in-numbers"), new Relation([subject, Witness.Shown(value, question.Unit, Mechanism)], "≈")));
        }
    }

    /// <summary>Makes another formula the result, unless it is the same.</summary>
    private void GoOn(Phrase reason, IFormula? next)
    {
        if (next is not null && next.ToString() != exact!.ToString())
        {
            var at = steps.FindLastIndex(step => step.IsResult) + 1;
            steps = [.. steps.Select(step => step with { IsResult = false })];
            steps.Insert(at, Step.Result(reason, Answer.Subject is { } subject ? Expr.Equal(subject, next) : next));
            (literal, exact) = (next.ToExpr(), next);
        }
    }

    private Answer ToAnswer() =>
        new(Mechanism, Answer.Title, steps)
        {
            Subject = Answer.Subject,
            Literal = literal,
            Exact = exact,
            ValueAt = Answer.ValueAt,
            Needs = Answer.Needs,
            Unit = Answer.Unit,
            IsUndetermined = Answer.IsUndetermined,
            Freedoms = Answer.Freedoms,
            Details = Answer.Details,
            Notes = Answer.Notes,
        };
}
