using System.Runtime.CompilerServices;
using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>The seeded poses at which a literal answer is tried: over the whole motion, at any rates, and with other constants.</summary>
internal static class Trials
{
    private const int WithOwnConstants = 40;
    private const int WithOtherConstants = 8;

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
                .. others.SelectMany(other => Poses(other, WithOtherConstants, assumed, random)),
            ];
        }

        return assumed.Count > 0 ? Draw() : Unassuming.GetValue(mechanism, _ => Draw());
    }

    private static List<Pose> Poses(Mechanism mechanism, int count, IReadOnlyList<Assumption> assumed, Random random)
    {
        var (motion, inputs) = (mechanism.Motion, mechanism.Inputs);
        if (inputs.Count == 0)
        {
            return [mechanism.Pose];
        }

        Assumption? On(Symbol letter) => assumed.FirstOrDefault(assumption => assumption.Letter.Equals(letter));
        double[] Rates(int order) =>
            [
                .. inputs.Select(input =>
                    On(input.Symbol.Derived(order)) is var given && given is not null
                        ? double.Lerp(given.Least, given.Most, random.NextDouble())
                        : motion.ScaleOf(input) * (0.5 + random.NextDouble()) * ((2 * random.Next(2)) - 1)
                ),
            ];

        var ranges = inputs
            .Select(input => On(input.Symbol) is { } given ? (From: given.Least, To: given.Most) : RangeOf(mechanism, input))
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
                                (input, k) => On(input.Symbol) is null ? double.Lerp(motion.StartOf(input), aimed[k], share) : aimed[k]
                            ),
                        ])
                    )
                )
                .FirstOrDefault(position => position is { IsDeadPoint: false, Neighbours: null });
            poses.AddRange(reached is null ? [] : [new(mechanism, reached, Rates(1), Rates(2))]);
        }

        return poses;
    }

    private static (double From, double To) RangeOf(Mechanism mechanism, Parameter input)
    {
        var (start, scale) = (mechanism.Motion.StartOf(input), mechanism.Motion.ScaleOf(input));
        var isOpenChain = mechanism.Motion.System.RowCount == 0;

        // A length that nothing limits keeps its sign, as a radius or a ram's length does.
        var isAngle = mechanism.Motion.System.IsAngle(mechanism.IndexOf(input.Symbol));
        var reach =
            isAngle ? Math.PI * scale
            : start == 0 ? scale / 2
            : 0.7 * Math.Abs(start);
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
