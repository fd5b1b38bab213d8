using Liaison.Geometry;

namespace Liaison.Figures.Symbols;

/// <summary>What hides what in a plane view, where nothing has depth: the later, the nearer.</summary>
internal enum Layer
{
    Plate,
    Sleeve,
    Bar,
    Ring,
    Pin,
}

/// <summary>One frame of a diagram: where each body has gone, and its pen.</summary>
internal sealed record Stage(Canvas Canvas, IReadOnlyList<Shift> Shifts, IReadOnlyList<Pen> Pens, bool IsFlat)
{
    /// <summary>A brush for a body, which paints at the depth of one of its points.</summary>
    public Brush Brush(int body, Vector3 at, Layer layer, double lift = 0)
    {
        var depth = IsFlat ? 0 : Shifts[body].Move(at).Dot(Canvas.View.TowardReader);
        Canvas.Depth = depth + 0.1 * ((int)layer + lift) - 1e6;
        return new(Canvas, Shifts[body], Pens[body]);
    }
}

/// <summary>Draws solids given in a body's own pixels, wherever the body has gone.</summary>
internal sealed record Brush(Canvas Canvas, Shift Shift, Pen Pen)
{
    /// <summary>The direction of the reader, as the body sees it.</summary>
    public Vector3 Eye => Shift.Inverse.Turn(Canvas.View.TowardReader);

    /// <summary>Symbols are outlined a little finer than bars.</summary>
    public Pen Outline => Pen with { Width = Pen.Width * 0.82 };

    public Vector3 Across(Vector3 direction) => Shift.Inverse.Turn(Canvas.View.Across(Shift.Turn(direction)));

    public Vector3 World(Vector3 point) => Shift.Move(point) * Canvas.Pixel;

    public void Bar(params IEnumerable<Vector3> points) => Canvas.Polyline(points.Select(World), Pen);

    public void Path(string commands, IEnumerable<Vector3> points, Fill fill = Fill.None) =>
        Canvas.Path(commands, points.Select(World), Outline, fill);

    public void Polygon(IEnumerable<Vector3> corners, Fill fill) => Canvas.Polygon(corners.Select(World), Outline, fill);

    public void Disc(Vector3 centre, double radius, Fill fill = Fill.Paper) =>
        Canvas.Circle(World(centre), radius * Canvas.Pixel, Outline, fill);

    public void Arc(Vector3 centre, Vector3 u, Vector3 v, double from, double to)
    {
        var pieces = Math.Abs(to - from) > 3.2 ? 3 : 2;
        Path("M" + new string('C', pieces), Canvas.ArcPoints(centre, u, v, from, to, pieces));
    }

    /// <summary>The faces of a convex solid that look at the reader.</summary>
    public void Solid(params Vector3[][] faces)
    {
        var middle = faces.SelectMany(face => face).Mean();
        foreach (var (index, face) in faces.Index())
        {
            var normal = (face[1] - face[0]).Cross(face[2] - face[0]).Unit;
            if (normal.Dot(Eye) * Math.Sign(normal.Dot(face[0] - middle)) > 1e-3)
                Sometimes(index, () => Polygon(face, Fill.Paper));
        }
    }

    /// <summary>Draws what is in sight in some frames only.</summary>
    public void Sometimes(int key, Action draw)
    {
        var part = Canvas.Part;
        Canvas.Part = $"{part}/{key}";
        draw();
        Canvas.Part = part;
    }
}
