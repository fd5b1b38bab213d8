using System.Globalization;
using Liaison.Geometry;
using MathNet.Numerics.LinearAlgebra;

namespace Liaison.Tests.Joints;

/// <summary>A joint in plain numbers. Its twists are written here a second time, to judge the library's table by.</summary>
/// <param name="U">Its axis, normal or blocked direction; for a cylinder on a plane, the line.</param>
/// <param name="W">Square to <c>U</c>; for a cylinder on a plane, the normal.</param>
internal sealed record RigJoint(string Type, int First, int Second, Vector3 At, Vector3 U, Vector3 W, double Pitch = 3)
{
    public List<double[]> Twists
    {
        get
        {
            var (u, w, v) = (U.Unit, W.Unit, W.Cross(U).Unit);
            double[] Turn(Vector3 axis, double advance = 0) =>
                At.Cross(axis) + (advance * axis) is var m ? [axis.X, axis.Y, axis.Z, m.X, m.Y, m.Z] : [];
            static double[] Slide(Vector3 along) => [0, 0, 0, along.X, along.Y, along.Z];
            return Type switch
            {
                "revolute" => [Turn(u)],
                "prismatic" => [Slide(u)],
                "helical" => [Turn(u, Pitch / Math.Tau)],
                "cylindrical" => [Turn(u), Slide(u)],
                "pinned-spherical" => [Turn(v), Turn(w)],
                "spherical" => [Turn(u), Turn(v), Turn(w)],
                "planar" => [Turn(u), Slide(v), Slide(w)],
                "sphere-cylinder" => [Turn(u), Turn(v), Turn(w), Slide(u)],
                "cylinder-plane" => [Turn(u), Turn(w), Slide(u), Slide(v)],
                "sphere-plane" => [Turn(u), Turn(v), Turn(w), Slide(v), Slide(w)],
                _ => [],
            };
        }
    }
}

/// <summary>Mechanisms in one pose, written as files.</summary>
internal static class Rig
{
    public static readonly string[] Types =
    [
        "fixed",
        "revolute",
        "prismatic",
        "helical",
        "cylindrical",
        "pinned-spherical",
        "spherical",
        "planar",
        "sphere-cylinder",
        "cylinder-plane",
        "sphere-plane",
    ];

    private static readonly (Vector3 U, Vector3 W)[] Frames =
    [
        (Vector3.UnitX, Vector3.UnitZ),
        (Vector3.UnitY, Vector3.UnitZ),
        (Vector3.UnitZ, Vector3.UnitX),
        (new(3, 4, 0), Vector3.UnitZ),
        (new(1, 2, 2), new(2, 1, -2)),
    ];

    /// <summary>On a coarse grid and along few directions, so that special positions are common.</summary>
    public static List<RigJoint> Random(Random random)
    {
        var bodies = random.Next(2, 6);
        var tree = Enumerable.Range(1, bodies - 1).Select(body => (random.Next(body), body)).ToList();
        var extra = Enumerable
            .Range(0, random.Next(1, 4))
            .Select(_ => random.Next(bodies))
            .Select(body => (body, (body + random.Next(1, bodies)) % bodies))
            .ToList();
        return
        [
            .. tree.Concat(extra)
                .Select(pair => (pair, Frame: Frames[random.Next(Frames.Length)]))
                .Select(drawn => new RigJoint(
                    Types[random.Next(Types.Length)],
                    drawn.pair.Item1,
                    drawn.pair.Item2,
                    new(random.Next(3), random.Next(2), random.Next(2)),
                    drawn.Frame.U,
                    drawn.Frame.W
                )),
        ];
    }

    public static string Yaml(IReadOnlyList<RigJoint> joints, string? plane = null)
    {
        static string Number(double value) => Math.Round((decimal)value, 12).ToString("0.############", CultureInfo.InvariantCulture);
        static string Written(Vector3 v) => $"({Number(v.X)})*x + ({Number(v.Y)})*y + ({Number(v.Z)})*z";
        static string Keys(RigJoint joint) =>
            joint.Type switch
            {
                "fixed" or "spherical" => "",
                "helical" => $", axis: {Written(joint.U)}, pitch: {Number(joint.Pitch)}",
                "pinned-spherical" => $", blocked: {Written(joint.U)}",
                "planar" or "sphere-plane" => $", normal: {Written(joint.U)}",
                "cylinder-plane" => $", axis: {Written(joint.U)}, normal: {Written(joint.W)}",
                _ => $", axis: {Written(joint.U)}",
            };
        var bodies = Enumerable.Range(1, joints.Max(joint => Math.Max(joint.First, joint.Second)));
        return string.Join(
            '\n',
            [
                plane is null ? "" : "plane: " + plane,
                "bodies: {0: {points: [O]}" + string.Concat(bodies.Select(body => $", {body}: {{}}")) + "}",
                "vectors:",
                .. joints.Select((joint, i) => $"  OA{i}: {Written(joint.At)}"),
                "joints:",
                .. joints.Select(
                    (joint, i) => $"  - {{between: [{joint.First}, {joint.Second}], type: {joint.Type}, at: A{i}{Keys(joint)}}}"
                ),
            ]
        );
    }

    /// <summary>By singular values, with nothing of the library's own elimination.</summary>
    public static int Rank(IEnumerable<double[]> rows) =>
        rows.ToList() is [_, ..] all ? Matrix<double>.Build.DenseOfRowArrays(all).Svd(false).S.Count(value => value > 1e-8) : 0;
}
