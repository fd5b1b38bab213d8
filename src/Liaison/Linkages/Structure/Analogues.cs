using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>
/// A group's variables in letters: their positions, then their derivatives along the input. These analogues are the rates that
/// the variables have when the input's is 1, so they come from the laws of geometric closure.
/// </summary>
internal static class Analogues
{
    /// <summary>ds/dφ or d²s/dφ², for the rate of the same order.</summary>
    public static Expr Of(Symbol rate, Parameter input, bool isPartial = false)
    {
        var (variable, text, latex) = (new Name(rate.Name), isPartial ? "∂" : "d", isPartial ? @"\partial " : @"\mathrm{d}");
        return rate.Order == 1
            ? new Notation($"{text}#0/{text}#1", $@"\frac{{{latex}#0}}{{{latex}#1}}", Binding.Product, variable, input.ToExpr())
            : new Notation($"{text}²#0/{text}#1²", $@"\frac{{{latex}^2 #0}}{{{latex}{{#1}}^2}}", Binding.Product, variable, input.ToExpr());
    }

    public static Unit UnitOf(Parameter variable, Parameter input, int order)
    {
        static string Symbol(Parameter letter) => letter.IsAngle ? "rad" : letter.Unit.Symbol;
        return Symbol(variable).Length == 0 || Symbol(input).Length == 0 || (order == 1 && Symbol(variable) == Symbol(input))
            ? Unit.None
            : Unit.Parse($"{Symbol(variable)}/{Symbol(input)}{(order == 2 ? "²" : "")}");
    }

    /// <param name="number">Counted from 1 in solving order, without the driving links.</param>
    public static Derivation Derive(Mechanism mechanism, int number)
    {
        var structure = new AssurGroups(mechanism);
        var group = structure.Groups.ElementAtOrDefault(number - 1)
            ?? throw new LiaisonException("linkage.no-such-group", number, structure.Groups.Count);
        var (solver, known, closure, unknowns) = (
            new ClosureSolver(mechanism),
            new List<Symbol>(),
            new List<ScalarEquation>(),
            new List<Symbol>()
        );
        var loops = mechanism.PointLoops.ToLookup(loop => CloserOf(loop, structure));
        foreach (var next in structure.Groups.Take(number))
        {
            known.AddRange(unknowns);
            closure = [.. loops[next].SelectMany(loop => solver.Equations.Projected(loop, loop.Basis).Equations)];
            List<Symbol> Open(IEnumerable<ScalarEquation> some) =>
                [.. some.SelectMany(row => row.Residual.Symbols).Where(solver.IsUnknown).Except(known)];

            // An angular closure or a relation joins in as soon as it brings no more than one further unknown.
            while (
                solver
                    .Equations.Sums.Except(closure)
                    .FirstOrDefault(sum => Open([sum]) is [_, ..] own && own.Except(Open(closure)).Count() <= 1)
                    is { } joined
            )
            {
                closure.Add(joined);
            }

            unknowns = [.. Open(closure).OrderBy(mechanism.IndexOf)];
        }

        if (unknowns.Count == 0 || closure.Count != unknowns.Count)
        {
            throw new LiaisonException("linkage.no-loop", group);
        }

        List<Step> steps =
        [
            new(new("linkage.unknowns", group, unknowns, closure.Count)),
            .. Working.Unroll(closure.Select(row => row.Working)),
        ];
        steps = [.. steps.Concat(Positions(mechanism, known, unknowns)).DistinctBy(step => step.Reason + string.Concat(step.Lines))];
        steps.AddRange(mechanism.Inputs.SelectMany(input => Differentiate(mechanism, closure, unknowns, input)));
        steps.AddRange(InNumbers(mechanism, unknowns));
        return new(new("linkage.group-title", group), steps) { Notes = [.. mechanism.Pose.Notes] };
    }

    /// <summary>The group that closes a loop: the last to place one of its points or to turn one of its vectors.</summary>
    private static Group? CloserOf(PointLoop loop, AssurGroups structure)
    {
        int First(Func<Body, bool> places) =>
            places(structure.Mechanism.Ground) ? -1 : structure.All.FindIndex(group => group.Bodies.Any(places));
        return structure.All.ElementAtOrDefault(
            loop.Legs.Select(leg => First(body => body.Points.Contains(leg.From)))
                .Concat(loop.Sum.Bases.Select(basis => First(body => body.Basis.PathTo(basis).TrueForAll(turn => turn.Angle.IsConstant))))
                .Max()
        );
    }

