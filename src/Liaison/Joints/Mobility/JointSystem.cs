using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// The kinematic closure of every loop at one pose, in numbers. A column is an unknown of a joint; the rows are the equations of each
/// loop, then the one equation of each transmission.
/// </summary>
internal sealed class JointSystem
{
    private const int MostJoints = 400;

    // A gap of the second order is a product of twists, each known only to the tolerance of a rank.
    private const double SecondOrderNoise = 100 * Tolerance.Rank;

    private readonly ILookup<Joint, (int Loop, int Sign)> crossings;
    private readonly List<Dictionary<Joint, Screw3>> transmissionWrenches;

    public JointSystem(Pose pose)
    {
        Geometry = pose.Mechanism.Joints.Count <= MostJoints ? new(pose) : throw new LiaisonException("joints-too-many", MostJoints);
        Network = new(Mechanism, [.. Mechanism.Joints.Where(joint => joint.IsStandard)]);
        Transmissions = [.. Mechanism.Joints.Where(joint => !joint.IsStandard)];
        Unknowns = [.. Network.Joints.SelectMany(joint => JointUnknown.Of(Geometry, joint))];
        Twists = [.. Unknowns.Select(unknown => Geometry.Numbers(unknown.Screw, unknown.At).Unit)];
        crossings = Network
            .Loops.SelectMany((loop, i) => loop.Select(link => (link.Joint, At: (i, link.Sign))))
            .ToLookup(link => link.Joint, link => link.At);
        transmissionWrenches = [.. Transmissions.Select(WrenchesOf)];
        Columns = [.. Unknowns.Select((unknown, i) => Column(unknown.Joint, Twists[i]))];
    }

    public JointGeometry Geometry { get; }

    public Mechanism Mechanism => Geometry.Mechanism;

    /// <summary>The graph of the standard joints.</summary>
    public JointNetwork Network { get; }

    public IReadOnlyList<Joint> Transmissions { get; }

    public IReadOnlyList<JointUnknown> Unknowns { get; }

    /// <summary>For each unknown, its twist with length 1.</summary>
    public IReadOnlyList<Screw3> Twists { get; }

    /// <summary>The freedoms of a free body: 6, or 3 in a plane.</summary>
    public int Dimension => Geometry.Kept.Length;

    public int RowCount => (Dimension * Network.Loops.Count) + Transmissions.Count;

    /// <summary>The errors of closure that the joints can take up.</summary>
    public Subspace Range => field ??= Subspace.Of(RowCount, Columns);

    /// <summary>The rates of the unknowns that close every loop.</summary>
    public Subspace Motions =>
        field ??= Subspace
            .Of(Unknowns.Count, Enumerable.Range(0, RowCount).Select(row => Columns.Select(column => column[row]).ToArray()))
            .Complement;

    public int Mobility => Unknowns.Count - Range.Dimension;

    public int Hyperstatism => RowCount - Range.Dimension;

    private IReadOnlyList<double[]> Columns { get; }

    /// <summary>A motion with some of every mobility in it.</summary>
    private double[] AnyMotion => field ??= Motions.Combine(ArrayVectors.Unrelated(Mobility));

    private ILookup<Joint, int> Indices => field ??= Unknowns.Index().ToLookup(entry => entry.Item.Joint, entry => entry.Index);

    /// <summary>What a twist in a joint adds to each equation.</summary>
    public double[] Column(Joint joint, Screw3 twist)
    {
        var column = new double[RowCount];
        foreach (var (loop, sign) in crossings[joint])
        {
            Array.ConvertAll(Geometry.Kept, i => sign * twist[i]).CopyTo(column, Dimension * loop);
        }

        foreach (var (i, wrenches) in transmissionWrenches.Index())
        {
            column[(Dimension * Network.Loops.Count) + i] = wrenches.GetValueOrDefault(joint).Comoment(twist);
        }

        return column;
    }

    /// <summary>The equation of a transmission.</summary>
    public int RowOf(Joint transmission) =>
        (Dimension * Network.Loops.Count) + Transmissions.TakeWhile(other => !other.Equals(transmission)).Count();

    /// <summary>The wrench whose power, in a twist of a joint, is what that twist adds to the equations so weighted.</summary>
    public Screw3 WrenchIn(Joint joint, double[] weights)
    {
        var transmitted = Screw3.Sum(
            transmissionWrenches.Select((wrenches, i) => weights[RowOf(Transmissions[i])] * wrenches.GetValueOrDefault(joint))
        );
        var form = new double[6];
        foreach (var (row, slot) in Geometry.Kept.Index())
        {
            form[slot] =
                crossings[joint].Sum(crossing => crossing.Sign * weights[(Dimension * crossing.Loop) + row]) + transmitted.Swapped[slot];
        }

        return Screw3.Of(form).Swapped;
    }

