using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>The bodies of a ratio, from which the checker works out the usual slips.</summary>
internal sealed record AskedRatio(Body Output, Body Input);

/// <summary>The ratio of two speeds, from the laws of the meshes and screws alone.</summary>
internal sealed class TrainRatio(Mechanism mechanism, (Body Body, Body Observer) output, (Body Body, Body Observer) input)
{
    // Past this many terms, a product of stages is left as a product.
    private const int MostTermsExpanded = 128;

    /// <summary>Null when a body is not held by hinges, or turns about no single axis.</summary>
    public Answer? Solve()
    {
        if (
            PaceOf(mechanism, output.Body, output.Observer) is not var (above, aboveAxis)
            || PaceOf(mechanism, input.Body, input.Observer) is not var (below, belowAxis)
        )
        {
            return null;
        }

        // Parallel motions are counted along one direction, however the file writes their axes.
        var areParallel = aboveAxis.Cross(belowAxis).IsZero;
        above =
            areParallel && !aboveAxis.IsZero && !belowAxis.IsZero ? above with { Value = above.Value * aboveAxis.Dot(belowAxis) } : above;
        var laws = new TrainLaws(mechanism, [.. above.Value.Symbols, .. below.Value.Symbols], input.Body);
        var steps = laws.Steps().ToList();
        var (subject, title) = (new Quotient(above.ToExpr(), below.ToExpr()), new Phrase("gear-ratio-title", above, below));
        var stages = InSeries(laws, below, above, steps) ?? Together(laws, below, above, steps);
        if (stages is null)
        {
            steps = laws.Reduced.Count > 0 ? steps : [.. Trains.WillisSteps(mechanism), steps[^1]];
            return new(mechanism, title, steps)
            {
                Subject = subject,
                IsUndetermined = true,
                Notes = laws.Notes,
            };
        }

        var exact =
            stages.Aggregate(1.0, (terms, stage) => terms * stage.Numerator.Terms.Length) <= MostTermsExpanded
                ? stages.Aggregate((a, b) => a * b)
                : null;
        var literal = exact?.ToExpr() ?? AsOneFraction(stages);
        var reason = new Phrase(stages.Count > 1 ? "gear-ratio-product" : "gear-ratio-result").Then(
            areParallel ? null : new("gear-ratio-axes", above, aboveAxis, below, belowAxis)
        );
        steps.Add(Step.Result(reason, Expr.Equal(subject, literal)));
        var unit = UnitOf(mechanism, above.IsSlide, below.IsSlide);
        steps.AddRange(InNumbers(subject, stages, unit, areParallel && !above.IsSlide && !below.IsSlide, below));
        return new(mechanism, title, steps)
        {
            Subject = subject,
            Literal = literal,
            Exact = exact,
            ValueAt = pose => stages.Aggregate(1.0, (product, stage) => product * pose.Value(stage)),
            Unit = unit,
            Details = new AskedRatio(output.Body, input.Body),
            Notes = laws.Notes,
        };
    }

    /// <summary>
    /// A relative motion as one speed about or along one axis. A part that may both turn and slide does what a mesh drives.
    /// </summary>
    public static (RelativeSpeed Pace, Vector Axis)? PaceOf(Mechanism mechanism, Body body, Body observer)
    {
        var (gearing, shafting) = (mechanism.Gearing, mechanism.Gearing.Shafting);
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
            ? (new(body, observer, isSlide, value), axis)
            : null;
    }

    public static Unit UnitOf(Mechanism mechanism, bool slidesAbove, bool slidesBelow) =>
        slidesAbove == slidesBelow
            ? Unit.None
            : Unit.Parse(slidesAbove ? mechanism.LengthUnit.Symbol + "/rad" : "rad/" + mechanism.LengthUnit.Symbol);

    /// <summary>The ratio of each stage, when every law ties just two speeds and they lead from the input to the output.</summary>
    private static List<Scalar>? InSeries(TrainLaws laws, RelativeSpeed from, RelativeSpeed to, List<Step> steps)
    {
        if (
            laws.Reduced is [var only]
            && Array.Find([only, only.Reversed], link => link.From.Value == from.Value && link.To.Value == to.Value) is { } direct
        )
        {
            return [direct.Ratio];
        }

        var (left, unknowns, speed) = (laws.Reduced.ToList(), laws.Unknowns, from.Value.AsAtom as Symbol);
        var (stages, lines) = (new List<Scalar>(), new List<Expr>());
        while (
            speed is not null
            && left.FindAll(link => link.Equation.Holds(speed)) is [var link]
            && link.Equation.Symbols.Intersect(unknowns).Except([speed]).ToList() is [var next]
        )
        {
            stages.Add(-link.Equation.Partial(speed) / link.Equation.Partial(next));
            lines.Add(Expr.Equal(next, stages[^1].ToExpr() * speed.ToExpr()));
            left.Remove(link);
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
        var paces = ((RelativeSpeed[])[to, from])
            .Where(pace => pace.Value.ToString() != pace.ToExpr().ToString())
            .Select(pace => Expr.Equal(pace, pace.Value, laws.Gathered(system.Resolve(pace.Value))))
            .ToList();
        steps.AddRange(solved.Count == 0 ? [] : [new(new(solved.Count == 1 ? "gear-gather" : "gear-solve"), solved)]);
        steps.AddRange(paces.Count == 0 ? [] : [new(new("gear-compose"), paces)]);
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

    private IEnumerable<Step> InNumbers(Expr subject, List<Scalar> stages, Unit unit, bool areTurns, RelativeSpeed from)
    {
        if (!stages.TrueForAll(mechanism.HasValues))
        {
            yield break;
        }

        var isStill = stages.Exists(stage => stage.Denominator.Any(factor => mechanism.Pose.Vanishes(Scalar.Of(factor.Base))));
        var value = isStill
            ? throw new LiaisonException("gear-input-still", from)
            : stages.Aggregate(1.0, (product, stage) => product * mechanism.Pose.Value(stage));
        var meaning =
            !areTurns || value == 0
                ? null
                : new Phrase(
                    (Math.Abs(value) < 1 ? "gear-reduces" : "gear-multiplies") + (value < 0 ? "-back" : ""),
                    output.Body.Name,
                    input.Body.Name,
                    Math.Max(Math.Abs(value), 1 / Math.Abs(value))
                );
        yield return new(new Phrase("gear-in-numbers").Then(meaning), NumberLines.Line(mechanism, subject, stages, value, unit));
    }
}
