using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>Picks the branch that a mechanism is on, by trying each formula at poses all over its motion.</summary>
internal sealed class BranchPicker(Mechanism mechanism)
{
    private const int PosesAnInput = 8;

    /// <summary>The current pose first, and an ordinary one last.</summary>
    public IReadOnlyList<Pose> Poses =>
        field ??= [
            mechanism.Pose,
            .. mechanism.Motion.Domain.Poses,
            .. mechanism
                .Inputs.Select(mechanism.AtStart.Sweep)
                .SelectMany(sweep => sweep.InnerValues(PosesAnInput).Select(value => sweep.At(value))),
        ];

    /// <summary>Those poses, then one on each side of every break of these formulas.</summary>
    public List<Pose> PosesFor(params IEnumerable<Expr> formulas) =>
        [.. Poses, .. mechanism.Motion.Domain.BesideBreaks(formulas, (part, pose) => pose.Value(part))];

    /// <summary>The solutions of one equation for a variable that fit the current pose; those that hold throughout come first.</summary>
    public IEnumerable<PositionSolution> Solve(ScalarEquation equation, Symbol variable, IReadOnlyList<Scalar> angles)
    {
        equation = Elimination.WithoutRoot(equation, variable);
        var residual = VanishingFactor(equation.Residual, variable);
        if (!ReferenceEquals(residual, equation.Residual))
        {
            var (line, dropped) = (Elimination.Isolate(residual, [variable]), Scalar.Of(equation.Residual.Numerator) / residual);
            equation = new(
                residual,
                new(() => [new Step(new("solve-drop-factor", dropped), Expr.Equal(line.Left, line.Right))], equation.Working)
            );
        }

        return Plain(equation, residual, variable)
            .Concat(
                Branches
                    .Of(residual, variable, angles)
                    .Select(branches => Pick(branches, equation, variable, [equation.Working]))
                    .OfType<PositionSolution>()
            )
            .OrderBy(solution => !solution.HoldsThroughout);
    }

    public PositionSolution? SolveByHalfAngle(ScalarEquation equation, Symbol variable) =>
        Branches.ByHalfAngle(equation.Residual, variable) is { } branches ? Pick(branches, equation, variable, [equation.Working]) : null;

    public PositionSolution? SolveBoth(ScalarEquation one, ScalarEquation other, Symbol variable, IReadOnlyList<Scalar> angles) =>
        Branches.OfBoth(one.Residual, other.Residual, variable, angles, factor => mechanism.Pose.Value(factor) > 0) is { } branches
            ? Pick(branches, one, variable, [one.Working, other.Working])
            : null;

    /// <summary>True when a formula gives a variable's or a rate's value at a pose.</summary>
    public bool Agrees(Expr formula, Scalar subject, Pose pose, bool isModuloTurn)
    {
        var (wanted, found) = (pose.Value(subject), pose.Value(formula));
        var scale = isModuloTurn || subject.Symbols.Any(letter => mechanism.ParameterOf(letter).IsAngle) ? 1 : mechanism.Motion.Size;
        return Math.Abs(isModuloTurn ? Math.IEEERemainder(found - wanted, Math.Tau) : found - wanted)
            <= Tolerance.Same * (scale + (isModuloTurn ? 0 : Math.Abs(wanted)));
    }

    /// <summary>Another angle plus the quarter turns that make it equal to a variable all over the motion; null when none do.</summary>
    public Scalar? QuarterTurnsFrom(Symbol variable, Scalar other)
    {
        var value = other + ((int)Math.Round((Poses[^1][variable] - Poses[^1].Value(other)) * 2 / Math.PI) * Scalar.Pi / 2);
        return Poses.All(pose => Math.Abs(pose[variable] - pose.Value(value)) < Tolerance.Rank) ? value : null;
    }

    /// <summary>Of an equation that is a product, the factor that is zero along the motion.</summary>
    private Scalar VanishingFactor(Scalar residual, Symbol variable) =>
        Factorisation.Of(residual.Numerator).Factors.Select(factor => Scalar.Of(factor.Base)).Where(factor => !factor.IsConstant).ToList()
            is { Count: > 1 } factors
            ? factors.Find(factor =>
                factor.Holds(variable) && Poses.All(pose => Math.Abs(pose.Value(factor)) < Tolerance.Rounding / 10 || pose.Vanishes(factor))
            ) ?? residual
            : residual;

