using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>How one body moves on another where they touch: it slides, it rolls, and it spins.</summary>
internal sealed class Contact
{
    private readonly Mechanism mechanism;
    private readonly Joint joint;
    private readonly VelocitySolver solver;
    private readonly Body body;
    private readonly Body support;
    private readonly Vector normal;

    public Contact(Mechanism mechanism, Joint joint, Body body) =>
        (this.mechanism, this.joint, solver, this.body, support, normal) = (
            mechanism,
            joint,
            new(mechanism.Untied),
            body,
            joint.Other(body),
            NormalOf(mechanism, joint)!
        );

    public Expr SlipName => Notations.Velocity(Point, body.Name, support.Name);

    /// <summary>The components of the sliding velocity in the tangent plane, with no account taken of rolling.</summary>
    public List<Scalar> Slips =>
        field ??= [
            .. Tangential.Bases.Select(Tangential.Components).MinBy(slips => slips.Sum(slip => slip.TermCount))?.Where(slip => !slip.IsZero)
                ?? [],
        ];

    private string Point => joint.At!;

    private bool RollsWithoutSlip => joint.IsRolling || joint.Transmission is not null;

    // Each body's point is followed within that body, so that the contact's own law takes no part.
    private Deduction[] Velocities =>
        field ??= [.. ((Body[])[body, support]).Select(one => solver.Velocity(new(Point, one, mechanism.Ground), MethodFor(one)))];

    private Vector Relative => Velocities[0].Value - Velocities[1].Value;

    /// <summary>A contact by its point, <c>I</c>, or by its two bodies, <c>2/1</c>.</summary>
    public static Contact Find(Mechanism mechanism, string name)
    {
        var all = mechanism.Joints.Where(joint => joint.At is not null && NormalOf(mechanism, joint) is not null).ToList();
        var motion = name.Contains('/', StringComparison.Ordinal) ? mechanism.FindMotion(name) : (RelativeMotion?)null;
        var found = all.FindAll(joint =>
            motion is var (body, observer) ? joint.Joins(body) && joint.Other(body) == observer : joint.At == PointGraph.ReadName(name)
        );
        return found switch
        {
            [var only] => new(mechanism, only, motion?.Body ?? only.Second),
            _ when all.Count == 0 => throw new LiaisonException("contact-none", mechanism.Name),
            _ => throw new LiaisonException("contact-unknown", name, all.ConvertAll(joint => $"{joint.At} ({joint.Second}/{joint.First})")),
        };
    }

    public Answer Sliding() =>
        Of(
            new("contact-sliding-title", body.Name, support.Name),
            SlipName,
            RollsWithoutSlip ? Vector.Zero : Tangential,
            [.. VelocitySteps(), SlipStep()],
            Units.MetrePerSecond
        );

    public Answer Rolling() =>
        Of(new("contact-rolling-title", body.Name, support.Name), Part("t"), Roll, [.. SpinSteps()], Units.RadianPerSecond);

    public Answer Spinning() =>
        Of(new("contact-spinning-title", body.Name, support.Name), Part("n"), Pivot, [.. SpinSteps().SkipLast(1)], Units.RadianPerSecond);

    public Derivation Whole() =>
        new(new("contact-title", body.Name, support.Name, Notations.Point(Point)), [.. VelocitySteps(), SlipStep(), .. SpinSteps()]);

    /// <summary>The condition, then what it gives: the last rate in each equation, from the others.</summary>
    public Derivation NoSlip()
    {
        var rates = Slips
            .SelectMany(slip => slip.Symbols)
            .Distinct()
            .Where(letter => letter.Order > 0)
            .OrderBy(letter => mechanism.IsInput(letter))
            .ThenByDescending(letter => letter.Rank)
            .ToList();
        var system = new LinearSystem(Slips, rates, keepFree: [.. rates.Skip(Slips.Count)]);
        Expr Law(Symbol rate) =>
            system.Free is [var only] && !system[rate].IsZero
                ? Expr.Equal(new Quotient(rate.ToExpr(), only.ToExpr()), system[rate] / Scalar.Of(only))
                : Expr.Equal(rate, system[rate]);
        Step[] solved =
            system.Rank == 0
                ? []
                :
                [
                    Step.Result(
                        new(system.Free.Count == 1 ? "contact-ratio" : "contact-solved"),
                        Notations.System([.. system.Pivots.Select(pivot => Law(pivot.Unknown))])
                    ),
                ];
        return new(new("contact-no-slip-title", Notations.Point(Point)), [.. NoSlipSteps(), .. solved]);
    }

