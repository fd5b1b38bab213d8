using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;
using Liaison.Numerics;

namespace Liaison.Joints;

/// <summary>
/// The kinematic closure of every loop at one pose, in numbers. A column is an unknown of a joint; the rows are the equations of each
/// loop, then the one equation of each transmission.
/// </summary>
internal sealed class JointSystem
{
    private const int MostJoints = 400;

    // A gap of the second order is a product of twists, each known only to the tolerance of a rank.
    private const double SecondOrderNoise = 100 * Subspace.Tolerance;

    private readonly ILookup<Joint, (int Loop, int Sign)> crossings;
    private readonly List<Dictionary<Joint, double[]>> transmissionForms;

    public JointSystem(Pose pose)
    {
        Geometry = pose.Mechanism.Joints.Count <= MostJoints ? new(pose) : throw new LiaisonException("joints-too-many", MostJoints);
        Network = new(Mechanism, [.. Mechanism.Joints.Where(joint => joint.IsStandard)]);
        Transmissions = [.. Mechanism.Joints.Where(joint => !joint.IsStandard)];
        Unknowns = [.. Network.Joints.SelectMany(joint => JointUnknown.Of(Geometry, joint))];
        Twists = [.. Unknowns.Select(unknown => Subspace.Normalised(Geometry.Numbers(unknown.Screw, unknown.At)))];
        crossings = Network
            .Loops.SelectMany((loop, i) => loop.Select(link => (link.Joint, At: (i, link.Sign))))
            .ToLookup(link => link.Joint, link => link.At);
        transmissionForms = [.. Transmissions.Select(FormsOf)];
        Columns = [.. Unknowns.Select((unknown, i) => Column(unknown.Joint, Twists[i]))];
    }

    public JointGeometry Geometry { get; }

    public Mechanism Mechanism => Geometry.Mechanism;

    /// <summary>The graph of the standard joints.</summary>
    public JointNetwork Network { get; }

    public IReadOnlyList<Joint> Transmissions { get; }

    public IReadOnlyList<JointUnknown> Unknowns { get; }

    /// <summary>For each unknown, its twist with length 1.</summary>
    public IReadOnlyList<double[]> Twists { get; }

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
    private double[] AnyMotion => field ??= Motions.Combine(Subspace.Unrelated(Mobility));

    private ILookup<Joint, int> Indices => field ??= Unknowns.Index().ToLookup(entry => entry.Item.Joint, entry => entry.Index);

    /// <summary>What a twist in a joint adds to each equation.</summary>
    public double[] Column(Joint joint, double[] twist)
    {
        var column = new double[RowCount];
        foreach (var (loop, sign) in crossings[joint])
        {
            Array.ConvertAll(Geometry.Kept, i => sign * twist[i]).CopyTo(column, Dimension * loop);
        }

        foreach (var (i, tie) in transmissionForms.Index())
        {
            column[(Dimension * Network.Loops.Count) + i] = tie.TryGetValue(joint, out var form) ? Subspace.Dot(form, twist) : 0;
        }

        return column;
    }

    /// <summary>The equation of a transmission.</summary>
    public int RowOf(Joint transmission) =>
        (Dimension * Network.Loops.Count) + Transmissions.TakeWhile(other => !other.Equals(transmission)).Count();

    /// <summary>The wrench whose power, in a twist of a joint, is what that twist adds to the equations so weighted.</summary>
    public double[] WrenchIn(Joint joint, double[] weights)
    {
        var form = new double[6];
        foreach (var (row, slot) in Geometry.Kept.Index())
        {
            form[slot] =
                crossings[joint].Sum(crossing => crossing.Sign * weights[(Dimension * crossing.Loop) + row])
                + transmissionForms
                    .Select(
                        (tie, i) => tie.TryGetValue(joint, out var own) ? own[slot] * weights[RowCount - transmissionForms.Count + i] : 0
                    )
                    .Sum();
        }

        return Torsors.Swapped(form);
    }

    /// <summary>True when a motion is lost once some joints are tilted a little, each about its point and in both its bodies.</summary>
    public bool JamsWhenTilted(IEnumerable<Joint> joints, Vector3 about)
    {
        var gap = new double[RowCount];
        foreach (var joint in joints)
        {
            var tilt = Torsors.Slider(Geometry.Place(Geometry.PointOf(joint)), about);
            Subspace.AddTo(gap, 1, Column(joint, Torsors.Bracket(tilt, Twist(AnyMotion, [new(joint, 1)]))));
        }

        return !TakesUp(gap);
    }

