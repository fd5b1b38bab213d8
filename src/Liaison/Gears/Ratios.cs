using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>The ratio of two speeds in any mechanism.</summary>
public static class Ratios
{
    /// <summary>The speed of one motion over that of another, signed. A motion is <c>3/0</c>, or <c>3</c> when seen from the ground.</summary>
    public static Answer Ratio(this Mechanism mechanism, string output, string input)
    {
        var (above, below) = (mechanism.FindMotion(output), mechanism.FindMotion(input));
        return new TrainRatio(mechanism, above, below).Solve() ?? throw new LiaisonException("gear-no-single-speed", output, input);
    }

    internal static (Body Body, Body Observer) FindMotion(this Mechanism mechanism, string motion) => motion.Split('/') switch
    {
        [var body] => (mechanism.FindBody(body), mechanism.Ground),
        [var body, var observer] => (mechanism.FindBody(body), mechanism.FindBody(observer)),
        _ => throw new LiaisonException("gear-not-a-motion", motion),
    };
}
