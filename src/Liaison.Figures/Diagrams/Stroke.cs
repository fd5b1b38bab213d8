using Liaison.Figures.Drawings;
using Liaison.Figures.Symbols;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>How much of a motion is worth drawing. Spans are values of the sweep's input.</summary>
internal static class Stroke
{
    // A rod must fit in its barrel, so a ram cannot quite double its length.
    private const double Extension = 1.52;
    private const double FarthestPoint = 2;
    private const int MostTurns = 6;

    /// <summary>All that the input reaches, short of where a point runs off toward infinity.</summary>
    public static (double From, double To) Reach(Sweep sweep)
    {
        var (mechanism, (from, to)) = (sweep.Mechanism, sweep.Shown);
        var start = Math.Clamp(mechanism.Motion.StartOf(sweep.Input), from, to);
        double Extent(double value) =>
            sweep.TryAt(value) is { } pose
                ? mechanism.Placings.Keys.Select(point => pose.Position(point).Length).DefaultIfEmpty().Max()
                : 0;
        double Trimmed(double end, Limit limit) =>
            limit != Limit.Asymptote
                ? end
                : Enumerable
                    .Range(0, 40)
                    .Select(step => end + (start - end) * step / 40)
                    .FirstOrDefault(value => Extent(value) < FarthestPoint * Extent(start), end);
        if (sweep.Period is not { } period)
            return (Trimmed(from, sweep.Lower.Limit), Trimmed(to, sweep.Upper.Limit));
        if (IsCycle(sweep))
            return (from, to);
        // A wheel or a screw goes on for ever: show turns enough for it to be seen to advance.
        var half = period / 2 * Math.Clamp(Math.Round(0.5 * mechanism.Motion.Size / Advance(sweep)), 1, MostTurns);
        return (mechanism.Pose[sweep.Input.Symbol] - half, mechanism.Pose[sweep.Input.Symbol] + half);
    }

    public static bool IsCycle(Sweep sweep, (double From, double To) span) => IsCycle(sweep) && span.To - span.From > sweep.Period - 1e-9;

    /// <summary>Whether every point comes back to where it was.</summary>
    public static bool IsCycle(Sweep sweep) => sweep.Period is not null && Advance(sweep) <= 1e-5 * sweep.Mechanism.Motion.Size;

    /// <summary>The reach; or the part of it round the current pose that a ram can cover, with one barrel and one rod.</summary>
    public static (double From, double To) Working(Sweep sweep)
    {
        const int Samples = 241;
        var (mechanism, input, reach) = (sweep.Mechanism, sweep.Input.Symbol, Reach(sweep));
        var rams = mechanism.Joints.Select(joint => Ram.Of(mechanism, joint)).OfType<Ram>().ToList();
        var now = mechanism.Pose[input];
        var poses =
            rams.Count == 0
                ? []
                : Poses(
                    sweep,
                    IsCycle(sweep) ? (now - sweep.Period!.Value / 2, now + sweep.Period.Value / 2) : reach,
                    Draft.Count(Samples, 41)
                );
        var lengths = rams.ConvertAll(ram => poses.ConvertAll(ram.Length));
        double Ratio(int from, int to) => lengths.Select(ram => ram[from..(to + 1)].Max() / ram[from..(to + 1)].Min()).Append(1).Max();
        // An oscillating engine must be seen to turn, even if its rod then passes its hinge a little.
        if (Ratio(0, poses.Count - 1) < (IsCycle(sweep) ? 1.6 * Extension : Extension))
            return reach;
        var low = poses.IndexOf(poses.Cheapest(pose => Math.Abs(pose[input] - now)));
        var high = low;
        // A ram cannot drive through the pose where it turns back.
        bool TurnsBack(int at) =>
            at > 0 && at + 1 < poses.Count && lengths.Exists(ram => (ram[at + 1] - ram[at]) * (ram[at] - ram[at - 1]) < 0);
        // Forward first, as far as the rod allows; then back with what is left.
        while (high + 1 < poses.Count && Ratio(low, high + 1) < 0.94 * Extension && (high == low || !TurnsBack(high)))
            high++;
        while (low > 0 && !TurnsBack(low) && Ratio(low - 1, high) < Extension)
            low--;
        return high > low ? (poses[low][input], poses[high][input]) : reach;
    }

    /// <summary>The reach that a still must allow for: not past a change point, nor where a driven length passes through zero.</summary>
    public static (double From, double To) Near(Sweep sweep)
    {
        var ((from, to), now) = (Reach(sweep), sweep.Mechanism.Pose[sweep.Input.Symbol]);
        // A wheel's road has no end to allow for.
        if (sweep.Period is { } period && !IsCycle(sweep) && to - from < 1.5 * period)
            return (now - period / 5, now + period / 5);
        var hasGuide = sweep.Mechanism.Joints.Any(joint => joint.Type == JointType.Prismatic);
        List<double> stops =
            !hasGuide || now < from || now > to ? []
            : sweep.Input.IsAngle ? sweep.ChangePoints
            : [.. sweep.ChangePoints, 0];
        return (stops.Where(stop => stop < now - 1e-6).Append(from).Max(), stops.Where(stop => stop > now + 1e-6).Append(to).Min());
    }

    /// <summary>Poses evenly spread over a cycle; over any other span they crowd toward its ends, where the motion turns back.</summary>
    public static List<Pose> Poses(Sweep sweep, (double From, double To) span, int count, double rate = 0)
    {
        var isCycle = IsCycle(sweep, span);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(index => index / (count - 1.0))
                .Select(share =>
                    sweep.TryAt(span.From + (span.To - span.From) * (isCycle ? share : (1 - Math.Cos(Math.PI * share)) / 2), rate)
                )
                .OfType<Pose>(),
        ];
    }

    /// <summary>How far the points go on in one period.</summary>
    private static double Advance(Sweep sweep)
    {
        var (first, last) = (sweep.At(sweep.Shown.From), sweep.At(sweep.Shown.To));
        return sweep.Mechanism.Placings.Keys.Select(point => (last.Position(point) - first.Position(point)).Length).DefaultIfEmpty().Max();
    }
}