    /// <summary>A sum of unknowns in letters, as the row that gives its value in a motion.</summary>
    public double[] FormOf(Scalar sum) =>
        [
            .. Unknowns.Select(unknown =>
                sum.Partial(unknown.Letter).Evaluate(Geometry.Value) / Subspace.Length(Geometry.Numbers(unknown.Screw, unknown.At))
            ),
        ];

    public IEnumerable<int> IndicesOf(Joint joint) => Indices[joint];

    public Subspace FreedomsOf(Joint joint) => Subspace.Of(6, Indices[joint].Select(i => Twists[i]));

    /// <summary>The twist across some joints, in a motion.</summary>
    public double[] Twist(double[] motion, IEnumerable<OrientedJoint> path)
    {
        var twist = new double[6];
        foreach (var (i, sign) in path.SelectMany(link => Indices[link.Joint].Select(i => (i, link.Sign))))
        {
            Subspace.AddTo(twist, sign * motion[i], Twists[i]);
        }

        return twist;
    }

    /// <summary>All the twists that a body can have, seen from another.</summary>
    public Subspace Allowed(Body body, Body seenFrom)
    {
        var path = Network.Path(seenFrom, body);
        return Motions.Map(6, motion => Twist(motion, path));
    }

    /// <summary>
    /// The unknown efforts, and the rank of the equilibrium of every body but the ground: a count that uses no loop and no twist.
    /// </summary>
    public (int Unknowns, int Rank) StaticCount()
    {
        var width = Dimension * (Mechanism.Bodies.Count - 1);
        double[] Row(IEnumerable<(Body Body, double[] Wrench)> efforts)
        {
            var row = new double[width];
            foreach (var (body, wrench) in efforts.Where(effort => !effort.Body.IsGround))
            {
                var swapped = Torsors.Swapped(wrench);
                foreach (var (i, kept) in Geometry.Kept.Index())
                {
                    row[(Dimension * (body.Index - 1)) + i] += swapped[kept];
                }
            }

            return Subspace.Normalised(row);
        }

        var rows = Network
            .Joints.SelectMany(joint =>
                joint
                    .Efforts(Geometry.PlaneNormal)
                    .Select(effort => Geometry.Numbers(effort, Geometry.PointOf(joint)))
                    .Select(wrench => Row([(joint.Second, wrench), (joint.First, Subspace.Scaled(wrench, -1))]))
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
            var (before, brackets) = (new double[6], new double[6]);
            foreach (var twist in loop.Select(link => Twist(AnyMotion, [link])))
            {
                Subspace.AddTo(brackets, 1, Torsors.Bracket(before, twist));
                Subspace.AddTo(before, 1, twist);
            }

            gap.AddRange(Geometry.Kept.Select(i => brackets[i]));
        }

        return !TakesUp([.. gap]);
    }

    private bool TakesUp(double[] gap) => Subspace.Length(Range.Remainder(gap)) <= SecondOrderNoise;

    private IEnumerable<(Body Body, double[] Wrench)> Efforts(Joint transmission) =>
        Mechanism
            .Gearing.MeshOf(transmission)
            .Shares.Select(tie => (tie.Body, Geometry.Numbers(tie.Wrench, transmission.At ?? Geometry.Origin)));

    /// <summary>A transmission's equation, as a form on the twist of each joint that carries one of its members.</summary>
    private Dictionary<Joint, double[]> FormsOf(Joint transmission)
    {
        var efforts = Efforts(transmission).ToList();
        var (forms, scale) = (
            new Dictionary<Joint, double[]>(),
            efforts.Select(effort => Subspace.Length(effort.Wrench)).DefaultIfEmpty(1).Max()
        );
        foreach (var (body, wrench) in efforts)
        {
            foreach (var link in Network.Path(Mechanism.Ground, body))
            {
                forms.TryAdd(link.Joint, new double[6]);
                Subspace.AddTo(forms[link.Joint], link.Sign / scale, Torsors.Swapped(wrench));
            }
        }

        return forms;
    }
}
