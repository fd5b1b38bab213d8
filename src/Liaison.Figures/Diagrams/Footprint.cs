using Liaison.Figures.Symbols;
using Liaison.Geometry;

namespace Liaison.Figures.Diagrams;

/// <summary>What a symbol or a skeleton covers on the page in a few poses, and how much two of them get in each other's way.</summary>
internal sealed class Footprint
{
    private readonly record struct Line(int Body, Vector3 From, Vector3 To);

    private readonly Fitting? fitting;
    private readonly (Line[] Lines, Blob[] Blobs, Vector3 Centre, Box Bounds)[] poses;

    public Footprint(Scene scene, Fitting fitting)
        : this(scene, fitting.Shapes, fitting.Centre) => this.fitting = fitting;

    public Footprint(Scene scene, Shape[] shapes, Vector3 centre = default)
    {
        var (strokes, discs) = (shapes.Select(shape => shape.Strokes).ToList(), shapes.Select(shape => shape.Blobs).ToList());
        poses =
        [
            .. scene
                .Shown.Spread(6)
                .Select(shifts =>
                {
                    Vector3 Flat(int body, Vector3 point) =>
                        scene.View.Project(shifts[body].Move(point)) is var at ? new(at.Real, at.Imaginary, 0) : default;
                    Line[] lines =
                    [
                        .. shapes.SelectMany(
                            (shape, i) => strokes[i].Select(s => new Line(shape.Body, Flat(shape.Body, s.From), Flat(shape.Body, s.To)))
                        ),
                    ];
                    Blob[] blobs =
                    [
                        .. shapes.SelectMany((shape, i) => discs[i].Select(blob => blob with { Centre = Flat(shape.Body, blob.Centre) })),
                    ];
                    var corners = lines.SelectMany(line => new[] { line.From, line.To }).Concat(blobs.Select(blob => blob.Centre));
                    var middle = shapes.Length > 0 ? Flat(shapes[0].Body, centre) : centre;
                    return (lines, blobs, middle, Box.Of(corners.Select(View.AlongZ.Project)).Grown(18));
                }),
        ];
    }

    public double Clash(Footprint other)
    {
        var cost = 0.0;
        foreach (var (mine, theirs) in poses.Zip(other.poses).Where(pair => pair.First.Bounds.Meets(pair.Second.Bounds)))
        {
            // A pin on a block is one drawing; only their anchorages can be in the way.
            var stacked = fitting is { Stacks: true } && other.fitting is { Stacks: true } && mine.Centre.IsNear(theirs.Centre);
            foreach (var a in mine.Blobs)
            {
                foreach (var b in theirs.Blobs)
                {
                    var depth = a.Radius + b.Radius - (a.Centre - b.Centre).Length;
                    cost +=
                        depth > 0 && !(stacked && a.Centre.IsNear(mine.Centre, 12) && b.Centre.IsNear(mine.Centre, 12))
                            ? 10 + 4 * depth
                            : 0;
                }
            }
            if (stacked)
                continue;
            cost +=
                theirs.Lines.Sum(line => Pierced(mine.Blobs, mine.Centre, line))
                + mine.Lines.Sum(line => other.Pierced(theirs.Blobs, theirs.Centre, line));
            foreach (var a in mine.Lines)
            {
                foreach (var b in theirs.Lines)
                    cost += a.Body == b.Body ? 0 : Tangle(a, b);
            }
        }
        return cost / poses.Length;
    }

    private double Pierced(Blob[] blobs, Vector3 centre, Line line)
    {
        var cost = 0.0;
        foreach (var blob in blobs)
        {
            var depth = blob.Radius - (blob.Centre.Foot(line.From, line.To) - blob.Centre).Length;
            cost += depth > 0 && !(blob.Centre.IsNear(centre, 12) && Belongs(line, centre)) ? 10 + 2 * depth : 0;
        }
        return cost;
    }

    /// <summary>Whether a line has business in this symbol: a bar that reaches its pin or ball, or the shaft that it guides.</summary>
    private bool Belongs(Line line, Vector3 centre) =>
        fitting is not null
        && fitting.Shapes.Any(shape =>
            shape switch
            {
                Sleeve { IsBlock: true } => centre.IsNear(line.From) || centre.IsNear(line.To),
                Ring or Hub or Shaft or Ball => shape.Body == line.Body
                    && centre.Foot(line.From, line.To).IsNear(centre, shape is Ball ? 10 : 1),
                _ => false,
            }
        );

    /// <summary>Two lines that cross are easily read; two that run together are not.</summary>
    private static double Tangle(Line a, Line b)
    {
        var (u, length) = ((a.To - a.From).Unit, (a.To - a.From).Length);
        var (p, q) = (b.From - a.From, b.To - a.From);
        var (pAcross, qAcross, pAlong, qAlong) = (u.Cross(p).Z, u.Cross(q).Z, u.Dot(p), u.Dot(q));
        if (Math.Abs(pAcross) < 6 && Math.Abs(qAcross) < 6)
            return Math.Min(length, Math.Max(pAlong, qAlong)) - Math.Max(0, Math.Min(pAlong, qAlong)) is > 3 and var shared
                ? 10 + 0.4 * shared
                : 0;
        var meeting = pAlong + (qAlong - pAlong) * pAcross / (pAcross - qAcross);
        return pAcross * qAcross < -0.01 && meeting > 1 && meeting < length - 1 ? 7 : 0;
    }
}
