using System.Numerics;
using static Liaison.Speech;

namespace Liaison.Figures.Gears;

// The film of the wheels, once they are placed.
internal sealed partial class FaceView
{
    private const int MostTurns = 16;
    private const double TurnsPerSecond = 0.3;

    public Figure Draw()
    {
        var rates = discs
            .Select(disc => disc.Speed)
            .Concat(discs.Select(disc => disc.Hub.Speed))
            .Select(Math.Abs)
            .Where(rate => rate > 1e-12)
            .ToList();
        var fastest = rates.Count > 0 ? rates.Max() : throw new LiaisonException("gear-nothing-turns");

        // It loops without a jump if, after a few turns of the fastest wheel, every part is back where it was.
        var turns =
            racks.Count > 0
                ? 0
                : Enumerable
                    .Range(1, 4 * MostTurns)
                    .Select(quarter => quarter / 4.0)
                    .FirstOrDefault(count => rates.TrueForAll(rate => Math.Abs(Math.IEEERemainder(count * rate / fastest, 1)) < 1e-6));
        var (loops, shown) = (
            turns > 0,
            turns > 0 ? turns
            : racks.Count > 0 ? Math.Min(MostTurns, 0.6 * fastest / Math.Max(1e-12, Math.Abs(racks[0].Pinion.Speed)))
            : MostTurns / 2
        );
        var frames = 1 + (int)Math.Clamp(Math.Max(4 * shown, 48 * shown * discs.Max(disc => Math.Abs(disc.Hub.Speed)) / fastest), 12, 192);
        var duration = shown * Math.Tau / fastest;
        var wheels = new Drawing(Say("gear-face-view", mechanism.Name)) { Width = 420, Height = 290 }.Animated(
            frames,
            (canvas, frame) => Paint(canvas, duration * frame / (frames - 1), duration),
            Math.Max(4, shown / TurnsPerSecond),
            loops ? Playback.Loop : Playback.ToAndFro
        );
        return wheels.Beside(new Drawing("") { Scale = 1 }.Still(Legend));
    }

    private void Legend(Canvas canvas)
    {
        foreach (var (row, body) in mechanism.Bodies.Index())
        {
            var (pen, name) = (Pen.Body(gearing.Shafting.PartOf(body).Index), Caption.Body(body.Name));
            canvas.Text(new(0, -23 * row, 0), name, pen, -1);
            canvas.Text(new(6, -23 * row, 0), Caption.Text(body.Title ?? ""), pen, 1);
        }
    }

    private void Paint(Canvas canvas, double time, double duration)
    {
        foreach (var disc in discs.OrderByDescending(disc => disc.Radius))
        {
            var (centre, pen, turn) = (
                disc.Hub.At(time),
                Pen.Body(disc.Part.Index) with
                {
                    Width = 1.1,
                },
                Complex.FromPolarCoordinates(1, disc.Phase + disc.Speed * time)
            );
            var height = disc.Teeth == 0 ? 0 : (disc.IsRing ? -1.8 : 1.8) * disc.Radius / disc.Teeth;
            (double Along, double Up)[] tooth = [(-0.35, -1), (-0.14, 1), (0.14, 1), (0.35, -1)];
            var outline =
                from i in Enumerable.Range(0, disc.Teeth)
                from corner in tooth
                let angle = Math.Tau * (i + corner.Along) / disc.Teeth
                select centre + turn * Complex.FromPolarCoordinates(disc.Radius + corner.Up * height, angle);
            if (disc.Teeth == 0)
                canvas.Circle(centre.Flat(), disc.Radius, pen, disc.IsRing ? Fill.None : Fill.Tint);
            else
                canvas.Shape(outline, pen, disc.IsRing ? Fill.None : Fill.Tint);
            var rim = disc.IsRing ? 1.09 * disc.Radius - height : disc.Radius - 1.5 * height;
            canvas.Line(centre + turn * (disc.IsRing ? disc.Radius - height : 0), centre + turn * rim, pen with { Width = 2.6 });
            if (disc.IsRing)
                canvas.Circle(centre.Flat(), rim, pen);
        }
        foreach (var hub in discs.Select(disc => disc.Hub).Distinct().Where(hub => hub.Carrier is { IsGround: false }))
            canvas.Line(hub.Parent!.At(time), hub.At(time), Pen.Body(hub.Carrier!.Index) with { Width = 4 });
        foreach (var hub in discs.Select(disc => disc.Hub).Distinct())
            canvas.Circle(hub.At(time).Flat(), 3.5 * canvas.Pixel, Pen.Ink, Fill.Paper);
        foreach (var (mesh, one, other) in belts)
            MeshMarks.Belt(canvas, (one.Hub.At(time).Flat(), one.Radius), (other.Hub.At(time).Flat(), other.Radius), new(0, 0, 1), mesh);
        foreach (var (pinion, rack, way) in racks)
        {
            // Seen from the carrier, the rack goes by at the speed of the pinion's rim.
            var (along, pitch) = (way * Complex.ImaginaryOne, Math.Tau * pinion.Radius / Math.Max(pinion.Teeth, 18));
            double Travel(double at) => pinion.Radius * (pinion.Phase - way.Phase + pinion.Speed * at);
            var back = pitch * Math.Round(Travel(duration / 2) / pitch);
            var count = (int)Math.Ceiling(Math.Abs(Travel(duration) - Travel(0)) / (2 * pitch)) + 2;
            MeshMarks.Rack(
                canvas,
                (pinion.Hub.At(time) + pinion.Radius * way + (Travel(time) - back) * along).Flat(),
                along.Flat(),
                way.Flat(),
                pitch,
                count,
                Pen.Body(rack.Body.Index)
            );
        }
    }
}
