using System.Globalization;
using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>
/// Where the joints are at one pose, in letters and in numbers. A point that no vector places is given letters of its own.
/// </summary>
internal sealed class JointGeometry
{
    private readonly Dictionary<Symbol, double> invented = [];
    private readonly Dictionary<Joint, string> centres = [];
    private readonly Dictionary<string, Vector3> positions = [];
    private readonly Vector3 middle;

    public JointGeometry(Pose pose)
    {
        Pose = pose;
        Origin = Mechanism.Origin ?? "O";
        Points = PlaceAll();
        foreach (var (point, crossing) in Points.Graph.Tree(Origin))
        {
            positions[point] = crossing is { } last ? positions[Points.LegOf(last).From] + Value(Points.LegOf(last).Vector) : default;
        }

        var places = centres.Values.DefaultIfEmpty(Origin).Select(point => positions[point]).ToList();
        middle = places.Aggregate((sum, place) => sum + place) / places.Count;
        var pitches = Mechanism.Joints.Select(joint => Math.Abs(joint.Pitch?.Evaluate(Value) ?? 0));
        var (spread, reach) = (
            places.Select(place => (place - middle).Length).Concat(pitches).Max(),
            positions.Values.Max(place => place.Length)
        );
        Size =
            spread > Tolerance.Solved * reach ? spread
            : reach > 0 ? reach
            : 1;

        // A screw or a pivot whose axis is not the normal cannot be told in three equations.
        LeavesPlane = Mechanism.PlaneNormal is { } normal
            ? Mechanism.Joints.FirstOrDefault(joint =>
                (joint.Type == JointType.Revolute || joint.Type == JointType.Helical) && joint.Motions(normal).Count == 0
            )
            : null;
    }

    public Pose Pose { get; }

    public Mechanism Mechanism => Pose.Mechanism;

    public string Origin { get; }

    public PointGraph Points { get; }

    /// <summary>The unit of length of the torsors in numbers, so that a rank does not depend on the scale.</summary>
    public double Size { get; }

    /// <summary>The joint for which a planar file is studied in space.</summary>
    public Joint? LeavesPlane { get; }

    public int? Plane => LeavesPlane is null ? Mechanism.Plane : null;

    public Vector? PlaneNormal => LeavesPlane is null ? Mechanism.PlaneNormal : null;

    /// <summary>Which of a twist's six components the model keeps.</summary>
    public int[] Kept => field ??= [.. Enumerable.Range(0, 6).Where(i => Plane is not { } axis || (i < 3 ? i == axis : i - 3 != axis))];

    /// <summary>The joints' points that had to be put in a general position.</summary>
    public List<string> Unplaced { get; } = [];

    /// <summary>False when a length is only a stand-in, so that no coordinate may be shown.</summary>
    public bool HasNumbers => Unplaced.Count == 0 && Mechanism.MissingValues().Count == 0;

    /// <summary>The geometry at an ordinary pose close by; null when the file has no input to move.</summary>
    public JointGeometry? Neighbour =>
        field ??= (
            from shift in Mechanism.Inputs.Count == 0 ? [] : (double[])[0.031, -0.043]
            let moved = Mechanism.Inputs.Select(
                (input, i) => Pose[input.Symbol] + (shift * Mechanism.Motion.ScaleOf(input) / (1 + (0.7 * i)))
            )
            let position = Mechanism.Motion.TryAt([.. moved])
            where position is not null
            select new JointGeometry(new(Mechanism, position, null, null))
        ).FirstOrDefault();

    /// <summary>What a reader must know of how the file was taken.</summary>
    public IEnumerable<Phrase> Notes =>
        [
            .. LeavesPlane is null ? (Phrase[])[] : [new("joints-leaves-plane", LeavesPlane.Description)],
            .. Unplaced.Count == 0 ? (Phrase[])[] : [new("joints-unplaced", Unplaced.ConvertAll(Notations.Point), Notations.Point(Origin))],
        ];

