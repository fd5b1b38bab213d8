using Liaison.Figures.Drawings;
using Liaison.Figures.Symbols;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>
/// The poses of an animation: one cycle of an input, or its reach there and back. The poster is the nearest to the current pose.
/// </summary>
internal sealed record Reel(Parameter Input, IReadOnlyList<Pose> Poses, double Seconds, Playback Playback, int Poster)
{
    /// <param name="withRates">Gives the input the rate that was set, or else 1, and stops short of the dead points, where rates are
    /// infinite.</param>
    public static Reel Of(Mechanism mechanism, Parameter? input = null, bool withRates = false)
    {
        var sweep = mechanism.Sweep(input);
        var (from, to) = Stroke.Working(sweep);
        var (symbol, isCycle) = (sweep.Input.Symbol, Stroke.IsCycle(sweep, (from, to)));
        var isLong = sweep.Input.IsAngle && to - from > 0.99 * Math.Tau;
        var turns = isCycle ? Math.Clamp((int)Math.Round((to - from) / Math.Tau), 1, 2) : 1;
        var margin = withRates && !isCycle ? 0.06 * (to - from) : 0;
        var rate = withRates ? mechanism.Settings.GetValueOrDefault(symbol.Rate, 1) : 0;
        var poses = Stroke.Poses(
            sweep,
            (from + margin, to - margin),
            Draft.Count(
                isCycle ? (mechanism.Plane is null ? 48 : 60) * turns
                    : isLong ? 72
                    : 36,
                12 * turns
            ) + 1,
            rate
        );
        var now = mechanism.Pose[symbol];
        double Lag(Pose pose) => Math.Abs(isCycle ? Math.IEEERemainder(pose[symbol] - now, to - from) : pose[symbol] - now) / (to - from);
        var (seconds, playback) = isCycle ? (6 * turns, Playback.Loop) : (isLong ? 12 : 8, Playback.ToAndFro);
        return new(sweep.Input, poses, seconds, playback, poses.IndexOf(poses.Cheapest(Lag)));
    }
}
