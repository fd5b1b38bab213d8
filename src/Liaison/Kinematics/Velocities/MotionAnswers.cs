using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>What the checker may look for in a wrong velocity or acceleration. Nothing is worked out until it is read.</summary>
/// <param name="Terms">The parts of the result by every route: one may have been left out, halved, or given the wrong sign.</param>
/// <param name="Geometric">The same question about the geometric point, where that is not the body's point.</param>
internal sealed record MotionTerms(Lazy<IReadOnlyList<NamedTerm>> Terms, Lazy<Vector?> Geometric) : IAnswerDetails;

/// <summary>Turns the solver's deductions into answers.</summary>
internal static class MotionAnswers
{
    // A velocity with more terms than this, or its derivative, no longer fits a page.
    private const int LongestVelocity = 40;
    private const int LongestVelocityDerived = 20;

    // Past these, the velocity is not even tried in full. Turns about one axis make one figure.
    private const int MostFigures = 6;
    private const int MostTurns = 12;

    // Writing the names out doubles the formula at each figure.
    private const int LongestWrittenOut = 50_000;

    private static readonly Unit[] Units = [Unit.Parse("rad/s"), Unit.Parse("m/s"), Unit.Parse("m/s²")];

    /// <param name="basis">Where to project the result, if anywhere.</param>
    public static Answer Spin(Mechanism mechanism, string of, string seenFrom, Basis? basis)
    {
        var solver = new VelocitySolver(mechanism);
        var deduction = solver.Spin(of, seenFrom);
        NamedTerm[] Terms() =>
            [
                .. deduction.Value.Parts.Select(part => new NamedTerm(
                    "link",
                    new("term-about", part.Direction),
                    Vector.Along(part.Direction, part.Amount)
                )),
            ];
        var details = new MotionTerms(new(Terms), new(() => null));
        return Of(mechanism, new("motion-title-0", deduction.Subject), Projected(deduction, solver, basis), [], Units[0], details, null);
    }

    /// <param name="order">1 for a velocity, 2 for an acceleration.</param>
    /// <param name="methods">One; or two, which are then compared.</param>
    public static Answer OfPoint(Mechanism mechanism, MovingPoint point, int order, IReadOnlyList<MotionMethod> methods, Basis? basis)
    {
        var plain = new VelocitySolver(mechanism);
        var named =
            methods is [{ Approach: Approach.Shortest or Approach.Position or Approach.Field }] && IsLong(mechanism, plain, point, order)
                ? new NamedSpins(mechanism, point.Observer.Basis)
                : null;
        var solver = named is null ? plain : new(mechanism, named);
        var deductions = methods.Select(method => Projected(Solve(solver, point, order, method), solver, basis)).ToList();
        var details = named is not null
            ? null
            : new MotionTerms(
                new(() => [.. Terms(new(mechanism), point, order)]),
                new(() =>
                    point.Body is null || new VelocitySolver(mechanism).IsFixedIn(point.Point, point.Body)
                        ? null
                        : Attempt.Of(() => Solve(new(mechanism), point with { Body = null }, order, MotionMethod.Shortest))?.Value
                )
            );
        var title = new Phrase($"motion-title-{order}", deductions[0].Subject);
        return deductions is [var first, var second]
            ? Of(mechanism, title, Compared(first, second), [], Units[order], details, null)
            : Of(mechanism, title, deductions[0], named?.Explain(deductions[0].Value) ?? [], Units[order], details, named);
    }

    private static Deduction Solve(VelocitySolver solver, MovingPoint point, int order, MotionMethod method) =>
        order == 1 ? solver.Velocity(point, method) : solver.Acceleration(point, method);

    private static bool IsLong(Mechanism mechanism, VelocitySolver solver, MovingPoint point, int order)
    {
        var (from, last) = (point.Observer.Basis, point.Body?.Basis ?? mechanism.Bases.MaxBy(basis => basis.Depth)!);
        var (figures, turns) = (from.PathTo(last).Count, from.TurnsTo(last).Count(turn => turn.Axis is not null));
        return mechanism.AngularLoops.Count == 0
            && (
                figures > MostFigures
                || turns > MostTurns
                || (figures >= 3 && solver.RoughVelocity(point).TermCount > (order == 1 ? LongestVelocity : LongestVelocityDerived))
            );
    }

    private static Deduction Projected(Deduction deduction, VelocitySolver solver, Basis? basis) =>
        basis is null ? deduction : deduction.Projected(solver.Bases, basis);

    private static Deduction Compared(Deduction first, Deduction second) =>
        first with
        {
            Working = new(() =>
                [
                    first.Folded(new("motion-first-route")),
                    second.Folded(new("motion-second-route")),
                    first.Value == second.Value
                        ? new(new("motion-routes-agree"), first.Line)
                        : new(
                            new("motion-routes-agree-on-closure"),
                            Expr.Equal(first.Value - second.Value, Notations.ZeroVector),
                            first.Line
                        ),
                ]
            ),
        };

    private static IEnumerable<NamedTerm> Terms(VelocitySolver solver, MovingPoint point, int order)
    {
        var carriers = order == 2 && point.Body is not null ? solver.Between(point.Body, point.Observer) : [];
        var compositions = carriers.Select(body => new MotionMethod(Approach.Composition, body)).DefaultIfEmpty(new(Approach.Composition));
        MotionMethod[] methods = [.. compositions, new(Approach.Field), new(Approach.Position)];

        // Not every route is open in every mechanism: a body may have a single point, or no joints.
        return methods
            .SelectMany(method => Attempt.Of(() => Solve(solver, point, order, method))?.Terms() ?? [])
            .Where(term => !term.Value.IsZero);
    }

    private static Answer Of(
        Mechanism mechanism,
        Phrase title,
        Deduction deduction,
        IEnumerable<Step> before,
        Unit unit,
        MotionTerms? details,
        NamedSpins? named
    )
    {
        var (vector, needs) = (deduction.Value, named?.Letters(deduction.Value) ?? deduction.Value.Letters);
        AnswerValue ValueAt(Pose pose) => named?.Value(vector, pose) ?? pose.Value(vector);
        var numbers = vector.Parts.Count == 0 ? [] : NumberStep.Of(mechanism, deduction.Subject, ValueAt, unit, needs);
        var followers = needs.Where(letter => letter.Order > 0 && !mechanism.IsInput(letter)).ToList();
        return new(mechanism, title, [.. before, .. deduction.Concluded(), .. numbers])
        {
            Subject = deduction.Subject,
            Literal = (named?.WrittenOut(vector.ToExpr()) ?? vector.ToExpr()) is { Size: <= LongestWrittenOut } literal ? literal : null,
            Exact = named is null ? vector : null,
            ValueAt = ValueAt,
            Needs = needs,
            Unit = unit,
            Details = details,
            Notes = followers.Count == 0 ? [] : [new("motion-rates-follow", followers, followers[0].ToString())],
        };
    }
}