    public IEnumerable<Step> NoSlipSteps() =>
        [
            .. VelocitySteps(),
            Slips.Count == 0
                ? new(new("contact-never-slips"))
                : new(
                    new("contact-no-slip", SlipName),
                    Notations.System(
                        Slips.ConvertAll(slip =>
                            Expr.Equal(slip.Numerator.Terms.All(term => term.Coefficient.IsNegative) ? -slip : slip, (Expr)0)
                        )
                    )
                ),
        ];

    private Vector Tangential => field ??= (Relative - Along(Relative, normal)).Simplest(normal.Bases);

    private Deduction Spin => field ??= solver.Spin(body, support);

    private Vector Pivot => Along(Spin.Value, normal);

    private Vector Roll => (Spin.Value - Pivot).Simplest(normal.Bases);

    private static Vector? NormalOf(Mechanism mechanism, Joint joint) =>
        joint.Transmission is null ? joint.Normal : mechanism.Gearing.MeshOf(joint).Pitch?.Outward;

    private static MotionMethod MethodFor(Body one) =>
        one.IsGround || !one.HasOwnBasis ? MotionMethod.Shortest : new(Kinematics.Approach.Field);

    private Vector Along(Vector vector, Vector direction) => solver.Bases.Dot(vector, direction) / direction.Dot(direction) * direction;

    private Notation Part(string letter) =>
        new($"Omega_{letter}(#0/#1)", $@"\vec{{\Omega}}_{letter}(#0/#1)", Notations.Label(body.Name), Notations.Label(support.Name));

    private IEnumerable<Step> VelocitySteps()
    {
        var moving = Velocities.Zip([body, support]).Where(pair => !pair.Second.IsGround).ToList();
        if (moving.Count > 1 || body.IsGround)
        {
            yield return new(
                new("contact-compose", Notations.Point(Point), body.Name, support.Name),
                Expr.Equal(SlipName, Velocities[0].Subject - Velocities[1].Subject)
            );
        }

        foreach (var (velocity, one) in moving)
        {
            yield return velocity.Folded(new("contact-point-of", one.Name, Notations.Point(Point)));
        }
    }

    private Step SlipStep()
    {
        var gap = solver.Bases.Dot(Relative, normal);
        var reason = (gap.IsZero ? new Phrase("contact-tangent", normal) : new("contact-stays", normal)).Then(
            RollsWithoutSlip ? new("contact-grips") : null
        );
        Expr[] closing = gap.IsZero ? [] : [Expr.Equal(new Infix(Infix.Dot, SlipName, normal.ToExpr()), gap, (Expr)0)];
        return Step.Result(
            reason,
            [.. closing, RollsWithoutSlip ? Expr.Equal(SlipName, Tangential, Notations.ZeroVector) : Expr.Equal(SlipName, Tangential)]
        );
    }

    private IEnumerable<Step> SpinSteps() =>
        [
            Spin.Folded(new("contact-turn", body.Name, support.Name)),
            Step.Result(new("contact-spinning", normal), Expr.Equal(Part("n"), Pivot)),
            Step.Result(new("contact-rolling"), Expr.Equal(Part("t"), Roll)),
        ];

    private Answer Of(Phrase title, Expr subject, Vector value, List<Step> steps, Unit unit)
    {
        var answer = Answer.Exactly(
            mechanism,
            title,
            steps.Select((step, i) => step with { IsResult = i == steps.Count - 1 }),
            subject,
            value,
            unit
        );
        return value.Parts.Count == 0 ? answer : answer.WithNumbers();
    }
}
