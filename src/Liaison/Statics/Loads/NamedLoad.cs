using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The force, the moment at any point, the wrench and the central axis of one of the file's actions.</summary>
internal sealed class NamedLoad(Mechanism mechanism, AppliedAction action)
{
    private readonly Effort effort = Loading.Applied(action, mechanism);

    private Expr On => Notations.Label(action.Body.Name);

    private Integrals? Sums => action.Spread is { } spread ? new(mechanism, spread, action.At!) : null;

    public Answer Force() =>
        Sums?.Force(EffortNotations.Force(effort.Source, On))
        ?? Stated(EffortNotations.Force(effort.Source, On), [new(new("load-given"))], action.Force, Units.Newton);

    public Answer Moment(string point)
    {
        var own = action.At is { } at
            ? Sums?.Moment(EffortNotations.Moment(at, effort.Source, On)).Steps.TakeWhile(step => !step.IsResult)
            : null;
        var moved = new Wrench(mechanism, effort.Screw, action.At).At(point);
        return Stated(
            EffortNotations.Moment(point, effort.Source, On),
            [.. own ?? [], moved.Move ?? new(new("load-given"))],
            moved.Moment,
            Units.NewtonMetre
        );
    }

    public Answer Whole(string? point)
    {
        point ??= action.At ?? mechanism.Origin ?? throw new LiaisonException("statics-moment-needs-point", action.Title!);
        return Reactions.Joined(Force(), Moment(point), point, effort.NameOf(1));
    }

    public Answer Centre() =>
        Sums?.Centre()
        ?? (
            action.Force.IsZero
                ? throw new LiaisonException("wrench-couple")
                : Stated(
                    Notations.Between(action.At!, Wrench.FootIn(mechanism)),
                    [.. Wrench.AxisSteps(effort.Screw, action.At!, mechanism).Select(step => step with { IsResult = false })],
                    Wrench.ToAxis(effort.Screw),
                    mechanism.LengthUnit
                )
        );

    private Answer Stated(Expr subject, Step[] steps, Vector vector, Unit unit)
    {
        if (vector.Symbols.Intersect(mechanism.Unknowns).FirstOrDefault() is { } unknown)
        {
            throw new LiaisonException("load-has-unknown", action.Title!, unknown);
        }

        Symbol[] needs = [.. vector.Components(mechanism.Ground.Basis).SelectMany(component => component.Symbols).Distinct()];
        AnswerValue ValueAt(Pose pose) => pose.Value(vector);
        Step[] all =
        [
            .. steps,
            Step.Result(new("statics-result"), Expr.Equal(subject, vector)),
            .. NumberStep.Of(mechanism, subject, ValueAt, unit, needs),
        ];
        return new(mechanism, new("load-title", subject), all)
        {
            Subject = subject,
            Literal = vector.ToExpr(),
            Exact = vector,
            ValueAt = ValueAt,
            Needs = needs,
            Unit = unit,
        };
    }
}
