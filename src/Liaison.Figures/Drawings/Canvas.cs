using System.Numerics;
using Vector3 = Liaison.Geometry.Vector3;

namespace Liaison.Figures;

/// <summary>
/// Collects one frame of a <see cref="Drawing"/>. Points and radii are in the world's units; widths, arrowheads and gaps are in pixels.
/// A null pen is ink. A shape with a point that is not finite is left out.
/// </summary>
internal sealed partial class Canvas(View view, double scale)
{
    /// <summary>The scale of the trial run that finds a drawing's extent: whatever is sized in pixels vanishes there.</summary>
    public const double TrialScale = 1e12;

    private readonly List<Mark> marks = [];
    private readonly List<Label> labels = [];

    public View View => view;

    /// <summary>The length of one pixel, in the world's units.</summary>
    public double Pixel => 1 / scale;

    /// <summary>What is drawn from now on is painted over everything of lesser depth. Captions are always on top.</summary>
    public double Depth { get; set; }

    /// <summary>In an animation, give what comes and goes a part of its own, so that it is not taken for a later shape.</summary>
    public string Part { get; set; } = "";

    /// <summary>Set while drawing a grid or a trace, which labels need not avoid.</summary>
    public bool IsBackdrop { get; set; }

    public IReadOnlyList<Mark> Marks => marks;

    public IReadOnlyList<Label> Labels => labels;

    public Complex OnPage(Vector3 point) => view.Project(point) * scale;

    public void Line(Vector3 from, Vector3 to, Pen? pen = null) => Path("ML", [from, to], pen);

    /// <summary>Broken wherever a point is not finite.</summary>
    public void Polyline(IEnumerable<Vector3> points, Pen? pen = null)
    {
        var (commands, kept, lifted) = (new List<char>(), new List<Vector3>(), true);
        foreach (var point in points)
        {
            if (double.IsFinite(point.Length))
            {
                commands.Add(lifted ? 'M' : 'L');
                kept.Add(point);
            }
            lifted = !double.IsFinite(point.Length);
        }
        Path(new([.. commands]), kept, pen);
    }

    public void Polygon(IEnumerable<Vector3> corners, Pen? pen = null, Fill fill = Fill.None)
    {
        if (corners.ToList() is { Count: > 1 } all)
            Path("M" + new string('L', all.Count - 1) + "Z", all, pen, fill);
    }

    /// <summary>A circle that faces the reader: in perspective, a sphere's outline.</summary>
    public void Circle(Vector3 centre, double radius, Pen? pen = null, Fill fill = Fill.None) =>
        Add(new("O", [OnPage(centre)], pen ?? Pen.Ink, fill) { Radius = Math.Abs(radius) * scale });

    /// <summary>A circle of space, square to <paramref name="normal"/>.</summary>
    public void Circle(Vector3 centre, Vector3 normal, double radius, Pen? pen = null, Fill fill = Fill.None)
    {
        var u = view.Across(normal) * radius;
        Path("MCCCCZ", ArcPoints(centre, u, normal.Unit.Cross(u), 0, Math.Tau, 4), pen, fill);
    }

    /// <summary>An arc that faces the reader, between two angles counted anticlockwise from the right. Filled, it is a sector.</summary>
    public void Arc(Vector3 centre, double radius, double from, double to, Pen? pen = null, Fill fill = Fill.None) =>
        Arc(centre, view.Right * radius, view.Up * radius, from, to, pen, fill);

    /// <summary>The curve centre + u cos t + v sin t, between two values of t at most a turn apart.</summary>
    public void Arc(Vector3 centre, Vector3 u, Vector3 v, double from, double to, Pen? pen = null, Fill fill = Fill.None)
    {
        var points = ArcPoints(centre, u, v, from, to, 3);
        if (fill == Fill.None)
            Path("MCCC", points, pen);
        else
            Path("MCCCLZ", [.. points, centre], pen, fill);
    }

