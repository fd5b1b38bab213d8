using Liaison.Figures.Drawings;
using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>Reads the numbers of a <see cref="Scene"/> off a mechanism's poses, and chooses its scale.</summary>
internal sealed class SceneReader
{
    private const int MostJoints = 60;

    private readonly Mechanism mechanism;
    private readonly Pose reference;
    private readonly IReadOnlyList<Pose> shown;
    private readonly List<Pose> travel;

    public SceneReader(Pose reference, IReadOnlyList<Pose> shown)
    {
        (mechanism, this.reference, this.shown) = (reference.Mechanism, reference, shown);
        if (mechanism.Joints.Count > MostJoints)
            throw new LiaisonException("diagram-too-large", mechanism.Joints.Count, MostJoints);
        var lost = mechanism.Joints.Where(joint => joint.At is { } at ? !reference.CanPlace(at) : joint.Type.HasPoint).ToList();
        if (lost.Count > 0 && mechanism.Joints.Count > 1)
            throw lost[0].Place.Refuse("diagram-no-geometry", lost[0].Description);
        Func<Sweep, (double, double)> span = shown.Count == 1 ? Stroke.Near : Stroke.Reach;
        travel =
        [
            .. mechanism
                .Inputs.Select(mechanism.Sweep)
                .SelectMany(sweep =>
                    Stroke.Poses(sweep, span(sweep), mechanism.Inputs.Count == 1 ? Draft.Count(91, 16) : Draft.Count(25, 7))
                ),
        ];
    }

    /// <summary>The diagram laid out in about so many pixels, and its pixels per metre.</summary>
    public (Scene Scene, Layout Layout, double Scale) Read(Viewpoint viewpoint, double width, double height)
    {
        var (view, isFlat) = new Camera(reference, travel).Choose(viewpoint);
        var room = Math.Clamp(Math.Sqrt(mechanism.Joints.Count / (isFlat ? 4.5 : 3)), 1, 1.45);
        (width, height) = (Math.Sqrt(room) * width, room * height);
        var scale = Fit(At(view, isFlat, 1), isFlat ? width : 0.8 * width, height);
        // Guides, rods and wheels may reach well beyond the points: if they do, try once more, smaller.
        for (var attempt = 0; ; attempt++)
        {
            var scene = At(view, isFlat, scale);
            var layout = Layout.Of(scene);
            var canvas = new Canvas(view, scale);
            scene.Shown.Spread(8).ForEach(shifts => layout.Draw(new(canvas, shifts, [.. shifts.Select(_ => Pen.Ink)], scene.IsFlat)));
            var box = Box.Of(canvas.Marks.Select(mark => mark.Bounds));
            var excess = Math.Max(box.Width / (1.25 * width + 50), box.Height / (1.5 * height / Math.Sqrt(room) + 50));
            excess = layout.Shapes.OfType<Wheel>().Select(wheel => 2 * wheel.Radius / height).Append(excess).Max();
            if (excess < 1.05 || attempt == 1)
                return (scene, layout, scale);
            scale = (float)(scale / Math.Min(excess, 1.8));
        }
    }

    private double Fit(Scene scene, double width, double height)
    {
        // A cam reaches as far as its contact does, and a gear as far as its pitch circle.
        List<(int Body, Vector3 At)> faces =
        [
            .. from joint in scene.Joints
            from body in new[] { joint.First, joint.Second }
            from step in joint.Course.Zip(scene.Travel)
            select (body, step.Second[body].Inverse.Move(step.First.Centre)),
            .. from joint in scene.Joints.Where(joint => joint.Teeth is not null)
            from wheel in new Fitter(scene, joint).Fittings().First().Shapes.OfType<Wheel>()
            from eighth in Enumerable.Range(0, 8)
            select (wheel.Body, wheel.OnRim(eighth / 8.0)),
        ];
        var drawn = shown
            .SelectMany(Camera.Points)
            .Concat(scene.Shown.Spread(12).SelectMany(shifts => faces.Select(spot => shifts[spot.Body].Move(spot.At))))
            .ToList();
        double Filling(IEnumerable<Vector3> points) =>
            Box.Of(points.Select(scene.View.Project)) is var box ? Math.Min(width / box.Width, height / box.Height) : 0;
        var scale = Filling(drawn);
        // The stills of one mechanism come out at much the same scale, whatever the pose.
        if (shown.Count == 1 && mechanism.Inputs.Count == 1)
            scale = Math.Min(scale, 1.4 * Filling(drawn.Concat(travel.SelectMany(Camera.Points))));
        scale *= faces.Count > 0 ? 0.8 : 1;
        if (!(scale < 1e9))
            return 1000;

        // No bar should dwarf the symbols, nor be lost among them.
        var bars = scene
            .Bodies.SelectMany(body => body.Points.SelectMany(a => body.Points.Select(b => scene.View.Project(b - a).Magnitude)))
            .Where(length => length * scale > 1)
            .ToList();
        var room = scene.Joints.Any(joint => joint.Centre is not null && !scene.IsEndOn(joint.Axis) && joint.Normal == default) ? 110 : 42;
        var largest = scale * (faces.Count > 0 ? 1.15 : 1.9);
        return (float)(bars.Count == 0 ? scale : Math.Clamp(room / bars.Min(), Math.Min(scale, 0.7 * width / bars.Max()), largest));
    }

