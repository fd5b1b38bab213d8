using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// Finds the self-stresses that need several loops, each as small and as plain as it can be: it relieves one joint after the other, for as
/// long as a state is left that is not known yet. A state is given by its components in <c>states</c>, and an effort is a form on these.
/// </summary>
internal sealed class StressSearch(JointSystem system)
{
    // In multiplications: about a second. Beyond it the states are as true, but are not made small.
    private const double MostWork = 2e9;

    private static readonly Vector3[] Axes = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ];

    private readonly Subspace states = system.Range.Complement;

    private Dictionary<Joint, Efforts> Carried => field ??= system.Mechanism.Joints.ToDictionary(joint => joint, EffortsOf);

    /// <summary>Those that some known ones lack to make a basis. All are weights on the equations of closure.</summary>
    public List<double[]> Completing(List<double[]> known)
    {
        var (degree, lacking) = (states.Dimension, states.Dimension - known.Count);
        var isAffordable = (double)lacking * system.Dimension * system.Mechanism.Joints.Count * degree * degree <= MostWork;
        var (covered, found) = (Subspace.Of(degree, known.Select(OnStates)), new List<double[]>());
        while (found.Count < lacking)
        {
            // As a form, it is zero on the known states, and on no other but by chance.
            var novelty = covered.Complement.Combine(ArrayVectors.Unrelated(covered.Complement.Dimension));
            var state = (isAffordable ? Smallest(novelty) : novelty).Normalised();
            covered = covered.Plus([state]);
            found.Add(states.Combine(state));
        }

        return found;
    }

    private double[] Smallest(double[] novelty)
    {
        var zero = Subspace.Of(states.Dimension, []);
        bool Relieve(IEnumerable<double[]> forms)
        {
            var more = zero.Plus(forms);
            var leavesNewState = !more.Contains(novelty);
            zero = leavesNewState ? more : zero;
            return leavesNewState;
        }

        // The file's last joints go first. The state then shrinks round the first joint that it cannot do without.
        var left = system.Mechanism.Joints.Reverse().SkipWhile(joint => Relieve(Carried[joint].All)).ToList();
        int Distance(Joint joint) =>
            system.Network.Path(left[0].First, joint.First).Count + system.Network.Path(left[0].Second, joint.Second).Count;
        var carriers = new List<Efforts>();
        foreach (var efforts in left.OrderByDescending(Distance).Select(joint => Carried[joint]))
        {
            if (!Relieve(efforts.All))
            {
                carriers.Add(efforts);
            }
        }

        // Couples alone are the plainest, then forces through the joints' centres.
        Relieve(carriers.SelectMany(efforts => efforts.Forces));
        carriers.ForEach(efforts => Relieve(efforts.Moments));
        carriers.ForEach(efforts => efforts.All.ForEach(form => Relieve([form])));
        return zero.Remainder(novelty);
    }

    private double[] OnStates(double[] weights) => [.. states.Basis.Select(state => state.Dot(weights))];

    private Efforts EffortsOf(Joint joint)
    {
        if (!joint.IsStandard)
        {
            return new([], [OnStates(ArrayVectors.Axis(system.RowCount, system.RowOf(joint)))]);
        }

        var (kept, at) = (system.Geometry.Kept, system.Geometry.Place(system.Geometry.PointOf(joint)));
        double[] PowerIn(Screw3 twist) => OnStates(system.Column(joint, twist));
        return new(
            [.. kept.Where(slot => slot >= 3).Select(slot => PowerIn(Screw3.Couple(Axes[slot - 3])))],
            [.. kept.Where(slot => slot < 3).Select(slot => PowerIn(Screw3.Slider(at, Axes[slot])))]
        );
    }

    /// <summary>The components of a joint's wrench at its own point, or a transmission's one torque.</summary>
    private sealed record Efforts(List<double[]> Forces, List<double[]> Moments)
    {
        public List<double[]> All => [.. Moments, .. Forces];
    }
}