    /// <summary>
    /// An angle that stays put or copies another, as in a parallelogram, is a root that the general formula would hide. It may
    /// need two constants to be equal, as the file's values make them.
    /// </summary>
    private IEnumerable<PositionSolution> Plain(ScalarEquation equation, Scalar residual, Symbol variable)
    {
        var angles = residual.Atoms.OfType<Wave>().Select(wave => wave.Angle).DistinctBy(angle => angle.Key).ToList();
        var others = angles.Where(angle => !angle.Holds(variable)).SelectMany(angle => (Scalar[])[angle, -angle]).Prepend(0);
        foreach (var other in Poses.Count > 1 && angles.Exists(angle => angle.Holds(variable)) ? others : [])
        {
            if (QuarterTurnsFrom(variable, other) is not { } value)
            {
                continue;
            }

            var left = residual.Substitute(variable, value);
            var twins = left
                .Symbols.Where(letter => !letter.IsVariable)
                .OrderBy(letter => letter.Rank)
                .GroupBy(letter => mechanism.Pose[letter])
                .SelectMany(same => same.Skip(1).Select(letter => KeyValuePair.Create(letter, Scalar.Of(same.First()))))
                .ToList();
            if (left.Substitute(twins.ToDictionary().GetValueOrDefault).IsZero)
            {
                var root = Expr.Equal(variable, value);
                var reason =
                    twins.Count == 0
                        ? new Phrase("solve-plain")
                        : new("solve-plain-when", twins.ConvertAll(twin => Expr.Equal(twin.Key, twin.Value)));
                var plain = new ScalarEquation(Scalar.Of(variable) - value, new(() => [new Step(reason, root)], equation.Working), () =>
                    root
                );
                yield return new(variable, value, plain, equation.Working, reason) { HoldsThroughout = true };
            }
        }
    }

    private PositionSolution? Pick(Branches branches, ScalarEquation equation, Symbol variable, Working[] before)
    {
        var (subject, values) = (branches.Subject, branches.Values);
        var poses = PosesFor(values);
        var fits = values.Select(value => poses.Select(pose => Agrees(value, subject, pose, branches.AreAngles)).ToArray()).ToList();

        // A formula may be 0/0 at the current pose alone; then the other poses decide.
        var chosen = Enumerable.Range(0, values.Count).MaxBy(i => (fits[i][0], fits[i].Count(fit => fit)));
        if (!fits[chosen][0] && (Poses.Count == 1 || fits[chosen].Skip(1).Contains(false)))
        {
            return null;
        }

        var slope = subject.Partial(variable);
        var countsTurns =
            branches.AreAngles && (slope != 1 || mechanism.Relations.Any(relation => (relation.Left - relation.Right).Holds(variable)));
        var turns =
            countsTurns && fits[chosen][0]
                ? (int)Math.Round((mechanism.Pose.Value(subject) - mechanism.Pose.Value(values[chosen])) / Math.Tau)
                : 0;
        Expr Unwrapped(Expr value) =>
            Blackboard.PositiveFirst(((2 * turns * Scalar.Pi) + (slope * Scalar.Of(variable)) - subject).ToExpr() + value) is var shifted
            && slope == 1
                ? shifted
                : (1 / slope).ToExpr() * shifted;
        var holds = !fits[chosen].Skip(1).Contains(false);
        var reason =
            values.Count > 1 ? Choice(branches, chosen, variable, holds) : new(branches.AreAngles ? "law-so" : "law-isolated", variable);
        return new(variable, Unwrapped(values[chosen]), equation, new(() => branches.Steps, before), reason)
        {
            OtherBranches = [.. values.Where((_, i) => i != chosen).Select(Unwrapped)],
            HoldsThroughout = holds,
            IsModuloTurn = branches.AreAngles,
            Condition = branches.Condition,
        };
    }

    private Phrase Choice(Branches branches, int chosen, Symbol variable, bool holds)
    {
        var (pose, parameter) = (mechanism.Pose, mechanism.ParameterOf(variable));
        var wanted = pose.Value(branches.Subject);
        var values = branches
            .Values.Select(pose.Value)
            .Select(value => branches.AreAngles ? wanted + Math.IEEERemainder(value - wanted, Math.Tau) : value)
            .ToList();
        var which = new Phrase(chosen == 0 ? "branch-first" : "branch-second");
        var reason =
            mechanism.MissingValues([variable]).Count > 0 || !values.TrueForAll(double.IsFinite) || mechanism.Inputs.Count == 0
                ? new Phrase("branch-rough", Expr.Equal(variable, parameter.Show(parameter.Value)), which)
                : new(
                    "branch-numbers",
                    mechanism.Inputs.Select(input => Expr.Equal(input, input.Show(pose[input.Symbol]))).ToList(),
                    values.ConvertAll(value => parameter.Show(Math.Abs(value) < Tolerance.Solved ? 0 : value)),
                    which
                );
        return reason.Then(new(holds ? "branch-kept" : "branch-changes"));
    }
}
