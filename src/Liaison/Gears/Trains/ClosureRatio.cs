using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>
/// The ratio of two speeds by kinematic closure, for a file that places its joints but whose variables do not give those speeds.
/// </summary>
internal sealed class ClosureRatio(Mechanism mechanism, (Body Body, Body Observer) output, (Body Body, Body Observer) input)
{
    private const int MostLoops = 8;

    private readonly JointGeometry geometry = new(mechanism.Pose);
    private readonly JointNetwork network = new(mechanism, [.. mechanism.Joints.Where(joint => joint.IsStandard)]);

    private ILookup<Joint, JointUnknown> Unknowns =>
        field ??= network.Joints.SelectMany(joint => JointUnknown.Of(geometry, joint)).ToLookup(unknown => unknown.Joint);

    /// <summary>Null when the joints are not placed, or the closure does not fix the ratio.</summary>
    public Answer? Solve()
    {
        var isPlaced = mechanism.Joints.Where(joint => joint.Type.HasPoint).All(joint => joint.At is { } at && mechanism.Pose.CanPlace(at));
        if (mechanism.Points.Legs.Count == 0 || !isPlaced || network.Loops.Count is 0 or > MostLoops)
        {
            return null;
        }

        var letters = Unknowns.SelectMany(own => own).Select(unknown => unknown.Letter).ToList();
        var wanted = Twist(output.Body, output.Observer)
            .Resultant.Symbols.Union(Twist(input.Body, input.Observer).Resultant.Symbols)
            .ToHashSet();
        var loops = network.Loops.Select(loop => new LoopEquations(geometry, loop, Unknowns, wanted, null, null)).ToList();
        var ties = mechanism
            .Joints.Where(joint => !joint.IsStandard)
            .Select(joint =>
                Scalar.Sum(
                    mechanism
                        .Gearing.MeshOf(joint)
                        .Signed()
                        .Shares.Select(share => share.Wrench.Comoment(Twist(share.Body, mechanism.Ground)))
                )
            )
            .ToList();
        var system = new LinearSystem(
            [.. loops.SelectMany(loop => loop.Equations), .. ties],
            letters,
            geometry.Vanishes,
            Twist(input.Body, input.Observer).Resultant.Symbols.ToList()
        );
        if (PaceOf(output, system) is not var (above, aboveAxis) || PaceOf(input, system) is not var (below, belowAxis))
        {
            return null;
        }

        var ratio = below.Value.IsZero ? throw new LiaisonException("gear-input-fixed", below) : above.Value / below.Value;
        if (letters.Exists(ratio.Holds))
        {
            return null;
        }

        var (subject, unit) = (new Quotient(above.ToExpr(), below.ToExpr()), TrainRatio.UnitOf(mechanism, above.IsSlide, below.IsSlide));
        object ValueAt(Pose pose) => pose.Value(ratio);
        Step[] steps =
        [
            .. loops.SelectMany(loop => loop.Steps()),
            .. ties.Count == 0
                ? []
                : (Step[])
                    [
                        new(
                            new("closure-transmissions"),
                            Notations.System(ties.ConvertAll(tie => Expr.Equal(JointUnknown.Collected(tie, letters), (Expr)0)))
                        ),
                    ],
            new(
                new Phrase("gear-solve").Then(aboveAxis == belowAxis ? null : new("gear-ratio-axes", above, aboveAxis, below, belowAxis)),
                Expr.Equal(above, above.Value),
                Expr.Equal(below, below.Value)
            ),
            Step.Result(new("gear-ratio-result"), Expr.Equal(subject, ratio)),
            .. Answer.InNumbers(mechanism, subject, ValueAt, unit, ratio.Symbols),
        ];
        return new(mechanism, new("gear-ratio-title", above, below), steps)
        {
            Subject = subject,
            Literal = ratio.ToExpr(),
            Exact = ratio,
            ValueAt = ValueAt,
            Unit = unit,
        };
    }

    private Screw Twist(Body body, Body observer) =>
        Screw.Sum(
            network
                .Path(observer, body)
                .SelectMany(link =>
                    Unknowns[link.Joint].Select(unknown => link.Sign * geometry.Moved(unknown.Term, unknown.At, geometry.Origin))
                )
        );

    private (RelativeSpeed, Vector)? PaceOf((Body Body, Body Observer) motion, LinearSystem system)
    {
        var twist = Twist(motion.Body, motion.Observer).Map(system.Resolve);
        var isSlide = twist.Resultant.IsZero && !twist.Moment.IsZero;
        return (isSlide ? twist.Moment : twist.Resultant).Simplest(mechanism.Bases).Parts switch
        {
            [] => (new(motion.Body, motion.Observer, false, 0), Vector.Zero),
            [var only] => (new(motion.Body, motion.Observer, isSlide, only.Amount), Vector.Along(only.Direction, 1)),
            _ => null,
        };
    }
}
