using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

// Accelerations: from the velocity, from another point of the body, or through another body.
internal sealed partial class VelocitySolver
{
    private const int MostVelocitiesDerived = 4;

    public Deduction Acceleration(MovingPoint point, MotionMethod? method = null)
    {
        if (point.Body == point.Observer)
        {
            return Deduction.Evident(point.Acceleration, Vector.Zero, new("motion-same-body"));
        }

        var isFixed = point.Body is null || IsFixedIn(point.Point, point.Body);
        return Best(
            point,
            (method ??= MotionMethod.Shortest).Approach switch
            {
                _ when !HasOrientation(point.Observer) => [],
                Approach.Composition when Carriers(point, method.Through).FirstOrDefault() is { } carrier => [WithCoriolis(point, carrier)],
                Approach.Field => ByAccelerationField(point, method.From),
                _ when isFixed => ByVelocity(point, method.Approach == Approach.Position ? method : MotionMethod.Shortest),
                Approach.Shortest => [.. ByAccelerationField(point, null), .. ByPassingPoint(point)],
                _ => ByAccelerationField(point, null),
            }
        );
    }

    private IEnumerable<Deduction> ByVelocity(MovingPoint point, MotionMethod method)
    {
        var (observer, subject) = (SeenFrom(point.Observer), point.Acceleration);
        var velocities = Velocities(point, method).Select(deduction => Shortened(AlongJoint(point, deduction), []));
        return Distinct(velocities)
            .OrderBy(velocity => velocity.Value.Weight)
            .Take(MostVelocitiesDerived)
            .Select(velocity => new Deduction(subject, observer.Rate(velocity.Value), () =>
                [
                    velocity.Folded(new("motion-velocity-first")),
                    new(
                        new("motion-derive-velocity", Label(point.Observer)),
                        Expr.Equal(subject, VectorNotations.Rate(velocity.Subject, observer.Name))
                    ),
                    .. observer.Explain(subject, velocity.Value),
                ]
            )
            {
                Terms = () => TermsOfRate(observer, velocity.Value),
            });
    }

    /// <summary>Γ(B) = Γ(A) + dΩ/dt ∧ AB + Ω ∧ (Ω ∧ AB).</summary>
    private IEnumerable<Deduction> ByAccelerationField(MovingPoint point, string? start)
    {
        foreach (var own in Starts(point, start))
        {
            var (known, spin, observer) = (
                Acceleration(point with { Point = own }),
                Spin(point.Body!, point.Observer),
                SeenFrom(point.Observer)
            );
            var (spinRate, name, subject) = (observer.Rate(spin.Value), Notations.Between(own, point.Point), point.Acceleration);
            var rateName = VectorNotations.Rate(spin.Subject, observer.Name);
            var (first, second) = (
                VectorNotations.Cross(rateName, name),
                VectorNotations.Cross(spin.Subject, VectorNotations.Cross(spin.Subject, name))
            );
            foreach (var path in mechanism.Points.Paths(own, point.Point, leg => Bases.Cross(leg.Vector, spin.Value).Weight))
            {
                var (arm, tangential) = (Along(path), Bases.Cross(spinRate, Along(path)));
                var centripetal = Bases.Cross(spin.Value, Bases.Cross(spin.Value, arm));
                var total = known.Value + tangential + centripetal;
                yield return new(subject, total, () =>
                    [
                        new(
                            new(
                                IsFixedIn(point.Point, point.Body!) ? "motion-field" : "motion-field-passing",
                                point.Name,
                                Label(point.Body!)
                            ),
                            Expr.Equal(subject, known.Subject + first + second)
                        ),
                        known.Folded(new("motion-start-from", Notations.Point(own), Label(point.Body!))),
                        new(
                            new("motion-arm-and-spin"),
                            VectorNotations.Chasles(own, point.Point, path),
                            spin.Line,
                            Expr.Equal(rateName, spinRate)
                        ),
                        new(new("motion-tangential-centripetal"), Expr.Equal(first, tangential), Expr.Equal(second, centripetal)),
                        new(new("motion-add"), Expr.Equal(subject, total)),
                    ]
                )
                {
                    Terms = () =>
                        [
                            new("centripetal", new("term-centripetal"), centripetal),
                            new("tangential", new("term-tangential"), tangential),
                            new("transport", new("term-written", known.Subject), known.Value),
                        ],
                };
            }
        }
    }

    /// <summary>Γ(P, b/r) = d/dt V(P, b/r) − Ω(b/r) ∧ V(P/b), where P moves in b.</summary>
    private IEnumerable<Deduction> ByPassingPoint(MovingPoint point)
    {
        if (Shortest(ByPosition(new(point.Point, null, point.Body!))) is not { } drift)
        {
            yield break;
        }

        var (velocity, spin, observer) = (Velocity(point), Spin(point.Body!, point.Observer), SeenFrom(point.Observer));
        var (rate, correction) = (
            VectorNotations.Rate(velocity.Subject, observer.Name),
            VectorNotations.Cross(spin.Subject, drift.Subject)
        );
        var total = observer.Rate(velocity.Value) - Bases.Cross(spin.Value, drift.Value);
        yield return new(point.Acceleration, total, () =>
            [
                new(new("motion-passing-rate", point.Name, Label(point.Body!)), Expr.Equal(point.Acceleration, rate - correction)),
                velocity.Folded(new("motion-velocity-first")),
                drift.Folded(new("motion-relative-velocity", point.Name, Label(point.Body!))),
                .. observer.Explain(rate, velocity.Value),
                new(new("motion-add"), Expr.Equal(correction, Bases.Cross(spin.Value, drift.Value)), Expr.Equal(point.Acceleration, total)),
            ]
        );
    }

    private Deduction WithCoriolis(MovingPoint point, Body carrier)
    {
        var inCarrier = point with { Observer = carrier };
        var (relative, carried) = (Acceleration(inCarrier), Acceleration(point with { Body = carrier }));
        var (spin, velocity) = (Spin(carrier, point.Observer), Velocity(inCarrier));
        var (coriolis, written) = (2 * Bases.Cross(spin.Value, velocity.Value), VectorNotations.Cross(2 * spin.Subject, velocity.Subject));
        var total = relative.Value + carried.Value + coriolis;
        return new(point.Acceleration, total, () =>
            [
                new(
                    new("motion-compose-accelerations", Label(carrier)),
                    Expr.Equal(point.Acceleration, relative.Subject + carried.Subject + written)
                ),
                relative.Folded(new("motion-relative-acceleration", point.Name, Label(carrier))),
                carried.Folded(new("motion-carried-acceleration", point.Name, Label(carrier))),
                new(new("motion-coriolis"), Expr.Equal(written, VectorNotations.Cross(2 * spin.Value.ToExpr(), velocity.Value), coriolis))
                {
                    Details = [.. velocity.Steps, .. HardProducts(spin.Value, velocity.Value)],
                },
                new(new("motion-add"), Expr.Equal(point.Acceleration, total)),
            ]
        )
        {
            Terms = () =>
                [
                    new("coriolis", new("term-coriolis", written), coriolis),
                    new("relative", new("term-relative", relative.Subject), relative.Value),
                    new("carried", new("term-carried", carried.Subject), carried.Value),
                ],
        };
    }
}
