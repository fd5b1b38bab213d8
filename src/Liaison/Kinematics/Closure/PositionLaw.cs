using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>What marking needs of a law beyond its formula.</summary>
/// <param name="OtherBranches">The same law on the other assemblies, in inputs and constants.</param>
/// <param name="HoldsThroughout">False when the motion passes from one branch to another at a change point.</param>
internal sealed record LawDetails(Symbol Variable, IReadOnlyList<Expr> OtherBranches, bool HoldsThroughout) : IAnswerDetails;

/// <summary>Writes the derivation of a variable's position law.</summary>
internal static class PositionLaw
{
    private const int LongestShown = 75;
    private const int LongestSimplified = 45;
    private const int LongestWritten = 4000;

    public static Answer Of(ClosureSolver solver, Parameter variable)
    {
        var mechanism = solver.Mechanism;
        if (solver.Solve(variable.Symbol) is not { } solution)
        {
            return Laws.Answer(
                mechanism,
                variable.Symbol,
                Implicit(solver, variable.Symbol),
                null,
                new LawDetails(variable.Symbol, [], true)
            );
        }

        var chain = solver.Behind([variable.Symbol]);
        var (steps, formula) = (StepsOf(chain, []), Closed(solver, solution.Formula, solution));
        if (chain.Count > 1 && formula?.Size <= LongestShown)
        {
            steps.Add(new(new("law-substitute", chain[..^1].ConvertAll(link => link.Variable)), Expr.Equal(variable, formula)));
        }

        steps[^1] = steps[^1] with { IsResult = true };
        steps.AddRange(Domain(mechanism, chain));
        var others = solution
            .OtherBranches.Select(other => Closed(solver, other, null))
            .OfType<Expr>()
            .Concat(
                chain[..^1]
                    .SelectMany(link => link.OtherBranches.Select(other => Expand(solver, solution.Formula, link with { Formula = other })))
                    .Where(other => other.Size <= LongestWritten)
            );
        return Laws.Answer(
            mechanism,
            variable.Symbol,
            steps,
            formula,
            new LawDetails(variable.Symbol, [.. others], chain.TrueForAll(link => link.HoldsThroughout))
        );
    }

    /// <summary>A formula in the inputs and constants alone; null when that would be too long to be of use.</summary>
    /// <param name="solution">The solution whose formula it is, against which a simplified form is checked.</param>
    public static Expr? Closed(ClosureSolver solver, Expr formula, PositionSolution? solution)
    {
        var whole = Expand(solver, formula, null);
        if (whole.Size > LongestWritten)
        {
            return null;
        }

        // The normal form knows that cos(asin x) is a root, and merges fractions.
        var simplified = whole != formula && solution is not null && Normal(solver, whole) is { } scalar ? scalar.ToExpr() : whole;
        return
            simplified.Size < whole.Size
            && solver
                .Picker.PosesFor(whole, simplified)
                .TrueForAll(pose =>
                    !solver.Picker.Agrees(whole, Scalar.Of(solution!.Variable), pose, solution.IsModuloTurn)
                    || solver.Picker.Agrees(simplified, Scalar.Of(solution.Variable), pose, solution.IsModuloTurn)
                )
            ? simplified
            : whole;
    }

    /// <summary>The normal form of a short formula; null for a long one.</summary>
    public static Scalar? Normal(ClosureSolver solver, Expr formula) =>
        formula.Size <= LongestSimplified
        && Attempt.Of(() => solver.Mechanism.Scope.ToScalar(formula)) is { TermCount: <= LongestSimplified } scalar
            ? scalar
            : null;

    /// <summary>The equations that hold a variable with no closed form, and those that they are coupled to.</summary>
    public static List<ScalarEquation> Coupled(ClosureSolver solver, Symbol variable)
    {
        var mechanism = solver.Mechanism;
        var families = solver
            .Equations.Sums.Select(equation => new EquationSet([equation], []))
            .Concat(mechanism.PointLoops.Select(loop => solver.Equations.Projected(loop, loop.Basis)))
            .Concat(mechanism.AngularLoops.Where(loop => loop.AngleSum is null).Select(solver.Equations.Independent))
            .ToList();
        var (unknowns, taken) = (new HashSet<Symbol> { variable }, new List<EquationSet>());
        while (
            families.Except(taken).FirstOrDefault(family => family.Variables.Any(unknowns.Contains)) is { } next
            && ClosureEquations.Rank([.. taken.SelectMany(family => family.Equations)], unknowns, solver.Picker.Poses[^1]) < unknowns.Count
        )
        {
            taken.Add(next);
            unknowns.UnionWith(next.Variables.Where(solver.IsUnknown));
        }

        return [.. families.Intersect(taken).SelectMany(family => family.Equations)];
    }

