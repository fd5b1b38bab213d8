using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>Reads the numbers of a <see cref="Scene"/> off a mechanism's poses, and chooses the view and the scale.</summary>
internal sealed class SceneReader
{
    private const int MostJoints = 60;

    private static readonly Vector3[] Ground = [Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ];

    private readonly Mechanism mechanism;
    private readonly Pose reference;
    private readonly IReadOnlyList<Pose> shown;
    private readonly List<Pose> travel;

    public SceneReader(Pose reference, IReadOnlyList<Pose> shown)
    {
        (mechanism, this.reference, this.shown) = (reference.Mechanism, reference, shown);
        if (mechanism.Joints.Count > MostJoints)
            throw new LiaisonException("diagram-too-large", mechanism.Joints.Count, MostJoints);
        var lost = mechanism.Joints.Where(joint => joint.At is { } at ? !reference.CanPlace(at) : joint.Type.Takes.Contains("at")).ToList();
        if (lost.Count > 0 && mechanism.Joints.Count > 1)
            throw lost[0].Place.Refuse("diagram-no-geometry", lost[0].Description);
        travel = [.. mechanism.Inputs.Select(mechanism.Sweep)
            .SelectMany(sweep => Stroke.Poses(sweep, Stroke.Reach(sweep), mechanism.Inputs.Count == 1 ? 91 : 25))];
    }

    /// <summary>The diagram laid out in about so many pixels, and its pixels per metre.</summary>
    public (Scene Scene, Layout Layout, double Scale) Read(Viewpoint viewpoint, double width, double height)
    {
        var normal = viewpoint switch
        {
            Viewpoint.Automatic => mechanism.Plane ?? new int?[] { 2, 0, 1 }.FirstOrDefault(axis => ShowsAll(Ground[axis!.Value])),
            Viewpoint.Perspective => null,
            _ => viewpoint - Viewpoint.AlongX,
        };
        var room = Math.Clamp(Math.Sqrt(mechanism.Joints.Count / (normal is null ? 3 : 4.5)), 1, 1.45);
        (width, height) = (Math.Sqrt(room) * width, room * height);
        var view = normal is { } axis ? Flat(axis) : Perspective();
        var scale = Fit(At(view, normal is not null, 1), normal is null ? 0.8 * width : width, height);
        // Guides, rods and wheels may reach well beyond the points: if they do, try once more, smaller.
        for (var attempt = 0; ; attempt++)
        {
            var scene = At(view, normal is not null, scale);
            var layout = Layout.Of(scene);
            var canvas = new Canvas(view, scale);
            scene.Shown.Spread(8).ForEach(shifts => layout.Draw(new(canvas, shifts, [.. shifts.Select(_ => Pen.Ink)], scene.IsFlat)));
            var box = Box.Of(canvas.Marks.Select(mark => mark.Bounds));
            var excess = Math.Max(box.Width / (1.25 * width + 50), box.Height / (1.2 * height + 50));
            if (excess < 1.05 || attempt == 1)
                return (scene, layout, scale);
            scale = (float)(scale / Math.Min(excess, 1.8));
        }
    }

    private Vector3? Upward => mechanism.Gravity is { } gravity && -reference.Value(gravity).Unit is var up && Ground.Any(axis => axis.IsAlong(up)) ? up : null;

    private List<Vector3> Points(Pose pose) => [.. mechanism.Points.Names.Where(pose.CanPlace).Select(pose.Position)];

    private IEnumerable<(Joint Joint, Vector3 Way)> Directions(Pose pose) =>
        mechanism.Joints.SelectMany(joint => new[] { joint.Axis, joint.Normal }.OfType<Vector>().Select(way => (joint, pose.Value(way).Unit)));