    /// <summary>True when a motion is lost once some joints are tilted a little, each about its point and in both its bodies.</summary>
    public bool JamsWhenTilted(IEnumerable<Joint> joints, Vector3 about)
    {
        var gap = new double[RowCount];
        foreach (var joint in joints)
        {
            var tilt = Screw3.Slider(Geometry.Place(Geometry.PointOf(joint)), about);
            gap.Add(1, Column(joint, tilt.Bracket(Twist(AnyMotion, [new(joint, 1)]))));
        }

        return !TakesUp(gap);
    }

    /// <summary>A sum of unknowns in letters, as the row that gives its value in a motion.</summary>
    public double[] FormOf(Scalar sum) =>
        [
            .. Unknowns.Select(unknown =>
                sum.Partial(unknown.Letter).Evaluate(Geometry.Value) / Geometry.Numbers(unknown.Screw, unknown.At).Length
            ),
        ];

    public IEnumerable<int> IndicesOf(Joint joint) => Indices[joint];

    public Subspace FreedomsOf(Joint joint) => ScrewSpaces.Of(Indices[joint].Select(i => Twists[i]));

    /// <summary>The twist across some joints, in a motion.</summary>
    public Screw3 Twist(double[] motion, IEnumerable<OrientedJoint> path) =>
        Screw3.Sum(path.SelectMany(link => Indices[link.Joint].Select(i => link.Sign * motion[i] * Twists[i])));

    /// <summary>All the twists that a body can have, seen from another.</summary>
    public Subspace Allowed(Body body, Body seenFrom)
    {
        var path = Network.Path(seenFrom, body);
        return ScrewSpaces.Of(Motions.Basis.Select(motion => Twist(motion, path)));
    }

    /// <summary>
    /// The unknown efforts, and the rank of the equilibrium of every body but the ground: a count that uses no loop and no twist.
    /// </summary>
    public (int Unknowns, int Rank) StaticCount()
    {
        var width = Dimension * (Mechanism.Bodies.Count - 1);
        double[] Row(IEnumerable<(Body Body, Screw3 Wrench)> efforts)
        {
            var row = new double[width];
            foreach (var (body, wrench) in efforts.Where(effort => !effort.Body.IsGround))
            {
                foreach (var (i, kept) in Geometry.Kept.Index())
                {
                    row[(Dimension * (body.Index - 1)) + i] += wrench.Swapped[kept];
                }
            }

            return row.Normalised();
        }

        var rows = Network
            .Joints.SelectMany(joint =>
                joint
                    .Efforts(Geometry.PlaneNormal)
                    .Select(effort => Geometry.Numbers(effort, Geometry.PointOf(joint)))
                    .Select(wrench => Row([(joint.Second, wrench), (joint.First, -1 * wrench)]))
            )
            .Concat(Transmissions.Select(joint => Row(Efforts(joint))))
            .ToList();
        return (rows.Count, Subspace.Of(width, rows).Dimension);
    }

    /// <summary>The same system at an ordinary pose close by; null when the file has no input to move.</summary>
    public JointSystem? Neighbour => Geometry.Neighbour is { } near ? field ??= new(near.Pose) : null;

    /// <summary>
    /// True when some motion closes the loops to the first order only, as three hinges in line do. To the second order, a loop opens by
    /// the Lie brackets of its twists, two by two. That holds for joints whose surfaces slide on each other, so contacts are not judged.
    /// </summary>
    public bool FailsSecondOrder()
    {
        static bool IsContact(Joint joint) => joint.Type.FreedomCount > 3 || joint.Type == JointType.PinnedSpherical;
        if (Mobility == 0 || Hyperstatism == 0 || Transmissions.Count > 0 || crossings.Any(joint => IsContact(joint.Key)))
        {
            return false;
        }

        var gap = new List<double>();
        foreach (var loop in Network.Loops)
        {
            var (before, brackets) = (default(Screw3), default(Screw3));
            foreach (var twist in loop.Select(link => Twist(AnyMotion, [link])))
            {
                brackets += before.Bracket(twist);
                before += twist;
            }

            gap.AddRange(Geometry.Kept.Select(i => brackets[i]));
        }

        return !TakesUp([.. gap]);
    }

    private bool TakesUp(double[] gap) => Range.Remainder(gap).Norm() <= SecondOrderNoise;

    private IEnumerable<(Body Body, Screw3 Wrench)> Efforts(Joint transmission) =>
        Mechanism
            .Gearing.MeshOf(transmission)
            .Shares.Select(tie => (tie.Body, Geometry.Numbers(tie.Wrench, transmission.At ?? Geometry.Origin)));

    /// <summary>A transmission's equation: the powers of these wrenches, in the joints that carry its members, add up to zero.</summary>
    private Dictionary<Joint, Screw3> WrenchesOf(Joint transmission)
    {
        var efforts = Efforts(transmission).ToList();
        var scale = efforts.Select(effort => effort.Wrench.Length).DefaultIfEmpty(1).Max();
        var carried =
            from effort in efforts
            from link in Network.Path(Mechanism.Ground, effort.Body)
            group link.Sign / scale * effort.Wrench by link.Joint;
        return carried.ToDictionary(same => same.Key, Screw3.Sum);
    }
}