    /// <summary>
    /// A length is drawn from the earlier groups alone, so that its formula has no false singularity. An angle may use the rest.
    /// </summary>
    private static List<Step> Positions(Mechanism mechanism, List<Symbol> known, List<Symbol> unknowns)
    {
        var (solver, steps, done, shown) = (new ClosureSolver(mechanism), new List<Step>(), known.ToHashSet(), new HashSet<Working>());
        foreach (var unknown in unknowns.OrderBy(letter => mechanism.ParameterOf(letter).IsAngle).Where(letter => !done.Contains(letter)))
        {
            solver = mechanism.ParameterOf(unknown).IsAngle ? solver : new(mechanism);
            Working.Unroll(known.Select(solver.Solve).OfType<PositionSolution>().Select(solution => solution.Working), shown);
            if (solver.Solve(unknown) is null)
            {
                return [.. steps, new(new("linkage.no-formula", unknowns.Except(done).ToList()))];
            }

            foreach (var solution in solver.Behind([unknown]).Where(solution => done.Add(solution.Variable)))
            {
                var reason = new Phrase(
                    solution.OtherBranches.Count > 0 ? "linkage.position-on-branch" : "linkage.position",
                    solution.Variable
                );
                steps.AddRange([
                    .. Working.Unroll([solution.Working], shown),
                    Step.Result(reason, Expr.Equal(solution.Variable, solution.Formula)),
                ]);
            }
        }

        return steps;
    }

    private static IEnumerable<Step> Differentiate(
        Mechanism mechanism,
        List<ScalarEquation> closure,
        List<Symbol> unknowns,
        Parameter input
    )
    {
        Scalar UnitRate(Symbol rate) => rate.Equals(input.Symbol.Rate) ? 1 : 0;
        Scalar Along(Scalar value) =>
            value.Derivative().Substitute(letter => letter.Order > 0 && mechanism.IsInput(letter) ? UnitRate(letter) : null);
        Expr Written(Expr formula) =>
            formula.Replace(part =>
                part is Name { Order: > 0 } name ? Of(mechanism.Scope.LetterOf(name), input, mechanism.Inputs.Count > 1) : null
            );
        var equations = closure.ConvertAll(row => row.Residual);
        foreach (var order in mechanism.Inputs.Count > 1 ? [1] : (int[])[1, 2])
        {
            equations = equations.ConvertAll(Along);
            var rates = unknowns.ConvertAll(letter => letter.Derived(order));
            var sides = equations.Select(equation =>
                (Left: equation - equation.Substitute(letter => rates.Contains(letter) ? 0 : null), Whole: equation)
            );
            var lines = sides.Select(side => Written(Expr.Equal(side.Left, side.Left - side.Whole))).ToList();
            yield return new(new(order == 1 ? "linkage.derive" : "linkage.derive-again", input), lines);
            if (rates.Count <= 3)
            {
                var system = new LinearSystem(equations, rates);
                foreach (var (i, rate) in rates.Index())
                {
                    var reason =
                        i > 0
                            ? new Phrase("linkage.likewise")
                            : new(order == 1 ? "linkage.velocity-analogues" : "linkage.acceleration-analogues");
                    yield return Step.Result(reason, Written(Expr.Equal(rate, system[rate])));
                }
            }
        }
    }

    private static IEnumerable<Step> InNumbers(Mechanism mechanism, List<Symbol> unknowns)
    {
        if (mechanism.Inputs is not [var input] || mechanism.MissingValues(unknowns).Count > 0 || mechanism.Pose.State.IsDeadPoint)
        {
            return [];
        }

        var pose = mechanism.Pose.Moving([1]);
        object[] Row(Parameter variable) =>
            [
                variable,
                variable.Show(Math.Round(pose[variable.Symbol], 12)),
                .. ((int[])[1, 2]).Select(order => new Quantity(
                    Math.Round(pose[variable.Symbol.Derived(order)], 12),
                    UnitOf(variable, input, order)
                )),
            ];
        return
        [
            new(new("in-numbers-at", Expr.Equal(input, input.Show(pose[input.Symbol]))))
            {
                Table =
                [
                    [
                        Phrase.Empty,
                        new Phrase("linkage.value"),
                        new Phrase("linkage.first-analogue"),
                        new Phrase("linkage.second-analogue"),
                    ],
                    .. unknowns.Select(mechanism.ParameterOf).Select(Row),
                ],
            },
        ];
    }
}