    /// <summary>Whether a spatial model stays in a plane, with its axes in that plane or, for its pins, square to it.</summary>
    private bool ShowsAll(Vector3 normal) => Points(reference).Exists(point => point.Length > 0) && travel.Spread(12).Prepend(reference).All(pose =>
        Points(pose).TrueForAll(point => Math.Abs(point.Dot(normal)) <= 1e-6 * point.Length)
        && Directions(pose).All(entry => Math.Abs(entry.Way.Dot(normal)) < 1e-6 || (entry.Way.IsAlong(normal) && entry.Joint.Type == JointType.Revolute)));

    private View Flat(int axis)
    {
        var (eye, up) = (axis == 1 ? -Ground[1] : Ground[axis], axis == 2 ? Ground[1] : Ground[2]);
        up = Upward is { } given && !given.IsAlong(eye) ? given : up;
        return new(up.Cross(eye), up);
    }

    /// <summary>The usual three-quarter view, unless it looks along an axis or a bar, or lines two of them up.</summary>
    private View Perspective()
    {
        var up = Upward ?? (mechanism.Plane == 2 || ShowsAll(Ground[2]) ? Ground[1] : Ground[2]);
        var views = new[] { (35, 24), (55, 24), (25, 32), (60, 34), (20, 16), (125, 24), (-35, 24) }
            .Select(eye => View.Axonometric(up, up.IsAlong(Ground[2]) ? Ground[0] : Ground[2], eye.Item1, eye.Item2));
        var legs = mechanism.Points.Legs.Where(leg => reference.CanPlace(leg.From)).Select(leg => reference.Value(leg.Vector).Unit).ToList();
        var ways = Directions(reference).Select(entry => entry.Way).Concat(legs).Where(way => way != default).Apart(0.01).Take(16).ToList();
        var planes = ways.SelectMany(a => ways.Select(b => a.Cross(b))).Where(normal => normal.Length > 0.4).Select(normal => normal.Unit).Apart(0.01);
        // With no bar to show, the fixed axes are all there is: spread them across the page.
        var main = Directions(reference).Where(entry => legs.Count == 0 && entry.Joint.Joins(mechanism.Ground)).Select(entry => entry.Way).ToList();
        return views.Index().Cheapest(view => 0.04 * view.Index - main.Sum(way => view.Item.Project(way).Magnitude)
            + ways.Sum(way => Math.Max(0, 0.55 - view.Item.Project(way).Magnitude))
            + legs.Select(leg => 1 - view.Item.Project(leg).Magnitude).DefaultIfEmpty().Average()
            + 2 * planes.Sum(normal => Math.Max(0, 0.22 - Math.Abs(normal.Dot(view.Item.TowardReader))))).Item;
    }

    private double Fit(Scene scene, double width, double height)
    {
        // A cam reaches as far as its contact does, in any direction.
        var surfaces = scene.Joints.Where(joint => joint.Normal != default).SelectMany(joint => new[] { joint.First, joint.Second }
            .SelectMany(body => joint.Course.Zip(scene.Travel, (step, shifts) => (body, At: shifts[body].Inverse.Move(step.Centre))))).ToList();
        var rims = scene.Joints.Where(joint => joint.Teeth is not null).SelectMany(joint => new Fitter(scene, joint).Fittings().First().Shapes).OfType<Wheel>()
            .SelectMany(wheel => Ground.SelectMany(way => new[] { way, -way }).Select(way => (wheel.Body, At: wheel.Centre + wheel.Radius * way.Without(wheel.Axis))));
        var drawn = shown.SelectMany(Points).Concat(scene.Shown.Spread(12).SelectMany(shifts => surfaces.Concat(rims).Select(spot => shifts[spot.Item1].Move(spot.At)))).ToList();
        double Fitting(IEnumerable<Vector3> points) => Box.Of(points.Select(scene.View.Project)) is var box ? Math.Min(width / box.Width, height / box.Height) : 0;
        var scale = Math.Min(Fitting(drawn), shown.Count > 1 || mechanism.Inputs.Count > 1 ? double.MaxValue : 1.4 * Fitting(drawn.Concat(travel.SelectMany(Points))));
        scale *= scene.Travel.Count > 0 && surfaces.Count > 0 ? 0.8 : 1;
        if (!(scale < 1e9))
            return 1000;

        // No bar should dwarf the symbols, nor be lost among them.
        var bars = scene.Bodies.SelectMany(body => body.Points.SelectMany(a => body.Points.Select(b => scene.View.Project(b - a).Magnitude))).Where(length => length * scale > 1).ToList();
        var room = scene.Joints.Any(joint => joint.Centre is not null && !scene.IsEndOn(joint.Axis) && joint.Normal == default) ? 90 : 42;
        return (float)(bars.Count == 0 ? scale : Math.Clamp(room / bars.Min(), Math.Min(scale, 0.7 * width / bars.Max()), 1.5 * scale));
    }

