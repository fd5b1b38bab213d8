using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Linkages;

/// <summary>The plane of a linkage, by the ground axis that is normal to it.</summary>
internal sealed record Plane(int Axis, Basis Ground)
{
    public Vector Normal => Ground[Axis];

    /// <summary>The ground axes that stand for x and y.</summary>
    public (int Across, int Up) Axes => ((Axis + 1) % 3, (Axis + 2) % 3);

    /// <summary>The file's plane, or else the one in which everything moves; null for a spatial mechanism.</summary>
    public static Plane? Find(Mechanism mechanism) =>
        (mechanism.Plane is { } given ? [given] : (int[])[2, 0, 1])
            .Select(axis => new Plane(axis, mechanism.Ground.Basis))
            .FirstOrDefault(plane =>
                mechanism.Turns.All(turn => (turn.Axis ?? plane.Axis) == plane.Axis)
                && (mechanism.Plane is not null || mechanism.Joints.All(joint => plane.Suits(joint, mechanism.Inputs.Count > 0)))
            );

    public static Plane Of(Mechanism mechanism) => Find(mechanism) ?? throw new LiaisonException("linkage.not-planar", mechanism.Name);

    /// <summary>A file of one pose shows no motion, so only its pins and guides can show it to be planar.</summary>
    private bool Suits(Joint joint, bool moves) =>
        !joint.IsStandard || joint.Type == JointType.Fixed || (joint.Motions(Normal).Count > 0 && (moves || joint.Type.FreedomCount == 1));
}
