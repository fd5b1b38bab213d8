using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Graphical;

/// <summary>The path of an instant centre in each of its two bodies, over the motion. Where it runs far away, the path is broken.</summary>
internal sealed class Centrodes
{
    private const int Samples = 150;
    private const double Reach = 1.6;

    private static readonly Vector3 Gap = new(double.NaN, double.NaN, double.NaN);

    private readonly Body body,
        seenFrom;
    private readonly Vector3 normal;
    private readonly Dictionary<Body, Vector3[]> paths;

    public Centrodes(Mechanism mechanism, Body body, Body seenFrom)
    {
        (this.body, this.seenFrom) = (body, seenFrom);
        normal = mechanism.PlaneNormal is { } plane
            ? mechanism.Pose.Value(plane)
            : throw new LiaisonException("graphical-not-planar", mechanism.Name);
        mechanism.RequireValues();
        var sweep = mechanism.Sweep();
        var values = sweep.InnerValues(Samples);
        var poses = (sweep.Period is { } period ? values.Append(values[0] + period) : values)
            .Select(value => sweep.At(value, rate: 1))
            .ToList();
        paths = ((Body[])[body, seenFrom])
            .Distinct()
            .ToDictionary(owner => owner, owner => poses.Select(pose => Local(At(pose), owner, pose)).ToArray());
        if (!Array.Exists(paths[body], point => double.IsFinite(point.Length)))
        {
            throw new LiaisonException("centrodes-none", body.Name, seenFrom.Name);
        }
    }

    /// <summary>The centre at a pose that has rates; not finite when it is far away.</summary>
    public Vector3 At(Pose pose)
    {
        var (spin, near) = ((pose.Spin(body.Basis) - pose.Spin(seenFrom.Basis)).Dot(normal), Anchor(body, pose));
        var offset = normal.Cross(pose.Velocity(near, body) - pose.Velocity(near, seenFrom)) / spin;
        return offset.Length <= Reach * pose.Mechanism.Motion.Size ? near + offset : Gap;
    }

    /// <summary>The curve that is fixed in one of the two bodies, where that body is at a pose.</summary>
    public IEnumerable<Vector3> In(Body owner, Pose pose)
    {
        var (origin, axes) = (Anchor(owner, pose), pose.Axes(owner.Basis));
        return paths[owner].Select(point => origin + (point.X * axes[0]) + (point.Y * axes[1]) + (point.Z * axes[2]));
    }

    private static Vector3 Anchor(Body owner, Pose pose) =>
        owner.IsGround
            ? default
            : pose.Position(owner.Points.FirstOrDefault(pose.CanPlace) ?? throw owner.Place.Refuse("body-has-no-point", owner.Name));

    private static Vector3 Local(Vector3 point, Body owner, Pose pose)
    {
        var (arm, axes) = (point - Anchor(owner, pose), pose.Axes(owner.Basis));
        return new(arm.Dot(axes[0]), arm.Dot(axes[1]), arm.Dot(axes[2]));
    }
}
