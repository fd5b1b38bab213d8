using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>
/// The laws of rates and accelerations. Three things can be differentiated: the equation left by the elimination, the
/// projections themselves, and the closed form. Each is tried, and the shortest result is the one shown.
/// </summary>
internal sealed class RateLaw(ClosureSolver solver)
{
    private const int LongestMerged = 60;
    private const int LongestDifferentiated = 24;
    private const int MostTermsSolved = 120;

    private readonly Dictionary<Symbol, CandidateLaw?> found = [];

    private Mechanism Mechanism => solver.Mechanism;

    public Answer Of(Symbol rate)
    {
        if (Find(rate) is not { } candidate)
        {
            var equations = PositionLaw.Coupled(solver, Mechanism.ParameterOf(rate).Symbol);
            Step numeric = Step.Result(
                new("rate-numeric", rate),
                Notations.System(equations.ConvertAll(equation => Expr.Equal(equation.Residual.Derived(1), (Expr)0)))
            );
            return Laws.Answer(Mechanism, rate, [.. Working.Unroll(equations.Select(equation => equation.Working)), numeric], null, null);
        }

        var steps = candidate.Working.Unrolled();
        steps[^1] = steps[^1] with { IsResult = true };
        var others = solver
            .LettersOf(candidate.Formula)
            .Where(letter => letter.Order > 0 && !Mechanism.IsInput(letter))
            .Select(letter => (letter, law: Find(letter)))
            .Where(other => other.law is not null)
            .ToList();
        if (others.Count > 0)
        {
            steps.Add(
                new(
                    new("rate-where", others.ConvertAll(other => other.letter)),
                    [.. others.Select(other => Expr.Equal(other.letter, other.law!.Formula))]
                )
            );
        }

        return Laws.Answer(Mechanism, rate, steps, candidate.Formula, null, candidate.Exact);
    }

    private static Expr DerivedLine(ScalarEquation equation, int times, IReadOnlyList<Symbol> unknowns)
    {
        var residual = equation.Residual.Derived(times);
        var common = residual.IsZero ? 1 : Scalar.Of(Rationals.Content(residual.Numerator.Terms.Select(term => term.Coefficient)));
        var (left, right) = Elimination.Isolate(
            residual.Atoms.Any() && residual.Numerator.Terms.All(term => term.Coefficient.Denominator.IsOne) ? residual / common : residual,
            [.. unknowns.Select(letter => letter.Derived(times))]
        );
        return Expr.Equal(left, right);
    }

    /// <summary>The shortest law of a rate, in the inputs' rates of the same order where that stays short.</summary>
    private CandidateLaw? Find(Symbol rate)
    {
        if (!found.TryGetValue(rate, out var best))
        {
            var variable = Mechanism.ParameterOf(rate).Symbol;
            var solution = solver.Solve(variable);
            Func<CandidateLaw?>[] ways = solution is null
                ?
                [
                    () =>
                        PositionLaw.Coupled(solver, variable) is var equations
                            ? Solving(equations, [.. new EquationSet(equations, []).Variables.Where(solver.IsUnknown)], rate)
                            : null,
                ]
                :
                [
                    () => Solving([solution.Equation], [variable], rate),
                    () =>
                        solution.Source is ({ Equations.Count: 2 or 3 } family, { Count: > 1 } unknowns)
                            ? Solving(family.Equations, unknowns, rate)
                            : null,
                    () => FromClosedForm(solution, rate),
                ];
            var candidates = ways.Select(Attempt).OfType<CandidateLaw>().Select(candidate => InInputs(candidate, rate)).ToList();
            found[rate] = best = candidates
                .Where(candidate => Holds(candidate, rate, solver.Picker.Poses[^1]))
                .OrderBy(candidate => !Holds(candidate, rate, Mechanism.Pose))
                .ThenBy(candidate => candidate.Formula.Size)
                .FirstOrDefault();
        }

        return best;

        static CandidateLaw? Attempt(Func<CandidateLaw?> way)
        {
            try
            {
                return way();
            }
            catch (TooLargeException)
            {
                return null;
            }
        }
    }

    private bool Holds(CandidateLaw candidate, Symbol rate, Pose pose)
    {
        double[] rates = [.. Mechanism.Inputs.Select((input, i) => Mechanism.Motion.ScaleOf(input) * (1 + (0.3 * i)))];
        return !pose.State.IsDeadPoint
            && solver.Picker.Agrees(
                candidate.Formula,
                Scalar.Of(rate),
                pose.Moving(rates, [.. rates.Reverse().Select(value => 0.7 * value)]),
                false
            );
    }

