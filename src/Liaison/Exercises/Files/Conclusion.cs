using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Carries a solver's answer on to what an exercise asks: under its assumptions, in its basis, in numbers.</summary>
internal static class Conclusion
{
    public static Question Of(Question question)
    {
        var (answer, mechanism) = (question.Expected, question.Mechanism);

        // The numbers of the file's starting pose are no part of a literal answer, and may be the next question's.
        var steps = answer
            .Steps.Where(step =>
                !step.IsInNumbers || ((question.Form == Form.Number || question.Formula is null) && question.Unit == answer.Unit)
            )
            .ToList();
        var literal = answer.Literal;
        var exact = answer.Exact
            ?? (question.Formula is { } formula && question.Assumed.Count > 0 ? Attempt.Of(() => mechanism.Scope.Bind(formula)) : null);
        void Add(Phrase reason, IFormula? next)
        {
            if (next is not null && next.ToString() != exact!.ToString())
            {
                var at = steps.FindLastIndex(step => step.IsResult) + 1;
                steps = [.. steps.Select(step => step with { IsResult = false })];
                steps.Insert(at, Step.Result(reason, answer.Subject is { } subject ? Expr.Equal(subject, next) : next));
                (literal, exact) = (next.ToExpr(), next);
            }
        }

        var zeros = question
            .Assumed.Where(assumption => assumption is { Least: 0, Most: 0 })
            .Select(assumption => assumption.Letter)
            .ToList();
        Scalar Assumed(Scalar amount) => amount.Substitute(letter => zeros.Contains(letter) ? 0 : null);
        Add(
            new("exercise-assumed", zeros.ConvertAll(letter => Expr.Equal(letter, (Expr)0))),
            zeros.Count == 0
                ? null
                : exact switch
                {
                    Scalar scalar => Attempt.Of(() => Assumed(scalar)),
                    Vector vector => Attempt.Of(() => vector.Map(Assumed)),
                    _ => null,
                }
        );
        if (question.Basis is { } basis)
        {
            Add(new("exercise-projected", Notations.Label(basis.Name)), (exact as Vector)?.In(basis));
        }

        if (question.Form == Form.Number && answer.ValueAt is not null)
        {
            mechanism.RequireValues(answer.Needs);
            var lacksNumbers =
                question.Formula?.HasLetters() != false
                && !(steps is [.., var last] && last.Lines.Any(line => line is Relation { Sign: "≈" }));
            steps.AddRange(
                lacksNumbers && Amount.Of(answer.ValueAt(mechanism.Pose)) is { IsFinite: true } value
                    ?
                    [
                        new Step(
                            new("in-numbers"),
                            new Relation(
                                [answer.Subject ?? literal ?? new Words(answer.Title), Witness.Shown(value, question.Unit, mechanism)],
                                "≈"
                            )
                        ),
                    ]
                    : []
            );
        }

        return question with
        {
            Expected = new(mechanism, answer.Title, steps)
            {
                Subject = answer.Subject,
                Literal = literal,
                Exact = exact,
                ValueAt = answer.ValueAt,
                Needs = answer.Needs,
                Unit = answer.Unit,
                IsUndetermined = answer.IsUndetermined,
                Freedoms = answer.Freedoms,
                Details = answer.Details,
                Notes = answer.Notes,
            },
        };
    }
}
