using System.Numerics;
using Vector3 = Liaison.Geometry.Vector3;

namespace Liaison.Figures;

// The draughtsman's marks: arrows, angles, dimensions and hatching.
internal sealed partial class Canvas
{
    /// <summary>An arrow, labelled near its tip. Its head shrinks with it, down to nothing.</summary>
    public void Arrow(Vector3 from, Vector3 to, Pen? pen = null, Caption? label = null)
    {
        pen ??= Pen.Ink;
        var (tail, tip) = (OnPage(from), OnPage(to));
        Add(new("ML", [tail, Head(tip, tip - tail, (tip - tail).Magnitude, pen)], pen));
        if (label is not null)
            Label([(to, to - from), .. Beside(from + 0.6 * (to - from), to).Take(2), .. Beside(from, to).Take(2)], label, pen);
    }

    /// <summary>A unit vector's arrow, <paramref name="pixels"/> long, with its name.</summary>
    public void Axis(Vector3 origin, Vector3 direction, string name, Pen? pen = null, double pixels = 60) =>
        Arrow(origin, origin + direction.Unit * (pixels * Pixel), (pen ?? Pen.Ink).Fine, Caption.Vector(name));

    /// <summary>The sign of a vector square to the page: a dot in a circle when it points at the reader, else a cross.</summary>
    public void OutOfPage(Vector3 at, bool towardReader = true, Pen? pen = null, Caption? label = null)
    {
        pen = (pen ?? Pen.Ink).Fine;
        Circle(at, 5.5 * Pixel, pen, Fill.Paper);
        var (a, b) = (view.Heading(Math.PI / 4) * (5.5 * Pixel), view.Heading(-Math.PI / 4) * (5.5 * Pixel));
        if (towardReader)
            Circle(at, 1.3 * Pixel, pen, Fill.Solid);
        else
            Path("MLML", [at - a, at + a, at - b, at + b], pen);
        if (label is not null)
            Label(at, label, pen, -view.Right - view.Up);
    }

    /// <summary>The angle from one direction to another, the short way round.</summary>
    public void Angle(Vector3 vertex, Vector3 from, Vector3 to, Caption? label = null, Pen? pen = null, double pixels = 36)
    {
        var normal = from.Unit.Cross(to.Unit);
        var angle = Math.Atan2(normal.Length, from.Unit.Dot(to.Unit));
        Angle(vertex, from, normal.Length > 1e-9 ? normal : view.TowardReader, angle, label, pen, pixels);
    }

    /// <summary>A signed angle from a direction, right-handed about an axis, with an arrowhead at its end.</summary>
    public void Angle(Vector3 vertex, Vector3 from, Vector3 about, double angle, Caption? label = null, Pen? pen = null, double pixels = 36)
    {
        pen ??= Pen.Thin;
        var u = from.Unit * (pixels * Pixel);
        var v = about.Unit.Cross(u);
        angle %= Math.Tau + 1e-9;
        var head = Math.CopySign(Math.Min(Math.Abs(angle) * 0.6, HeadLength(pen) / pixels), angle);
        Arc(vertex, u, v, 0, angle - 0.8 * head, pen);
        var chord = OnPage(vertex + Spoke(angle)) - OnPage(vertex + Spoke(angle - head));
        Head(OnPage(vertex + Spoke(angle)), chord, chord.Magnitude / 0.6, pen);
        if (label is not null)
            Label(new[] { Spoke(angle / 2), Spoke(angle / 4), Spoke(3 * angle / 4) }.Select(spoke => (vertex + spoke, spoke)), label, pen);

        Vector3 Spoke(double t) => Math.Cos(t) * u + Math.Sin(t) * v;
    }

    /// <summary>The small square of a right angle between two directions.</summary>
    public void RightAngle(Vector3 vertex, Vector3 first, Vector3 second, Pen? pen = null)
    {
        var (a, b) = (first.Unit * (8 * Pixel), second.Unit * (8 * Pixel));
        Polyline([vertex + a, vertex + a + b, vertex + b], pen ?? Pen.Thin);
    }

