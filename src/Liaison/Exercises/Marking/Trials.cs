using System.Runtime.CompilerServices;
using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>The seeded poses at which a literal answer is tried: over the whole motion, at any rates, and with other constants.</summary>
internal static class Trials
{
    private const int WithOwnConstants = 40;
    private const int WithOtherConstants = 8;
    private const int MostBeyond = 24;

    private static readonly ConditionalWeakTable<Mechanism, List<Mechanism>> Neighbours = [];
    private static readonly ConditionalWeakTable<Mechanism, List<Pose>> Unassuming = [];

    /// <summary>Those of the mechanism itself come first.</summary>
    public static List<Pose> Of(Mechanism mechanism, IReadOnlyList<Assumption> assumed)
    {
        List<Pose> Draw()
        {
            var held = assumed.Where(assumption => !assumption.Letter.IsVariable).Select(assumption => assumption.Letter).ToList();
            var others =
                held.Count > 0
                    ? NearbyConstants.Of(mechanism, held)
                    : Neighbours.GetValue(mechanism, _ => NearbyConstants.Of(mechanism, []));
            var random = new Random(4);
            return
            [
                .. Poses(mechanism, WithOwnConstants, assumed, random),
                .. Beyond(mechanism, assumed),
                .. others.SelectMany(other => Poses(other, WithOtherConstants, assumed, random)),
            ];
        }

        return assumed.Count > 0 ? Draw() : Unassuming.GetValue(mechanism, _ => Draw());
    }

    /// <summary>
    /// Poses of the domain made into trials: the inputs get rates, and keep to what is assumed. One where a length has changed
    /// sign, and may not, is left out.
    /// </summary>
    public static List<Pose> At(Mechanism mechanism, IEnumerable<Pose> poses, IReadOnlyList<Assumption> assumed)
    {
        var (random, lengths) = (new Random(5), new UnsignedLengths(mechanism));
        Configuration? Allowed(Pose pose)
        {
            var values = mechanism.Inputs.Select(input => pose[input.Symbol]).ToArray();
            var allowed = mechanism
                .Inputs.Zip(values, (input, value) =>
                    On(assumed, input.Symbol) is { } given && (value < given.Least || value > given.Most) ? Draw(given, random) : value
                )
                .ToArray();
            return allowed.SequenceEqual(values) ? pose.State : Attempt.Of(() => mechanism.Motion.TryAt(allowed));
        }

        return
        [
            .. poses
                .Select(Allowed)
                .Where(position => position is { IsDeadPoint: false, Neighbours: null })
                .Select(position => Moving(mechanism, position!, assumed, random))
                .Where(lengths.KeepTheirSigns),
        ];
    }

    private static Assumption? On(IReadOnlyList<Assumption> assumed, Symbol letter) =>
        assumed.FirstOrDefault(assumption => assumption.Letter.Equals(letter));

    private static double Draw(Assumption given, Random random) => double.Lerp(given.Least, given.Most, random.NextDouble());

    private static Pose Moving(Mechanism mechanism, Configuration position, IReadOnlyList<Assumption> assumed, Random random)
    {
        double[] Rates(int order) =>
            [
                .. mechanism.Inputs.Select(input =>
                    On(assumed, input.Symbol.Derived(order)) is { } given
                        ? Draw(given, random)
                        : mechanism.Motion.ScaleOf(input) * (0.5 + random.NextDouble()) * ((2 * random.Next(2)) - 1)
                ),
            ];
        return new(mechanism, position, Rates(1), Rates(2));
    }

    /// <summary>The rest of the domain, where it goes on past the ranges in which poses are drawn.</summary>
    private static List<Pose> Beyond(Mechanism mechanism, IReadOnlyList<Assumption> assumed)
    {
        var (inputs, system) = (mechanism.Inputs, mechanism.Motion.System);
        if (system.RowCount == 0 && system.Inputs.All(system.IsAngle))
        {
            return [];
        }

        var ranges = inputs.Select(input => (input.Symbol, Range: RangeOf(mechanism, input))).ToList();
        bool IsOutside(Pose pose) => ranges.Exists(entry => pose[entry.Symbol] < entry.Range.From || pose[entry.Symbol] > entry.Range.To);
        var outside = mechanism.Motion.Domain.Poses.Where(IsOutside).ToList();
        return At(mechanism, outside.Where((_, i) => i % (1 + (outside.Count / MostBeyond)) == 0), assumed);
    }

    private static List<Pose> Poses(Mechanism mechanism, int count, IReadOnlyList<Assumption> assumed, Random random)
    {
        var (motion, inputs) = (mechanism.Motion, mechanism.Inputs);
        if (inputs.Count == 0)
        {
            return [mechanism.Pose];
        }

        var ranges = inputs
            .Select(input => On(assumed, input.Symbol) is { } given ? (From: given.Least, To: given.Most) : RangeOf(mechanism, input))
            .ToList();
        var poses = new List<Pose>();
        for (var i = 0; i < count; i++)
        {
            // The first input goes evenly through its range, in an order that keeps neighbours apart.
            var evenly = ((i * 17 % count) + 0.05 + (0.9 * random.NextDouble())) / count;
            var aimed = ranges.Select((range, k) => double.Lerp(range.From, range.To, k == 0 ? evenly : random.NextDouble())).ToArray();
            var reached = ((double[])[1, 0.4, 0.1])
                .Take(inputs.Count == 1 ? 1 : 3)
                .Select(share =>
                    Attempt.Of(() =>
                        motion.TryAt([
                            .. inputs.Select(
                                (input, k) =>
                                    On(assumed, input.Symbol) is null ? double.Lerp(motion.StartOf(input), aimed[k], share) : aimed[k]
                            ),
                        ])
                    )
                )
                .FirstOrDefault(position => position is { IsDeadPoint: false, Neighbours: null });
            poses.AddRange(reached is null ? [] : [Moving(mechanism, reached, assumed, random)]);
        }

        return poses;
    }

    private static (double From, double To) RangeOf(Mechanism mechanism, Parameter input)
    {
        var (start, scale) = (mechanism.Motion.StartOf(input), mechanism.Motion.ScaleOf(input));
        var isOpenChain = mechanism.Motion.System.RowCount == 0;

        // A length that nothing limits is drawn with its own sign, since it may be a radius.
        var isAngle = mechanism.Motion.System.IsAngle(mechanism.IndexOf(input.Symbol));
        var reach =
            isAngle ? Math.PI * scale
            : start == 0 ? scale / 2
            : 0.7 * Math.Abs(start);

        // A letter of an exercise that no vector or relation holds is free: s is not |s|.
        var isPlaced = mechanism
            .Motion.Constraints.Letters.Concat(mechanism.Points.Legs.SelectMany(leg => leg.Vector.Symbols))
            .Contains(input.Symbol);
        if (!isAngle && !isPlaced)
        {
            return (-Math.Abs(start) - reach, Math.Abs(start) + reach);
        }

        if (mechanism.Inputs.Count > 1 || isOpenChain)
        {
            return (start - reach, start + reach);
        }

        var sweep = mechanism.Sweep();
        return (
            !isAngle && start > 0 && sweep.Lower.Limit == Limit.None ? start - reach : sweep.Shown.From,
            !isAngle && start < 0 && sweep.Upper.Limit == Limit.None ? start + reach : sweep.Shown.To
        );
    }
}