    /// <summary>The working of each solution in turn. A relation that already states its variable is not said twice.</summary>
    public static List<Step> StepsOf(List<PositionSolution> chain, HashSet<Working> shown)
    {
        var steps = new List<Step>();
        foreach (var link in chain)
        {
            steps.AddRange(Working.Unroll([link.Working], shown));
            if (link == chain[^1] || steps is not [.., { Lines: [var stated] }] || stated.ToString() != link.Conclusion.Lines[0].ToString())
            {
                steps.Add(link.Conclusion);
            }
        }

        return steps;
    }

    /// <summary>A sine or cosine of a law that has just been put in, without a minus sign inside or an inverse function to undo.</summary>
    private static Expr Composed(ClosureSolver solver, string function, Expr angle) =>
        (function, angle) switch
        {
            ("sin" or "tan", Negation opposite) => -Composed(solver, function, opposite.Operand),
            ("cos", Negation opposite) => Composed(solver, function, opposite.Operand),
            (_, Call { Children: [var value] } inverse) when inverse.Function == "a" + function => value,
            ("sin", Call { Function: "acos", Children: [var cosine] }) => new Call("sqrt", (Expr)1 - cosine.Pow(2)),
            ("cos", Call { Function: "asin", Children: [var sine] }) => new Call("sqrt", (Expr)1 - sine.Pow(2)),
            ("sin" or "cos", Call { Function: "atan2", Children: [var y, var x] }) => (function == "sin" ? y : x)
                / Hypotenuse(solver, x, y),
            ("sin" or "cos", Call { Function: "atan", Children: [Quotient { Children: [var y, var x] }] }) when IsPositive(solver, x) =>
                Composed(solver, function, new Call("atan2", y, x)),
            _ => new Call(function, angle),
        };

    private static bool IsPositive(ClosureSolver solver, Expr value) =>
        value.Size <= LongestWritten && solver.Picker.PosesFor(new Call("sqrt", value)).TrueForAll(pose => pose.Value(value) > 0);

    private static Call Hypotenuse(ClosureSolver solver, Expr x, Expr y) =>
        new(
            "sqrt",
            x.Pow(2) + y.Pow(2) is var squares && Normal(solver, squares)?.ToExpr() is { } merged && merged.Size < squares.Size
                ? merged
                : squares
        );

    /// <param name="instead">A solution to use in place of the solver's for the same variable.</param>
    private static Expr Expand(ClosureSolver solver, Expr formula, PositionSolution? instead)
    {
        var whole = new Dictionary<string, Expr>();
        Expr Filled(Expr own) =>
            own.Replace(part =>
                part switch
                {
                    Name name => whole.GetValueOrDefault(name.Text),
                    Power { Children: [Call { Function: "sin" or "cos" }, Number { Value.Numerator.IsEven: true } exponent] }
                        when Filled(part.Children[0]) is Negation opposite => new Power(opposite.Operand, exponent),
                    Call { Function: "sin" or "cos" or "tan", Children: [Name name] } call
                        when whole.TryGetValue(name.Text, out var angle) => Composed(solver, call.Function, angle),
                    _ => null,
                }
            );
        foreach (var link in solver.Behind(solver.LettersOf(formula)))
        {
            whole[link.Variable.Name] = Filled(link.Variable.Equals(instead?.Variable) ? instead.Formula : link.Formula);
        }

        return Filled(formula);
    }

    private static IEnumerable<Step> Domain(Mechanism mechanism, List<PositionSolution> chain)
    {
        var condition = chain[^1].Condition;
        var reach =
            mechanism.Inputs is [var input] && mechanism.MissingValues([chain[^1].Variable]).Count == 0
                ? InputRange.Describe(mechanism.Sweep(input))
                : null;
        return condition is not null ? [new(new Phrase("law-domain").Then(reach), condition)]
            : reach is not null ? [new(reach)]
            : [];
    }

    private static List<Step> Implicit(ClosureSolver solver, Symbol variable)
    {
        var alone = solver.Reduced(variable).SelectMany(found => found.Equations).MinBy(equation => equation.Residual.TermCount);
        var equations = alone is null ? Coupled(solver, variable) : [alone];
        var shown = new HashSet<Working>();
        var letters = equations.SelectMany(equation => equation.Residual.Symbols).Distinct().ToList();
        var steps = StepsOf(solver.Behind(letters), shown);
        steps.AddRange(Working.Unroll(equations.Select(equation => equation.Working), shown));
        var reason = alone is null ? new Phrase("law-coupled", letters.FindAll(solver.IsUnknown)) : new("law-implicit", variable);
        steps.Add(Step.Result(reason.Then(new("law-newton")), Notations.System(equations.ConvertAll(equation => equation.ToExpr()))));
        if (solver.Mechanism.Inputs is [var input] && solver.Mechanism.MissingValues([variable]).Count == 0)
        {
            steps.Add(new(InputRange.Describe(solver.Mechanism.Sweep(input))));
        }

        return steps;
    }
}
