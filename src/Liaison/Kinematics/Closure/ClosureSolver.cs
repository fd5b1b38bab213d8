using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>Chooses the route to a variable: straight to it where elimination allows, else through others, loop after loop.</summary>
internal sealed class ClosureSolver(Mechanism mechanism)
{
    private const int MostUnknownsInALoop = 4;

    /// <summary>Each is in terms of the inputs and of those before it.</summary>
    private readonly Dictionary<Symbol, PositionSolution> solved = [];

    public Mechanism Mechanism => mechanism;

    public ClosureEquations Equations { get; } = new(mechanism);

    public BranchPicker Picker { get; } = new(mechanism);

    /// <summary>The variables loop after loop. Within a loop, those that other loops need come first.</summary>
    private List<Symbol> Order
    {
        get
        {
            if (field is null)
            {
                var groups = mechanism
                    .Relations.Select(relation => (relation.Left - relation.Right).Symbols)
                    .Concat(
                        mechanism.PointLoops.Select(loop => loop.Equations.SelectMany(equation => equation.Symbols).Distinct().ToArray())
                    )
                    .ToList();
                var uses = groups.SelectMany(group => group).CountBy(letter => letter).ToDictionary();
                field =
                [
                    .. groups
                        .SelectMany(group => group.OrderByDescending(letter => uses[letter]))
                        .Union(mechanism.Variables.Select(other => other.Symbol)),
                ];
            }

            return field;
        }
    }

    public bool IsUnknown(Symbol letter) => letter.IsVariable && !mechanism.IsInput(letter) && !solved.ContainsKey(letter);

    /// <summary>Null when there is no closed form.</summary>
    public PositionSolution? Solve(Symbol variable)
    {
        PositionSolution? partial = null;
        while (!solved.ContainsKey(variable))
        {
            // A formula that changes branch where the mechanism does not may be bettered once another variable is known.
            PositionSolution? Next(bool mixing)
            {
                var direct = Best(variable, mixing);
                partial ??= direct;
                return direct is not null && (direct.HoldsThroughout || HasChangePoints())
                    ? direct
                    : Order
                        .Where(other => IsUnknown(other) && !other.Equals(variable))
                        .Select(other => Best(other, mixing))
                        .FirstOrDefault(found => found is not null);
            }

            if ((Next(mixing: false) ?? (mechanism.Relations.Count > 0 ? Next(mixing: true) : null) ?? partial) is not { } next)
            {
                return null;
            }

            solved[next.Variable] = next;
        }

        return solved[variable];
    }

    /// <summary>The equations in this unknown alone, whether or not they can be solved, with the families that give them.</summary>
    /// <param name="mixing">Also put relations into the loops, which is longer than solving each in turn, and so a last resort.</param>
    public IEnumerable<(EquationSet Family, List<ScalarEquation> Equations)> Reduced(Symbol variable, bool mixing = true)
    {
        foreach (var family in Families(variable, mixing))
        {
            var unwanted = family.Variables.Where(letter => IsUnknown(letter) && !letter.Equals(variable)).ToList();
            var isDotProducts = family.Equations.Count > 3;
            List<ScalarEquation> equations;
            try
            {
                equations =
                [
                    .. (
                        isDotProducts
                            ? family.Equations.Where(equation => !unwanted.Exists(equation.Residual.Holds))
                            : Elimination.Without(family.Equations, unwanted)
                    ).Where(equation => equation.Residual.Holds(variable)),
                ];
            }
            catch (TooLargeException)
            {
                continue;
            }

            if (equations.Count > 0)
            {
                yield return (family, isDotProducts ? [.. equations.OrderBy(equation => equation.Residual.TermCount)] : equations);
            }
        }
    }

    /// <summary>The solutions that an expression rests on, each after those that it rests on itself.</summary>
    public List<PositionSolution> Behind(IEnumerable<Symbol> letters)
    {
        var found = new List<PositionSolution>();
        void Visit(IEnumerable<Symbol> variables)
        {
            foreach (
                var solution in variables
                    .Select(solved.GetValueOrDefault)
                    .OfType<PositionSolution>()
                    .Where(solution => !found.Contains(solution))
            )
            {
                Visit(LettersOf(solution.Formula));
                found.Add(solution);
            }
        }

        Visit(letters);
        return found;
    }

    public IEnumerable<Symbol> LettersOf(Expr formula) =>
        formula.Names.Where(name => !name.IsPi).Select(mechanism.Scope.LetterOf).Distinct();

    private bool HasChangePoints() => mechanism.Inputs.Any(input => mechanism.AtStart.Sweep(input).AllChangePoints.Count > 0);

