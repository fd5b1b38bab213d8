using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>The ratio of two speeds, from the laws of the meshes and screws alone.</summary>
internal sealed class RatioByWillis(SpeedRatio asked)
{
    // Past this many terms, a product of stages is left as a product.
    private const int MostTermsExpanded = 128;

    private readonly Mechanism mechanism = asked.Mechanism;

    /// <summary>Null when a body is not held by hinges, or turns about no single axis.</summary>
    public Answer? Solve()
    {
        if (SpeedOf(mechanism, asked.Output) is not { } output || SpeedOf(mechanism, asked.Input) is not { } input)
        {
            return null;
        }

        var pair = new SpeedPair(asked, output, input);
        var laws = new TrainLaws(mechanism, [.. pair.Output.Value.Symbols, .. input.Value.Symbols], input.Body);
        var steps = laws.Steps().ToList();
        if ((InSeries(laws, input, pair.Output, steps) ?? Together(laws, input, pair.Output, steps)) is not { } stages)
        {
            return pair.Open(laws.Reduced.Count > 0 ? steps : [.. Trains.WillisSteps(mechanism), steps[^1]]).Noting(laws.Notes);
        }

        var isShort = stages.Aggregate(1.0, (terms, stage) => terms * stage.Numerator.Terms.Length) <= MostTermsExpanded;
        var exact = isShort ? stages.Aggregate((a, b) => a * b) : null;
        var literal = exact?.ToExpr() ?? AsOneFraction(stages);
        var reason = new Phrase(stages.Count > 1 ? "gear-ratio-product" : "gear-ratio-result").Then(pair.Axes);
        return new(mechanism, pair.Title, [.. steps, pair.Result(literal) with { Reason = reason }, .. InNumbers(pair, stages)])
        {
            Subject = pair.Subject,
            Literal = literal,
            Exact = exact,
            ValueAt = pose => stages.Aggregate(1.0, (product, stage) => product * pose.Value(stage)),
            Unit = pair.Unit,
            Details = asked,
            Notes = laws.Notes,
        };
    }

    /// <summary>
    /// A relative motion as one speed about or along one axis. A part that may both turn and slide does what a mesh drives.
    /// </summary>
    public static RelativeSpeed? SpeedOf(Mechanism mechanism, RelativeMotion relative)
    {
        var ((body, observer), gearing, shafting) = (relative, mechanism.Gearing, mechanism.Gearing.Shafting);
        if (!shafting.AreLinked(body, observer))
        {
            return null;
        }

        var (spin, glide) = (shafting.Spin(body, observer), shafting.Glide(body, observer));
        var wheel = gearing
            .Meshes.SelectMany(mesh => mesh.Wheels)
            .FirstOrDefault(one => !one.Body.IsGround && shafting.PartOf(one.Body) == shafting.PartOf(body));
        var isLoose = shafting.Hinges.Any(hinge =>
            hinge.Type == JointType.Cylindrical && (hinge.First == shafting.PartOf(body) || hinge.Second == shafting.PartOf(body))
        );
        if (isLoose && wheel is null && !body.IsGround && !gearing.Meshes.Any(mesh => mesh.Carrier == shafting.PartOf(body)))
        {
            return null;
        }

        var isSlide = !glide.IsZero && (spin.IsZero || (wheel is { IsRack: true } && spin.Cross(glide).IsZero));
        var motion = isSlide ? glide : spin;
        var axis = motion.IsZero ? Vector.Zero : shafting.Speeds.First(speed => motion.Symbols.Contains(speed.Letter)).Axis;
        return motion.Cross(axis).IsZero && motion.Dot(axis) is { IsConstant: true } value
            ? new(body, observer, isSlide, value) { Axis = axis }
            : null;
    }

