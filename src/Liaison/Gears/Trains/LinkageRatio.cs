using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// The ratio of two speeds from the file's variables: by rolling without slip where that is enough, else by the laws of the rates.
/// </summary>
internal sealed class LinkageRatio(Mechanism mechanism, (Body Body, Body Observer) output, (Body Body, Body Observer) input)
{
    private const int MostSubstitutions = 8;

    /// <summary>Null when the file has no input, or a motion has no single axis.</summary>
    public Answer? Solve()
    {
        if (
            mechanism.Inputs.Count == 0
            || PaceOf(output) is not var (above, aboveAxis, aboveLine)
            || PaceOf(input) is not var (below, belowAxis, belowLine)
        )
        {
            return null;
        }

        var areParallel = aboveAxis.Cross(belowAxis).IsZero;
        above =
            areParallel && !aboveAxis.IsZero && !belowAxis.IsZero ? above with { Value = above.Value * aboveAxis.Dot(belowAxis) } : above;
        var (subject, unit) = (new Quotient(above.ToExpr(), below.ToExpr()), TrainRatio.UnitOf(mechanism, above.IsSlide, below.IsSlide));
        var title = new Phrase("gear-ratio-title", above, below);
        var inRates = below.Value.IsZero ? throw new LiaisonException("gear-input-fixed", below) : new Quotient(above.Value, below.Value);
        var axes = areParallel ? null : new Phrase("gear-ratio-axes", above, aboveAxis, below, belowAxis);
        List<Step> steps = [new(new Phrase("gear-ratio-rates").Then(axes), aboveLine, belowLine, Expr.Equal(subject, inRates))];

        // With several inputs, the ratio is fixed only if it is the same for unrelated rates.
        double At(Pose pose, double spread) =>
            pose.Moving([.. mechanism.Inputs.Select((one, i) => mechanism.Motion.ScaleOf(one) * (1 + (spread * i)))]) is var moving
            && !moving.Vanishes(below.Value)
            && Math.Abs(moving.Value(below.Value)) > 1e-11 * (below.IsSlide ? mechanism.Motion.Size : 1)
                ? moving.Value(above.Value) / moving.Value(below.Value)
                : throw new LiaisonException("gear-input-stops", below);
        if (
            mechanism.Inputs.Count > 1
            && Math.Abs(At(mechanism.Pose, 0.37) - At(mechanism.Pose, -1.61)) > 1e-7 * Math.Abs(At(mechanism.Pose, 0.37)) + 1e-12
        )
        {
            steps.Add(Step.Result(new("gear-ratio-open", mechanism.Inputs.Select(one => one.Symbol.Rate).ToList(), above, below)));
            return new(mechanism, title, steps) { Subject = subject, IsUndetermined = true };
        }

        var (literal, exact) = InLetters(above.Value, below.Value, steps);
        steps.Add(literal is null ? new(new("gear-ratio-numeric")) : Step.Result(new("gear-ratio-result"), Expr.Equal(subject, literal)));
        object ValueAt(Pose pose) => At(pose, 0.37);
        Symbol[] needs = exact?.Symbols
            ?? [.. above.Value.Symbols.Union(below.Value.Symbols).Select(letter => mechanism.ParameterOf(letter).Symbol)];
        steps.AddRange(
            exact is not { IsConstant: true } ? Answer.InNumbers(mechanism, subject, ValueAt, unit, needs)
            : mechanism.HasValues(exact) ? [new(new("gear-in-numbers"), NumberLines.Line(mechanism.Pose.Value(exact), unit, subject))]
            : []
        );
        return new(mechanism, title, steps)
        {
            Subject = subject,
            Literal = literal,
            Exact = exact,
            ValueAt = exact is { IsConstant: true } ? pose => pose.Value(exact) : ValueAt,
            Needs = needs,
            Unit = unit,
        };
    }

    private static bool IsRate(Symbol letter) => letter.Order > 0;

    /// <summary>A turn about one axis; or, for a body that keeps its orientation, a slide along one.</summary>
    private (RelativeSpeed, Vector Axis, Expr Line)? PaceOf((Body Body, Body Observer) motion)
    {
        var (solver, (body, observer)) = (new VelocitySolver(mechanism), motion);
        Deduction working;
        try
        {
            working = solver.Spin(body, observer);
        }
        catch (LiaisonException) when (!body.HasOwnBasis || !observer.HasOwnBasis)
        {
            // No variable measures this turn, so it is for the joints to give it.
            return null;
        }

        var isSlide = working.Value.IsZero;
        working = isSlide && solver.PointsOf(body) is [var point, ..] ? solver.Velocity(new(point, body, observer)) : working;
        var guide = mechanism
            .Joints.FirstOrDefault(joint => joint.Joins(body) && joint.Other(body) == observer && joint.Type.HasAxis)
            ?.Axis;
        var axis = working.Value.Parts switch
        {
            [] => Vector.Zero,
            [var only] => Vector.Along(only.Direction, 1),
            _ => guide is null ? null : Shafting.UnitAlong(guide),
        };
        return axis is null
            ? null
            : (new(body, observer, isSlide && !axis.IsZero, solver.Bases.Dot(working.Value, axis)), axis, working.Line);
    }