    private PositionSolution? Best(Symbol variable, bool mixing)
    {
        PositionSolution? partial = null;
        foreach (var (family, equations) in Reduced(variable, mixing))
        {
            var angles = family.Angles.Where(angle => !angle.Symbols.Any(letter => IsUnknown(letter) && !letter.Equals(variable))).ToList();
            var singly = equations.Take(6).SelectMany(equation => Picker.Solve(equation, variable, angles).Take(1));
            var inPairs = equations
                .Take(6)
                .SelectMany((one, i) => equations.Take(6).Skip(i + 1).Select(other => Picker.SolveBoth(one, other, variable, angles)))
                .OfType<PositionSolution>();
            foreach (var solution in singly.Concat(inPairs))
            {
                var sourced = solution with { Source = (family, [.. family.Variables.Where(IsUnknown)]) };
                if (solution.HoldsThroughout)
                {
                    return sourced;
                }

                partial ??= sourced;
            }
        }

        return partial;
    }

    private IEnumerable<EquationSet> Families(Symbol variable, bool mixing)
    {
        var sums = Equations.Sums.Where(equation => equation.Residual.Symbols.Any(IsUnknown)).ToList();
        var loops = mechanism
            .PointLoops.Where(loop =>
                mechanism.AngularLoops.Count + mechanism.Relations.Count > 0 || loop.Equations.Any(equation => equation.Holds(variable))
            )
            .SelectMany(loop => Equations.Projections(loop, IsUnknown))
            .Where(family => family.Variables.Count(IsUnknown) is > 0 and <= MostUnknownsInALoop);
        return sums.Select(equation => new EquationSet([equation], []))
            .Concat(Together(sums, variable))
            .Concat(RelationsTogether(variable))
            .Concat(loops.SelectMany(family => mixing ? WithRelations(family, variable).Prepend(family) : [family]))
            .Concat(mechanism.AngularLoops.Where(loop => loop.AngleSum is null).Select(Equations.Of))
            .Where(family => family.Variables.Contains(variable));
    }

    /// <summary>As many relations as the unknowns that they hold, two or three: a loop that the file has projected by hand.</summary>
    private IEnumerable<EquationSet> RelationsTogether(Symbol variable)
    {
        var relations = Equations.Relations.Where(equation => equation.Residual.Symbols.Count(IsUnknown) is > 0 and <= 3).ToList();
        int Unknowns(IEnumerable<ScalarEquation> equations) => new EquationSet([.. equations], []).Variables.Count(IsUnknown);
        IEnumerable<List<ScalarEquation>> Grown(List<ScalarEquation> group) =>
            relations
                .Except(group)
                .Where(next =>
                    next.Residual.Symbols.Any(letter => IsUnknown(letter) && group.Exists(equation => equation.Residual.Holds(letter)))
                )
                .Select(next => relations.FindAll(equation => equation == next || group.Contains(equation)))
                .Where(grown => Unknowns(grown) <= 3);
        var pairs = relations.Where(equation => equation.Residual.Holds(variable)).SelectMany(equation => Grown([equation])).ToList();
        return pairs
            .Concat(pairs.SelectMany(Grown))
            .Where(group => Unknowns(group) <= group.Count)
            .DistinctBy(group => string.Join(',', group.Select(equation => relations.IndexOf(equation))))
            .Select(group => new EquationSet(group, []));
    }

    private IEnumerable<EquationSet> WithRelations(EquationSet family, Symbol variable) =>
        from relation in Equations.Relations
        where relation.Residual.Symbols.Count(IsUnknown) == 2
        from letter in relation.Residual.Symbols.Where(letter => IsUnknown(letter) && !letter.Equals(variable)).Intersect(family.Variables)
        let substituted = Elimination.Substituted(family, relation, letter)
        where substituted is not null
        select substituted;

    /// <summary>Linear relations that give the variable only when they are solved together, as in an epicyclic train.</summary>
    private IEnumerable<EquationSet> Together(List<ScalarEquation> sums, Symbol variable)
    {
        var linear = sums.FindAll(equation =>
            equation.Residual.Symbols.Where(IsUnknown).All(letter => !equation.Residual.Partial(letter).Symbols.Any(IsUnknown))
        );
        var unknowns = linear.SelectMany(equation => equation.Residual.Symbols).Where(IsUnknown).Distinct().ToList();
        if (
            linear.Count > 1
            && unknowns.Contains(variable)
            && new LinearSystem(linear.Select(equation => equation.Residual), unknowns, mechanism.Pose.Vanishes)[variable] is var value
            && !value.Symbols.Any(IsUnknown)
        )
        {
            var working = new Working(
                () => [new Step(new("solve-together", variable), Expr.Equal(variable, value))],
                [.. linear.Select(equation => equation.Working)]
            );
            yield return new([new(Scalar.Of(variable) - value, working, () => Expr.Equal(variable, value))], []);
        }
    }
}
