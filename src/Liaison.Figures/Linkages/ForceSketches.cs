using Liaison.Algebra;
using Liaison.Figures.Diagrams;
using Liaison.Geometry;
using Liaison.Linkages;
using Liaison.Mechanisms;

namespace Liaison.Figures.Linkages;

/// <summary>Forces as arrows over a mechanism's diagram.</summary>
internal static class ForceSketches
{
    private const double LongestArrow = 85;
    private const int FramesInATurn = 48;

    private static readonly Pen Reaction = Pen.Ink with { Width = 1.8 };

    public static Figure Groups(Mechanism mechanism)
    {
        var steps = new ReactionSteps(mechanism);
        var (efforts, (weights, inertial, applied)) = (steps.Efforts(), steps.Known());
        var joints = steps.Loads("joints", InJoints).Zip(mechanism.Joints).ToList();
        var drives = steps
            .Ideal.Efforts.SelectMany(
                (drive, i) => steps.Loads("unit " + drive.Letter, _ => drive.Unit).Select(push => (drive.Letter, Push: efforts[i] * push))
            )
            .ToList();
        var scale = ScaleOf([.. joints.Select(joint => joint.First), .. applied, .. inertial, .. weights]);
        var (normal, description) = (
            steps.Pose.Value(Plane.Of(mechanism).Normal),
            new Phrase("machine.reactions-title", mechanism.Name).ToString()
        );
        Figure Panel(Group group)
        {
            bool Holds(Body body) => group.Bodies.Contains(body);
            void Overlay(Canvas canvas, Pose pose)
            {
                foreach (var (push, joint) in joints.Where(joint => Holds(joint.Second.First) != Holds(joint.Second.Second)))
                {
                    var (from, on, sense) = Holds(joint.Second) ? (joint.First, joint.Second, 1) : (joint.Second, joint.First, -1);
                    Arrow(
                        canvas,
                        pose,
                        sense * push,
                        scale,
                        Reaction,
                        Caption.Math($"R_{{{from.Name}->{on.Name}}}") with
                        {
                            Below = Size(push),
                        }
                    );
                }

                foreach (var push in applied.Where(push => Holds(push.Body)))
                {
                    Arrow(canvas, pose, push, scale, Pen.Red, Size(push));
                }

                foreach (var (pushes, pen) in ((List<Push>, Pen)[])[(inertial, Pen.Blue), (weights, Pen.Green)])
                {
                    pushes.FindAll(push => Holds(push.Body)).ForEach(push => Arrow(canvas, pose, push, scale, pen, Size(push)));
                }

                foreach (var (letter, push) in drives.Where(drive => Holds(drive.Push.Body)))
                {
                    Arrow(canvas, pose, push, scale, Pen.Red, Caption.Of(letter));
                    if (push.Moment != Vector3.Zero && push.Body.Points.FirstOrDefault(pose.CanPlace) is { } centre)
                    {
                        canvas.Moment(
                            pose.Position(centre),
                            Math.Sign(push.Moment.Dot(normal)) * normal,
                            Pen.Red,
                            Caption.Of(letter),
                            pixels: 26
                        );
                    }
                }
            }

            Pen PenOf(Body body) => Holds(body) ? Pen.Orange with { Width = 2.4 } : Pen.Ink.Hidden;
            var sketch = new Sketch(mechanism)
            {
                PenOf = PenOf,
                Overlay = Overlay,
                Width = 270,
                Height = 250,
            };
            return sketch
                .Bare.Still()
                .Titled(
                    Caption.Bold(
                        new Phrase(group.Bodies.Count > 1 ? "machine.links" : "machine.link", StructureSteps.Names(group.Bodies)).ToString()
                    )
                );
        }

        var legend = Legend(scale, ("reaction", Reaction), ("load", Pen.Red), ("inertia", Pen.Blue), ("weight", Pen.Green));
        var panels = steps.Ideal.Groups.ConvertAll(Panel);
        return Panels.Grid(1, [Panels.Grid(panels.Count <= 3 ? panels.Count : 2, panels), legend], description);
    }