    /// <summary>The point at which a joint has its form; null when it has it everywhere.</summary>
    public string? PointOf(Joint joint) => centres.GetValueOrDefault(joint);

    public double Value(Symbol letter) => invented.TryGetValue(letter, out var value) ? value : Pose[letter];

    public Vector3 Value(Vector vector) =>
        vector.Parts.Aggregate(Vector3.Zero, (sum, part) => sum + (part.Amount.Evaluate(Value) * Pose.Axis(part.Direction)));

    public bool Vanishes(Scalar scalar) => scalar.IsZero || scalar.Vanishes(Value, Tolerance.Rank);

    /// <summary>Zero all through the motion, as a closure makes some sums; not at this pose alone.</summary>
    public bool AlwaysVanishes(Scalar scalar) => scalar.IsZero || (Vanishes(scalar) && Neighbour?.Vanishes(scalar) != false);

    /// <summary>A point in the coordinates of the torsors in numbers.</summary>
    public Vector3 Place(string? point) => point is null ? default : (positions[point] - middle) / Size;

    public Screw3 Numbers(Screw screw, string? at) => Screw3.At(Place(at), Value(screw.Resultant), Value(screw.Moment) / Size);

    /// <summary>The same torsor, from one point to another.</summary>
    public Screw Moved(Screw screw, string? from, string to) =>
        from is null || from == to || screw.Resultant.Parts.Count == 0 ? screw : screw.Moved(Points.Between(to, from));

    private PointGraph PlaceAll()
    {
        var names = Mechanism.Points.Names.Prepend(Origin).Distinct().ToList();
        var pairs = new Dictionary<(int, int), string>();

        // A train's wheels need no geometry, and its bearings are taken as in line.
        var isTrain = Mechanism.Joints.Any(joint => !joint.IsStandard);
        foreach (var joint in Mechanism.Joints.Where(joint => joint.Type.HasPoint && joint.IsStandard))
        {
            var pair = (Math.Min(joint.First.Index, joint.Second.Index), Math.Max(joint.First.Index, joint.Second.Index));
            if (joint.At is null && !pairs.ContainsKey(pair))
            {
                names.Add(
                    pairs[pair] =
                        isTrain || (pairs.Count == 0 && Mechanism.Origin is null)
                            ? Origin
                            : Enumerable
                                .Range(1, int.MaxValue - 1)
                                .Select(i => "P" + i.ToString(CultureInfo.InvariantCulture))
                                .First(name => !names.Contains(name))
                );
            }

            centres[joint] = joint.At ?? pairs[pair];
        }

        var legs = Mechanism.Points.Legs.ToList();
        var reached = Mechanism.Points.Graph.Tree(Origin).Keys.ToHashSet();
        foreach (var point in names.OrderBy(point => !centres.ContainsValue(point)).Where(point => !reached.Contains(point)))
        {
            legs.Add(new(Origin, point, isTrain ? Vector.Zero : Anywhere(point)));
            reached.UnionWith(Mechanism.Points.Graph.Tree(point).Keys);
            Unplaced.AddRange(!isTrain && centres.ContainsValue(point) ? [point] : []);
        }

        return new(legs, names);
    }

    private Vector Anywhere(string point) =>
        Vector.Sum(
            Enumerable
                .Range(0, 3)
                .Where(axis => axis != Mechanism.Plane)
                .Select(axis =>
                {
                    var shown = new Notation($"{"xyz"[axis]}_#0", $"{"xyz"[axis]}_{{#0}}", Notations.Point(point));
                    var letter = Symbol.Constant($"{"xyz"[axis]}@{point}", rank: PrintOrder.InventedLengths + invented.Count, shown: shown);
                    invented[letter] = Mechanism.Motion.Size * (0.2 + (Math.Sqrt(2 + (invented.Count * 7.3)) * 5 % 1));
                    return Scalar.Of(letter) * Mechanism.Ground.Basis[axis];
                })
        );
}