    /// <summary>A curved arrow, right-handed about <paramref name="axis"/>: a moment, or a rate of turn.</summary>
    public void Moment(Vector3 at, Vector3 axis, Pen? pen = null, Caption? label = null, double pixels = 22)
    {
        // Seen edge on, the circle would be a line: tip it toward the reader.
        var normal = Math.Abs(axis.Unit.Dot(view.TowardReader)) < 0.2 ? (axis.Unit + 0.4 * view.TowardReader).Unit : axis.Unit;
        var u = view.Across(normal);
        Angle(at, Math.Cos(2.2) * u - Math.Sin(2.2) * normal.Cross(u), normal, 4.4, label, pen ?? Pen.Ink, pixels);
    }

    /// <summary>
    /// A dimension line, <paramref name="offset"/> pixels to the left of from→to (negative: to the right).
    /// A <paramref name="signed"/> one has a single arrowhead, at <paramref name="to"/>.
    /// </summary>
    public void Dimension(Vector3 from, Vector3 to, Caption label, double offset = 24, Pen? pen = null, bool signed = false)
    {
        pen ??= Pen.Thin;
        var side = view.Across(to - from) * (offset < 0 ? -Pixel : Pixel);
        var (a, b) = (from + Math.Abs(offset) * side, to + Math.Abs(offset) * side);
        if (offset != 0)
            Path(
                "MLML",
                [from + 4 * side, a + 4 * side, to + 4 * side, b + 4 * side],
                pen with
                {
                    Width = 0.6,
                    Opacity = 0.65 * pen.Opacity,
                }
            );
        var (start, end) = (OnPage(a), OnPage(b));
        var room = (end - start).Magnitude / (signed ? 1 : 1.5);
        Add(new("ML", [signed ? start : Head(start, start - end, room, pen), Head(end, end - start, room, pen)], pen));
        Label(offset < 0 ? Beside(b, a) : Beside(a, b), label, pen);
    }

    /// <summary>The edge of the ground: a line, hatched on the right of from→to (so below, when drawn left to right).</summary>
    public void Ground(Vector3 from, Vector3 to, Pen? pen = null)
    {
        pen ??= Pen.Ink;
        Line(from, to, pen);
        var (start, edge) = (OnPage(from), OnPage(to) - OnPage(from));
        if (scale == TrialScale || !(edge.Magnitude > 1))
            return;
        var count = (int)Math.Clamp(Math.Round(edge.Magnitude / 5.5), 1, 400);
        var stroke = edge / edge.Magnitude * new Complex(-5, -7);
        Strokes(
            Enumerable.Range(0, count + 1).Select(i => start + edge * i / count).SelectMany(foot => new[] { foot, foot + stroke }),
            pen
        );
    }

    private static double HeadLength(Pen pen) => 6.5 + 2.2 * pen.Width;

    private void Strokes(IEnumerable<Complex> ends, Pen pen)
    {
        Complex[] points = [.. ends];
        Add(new(string.Concat(Enumerable.Repeat("ML", points.Length / 2)), points, pen with { Width = 0.8, Dash = Dash.Solid }));
    }

    /// <summary>Draws an arrowhead, and tells where its shaft must stop so as not to blunt it.</summary>
    private Complex Head(Complex tip, Complex direction, double room, Pen pen)
    {
        var back = Complex.FromPolarCoordinates(-Math.Min(HeadLength(pen), 0.6 * room), direction.Phase);
        Complex[] corners = [tip, tip + back * new Complex(1, 0.33), tip + back * new Complex(1, -0.33)];
        Add(new("MLLZ", corners, pen with { Width = 0, Dash = Dash.Solid }, Fill.Solid));
        return tip + 0.8 * back;
    }
}
