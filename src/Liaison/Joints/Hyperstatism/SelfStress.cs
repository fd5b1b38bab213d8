using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// Efforts in the joints that keep every body in equilibrium with no load. By virtual work, parts go together only if their errors do no
/// work against any such state: so each is one condition, on the joints that carry it and on no other.
/// </summary>
/// <param name="Wrenches">Of the first body on the second, for each standard joint that carries it.</param>
/// <param name="Transmissions">Those that carry it.</param>
internal sealed record SelfStress(IReadOnlyList<(Joint Joint, Screw3 Wrench)> Wrenches, IReadOnlyList<Joint> Transmissions)
{
    /// <summary>As many independent ones as the degree: those that run round one loop, then those that need several.</summary>
    public static List<SelfStress> BasisOf(JointSystem system)
    {
        var found = Enumerable.Range(0, system.Network.Loops.Count).SelectMany(loop => RoundLoop(system, loop)).ToList();
        if (found.Count < system.Hyperstatism)
        {
            found.AddRange(new StressSearch(system).Completing(found));
        }

        return found.ConvertAll(weights => Of(system, weights.Normalised()));
    }

    /// <param name="weights">One for each equation of closure, which make them add up to 0 = 0.</param>
    private static SelfStress Of(JointSystem system, double[] weights)
    {
        var wrenches = system.Network.Joints.Select(joint => (Joint: joint, Wrench: system.WrenchIn(joint, weights)));
        return new(
            [.. wrenches.Where(load => load.Wrench.Length > Tolerance.Same)],
            [.. system.Transmissions.Where(joint => Math.Abs(weights[system.RowOf(joint)]) > Tolerance.Same)]
        );
    }

    /// <summary>The wrenches that work in no twist of a loop, along named lines wherever they can be.</summary>
    private static IEnumerable<double[]> RoundLoop(JointSystem system, int loop)
    {
        var (joints, kept) = (system.Network.Loops[loop].ConvertAll(link => link.Joint), system.Geometry.Kept);
        var twists = joints.SelectMany(system.IndicesOf).Select(i => system.Twists[i].ToArray());
        var ignored = Enumerable.Range(0, 6).Except(kept).Select(slot => ArrayVectors.Axis(6, slot));
        var wrenches = Subspace.Of(6, twists.Concat(ignored)).Reciprocal();
        foreach (var named in wrenches.Dimension == 0 ? [] : new Landmarks(system.Geometry, joints).Name(wrenches))
        {
            var weights = new double[system.RowCount];
            Array.ConvertAll(kept, slot => named.Torsor.Swapped[slot]).CopyTo(weights, system.Dimension * loop);
            yield return weights;
        }
    }
}
