using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>Input/output laws by geometric closure.</summary>
public static class Laws
{
    /// <summary>The law of a variable or of one of its rates: <c>lambda</c>, <c>lambda'</c>, <c>lambda''</c>. By default, the first output's.</summary>
    public static Answer Law(this Mechanism mechanism, string? variable = null)
    {
        if (variable is null && mechanism.Outputs.Count == 0)
        {
            throw new LiaisonException("no-output", mechanism.Name);
        }

        var (found, order) = variable is null ? (mechanism.Outputs[0], 0) : mechanism.FindVariable(variable);
        return mechanism.Law(found.Symbol.Derived(order));
    }

    /// <summary>How far an input can go, its dead points and change points, and where each output turns back.</summary>
    public static Derivation Range(this Mechanism mechanism, string? input = null)
    {
        mechanism.RequireValues(mechanism.Variables.Select(variable => variable.Symbol));
        return new(new("reach-title"), InputRange.Steps(mechanism.Sweep(mechanism.FindInput(input))));
    }

    /// <summary>One of the loops of points, counted from 1 in the order that solves them, to work on by hand.</summary>
    public static GeometricClosure Closure(this Mechanism mechanism, int loop = 1) =>
        loop >= 1 && loop <= mechanism.PointLoops.Count
            ? new(mechanism, new(mechanism), mechanism.PointLoops[loop - 1])
            : throw new LiaisonException("no-such-loop", loop, mechanism.PointLoops.Count);

    /// <summary>The loop through these points, in this order.</summary>
    public static GeometricClosure Closure(this Mechanism mechanism, params string[] points)
    {
        var names = points.Select(mechanism.Points.Find).ToList();
        var legs = names
            .Zip(names.Skip(1).Concat(names.Take(1)), (from, to) => mechanism.Points.Path(from, to))
            .SelectMany(route => route)
            .ToList();
        return Vector.Sum(legs.Select(leg => leg.Vector)).IsZero
            ? throw new LiaisonException("loop-says-nothing", names)
            : new(mechanism, new(mechanism), new(legs, mechanism.Ground.Basis));
    }

    /// <summary>The angular closure of a planar loop of bases, counted from 1.</summary>
    public static ClosureEquation AngularClosure(this Mechanism mechanism, int loop = 1)
    {
        var asked = mechanism.AngularLoops.ElementAtOrDefault(loop - 1)
            ?? throw new LiaisonException("no-such-angular-loop", loop, mechanism.AngularLoops.Count);
        return asked.AngleSum is null
            ? throw new LiaisonException("angular-loop-in-space", asked.Name)
            : new(mechanism, new ClosureEquations(mechanism).Of(asked).Equations[0], [], []);
    }

    internal static Answer Law(this Mechanism mechanism, Symbol letter)
    {
        if (letter.Order > 2)
        {
            throw new LiaisonException("rate-too-high", letter);
        }

        if (!letter.IsVariable || mechanism.IsInput(letter))
        {
            return Answer(
                mechanism,
                letter,
                [new(new(letter.IsVariable ? "law-of-input" : "law-of-constant", letter))],
                letter.ToExpr(),
                null,
                Scalar.Of(letter)
            );
        }

        var solver = new ClosureSolver(mechanism);
        var numeric = Step.Result(new(letter.Order == 0 ? "law-in-numbers" : "rate-in-numbers", letter));
        return Liaison.Answer.Bounded(
            () => letter.Order == 0 ? PositionLaw.Of(solver, mechanism.ParameterOf(letter)) : new RateLaw(solver).Of(letter),
            () => Answer(mechanism, letter, [numeric], null, null)
        );
    }

    internal static Answer Answer(
        Mechanism mechanism,
        Symbol letter,
        IEnumerable<Step> steps,
        Expr? formula,
        LawDetails? details,
        Scalar? exact = null
    )
    {
        var (parameter, subject) = (mechanism.ParameterOf(letter), letter.ToExpr());
        var unit = parameter.Unit.PerSecond(letter.Order);

        var title = new Phrase(
            letter.Order switch
            {
                0 => "law-title",
                1 => "law-title-rate",
                _ => "law-title-acceleration",
            },
            letter
        );
        return new Answer(mechanism, title, steps)
        {
            Subject = subject,
            Literal = formula,
            Exact = exact,
            ValueAt = pose => pose[letter],
            Needs = [letter],
            Unit = unit,
            Details = details,
            Notes = [.. mechanism.Pose.Notes],
        }.WithNumbers();
    }
}
