using Liaison.Algebra;
using Liaison.Figures.Symbols;
using Liaison.Mechanisms;

namespace Liaison.Figures.Diagrams;

/// <summary>A kinematic diagram before it is drawn. Other figures start from one: they recolour or hide bodies, and draw over it.</summary>
internal sealed record Sketch(Mechanism Mechanism)
{
    public string? Description { get; init; }

    public Viewpoint Viewpoint { get; init; }

    /// <summary>The mechanism's points are fitted to about this many pixels.</summary>
    public double Width { get; init; } = 420;

    public double Height { get; init; } = 300;

    /// <summary>A body's pen. <see cref="Pen.Hidden"/> leaves out the body, its number and its own points.</summary>
    public Func<Body, Pen> PenOf { get; init; } = body => Pen.Body(body.Index);

    /// <summary>The angles and lengths that are marked, with their axes: by default, every variable and every constant angle.</summary>
    public Func<Symbol, bool>? Marks { get; init; }

    /// <summary>Whether the ground's axes are drawn at its origin.</summary>
    public bool ShowsAxes { get; init; } = true;

    /// <summary>Draws over each pose, in metres and in the ground's basis. Its labels are placed together with the diagram's.</summary>
    public Action<Canvas, Pose>? Overlay { get; init; }

    /// <summary>With no angle, length or axis marked, to leave room for an overlay.</summary>
    public Sketch Bare => this with { Marks = _ => false, ShowsAxes = false };

    public Figure Still(Pose? pose = null) => Animated([pose ?? Mechanism.Pose]);

    public Figure Animated(Reel reel) => Animated(reel.Poses, reel.Seconds, reel.Playback, reel.Poster);

    public Figure Animated(IReadOnlyList<Pose> poses, double seconds = 6, Playback playback = Playback.Loop, int poster = 0)
    {
        var (scene, layout, scale) = new SceneReader(poses[poster], poses).Read(Viewpoint, Width, Height);
        Pen[] pens = [.. Mechanism.Bodies.Select(PenOf)];
        var names = new Names(Mechanism, layout, pens, isMoving: poses.Count > 1);
        var bare = new Canvas(scene.View, scale);
        layout.Draw(new(bare, scene.Shown[poster], pens, scene.IsFlat));
        var parameters = new Parameters(this, poses[poster], bare, isMoving: poses.Count > 1);
        return new Drawing(Description ?? Describe(poses))
        {
            View = scene.View,
            Scale = scale,
            Poster = poster,
        }.Animated(
            poses.Count,
            (canvas, frame) =>
            {
                var stage = new Stage(canvas, scene.Shown[frame], pens, scene.IsFlat);
                layout.Draw(stage);
                (canvas.Part, canvas.Depth) = ("transmissions", -2e6);
                foreach (
                    var mesh in Mechanism
                        .Joints.Where(joint => joint.Transmission is not null)
                        .Select(joint => Mechanism.Gearing.MeshOf(joint))
                )
                    Gears.MeshMarks.Draw(canvas, poses[frame], mesh);
                canvas.Depth = 0;
                names.Draw(stage, poses[frame]);
                (canvas.Part, canvas.Depth) = ("parameters", -1e7);
                parameters.Draw(canvas, poses[frame]);
                (canvas.Part, canvas.Depth) = ("overlay", 0);
                Overlay?.Invoke(canvas, poses[frame]);
            },
            seconds,
            playback
        );
    }

    private string Describe(IReadOnlyList<Pose> poses)
    {
        var settings = Mechanism
            .Inputs.Select(input => new Phrase("equals", input.Name, input.Show(poses[0][input.Symbol]).ToString()))
            .ToList();
        Phrase title =
            poses.Count > 1 ? new("diagram-moving", Mechanism.Name)
            : settings.Count > 0 ? new("diagram-at", Mechanism.Name, settings)
            : new("diagram-of", Mechanism.Name);
        return title.Then(Mechanism.MissingValues().Count > 0 ? new("diagram-not-to-scale") : null).ToString();
    }
}