    /// <summary>Differentiated equations are linear in the highest rates.</summary>
    private CandidateLaw? Solving(IReadOnlyList<ScalarEquation> equations, IReadOnlyList<Symbol> unknowns, Symbol rate)
    {
        var rates = unknowns.Select(letter => letter.Derived(rate.Order)).ToList();
        if (equations.Count > 1 && (equations.Sum(equation => equation.Residual.TermCount) > MostTermsSolved || unknowns.Count > 6))
        {
            return null;
        }

        var value = new LinearSystem(
            equations.Select(equation => equation.Residual.Derived(rate.Order)),
            rates,
            solver.Picker.Poses[^1].Vanishes
        )[rate];
        IEnumerable<Step> Steps() =>
            [
                .. Enumerable
                    .Range(1, rate.Order)
                    .Select(times => new Step(
                        new(
                            times > 1 ? "rate-again"
                            : equations.Count > 1 ? "rate-projections"
                            : "rate-equation"
                        ),
                        Notations.System([.. equations.Select(equation => DerivedLine(equation, times, unknowns))])
                    )),
                new(
                    rates.Count > 1
                        ? new("rate-eliminate", rates.FindAll(other => !other.Equals(rate)), rate)
                        : new Phrase("rate-isolate", rate),
                    Expr.Equal(rate, value)
                ),
            ];
        return rates.Exists(value.Holds) ? null : new(value, value, new(Steps, [.. equations.Select(equation => equation.Working)]));
    }

    private CandidateLaw? FromClosedForm(PositionSolution solution, Symbol rate)
    {
        var chain = solver.Behind([solution.Variable]);
        if (
            !chain.TrueForAll(link => link.HoldsThroughout)
            || PositionLaw.Closed(solver, solution.Formula, solution) is not { Size: <= LongestDifferentiated } closed
            || PositionLaw.Normal(solver, closed) is not { } law
        )
        {
            return null;
        }

        IEnumerable<Step> Steps() =>
            [
                .. PositionLaw.StepsOf(chain, [.. chain.Select(link => link.Equation.Working)]),
                .. chain.Count > 1
                    ?
                    [
                        new Step(
                            new("law-substitute", chain[..^1].ConvertAll(link => link.Variable)),
                            Expr.Equal(solution.Variable, closed)
                        ),
                    ]
                    : (Step[])[],
                .. Enumerable
                    .Range(1, rate.Order)
                    .Select(times => new Step(
                        new(times > 1 ? "rate-again" : "rate-law"),
                        Expr.Equal(solution.Variable.Derived(times), law.Derived(times))
                    )),
            ];
        var value = law.Derived(rate.Order);
        return value.TermCount > LongestMerged ? null : new(value, value, new(Steps, [.. chain.Select(link => link.Equation.Working)]));
    }

    /// <summary>Puts in the laws of the earlier loops' rates.</summary>
    private CandidateLaw InInputs(CandidateLaw candidate, Symbol rate)
    {
        var earlier = candidate
            .Exact!.Symbols.Where(letter => letter.Order == rate.Order && !Mechanism.IsInput(letter))
            .Select(letter => (letter, law: Find(letter)))
            .Where(other => other.law is not null)
            .ToDictionary(other => other.letter, other => other.law!);
        var written = candidate.Formula.Replace(part =>
            part is Name { IsPi: false } name ? earlier.GetValueOrDefault(Mechanism.Scope.LetterOf(name))?.Formula : null
        );
        if (earlier.Count == 0 || written.Size > (rate.Order == 1 ? 4 : 1) * LongestMerged)
        {
            return candidate;
        }

        var exact = earlier.Values.All(law => law.Exact?.TermCount * candidate.Exact.TermCount <= 4 * LongestMerged)
            ? candidate.Exact.Substitute(letter => earlier.GetValueOrDefault(letter)?.Exact)
            : null;
        var formula = exact is not null && exact.ToExpr().Size <= written.Size + 2 ? exact.ToExpr() : written;
        return new(
            formula,
            exact,
            new(
                () => [new Step(new("law-substitute", earlier.Keys.ToList()), Expr.Equal(rate, formula))],
                [.. earlier.Values.Select(law => law.Working), candidate.Working]
            )
        );
    }

    private sealed record CandidateLaw(Expr Formula, Scalar? Exact, Working Working);
}
