using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Kinematics;

/// <summary>
/// What each degree of hyperstatism asks of the workshop. A wrench that runs round a loop and works in none of its motions is a direction
/// in which no joint can take up an error: a force stands for a length, a couple for an angle.
/// </summary>
internal static class Redundancy
{
    /// <summary>One condition for each degree, given to the last loop that it needs.</summary>
    public static List<(object Where, Phrase Condition)> Conditions(JointSystem system)
    {
        var stresses = system.Range.Complement.Basis.Select(stress => (double[])stress.Clone()).ToList();
        var conditions = new List<(object, Phrase)>();
        foreach (var (i, joint) in system.Transmissions.Index().Reverse())
        {
            if (Subspace.Eliminate(stresses, (system.Dimension * system.Network.Loops.Count) + i) is not null)
            {
                conditions.Insert(0, (JointWords.Label(system.Mechanism, joint), new("redundant-transmission")));
            }
        }

        foreach (var (i, loop) in system.Network.Loops.Index().Reverse())
        {
            var first = system.Dimension * i;
            var wrenches = Enumerable
                .Range(first, system.Dimension)
                .Select(row => Subspace.Eliminate(stresses, row))
                .OfType<double[]>()
                .Select(stress =>
                    Subspace.Normalised(
                        Torsors.Swapped([
                            .. Enumerable
                                .Range(0, 6)
                                .Select(slot => Array.IndexOf(system.Geometry.Kept, slot) is >= 0 and var row ? stress[first + row] : 0),
                        ])
                    )
                )
                .ToList();
            var joints = loop.ConvertAll(link => link.Joint);
            var named = wrenches.Count == 0 ? [] : new Landmarks(system.Geometry, joints).Name(Subspace.Of(6, wrenches));
            conditions.InsertRange(
                0,
                named.Select(wrench => ((object)JointNetwork.NameOf(loop), Condition(system.Geometry, joints, wrench)))
            );
        }

        return conditions;
    }

    private static Phrase Condition(JointGeometry geometry, List<Joint> loop, NamedTorsor wrench)
    {
        JointType[] shafts = [JointType.Revolute, JointType.Cylindrical, JointType.Helical];
        var axes = loop.Where(joint => shafts.Contains(joint.Type))
            .OrderBy(joint => joint.Place.Line)
            .Select(joint => (Joint: joint, At: geometry.Place(geometry.PointOf(joint)), Along: geometry.Value(joint.Axis!).Unit))
            .ToList();
        bool AllPassThrough(Vector3 point) => axes.TrueForAll(axis => (point - axis.At).Cross(axis.Along).Length < 1e-6);
        var areParallel = axes.Count > 1 && axes.TrueForAll(axis => Torsors.AreParallel(axis.Along, axes[0].Along));
        var isAcross = areParallel && Torsors.AreSquare(wrench.Unit, axes[0].Along);
        var key = !wrench.HasResultant
            ? isAcross
                ? "redundant-parallel"
                : "redundant-angle"
            : wrench.Point is null
                ? "redundant-screw"
                : isAcross
                    ? AllPassThrough(axes[0].At)
                        ? "redundant-coaxial"
                        : "redundant-spacing"
                    : areParallel && Torsors.AreParallel(wrench.Unit, axes[0].Along)
                        ? "redundant-axial"
                        : axes.Count > 1 && !areParallel && AllPassThrough(geometry.Place(wrench.Point))
                            ? "redundant-concurrent"
                            : "redundant-length";
        var labels = axes.ConvertAll(axis => JointWords.Label(geometry.Mechanism, axis.Joint));
        return new(key, wrench.Direction, wrench.Line, labels, Notations.Point(wrench.Point ?? geometry.Origin));
    }
}