    /// <summary>The ratio of each stage, when every law ties just two speeds and they lead from the input to the output.</summary>
    private static List<Scalar>? InSeries(TrainLaws laws, RelativeSpeed from, RelativeSpeed to, List<Step> steps)
    {
        if (
            laws.Reduced is [var only]
            && Array.Find([only, only.Reversed], law => law.From.Value == from.Value && law.To.Value == to.Value) is { } direct
        )
        {
            return [direct.Ratio];
        }

        var (left, unknowns, speed) = (laws.Reduced.ToList(), laws.Unknowns, from.Value.AsAtom as Symbol);
        var (stages, lines) = (new List<Scalar>(), new List<Expr>());
        while (
            speed is not null
            && left.FindAll(law => law.Equation.Holds(speed)) is [var law]
            && law.Equation.Symbols.Intersect(unknowns).Except([speed]).ToList() is [var next]
        )
        {
            stages.Add(-law.Equation.Partial(speed) / law.Equation.Partial(next));
            lines.Add(Expr.Equal(next, stages[^1].ToExpr() * speed.ToExpr()));
            left.Remove(law);
            speed = next;
        }

        if (left.Count > 0 || stages.Count == 0 || !speed!.Equals(to.Value.AsAtom))
        {
            return null;
        }

        steps.Add(new(new(stages.Count == 1 ? "gear-gather" : "gear-gather-stages"), lines));
        return stages;
    }

    private static List<Scalar>? Together(TrainLaws laws, RelativeSpeed from, RelativeSpeed to, List<Step> steps)
    {
        var system = laws.Solved(laws.Reduced, from.Value.Symbols, solution => !solution.Resolve(from.Value).IsZero);
        var (above, below) = (system.Resolve(to.Value), system.Resolve(from.Value));
        if (below.IsZero)
        {
            throw laws.Stuck(from);
        }

        var solved = system.Pivots.Reverse().Select(pivot => Expr.Equal(pivot.Unknown, laws.Gathered(system[pivot.Unknown]))).ToList();
        var asked = ((RelativeSpeed[])[to, from])
            .Where(motion => motion.Value.ToString() != motion.ToExpr().ToString())
            .Select(motion => Expr.Equal(motion, motion.Value, laws.Gathered(system.Resolve(motion.Value))))
            .ToList();
        steps.AddRange(solved.Count == 0 ? [] : [new(new(solved.Count == 1 ? "gear-gather" : "gear-solve"), solved)]);
        steps.AddRange(asked.Count == 0 ? [] : [new(new("gear-compose"), asked)]);
        var ratio = above / below;
        if (!ratio.Symbols.Intersect(laws.Unknowns).Any())
        {
            return [ratio];
        }

        var free = above.Symbols.Union(below.Symbols).Intersect(laws.Unknowns).OrderBy(speed => speed.Rank).ToList();
        steps.Add(Step.Result(new("gear-ratio-open", free, to, from), above == to.Value ? [] : [Expr.Equal(to, laws.Gathered(above))]));
        return null;
    }

    private static Expr AsOneFraction(List<Scalar> stages)
    {
        var (coefficient, factors) = (Fractions.Fraction.One, new List<Factor>());
        foreach (var stage in stages.Select(stage => stage.Factors()))
        {
            coefficient *= stage.Coefficient;
            stage.Factors.ForEach(factor => Factorisation.Include(factors, factor.Base, factor.Exponent));
        }

        Expr Side(int sign, Fractions.Fraction number) =>
            factors
                .Where(factor => sign * factor.Exponent > 0)
                .OrderBy(factor => Layout.AmongFactors(factor.Base))
                .Aggregate(Scalar.Of(number).ToExpr(), (product, factor) =>
                    product * Scalar.Of(factor.Base).ToExpr().Pow(sign * factor.Exponent)
                );
        return Side(1, coefficient.Numerator) / Side(-1, coefficient.Denominator);
    }

    private IEnumerable<Step> InNumbers(SpeedPair pair, List<Scalar> stages)
    {
        if (!stages.TrueForAll(mechanism.HasValues))
        {
            yield break;
        }

        var isStill = stages.Exists(stage => stage.Denominator.Any(factor => mechanism.Pose.Vanishes(Scalar.Of(factor.Base))));
        var value = isStill
            ? throw new LiaisonException("gear-input-still", pair.Input)
            : stages.Aggregate(1.0, (product, stage) => product * mechanism.Pose.Value(stage));
        var areTurns = pair is { AreParallel: true, Output.IsSlide: false, Input.IsSlide: false };
        var meaning =
            !areTurns || value == 0
                ? null
                : new Phrase(
                    (Math.Abs(value) < 1 ? "gear-reduces" : "gear-multiplies") + (value < 0 ? "-back" : ""),
                    asked.Output.Body.Name,
                    asked.Input.Body.Name,
                    Math.Max(Math.Abs(value), 1 / Math.Abs(value))
                );
        yield return new(new Phrase("gear-in-numbers").Then(meaning), NumberLines.Line(mechanism, pair.Subject, stages, value, pair.Unit));
    }
}
