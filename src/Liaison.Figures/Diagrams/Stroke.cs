using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>How much of a motion is worth drawing. Spans are values of the sweep's input.</summary>
internal static class Stroke
{
    // A rod must fit in its barrel, so an actuator cannot quite double its length.
    private const double Extension = 1.62;
    private const double FarthestPoint = 2;
    private const int MostTurns = 6;

    /// <summary>The length between the hinges of an actuator's barrel and rod; null if the joint is not between two such bodies.</summary>
    public static Scalar? Of(Mechanism mechanism, Joint joint) =>
        joint is { Axis: not null, First: { IsGround: false, Points: [var foot] }, Second: { IsGround: false, Points: [var head] } }
        && mechanism.Points.AreJoined(foot, head) && mechanism.Points.Between(foot, head).Parts is [var (_, length)] ? length : null;

    /// <summary>All that the input reaches, short of where a point runs off toward infinity.</summary>
    public static (double From, double To) Reach(Sweep sweep)
    {
        var (mechanism, (from, to)) = (sweep.Mechanism, sweep.Shown);
        var start = Math.Clamp(mechanism.Motion.StartOf(sweep.Input), from, to);
        double Extent(double value) => sweep.TryAt(value) is { } pose
            ? mechanism.Placings.Keys.Select(point => pose.Position(point).Length).DefaultIfEmpty().Max()
            : 0;
        double Trimmed(double end, Limit limit) => limit != Limit.Asymptote ? end
            : Enumerable.Range(0, 40).Select(step => end + (start - end) * step / 40)
                .FirstOrDefault(value => Extent(value) < FarthestPoint * Extent(start), end);
        if (sweep.Period is not { } period)
            return (Trimmed(from, sweep.Lower.Limit), Trimmed(to, sweep.Upper.Limit));
        if (IsCycle(sweep))
            return (from, to);
        // A wheel or a screw goes on for ever: show turns enough for it to be seen to advance.
        var half = period / 2 * Math.Clamp(Math.Round(0.5 * mechanism.Motion.Size / Advance(sweep)), 1, MostTurns);
        return (mechanism.Pose[sweep.Input.Symbol] - half, mechanism.Pose[sweep.Input.Symbol] + half);
    }

    /// <summary>Whether every point comes back to where it was.</summary>
    public static bool IsCycle(Sweep sweep) => sweep.Period is not null && Advance(sweep) <= 1e-5 * sweep.Mechanism.Motion.Size;

    /// <summary>The reach; or, for an actuator, the part of it round the current pose that one barrel and one rod can cover.</summary>
    public static (double From, double To) Working(Sweep sweep)
    {
        var (mechanism, input, (from, to)) = (sweep.Mechanism, sweep.Input.Symbol, Reach(sweep));
        if (mechanism.Joints.Select(joint => Of(mechanism, joint)).FirstOrDefault(length => length?.Holds(input) == true) is not { } length)
            return (from, to);
        var spare = mechanism.Pose.Value(length) - mechanism.Pose[input];
        if (!(length - Scalar.Of(input)).IsConstant || mechanism.Pose.Value(length) <= 0)
            return (from, to);
        var longest = Math.Min(to + spare, Extension * Math.Max(from + spare, 0.94 * mechanism.Pose.Value(length)));
        return (Math.Max(from, longest / Extension - spare), Math.Min(to, longest - spare));
    }

    /// <summary>Poses evenly spread over a cycle; over any other span they crowd toward its ends, where the motion turns back.</summary>
    public static List<Pose> Poses(Sweep sweep, (double From, double To) span, int count, double rate = 0)
    {
        var isCycle = IsCycle(sweep);
        return [.. Enumerable.Range(0, count).Select(index => index / (count - 1.0))
            .Select(share => sweep.TryAt(span.From + (span.To - span.From) * (isCycle ? share : (1 - Math.Cos(Math.PI * share)) / 2), rate))
            .OfType<Pose>()];
    }

    /// <summary>How far the points go on in one period.</summary>
    private static double Advance(Sweep sweep)
    {
        var (first, last) = (sweep.At(sweep.Shown.From), sweep.At(sweep.Shown.To));
        return sweep.Mechanism.Placings.Keys.Select(point => (last.Position(point) - first.Position(point)).Length).DefaultIfEmpty().Max();
    }
}
