using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// The ratio of two speeds from the file's variables: by rolling without slip where that is enough, else by the laws of the rates.
/// </summary>
internal sealed class RatioByVariables(SpeedRatio asked)
{
    private const int MostSubstitutions = 8;

    // Of the mechanism's size, for unit rates of the inputs: a speed this small is that of a dwell.
    private const double Still = 1e-11;

    private readonly Mechanism mechanism = asked.Mechanism;

    /// <summary>Null when the file has no input, or a motion has no single axis.</summary>
    public Answer? Solve()
    {
        if (
            mechanism.Inputs.Count == 0
            || SpeedOf(asked.Output) is not var (output, outputLine)
            || SpeedOf(asked.Input) is not var (input, inputLine)
        )
        {
            return null;
        }

        var pair = new SpeedPair(asked, output, input).Moving();
        var inRates = Expr.Equal(pair.Subject, new Quotient(pair.Output.Value, input.Value));
        List<Step> steps = [new(new Phrase("gear-ratio-rates").Then(pair.Axes), outputLine, inputLine, inRates)];
        if (DependsOnTheRates(pair))
        {
            return pair.Open([
                .. steps,
                Step.Result(new("gear-ratio-open", mechanism.Inputs.Select(one => one.Symbol.Rate).ToList(), pair.Output, input)),
            ]);
        }

        var (literal, exact) = InLetters(pair.Output.Value, input.Value, steps);
        steps.Add(literal is null ? new(new("gear-ratio-numeric")) : pair.Result(literal));
        var constant = exact is { IsConstant: true } ? exact : null;
        if (constant is not null && mechanism.HasValues(constant))
        {
            steps.Add(new(new("gear-in-numbers"), NumberLines.Line(mechanism.Pose.Value(constant), pair.Unit, pair.Subject)));
        }

        var answer = new Answer(mechanism, pair.Title, steps)
        {
            Subject = pair.Subject,
            Literal = literal,
            Exact = exact,
            ValueAt = pose => constant is null ? RatioAt(pair, pose) : pose.Value(constant),
            Needs = exact?.Symbols
                ?? [.. pair.Output.Value.Symbols.Union(input.Value.Symbols).Select(letter => mechanism.ParameterOf(letter).Symbol)],
            Unit = pair.Unit,
        };
        return constant is null ? answer.WithNumbers() : answer;
    }

    private static bool IsRate(Symbol letter) => letter.Order > 0;

    /// <summary>With several inputs, the ratio is fixed only if it is the same for unrelated rates.</summary>
    private bool DependsOnTheRates(SpeedPair pair) =>
        mechanism.Inputs.Count > 1
        && RatioAt(pair, mechanism.Pose) is var ratio
        && Math.Abs(ratio - RatioAt(pair, mechanism.Pose, spread: -1.61)) > (Tolerance.Rank * Math.Abs(ratio)) + Tolerance.Rounding;

    /// <param name="spread">How much faster each input moves than the one before.</param>
    private double RatioAt(SpeedPair pair, Pose pose, double spread = 0.37)
    {
        var moving = pose.Moving([.. mechanism.Inputs.Select((one, i) => mechanism.Motion.ScaleOf(one) * (1 + (spread * i)))]);
        var input = moving.Value(pair.Input.Value);
        return !moving.Vanishes(pair.Input.Value) && Math.Abs(input) > Still * (pair.Input.IsSlide ? mechanism.Motion.Size : 1)
            ? moving.Value(pair.Output.Value) / input
            : throw new LiaisonException("gear-input-stops", pair.Input);
    }

    /// <summary>A turn about one axis; or, for a body that keeps its orientation, a slide along one.</summary>
    private (RelativeSpeed Speed, Expr Line)? SpeedOf(RelativeMotion motion)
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
            : (new(body, observer, isSlide && !axis.IsZero, solver.Bases.Dot(working.Value, axis)) { Axis = axis }, working.Line);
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
                steps.AddRange(law.AsWorking);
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
            ?? throw new LiaisonException("gear-input-fixed", Shafting.SpeedName(asked.Input.Body, asked.Input.Observer, false));
        int Held(Symbol rate) => rate.Equals(driver) ? 1 : 0;
        Expr? Cancel(Expr part) => LetterOf(part) is { Order: > 0 } rate ? Held(rate) : null;
        var written = bottom.Replace(Cancel) is Quotient { Children: [var over, var under] }
            ? top.Replace(Cancel) * under / over
            : top.Replace(Cancel) / bottom.Replace(Cancel);
        exact = exact?.Substitute(letter => IsRate(letter) ? Held(letter) : null);
        return (exact is not null && exact.ToExpr().Size <= written.Size + 2 ? exact.ToExpr() : written, exact);
    }
}
