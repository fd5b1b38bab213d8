using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>Answers a formula: each result that it names is derived, then put in. Its value comes from theirs, formula or not.</summary>
/// <param name="solve">Answers one term.</param>
internal sealed class FormulaSolver(Mechanism mechanism, FormulaQuery query, Func<Query, Answer> solve)
{
    // Longer than this, a formula is left as it is written: its normal form would not be shorter.
    private const int LongestSimplified = 120;
    private const int LongestWritten = 4000;

    private readonly Dictionary<string, Answer> answers = [];

    private Expr Tree => field ??= WithLaws(WithComponents(query.Tree));

    private List<Answer> Operands => field ??= [.. FormulaQuery.NamedIn(Tree).Select(AnswerOf).Distinct()];

    private Expr Subject => field ??= Typeset(Tree);

    private FormulaUnits Units => new(mechanism, part => part is NamedPart<Query> named ? AnswerOf(named).Unit : null);

    private Phrase Title(Expr subject) =>
        new(query.Basis is null ? "vector-title" : "vector-title-in", subject, Notations.Label(query.Basis?.Name ?? ""));

    public Answer Solve()
    {
        if (Operands.Find(operand => operand.IsUndetermined) is { } open)
        {
            return new(
                mechanism,
                Title(Subject),
                [.. open.AsWorking, Step.Result(new("formula-undetermined", open.Subject ?? Subject, Subject))]
            )
            {
                Subject = Subject,
                IsUndetermined = true,
            };
        }

        var needsVectors = query.Basis is not null || HasVectors(Tree) || Tree.NamedParts().Any(part => part is TimeDerivative);
        if (needsVectors && Operands.TrueForAll(operand => ExactOf(operand) is not null))
        {
            return ByVectors();
        }

        return !needsVectors && Operands.TrueForAll(operand => operand.Literal is not null) ? BySubstitution() : InNumbers();
    }

    /// <summary>Each result to its value, then the formula of those.</summary>
    public Answer InNumbers()
    {
        if (Operands.Exists(operand => operand.IsUndetermined) || Tree.NamedParts().Any(part => part is TimeDerivative))
        {
            throw new TooLargeException();
        }

        var steps = Once(Operands.SelectMany(operand => operand.Steps).Select(step => step with { IsResult = false }));
        return Concluded(Subject, [.. steps, new(new("formula-in-numbers"))], null, null);
    }

    private static IEnumerable<Step> Once(IEnumerable<Step> steps) => steps.DistinctBy(step => step.Reason + string.Concat(step.Lines));

    private Answer AnswerOf(NamedPart<Query> part)
    {
        if (!answers.TryGetValue(part.ToString(), out var answer))
        {
            answer = answers[part.ToString()] = solve(part.Meaning);
        }

        return answer.IsUndetermined || (answer is { Subject: not null, ValueAt: not null } && IsQuantity(answer))
            ? answer
            : throw new LiaisonException("formula-not-a-quantity", part.ToString());
    }

    /// <summary>Where a result has no formula, its value tells its kind; the pose may be one at which it has none.</summary>
    private AnswerValue? SampleOf(Answer answer) => Attempt.Of(() => answer.ValueAt?.Invoke(mechanism.Pose));

    private bool IsQuantity(Answer answer) =>
        answer.Exact is Scalar or Vector || SampleOf(answer) is null or RealValue or VectorValue or CountValue;

    private bool IsVector(Answer answer) => answer.Exact is { } exact ? exact is Vector : SampleOf(answer) is VectorValue;

    private bool HasVectors(Expr formula) =>
        formula.Names.Any(name => name.IsVector) || FormulaQuery.NamedIn(formula).Select(AnswerOf).Any(IsVector);

    private IFormula? ExactOf(Answer answer) =>
        answer.Exact ?? (answer.Literal is { Size: <= LongestWritten } literal ? Attempt.Of(() => mechanism.Scope.Bind(literal)) : null);

    /// <summary>A hyperstatic reaction may have a component that is determined, and that one is then sought by itself.</summary>
    private Expr WithComponents(Expr formula) =>
        formula.Replace(part =>
            part is Product { Children: [var one, var other] } && (Component(one, other) ?? Component(other, one)) is { } component
                ? component
                : null
        );

    private NamedPart<Query>? Component(Expr reaction, Expr direction) =>
        reaction is NamedPart<Query> { Meaning: EffortQuery(SoughtSum { IsScalar: false } sought) } named
        && direction is Name { IsVector: true }
        && AnswerOf(named).IsUndetermined
            ? new(
                new EffortQuery(
                    sought with
                    {
                        Subject = VectorNotations.Dot(sought.Subject, direction),
                        Along = mechanism.Scope.ToVector(direction),
                    }
                ),
                $"{named}.{direction}"
            )
            : null;