    /// <summary>Any outline: M and L take one point, C takes three, Z none.</summary>
    public void Path(string commands, IEnumerable<Vector3> points, Pen? pen = null, Fill fill = Fill.None) =>
        Add(new(commands, [.. points.Select(OnPage)], pen ?? Pen.Ink, fill));

    /// <summary>A dot, with its name nearby.</summary>
    public void Point(Vector3 at, string? name = null, Pen? pen = null)
    {
        Add(new("O", [OnPage(at)], (pen ?? Pen.Ink) with { Width = 0 }, Fill.Solid) { Radius = 2.4 });
        if (name is not null)
            Label(at, Caption.Point(name), pen);
    }

    /// <summary>
    /// A caption near a point, clear of strokes and other captions; on the side of <paramref name="toward"/> if there is room.
    /// </summary>
    public void Label(Vector3 near, Caption caption, Pen? pen = null, Vector3 toward = default) => Label([(near, toward)], caption, pen);

    /// <summary>A caption near whichever of these places has room, the first for choice.</summary>
    public void Label(IEnumerable<(Vector3 Near, Vector3 Toward)> places, Caption caption, Pen? pen = null)
    {
        Anchor[] anchors = [.. places.Select(place => new Anchor(OnPage(place.Near), view.Project(place.Toward.Unit)))];
        if (pen?.Opacity != 0 && anchors.Length > 0 && anchors.All(anchor => Complex.IsFinite(anchor.At + anchor.Toward)))
            labels.Add(new(caption, pen ?? Pen.Ink, anchors, Part));
    }

    /// <summary>A caption beside a segment, on either side.</summary>
    public void LabelAlong(Vector3 from, Vector3 to, Caption caption, Pen? pen = null) => Label(Beside(from, to), caption, pen);

    /// <summary>
    /// A caption exactly here. <paramref name="align"/> is −1 to end at the point, 0 to be centred on it, 1 to start from it.
    /// </summary>
    public void Text(Vector3 at, Caption caption, Pen? pen = null, int align = 0) =>
        Add(new("T", [OnPage(at) + align * caption.Width / 2], pen ?? Pen.Ink) { Caption = caption });

    /// <summary>Makes the figure reach this point, as when several figures must share one extent.</summary>
    public void Include(Vector3 point) => Add(new("M", [OnPage(point)], Pen.Ink));

    /// <summary>Places for a label on both sides of a segment, from its middle outward.</summary>
    public IEnumerable<(Vector3 Near, Vector3 Toward)> Beside(Vector3 start, Vector3 end) =>
        from share in new List<double> { 0.5, 0.35, 0.65 }
        from side in new List<int> { 1, -1 }
        select (start + share * (end - start), side * view.Across(end - start));

    /// <summary>The start and the control points of the cubic curves that follow centre + u cos t + v sin t.</summary>
    public static List<Vector3> ArcPoints(Vector3 centre, Vector3 u, Vector3 v, double from, double to, int pieces)
    {
        var step = (to - from) / pieces;
        var handle = 4.0 / 3 * Math.Tan(step / 4);
        List<Vector3> points = [At(from)];
        for (var piece = 0; piece < pieces; piece++)
        {
            var (a, b) = (from + piece * step, from + (piece + 1) * step);
            points.AddRange(At(a) + handle * Tangent(a), At(b) - handle * Tangent(b), At(b));
        }
        return points;

        Vector3 At(double t) => centre + Math.Cos(t) * u + Math.Sin(t) * v;
        Vector3 Tangent(double t) => Math.Cos(t) * v - Math.Sin(t) * u;
    }

    private void Add(Mark mark)
    {
        if (mark.Pen.Opacity > 0 && mark.Points.Length > 0 && mark.Points.All(Complex.IsFinite) && double.IsFinite(mark.Radius))
            marks.Add(mark with { Depth = mark.Caption is null ? Depth : LabelPlacer.Depth, Part = Part, IsBackdrop = IsBackdrop });
    }
}
