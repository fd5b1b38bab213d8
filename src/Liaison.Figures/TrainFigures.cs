using Liaison.Figures.Gears;
using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>The drawings of a gear train. They need no geometry in its file.</summary>
public static class TrainFigures
{
    /// <summary>The kinematic diagram, with the shafts seen from the side.</summary>
    public static Figure SideView(this Mechanism mechanism) => Gears.SideView.Draw(mechanism).MadeFrom(mechanism, "side-view");

    /// <summary>
    /// The wheels seen along their shafts, turning at the true ratios. Give speeds as for <see cref="Trains.Speeds"/>, or leave them to be
    /// chosen.
    /// </summary>
    public static Figure FaceView(this Mechanism mechanism, params (string Motion, string Speed)[] speeds) => mechanism.FaceView(1, speeds);

    /// <summary>The same, with this many planets on each carrier.</summary>
    public static Figure FaceView(this Mechanism mechanism, int planets, params (string Motion, string Speed)[] speeds) =>
        planets is >= 1 and <= TrainFit.MostPlanets
            ? new FaceView(mechanism, planets, speeds)
                .Draw()
                .MadeFrom(mechanism, "face-view", [$"{planets}", .. speeds.SelectMany(given => new[] { given.Motion, given.Speed })])
            : throw new LiaisonException("gear-planet-count", planets, TrainFit.MostPlanets);

    /// <summary>True of a mechanism that has transmissions and no vectors, which only these views can draw.</summary>
    internal static bool IsBareTrain(this Mechanism mechanism) =>
        mechanism.Points.Legs.Count == 0 && mechanism.Joints.Any(joint => joint.Transmission is not null);
}
