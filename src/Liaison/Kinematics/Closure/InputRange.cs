using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>Puts into words how far an input can go, and where the motion is singular.</summary>
internal static class InputRange
{
    public static Phrase Describe(Sweep sweep)
    {
        var (input, lower, upper) = (sweep.Input, sweep.Lower, sweep.Upper);
        Phrase End((double Value, Limit Limit) end) =>
            new(
                end.Limit switch
                {
                    Limit.DeadPoint => "reach-dead-point",
                    Limit.Asymptote => "reach-asymptote",
                    _ => "reach-no-end",
                },
                sweep.Rounded(end.Value)
            );
        var turns = sweep.Period is { } period ? (int?)Math.Round(period / Math.Tau) : null;
        Phrase range = (lower.Limit, upper.Limit) switch
        {
            _ when turns is { } count => new(count == 1 ? "reach-turns" : "reach-cycle", input, count),
            (Limit.None, Limit.None) => new("reach-any", input),
            (Limit.DeadPoint, Limit.DeadPoint) => new("reach-dead-points", input, sweep.Rounded(lower.Value), sweep.Rounded(upper.Value)),
            _ => new("reach-between", input, End(lower), End(upper)),
        };
        return range.Then(
            sweep.AllChangePoints is [_, ..] points ? new("reach-change-points", input, points.ConvertAll(sweep.Rounded)) : null
        );
    }

    public static IEnumerable<Step> Steps(Sweep sweep)
    {
        yield return new(Describe(sweep));
        foreach (var output in sweep.Mechanism.Outputs.Where(output => output != sweep.Input))
        {
            var reversals = sweep.Reversals(output.Symbol);
            var ends = ((double Value, Limit Limit)[])[sweep.Lower, sweep.Upper];
            var extremes = reversals.Concat(ends.Where(end => end.Limit == Limit.DeadPoint).Select(end => end.Value)).Order().ToList();
            var values = extremes.ConvertAll(value => sweep.At(value)[output.Symbol]);
            var isBounded = extremes.Count > 1 && (sweep.Period is not null || ends.All(end => end.Limit == Limit.DeadPoint));
            var reason = new Phrase(reversals.Count > 0 ? "reach-reversals" : "reach-monotonic", output).Then(
                isBounded ? new("reach-stroke", output.Show(values.Max() - values.Min())) : null
            );
            yield return new(reason)
            {
                Table =
                    extremes.Count == 0
                        ? []
                        :
                        [
                            [new Phrase("reach-pose"), sweep.Input, output],
                            .. extremes.Select(
                                (value, i) =>
                                    (object[])
                                        [
                                            reversals.Contains(value)
                                                ? new Phrase("reach-turns-back", output)
                                                : new("reach-turns-back", sweep.Input),
                                            sweep.Rounded(value),
                                            Sweep.Rounded(output, values[i], output.IsAngle ? 0.01 : 0.01 * sweep.Mechanism.Motion.Size),
                                        ]
                            ),
                        ],
            };
        }
    }
}
