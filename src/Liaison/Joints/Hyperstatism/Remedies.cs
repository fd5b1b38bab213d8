using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// Changes of joints, each with the joint that takes its place (none to take it out), and the hyperstatism that they leave.
/// </summary>
internal sealed record Remedy(IReadOnlyList<(Joint Old, Joint? New)> Changes, int Left);

/// <summary>
/// Frees joints until a mechanism is isostatic. Each freedom that is added raises the rank by one, so no new motion appears.
/// </summary>
internal static class Remedies
{
    // In the order in which a designer would think of them.
    private static readonly JointType[] InSpace =
    [
        JointType.Cylindrical,
        JointType.Spherical,
        JointType.Revolute,
        JointType.Prismatic,
        JointType.SphereCylinder,
        JointType.Planar,
        JointType.SpherePlane,
        JointType.CylinderPlane,
        JointType.PinnedSpherical,
    ];

    private static readonly JointType[] InPlane = [JointType.Revolute, JointType.Prismatic, JointType.SpherePlane];

    private static readonly int[][] Orders =
    [
        [0, 1, 2],
        [1, 2, 0],
        [2, 0, 1],
        [0, 2, 1],
        [1, 0, 2],
        [2, 1, 0],
    ];

    /// <summary>A few that differ, from many small changes to one large: the complete ones, or else the best.</summary>
    public static List<Remedy> Of(JointSystem system)
    {
        var all = ((int[])[2, 6]).Select(most => Greedy(system, most)).Where(remedy => remedy.Changes.Count > 0).ToList();
        return
        [
            .. all.Where(remedy => remedy.Left == all.Min(other => other.Left))
                .DistinctBy(remedy =>
                    string.Join(';', remedy.Changes.Select(change => $"{change.Old.Place.Line} {change.Old} {change.New?.Type}"))
                ),
        ];
    }

    /// <param name="most">The most freedoms to add to one joint.</param>
    private static Remedy Greedy(JointSystem system, int most)
    {
        var (range, changes) = (system.Range, new List<(Joint, Joint?)>());

        // The bearings in the frame are changed last, and of joints in parallel the later one first.
        foreach (var joint in system.Network.Joints.Reverse().OrderBy(joint => joint.Joins(system.Mechanism.Ground)))
        {
            if (range.Dimension < system.RowCount && Best(system, range, joint, most) is var (replacement, gained))
            {
                changes.Insert(0, (joint, replacement));
                range = range.Plus(gained.Basis);
            }
        }

        return new([.. changes.OrderBy(change => change.Item1.Place.Line)], system.RowCount - range.Dimension);
    }

    private static (Joint? Replacement, Subspace Gained)? Best(JointSystem system, Subspace range, Joint joint, int most)
    {
        var (geometry, frame, own) = (system.Geometry, joint.Frame, system.FreedomsOf(joint));
        var at = geometry.PointOf(joint) ?? joint.At ?? joint.Second.Points.Concat(joint.First.Points).FirstOrDefault(geometry.Origin);
        var units = Array.ConvertAll(frame, axis => geometry.Value(axis).Unit);
        Screw3[] twists = [.. units.Select(axis => Screw3.Slider(geometry.Place(at), axis)), .. units.Select(Screw3.Couple)];
        var kept = Enumerable
            .Range(0, 6)
            .Where(i =>
                twists[i].ToArray().Index().All(part => geometry.Kept.Contains(part.Index) || Math.Abs(part.Item) < Tolerance.Solved)
            )
            .ToList();
        var gains = Array.ConvertAll(twists, twist => range.Remainder(system.Column(joint, twist)));
        var candidates =
            from type in geometry.Plane is null ? InSpace : InPlane
            from order in Orders.Take(type == JointType.CylinderPlane ? 6 : 3)
            let freed = Enumerable.Range(0, 6).Where(i => type.Freedoms.HasFlag((Freedom)(1 << i))).Select(i => (i / 3 * 3) + order[i % 3])
            let recast = Joint.Along(type, joint.First, joint.Second, frame[order[0]], frame[order[2]]) with
            {
                At = at,
            }
            select (Replacement: (Joint?)recast, Freed: freed.Intersect(kept).ToList());
        foreach (var (replacement, freed) in candidates.Append((null, kept)).OrderByDescending(candidate => candidate.Item2.Count))
        {
            if (
                freed.Count - own.Dimension is > 0 and var added
                && added <= most
                && ScrewSpaces.Of(freed.Select(i => twists[i])) is var wider
                && own.Basis.All(wider.Contains)
                && Subspace.Of(system.RowCount, freed.Select(i => gains[i])) is var gained
                && gained.Dimension == added
            )
            {
                return (replacement, gained);
            }
        }

        return null;
    }
}
