using Liaison.Figures.Symbols;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>The poses of an animation: one cycle of an input, or its reach there and back. The poster is the nearest to the current pose.</summary>
internal sealed record Reel(Parameter Input, IReadOnlyList<Pose> Poses, double Seconds, Playback Playback, int Poster)
{
    /// <param name="withRates">Gives the input the rate that was set, or else 1, and stops short of the dead points, where rates are infinite.</param>
    public static Reel Of(Mechanism mechanism, Parameter? input = null, bool withRates = false)
    {
        var sweep = mechanism.Sweep(input);
        var (symbol, isCycle) = (sweep.Input.Symbol, sweep.Period is not null);
        var (from, to) = sweep.Shown;
        var turns = isCycle ? Math.Clamp((int)Math.Round((to - from) / Math.Tau), 1, 2) : 1;
        var count = (isCycle ? 60 * turns : 36) + 1;
        var margin = withRates && !isCycle ? 0.06 * (to - from) : 0;
        // Easing toward both ends keeps a rocker from jerking as it turns back.
        var values = Enumerable.Range(0, count).Select(frame => frame / (count - 1.0))
            .Select(share => from + margin + (to - from - 2 * margin) * (isCycle ? share : (1 - Math.Cos(Math.PI * share)) / 2));
        var rate = withRates ? mechanism.Settings.GetValueOrDefault(symbol.Rate, 1) : 0;
        List<Pose> poses = [.. values.Select(value => sweep.TryAt(value, rate)).OfType<Pose>()];
        var now = mechanism.Pose[symbol];
        var poster = poses.Index().Cheapest(pose => Math.Abs(isCycle ? Math.IEEERemainder(pose.Item[symbol] - now, to - from) : pose.Item[symbol] - now) / (to - from));
        return new(sweep.Input, poses, isCycle ? 6 * turns : 8, isCycle ? Playback.Loop : Playback.ToAndFro, poster.Index);
    }
}
