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
internal sealed class RatioByTwists(SpeedRatio asked)
{
    private const int MostLoops = 8;

    private readonly Mechanism mechanism = asked.Mechanism;
    private readonly JointGeometry geometry = new(asked.Mechanism.Pose);
    private readonly JointNetwork network = new(asked.Mechanism, [.. asked.Mechanism.Joints.Where(joint => joint.IsStandard)]);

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
        var driven = Twist(asked.Input).Resultant.Symbols.ToList();
        var wanted = Twist(asked.Output).Resultant.Symbols.Union(driven).ToHashSet();
        var loops = network.Loops.Select(loop => new LoopEquations(geometry, loop, Unknowns, wanted, null, null)).ToList();
        var laws = mechanism.Joints.Where(joint => !joint.IsStandard).Select(LawOf).ToList();
        var system = new LinearSystem([.. loops.SelectMany(loop => loop.Equations), .. laws], letters, geometry.Vanishes, driven);
        if (SpeedOf(asked.Output, system) is not { } output || SpeedOf(asked.Input, system) is not { } input)
        {
            return null;
        }

        var pair = new SpeedPair(asked, output, input).Moving();
        var ratio = pair.Output.Value / input.Value;
        List<Step> steps = [.. loops.SelectMany(loop => loop.Steps()), .. LoopClosure.TransmissionSteps(laws, letters)];
        steps.Add(new(new Phrase("gear-solve").Then(pair.Axes), Expr.Equal(output, pair.Output.Value), Expr.Equal(input, input.Value)));
        return letters.Exists(ratio.Holds)
            ? null
            : Answer.Exactly(mechanism, pair.Title, [.. steps, pair.Result(ratio)], pair.Subject, ratio, pair.Unit).WithNumbers();
    }

    /// <summary>A perfect transmission spends no power.</summary>
    private Scalar LawOf(Joint transmission) =>
        Scalar.Sum(
            mechanism
                .Gearing.MeshOf(transmission)
                .Signed()
                .Shares.Select(share => share.Wrench.Comoment(Twist(new(share.Body, mechanism.Ground))))
        );

    private Screw Twist(RelativeMotion motion) =>
        Screw.Sum(
            network
                .Path(motion.Observer, motion.Body)
                .SelectMany(crossed =>
                    Unknowns[crossed.Joint].Select(unknown => crossed.Sign * geometry.Moved(unknown.Term, unknown.At, geometry.Origin))
                )
        );

    private RelativeSpeed? SpeedOf(RelativeMotion motion, LinearSystem system)
    {
        var twist = Twist(motion).Map(system.Resolve);
        var isSlide = twist.Resultant.IsZero && !twist.Moment.IsZero;
        return (isSlide ? twist.Moment : twist.Resultant).Simplest(mechanism.Bases).Parts switch
        {
            [] => new(motion.Body, motion.Observer, false, 0),
            [var only] => new(motion.Body, motion.Observer, isSlide, only.Amount) { Axis = Vector.Along(only.Direction, 1) },
            _ => null,
        };
    }
}
