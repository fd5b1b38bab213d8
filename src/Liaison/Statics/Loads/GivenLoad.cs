using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Statics;

/// <summary>The force, the moment at any point, the wrench and the central axis of some loads that hold no unknown.</summary>
/// <param name="Source">What exerts them, as it stands before the arrow.</param>
/// <param name="Parts">Each with its sign on the body.</param>
internal sealed record GivenLoad(Mechanism Mechanism, Expr Source, Body On, List<(Effort Effort, int Sign)> Parts)
{
    private Expr Label => Notations.Label(On.Name);

    private Step Given =>
        new(
            new(
                Parts[0].Effort.Kind switch
                {
                    EffortKind.Weight => "load-weight",
                    EffortKind.Inertia => "load-inertia",
                    _ => "load-given",
                }
            )
        );

    /// <summary>For a spread load alone, its integrals.</summary>
    private Integrals? Sums => Parts is [({ Action.Spread: { } spread, At: { } at }, 1)] ? new(Mechanism, spread, at) : null;

    private string? OwnPoint => Parts.Select(part => part.Effort.At).OfType<string>().FirstOrDefault();

    private Wrench Total =>
        Parts.Select(part => new Wrench(Mechanism, part.Sign * part.Effort.Screw, part.Effort.At)).Aggregate((a, b) => a + b);

    public Answer Force() =>
        Sums?.Force(EffortNotations.Force(Source, Label))
        ?? Stated(EffortNotations.Force(Source, Label), [Given], Total.Resultant, Units.Newton);

    public Answer Moment(string point)
    {
        var own = Sums?.Moment(EffortNotations.Moment(OwnPoint!, Source, Label)).Steps.TakeWhile(step => !step.IsResult);
        var moved = Total.At(point);
        return Stated(EffortNotations.Moment(point, Source, Label), [.. own ?? [], moved.Move ?? Given], moved.Moment, Units.NewtonMetre);
    }

    public Answer Whole(string? point)
    {
        var subject = Parts[0].Effort.NameOf(Parts[0].Sign);
        point ??= OwnPoint ?? Mechanism.Origin ?? throw new LiaisonException("statics-moment-needs-point", subject.ToString());
        return Reactions.Joined(Force(), Moment(point), point, subject);
    }

    public Answer Centre()
    {
        if (Sums is { } sums)
        {
            return sums.Centre();
        }

        var screw = Total.Resultant.IsZero ? throw new LiaisonException("wrench-couple") : Total.Screw;
        var steps = Wrench.AxisSteps(screw, OwnPoint!, Mechanism).Select(step => step with { IsResult = false });
        return Stated(Notations.Between(OwnPoint!, Wrench.FootIn(Mechanism)), [.. steps], Wrench.ToAxis(screw), Mechanism.LengthUnit);
    }

    private Answer Stated(Expr subject, Step[] steps, Vector vector, Unit unit)
    {
        var result = vector.Symbols.Intersect(Mechanism.Unknowns).FirstOrDefault() is { } unknown
            ? throw new LiaisonException("load-has-unknown", Source.ToString(), unknown)
            : Step.Result(new("statics-result"), Expr.Equal(subject, vector));
        return Answer
            .Exactly(Mechanism, new("load-title", subject), [.. steps, result], subject, vector, unit)
            .WithNumbers()
            .Noting(EffortSolver.ScopeOfAPose(Mechanism));
    }
}
