using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The action of one body on another, as a whole wrench.</summary>
internal static class Reactions
{
    /// <param name="point">By default, that of their joint.</param>
    public static Answer WrenchOf(Mechanism mechanism, SoughtAction force, string? point)
    {
        var subject = EffortNotations.Wrench(force.Source, Notations.Label(force.On.Name), force.IsActuator);
        var joints = mechanism.Joints.Where(joint => force.From is not null && joint.Joins(force.From) && joint.Joins(force.On));
        point ??= (force.Applied ?? [])
            .Select(action => action.At)
            .Concat(joints.Select(joint => joint.At))
            .Concat(force.On.Points)
            .Append(mechanism.Origin)
            .OfType<string>()
            .FirstOrDefault()
            ?? throw new LiaisonException("statics-moment-needs-point", subject.ToString());
        return Joined(EffortSolver.Solve(mechanism, force), EffortSolver.Solve(mechanism, force.At(point)), point, subject);
    }

    /// <summary>A force and a moment at a point, put in braces.</summary>
    public static Answer Joined(Answer force, Answer moment, string point, Expr subject)
    {
        var mechanism = force.Mechanism;
        var wrench = (force.Exact, moment.Exact) is (Vector resultant, Vector turning)
            ? new Wrench(mechanism, new(resultant, turning), point, subject)
            : null;
        var literal = ((IFormula?)wrench)?.ToExpr();

        // The two routes often begin alike.
        var steps = force
            .Steps.Concat(moment.Steps)
            .Select(step => step with { IsResult = false })
            .DistinctBy(step => step.Reason + string.Concat(step.Lines));
        return new(
            mechanism,
            new("statics-title", subject),
            literal is null ? steps : steps.Append(Step.Result(new("statics-wrench-result"), Expr.Equal(subject, literal)))
        )
        {
            Subject = subject,
            Literal = literal,
            Exact = wrench,
            ValueAt =
                force.ValueAt is null || moment.ValueAt is null
                    ? null
                    : pose => new TorsorValue(new(force.ValueAt(pose).AsVector, moment.ValueAt(pose).AsVector)),
            Needs = [.. force.Needs.Union(moment.Needs)],
            Unit = Units.Newton,
            IsUndetermined = force.IsUndetermined || moment.IsUndetermined,
            Notes = force.Notes,
        };
    }
}
