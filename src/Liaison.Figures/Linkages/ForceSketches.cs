using Liaison.Algebra;
using Liaison.Figures.Diagrams;
using Liaison.Figures.Drawings;
using Liaison.Linkages;
using Liaison.Mechanisms;
using Liaison.Numerics;
using Liaison.Statics;

namespace Liaison.Figures.Linkages;

/// <summary>Forces as arrows over a mechanism's diagram.</summary>
internal static class ForceSketches
{
    private const double LongestArrow = 85;
    private const int FramesInATurn = 48;

    private static readonly Pen Reaction = Pen.Ink with { Width = 1.8 };
    private static readonly Pen[] LoadPens = [Pen.Red, Pen.Blue, Pen.Green];

    public static Figure Groups(Mechanism mechanism)
    {
        var steps = new ReactionSteps(mechanism);
        var values = steps.Efforts();
        var (reactions, loads) = (steps.Values("joints", InJoints), steps.Given().OrderBy(load => PenIndex(load.Effort)).ToList());
        var drives = steps
            .Linkage.Drives.SelectMany((drive, i) => steps.UnitsOf(drive).Select(unit => (drive.Letter, Value: values[i] * unit)))
            .ToList();
        var scale = ScaleOf([.. reactions, .. loads]);

        Figure Panel(Group group)
        {
            void Overlay(Canvas canvas, Pose pose)
            {
                reactions.ForEach(reaction => DrawReaction(canvas, pose, reaction, group, scale));
                foreach (var load in loads.SelectMany(load => OnEach(load, group.Bodies)))
                {
                    Arrow(canvas, pose, load, scale, LoadPens[PenIndex(load.Effort)], Size(load));
                }

                drives.ForEach(drive => DrawDrive(canvas, pose, drive.Value, Caption.Of(drive.Letter), group, scale));
            }

            Pen PenOf(Body body) => group.Bodies.Contains(body) ? Pen.Orange with { Width = 2.4 } : Pen.Ink.Hidden;
            var sketch = new Sketch(mechanism)
            {
                PenOf = PenOf,
                Overlay = Overlay,
                Width = 270,
                Height = 250,
            };
            var title = new Phrase(group.Bodies.Count > 1 ? "machine.links" : "machine.link", StructureSteps.Names(group.Bodies));
            return sketch.Bare.Still().Titled(Caption.Bold(title.ToString()));
        }

        var legend = Legend(scale, ("reaction", Reaction), ("load", Pen.Red), ("inertia", Pen.Blue), ("weight", Pen.Green));
        var panels = steps.Linkage.Groups.ConvertAll(Panel);
        return Panels.Grid(
            1,
            [Panels.Grid(panels.Count <= 3 ? panels.Count : 2, panels), legend],
            new Phrase("machine.reactions-title", mechanism.Name).ToString()
        );
    }

    public static Figure Running(Machine machine)
    {
        var (mechanism, sweeper, turns) = (machine.Mechanism, machine.Sweeper, Math.Min(Math.Round(machine.Length / Math.Tau), 4));
        _ = machine.FrictionPower;
        var grid = Grid.Between(0, Math.Sign(machine.Speed) * machine.Length, (int)(Draft.Count(FramesInATurn, 12) * Math.Min(turns, 1.5)));
        Pose[] poses = [.. Enumerable.Range(0, grid.Count).Select(i => sweeper.General.At(grid[i], rate: 1))];
        var frames = poses.ToDictionary(
            pose => pose,
            pose =>
                (
                    Joints: sweeper.Efforts("joints", InJoints, pose),
                    Loads: sweeper
                        .Efforts("actions alone", at => at.Actions(), pose)
                        .SelectMany(load => OnEach(load, mechanism.Bodies))
                        .ToList()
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
                    var (i, (value, pen)) in frames[pose]
                        .Joints.Select(value => (value, Reaction))
                        .Concat(frames[pose].Loads.Select(value => (value, Pen.Red with { Width = 3 })))
                        .Index()
                )
                {
                    canvas.Part = $"force {i}";
                    Arrow(canvas, pose, value, scale, pen, null);
                }
            },
        };
        var hardest = poses.Index().MaxBy(pose => frames[pose.Item].Loads.Sum(load => Math.Round(load.Wrench.Resultant.Length, 3))).Index;
        var film = sketch.Bare.Animated(poses, seconds: 7 * turns, poster: hardest);
        return Panels.Grid(1, [film, Legend(scale, ("reaction", Reaction), ("load", Pen.Red))], description);
    }

    /// <summary>For each joint, the force of its first body on its second, friction included.</summary>
    private static IEnumerable<SweptEffort> InJoints(SweptMachine at) =>
        at.Mechanism.Joints.Select(joint => at.Balance().ValueOf(at.Linkage.ReactionOf(joint)));

    private static int PenIndex(Effort load) =>
        load.Kind switch
        {
            EffortKind.Inertia => 1,
            EffortKind.Weight => 2,
            _ => 0,
        };

    /// <summary>An effort and its opposite, as far as they act on some bodies.</summary>
    private static IEnumerable<EffortValue> OnEach(EffortValue value, IReadOnlyList<Body> bodies) =>
        ((Body?[])[value.Effort.On, value.Effort.From])
            .OfType<Body>()
            .Where(bodies.Contains)
            .Select(body => value.Effort.SignOn([body]) * value);

    private static void DrawReaction(Canvas canvas, Pose pose, EffortValue reaction, Group group, double scale)
    {
        if (reaction.Effort.SignOn(group.Bodies) is not 0 and var sign)
        {
            var (from, on) = sign > 0 ? (reaction.Effort.From!, reaction.Effort.On) : (reaction.Effort.On, reaction.Effort.From!);
            Arrow(
                canvas,
                pose,
                sign * reaction,
                scale,
                Reaction,
                Caption.Math($"R_{{{from.Name}->{on.Name}}}") with
                {
                    Below = Size(reaction),
                }
            );
        }
    }

    private static void DrawDrive(Canvas canvas, Pose pose, EffortValue drive, Caption letter, Group group, double scale)
    {
        foreach (var body in group.Bodies.Where(body => drive.Effort.SignOn([body]) != 0))
        {
            var own = drive.Effort.SignOn([body]) * drive;
            Arrow(canvas, pose, own, scale, Pen.Red, letter);
            if (
                own.Moment(pose) is var moment
                && moment.Length > Tolerance.Solved * own.Wrench.Length
                && body.Points.FirstOrDefault(pose.CanPlace) is { } centre
            )
            {
                canvas.Moment(pose.Position(centre), moment.Unit, Pen.Red, letter, pixels: 26);
            }
        }
    }

    /// <summary>Pixels for a newton.</summary>
    private static double ScaleOf(List<EffortValue> efforts) =>
        LongestArrow / efforts.Select(value => value.Wrench.Resultant.Length).Where(double.IsFinite).Append(1e-6).Max();

    private static Caption Size(EffortValue value) => Caption.Text(Wording.Number(value.Wrench.Resultant.Length, 3) + " N");

    private static void Arrow(Canvas canvas, Pose pose, EffortValue value, double scale, Pen pen, Caption? label)
    {
        if (value.Effort.At is { } at && value.Wrench.Resultant.Length * scale > 0.5)
        {
            canvas.Arrow(pose.Position(at), pose.Position(at) + (scale * canvas.Pixel * value.Wrench.Resultant), pen, label);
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