    private Scene At(View view, bool isFlat, double scale)
    {
        var back = mechanism.Bodies.Select(body => Placement(reference, body).Inverse).ToList();
        var bodies = mechanism.Bodies.Select(body => new SceneBody(
            [.. body.Points.Union(Loaded(body)).Where(reference.CanPlace).Select(point => scale * reference.Position(point))],
            reference.Axes(body.Basis)
        )
        {
            Spine =
            [
                .. mechanism
                    .Points.Legs.Where(leg =>
                        body.Points.Contains(leg.From) && body.Points.Contains(leg.To) && reference.CanPlace(leg.From)
                    )
                    .Where(leg => leg.Vector.Parts.Count == 1 && scale * reference.Value(leg.Vector).Length > 50)
                    .Select(leg => scale / 2 * (reference.Position(leg.From) + reference.Position(leg.To))),
            ],
        });
        var joints = mechanism.Joints.Select(joint => new SceneJoint(
            joint.Type,
            joint.First.Index,
            joint.Second.Index,
            Centre(reference, joint),
            Way(reference, joint.Axis),
            Way(reference, joint.Normal)
        )
        {
            Course = joint.Normal is null ? [] : [.. travel.Select(pose => (Centre(pose, joint) ?? default, Way(pose, joint.Normal)))],
            IsLeftHanded = joint.Pitch is { } pitch && reference.Value(pitch) < 0,
            IsRolling = joint.IsRolling || joint.Friction?.RollingResistance is not null,
            Ram = Ram.Of(mechanism, joint) is { } ram
                ? (ram.Barrel.Index, scale * reference.Position(ram.Foot), scale * reference.Position(ram.Head))
                : null,
            Teeth = joint is { Type.Name: "gear" or "bevel", Transmission: { } mesh }
                ? (mesh.IsInternal ? -1 : 1) * reference.Value(mesh.FirstSize) / reference.Value(mesh.SecondSize)
                : null,
        });
        return new(view, isFlat, [.. bodies], [.. joints]) { Shown = [.. shown.Select(Shifts)], Travel = [.. travel.Select(Shifts)] };

        // A file of one pose need not list its bodies' points, but a force must be seen to act on something.
        IEnumerable<string> Loaded(Body body) =>
            mechanism
                .Actions.Where(action => action.Body == body && mechanism.Variables.Count == 0)
                .Select(action => action.At)
                .OfType<string>();
        Vector3? Centre(Pose pose, Joint joint) => joint.At is { } at && pose.CanPlace(at) ? scale * pose.Position(at) : null;
        static Vector3 Way(Pose pose, Vector? direction) => direction is null ? default : pose.Value(direction).Unit;
        Shift[] Shifts(Pose pose) => [.. mechanism.Bodies.Select(body => Placement(pose, body).After(back[body.Index]))];

        // A body that lists no point goes where its joints go.
        Shift Placement(Pose pose, Body body)
        {
            var axes = pose.Axes(body.Basis);
            var own = body
                .Points.Concat(mechanism.Joints.Where(joint => joint.Joins(body)).Select(joint => joint.At).OfType<string>())
                .FirstOrDefault(pose.CanPlace);
            return new(axes[0], axes[1], axes[2], own is null || body.IsGround ? default : scale * pose.Position(own));
        }
    }
}
