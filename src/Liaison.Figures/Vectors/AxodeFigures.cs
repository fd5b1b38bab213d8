using Liaison.Geometry;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>The two surfaces that the instantaneous axis of a motion sweeps: cones, when a point is fixed.</summary>
public static class AxodeFigures
{
    private const int Samples = 96;
    private const int SamplesPerRuling = 3;
    private const int SamplesPerFrame = 2;

    /// <summary>The moving axode of a motion such as <c>2/0</c>, rolling on the fixed one. The inputs go at the rates that were set.</summary>
    public static Figure Axodes(this Mechanism mechanism, string motion)
    {
        var surfaces = new Surfaces(mechanism, motion);
        var poses = surfaces.Poses;
        var closes = poses[0]
            .Axes(surfaces.Body.Basis)
            .Zip(poses[^1].Axes(surfaces.Body.Basis))
            .All(axis => (axis.First - axis.Second).Length < 1e-6);
        var drawing = new Drawing(surfaces.Title)
        {
            View = ViewOf(mechanism, elevation: 16),
            Width = 440,
            Height = 360,
        };
        return drawing
            .Animated(
                ((poses.Count - 1) / SamplesPerFrame) + 1,
                (canvas, frame) =>
                {
                    foreach (var body in (Body[])[surfaces.Observer, surfaces.Body])
                    {
                        var (lines, pen) = (surfaces.In(body, poses[SamplesPerFrame * frame]), Pen.Body(body.Index));
                        canvas.IsBackdrop = true;
                        foreach (var (from, to) in lines.Where((_, i) => i % SamplesPerRuling == 0))
                        {
                            canvas.Line(from, to, pen.Fine with { Opacity = 0.55 });
                        }

                        canvas.Polyline(lines.Select(line => line.To), pen with { Width = 1.4 });
                        canvas.Polyline(lines.Select(line => line.From), pen with { Width = 1.4 });
                        canvas.IsBackdrop = false;
                    }

                    var (start, end) = surfaces.Axis(poses[SamplesPerFrame * frame]);
                    canvas.Line(start, end + (0.15 * (end - start)), surfaces.AxisPen with { Width = 3 });
                    canvas.Text(end + (0.23 * (end - start)), "Delta", surfaces.AxisPen);
                },
                seconds: 10,
                closes ? Playback.Loop : Playback.ToAndFro
            )
            .Titled(surfaces.Legend)
            .MadeFrom(mechanism, "axodes", motion);
    }

    /// <summary>The same surfaces at the present pose, in a view that can be turned.</summary>
    public static Chart Axodes3D(this Mechanism mechanism, string motion)
    {
        var (surfaces, unit) = (new Surfaces(mechanism, motion), mechanism.LengthUnit);
        var gap = new Vector3(double.NaN, double.NaN, double.NaN);
        Curve Of(string name, Pen pen, IEnumerable<Vector3> points) =>
            Curve.Through(name, points.Select(point => point / unit.Factor).Select(point => (point.X, point.Y, point.Z))) with
            {
                Colour = pen.Colour == Pen.InkColour ? "#888888" : pen.Colour,
            };
        Curve Surface(Body body, string key)
        {
            var lines = surfaces.In(body, surfaces.Poses[0]);
            var rulings = lines.Where((_, i) => i % SamplesPerRuling == 0).SelectMany(line => (Vector3[])[line.From, line.To, gap]);
            return Of(
                Speech.Say(key, body.Name),
                Pen.Body(body.Index),
                [.. rulings, .. lines.Select(line => line.From), gap, .. lines.Select(line => line.To)]
            );
        }

        var (start, end) = surfaces.Axis(surfaces.Poses[0]);
        return Chart.Scene(
            surfaces.Title,
            unit.Symbol,
            Surface(surfaces.Observer, "figure-fixed-axode"),
            Surface(surfaces.Body, "figure-moving-axode"),
            Of(Speech.Say("figure-instant-axis"), surfaces.AxisPen, [start, end + (0.25 * (end - start))])
        );
    }

    /// <summary>Square to the plane of a planar model, or else in perspective.</summary>
    internal static View ViewOf(Mechanism mechanism, double elevation) =>
        mechanism.Plane switch
        {
            0 => View.AlongX,
            1 => View.AlongY,
            2 => View.AlongZ,
            _ => View.Axonometric(Vector3.UnitZ, Vector3.UnitX, elevation: elevation),
        };

    /// <summary>The axodes cut to the size of the mechanism: one nappe of a cone, both sides of a throat.</summary>
    private sealed class Surfaces
    {
        private readonly Axodes axodes;
        private readonly List<Ruling> axes;
        private readonly (double From, double To) span;

        public Surfaces(Mechanism mechanism, string motion)
        {
            (Body, Observer) = mechanism.FindMotion(motion);
            axodes = new(mechanism, Body, Observer);
            Poses = axodes.Poses(Samples) is { Count: > SamplesPerFrame } poses
                ? poses
                : throw new LiaisonException("rates-at-dead-point", mechanism.Inputs);
            axes = Poses.ConvertAll(axodes.Centred);
            var (first, size) = (axes[0], mechanism.Motion.Size);
            var isCone = axes.Zip(Poses)
                .All(entry =>
                    (Kinematics.Axodes.Carried(entry.First, Observer, entry.Second, Poses[0]).Point - first.Point).Length < 1e-3 * size
                );
            var farthest = mechanism
                .Points.Names.Where(Poses[0].CanPlace)
                .Select(point => (Poses[0].Position(point) - first.Point).Dot(first.Direction))
                .DefaultIfEmpty(0)
                .MaxBy(Math.Abs);
            var length = Math.Abs(farthest) > 1e-6 * size ? farthest : size;
            span = isCone ? (0, length) : (-1.5 * size, 1.5 * size);
            Title = Speech.Say("figure-axodes", Body.Name, Observer.Name);
        }

        public Body Body { get; }

        public Body Observer { get; }

        public List<Pose> Poses { get; }

        public string Title { get; }

        public Pen AxisPen =>
            ((Pen[])[Pen.Red, Pen.Green, Pen.Purple]).First(pen =>
                pen.Colour != Pen.Body(Body.Index).Colour && pen.Colour != Pen.Body(Observer.Index).Colour
            );

        public Caption Legend => Caption.Text(Speech.Say("figure-axodes-legend", Body.Name, Observer.Name));

        public (Vector3 From, Vector3 To) Axis(Pose pose) => Cut(axes[Poses.IndexOf(pose)]);

        public List<(Vector3 From, Vector3 To)> In(Body body, Pose pose) =>
            [.. axes.Zip(Poses, (axis, then) => Cut(Kinematics.Axodes.Carried(axis, body, then, pose)))];

        private (Vector3, Vector3) Cut(Ruling line) => (line[span.From], line[span.To]);
    }
}
