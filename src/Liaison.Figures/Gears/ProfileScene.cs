using System.Numerics;
using Liaison.Gears;
using static Liaison.Speech;

namespace Liaison.Figures.Gears;

/// <summary>Two conjugate profiles, and the ways to find the second from the first.</summary>
internal sealed class ProfileScene(ConjugateProfiles profiles)
{
    private static readonly Pen Given = Pen.Body(1);
    private static readonly Pen Found = Pen.Body(2);

    private readonly PitchCurve first = profiles.Circles.First;
    private readonly PitchCurve second = profiles.Circles.Second;
    private readonly IReadOnlyList<Touch> touches = profiles.Touches;

    /// <summary>The second circle rolls on the first, and carries the point where they touched at the start.</summary>
    public static Figure Roll(PitchCircles circles)
    {
        const int Frames = 73;
        var (fixedCurve, rolling) = (circles.First, circles.Second);
        var length = rolling.IsStraight
            ? 0.6 * Math.Tau / -fixedCurve.Curvature
            : Math.Tau
                / (fixedCurve.IsStraight ? Math.Abs(rolling.Curvature) : Math.Min(-fixedCurve.Curvature, Math.Abs(rolling.Curvature)));
        Complex Moved(Complex point, double rolled) => fixedCurve.Carry(rolling.Carry(point, -rolled), rolled);
        var trace = Enumerable.Range(0, 241).Select(i => Moved(0, length * i / 240)).ToList();
        var closes = (trace[^1] - trace[0]).Magnitude < 1e-6 * length;
        return new Drawing(Say("teeth-figure-roll"))
        {
            Width = fixedCurve.IsStraight ? 420 : 260,
            Height = 260,
            Poster = 14,
        }.Animated(
            Frames,
            (canvas, frame) =>
            {
                var rolled = length * frame / (Frames - 1);
                canvas.Pitch(fixedCurve, length / 2, Pen.Ink, point => fixedCurve.IsStraight ? point + length / 2 : point);
                canvas.Curve(trace, Given);
                canvas.Pitch(rolling, length / 2, Found with { Width = 1.5 }, point =>
                    Moved(rolling.IsStraight ? point + length / 2 : point, rolled)
                );
                if (!rolling.IsStraight)
                    canvas.Line(Moved(rolling.Centre, rolled), Moved(0, rolled), Found.Fine);
                canvas.Point(Moved(0, rolled).Flat(), "M", Given);
                canvas.Point(fixedCurve.Carry(0, rolled).Flat(), "I");
            },
            seconds: 7,
            closes ? Playback.Loop : Playback.ToAndFro
        );
    }

    /// <summary>Seen from the frame: the profiles drive each other, and their common normal always passes through I.</summary>
    public Figure Running()
    {
        var ends = new[] { touches.Min(touch => touch.Length), touches.Max(touch => touch.Length) };
        var window = Around(
            "teeth-figure-conjugate",
            [.. ends.SelectMany(length => Profile(first, length).Concat(Profile(second, length))), .. touches.Select(touch => touch.Point)]
        );
        return window.Animated(
            touches.Count,
            (canvas, frame) =>
            {
                var now = touches[frame];
                Circles(canvas, window);
                if (profiles.Rolling is { } rolling)
                    canvas.Pitch(rolling, 0, Pen.Construction);
                canvas.Curve(touches.Select(touch => touch.Point), Pen.Green.Dashed);
                canvas.Curve(Profile(first, now.Length), Given);
                canvas.Curve(Profile(second, now.Length), Found);
                canvas.Line(0, now.Point, Pen.Thin);
                canvas.Point(default, "I");
                canvas.Point(now.Point.Flat(), "M");
            },
            seconds: 7,
            Playback.ToAndFro,
            poster: 3 * touches.Count / 4
        );
    }

    /// <summary>Seen from the second wheel: the given profile at many instants, and the curve that they all touch.</summary>
    public Figure Envelope()
    {
        var (least, most) = (touches.Min(touch => touch.Length), touches.Max(touch => touch.Length));
        var copies = Enumerable
            .Range(0, 15)
            .Select(i => least + (most - least) * i / 14)
            .Select(length => Profile(first, length).Select(point => second.Carry(point, -length)).ToList())
            .ToList();
        var window = Around("teeth-figure-envelope", [.. copies.SelectMany(copy => copy)]);
        return window.Still(canvas =>
        {
            Circles(canvas, window);
            copies.ForEach(copy => canvas.Curve(copy.Where((_, i) => i % 2 == 0), Given with { Width = 0.7 }));
            canvas.Curve(Profile(second, 0), Found with { Width = 2.8 });
        });
    }

    /// <summary>
    /// Point by point: the normal at M meets the first pitch circle at J; turn J to I, and M comes to K; turn back about the other centre.
    /// </summary>
    public Figure Reuleaux()
    {
        var shown = ((double[])[0.9, 0.7, 0.3, 0.1]).Select(share => touches[(int)(share * touches.Count)]).ToList();
        var window = Around(
            "teeth-figure-reuleaux",
            [
                .. Profile(first, 0),
                .. Profile(second, 0),
                .. shown.SelectMany(touch => new[] { touch.Point, first.Carry(0, -touch.Length), second.Carry(0, -touch.Length) }),
            ]
        );
        return window.Animated(
            shown.Count,
            (canvas, frame) =>
            {
                var now = shown[frame];
                Circles(canvas, window);
                canvas.Curve(touches.Select(touch => touch.Point), Pen.Green.Dashed with { Width = 1.2 });
                canvas.Curve(Profile(first, 0), Given);
                canvas.Curve(Profile(second, 0), Found);
                canvas.Line(0, now.Point, Pen.Green);
                foreach (var (wheel, pen, index) in new[] { (first, Given, "1"), (second, Found, "2") })
                {
                    var foot = wheel.Carry(0, -now.Length);
                    canvas.Line(foot, now.On(wheel), pen.Fine);
                    canvas.Curve(
                        Enumerable.Range(0, 13).Select(i => wheel.Carry(now.Point, -now.Length * i / 12)),
                        pen.Fine with
                        {
                            Dash = Dash.Dotted,
                        }
                    );
                    canvas.Point(foot.Flat(), "J" + index, pen);
                    canvas.Point(now.On(wheel).Flat(), "M" + index, pen);
                }
                canvas.Point(default, "I");
                canvas.Point(now.Point.Flat(), "K", Pen.Green);
            },
            seconds: 16,
            Playback.Steps
        );
    }

    private static Window Around(string key, List<Complex> points)
    {
        var box = Box.Of(points.Append(0));
        box = box.Grown(0.12 * Math.Max(box.Width, box.Height));
        return new(Say(key), box, Math.Min(520, 340 * box.Width / box.Height));
    }

    private IEnumerable<Complex> Profile(PitchCurve wheel, double length) => touches.Select(touch => wheel.Carry(touch.On(wheel), length));

    private void Circles(Canvas canvas, Window window)
    {
        canvas.Pitch(first, 2 * window.Bounds.Width, Pen.CentreLine with { Colour = Given.Colour, Opacity = 1 });
        canvas.Pitch(second, 2 * window.Bounds.Width, Pen.CentreLine with { Colour = Found.Colour, Opacity = 1 });
    }
}
