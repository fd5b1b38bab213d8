using Liaison.Geometry;
using Liaison.Joints;
using Liaison.Mechanisms;
using MathNet.Numerics.LinearAlgebra;

namespace Liaison.Tests.Joints;

/// <summary>A small turn about a point, and a shift.</summary>
internal readonly record struct Displacement(Vector3 Turn, Vector3 Shift, Vector3 About = default)
{
    public Vector3 Direction(Vector3 v)
    {
        var (axis, (sin, cos)) = (Turn.Unit, Math.SinCos(Turn.Length));
        return (cos * v) + (sin * axis.Cross(v)) + ((1 - cos) * axis.Dot(v) * axis);
    }

    public Vector3 Point(Vector3 p) => About + Direction(p - About) + Shift;
}

/// <summary>
/// Puts together a mechanism whose parts are slightly wrong. It moves whole bodies and measures the gaps between their surfaces, with no
/// loop, no twist and nothing of the library's elimination.
/// </summary>
internal sealed class Workshop
{
    private const double Small = 1e-5;

    private readonly JointGeometry geometry;
    private readonly Dictionary<Joint, Vector3[]> frames;
    private readonly Matrix<double> mendable;

    public Workshop(JointGeometry geometry)
    {
        this.geometry = geometry;
        Vector3[] FrameOf(Joint joint) => Array.ConvertAll(joint.Frame, u => geometry.Value(u).Unit);
        frames = geometry.Mechanism.Joints.ToDictionary(joint => joint, FrameOf);
        var moves =
            from body in geometry.Mechanism.Bodies.Skip(1)
            from way in Ways
            select Rate(size => Gaps(other => other == body ? Scaled(way, size) : default, _ => default));
        var svd = Matrix<double>.Build.DenseOfColumnVectors(moves).Svd();
        mendable = svd.U.SubMatrix(0, svd.U.RowCount, 0, svd.S.Count(value => value > 1e-7));
    }

    /// <summary>The ways that a body of the model can be displaced: six, or three in a plane.</summary>
    public IEnumerable<Displacement> Ways =>
        from slot in geometry.Kept
        let axis = ((Vector3[])[Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ])[slot % 3]
        select slot < 3 ? new Displacement(axis, default) : new(default, axis);

    /// <summary>True when no placing of the bodies closes the gaps. A turn about x puts a transmission out of phase.</summary>
    /// <param name="errors">How each joint's seat is misplaced in its second body.</param>
    public bool Jams(Func<Joint, Displacement> errors)
    {
        var gaps = Rate(size => Gaps(_ => default, joint => Scaled(errors(joint), size)));
        return (gaps - (mendable * mendable.TransposeThisAndMultiply(gaps))).L2Norm() > 1e-6;
    }

    private static Displacement Scaled(Displacement move, double size) => new(size * move.Turn, size * move.Shift, move.About);

    private static Vector<double> Rate(Func<double, Vector<double>> gaps) => (gaps(Small) - gaps(-Small)) / (2 * Small);

    private Vector<double> Gaps(Func<Body, Displacement> placed, Func<Joint, Displacement> errors) =>
        Vector<double>.Build.DenseOfEnumerable(
            geometry.Mechanism.Joints.SelectMany(joint =>
                joint.IsStandard
                    ? Gaps(joint, placed(joint.First), placed(joint.Second), errors(joint))
                    : [Phase(joint, placed, errors(joint))]
            )
        );

    private double[] Gaps(Joint joint, Displacement first, Displacement second, Displacement error)
    {
        var at = geometry.Place(geometry.PointOf(joint));
        var a = Array.ConvertAll(frames[joint], first.Direction);
        var b = Array.ConvertAll(frames[joint], u => second.Direction(error.Direction(u)));
        var gap = second.Point(error.Point(at)) - first.Point(at);
        var (u, v, w) = (gap.Dot(a[0]), gap.Dot(a[1]), gap.Dot(a[2]));
        var (roll, pitch, yaw) = (b[1].Dot(a[2]), b[2].Dot(a[0]), b[0].Dot(a[1]));
        return joint.Type.Name switch
        {
            "sphere-plane" when joint.IsRolling => [u, v, w],
            "revolute" => [u, v, w, pitch, yaw],
            "cylinder-plane" when joint.IsRolling => [u, v, w, pitch, yaw],
            "prismatic" => [v, w, roll, pitch, yaw],
            "helical" => [u - (roll * joint.Pitch!.Evaluate(geometry.Value) / geometry.Size / Math.Tau), v, w, pitch, yaw],
            "cylindrical" => [v, w, pitch, yaw],
            "pinned-spherical" => [u, v, w, roll],
            "spherical" => [u, v, w],
            "planar" => [u, pitch, yaw],
            "sphere-cylinder" => [v, w],
            "cylinder-plane" => [w, pitch],
            "sphere-plane" => [u],
            _ => [u, v, w, roll, pitch, yaw],
        };
    }

    private double Phase(Joint transmission, Func<Body, Displacement> placed, Displacement error)
    {
        var shares = geometry
            .Mechanism.Gearing.MeshOf(transmission)
            .Shares.Select(share => (Move: placed(share.Body), Lever: geometry.Numbers(share.Wrench, transmission.At ?? geometry.Origin)))
            .ToList();
        var work = shares.Sum(share => share.Lever.Resultant.Dot(share.Move.Shift) + share.Lever.Moment.Dot(share.Move.Turn));
        return error.Turn.X + (work / shares.Max(share => share.Lever.Length));
    }
}
