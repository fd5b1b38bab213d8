using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>Chooses where a pose is seen from, given the others that the mechanism goes through.</summary>
internal sealed class Camera(Pose pose, IReadOnlyList<Pose> travel)
{
    private static readonly Vector3[] Axes = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ];

    // In degrees, the most usual first.
    private static readonly (int Azimuth, int Elevation)[] Eyes =
    [
        (35, 24),
        (55, 24),
        (25, 32),
        (60, 34),
        (20, 16),
        (125, 24),
        (-35, 24),
        (68, 18),
        (-62, 20),
        (-118, 20),
    ];

    private readonly Mechanism mechanism = pose.Mechanism;

    private Vector3? Upward =>
        mechanism.Gravity is { } gravity && -pose.Value(gravity).Unit is var up && Axes.Any(axis => axis.IsAlong(up)) ? up : null;

    public static List<Vector3> Points(Pose pose) => [.. pose.Mechanism.Points.Names.Where(pose.CanPlace).Select(pose.Position)];

    public (View View, bool IsFlat) Choose(Viewpoint viewpoint)
    {
        var normal = viewpoint switch
        {
            Viewpoint.Automatic => mechanism.Plane ?? new int?[] { 2, 0, 1 }.FirstOrDefault(axis => ShowsAll(Axes[axis!.Value])),
            Viewpoint.AlongX => 0,
            Viewpoint.AlongY => 1,
            Viewpoint.AlongZ => 2,
            _ => null,
        };
        return normal is { } axis ? (Flat(axis), true) : (Perspective(), false);
    }

    private IEnumerable<(Joint Joint, Vector3 Way)> Directions(Pose at) =>
        from joint in mechanism.Joints
        from way in new[] { joint.Axis, joint.Normal }.OfType<Vector>()
        select (joint, at.Value(way).Unit);

    /// <summary>Whether a spatial model stays in a plane, with its axes in that plane or, for its pins, square to it.</summary>
    private bool ShowsAll(Vector3 normal)
    {
        bool IsIn(Vector3 vector) => Math.Abs(vector.Dot(normal)) <= 1e-6 * vector.Length;
        return Points(pose).Exists(point => point.Length > 0)
            && travel
                .Spread(12)
                .Prepend(pose)
                .All(at =>
                    Points(at).TrueForAll(IsIn)
                    && Directions(at).All(entry => IsIn(entry.Way) || (entry.Way.IsAlong(normal) && entry.Joint.Type == JointType.Revolute))
                );
    }

    private View Flat(int axis)
    {
        var (eye, up) = (axis == 1 ? -Axes[1] : Axes[axis], axis == 2 ? Axes[1] : Axes[2]);
        up = Upward is { } given && !given.IsAlong(eye) ? given : up;
        return new(up.Cross(eye), up);
    }

    /// <summary>The usual three-quarter view, unless it looks along an axis or a bar, or lines two of them up.</summary>
    private View Perspective()
    {
        var up = Upward ?? (mechanism.Plane == 2 || ShowsAll(Axes[2]) ? Axes[1] : Axes[2]);
        var views = Eyes.Select(eye => View.Axonometric(up, up.IsAlong(Axes[2]) ? Axes[0] : Axes[2], eye.Azimuth, eye.Elevation));
        var bars = mechanism.Points.Legs.Where(leg => pose.CanPlace(leg.From)).Select(leg => pose.Value(leg.Vector).Unit).ToList();
        var ways = Directions(pose).Select(entry => entry.Way).Concat(bars).Where(way => way != default).Apart(0.01).Take(16).ToList();
        var planes = ways.SelectMany(a => ways.Select(a.Cross))
            .Where(normal => normal.Length > 0.4)
            .Select(normal => normal.Unit)
            .Apart(0.01);
        // With no bar to show, the fixed axes are all there is: spread them across the page.
        var fixedAxes = Directions(pose).Where(entry => bars.Count == 0 && entry.Joint.Joins(mechanism.Ground)).ToList();
        return views.Index().Cheapest(view => 0.04 * view.Index + Loss(view.Item)).Item;

        double Loss(View view) =>
            ways.Sum(way => Math.Max(0, 0.55 - view.Project(way).Magnitude))
            + (bars.Count == 0 ? 8 : 2) * planes.Sum(normal => Math.Max(0, 0.22 - Math.Abs(normal.Dot(view.TowardReader))))
            + bars.Select(bar => 1 - view.Project(bar).Magnitude).DefaultIfEmpty().Average()
            - 3 * fixedAxes.Sum(entry => view.Project(entry.Way).Magnitude);
    }
}