    private (Expr?, Scalar?) InLetters(Scalar above, Scalar below, List<Step> steps)
    {
        try
        {
            return ByRolling(above / below, steps) ?? ByLaws(above, below, steps);
        }
        catch (TooLargeException)
        {
            return (null, null);
        }
    }

    private (Expr?, Scalar?)? ByRolling(Scalar ratio, List<Step> steps)
    {
        var contacts = mechanism
            .Joints.Where(joint => joint is { IsRolling: true, At: not null, First.HasOwnBasis: true, Second.HasOwnBasis: true })
            .Select(joint => new Contact(mechanism, joint, joint.Second))
            .ToList();
        var slips = contacts.SelectMany(contact => contact.Slips).ToList();
        var rates = slips.Append(ratio).SelectMany(scalar => scalar.Symbols).Distinct().Where(IsRate).ToList();
        if (!ratio.Symbols.Any(IsRate) || contacts.Count == 0)
        {
            return ratio.Symbols.Any(IsRate) ? null : (ratio.ToExpr(), ratio);
        }

        var system = new LinearSystem(slips, rates, keepFree: rates.FindAll(mechanism.IsInput));
        if (system.Free.Count == 0 || system.Resolve(ratio) is var solved && solved.Symbols.Any(IsRate))
        {
            return null;
        }

        steps.AddRange(contacts.SelectMany(contact => contact.NoSlipSteps()));
        return (solved.ToExpr(), solved);
    }

    private (Expr?, Scalar?) ByLaws(Scalar above, Scalar below, List<Step> steps)
    {
        var (top, bottom, exact) = (above.ToExpr(), below.ToExpr(), (Scalar?)(above / below));
        Symbol? LetterOf(Expr part) => part is Name { IsPi: false, IsVector: false } name ? mechanism.Scope.LetterOf(name) : null;
        Symbol? Follower() =>
            top
                .Names.Concat(bottom.Names)
                .Select(LetterOf)
                .FirstOrDefault(letter => letter is { Order: > 0 } && !mechanism.IsInput(letter));
        for (var count = 0; Follower() is { } rate; count++)
        {
            var law = mechanism.Law(rate);
            if (law.Literal is null || count == MostSubstitutions)
            {
                steps.AddRange(
                    law.Steps.Where(step => !step.Reason.Key.StartsWith("in-numbers", StringComparison.Ordinal))
                        .Select(step => step with { IsResult = false })
                );
                return (null, null);
            }

            var working = law
                .Steps.Take(law.Steps.Index().Last(step => step.Item.IsResult).Index + 1)
                .Select(step => step with { IsResult = false });
            steps.AddRange(
                count == 0 ? working : [new(new("gear-ratio-law", rate), Expr.Equal(rate, law.Literal)) { Details = [.. working] }]
            );
            Expr? Put(Expr part) => rate.Equals(LetterOf(part)) ? law.Literal : null;
            (top, bottom) = (top.Replace(Put), bottom.Replace(Put));
            exact = law.Exact is Scalar value ? exact?.Substitute(rate, value) : null;
        }

        // The input's rate is a factor of both speeds, so any value of it will do.
        var driver = bottom.Names.Select(LetterOf).FirstOrDefault(letter => letter is { Order: > 0 })
            ?? throw new LiaisonException("gear-input-fixed", Shafting.SpeedName(input.Body, input.Observer, false));
        Expr? Cancel(Expr part) =>
            LetterOf(part) is { Order: > 0 } rate
                ? rate.Equals(driver)
                    ? 1
                    : 0
                : null;
        var written = bottom.Replace(Cancel) is Quotient { Children: [var over, var under] }
            ? top.Replace(Cancel) * under / over
            : top.Replace(Cancel) / bottom.Replace(Cancel);
        exact = exact?.Substitute(letter =>
            IsRate(letter)
                ? letter.Equals(driver)
                    ? 1
                    : 0
                : null
        );
        return (exact is not null && exact.ToExpr().Size <= written.Size + 2 ? exact.ToExpr() : written, exact);
    }
}
