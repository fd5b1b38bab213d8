using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>A loop of points written as a vector equation, on which a student makes each move alone.</summary>
public sealed class GeometricClosure : Derivation
{
    private readonly Mechanism mechanism;
    private readonly ClosureEquations closure;
    private readonly PointLoop loop;

    internal GeometricClosure(Mechanism mechanism, ClosureEquations closure, PointLoop loop)
        : base(new("closure-title", loop.Name), closure.Chasles(loop).Steps) =>
        (this.mechanism, this.closure, this.loop) = (mechanism, closure, loop);

    /// <summary>The scalar equation along any direction: <c>x0</c>, <c>y2</c>.</summary>
    public ClosureEquation Project(string direction)
    {
        var along = mechanism.Scope.ReadVector(direction);
        var parts = loop
            .Legs.SelectMany(leg => leg.Vector.Parts)
            .Select(part => (part, cosine: Geometry.Vector.Along(part.Direction, 1).Dot(along)))
            .ToList();
        var dots = Expr.Add(
            parts.Select(entry =>
                entry.part.Amount.ToExpr()
                * new Product([new Infix(Infix.Dot, entry.part.Direction.ToExpr(), mechanism.Scope.Parse(direction))])
            )
        );
        var line = Expr.Equal(
            Blackboard.PositiveFirst(Expr.Add(parts.Select(entry => (entry.part.Amount * entry.cosine).ToExpr()))),
            (Expr)0
        );
        var residual = loop.Sum.Dot(along);
        var reason = new Phrase("closure-project-one", mechanism.Scope.Parse(direction)).Then(
            residual.IsZero ? new("closure-project-nothing") : null
        );
        var equation = new ScalarEquation(residual, new(() => [new Step(reason, Expr.Equal(dots, (Expr)0), line)]), () => line);
        return new(mechanism, equation, [.. along.Bases.SelectMany(basis => closure.Projected(loop, basis).Angles)], []);
    }

    /// <summary>Projects the loop, and rids the projections of some variables.</summary>
    public ClosureEquation Eliminate(params string[] variables)
    {
        var unwanted = variables.Select(name => mechanism.FindVariable(name).Variable.Symbol).ToList();
        var families = closure.Projections(loop, letter => letter.IsVariable && !mechanism.IsInput(letter)).ToList();
        if (unwanted.Find(letter => !families.Exists(family => family.Variables.Contains(letter))) is { } absent)
        {
            throw new LiaisonException("nothing-to-eliminate", absent);
        }

        return families
            .Where(family => unwanted.TrueForAll(family.Variables.Contains))
            .SelectMany(family =>
                Elimination
                    .Without(family.Equations, unwanted)
                    .Select(equation => new ClosureEquation(mechanism, equation, family.Angles, [closure.Chasles(loop)]))
            )
            .FirstOrDefault()
            ?? throw new LiaisonException("cannot-eliminate", unwanted);
    }
}

/// <summary>A scalar equation between a mechanism's variables. It shows the move that gave it.</summary>
public sealed class ClosureEquation : Derivation
{
    private readonly Mechanism mechanism;
    private readonly ScalarEquation equation;
    private readonly IReadOnlyList<Scalar> angles;

    /// <param name="seen">The working already shown, by the cells before.</param>
    internal ClosureEquation(Mechanism mechanism, ScalarEquation equation, IReadOnlyList<Scalar> angles, Working[] seen)
        : base(Phrase.Empty, Working.Unroll([equation.Working], [.. seen])) =>
        (this.mechanism, this.equation, this.angles) = (mechanism, equation, angles);

    /// <summary>Combines this equation with others so that a variable goes.</summary>
    public ClosureEquation Eliminate(string variable, params ClosureEquation[] with)
    {
        var letter = mechanism.FindVariable(variable).Variable.Symbol;
        var equations = with.Select(other => other.equation).Prepend(equation).ToList();
        if (equations.Find(one => !one.Residual.Holds(letter)) is { } free)
        {
            throw new LiaisonException("already-free", free, letter);
        }

        var left = Elimination.Without(equations, [letter]).FirstOrDefault() ?? throw new LiaisonException("cannot-eliminate", letter);
        return new(mechanism, left, [.. angles, .. with.SelectMany(other => other.angles)], [.. equations.Select(one => one.Working)]);
    }

    /// <summary>The derivative of both sides with respect to time.</summary>
    public ClosureEquation Differentiate()
    {
        var line = Expr.Equal([.. equation.ToExpr().Children.Select(side => mechanism.Scope.ToScalar(side).Derivative())]);
        return new(mechanism, new(equation.Residual.Derivative(), new(() => [new Step(new("rate-equation"), line)]), () => line), [], []);
    }

    /// <summary>Solves for a variable or a rate, on the mechanism's branch. Any other variable in the equation stays in the result.</summary>
    /// <param name="halfAngle">Solves A cos x + B sin x = C through tan(x/2).</param>
    public Answer SolveFor(string variable, bool halfAngle = false)
    {
        var (found, order) = mechanism.FindVariable(variable);
        var letter = found.Symbol.Derived(order);
        if (!equation.Residual.Holds(letter))
        {
            throw new LiaisonException("not-in-equation", equation, letter);
        }

        var picker = new BranchPicker(mechanism);
        var solution = order switch
        {
            > 0 => null,
            _ when halfAngle => picker.SolveByHalfAngle(equation, letter) ?? throw new LiaisonException("not-harmonic", letter),
            _ => picker.Solve(equation, letter, angles).FirstOrDefault() ?? throw new LiaisonException("no-closed-form", letter),
        };
        var formula = solution?.Formula ?? new LinearSystem([equation.Residual], [letter])[letter];
        var left = equation
            .Residual.Symbols.Where(other =>
                other is { IsVariable: true } && other.Order == order && !other.Equals(letter) && !mechanism.IsInput(other)
            )
            .ToList();
        var reason = (solution?.Reason ?? new("rate-isolate", letter)).Then(left.Count > 0 ? new("law-unfinished", left) : null);
        return Laws.Answer(
            mechanism,
            letter,
            [.. solution?.Working.Steps ?? [], Step.Result(reason, Expr.Equal(letter, formula))],
            formula,
            null
        );
    }
}