    public static Figure Running(Machine machine)
    {
        var (mechanism, sweeper, turns) = (machine.Mechanism, machine.Sweeper, Math.Min(Math.Round(machine.Length / Math.Tau), 4));
        _ = machine.FrictionPower;
        var grid = Grid.Between(0, Math.Sign(machine.Speed) * machine.Length, (int)(FramesInATurn * Math.Min(turns, 1.5)));
        Pose[] poses = [.. Enumerable.Range(0, grid.Count).Select(i => sweeper.General.At(grid[i], rate: 1))];
        var frames = poses.ToDictionary(
            pose => pose,
            pose =>
                (
                    Joints: sweeper.Loads("joints", InJoints, pose),
                    Loads: sweeper.Loads("applied", at => mechanism.Actions.SelectMany(action => at.Applied(action)), pose)
                )
        );
        var scale = 2 * ScaleOf([.. frames.Values.SelectMany(frame => frame.Joints.Concat(frame.Loads))]);
        var description = new Phrase("machine.running", mechanism.Name).ToString();
        var sketch = new Sketch(mechanism)
        {
            Description = description,
            Overlay = (canvas, pose) =>
            {
                foreach (
                    var (i, (push, pen)) in frames[pose]
                        .Joints.Select(push => (push, Reaction))
                        .Concat(frames[pose].Loads.Select(push => (push, Pen.Red with { Width = 3 })))
                        .Index()
                )
                {
                    canvas.Part = $"force {i}";
                    Arrow(canvas, pose, push, scale, pen, null);
                }
            },
        };
        var hardest = poses.Index().MaxBy(pose => frames[pose.Item].Loads.Sum(load => Math.Round(load.Force.Length, 3))).Index;
        var film = sketch.Bare.Animated(poses, seconds: 7 * turns, poster: hardest);
        return Panels.Grid(1, [film, Legend(scale, ("reaction", Reaction), ("load", Pen.Red))], description);
    }

    /// <summary>For each joint, the force of its first body on its second, friction included.</summary>
    private static IEnumerable<Load> InJoints(SweptMachine at) =>
        from joint in at.Mechanism.Joints
        let normal = at.Balance().Normal(joint)
        select normal with
        {
            Force = normal.Force + at.Balance().Friction(joint).Force,
        };

    /// <summary>Pixels for a newton.</summary>
    private static double ScaleOf(List<Push> pushes) =>
        LongestArrow / pushes.Select(push => push.Force.Length).Where(double.IsFinite).Append(1e-6).Max();

    private static Caption Size(Push push) => Caption.Text(Wording.Number(push.Force.Length, 3) + " N");

    private static void Arrow(Canvas canvas, Pose pose, Push push, double scale, Pen pen, Caption? label)
    {
        if (push.At is { } at && push.Force.Length * scale > 0.5)
        {
            canvas.Arrow(pose.Position(at), pose.Position(at) + (scale * canvas.Pixel * push.Force), pen, label);
        }
    }

    /// <summary>An arrow of each kind, for a round number of newtons.</summary>
    private static Figure Legend(double scale, params (string Kind, Pen Pen)[] kinds)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(0.6 * LongestArrow / scale)));
        var force = ((double[])[5, 2, 1]).Select(times => times * decade).First(round => round * scale <= 0.601 * LongestArrow);
        return new Drawing("") { Scale = 1 }.Still(canvas =>
        {
            var x = 0.0;
            foreach (var (kind, pen) in kinds)
            {
                var words = Caption.Text(Wording.Of("machine.legend-" + kind));
                canvas.Arrow(new(x, 0, 0), new(x + (force * scale), 0, 0), pen);
                canvas.Text(new(x + (force * scale) + 6, 0, 0), words, pen, align: 1);
                x += (force * scale) + words.Width + 24;
            }

            canvas.Text(
                new(x, 0, 0),
                Caption.Text(new Phrase("machine.legend-scale", new Quantity(force, Units.Newton).ToString()).ToString()),
                align: 1
            );
        });
    }
}