    private Scene At(View view, bool isFlat, double scale)
    {
        var back = mechanism.Bodies.Select(body => Placement(reference, body).Inverse).ToList();
        var bodies = mechanism.Bodies.Select(body =>
            new SceneBody([.. body.Points.Union(Loaded(body)).Where(reference.CanPlace).Select(point => scale * reference.Position(point))], reference.Axes(body.Basis))
            {
                Spine = [.. mechanism.Points.Legs.Where(leg => body.Points.Contains(leg.From) && body.Points.Contains(leg.To) && reference.CanPlace(leg.From))
                    .Where(leg => leg.Vector.Parts.Count == 1 && scale * reference.Value(leg.Vector).Length > 50)
                    .Select(leg => scale / 2 * (reference.Position(leg.From) + reference.Position(leg.To)))],
            });
        var joints = mechanism.Joints.Select(joint =>
            new SceneJoint(joint.Type, joint.First.Index, joint.Second.Index, Centre(reference, joint), Way(reference, joint.Axis), Way(reference, joint.Normal))
            {
                Course = joint.Normal is null ? [] : [.. travel.Select(pose => (Centre(pose, joint) ?? default, Way(pose, joint.Normal)))],
                IsLeftHanded = joint.Pitch is { } pitch && reference.Value(pitch) < 0,
                IsRolling = joint.IsRolling,
                IsDriven = mechanism.Inputs.Any(input => Stroke.Of(mechanism, joint)?.Holds(input.Symbol) == true),
                Teeth = joint is { Type.Name: "gear" or "bevel", Transmission: { } mesh } ? (mesh.IsInternal ? -1 : 1) * reference.Value(mesh.FirstSize) / reference.Value(mesh.SecondSize) : null,
            });
        return new(view, isFlat, [.. bodies], [.. joints]) { Shown = [.. shown.Select(Shifts)], Travel = [.. travel.Select(Shifts)] };

        // A file of one pose need not list its bodies' points, but a force must be seen to act on something.
        IEnumerable<string> Loaded(Body body) =>
            mechanism.Actions.Where(action => action.Body == body && mechanism.Variables.Count == 0).Select(action => action.At).OfType<string>();
        Vector3? Centre(Pose pose, Joint joint) => joint.At is { } at && pose.CanPlace(at) ? scale * pose.Position(at) : null;
        static Vector3 Way(Pose pose, Vector? direction) => direction is null ? default : pose.Value(direction).Unit;
        Shift[] Shifts(Pose pose) => [.. mechanism.Bodies.Select(body => Placement(pose, body).After(back[body.Index]))];

        // A body that lists no point goes where its joints go.
        Shift Placement(Pose pose, Body body)
        {
            var axes = pose.Axes(body.Basis);
            var own = body.Points.Concat(mechanism.Joints.Where(joint => joint.Joins(body)).Select(joint => joint.At).OfType<string>()).FirstOrDefault(pose.CanPlace);
            return new(axes[0], axes[1], axes[2], own is null || body.IsGround ? default : scale * pose.Position(own));
        }
    }
}
