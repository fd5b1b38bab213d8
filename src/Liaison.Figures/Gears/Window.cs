using System.Numerics;
using Liaison.Gears;
using Vector3 = Liaison.Geometry.Vector3;

namespace Liaison.Figures.Gears;

/// <summary>A close view of a drawing: what lies outside it is cut off, so teeth can pass through it without end.</summary>
/// <param name="Bounds">In the world's units.</param>
internal sealed record Window(string Description, Box Bounds, double Width = 620)
{
    public Figure Still(Action<Canvas> draw) => Animated(1, (canvas, _) => draw(canvas));

    public Figure Animated(int frames, Action<Canvas, int> draw, double seconds = 6, Playback playback = Playback.Loop, int poster = 0)
    {
        var scale = Width / Bounds.Width;
        var marks = new Drawing(Description) { Scale = scale }
            .Animated(frames, draw)
            .Frames;
        var box = new Box(scale * Bounds.Left, scale * Bounds.Bottom, scale * Bounds.Right, scale * Bounds.Top);

        // The document's own edge no longer clips once the figure is set beside another.
        var (corner, far) = (Svg.Pair(new(box.Left, box.Top)), Svg.Pair(new(box.Right, box.Bottom)));
        var edge = $"M{corner}H{Svg.Number(box.Right)}L{far}H{Svg.Number(box.Left)}Z";
        var content = $"<g style=\"clip-path:path('{edge}') view-box\">{new Film(seconds, playback, poster).Write(marks)}</g>";
        return new(Svg.Document(box, Description, content), Description) { Frames = marks, Scale = scale };
    }
}

/// <summary>Drawing with complex numbers for points, as the geometry of teeth has them.</summary>
internal static class PlaneMarks
{
    public static Vector3 Flat(this Complex point) => new(point.Real, point.Imaginary, 0);

    public static void Line(this Canvas canvas, Complex from, Complex to, Pen pen) => canvas.Line(from.Flat(), to.Flat(), pen);

    public static void Curve(this Canvas canvas, IEnumerable<Complex> points, Pen pen) => canvas.Polyline(points.Select(Flat), pen);

    public static void Shape(this Canvas canvas, IEnumerable<Complex> points, Pen pen, Fill fill = Fill.Tint) =>
        canvas.Polygon(points.Select(Flat), pen, fill);

    /// <summary>The whole circle, or this much of the line on each side of the origin, under any motion of the plane.</summary>
    public static void Pitch(this Canvas canvas, PitchCurve curve, double reach, Pen pen, Func<Complex, Complex>? moved = null)
    {
        moved ??= point => point;
        if (curve.IsStraight)
            canvas.Line(moved(-reach), moved(reach), pen);
        else
            canvas.Circle(moved(curve.Centre).Flat(), 1 / curve.Curvature, pen);
    }
}