    /// <summary>Among scalars, a variable that is no input stands for its law. In a vector it stays, as it does in any velocity.</summary>
    private Expr WithLaws(Expr formula)
    {
        Expr? Law(Expr part) =>
            part is Name { IsPi: false } name
            && mechanism.Scope.LetterOf(name) is { IsVariable: true, Order: <= 2 } letter
            && !mechanism.IsInput(letter)
                ? new NamedPart<Query>(new LawQuery(letter), name.ToString())
                : part as Notation;
        return HasVectors(formula) ? formula : formula.Replace(Law);
    }

    private Expr Typeset(Expr formula) =>
        formula switch
        {
            NamedPart<Query> named => AnswerOf(named).Subject ?? named,
            Call { Function: "abs", Children: [NamedPart<Query> named] } when IsVector(AnswerOf(named)) => Notations.Norm(Typeset(named)),
            Product { Children: [var one, var other] } when HasVectors(one) && HasVectors(other) => VectorNotations.Dot(
                Typeset(one),
                Typeset(other)
            ),
            _ => formula.With([.. formula.Children.Select(Typeset)]),
        };

    private Answer ByVectors()
    {
        Operand OperandOf(Answer answer) => new(answer.Subject!, ExactOf(answer)!, [.. answer.AsWorking]);
        var (subject, exact, steps) = new VectorFormula(mechanism.Scope, new(mechanism.Bases, mechanism.Turns), part =>
            OperandOf(AnswerOf((NamedPart<Query>)part))
        ).Work(Tree, query.Basis);
        return Concluded(subject, Operands.Count > 1 ? Once(steps) : steps, exact.ToExpr(), exact);
    }

    private Answer BySubstitution()
    {
        var written = Tree.Replace(part => part is NamedPart<Query> named ? AnswerOf(named).Literal : null);
        if (written.Size > LongestWritten)
        {
            return InNumbers();
        }

        var exact = written.Size <= LongestSimplified ? Attempt.Of(() => mechanism.Scope.ToScalar(written)) : null;
        var literal = exact is not null && exact.ToExpr().Size <= written.Size ? exact.ToExpr() : written;
        var result = Step.Result(new(Operands.Count > 0 ? "formula-substitute" : "vector-gather"), Expr.Equal(Subject, literal));
        return Concluded(Subject, [.. Once(Operands.SelectMany(operand => operand.AsWorking)), result], literal, exact);
    }

    private Answer Concluded(Expr subject, IEnumerable<Step> steps, Expr? literal, IFormula? exact)
    {
        var needs = exact switch
        {
            Vector vector => vector.Letters,
            Scalar scalar => scalar.Symbols,
            _ => [.. Operands.SelectMany(operand => operand.Needs).Union(mechanism.LettersOf(Tree))],
        };
        var answer = new Answer(mechanism, Title(subject), steps)
        {
            Subject = subject,
            Literal = literal,
            Exact = exact,
            ValueAt = pose => ValueAt(pose, exact),
            Needs = needs,
            Unit = Units.Of(Tree),
            Notes = [.. Operands.SelectMany(operand => operand.Notes), .. Units.Fault(Tree) is { } fault ? [fault] : (Phrase[])[]],
        };
        return needs.Count == 0 && literal is not null ? answer : answer.WithNumbers();
    }

    /// <summary>A formula may hold only near its pose, as one with friction does. But it also cancels what would be 0/0 in numbers.</summary>
    private AnswerValue ValueAt(Pose pose, IFormula? exact)
    {
        if (exact is not null && Tree.NamedParts().Any(part => part is TimeDerivative))
        {
            return AnswerValue.Of(exact, pose);
        }

        var amount = Amount.Of(Tree, part => part switch
            {
                NamedPart<Query> named => Amount.Of(AnswerOf(named).ValueAt!(pose)),
                Name { IsVector: true } unit => pose.Axis(mechanism.Scope.DirectionOf(unit)),
                Name { IsPi: false } letter => pose[mechanism.Scope.LetterOf(letter)],
                _ => (Amount?)null,
            });
        if (!amount.IsFinite && exact is not null)
        {
            return AnswerValue.Of(exact, pose);
        }

        return (amount.Size <= Tolerance.Rounding * amount.Bulk ? amount with { Components = default } : amount).AsValue;
    }
}
